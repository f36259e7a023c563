//! Business days and last trading days.

use std::iter::successors;
use std::sync::LazyLock;

use serde::Deserialize;

use super::{LastDayRule, Series};
use crate::basics::data::shipped;
use crate::basics::{Date, List, Month, Note, NoteCode, Notes};

const WEDNESDAY: u8 = 2;
const SATURDAY: u8 = 5;

/// Holidays to add to the shipped ones.
pub type Holidays = List<Date, 0, 500>;

#[derive(Deserialize)]

struct Holiday {
    date: Date,

    provisional: Option<bool>,
}

/// In date order.
static SHIPPED: LazyLock<Vec<Holiday>> =
    LazyLock::new(|| shipped(include_str!("data/holidays.csv")));

#[derive(Clone, Copy)]
pub(crate) struct Calendar<'a>(pub(crate) &'a [Date]);

impl Calendar<'_> {
    pub(crate) fn is_business_day(self, date: Date) -> bool {
        date.weekday() < SATURDAY
            && SHIPPED
                .binary_search_by_key(&date, |holiday| holiday.date)
                .is_err()
            && !self.0.contains(&date)
    }

    /// The business day `count` before the last one on or before `date`.
    pub(crate) fn business_days_back(self, date: Date, count: usize) -> Date {
        let earlier = successors(Some(date), |day| Some(day.plus_days(-1)));
        earlier
            .filter(|&day| self.is_business_day(day))
            .nth(count)
            .unwrap_or(date)
    }

    pub(crate) fn next_business_day(self, date: Date) -> Date {
        let mut day = date.plus_days(1);
        while !self.is_business_day(day) {
            day = day.plus_days(1);
        }
        day
    }

    /// The day on which trading resumes, when a break of three days or more is on, or begins within a week of trading.
    pub(crate) fn end_of_long_holiday(self, date: Date) -> Option<Date> {
        let last_open = self.business_days_back(date, 0);
        let open_days = successors(Some(last_open), |&day| Some(self.next_business_day(day)));
        let open_days: Vec<Date> = open_days.take(6).collect();
        let long_break = open_days
            .windows(2)
            .find(|pair| pair[0].days_until(pair[1]) > 3);
        long_break.map(|pair| pair[1])
    }

    /// Business days after `date`, up to and including `end`.
    pub(crate) fn business_days_between(self, date: Date, end: Date) -> usize {
        (1..=date.days_until(end))
            .filter(|&days| self.is_business_day(date.plus_days(days)))
            .count()
    }

    pub(crate) fn last_day_of(self, month: Month, rule: LastDayRule) -> Date {
        match rule {
            LastDayRule::SecondLast => self.business_days_back(month.last_day(), 1),
            LastDayRule::Osaka => self.business_days_back(month.last_day(), 4),
            LastDayRule::ThirdWednesday => {
                let to_wednesday = (7 + WEDNESDAY - month.first_day().weekday()) % 7;
                self.business_days_back(
                    month.first_day().plus_days(i64::from(to_wednesday) + 14),
                    0,
                )
            }
        }
    }

    /// The series' last trading day, with a note on whatever makes it uncertain.
    pub(crate) fn last_trading_day(self, series: &Series, notes: &mut Vec<Note>) -> Date {
        let rule = series.terms(None).last_day;
        notes.note_if(rule == LastDayRule::Osaka, NoteCode::OsakaHolidays);
        note_holidays(series.month(), notes);
        self.last_day_of(series.month(), rule)
    }
}

pub(crate) fn note_holidays(month: Month, notes: &mut Vec<Note>) {
    let year = month.year();
    let first_of_year =
        SHIPPED.get(SHIPPED.partition_point(|holiday| holiday.date.month().year() < year));
    match first_of_year.filter(|holiday| holiday.date.month().year() == year) {
        None => notes.note_with(NoteCode::HolidaysUnknown, year),
        Some(holiday) if holiday.provisional == Some(true) => {
            notes.note_with(NoteCode::HolidaysProvisional, year)
        }
        Some(_) => {}
    }
}

#[cfg(test)]
#[test]
fn shipped_holidays_are_in_date_order() {
    assert!(SHIPPED.len() > 300 && SHIPPED.is_sorted_by(|a, b| a.date < b.date));
}
