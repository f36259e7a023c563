//! The address: opening one, and keeping it up to date.

use super::session::MODE;
use super::settings::Place;
use super::state::{Addressed, State, theme_named};
use crate::basics::Cause;
use crate::store::{Inputs, Link};
use crate::ui::components::{Dialog, Input, Notice};
use crate::ui::form::Calculator;
use crate::ui::i18n::glossary::Term;
use crate::ui::i18n::phrases::shell::{
    LINK_NOT_OPENED, OPEN_ANYWAY, TOO_LARGE_FOR_LINK, UNKNOWN_PAGE, UNKNOWN_TERM,
};
use crate::ui::i18n::{Lang, text};
use crate::ui::pages::{CALCULATORS, page_named};

/// In any address, the code of a term to explain over the page.
const TERM: &str = "term";

#[derive(Clone, Copy, PartialEq)]
pub enum Arrival {
    Link,
    /// By Back or Forward, which do not undo the choice of language.
    History,
    DespiteDamage,
}

/// A link that names no page is to the home page. With inputs, or in a frame, it is to the first calculator.
pub fn page_of_link(link: &Link) -> Option<&'static Calculator> {
    let has_inputs = link.inputs.iter().any(|(path, _)| path != TERM);
    match link.calculator.as_str() {
        "" if has_inputs || link.is_embedded => Some(&CALCULATORS[0]),
        name => page_named(name),
    }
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

    /// The inputs for the address, which the reader may pass on, and those to keep beside it in the history.
    ///
    /// An example's address holds only its mode, so that a bookmark of it stays up to date.
    /// The reader's portfolio never enters the history. An element's address never leaves it.
    fn addressed_inputs(&self) -> (Inputs, Inputs) {
        let session = &self.session;
        let is_element = self.settings.place == Place::Element;
        let inputs = if (session.is_private() && !is_element) || session.is_example() {
            session.inputs().filtered(|path| path == MODE)
        } else if is_element {
            session.portable_inputs(&self.layout)
        } else {
            return session.linked_and_kept(&self.layout);
        };
        (inputs, Inputs::default())
    }

    pub fn write_address(&mut self, is_new_page: bool) {
        if self.session.is_on_broker() {
            return;
        }
        let (linked, mut kept) = self.addressed_inputs();
        let mut link = self.link(linked);
        self.addressed = Addressed::InFull;
        let hash = link.write().or_else(|_| {
            self.addressed = Addressed::InHistoryOnly;
            kept.merge("", &std::mem::take(&mut link.inputs));
            link.write()
        });
        let kept = self.link(kept).write_kept();
        if kept.is_err() {
            self.addressed = Addressed::Incompletely;
        }
        let [hash, kept] = [hash, kept].map(Result::unwrap_or_default);
        self.host.set_address(&hash, is_new_page, &kept);
    }

    pub fn copy_link(&mut self) {
        let (linked, _) = self.session.linked_and_kept(&self.layout);
        match self.link(linked).write() {
            Ok(hash) => self.host.copy_link(&hash),
            Err(_) => self.notify(TOO_LARGE_FOR_LINK, true),
        }
    }

    fn explain(&mut self, code: &str) {
        match Term::coded(code) {
            Some(term) => self.dialog = Some(Dialog::Term(term, None)),
            None => self.notify(text!(UNKNOWN_TERM, code), true),
        }
    }

    /// A link that cannot be trusted changes no input, and stays in the address bar.
    pub fn open_address(&mut self, hash: &str, kept: &str, arrival: Arrival) {
        let (mut link, fault) = Link::read(hash);
        let term = link.inputs.find(TERM).cloned();
        link.inputs.remove(TERM);
        link.inputs.merge("", &Link::read_kept(kept));
        self.notice = None;
        self.is_embedded = link.is_embedded;
        self.theme = theme_named(&link.theme).unwrap_or(self.theme);
        if let Some(lang) = Lang::from_tag(&link.lang).filter(|_| arrival != Arrival::History) {
            self.session.set_lang(lang);
        }
        let named = page_of_link(&link);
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
        if let Some(code) = term {
            self.explain(&code);
        }
        if self.notice.is_none() {
            self.write_address(false);
        }
    }
}
