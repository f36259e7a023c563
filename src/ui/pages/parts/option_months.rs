//! The months of SET50 options to choose from.

use crate::basics::{Date, Month};
use crate::market::{Calendar, Terms, Underlying, listed_months};

/// Those listed on a day, nearest first, each with its last trading day.
pub fn option_months(today: Date, holidays: &[Date]) -> Vec<(Month, Date)> {
    let calendar = Calendar(holidays);
    let Some(terms) = Terms::find(&Underlying::set50(), true, today) else {
        return Vec::new();
    };
    let dated = |month| (month, calendar.last_day_of(month, terms.last_day));
    listed_months(terms, today, calendar)
        .into_iter()
        .map(dated)
        .collect()
}
