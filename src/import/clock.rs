//! The time of day in a cell, in Bangkok.

use super::cell::as_typed;
use crate::basics::number::read_text;
use crate::basics::text::{is_digits, plain, plain_value};
use crate::basics::{Cause, Decimal, Result, SECONDS_A_DAY, Time, round, to_whole};

pub(super) const BANGKOK_SECONDS: i64 = 7 * 60 * 60;
/// A spreadsheet's numbers for the days of 2000 to 2099.
const SERIALS: std::ops::Range<i64> = 36_526..73_051;

const ZONE_STARTS: [char; 5] = ['+', '-', 'Z', 'U', 'G'];

/// The seconds after midnight of `17:30`, `17:30:15.000` or `5:30 PM`.
fn seconds_on_clock(text: &str) -> Option<i64> {
    let two_digits = |part: &str| {
        part.get(..2)
            .filter(|digits| is_digits(digits))?
            .parse::<i64>()
            .ok()
    };
    let (hours, rest) = text.split_once(':')?;
    let hours: i64 = hours
        .parse()
        .ok()
        .filter(|_| is_digits(hours) && hours.len() <= 2)?;
    let minutes = two_digits(rest)?;
    let seconds = rest[2..]
        .strip_prefix(':')
        .and_then(two_digits)
        .unwrap_or(0);
    let hours = match rest.trim_end_matches('.').replace(".M", "M") {
        ending if ending.ends_with("AM") => hours % 12,
        ending if ending.ends_with("PM") => hours % 12 + 12,
        _ => hours,
    };
    Some((hours * 60 + minutes) * 60 + seconds)
}

/// Seconds in Bangkok after the start of the date that the time stands beside. A time without a zone is Bangkok's.
fn seconds_in_bangkok(time: &str) -> Option<i64> {
    let (local, zone) = time.split_at(time.find(ZONE_STARTS).unwrap_or(time.len()));
    let seconds = seconds_on_clock(local.trim())?;
    // A date that is stored as a time is its own zone's midnight.
    if zone.is_empty() || seconds == 0 {
        return Some(seconds);
    }
    let offset = zone.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    let digits: String = offset.chars().filter(char::is_ascii_digit).collect();
    let minutes_ahead = match (digits.len(), digits.parse::<i64>()) {
        (0, _) => 0,
        (1 | 2, Ok(hours)) => hours * 60,
        (3 | 4, Ok(both)) => both / 100 * 60 + both % 100,
        _ => return None,
    };
    let sign = if offset.trim_start().starts_with('-') {
        -1
    } else {
        1
    };
    Some(seconds - sign * minutes_ahead * 60 + BANGKOK_SECONDS)
}

/// How far a cell's time is behind Bangkok's, under a heading such as "Time (UTC)". A zone in the cell comes first.
pub(super) fn seconds_behind(heading: &str, cell: &str) -> i64 {
    const NOON: i64 = SECONDS_A_DAY / 2;
    let heading = plain(heading);
    let zone = heading
        .find("UTC")
        .or(heading.find("GMT"))
        .map(|at| &heading[at..]);
    let has_no_zone = plain(cell)
        .split_once(':')
        .is_some_and(|(_, rest)| !rest.contains(ZONE_STARTS));
    zone.filter(|_| has_no_zone)
        .and_then(|zone| seconds_in_bangkok(&format!("12:00{zone}")))
        .map_or(0, |seconds| seconds - NOON)
}

/// A date without the time at its end, and the seconds after that date's start in Bangkok.
pub(super) fn split_time(text: &str) -> Result<(&str, i64)> {
    let Some(colon) = text.find(':') else {
        return Ok((text, 0));
    };
    let date = text[..colon].trim_end_matches(|letter: char| letter.is_ascii_digit());
    let seconds = seconds_in_bangkok(&text[date.len()..]).ok_or(Cause::NotADate)?;
    let date = date.strip_suffix('T').unwrap_or(date);
    Ok((date.trim_end_matches([' ', ',']), seconds))
}

/// The time in a spreadsheet's count of days, or in a count of seconds or milliseconds since 1970.
fn counted_seconds(number: Decimal) -> Option<i64> {
    let whole = to_whole(number.trunc());
    match whole.checked_ilog10().map_or(0, |digits| digits + 1) {
        9 | 10 => Some(whole + BANGKOK_SECONDS),
        12 | 13 => Some(whole / 1000 + BANGKOK_SECONDS),
        _ if whole == 0 || SERIALS.contains(&whole) => Some(to_whole(round(
            number.fract() * Decimal::from(SECONDS_A_DAY),
            0,
        ))),
        _ => None,
    }
}

/// The time that comes with a date. Midnight is how a date without one is stored, and is none.
pub(super) fn time_beside_date(cell: &str) -> Option<Time> {
    let text = plain_value(cell).ok()?;
    let seconds = match read_text(&as_typed(&text), false) {
        Ok(number) => counted_seconds(number)?,
        Err(_) => split_time(&text).ok()?.1,
    };
    Some(Time::after_midnight(seconds)).filter(|time| time.seconds() > 0)
}

/// A cell that holds only a time: `14:05:30`, `14.05 น.`, `140530`, or a spreadsheet's share of a day.
pub(super) fn time_alone(cell: &str) -> Option<Time> {
    let text = plain_value(cell).ok()?;
    let text = text.trim_end_matches(['น', '.', ' ']);
    if text.contains(':') {
        return seconds_in_bangkok(text).map(Time::after_midnight);
    }
    if let Some(share) = read_text(&as_typed(text), false)
        .ok()
        .filter(|share| share.trunc().is_zero())
    {
        return counted_seconds(share).map(Time::after_midnight);
    }
    match text.parse::<i64>() {
        Ok(digits) if (5..=6).contains(&text.len()) && !SERIALS.contains(&digits) => format!(
            "{}:{}:{}",
            digits / 10_000,
            digits / 100 % 100,
            digits % 100
        )
        .parse()
        .ok(),
        // A spreadsheet drops the last zero of 10.30.
        _ if text
            .split_once('.')
            .is_some_and(|(_, minutes)| minutes.len() == 1) =>
        {
            format!("{}0", text.replace('.', ":")).parse().ok()
        }
        _ => text.replace('.', ":").parse().ok(),
    }
}
