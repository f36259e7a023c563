//! A column of dates. Whether the day or the month comes first is settled from the whole of it.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::cell::as_typed;
use crate::basics::number::read_text;
use crate::basics::text::{is_digits, plain_value};
use crate::basics::{Cause, Date, Note, NoteCode, Notes, Result, to_whole, with_code};

/// A spreadsheet's number for 1 January 1970.
const SERIAL_OF_1970: i64 = 25_569;
const BANGKOK_MINUTES: i64 = 7 * 60;
const MINUTES_A_DAY: i64 = 24 * 60;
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

/// `17:30` or `17:30:15.000`, as minutes and whether anything follows them.
fn clock(text: &str) -> Option<(i64, bool)> {
    let (hours, rest) = text.split_once(':')?;
    let minutes = rest
        .get(..2)
        .filter(|minutes| is_digits(minutes) && is_digits(hours) && hours.len() <= 2)?;
    let has_seconds = rest[2..].contains(|letter| ('1'..='9').contains(&letter));
    Some((
        hours.parse::<i64>().ok()? * 60 + minutes.parse::<i64>().ok()?,
        has_seconds,
    ))
}

/// How many days later it is in Bangkok at a time such as `17:00:00Z`. A time without a zone is Bangkok's.
fn days_to_bangkok(time: &str) -> Option<i64> {
    let (local, zone) = time.split_at(time.find(['+', '-', 'Z', 'U', 'G']).unwrap_or(time.len()));
    let (minutes, has_seconds) = clock(local.trim())?;
    // A date that is stored as a time is its own zone's midnight.
    if zone.is_empty() || (minutes == 0 && !has_seconds) {
        return Some(0);
    }
    let offset = zone.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let digits: String = offset.chars().filter(char::is_ascii_digit).collect();
    let ahead = match (digits.len(), digits.parse::<i64>()) {
        (0, _) => 0,
        (1 | 2, Ok(hours)) => hours * 60,
        (3 | 4, Ok(both)) => both / 100 * 60 + both % 100,
        _ => return None,
    };
    let ahead = if offset.trim_start().starts_with('-') {
        -ahead
    } else {
        ahead
    };
    Some((minutes - ahead + BANGKOK_MINUTES).div_euclid(MINUTES_A_DAY))
}

/// Takes any time off the end of a date.
fn split_time(text: &str) -> Result<(&str, i64)> {
    let Some(colon) = text.find(':') else {
        return Ok((text, 0));
    };
    let date = text[..colon].trim_end_matches(|letter: char| letter.is_ascii_digit());
    let days = days_to_bangkok(&text[date.len()..]).ok_or(Cause::NotADate)?;
    Ok((
        date.strip_suffix('T')
            .unwrap_or(date)
            .trim_end_matches([' ', ',']),
        days,
    ))
}

/// A spreadsheet's count of days, or a count of seconds or milliseconds since 1970.
fn counted(text: &str) -> Option<Result<Date>> {
    let count = to_whole(read_text(&as_typed(text), false).ok()?);
    let of_seconds = |seconds: i64| (seconds / 60 + BANGKOK_MINUTES) / MINUTES_A_DAY;
    let days = match count.checked_ilog10()? + 1 {
        5 | 6 => count - SERIAL_OF_1970,
        9 | 10 => of_seconds(count),
        12 | 13 => of_seconds(count / 1000),
        _ => return None,
    };
    Some(Date::from_unix_days(days))
}

/// What a cell could mean.
struct Meanings {
    day_first: Result<Date>,
    month_first: Result<Date>,
    has_short_year: bool,
}

impl Meanings {
    fn only(date: Result<Date>) -> Self {
        Self {
            day_first: date.clone(),
            month_first: date,
            has_short_year: false,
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
        let (text, days_later) = split_time(&text)?;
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
            2 if year >= FIRST_BUDDHIST_YEAR => "25",
            2 => "20",
            _ => "",
        };
        Ok(Self {
            day_first: read(&format!("{first}/{second}/{century}{year}")),
            month_first: read(&format!("{second}/{first}/{century}{year}")),
            has_short_year: !century.is_empty(),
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

pub(super) struct DateColumn {
    pub(super) dates: Vec<Result<Date>>,
    /// `None` when the order makes no difference.
    pub(super) order: Option<DateOrder>,
}

/// The days from the earliest date to the latest.
fn span(dates: &[Result<Date>]) -> i64 {
    let read = || dates.iter().flatten();
    read()
        .min()
        .zip(read().max())
        .map_or(0, |(first, last)| first.days_until(*last))
}

impl DateColumn {
    /// Where both orders fit, the one whose dates lie closer together is taken, since histories are daily.
    pub(super) fn read(cells: &[&str], asked: Option<DateOrder>, notes: &mut Vec<Note>) -> Self {
        let meanings: Vec<Meanings> = cells.iter().map(|cell| Meanings::of(cell)).collect();
        notes.note_if(
            meanings.iter().any(|one| one.has_short_year),
            NoteCode::ShortYears,
        );
        let (day_first, month_first): (Vec<_>, Vec<_>) = meanings
            .into_iter()
            .map(|one| (one.day_first, one.month_first))
            .unzip();
        if day_first == month_first {
            return Self {
                dates: day_first,
                order: None,
            };
        }
        let fits = |dates: &[Result<Date>]| dates.iter().flatten().count();
        let is_proved = |one: &[Result<Date>], other: &[Result<Date>]| {
            one.iter()
                .zip(other)
                .any(|(one, other)| one.is_ok() && other.is_err())
        };
        let is_ambiguous =
            is_proved(&day_first, &month_first) == is_proved(&month_first, &day_first);
        let likelihood = |dates: &[Result<Date>]| (fits(dates), -span(dates));
        let is_month_first = likelihood(&month_first) > likelihood(&day_first);
        let order = asked.unwrap_or(if is_month_first {
            DateOrder::MonthFirst
        } else {
            DateOrder::DayFirst
        });
        let dates = if order == DateOrder::MonthFirst {
            month_first
        } else {
            day_first
        };
        if is_ambiguous && asked.is_none() {
            let example = cells
                .iter()
                .zip(&dates)
                .find_map(|(_, date)| date.as_ref().ok());
            notes.note_at(
                "dateOrder",
                NoteCode::DatesAmbiguous,
                example.map_or(String::new(), Date::to_string),
            );
        }
        Self {
            dates,
            order: Some(order),
        }
    }
}
