//! Reads a portfolio from a table of positions, or from a list of orders.

use serde::{Deserialize, Serialize};

use super::columns::Columns;
use super::row::{PAST_PRICE, Row, column_named};
use super::table::{Reading, Table, TextRequest};
use crate::account::MOST_POSITIONS;
use crate::basics::text::plain;
use crate::basics::{
    Cause, ColumnRole, Count, Decimal, Heading, NoteCode, Notes, Price, Quantity, Result, Side,
    Tally, Within, normalized, or_zero, required, value_of,
};
use crate::market::Series;

pub(super) const ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[Symbol, Side, Quantity, Price, Long, Short, Matched, Status]
};

pub(super) const SYMBOL: &str = "SYMBOL|SERIES|INSTRUMENT|ชื่อย่อ|ซีรีส์|สัญลักษณ์|หลักทรัพย์|ชื่อสัญญา";
const LOOSE_SYMBOL: &str = "CONTRACT|NAME|สัญญา|สินค้า";
const QUANTITY: &str = "QUANTITY|QTY|CONTRACTS|VOLUME|VOL|LOTS|จำนวน|ปริมาณ";
const LOOSE_QUANTITY: &str = "POSITION|POS|NET|ACTUAL|คงเหลือ";
/// Brokers also list what was held at the start of the day, what is not tied up in orders, and sums of money.
const NOT_THE_HOLDING: &str = "START|AVAIL|AVAILABLE|SELLABLE|P L|MARGIN|VALUE|ต้นวัน|ยกมา|เงิน";
const SIDE: &str = "SIDE|L S|B S|LONG SHORT|BUY SELL|DIRECTION|ซื้อ ขาย|ฝั่ง|ด้าน";
/// In a list of orders these hold Open or Close, or the order's status.
const LOOSE_SIDE: &str = "POSITION|ฐานะ|สถานะ";
const MATCHED: &str = "MATCHED|MATCH|FILLED|EXECUTED|จับคู่";
const NOT_MATCHED: &str = "PRICE|TIME|DATE|VALUE|AMOUNT|NO|ID|STATUS|ราคา|เวลา|มูลค่า|ยังไม่|รอ|สถานะ";
const STATUS: &str = "STATUS|สถานะ";
const PART_MATCHED: &str = "PARTIAL|PARTIALLY|PARTLY|MP|บางส่วน";
const WHOLLY_MATCHED: &str = "MATCHED|FILLED|EXECUTED|DONE|COMPLETED|M|จับคู่แล้ว|จับคู่ครบ|สำเร็จ";
const UNMATCHED: &str = "CANCEL|CANCELLED|CANCELED|REJECT|REJECTED|EXPIRED|PENDING|QUEUED|QUEUING|QUEUEING|UNMATCHED|NOT|ยกเลิก|ปฏิเสธ|รอ|ไม่";
const ORDER: &str = "ORDER|คำสั่ง";
pub(super) const MARKET_PRICE: &str =
    "LAST|MARKET PRICE|MKT|SETTLE|SETTLEMENT|ล่าสุด|ราคาตลาด|ชำระราคา";
pub(super) const PRICE: &str = "PRICE|ราคา";
pub(super) const NOT_A_MARK: &str = "COST|AVG|AVERAGE|VALUE|AMOUNT|DAY|DATE|ทุน|เฉลี่ย|มูลค่า|วัน";
const LONG: &str = "LONG|L|BUY|B|ซื้อ";
const SHORT: &str = "SHORT|S|SELL|ขาย";
const USUAL_COLUMNS: &str = "Symbol, Side, Quantity, Price";

/// A position as read, ready for `margin`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PortfolioRow {
    /// The series.
    pub symbol: Series,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// The price at which the position stands, if the table has one.
    #[serde(serialize_with = "normalized")]
    pub price: Option<Decimal>,
}

/// The positions in a table, and what was skipped.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Portfolio {
    /// In the table's order.
    pub positions: Vec<PortfolioRow>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
}

pub(super) fn side_of(cell: &str) -> Option<Side> {
    // Other letters part words, and would leave a stray L or S to pass for a side.
    let is_foreign = |letter: char| {
        letter.is_alphabetic() && !letter.is_ascii() && !('ก'..='๛').contains(&letter)
    };
    if plain(cell).contains(is_foreign) {
        return None;
    }
    let heading = Heading::of(cell);
    (heading.has(LONG) != heading.has(SHORT)).then(|| {
        if heading.has(LONG) {
            Side::Long
        } else {
            Side::Short
        }
    })
}

