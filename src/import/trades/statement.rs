//! Text copied from a PDF has no columns, so each line is read by its shape.

use std::ops::Range;

use super::{TradeRow, USUAL_COLUMNS};
use crate::basics::{
    Cause, Count, Decimal, Heading, Money, Note, NoteCode, Notes, Price, Quantity, Result, Side,
    Within, dec,
};
use crate::import::cell::{as_typed, is_number};
use crate::import::dates::looks_like_date;
use crate::import::positions::side_of;
use crate::import::row::Row;
use crate::market::{STANDARD_VAT, Series};

const DATE: &str = "DATE|วันที่";
const ANOTHER_DATE: &str = "SETTLEMENT|DUE|PRINT|PRINTED|EXPIRY|LAST|ชำระ|พิมพ์|ครบกำหนด|สุดท้าย";
const TRADING_DATE: &str = "TRADING DATE|TRADE DATE|วันที่ซื้อขาย";
/// These parts of a statement repeat contracts that its trades have listed.
const POSITIONS: &str = "OUTSTANDING|OPEN POSITION|OPEN POSITIONS|POSITION CLOSING|CLOSED POSITION|CLOSED POSITIONS|คงค้าง";
const SIDES: &str = "B|S|L|BUY|SELL|LONG|SHORT|ซื้อ|ขาย";
const CLOSE: &str = "CLOSE|ปิด";
/// The words that a date can take, as in `18 Dec 2026`.
const LONGEST_DATE: usize = 3;

/// Whether `vat` is the usual VAT on `amount`, to a satang or two of rounding.
pub(super) fn is_vat_on(vat: Decimal, amount: Decimal) -> bool {
    (amount * STANDARD_VAT - vat).abs() <= dec!(0.02)
}

pub(super) fn closes_a_side(cell: &str) -> bool {
    let heading = Heading::of(cell);
    heading.has(CLOSE) && heading.has("LONG|SHORT") && !heading.has("BUY|SELL|ซื้อ|ขาย")
}

fn words_of(row: &Row) -> Vec<&str> {
    row.filled()
        .flat_map(str::split_whitespace)
        .map(|word| word.trim_matches([',', ':']))
        .collect()
}

fn is_symbol(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && word.parse::<Series>().is_ok()
}

/// Takes the first date out of the words, so that its numbers do not pass for amounts.
fn take_date(words: &mut Vec<&str>) -> Option<String> {
    let runs = |length: usize| (length..=words.len()).map(move |end| end - length..end);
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

/// What a statement's titles have said so far.
#[derive(Default)]
pub(super) struct Statement {
    pub(super) date: Option<String>,
    is_in_positions: bool,
}

impl Statement {
    /// Whether the row is a title, or lies under one that lists no trades.
    pub(super) fn takes_title(&mut self, row: &Row, has_trades: bool) -> bool {
        if row.cells.len() > 2 {
            return self.is_in_positions;
        }
        let title = Heading::of(&row.text());
        let mut words = words_of(row);
        let is_dated = title.has(TRADING_DATE) || (title.has(DATE) && !title.has(ANOTHER_DATE));
        if is_dated && !words.iter().any(|word| is_symbol(word)) {
            self.date = take_date(&mut words).or(self.date.take());
            self.is_in_positions = false;
            return true;
        }
        self.is_in_positions |= has_trades && title.has(POSITIONS);
        self.is_in_positions
    }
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

/// A symbol, a side, a quantity, a price and then any charges. Returns the trade and the text of its date.
pub(super) fn trade_by_shape(
    row: &Row,
    notes: &mut Vec<Note>,
) -> Result<(TradeRow, Option<String>)> {
    let mut words = words_of(row);
    let date = take_date(&mut words);
    let side_at = words.iter().position(|word| Heading::of(word).is(SIDES));
    let Some(symbol_at) = words.iter().position(|word| is_symbol(word)) else {
        let is_trade = side_at.is_some() && words.iter().filter(|word| is_number(word)).count() > 1;
        return Err(if is_trade {
            Cause::NotASymbol.into()
        } else {
            Cause::NotData.into()
        });
    };
    if closes_a_side(&words.join(" "))
        && side_at.is_some_and(|at| Heading::of(words[at]).is("LONG|SHORT"))
    {
        return Err(Cause::UnknownChoice.with("Buy, Sell").within("side"));
    }
    let after = side_at.map_or(symbol_at, |side| side.max(symbol_at)) + 1;
    let mut numbers = words[after..]
        .iter()
        .filter(|word| is_number(word))
        .map(|word| as_typed(word));
    let unclear = || Cause::ColumnsUnclear.with(USUAL_COLUMNS);
    let (contracts, price) = numbers.next().zip(numbers.next()).ok_or_else(unclear)?;
    // "985.0 2" has its price first.
    if contracts.contains('.') && !price.contains('.') {
        return Err(unclear());
    }
    let contracts: Quantity = contracts.parse().within("quantity")?;
    let price: Price = price.parse().within("price")?;
    let amounts = numbers.map(|number| number.parse::<Money>().map(|amount| amount.abs()));
    let amounts: Vec<Decimal> = amounts.collect::<Result<_>>().within("fee")?;
    let fee = fee_among(&amounts);
    // Without a side next to it, a statement's reference number would pass for the quantity.
    if side_at.is_none_or(|side| side < symbol_at) && amounts.len() > 1 {
        return Err(unclear());
    }
    let fee = match amounts[..] {
        _ if fee.is_some() => fee,
        [] | [_] => {
            notes.note_with(NoteCode::NoHeader, USUAL_COLUMNS);
            amounts.first().copied()
        }
        _ => {
            notes.note(NoteCode::FeesUnread);
            None
        }
    };
    let quantity = match side_at.and_then(|at| side_of(words[at])) {
        Some(Side::Short) => -contracts.abs(),
        Some(Side::Long) => *Count::new(*contracts).within("quantity")?,
        None => *contracts,
    };
    let trade = TradeRow {
        symbol: words[symbol_at].parse()?,
        quantity,
        price: *price,
        date: None,
        fee,
    };
    Ok((trade, date))
}
