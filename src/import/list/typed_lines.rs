//! Lines that have no header, as typed by hand or copied from a PDF. Each is read by its shape into the usual columns.

use std::borrow::Cow;

use super::Purpose;
use super::cells::{bare_count, is_symbol, number_in, take_date, words_of};
use super::charges::is_vat_on;
use super::figures::is_too_cheap;
use super::section::{Line, Section};
use super::words::{Meaning, Progress};
use crate::basics::{Cause, ColumnRole, Decimal, NoteCode, Notes, Result};
use crate::import::cell::is_number;
use crate::import::clock::time_alone;
use crate::import::row::Row;
use crate::import::table::Reading;
use crate::market::Series;

/// Words that stand between a line's figures and say nothing.
const BETWEEN: [&str; 10] = [
    "@",
    "AT",
    "X",
    "PRICE",
    "FEE",
    "ที่",
    "ราคา",
    "ที่ราคา",
    "บาท",
    "น.",
];
const HEADER: [&str; 9] = [
    "Date", "Time", "Symbol", "Side", "Status", "", "Quantity", "Price", "Fee",
];
const ROLES: [ColumnRole; 9] = {
    use ColumnRole::*;
    [
        Date, Time, Symbol, Side, Status, Unused, Quantity, Price, Fee,
    ]
};

fn take_time(words: &mut Vec<&str>) -> Option<String> {
    let at = words
        .iter()
        .position(|word| word.contains(':') && time_alone(word).is_some())?;
    let has_half = words
        .get(at + 1)
        .is_some_and(|next| ["AM", "PM"].contains(&next.to_uppercase().as_str()));
    Some(
        words
            .drain(at..=at + usize::from(has_half))
            .collect::<Vec<_>>()
            .join(" "),
    )
}

/// The charges that follow a price end with their VAT, whatever amounts stand round them.
fn fee_among(amounts: &[Decimal]) -> Option<Decimal> {
    let with_vat = |start: usize, vat: usize| {
        let charges: Decimal = amounts[start..vat].iter().sum();
        (!amounts[vat].is_zero() && is_vat_on(amounts[vat], charges))
            .then(|| charges + amounts[vat])
    };
    (1..amounts.len()).find_map(|vat| {
        (vat.saturating_sub(4)..vat)
            .rev()
            .find_map(|start| with_vat(start, vat))
    })
}

/// "985.0 2" has its price first, and so has "S50H27 985 2".
fn has_price_first(series: &Series, first: &str, second: &str) -> bool {
    let is_no_price = |cell| number_in(cell).is_some_and(|number| is_too_cheap(series, number));
    (first.contains('.') && !second.contains('.')) || (!is_no_price(first) && is_no_price(second))
}

