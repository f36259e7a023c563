//! What a calculator is, as constant data.

use super::env::Env;
use super::steps::Page;
use crate::store::Inputs;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::shell::{
    ACCOUNT_GROUP, EXAMPLE, FUTURES_GROUP, OPTIONS_GROUP, REFERENCE_GROUP,
};

pub const GROUPS: [Phrase; 4] = [OPTIONS_GROUP, FUTURES_GROUP, ACCOUNT_GROUP, REFERENCE_GROUP];

/// The one calculator whose inputs are stored, and stay out of the address.
pub const PORTFOLIO: &str = "portfolio";

/// A tab of a calculator.
pub struct Mode {
    pub name: &'static str,
    pub label: Phrase,
    pub example: fn(&Env) -> Inputs,
    pub steps: &'static dyn Page,
    /// If not, it shows the first tab's in another way.
    has_own_inputs: bool,
}

impl Mode {
    pub const fn new(
        name: &'static str,
        label: Phrase,
        example: fn(&Env) -> Inputs,
        steps: &'static dyn Page,
    ) -> Self {
        Self {
            name,
            label,
            example,
            steps,
            has_own_inputs: true,
        }
    }

    /// Another view of this tab's inputs.
    pub const fn view(&self, name: &'static str, label: Phrase, steps: &'static dyn Page) -> Self {
        Self {
            name,
            label,
            example: self.example,
            steps,
            has_own_inputs: false,
        }
    }

    /// For a calculator without tabs.
    pub const fn only(example: fn(&Env) -> Inputs, steps: &'static dyn Page) -> Self {
        Self::new("", EXAMPLE, example, steps)
    }
}

pub struct Calculator {
    /// Its route, and its name in the element's `calculator` attribute.
    pub name: &'static str,
    pub group: Phrase,
    pub title: Phrase,
    /// What it answers, for the list of all pages.
    pub question: Phrase,
    pub lead: Phrase,
    pub modes: &'static [Mode],
}

impl PartialEq for Calculator {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Calculator {
    /// The mode of that name, or else the first.
    pub fn mode(&self, name: &str) -> &'static Mode {
        self.modes
            .iter()
            .find(|mode| mode.name == name)
            .unwrap_or(&self.modes[0])
    }

    /// The prefix of a mode's paths. The first mode has none, so that its inputs are just its request.
    pub fn scope(&self, mode: &str) -> String {
        let mut later = self.modes[1..].iter();
        if later.any(|later| later.name == mode && later.has_own_inputs) {
            format!("{mode}.")
        } else {
            String::new()
        }
    }
}
