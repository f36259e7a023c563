//! Reads trades from a journal, a deal list, a list of positions or the text of a statement.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::cell::is_blank;
use super::columns::Columns;
use super::dates::{DateColumn, DateOrder};
use super::positions::quantity;
use super::row::Row;
use super::table::{Reading, Table};
use crate::account::MOST_FILLS;
use crate::basics::{
    Cause, ColumnRole, ColumnRoles, Date, Decimal, Money, Note, NoteCode, Notes, Price, Result,
    normalized, required, satang,
};
use crate::market::{STANDARD_VAT, Series};
use statement::{Statement, closes_a_side, is_vat_on, trade_by_shape};

mod header;
mod statement;

pub(super) use header::ROLES;
use header::read_header;

const USUAL_COLUMNS: &str = "Date, Symbol, Side, Quantity, Price, Fee";

/// A table of trades as text.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TradesRequest {
    /// The table, as pasted or decoded from a file.
    #[builder(into)]
    pub text: String,
    /// What each column holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
    /// How to read a date such as 01/02/2027. It is settled from all the dates unless given.
    pub date_order: Option<DateOrder>,
}

/// A trade as read, ready to be one of an account's `fills`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TradeRow {
    /// The future or option traded.
    pub symbol: Series,
    /// Contracts bought; negative when sold.
    pub quantity: i64,
    /// The price, or for a position its average cost.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Where the table has one.
    pub date: Option<Date>,
    /// With VAT, where the table has one.
    #[serde(serialize_with = "normalized")]
    pub fee: Option<Decimal>,
}

/// The trades in a table, and what was skipped.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TradeList {
    /// Oldest first.
    pub fills: Vec<TradeRow>,
    /// `None` when the order of day and month makes no difference.
    pub date_order: Option<DateOrder>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
}

/// The fee with VAT. Charges that do not add up are left to the account's schedule.
fn fee(row: &Row, columns: &Columns, notes: &mut Vec<Note>) -> Result<Option<Decimal>> {
    let amount = |role| {
        row.value::<Money>(columns.at(role), "fee")
            .map(|amount| amount.map(|amount| amount.abs()))
    };
    Ok(
        match (
            amount(ColumnRole::Fee)?,
            amount(ColumnRole::Commission)?,
            amount(ColumnRole::Vat)?,
        ) {
            (Some(total), ..) => Some(total),
            (_, Some(commission), Some(vat)) if is_vat_on(vat, commission) => {
                Some(commission + vat)
            }
            (_, Some(commission), None) => {
                notes.note(NoteCode::VatAdded);
                Some(commission + satang(commission * STANDARD_VAT))
            }
            (_, None, None) => None,
            _ => {
                notes.note(NoteCode::FeesUnread);
                None
            }
        },
    )
}

fn trade_in_columns(
    row: &Row,
    columns: &Columns,
    is_order: bool,
    notes: &mut Vec<Note>,
) -> Result<TradeRow> {
    let symbol = required(
        row.value(columns.at(ColumnRole::Symbol), "symbol")?,
        "symbol",
    )?;
    row.check_width(columns.width)?;
    // "Close long" is a sale to some brokers and a purchase to others.
    if columns
        .at(ColumnRole::Side)
        .is_some_and(|side| closes_a_side(row.cell(side)))
    {
        return Err(Cause::UnknownChoice.with("Buy, Sell").within("side"));
    }
    Ok(TradeRow {
        symbol,
        quantity: quantity(row, columns, is_order)?,
        price: *required(
            row.value::<Price>(columns.at(ColumnRole::Price), "price")?,
            "price",
        )?,
        date: None,
        fee: fee(row, columns, notes)?,
    })
}

/// Each trade with its row and the text of its date, which can be read only beside all the others.
type Undated<'a> = (TradeRow, &'a Row, Option<String>);

