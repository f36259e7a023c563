//! A column of dates. Whether the day or the month comes first is settled from the whole of it.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::cell::as_typed;
use super::clock::{BANGKOK_SECONDS, split_time};
use crate::basics::number::read_text;
use crate::basics::text::{is_digits, plain_value};
use crate::basics::{
    Cause, Date, Note, NoteCode, Notes, Result, SECONDS_A_DAY, to_whole, with_code,
};

/// A spreadsheet's number for 1 January 1970.
const SERIAL_OF_1970: i64 = 25_569;
const FIRST_BUDDHIST_CENTURY: &str = "25";
/// Two digits from here on are a Buddhist year: 2543 is 2000, and no history reaches 2043.
const FIRST_BUDDHIST_YEAR: &str = "43";

/// Which comes first in a date such as `04/12/2026`.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, VariantArray,
)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DateOrder {
    /// 01/02/2027 is 1 February.
    DayFirst,
    /// 01/02/2027 is 2 January.
    MonthFirst,
}

with_code!(DateOrder::DayFirst, "day-first");

/// A spreadsheet's count of days, or a count of seconds or milliseconds since 1970.
fn counted(text: &str) -> Option<Result<Date>> {
    let count = to_whole(read_text(&as_typed(text), false).ok()?);
    let of_seconds = |seconds: i64| (seconds + BANGKOK_SECONDS) / SECONDS_A_DAY;
    let days = match count.checked_ilog10()? + 1 {
        5 | 6 => count - SERIAL_OF_1970,
        9 | 10 => of_seconds(count),
        12 | 13 => of_seconds(count / 1000),
        _ => return None,
    };
    Some(Date::from_unix_days(days))
}

fn without_weekday(text: &str) -> &str {
    const WEEKDAYS: [&str; 7] = ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];
    match text.split_once(' ') {
        Some((first, date)) if WEEKDAYS.iter().any(|day| first.starts_with(day)) => date,
        _ => text,
    }
}

/// What a cell could mean.
struct Meanings {
    day_first: Result<Date>,
    month_first: Result<Date>,
    has_short_year: bool,
    has_buddhist_year: bool,
}

impl Meanings {
    fn only(date: Result<Date>) -> Self {
        Self {
            day_first: date.clone(),
            month_first: date,
            has_short_year: false,
            has_buddhist_year: false,
        }
    }

    fn of(cell: &str) -> Self {
        Self::read(cell).unwrap_or_else(|error| Self::only(Err(error)))
    }

    fn read(cell: &str) -> Result<Self> {
        let text = plain_value(cell)?;
        if let Some(date) = counted(&text) {
            return Ok(Self::only(date));
        }
        let (text, seconds) = split_time(without_weekday(&text))?;
        let days_later = seconds.div_euclid(SECONDS_A_DAY);
        let read = |text: &str| {
            let date = text.parse::<Date>()?.plus_days(days_later);
            Date::new(date.month().year(), date.month().number(), date.day())
        };
        let parts: Vec<&str> = text.split(['/', '-', '.', ' ']).collect();
        let [first, second, year] = parts[..] else {
            return Ok(Self::only(read(text)));
        };
        if first.len() > 2 || !parts.iter().all(|part| is_digits(part)) {
            return Ok(Self::only(read(text)));
        }
        let century = match year.len() {
            2 if year >= FIRST_BUDDHIST_YEAR => FIRST_BUDDHIST_CENTURY,
            2 => "20",
            _ => "",
        };
        Ok(Self {
            day_first: read(&format!("{first}/{second}/{century}{year}")),
            month_first: read(&format!("{second}/{first}/{century}{year}")),
            has_short_year: !century.is_empty(),
            has_buddhist_year: [century, year].concat().starts_with(FIRST_BUDDHIST_CENTURY),
        })
    }
}

/// Whether a cell is meant as a date, with no heading to say so. A bare number is not.
pub(super) fn looks_like_date(cell: &str) -> bool {
    let meanings = Meanings::of(cell);
    let could_be = |date: &Result<Date>| {
        !date
            .as_ref()
            .is_err_and(|error| matches!(error.cause(), Cause::NotADate | Cause::TooLong))
    };
    !super::cell::is_number(cell)
        && (could_be(&meanings.day_first) || could_be(&meanings.month_first))
}

