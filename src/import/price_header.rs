//! The header of a table of prices. It may take three rows: the figure, the ticker, and the date.

use super::columns::Columns;
use super::dates::looks_like_date;
use super::row::{PAST_PRICE, Row};
use crate::basics::ColumnRole;
use crate::basics::Heading;

/// The best first. A future is marked to its settlement price, and its close is 0 on a day without trades.
const PRICES: [&str; 4] = [
    "SETTLE|SETTLEMENT|SP|DSP|ชำระราคา|ราคาชำระ",
    "CLOSE|LAST|ปิด|ล่าสุด",
    "PRICE|INDEX|SET50|ราคา|ดัชนี",
    "VALUE",
];
const ADJUSTED: &str = "ADJ|ADJUSTED";
const NOT_THE_PRICE: &str = "TIME|CHANGE|CHG|เวลา|เปลี่ยน";
const VOLUME: &str = "VOLUME|VOL|QUANTITY|QTY|SHARES|ปริมาณ|จำนวน";
const DATE: &str = "DATE|DATETIME|TIMESTAMP|TRADEDATE|วันที่|วันเดือนปี|วัน เดือน ปี|ว ด ป|วันทำการซื้อขาย";
const ANOTHER_DATE: &str = "EXPIRY|EXPIRATION|MATURITY|LAST|หมดอายุ|ครบกำหนด|สุดท้าย";
/// These hold dates only when their cells look like them.
const MAYBE_DATE: &str = "TIME|DAY|วัน|เวลา";
const SYMBOL: &str = "SYMBOL|SERIES|TICKER|INSTRUMENT|ชื่อย่อ|ซีรีส์|สัญลักษณ์|หลักทรัพย์";
const LOOSE_SYMBOL: &str = "CONTRACT|NAME|สัญญา|ชื่อสัญญา";

pub(super) struct PriceHeader {
    pub(super) columns: Columns,
    /// Each ticker and its price's column, where a row under the names gives them.
    pub(super) tickers: Vec<(String, usize)>,
}

/// Whether the row goes on with the header above it, as `Ticker,PTT.BK` and `Date,,` do.
pub(super) fn continues_header(row: &Row) -> bool {
    !row.has_number()
        && Heading::of(row.cell(0)).is("TICKER|DATE|DATETIME")
        && PriceHeader::read(&[row], None, false).is_none()
}

/// A date, or a count of days or seconds that could be one.
fn could_be_date(cell: &str) -> bool {
    looks_like_date(cell)
        || (cell.len() >= 5 && cell.bytes().take(5).all(|byte| byte.is_ascii_digit()))
}

impl PriceHeader {
    /// `rows` are the names and any rows that continue them. `first` is the row of data under them.
    pub(super) fn read(rows: &[&Row], first: Option<&Row>, with_volumes: bool) -> Option<Self> {
        let names = rows[0];
        let mut headings = names.headings();
        if headings.is_empty() || names.lone_cell().is_some() {
            return None;
        }
        // The first cell of each row then says what that row holds, and the dates are under them.
        if rows.len() > 1 {
            headings[0] = Heading::of("Date");
        }
        let is_price = |heading: &Heading, names: &str| {
            heading.has(names)
                && ![DATE, NOT_THE_PRICE, PAST_PRICE, SYMBOL]
                    .iter()
                    .any(|other| heading.has(other))
        };
        let best = |names| {
            headings
                .iter()
                .position(|heading| is_price(heading, names) && !heading.has(ADJUSTED))
                .or_else(|| headings.iter().position(|heading| is_price(heading, names)))
        };
        let price = PRICES.into_iter().find_map(best)?;
        let below = |column: usize| first.map_or("", |row| row.cell(column));
        let others = || (0..headings.len()).filter(|&column| column != price);
        let date = headings
            .iter()
            .position(|heading| heading.has(DATE) && !heading.has(ANOTHER_DATE))
            .or_else(|| {
                others().find(|&column| {
                    headings[column].has(MAYBE_DATE) && could_be_date(below(column))
                })
            })
            .or_else(|| others().find(|&column| looks_like_date(below(column))));
        let columns = Columns::new(
            names.width,
            [
                (ColumnRole::Price, Some(price)),
                (ColumnRole::Date, date),
                (
                    ColumnRole::Volume,
                    headings
                        .iter()
                        .position(|heading| with_volumes && heading.has(VOLUME)),
                ),
                (
                    ColumnRole::Symbol,
                    headings
                        .iter()
                        .position(|heading| heading.has(SYMBOL) || heading.is(LOOSE_SYMBOL)),
                ),
            ],
        );
        let ticker_row = rows
            .iter()
            .find(|row| Heading::of(row.cell(0)).is("TICKER"))
            .filter(|_| rows.len() > 1);
        let alike = (1..headings.len()).filter(|&column| headings[column] == headings[price]);
        let tickers = alike
            .filter_map(|column| Some((ticker_row?.cell(column).to_uppercase(), column)))
            .collect();
        Some(Self { columns, tickers })
    }
}