/// The columns that a header names, and whether it is that of a list of orders.
pub(super) fn read_header(row: &Row) -> Option<(Columns, bool)> {
    let headings = row.headings();
    let loose_symbol = || {
        (0..headings.len()).find(|&at| {
            headings[at].has(LOOSE_SYMBOL)
                && !headings[at].has(QUANTITY)
                && !headings[at].has(MATCHED)
        })
    };
    let symbol = column_named(&headings, SYMBOL).or_else(loose_symbol)?;
    let holds = |at: usize, names| {
        at != symbol && headings[at].has(names) && !headings[at].has(NOT_THE_HOLDING)
    };
    let matched =
        (0..headings.len()).find(|&at| holds(at, MATCHED) && !headings[at].has(NOT_MATCHED));
    let held = |names| (0..headings.len()).find(|&at| holds(at, names) && Some(at) != matched);
    let of_side = |names, other| {
        (0..headings.len())
            .find(|&at| holds(at, names) && !headings[at].has(other) && !headings[at].has(PRICE))
    };
    let (long, short) = of_side(LONG, SHORT).zip(of_side(SHORT, LONG)).unzip();
    let quantity = held(QUANTITY)
        .or_else(|| held(LOOSE_QUANTITY).filter(|_| matched.is_none()))
        .filter(|_| long.is_none());
    long.or(quantity).or(matched)?;
    let side_named = |names| {
        (0..headings.len())
            .find(|&at| Some(at) != quantity && holds(at, names))
            .filter(|_| long.is_none())
    };
    let side = side_named(SIDE).or_else(|| side_named(LOOSE_SIDE));
    let mark = |names| {
        (0..headings.len()).find(|&at| {
            headings[at].has(names)
                && !headings[at].has(NOT_A_MARK)
                && !headings[at].has(PAST_PRICE)
        })
    };
    let matched_price =
        || (0..headings.len()).find(|&at| headings[at].has(MATCHED) && headings[at].has(PRICE));
    let price = mark(MARKET_PRICE)
        .or_else(matched_price)
        .or_else(|| mark(PRICE))
        .or_else(|| mark("MARKET"));
    let found = [
        (ColumnRole::Symbol, Some(symbol)),
        (ColumnRole::Side, side),
        (ColumnRole::Quantity, quantity),
        (ColumnRole::Long, long),
        (ColumnRole::Short, short),
        (ColumnRole::Matched, matched),
        (
            ColumnRole::Status,
            (0..headings.len()).find(|&at| Some(at) != side && headings[at].has(STATUS)),
        ),
        (ColumnRole::Price, price),
    ];
    Some((
        Columns::new(row.width, found),
        matched.is_some() || column_named(&headings, ORDER).is_some(),
    ))
}

fn usual_columns(row: &Row) -> Columns {
    let symbol = row
        .cells
        .iter()
        .position(|cell| !cell.is_empty())
        .unwrap_or_default();
    let side = side_of(row.cell(symbol + 1)).map(|_| symbol + 1);
    let quantity = side.unwrap_or(symbol) + 1;
    let found = [
        (ColumnRole::Symbol, Some(symbol)),
        (ColumnRole::Side, side),
        (ColumnRole::Quantity, Some(quantity)),
        (ColumnRole::Price, Some(quantity + 1)),
    ];
    Columns::new(quantity + 2, found)
}

/// The contracts in a row, with a sign if it has one. Of an order, only those that were matched count.
fn contracts(row: &Row, columns: &Columns, is_order: bool) -> Result<i64> {
    let ordered = || row.value::<Quantity>(columns.at(ColumnRole::Quantity), "quantity");
    if columns.has(ColumnRole::Matched) {
        let matched = or_zero(row.value::<Tally>(columns.at(ColumnRole::Matched), "matched")?);
        let sign = value_of(ordered().ok().flatten()).map_or(1, i64::signum);
        return if matched == 0 {
            Err(Cause::NotMatched.into())
        } else {
            Ok(sign * matched)
        };
    }
    let status = Heading::of(
        columns
            .at(ColumnRole::Status)
            .map_or("", |column| row.cell(column)),
    );
    // An order that is cancelled or still open may have been matched in part.
    if status.has(PART_MATCHED)
        || status.has(UNMATCHED)
        || (is_order && !status.has(WHOLLY_MATCHED))
    {
        return Err(Cause::MatchedUnknown.into());
    }
    Ok(*required(ordered()?, "quantity")?)
}

