//! The controls that change a position without typing.

use super::Offer;
use crate::basics::{Decimal, Month};
use crate::market::Series;
use crate::ui::i18n::{Phrase, Text};

/// A change to the legs of the payoff page.
#[derive(Clone, PartialEq)]
pub enum LegEdit {
    /// Moves the strike of one row, or of all, by so many listed strikes.
    Step(Option<usize>, i64),
    /// Moves the strike of a row to this one.
    MoveTo(usize, Decimal),
    Month(Month),
    /// Adds so many contracts of a series, at the board's price.
    Add(Series, i64),
    /// Gives up the price that was typed in a row.
    Reprice(usize),
    Pin,
    Unpin,
}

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
