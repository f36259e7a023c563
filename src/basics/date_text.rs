//! Reads a date as people type it.

use super::text::{is_digits, plain_value};
use super::{Cause, Result};

const BUDDHIST_OFFSET: i32 = 543;

pub(crate) const ENGLISH_MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub(crate) const THAI_MONTHS: [&str; 12] = [
    "ม.ค.",
    "ก.พ.",
    "มี.ค.",
    "เม.ย.",
    "พ.ค.",
    "มิ.ย.",
    "ก.ค.",
    "ส.ค.",
    "ก.ย.",
    "ต.ค.",
    "พ.ย.",
    "ธ.ค.",
];
const THAI_FULL_MONTHS: [&str; 12] = [
    "มกราคม",
    "กุมภาพันธ์",
    "มีนาคม",
    "เมษายน",
    "พฤษภาคม",
    "มิถุนายน",
    "กรกฎาคม",
    "สิงหาคม",
    "กันยายน",
    "ตุลาคม",
    "พฤศจิกายน",
    "ธันวาคม",
];

/// Words that may stand in a date and add nothing to its four-digit year.
const FILLERS: [&str; 11] = [
    "พศ",
    "คศ",
    "วันที่",
    "BE",
    "AD",
    "CE",
    "ST",
    "ND",
    "RD",
    "TH",
    "OF",
];

/// A spreadsheet adds midnight to a date. With a zone it would be another day somewhere, so that is refused.
const MIDNIGHTS: [&str; 5] = ["T00:00:00", " 00:00:00", " 0:00:00", " 00:00", " 0:00"];

/// Runs of digits and runs of letters. Full stops inside a word are dropped, so `พ.ย.` is one word.
fn words(text: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    for letter in text.chars() {
        let Some(word) = words.last_mut() else { break };
        let in_number = is_digits(word);
        if " /-,".contains(letter) || (letter == '.' && in_number) {
            words.push(String::new());
        } else if letter != '.' && !word.is_empty() && in_number != letter.is_ascii_digit() {
            words.push(letter.into());
        } else if letter != '.' {
            word.push(letter);
        }
    }
    words.retain(|word| !word.is_empty() && !FILLERS.contains(&word.as_str()));
    words
}

fn month_named(word: &str) -> Option<u8> {
    let abbreviates = |name: &str| {
        name.get(..word.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    let matches = |index: &usize| {
        (word.len() >= 3 && abbreviates(ENGLISH_MONTHS[*index]))
            || (word.chars().count() >= 4 && abbreviates(THAI_FULL_MONTHS[*index]))
            || THAI_MONTHS[*index]
                .chars()
                .filter(|&letter| letter != '.')
                .eq(word.chars())
    };
    (0..12).find(matches).map(|index| index as u8 + 1)
}

/// A year of four digits, in either era.
pub(super) fn common_era(year: i32) -> i32 {
    if year >= 2400 {
        year - BUDDHIST_OFFSET
    } else {
        year
    }
}

/// Two digits are read only where the month's language and the figure agree on the era.
fn common_year(year: &str, month: &str) -> Result<i32> {
    let number: i32 = year.parse().map_err(|_| Cause::NotADate)?;
    match year.len() {
        4 => Ok(common_era(number)),
        2 if !month.is_ascii() && number >= 43 => Ok(2500 + number - BUDDHIST_OFFSET),
        2 if month.is_ascii() && !is_digits(month) && number < 43 => Ok(2000 + number),
        2 => Err(Cause::AmbiguousYear.into()),
        _ => Err(Cause::NotADate.into()),
    }
}

fn from_parts(year: &str, month: &str, day: &str) -> Result<(i32, u8, u8)> {
    if !is_digits(year) || !is_digits(day) {
        return Err(Cause::NotADate.into());
    }
    let number = if is_digits(month) {
        month.parse().ok()
    } else {
        month_named(month)
    }
    .ok_or(Cause::NotADate)?;
    Ok((
        common_year(year, month)?,
        number,
        day.parse().map_err(|_| Cause::NotADate)?,
    ))
}

/// The common year, the month and the day, which may not exist.
pub(super) fn read(typed: &str) -> Result<(i32, u8, u8)> {
    // Programs send thousands of dates in this form, which needs no cleaning.
    if let [year, month, day] = typed.splitn(4, '-').collect::<Vec<_>>()[..]
        && [year.len(), month.len(), day.len()] == [4, 2, 2]
        && [year, month, day].into_iter().all(is_digits)
    {
        return from_parts(year, month, day);
    }
    let text = plain_value(typed)?;
    let text = MIDNIGHTS
        .iter()
        .find_map(|midnight| text.strip_suffix(midnight))
        .unwrap_or(&text);
    match words(text).as_slice() {
        [iso] if iso.len() == 8 && is_digits(iso) => from_parts(&iso[..4], &iso[4..6], &iso[6..]),
        [year, month, day] if year.len() == 4 && is_digits(year) => from_parts(year, month, day),
        [month, day, year] if !is_digits(month) => from_parts(year, month, day),
        [day, month, year] => from_parts(year, month, day),
        _ => Err(Cause::NotADate.into()),
    }
}
