//! What a cell or a row holds, whatever its column: words, a symbol, a count or a date.

use std::ops::Range;

use crate::basics::text::plain;
use crate::basics::{Decimal, Heading, Money};
use crate::import::cell::{as_typed, is_number};
use crate::import::dates::looks_like_date;
use crate::import::row::Row;
use crate::market::Series;

/// Programs run these together with the word before them, as in `matchqty`.
const ENDINGS: [&str; 13] = [
    "QUANTITY", "VOLUME", "PRICE", "DATE", "TIME", "TYPE", "SIDE", "STATUS", "QTY", "VOL", "FEE",
    "AMT", "PX",
];
const UNITS: [&str; 5] = ["CONTRACTS", "CONTRACT", "LOTS", "LOT", "สัญญา"];
/// The words that a date can take, as in `18 Dec 2026`.
const LONGEST_DATE: usize = 3;
/// No trade has more, and finding a date among them takes a try for each.
const MOST_WORDS: usize = 60;

/// The words of `tradeDate`, `trade_date` or `TRADEDATE`.
pub(super) fn words_in(cell: &str) -> Heading {
    let mut spaced = String::new();
    for letter in cell.chars() {
        if letter.is_ascii_uppercase()
            && spaced.ends_with(|before: char| before.is_ascii_lowercase())
        {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    let parted = |word: &str| {
        let ending = ENDINGS
            .iter()
            .find_map(|ending| Some((word.strip_suffix(ending)?, ending)));
        match ending.filter(|(start, _)| start.len() > 2) {
            Some((start, ending)) => format!("{start} {ending}"),
            None => word.to_owned(),
        }
    };
    Heading::of(
        &Heading::of(&spaced)
            .words()
            .map(parted)
            .collect::<Vec<_>>()
            .join(" "),
    )
}

pub(super) fn is_symbol(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && cell.parse::<Series>().is_ok()
}

/// A count without its unit. Of MetaTrader's "4 / 2", ordered and matched, it is the second.
pub(super) fn bare_count(cell: &str) -> String {
    let text = plain(cell);
    let count = UNITS
        .iter()
        .find_map(|unit| text.strip_suffix(unit))
        .unwrap_or(&text);
    match count.split_once(" / ") {
        Some((ordered, matched)) if is_number(ordered) => matched,
        _ => count,
    }
    .trim()
    .to_owned()
}

pub(super) fn number_in(cell: &str) -> Option<Decimal> {
    as_typed(&bare_count(cell))
        .parse::<Money>()
        .ok()
        .map(Decimal::from)
}

pub(super) fn words_of(row: &Row) -> Vec<&str> {
    let words = row.filled().flat_map(str::split_whitespace);
    words
        .map(|word| word.trim_matches([',', ':', '@']))
        .filter(|word| !word.is_empty())
        .collect()
}

/// Takes the first date out of the words, so that its numbers do not pass for amounts.
pub(super) fn take_date(words: &mut Vec<&str>) -> Option<String> {
    let runs =
        |length: usize| (length..=words.len().min(MOST_WORDS)).map(move |end| end - length..end);
    let is_date = |run: &Range<usize>| {
        let words = &words[run.clone()];
        let has_month_name = words.get(1).is_none_or(|month| !is_number(month));
        has_month_name
            && !words.iter().any(|word| is_symbol(word))
            && looks_like_date(&words.join(" "))
    };
    let run = runs(1).chain(runs(LONGEST_DATE)).find(is_date)?;
    Some(words.drain(run).collect::<Vec<_>>().join(" "))
}
