//! The address: opening one, and keeping it up to date.

use super::session::MODE;
use super::settings::Place;
use super::state::{State, theme_named};
use crate::basics::Cause;
use crate::store::{Inputs, Link};
use crate::ui::components::{Input, Notice};
use crate::ui::i18n::phrases::shell::{LINK_NOT_OPENED, OPEN_ANYWAY, UNKNOWN_PAGE};
use crate::ui::i18n::{Lang, text};
use crate::ui::pages::{CALCULATORS, calculator_named};

#[derive(Clone, Copy, PartialEq)]
pub enum Arrival {
    Link,
    /// By Back or Forward, which do not undo the choice of language.
    History,
    DespiteDamage,
}

impl State {
    pub fn link(&self, inputs: Inputs) -> Link {
        Link {
            calculator: self.session.calculator.name.into(),
            lang: self.session.env.lang.code().into(),
            theme: if self.is_embedded {
                self.theme.into()
            } else {
                String::new()
            },
            is_embedded: self.is_embedded,
            inputs,
        }
    }

    /// An example's address holds only its mode, so that a bookmark of it stays up to date.
    /// The reader's portfolio never enters the history.
    fn address(&self) -> Link {
        if self.session.is_private() && self.settings.place != Place::Element {
            return self.link(Inputs::default());
        }
        let inputs = self.session.portable_inputs(&self.layout);
        self.link(if self.session.is_example() {
            inputs.filtered(|path| path == MODE)
        } else {
            inputs
        })
    }

    pub fn write_address(&self, is_new_page: bool) {
        if self.session.is_on_broker() {
            return;
        }
        let hash = self
            .address()
            .write()
            .or_else(|_| self.link(Inputs::default()).write());
        self.host
            .set_address(&hash.unwrap_or_default(), is_new_page);
    }

    /// A link that cannot be trusted changes no input, and stays in the address bar.
    pub fn open_address(&mut self, hash: &str, arrival: Arrival) {
        let (link, fault) = Link::read(hash);
        self.notice = None;
        self.is_embedded = link.is_embedded;
        self.theme = theme_named(&link.theme).unwrap_or(self.theme);
        if let Some(lang) = Lang::from_tag(&link.lang).filter(|_| arrival != Arrival::History) {
            self.session.set_lang(lang);
        }
        let named = if link.calculator.is_empty() {
            Some(&CALCULATORS[0])
        } else {
            calculator_named(&link.calculator)
        };
        let only = named.filter(|_| link.is_embedded);
        self.offer(only.map_or_else(|| CALCULATORS.iter().collect(), |only| vec![only]));
        // An address without inputs shows a page as it was left, unless it is that page's own example in the history.
        let is_step_on_page =
            arrival == Arrival::History && link.calculator == self.session.calculator.name;
        match (named, fault.filter(|_| arrival != Arrival::DespiteDamage)) {
            (None, _) => self.notify(text!(UNKNOWN_PAGE, link.calculator), true),
            (Some(calculator), Some(fault)) => {
                let can_try = fault.cause() == Cause::Damaged && !link.inputs.is_empty();
                let reply = can_try.then(|| (OPEN_ANYWAY, Input::OpenAnyway(hash.to_owned())));
                self.notice = Some(Notice {
                    text: text!(LINK_NOT_OPENED, fault),
                    is_fault: true,
                    reply,
                });
                self.session.go(calculator);
            }
            // Back closes "My broker", and the page under it follows what was set there.
            (Some(calculator), None)
                if arrival == Arrival::History
                    && self.session.is_on_broker()
                    && calculator == self.session.under_broker =>
            {
                self.session.go(calculator)
            }
            (Some(calculator), None)
                if link.inputs.iter().all(|(path, _)| path == MODE) && !is_step_on_page =>
            {
                self.session.go_to_own(calculator);
                if let Some(mode) = link.inputs.find(MODE) {
                    self.session.choose_mode(mode);
                }
            }
            (Some(calculator), None) => self.session.open_portable(calculator, &link.inputs),
        }
        self.recalculate(true);
        if self.notice.is_none() {
            self.write_address(false);
        }
    }
}
