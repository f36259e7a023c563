//! Reads trades from a journal, a deal list, a report, a list of positions or the text of a statement.

use std::collections::BTreeMap;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::dates::DateOrder;
use super::list::{self, Listed, Purpose, Told};
use super::table::{Reading, Table};
use crate::account::MOST_FILLS;
use crate::basics::{Answers, ColumnRoles, Date, Decimal, Result, Time, normalized};
use crate::market::{Holidays, Series};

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
    /// The answers to the questions that reading it has raised.
    #[serde(default)]
    #[builder(default)]
    pub answers: Answers,
    /// Days on which the exchange is closed, besides the shipped ones. A night's trades go to the next trading day.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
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
    /// The trading day, where the table has a date.
    pub date: Option<Date>,
    /// In Bangkok, where the table has one.
    pub time: Option<Time>,
    /// With VAT, where the table has one.
    #[serde(serialize_with = "normalized")]
    pub fee: Option<Decimal>,
}

/// A deposit or a withdrawal as read, ready to be one of an account's `transfers`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TransferRow {
    /// In baht; negative for a withdrawal.
    #[serde(serialize_with = "normalized")]
    pub amount: Decimal,
    /// The day on which it was made.
    pub date: Date,
}

/// A series' price now as read, ready to be one of an account's `prices`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PriceRow {
    /// The future or option held.
    pub symbol: Series,
    /// Its last price.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
}

/// The trades in a table, and what was skipped.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TradeList {
    /// Oldest first.
    pub fills: Vec<TradeRow>,
    /// The deposits and withdrawals among them, oldest first.
    #[serde(default)]
    pub transfers: Vec<TransferRow>,
    /// The prices now, where a list of positions has them beside its costs.
    #[serde(default)]
    pub prices: Vec<PriceRow>,
    /// `None` when the order of day and month makes no difference.
    pub date_order: Option<DateOrder>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
}

/// A list with dates is of the past, and its "last" price may be too.
fn prices_now(rows: &[Listed]) -> Vec<PriceRow> {
    let undated = rows.iter().filter(|row| row.date.is_none());
    let by_series: BTreeMap<&Series, Decimal> = undated
        .filter_map(|row| Some((&row.symbol, row.last?)))
        .collect();
    let price = |(symbol, price): (&Series, Decimal)| PriceRow {
        symbol: symbol.clone(),
        price,
    };
    by_series.into_iter().map(price).collect()
}

/// Reads trades from a pasted table or from the text of a statement, and lists each row that it skipped. A list of
/// positions is read as one trade for each, at its cost.
///
/// Fails when the text is over 5 MB or 50,000 rows, or holds no trade. Where the list does not settle something,
/// the error has a [`question`](crate::CalcError::question), for the request's `answers`.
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
    let told = Told {
        purpose: Purpose::Trades,
        columns: &request.columns,
        answers: &request.answers,
        date_order: request.date_order,
        holidays: &request.holidays,
    };
    let list = list::read(&mut table, &told, MOST_FILLS)?;
    let trade = |row: Listed| TradeRow {
        symbol: row.symbol,
        quantity: row.quantity,
        price: row.price.unwrap_or_default(),
        date: row.date,
        time: row.time,
        fee: row.fee,
    };
    Ok(TradeList {
        prices: prices_now(&list.rows),
        fills: list.rows.into_iter().map(trade).collect(),
        transfers: list
            .transfers
            .into_iter()
            .map(|(date, amount)| TransferRow { amount, date })
            .collect(),
        date_order: list.date_order,
        reading: table.reading,
    })
}
