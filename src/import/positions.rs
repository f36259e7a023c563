//! Reads a portfolio from a table.

use super::MOST_POSITIONS;
use crate::basics::table::{Heading, PAST_PRICE, Row, column_named, read_table};
use crate::basics::*;
use crate::market::Series;

const SYMBOL: &str = "SYMBOL|SERIES|INSTRUMENT|ชื่อย่อ|ซีรีส์|สัญลักษณ์|หลักทรัพย์|ชื่อสัญญา";
const LOOSE_SYMBOL: &str = "CONTRACT|NAME|สัญญา|สินค้า";
const QUANTITY: &str = "QUANTITY|QTY|CONTRACTS|VOLUME|VOL|LOTS|จำนวน|ปริมาณ";
const LOOSE_QUANTITY: &str = "POSITION|POS|NET|ACTUAL|คงเหลือ";
/// Brokers also list what was held at the start of the day, what is not tied up in orders, and sums of money.
const NOT_THE_HOLDING: &str = "START|AVAIL|AVAILABLE|SELLABLE|P L|MARGIN|VALUE|ต้นวัน|ยกมา|เงิน";
const SIDE: &str = "SIDE|L S|B S|LONG SHORT|BUY SELL|DIRECTION|POSITION|ฐานะ|สถานะ|ซื้อ ขาย|ฝั่ง|ด้าน";
const MARKET_PRICE: &str = "LAST|MARKET PRICE|MKT|SETTLE|SETTLEMENT|ล่าสุด|ราคาตลาด|ชำระราคา";
const PRICE: &str = "PRICE|ราคา";
const NOT_A_MARK: &str = "COST|AVG|AVERAGE|VALUE|AMOUNT|DAY|DATE|ทุน|เฉลี่ย|มูลค่า|วัน";
const LONG: &str = "LONG|L|BUY|B|ซื้อ";
const SHORT: &str = "SHORT|S|SELL|ขาย";
const USUAL_COLUMNS: &str = "Symbol, Side, Quantity, Price";

/// A position as read, ready for `margin`.
#[apply(output!)]
pub struct PortfolioRow {
    pub symbol: Series,
    pub quantity: i64,
    pub price: Option<Decimal>,
}

/// The positions in a table, and what was skipped.
#[apply(output!)]
pub struct Portfolio {
    pub positions: Vec<PortfolioRow>,
    pub reading: Reading,
}

#[derive(Clone, Copy)]
struct Columns {
    symbol: usize,
    side: Option<usize>,
    /// Signed, or the long contracts where the short ones have their own column.
    quantity: usize,
    short: Option<usize>,
    price: Option<usize>,
    width: usize,
}

fn side_of(cell: &str) -> Option<Side> {
    let heading = Heading::of(cell);
    (heading.has(LONG) != heading.has(SHORT)).then(|| if heading.has(LONG) { Side::Long } else { Side::Short })
}

impl Columns {
    fn from_header(row: &Row) -> Option<Self> {
        let headings = row.headings();
        let find = |test: &dyn Fn(usize) -> bool| (0..headings.len()).find(|&at| test(at));
        let loose_symbol = || find(&|at| headings[at].has(LOOSE_SYMBOL) && !headings[at].has(QUANTITY));
        let symbol = column_named(&headings, SYMBOL).or_else(loose_symbol)?;

        let holds = |at: usize, names| at != symbol && headings[at].has(names) && !headings[at].has(NOT_THE_HOLDING);
        let held = |names| find(&|at| holds(at, names));
        let of_side =
            |names, other| find(&|at| holds(at, names) && !headings[at].has(other) && !headings[at].has(PRICE));
        let (quantity, short) = match of_side(LONG, SHORT).zip(of_side(SHORT, LONG)) {
            Some((long, short)) => (long, Some(short)),
            None => (held(QUANTITY).or_else(|| held(LOOSE_QUANTITY))?, None),
        };
        let side = find(&|at| at != quantity && holds(at, SIDE)).filter(|_| short.is_none());
        let mark = |names| {
            find(&|at| headings[at].has(names) && !headings[at].has(NOT_A_MARK) && !headings[at].has(PAST_PRICE))
        };
        Some(Self {
            symbol,
            side,
            quantity,
            short,
            price: [MARKET_PRICE, PRICE, "MARKET"].into_iter().find_map(mark),
            width: headings.len(),
        })
    }

