//! Applies an element's attributes.

use super::settings::Settings;
use super::state::State;
use crate::basics::text::position_among;
use crate::basics::{CalcError, Cause, Result};
use crate::store::{Inputs, Link};
use crate::ui::form::{Calculator, Config};
use crate::ui::i18n::phrases::shell::UNUSED_INPUT;
use crate::ui::i18n::{Lang, text};
use crate::ui::pages::{CALCULATORS, calculator_named};
use crate::wire::parse_json;

/// The calculators named in an attribute, or all of them.
fn calculators_in(attribute: &str) -> Result<Vec<&'static Calculator>> {
    if attribute.is_empty() || attribute == "all" {
        return Ok(CALCULATORS.iter().collect());
    }
    let names: Vec<&str> = CALCULATORS
        .iter()
        .map(|calculator| calculator.name)
        .collect();
    let listed = attribute.split([' ', ',']).filter(|name| !name.is_empty());
    let listed: Vec<_> = listed
        .map(|name| position_among(name, &names).map(|at| &CALCULATORS[at]))
        .collect::<Result<_>>()?;
    if listed.is_empty() {
        Err(Cause::Required.into())
    } else {
        Ok(listed)
    }
}

/// A request lists its holidays, and the form has them as lines of one text.
fn starting_inputs(attribute: &str) -> Result<Inputs> {
    let mut inputs = Inputs::from_json(&parse_json(attribute)?)?;
    let holidays = inputs.filtered(|path| Inputs::is_under(path, "holidays"));
    if !holidays.is_empty() {
        inputs.remove("holidays");
        inputs.set(
            "holidays",
            &holidays
                .iter()
                .map(|(_, date)| date)
                .collect::<Vec<_>>()
                .join("\n"),
        );
    }
    Ok(inputs)
}

impl State {
    /// The value of an attribute, or a note of what is wrong with it.
    fn checked<T>(&mut self, attribute: &str, value: Result<T>) -> Option<T> {
        let note = |error: CalcError| {
            self.setup_faults.push(text!(
                "{0}: {1}",
                error.clone().within(attribute).field(),
                error
            ))
        };
        value.map_err(note).ok()
    }

    /// Applies an element's attributes. What the reader has typed stays, unless `inputs` itself has changed.
    pub fn configure(&mut self, settings: Settings, is_first: bool) {
        let previous = std::mem::replace(&mut self.settings, settings.clone());
        self.setup_faults.clear();
        self.session.env.config = self
            .checked("config", Config::parse(&settings.config))
            .unwrap_or_default();
        let offered = self
            .checked("calculator", calculators_in(&settings.calculator))
            .unwrap_or(vec![&CALCULATORS[0]]);
        self.offer(offered);
        // A host's page is light unless it says otherwise, whatever the reader's device prefers.
        let theme = if settings.theme.is_empty() {
            Ok(0)
        } else {
            position_among(&settings.theme, &["light", "dark", "auto"])
        };
        self.theme = ["light", "dark", ""][self.checked("theme", theme).unwrap_or(0)];
        let inputs = if settings.inputs.is_empty() {
            None
        } else {
            self.checked("inputs", starting_inputs(&settings.inputs))
        }
        .unwrap_or_default();

        if is_first || settings.lang != previous.lang {
            let chosen = [&settings.lang, &settings.browser_lang]
                .into_iter()
                .find_map(|tag| Lang::from_tag(tag));
            self.session.set_lang(chosen.unwrap_or(Lang::English));
        }
        let first = self.offered[0];
        let has_new_inputs = is_first || settings.inputs != previous.inputs;
        if has_new_inputs {
            self.session.starting =
                Some((first.name, inputs.clone())).filter(|_| !inputs.is_empty());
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
            self.setup_faults
                .push(text!("inputs.{0}: {1}", path, UNUSED_INPUT));
        }
        // An element that was removed and added again carries on where it was.
        if let (mut link, None) = Link::read(&settings.address)
            && let Some(calculator) = calculator_named(&link.calculator)
        {
            link.inputs.merge("", &Link::read_kept(&settings.kept));
            self.session.open_portable(calculator, &link.inputs);
        }
        self.recalculate(has_new_inputs);
    }
}
