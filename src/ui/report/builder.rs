//! The controls that change a position without typing.

use super::action::Offer;
use crate::basics::{Decimal, Month};
use crate::ui::i18n::{Phrase, Text};

/// A strike on a chart, which can be dragged.
#[derive(Clone, PartialEq)]
pub struct Handle {
    pub row: usize,
    pub strike: Decimal,
    /// Between listed strikes.
    pub step: Decimal,
    pub label: Text,
    pub is_short: bool,
}

/// A row's strike, or all of them, between a button that lowers it and one that raises it.
#[derive(Clone, PartialEq)]
pub struct Stepper {
    pub row: Option<usize>,
    pub name: Text,
    /// Its price, and where that is from unless it was typed.
    pub price: Option<(Decimal, Option<Phrase>)>,
    /// Whether that price was typed for another strike or month.
    pub is_stale: bool,
}

#[derive(Clone, PartialEq)]
pub struct Builder {
    pub steppers: Vec<Stepper>,
    /// Each, and whether it is the position's.
    pub months: Vec<(Month, bool)>,
    pub offers: Vec<Offer>,
}