    fn usual(row: &Row) -> Self {
        let symbol = row.cells.iter().position(|cell| !cell.is_empty()).unwrap_or_default();
        let side = side_of(row.cell(symbol + 1)).map(|_| symbol + 1);
        let quantity = side.unwrap_or(symbol) + 1;
        Self { symbol, side, quantity, short: None, price: Some(quantity + 1), width: quantity + 2 }
    }

    fn quantity(self, row: &Row) -> Result<i64> {
        if self.short.is_some() {
            let contracts = |column| row.value::<Tally>(column, "quantity").map(or_zero);
            return Ok(*Quantity::new(contracts(Some(self.quantity))? - contracts(self.short)?).within("quantity")?);
        }
        let quantity = *required(row.value::<Quantity>(Some(self.quantity), "quantity")?, "quantity")?;
        // "Sell" under some other heading may be the side, or the button that closes a long.
        let says_short = |cell: &str| SHORT.split('|').any(|word| word.eq_ignore_ascii_case(cell));
        match self.side.map(|column| side_of(row.cell(column))) {
            None if quantity > 0 && row.filled().any(says_short) => Err(Cause::ColumnsUnclear.with(USUAL_COLUMNS)),
            None => Ok(quantity),
            Some(Some(Side::Short)) => Ok(-quantity.abs()),
            Some(Some(Side::Long)) => Ok(*Count::new(quantity).within("quantity")?),
            Some(None) => Err(Cause::UnknownChoice.with("Long, Short").within("side")),
        }
    }

    fn position(self, row: &Row) -> Result<PortfolioRow> {
        let symbol: Series = required(row.value(Some(self.symbol), "symbol")?, "symbol")?;
        symbol.as_future()?;
        row.check_width(self.width)?;
        let price = given(row.value::<Price>(self.price, "price")?).filter(|price| !price.is_zero());
        Ok(PortfolioRow { symbol, quantity: self.quantity(row)?, price })
    }
}

/// Reads futures positions from a pasted table, and lists each row that it skipped.
///
/// Fails when the text is over 5 MB or 10,000 positions, or holds none.
pub fn read_portfolio(request: &TextRequest) -> Result<Portfolio> {
    let (rows, mut reading) = read_table(&request.text)?;
    let (mut header, mut positions) = (None, Vec::new());
    for mut row in rows {
        row.split_lone_cell(&|word| word.parse::<Series>().is_ok() || Heading::of(word).has(SYMBOL));
        if let Some(columns) = Columns::from_header(&row) {
            reading.use_columns(
                &row,
                &[Some(columns.symbol), columns.side, Some(columns.quantity), columns.short, columns.price],
            );
            header = Some(columns);
            continue;
        }
        match header.unwrap_or_else(|| Columns::usual(&row)).position(&row) {
            Ok(position) => positions.push(position),
            Err(reason) if reason.field() == "symbol" && !row.has_number() => reading.skip(&row, Cause::NotData.into()),
            Err(reason) => reading.skip(&row, reason),
        }
        if positions.len() > MOST_POSITIONS {
            return Err(Cause::TooMany.with(MOST_POSITIONS).within("text"));
        }
    }
    if header.is_none() {
        reading.notes.note_with(NoteCode::NoHeader, &USUAL_COLUMNS);
    }
    if positions.is_empty() { Err(reading.failure()) } else { Ok(Portfolio { positions, reading }) }
}