pub(super) fn quantity(row: &Row, columns: &Columns, is_order: bool) -> Result<i64> {
    if columns.has_any(&[ColumnRole::Long, ColumnRole::Short]) {
        let held = |role| {
            row.value::<Tally>(columns.at(role), "quantity")
                .map(or_zero)
        };
        return Ok(
            *Quantity::new(held(ColumnRole::Long)? - held(ColumnRole::Short)?)
                .within("quantity")?,
        );
    }
    let quantity = contracts(row, columns, is_order)?;
    // "Sell" under some other heading may be the side, or the button that closes a long.
    let says_short = |cell: &str| SHORT.split('|').any(|word| word.eq_ignore_ascii_case(cell));
    match columns
        .at(ColumnRole::Side)
        .map(|column| side_of(row.cell(column)))
    {
        None if quantity > 0 && row.filled().any(says_short) => {
            Err(Cause::ColumnsUnclear.with(USUAL_COLUMNS))
        }
        None => Ok(quantity),
        Some(Some(Side::Short)) => Ok(-quantity.abs()),
        Some(Some(Side::Long)) => Ok(*Count::new(quantity).within("quantity")?),
        Some(None) => Err(Cause::UnknownChoice.with("Long, Short").within("side")),
    }
}

fn position(row: &Row, columns: &Columns, is_order: bool) -> Result<PortfolioRow> {
    let symbol: Series = required(
        row.value(columns.at(ColumnRole::Symbol), "symbol")?,
        "symbol",
    )?;
    symbol.as_future()?;
    row.check_width(columns.width)?;
    let quantity = quantity(row, columns, is_order)?;
    let price = value_of(row.value::<Price>(columns.at(ColumnRole::Price), "price")?)
        .filter(|price| !price.is_zero());
    Ok(PortfolioRow {
        symbol,
        quantity,
        price,
    })
}

pub(super) fn read(table: &mut Table, roles: &[ColumnRole]) -> Result<Vec<PortfolioRow>> {
    for row in &mut table.rows {
        row.split_at_spaces(|word| word.parse::<Series>().is_ok() || Heading::of(word).has(SYMBOL));
    }
    let mut header = None;
    if let Some(columns) = table.given_columns(roles, ROLES)? {
        columns.require(&[ColumnRole::Symbol])?;
        columns.require(&[
            ColumnRole::Quantity,
            ColumnRole::Matched,
            ColumnRole::Long,
            ColumnRole::Short,
        ])?;
        let is_order = columns.has(ColumnRole::Matched);
        header = Some((columns, is_order));
    }
    let Table { rows, reading } = table;
    let mut positions = Vec::new();
    for row in rows.iter() {
        if let Some(found) = read_header(row).filter(|_| roles.is_empty()) {
            reading.use_columns(&found.0, Some(row));
            header = Some(found);
            continue;
        }
        let read = match &header {
            Some((columns, is_order)) => {
                reading.notes.note_if(*is_order, NoteCode::OrdersCounted);
                position(row, columns, *is_order)
            }
            None => {
                let columns = usual_columns(row);
                position(row, &columns, false).inspect(|_| reading.use_columns(&columns, None))
            }
        };
        match read {
            Ok(position) => positions.push(position),
            Err(reason)
                if reason.field() == "symbol" && (!row.has_number() || row.is_summary()) =>
            {
                reading.skip(row, Cause::NotData.into())
            }
            Err(reason) => reading.skip(row, reason),
        }
        if positions.len() > MOST_POSITIONS {
            return Err(Cause::TooMany.with(MOST_POSITIONS).within("text"));
        }
    }
    if header.is_none() {
        reading.notes.note_with(NoteCode::NoHeader, USUAL_COLUMNS);
    }
    if positions.is_empty() {
        Err(reading.failure())
    } else {
        Ok(positions)
    }
}

/// Reads futures positions from a pasted table, and lists each row that it skipped. Of a list of orders, it counts what
/// was matched.
///
/// Fails when the text is over 5 MB or 10,000 positions, or holds none.
///
/// ```
/// use tfex_calc::{TextRequest, read_portfolio};
///
/// let request = TextRequest::builder()
///     .text("Symbol,Side,Quantity\nS50H27,Short,3")
///     .build();
/// assert_eq!(read_portfolio(&request)?.positions[0].quantity, -3);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn read_portfolio(request: &TextRequest) -> Result<Portfolio> {
    let mut table = Table::read(&request.text)?;
    let positions = read(&mut table, &request.columns)?;
    Ok(Portfolio {
        positions,
        reading: table.reading,
    })
}
