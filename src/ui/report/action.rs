//! What a button in an answer can do.

use std::rc::Rc;

use super::handover::Handover;
use super::key::Key;
use super::leg_edit::LegEdit;
use crate::market::Underlying;
use crate::store::{Inputs, Trade, TradeChange};
use crate::ui::i18n::glossary::Term;
use crate::ui::i18n::{Text, ToText};

/// What "My broker" is opened at.
#[derive(Clone, PartialEq)]
pub enum BrokerSetting {
    Fees,
    Rates,
    RateOf(Underlying),
}

#[derive(Clone, PartialEq)]
pub enum Action {
    /// Sets some inputs by path, and removes those that are empty.
    Set(Inputs),
    /// Likewise, and leaves the keyboard where it is.
    Adjust(Inputs),
    /// Sets some inputs, and shows the tab of this name.
    OpenTab(&'static str, Inputs),
    /// Goes to another page or tab, and takes figures along.
    HandOver(Rc<Handover>),
    /// Changes the legs of the payoff page, and leaves the keyboard where it is.
    EditLegs(LegEdit),
    /// Changes the trades of the portfolio, and shows it.
    Record(TradeChange),
    /// Shows the reader's own portfolio, without the example's trades.
    StartAccount,
    /// Puts a trade of the portfolio into its form.
    Correct(Rc<Trade>),
    OpenBroker(BrokerSetting),
    /// Explains a term, with any figure of the reader's.
    Explain(&'static Term, Option<Text>),
    /// Moves the keyboard to the control of this name.
    Focus(String),
    /// Likewise, to a field of the mode on show.
    FocusField(Key),
}

impl Action {
    /// Whether it is for the form on show, and goes to no page by itself.
    pub fn is_for_form(&self) -> bool {
        !matches!(
            self,
            Self::HandOver(_)
                | Self::Record(_)
                | Self::StartAccount
                | Self::OpenBroker(_)
                | Self::Explain(..)
        )
    }
}

impl From<Handover> for Action {
    fn from(handover: Handover) -> Self {
        Self::HandOver(handover.into())
    }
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
