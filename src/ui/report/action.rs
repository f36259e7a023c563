//! What a button in an answer can do.

use super::LegEdit;
use crate::store::{Inputs, TradeChange};
use crate::ui::i18n::{Text, ToText};

#[derive(Clone, PartialEq)]
pub enum Action {
    /// Sets some inputs by path, and removes those that are empty.
    Set(Inputs),
    /// Goes to another mode, with these inputs of it set.
    Switch(&'static str, Inputs),
    /// Opens another calculator with these inputs.
    Carry(&'static str, Inputs),
    /// Adds a leg to the payoff page, with the market that it was quoted in.
    SendLeg { leg: Inputs, market: Inputs },
    /// Changes the legs of the payoff page, and leaves the keyboard where it is.
    EditLegs(LegEdit),
    /// Brings the chart into view.
    ShowChart,
    /// Goes to another calculator as it was left, with these inputs of it set.
    Fill(&'static str, Inputs),
    /// Changes the trades of the portfolio, and shows it.
    Record(TradeChange),
    /// Opens "My broker" with these inputs set, and the keyboard in the field at this path.
    OpenBroker(Inputs, Option<String>),
    /// Moves the keyboard to the control of this name.
    Focus(String),
}

/// A button, described.
#[derive(Clone, PartialEq)]
pub struct Offer {
    pub label: Text,
    /// A longer name, for screen readers.
    pub spoken: Option<Text>,
    pub action: Action,
    pub is_primary: bool,
}

impl Offer {
    pub fn new(label: impl ToText, action: Action) -> Self {
        Self {
            label: label.to_text(),
            spoken: None,
            action,
            is_primary: false,
        }
    }

    pub fn spoken(self, name: Text) -> Self {
        Self {
            spoken: Some(name),
            ..self
        }
    }

    /// Marks the button that the reader is expected to press.
    pub fn primary(self) -> Self {
        Self {
            is_primary: true,
            ..self
        }
    }
}
