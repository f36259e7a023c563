//! Where the inputs come from: the address on a page of its own, and the attributes in an element.

use super::action::Action;
use super::app::{Notice, Root, theme_named};
use super::pages::{CALCULATORS, Calculator, calculator_named};
use super::settings::{Config, Settings};
use super::text::Lang;
use super::text::words::shell::*;
use crate::basics::text::position_among;
use crate::basics::*;
use crate::store::{Inputs, Link};
use crate::wire::parse_json;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Arrival {
    Link,
    /// By Back or Forward, which do not undo the choice of language.
    History,
    DespiteDamage,
}

/// The calculators named in an attribute, or all of them.
fn calculators_in(attribute: &str) -> Result<Vec<&'static Calculator>> {
    if attribute.is_empty() || attribute == "all" {
        return Ok(CALCULATORS.iter().collect());
    }
    let names: Vec<&str> = CALCULATORS.iter().map(|calculator| calculator.name).collect();
    let listed = attribute.split([' ', ',']).filter(|name| !name.is_empty());
    let listed: Vec<_> =
        listed.map(|name| position_among(name, &names).map(|at| &CALCULATORS[at])).collect::<Result<_>>()?;
    if listed.is_empty() { Err(Cause::Required.into()) } else { Ok(listed) }
}

/// A request lists its holidays, and the form has them as lines of one text.
fn starting_inputs(attribute: &str) -> Result<Inputs> {
    let mut inputs = Inputs::from_json(&parse_json(attribute)?)?;
    let holidays = inputs.filtered(|path| Inputs::is_under(path, "holidays"));
    if !holidays.is_empty() {
        inputs.remove("holidays");
        inputs.set("holidays", &holidays.iter().map(|(_, date)| date).collect::<Vec<_>>().join("\n"));
    }
    Ok(inputs)
}

impl Root {
    pub(super) fn link(&self, inputs: Inputs) -> Link {
        Link {
            calculator: self.session.calculator.name.into(),
            lang: self.session.env.lang.code().into(),
            theme: if self.is_embedded { self.theme.into() } else { String::new() },
            is_embedded: self.is_embedded,
            inputs,
        }
    }

    /// An example's address holds only its mode, so that a bookmark of it stays up to date.
    fn address(&self) -> Link {
        let inputs = self.session.portable_inputs(&self.layout);
        self.link(if self.session.is_example() { inputs.filtered(|path| path == "mode") } else { inputs })
    }

    pub(super) fn write_address(&self, is_new_page: bool) {
        let hash = self.address().write().or_else(|_| self.link(Inputs::default()).write());
        self.host.set_address(&hash.unwrap_or_default(), is_new_page);
    }

    /// A link that cannot be trusted changes no input, and stays in the address bar.
    pub(super) fn open_address(&mut self, hash: &str, arrival: Arrival) {
        let (link, fault) = Link::read(hash);
        self.notice = None;
        self.is_embedded = link.is_embedded;
        self.theme = theme_named(&link.theme).unwrap_or(self.theme);
        if let Some(lang) = Lang::from_tag(&link.lang).filter(|_| arrival != Arrival::History) {
            self.session.set_lang(lang);
        }
        let named = if link.calculator.is_empty() { Some(&CALCULATORS[0]) } else { calculator_named(&link.calculator) };
        let only = named.filter(|_| link.is_embedded);
        self.session.env.offered = only.map_or_else(|| CALCULATORS.iter().collect(), |only| vec![only]);
        // An address without inputs shows a page as it was left, unless it is that page's own example in the history.
        let is_step_on_page = arrival == Arrival::History && link.calculator == self.session.calculator.name;
        match (named, fault.filter(|_| arrival != Arrival::DespiteDamage)) {
            (None, _) => self.notify(say!(UNKNOWN_PAGE, &link.calculator), true),
            (Some(calculator), Some(fault)) => {
                let can_try = fault.cause() == Cause::Damaged && !link.inputs.is_empty();
                let reply = can_try.then(|| (OPEN_ANYWAY, Action::OpenAnyway(hash.to_owned())));
                self.notice = Some(Notice { text: say!(LINK_NOT_OPENED, &fault), is_fault: true, reply });
                self.session.go(calculator);
            }
            (Some(calculator), None) if link.inputs.iter().all(|(path, _)| path == "mode") && !is_step_on_page => {
                self.session.go(calculator);
                link.inputs.iter().for_each(|(_, mode)| self.session.choose_mode(mode));
            }
            (Some(calculator), None) => self.session.open(calculator, link.inputs),
        }
        self.recalculate(true);
        if self.notice.is_none() {
            self.write_address(false);
        }
    }

    /// The value of an attribute, or a note of what is wrong with it.
    fn checked<T>(&mut self, attribute: &str, value: Result<T>) -> Option<T> {
        let note = |error: CalcError| {
            self.setup_faults.push(say!("{0}: {1}", error.clone().within(attribute).field(), &error))
        };
        value.map_err(note).ok()
    }

    /// Applies an element's attributes. What the reader has typed stays, unless `inputs` itself has changed.
    pub(super) fn configure(&mut self, settings: Settings, is_first: bool) {
        let previous = std::mem::replace(&mut self.settings, settings.clone());
        self.setup_faults.clear();
        self.session.env.config = self.checked("config", Config::parse(&settings.config)).unwrap_or_else(Config::none);
        self.session.env.offered =
            self.checked("calculator", calculators_in(&settings.calculator)).unwrap_or(vec![&CALCULATORS[0]]);
        // A host's page is light unless it says otherwise, whatever the reader's device prefers.
        let theme =
            if settings.theme.is_empty() { Ok(0) } else { position_among(&settings.theme, &["light", "dark", "auto"]) };
        self.theme = ["light", "dark", ""][self.checked("theme", theme).unwrap_or(0)];
        let inputs =
            if settings.inputs.is_empty() { None } else { self.checked("inputs", starting_inputs(&settings.inputs)) }
                .unwrap_or_default();

        if is_first || settings.lang != previous.lang {
            let chosen = [&settings.lang, &settings.browser_lang].into_iter().find_map(|tag| Lang::from_tag(tag));
            self.session.set_lang(chosen.unwrap_or(Lang::English));
        }
        let first = self.session.env.offered[0];
        let has_new_inputs = is_first || settings.inputs != previous.inputs;
        if has_new_inputs {
            self.session.starting = Some((first.name, inputs.clone())).filter(|_| !inputs.is_empty());
            self.session.open(first, Inputs::default());
            self.unused_input = None;
            if !inputs.is_empty() {
                let layout = self.session.layout();
                self.unused_input = self.session.unused_input(&inputs, &layout);
            }
        } else if settings.calculator != previous.calculator {
            self.session.go(first);
            self.unused_input = None;
        }
        if let Some(path) = &self.unused_input {
            self.setup_faults.push(say!("inputs.{0}: {1}", &path, UNUSED_INPUT));
        }
        // An element that was removed and added again carries on where it was.
        if let (link, None) = Link::read(&settings.address)
            && let Some(calculator) = calculator_named(&link.calculator)
        {
            self.session.open(calculator, link.inputs);
        }
        self.recalculate(has_new_inputs);
    }
}
