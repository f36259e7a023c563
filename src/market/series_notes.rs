//! What every calculation says about the series that it is given.

use super::known::note_underlying;
use super::listing::cycle_from;
use super::{Calendar, Series, listed_months};
use crate::basics::{Date, Month, Note, NoteCode, Notes};

/// Notes an unknown underlying, assumed terms, and a series that cannot be traded on `date`.
pub(crate) fn note_series(
    series: &Series,
    field: &str,
    date: Option<Date>,
    calendar: Calendar,
    notes: &mut Vec<Note>,
) {
    note_underlying(&series.underlying, field, notes);
    note_listing(series, field, date, calendar, notes);
    let terms = series.terms(date);
    if terms.assumes("size") || terms.assumes("months") {
        notes.note_at(field, NoteCode::TermsAssumed, &series.underlying);
    }
    if terms.assumes("option-terms") {
        notes.note_at(field, NoteCode::OptionTermsAssumed, &series.underlying);
    }
}

fn note_listing(
    series: &Series,
    field: &str,
    date: Option<Date>,
    calendar: Calendar,
    notes: &mut Vec<Note>,
) {
    let month = series.month();
    let terms = series.terms(None);
    let last_day = calendar.last_day_of(month, terms.last_day);
    // An empty list means that the contract's months are unknown.
    let is_missing = |months: Vec<Month>| !months.is_empty() && !months.contains(&month);
    let is_too_far =
        |date: Date| is_missing(listed_months(series.terms(Some(date)), date, calendar));
    if terms
        .ended_in
        .is_some_and(|year| i64::from(month.year()) > *year)
    {
        notes.note_at(field, NoteCode::NoLongerListed, &series.underlying);
    } else if is_missing(cycle_from(month, terms)) || terms.launched > Some(last_day) {
        notes.note_at(field, NoteCode::MonthNotListed, &series.underlying);
    } else if date > Some(last_day) {
        notes.note_at(field, NoteCode::Expired, last_day);
    } else if date.is_some_and(|date| terms.launched > Some(date) || is_too_far(date)) {
        notes.note_at(field, NoteCode::NotListedYet, "");
    }
}
