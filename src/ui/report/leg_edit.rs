//! A change to the legs of the payoff page.

use crate::basics::{Decimal, Month};
use crate::market::Series;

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
