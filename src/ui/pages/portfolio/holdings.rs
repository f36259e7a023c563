//! The series that a journal has traded, and those that it holds.

use std::collections::BTreeSet;

use crate::account::{Fill, made_by, open_series};
use crate::basics::Date;
use crate::market::{Calendar, Series};
use crate::store::Journal;

#[derive(PartialEq)]
pub struct Holdings {
    /// Each with its quantity.
    pub open: Vec<(Series, i64)>,
    pub traded: BTreeSet<Series>,
}

impl Holdings {
    pub fn on(day: Date, journal: &Journal, holidays: &[Date]) -> Self {
        let is_made = made_by(day, Calendar(holidays));
        let made: Vec<Fill> = journal
            .fills()
            .filter(|fill| is_made(fill))
            .cloned()
            .collect();
        let open = open_series(&made).into_iter();
        Self {
            open: open
                .map(|(series, quantity)| (series.clone(), quantity))
                .collect(),
            traded: journal.fills().map(|fill| fill.symbol.clone()).collect(),
        }
    }
}