/// Whether a date has a year of two digits that could as well be its day.
pub(super) fn could_have_year_first(cell: &str) -> bool {
    let meanings = Meanings::of(cell);
    meanings.has_short_year && !meanings.has_buddhist_year
}

/// Whether a cell under a heading of dates is one, which a bare number can be.
pub(super) fn reads_as_date(cell: &str) -> bool {
    let meanings = Meanings::of(cell);
    meanings.day_first.is_ok() || meanings.month_first.is_ok()
}

/// A column of dates, read both ways.
pub(super) struct DateReadings {
    day_first: Vec<Result<Date>>,
    month_first: Vec<Result<Date>>,
    pub(super) has_buddhist_year: bool,
}

impl DateReadings {
    pub(super) fn of(cells: &[&str], notes: &mut Vec<Note>) -> Self {
        let meanings: Vec<Meanings> = cells.iter().map(|cell| Meanings::of(cell)).collect();
        notes.note_if(
            meanings.iter().any(|one| one.has_short_year),
            NoteCode::ShortYears,
        );
        let has_buddhist_year = meanings.iter().any(|one| one.has_buddhist_year);
        let (day_first, month_first) = meanings
            .into_iter()
            .map(|one| (one.day_first, one.month_first))
            .unzip();
        Self {
            day_first,
            month_first,
            has_buddhist_year,
        }
    }

    pub(super) fn under(&self, order: DateOrder) -> &[Result<Date>] {
        if order == DateOrder::MonthFirst {
            &self.month_first
        } else {
            &self.day_first
        }
    }

    pub(super) fn differ(&self) -> bool {
        let mut both = self.day_first.iter().zip(&self.month_first);
        both.any(|(one, other)| one.as_ref().ok() != other.as_ref().ok())
    }

    /// The order that some date needs, when none needs the other.
    pub(super) fn proved_order(&self) -> Option<DateOrder> {
        let is_needed = |one: &[Result<Date>], other: &[Result<Date>]| {
            one.iter()
                .zip(other)
                .any(|(one, other)| one.is_ok() && other.is_err())
        };
        match (
            is_needed(&self.day_first, &self.month_first),
            is_needed(&self.month_first, &self.day_first),
        ) {
            (true, false) => Some(DateOrder::DayFirst),
            (false, true) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    pub(super) fn note_ambiguous(&self, order: DateOrder, notes: &mut Vec<Note>) {
        let example = self.under(order).iter().flatten().next();
        notes.note_at(
            "dateOrder",
            NoteCode::DatesAmbiguous,
            example.map_or(String::new(), Date::to_string),
        );
    }
}

pub(super) struct DateColumn {
    pub(super) dates: Vec<Result<Date>>,
    /// `None` when the order makes no difference.
    pub(super) order: Option<DateOrder>,
}

/// The days from the earliest date to the latest.
pub(super) fn span(dates: &[Result<Date>]) -> i64 {
    let read = || dates.iter().flatten();
    read()
        .min()
        .zip(read().max())
        .map_or(0, |(first, last)| first.days_until(*last))
}

impl DateColumn {
    /// Where both orders fit, the one whose dates lie closer together is taken, since histories are daily.
    pub(super) fn read(cells: &[&str], asked: Option<DateOrder>, notes: &mut Vec<Note>) -> Self {
        let readings = DateReadings::of(cells, notes);
        if !readings.differ() {
            return Self {
                dates: readings.day_first,
                order: None,
            };
        }
        let likelihood = |dates: &[Result<Date>]| (dates.iter().flatten().count(), -span(dates));
        let is_month_first = likelihood(&readings.month_first) > likelihood(&readings.day_first);
        let order = asked.unwrap_or(if is_month_first {
            DateOrder::MonthFirst
        } else {
            DateOrder::DayFirst
        });
        if readings.proved_order().is_none() && asked.is_none() {
            readings.note_ambiguous(order, notes);
        }
        Self {
            dates: readings.under(order).to_vec(),
            order: Some(order),
        }
    }
}
