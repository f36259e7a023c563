//! The prices now in a table of quotes, a list of positions or an option board.

use super::board;
use super::columns::Columns;
use super::option_board::{is_too_wide, price_of};
use super::row::{PAST_PRICE, Row, column_named};
use super::table::{Reading, Table};
use crate::basics::{
    Cause, ColumnRole, Decimal, Month, NoteCode, Notes, OptionKind, Price, Result, value_of,
};
use crate::market::{SET50, Series};

const SYMBOL: &str = "SYMBOL|SERIES|INSTRUMENT|ชื่อย่อ|ซีรีส์|สัญลักษณ์|หลักทรัพย์|ชื่อสัญญา";
const MARKET_PRICE: &str = "LAST|MARKET PRICE|MKT|SETTLE|SETTLEMENT|ล่าสุด|ราคาตลาด|ชำระราคา";
const PRICE: &str = "PRICE|ราคา";
const NOT_A_MARK: &str = "COST|AVG|AVERAGE|VALUE|AMOUNT|DAY|DATE|ทุน|เฉลี่ย|มูลค่า|วัน";

/// A board without its months names no series.
pub(crate) struct Quotes {
    named: Vec<(Series, Decimal)>,
    unnamed: Vec<((OptionKind, Decimal), Decimal)>,
    pub(crate) reading: Reading,
}

/// The columns of the symbol and of its price now.
fn read_header(row: &Row) -> Option<Columns> {
    let headings = row.headings();
    let named = |names| {
        headings.iter().position(|heading| {
            heading.has(names) && !heading.has(NOT_A_MARK) && !heading.has(PAST_PRICE)
        })
    };
    let symbol = column_named(&headings, SYMBOL)?;
    let price = named("LAST|ล่าสุด")
        .or_else(|| named(MARKET_PRICE))
        .or_else(|| named("CLOSE|ปิด"))
        .or_else(|| named(PRICE))?;
    Some(Columns::new(
        row.width,
        [
            (ColumnRole::Symbol, Some(symbol)),
            (ColumnRole::Price, Some(price)),
        ],
    ))
}

fn quote(row: &Row, header: Option<&Columns>) -> Result<(Series, Decimal)> {
    let bare = Columns::new(
        2,
        [(ColumnRole::Symbol, Some(0)), (ColumnRole::Price, Some(1))],
    );
    let columns = header.unwrap_or(&bare);
    let symbol = row
        .value(columns.at(ColumnRole::Symbol), "symbol")
        .ok()
        .flatten()
        .ok_or(Cause::NotData)?;
    row.check_width(columns.width).map_err(|error| {
        if header.is_some() {
            error
        } else {
            Cause::ColumnsUnclear.with("Symbol, Last")
        }
    })?;
    let price = value_of(row.value::<Price>(columns.at(ColumnRole::Price), "price")?);
    Ok((
        symbol,
        price
            .filter(|price| !price.is_zero())
            .ok_or(Cause::NoQuote)?,
    ))
}

impl Quotes {
    fn of_rows(mut table: Table) -> Self {
        let mut header = None;
        let mut named = Vec::new();
        for row in &mut table.rows {
            row.split_at_spaces(|word| word.parse::<Series>().is_ok());
            if let Some(columns) = read_header(row) {
                table.reading.use_columns(&columns, Some(row));
                header = Some(columns);
                continue;
            }
            match quote(row, header.as_ref()) {
                Ok(quote) => named.push(quote),
                Err(reason) => table.reading.skip(row, reason),
            }
        }
        Self {
            named,
            unnamed: Vec::new(),
            reading: table.reading,
        }
    }

    pub(crate) fn read(text: &str) -> Result<Self> {
        let mut quotes = Self::of_rows(Table::read(text)?);
        let mut table = Table::read(text)?;
        let options = board::read(&mut table, &[], Ok).unwrap_or_default();
        // A board's reader knows its two sides, and takes the middle of a bid and an offer.
        if !options.is_empty() {
            quotes.named.retain(|(series, _)| series.option.is_none());
            if quotes.named.is_empty() {
                quotes.reading = table.reading;
            }
        }
        for raw in options.into_iter().filter(|raw| !is_too_wide(raw)) {
            if raw.is_crossed() && raw.last.is_none() {
                quotes
                    .reading
                    .notes
                    .note_with(NoteCode::QuoteCrossed, raw.name());
                continue;
            }
            let (price, _) = price_of(&raw);
            match raw.series {
                Some(series) => quotes.named.push((series, price)),
                None => quotes.unnamed.push(((raw.kind, raw.strike), price)),
            }
        }
        if quotes.len() == 0 {
            Err(quotes.reading.failure())
        } else {
            Ok(quotes)
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.named.len() + self.unnamed.len()
    }

    pub(crate) fn has_options(&self) -> bool {
        self.names_no_month() || self.named.iter().any(|(series, _)| series.option.is_some())
    }

    pub(crate) fn names_no_month(&self) -> bool {
        !self.unnamed.is_empty()
    }

    /// `month` is the one that a board without months is taken to be of. A series with two prices has none.
    pub(crate) fn price_of(&self, series: &Series, month: Option<Month>) -> Option<Decimal> {
        let is_of_board = month == Some(series.month()) && series.underlying.code() == SET50;
        let named = self
            .named
            .iter()
            .filter(|(own, _)| own == series)
            .map(|(_, price)| *price);
        let unnamed = self
            .unnamed
            .iter()
            .filter(|(option, _)| is_of_board && series.option == Some(*option));
        let mut prices = named.chain(unnamed.map(|(_, price)| *price));
        prices
            .next()
            .filter(|first| prices.all(|other| other == *first))
    }
}
