//! Reads a portfolio from a table of positions, or from a list of orders.

use serde::{Deserialize, Serialize};

use super::list::{self, Listed, Purpose, Told};
use super::table::{Reading, Table, TextRequest};
use crate::account::MOST_POSITIONS;
use crate::basics::{Decimal, Result, normalized};
use crate::market::Series;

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

/// Reads futures positions from a pasted table, and lists each row that it skipped. Of a list of orders, it counts what
/// was matched.
///
/// Fails when the text is over 5 MB or 10,000 positions, or holds none. Where the list does not settle
/// something, the error has a [`question`](crate::CalcError::question), for the request's `answers`.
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
    let told = Told {
        columns: &request.columns,
        answers: &request.answers,
        ..Told::nothing(Purpose::Positions)
    };
    let position = |row: Listed| PortfolioRow {
        symbol: row.symbol,
        quantity: row.quantity,
        price: row.last.or(row.price).filter(|price| !price.is_zero()),
    };
    let list = list::read(&mut table, &told, MOST_POSITIONS)?;
    Ok(Portfolio {
        positions: list.rows.into_iter().map(position).collect(),
        reading: table.reading,
    })
}