fn read_rows<'a>(
    rows: &'a [Row],
    given: Option<Columns>,
    reading: &mut Reading,
) -> Result<Vec<Undated<'a>>> {
    let is_given = given.is_some();
    let mut header = given.map(|columns| (columns.has(ColumnRole::Matched), columns));
    let mut statement = Statement::default();
    let mut trades = Vec::new();
    for row in rows {
        if let Some((columns, is_order)) = read_header(row).filter(|_| !is_given) {
            reading.use_columns(&columns, Some(row));
            header = Some((is_order, columns));
            continue;
        }
        let read = match &header {
            _ if statement.takes_title(row, !trades.is_empty()) => Err(Cause::NotData.into()),
            Some((is_order, columns)) => {
                reading.notes.note_if(*is_order, NoteCode::OrdersCounted);
                let date = columns
                    .at(ColumnRole::Date)
                    .map(|at| row.cell(at).to_owned())
                    .filter(|cell| !is_blank(cell));
                trade_in_columns(row, columns, *is_order, &mut reading.notes)
                    .map(|trade| (trade, date))
            }
            None => trade_by_shape(row, &mut reading.notes),
        };
        match read {
            Ok((trade, _)) if trade.symbol.option.is_none() && trade.price.is_zero() => {
                reading.skip(row, Cause::NotPositive.at("price"));
            }
            Ok((trade, date)) => trades.push((trade, row, date.or_else(|| statement.date.clone()))),
            Err(reason)
                if reason.field() == "symbol" && (!row.has_number() || row.is_summary()) =>
            {
                reading.skip(row, Cause::NotData.into());
            }
            Err(reason) => reading.skip(row, reason),
        }
        if trades.len() > MOST_FILLS {
            return Err(Cause::TooMany.with(MOST_FILLS).within("text"));
        }
    }
    Ok(trades)
}

pub(super) fn read(
    table: &mut Table,
    roles: &[ColumnRole],
    asked: Option<DateOrder>,
) -> Result<(Vec<TradeRow>, Option<DateOrder>)> {
    let given = table.given_columns(roles, ROLES)?;
    if let Some(columns) = &given {
        columns.require(&[ColumnRole::Symbol])?;
        columns.require(&[
            ColumnRole::Quantity,
            ColumnRole::Matched,
            ColumnRole::Long,
            ColumnRole::Short,
        ])?;
        columns.require(&[ColumnRole::Price])?;
    }
    let Table { rows, reading } = table;
    let undated = read_rows(rows, given, reading)?;
    let cells: Vec<&str> = undated
        .iter()
        .filter_map(|(.., date)| date.as_deref())
        .collect();
    let DateColumn { dates, order } = DateColumn::read(&cells, asked, &mut reading.notes);
    let mut dates = dates.into_iter();
    let mut trades = Vec::new();
    for (trade, row, date) in undated {
        match date.and_then(|_| dates.next()).transpose() {
            Ok(date) => trades.push(TradeRow { date, ..trade }),
            Err(reason) => reading.skip(row, reason.within("date")),
        }
    }
    reading.skipped.sort_by_key(|row| row.line);
    // A list that is newest first has each day's trades newest first too.
    let dated: Vec<Date> = trades.iter().filter_map(|trade| trade.date).collect();
    if dated.first() > dated.last() && dated.is_sorted_by(|one, next| one >= next) {
        trades.reverse();
    }
    if dated.len() == trades.len() {
        trades.sort_by_key(|trade| trade.date);
    }
    if trades.is_empty() {
        Err(reading.failure())
    } else {
        Ok((trades, order))
    }
}

/// Reads trades from a pasted table or from the text of a statement, and lists each row that it skipped. A list of
/// positions is read as one trade for each, at its cost.
///
/// Fails when the text is over 5 MB or 50,000 rows, or holds no trade.
///
/// ```
/// use tfex_calc::{TradesRequest, read_trades};
///
/// let request = TradesRequest::builder()
///     .text("Date,Symbol,Side,Quantity,Price\n2026-12-18,S50H27,Sell,3,980")
///     .build();
/// assert_eq!(read_trades(&request)?.fills[0].quantity, -3);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn read_trades(request: &TradesRequest) -> Result<TradeList> {
    let mut table = Table::read(&request.text)?;
    let (fills, date_order) = read(&mut table, &request.columns, request.date_order)?;
    Ok(TradeList {
        fills,
        date_order,
        reading: table.reading,
    })
}