/// A symbol, any side, a quantity, a price and then any charges, as the cells of `HEADER`.
fn by_shape(row: &Row, purpose: Purpose, reading: &mut Reading) -> Result<Vec<String>> {
    let unclear = || Cause::ColumnsUnclear.with(purpose.usual_columns());
    let mut words = words_of(row);
    let date = take_date(&mut words).unwrap_or_default();
    let time = take_time(&mut words).unwrap_or_default();
    words.retain(|word| {
        !BETWEEN.contains(&word.to_uppercase().as_str()) && !bare_count(word).is_empty()
    });
    let symbol_at = words
        .iter()
        .position(|word| is_symbol(word))
        .ok_or_else(unclear)?;
    let symbol = words[symbol_at];
    let is_figure = |word: &str| is_number(&bare_count(word));
    let is_side = |word: &str| !is_figure(word) && Meaning::of(word, false).is_some();
    let side_at = words
        .iter()
        .position(|word| Meaning::of(word, false).is_some_and(|meaning| meaning.side().is_some()));

    // A statement has a reference number between its symbol and its side.
    let figures_from = |start: usize| {
        words[start..]
            .iter()
            .copied()
            .filter(|word| is_figure(word))
            .collect::<Vec<_>>()
    };
    let after_side = side_at
        .filter(|&side| side > symbol_at)
        .map(figures_from)
        .filter(|figures| !figures.is_empty());
    let has_side_before_figures = after_side.is_some();
    let figures = after_side.unwrap_or_else(|| figures_from(symbol_at));
    let (quantity, price, rest) = match figures[..] {
        [quantity] if purpose == Purpose::Positions && figures_from(0).len() == 1 => {
            (quantity, "", &[][..])
        }
        [quantity, price, ref rest @ ..] if !has_price_first(&symbol.parse()?, quantity, price) => {
            (quantity, price, rest)
        }
        _ => return Err(unclear()),
    };
    let amounts: Vec<Decimal> = rest
        .iter()
        .filter_map(|word| Some(number_in(word)?.abs()))
        .collect();
    let is_statement = fee_among(&amounts).is_some() || amounts.len() > 1;
    let has_stray_figures = figures_from(0).len() > figures.len();
    if (is_statement && !has_side_before_figures)
        || (purpose == Purpose::Positions && !amounts.is_empty())
    {
        return Err(unclear());
    }
    if has_stray_figures && !is_statement && row.cells.len() > 1 {
        return Err(unclear());
    }
    let fee = if is_statement {
        fee_among(&amounts)
    } else {
        amounts.first().copied()
    };
    reading
        .notes
        .note_if(is_statement && fee.is_none(), NoteCode::FeesUnread);
    if !is_statement {
        reading
            .notes
            .note_with(NoteCode::NoHeader, purpose.usual_columns());
    }

    let others = words
        .iter()
        .enumerate()
        .filter(|&(at, word)| at != symbol_at && !is_figure(word));
    let (sides, others): (Vec<&str>, Vec<&str>) = others
        .map(|(_, word)| *word)
        .partition(|word| is_side(word));
    let (statuses, others): (Vec<&str>, Vec<&str>) = others
        .into_iter()
        .partition(|word| Progress::spelt_in(word).is_some());
    Ok(vec![
        date,
        time,
        symbol.to_owned(),
        sides.join(" "),
        statuses.join(" "),
        others.join(" "),
        quantity.to_owned(),
        price.to_owned(),
        fee.map(|fee| fee.to_string()).unwrap_or_default(),
    ])
}

/// Where the first row has the cells that were read from it, for a reader who wants to correct that.
fn roles_in(row: &Row, read: &[String]) -> Vec<ColumnRole> {
    let mut roles = vec![ColumnRole::Unused; row.cells.len()];
    for (text, role) in read.iter().zip(ROLES).filter(|(text, _)| !text.is_empty()) {
        let is_free = |at: &usize| roles[*at] == ColumnRole::Unused && row.cell(*at) == text;
        if let Some(at) = (0..roles.len()).find(is_free) {
            roles[at] = role;
        }
    }
    roles
}

/// Whether the section's rows have columns that can be asked about.
fn is_table(section: &Section) -> bool {
    let width = section.data().next().map_or(0, |line| line.row.width);
    width > 1 && section.data().all(|line| line.row.width == width)
}

/// The section in the usual columns. `None` when its shape does not settle them, and its own can be asked about.
pub(super) fn in_usual_columns<'a>(
    section: &Section<'a>,
    purpose: Purpose,
    reading: &mut Reading,
) -> Option<Section<'a>> {
    let mut own = Reading::default();
    let mut lines = Vec::new();
    for line in &section.lines {
        let row = &*line.row;
        let words = words_of(row);
        let has_side = words
            .iter()
            .any(|word| Meaning::of(word, false).is_some_and(|meaning| meaning.side().is_some()));
        let figures = words.iter().filter(|word| is_number(word)).count();
        let looks_like_trade = !row.is_labelled_figure()
            && (figures > usize::from(has_side) && (has_side || row.cells.len() > 1));
        match line.names_series.then(|| by_shape(row, purpose, &mut own)) {
            Some(Ok(cells)) => {
                if lines.is_empty() {
                    own.roles = roles_in(row, &cells);
                }
                lines.push(Line {
                    row: Cow::Owned(Row::new(row.line, cells)),
                    ..line.clone()
                });
            }
            Some(Err(_)) if is_table(section) => return None,
            Some(Err(reason)) => own.skip(row, reason),
            None if looks_like_trade => own.skip(row, Cause::NotASymbol.at("symbol")),
            None => own.skip(row, Cause::NotData.into()),
        }
    }
    reading.skipped.append(&mut own.skipped);
    reading.notes.merge(&own.notes);
    reading.roles = own.roles;
    Some(Section {
        title: section.title,
        header: HEADER.map(str::to_owned).to_vec(),
        lines,
    })
}

pub(super) fn is_usual(section: &Section) -> bool {
    section.header == HEADER
}
