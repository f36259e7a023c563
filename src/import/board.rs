//! Reads an option board: calls left and puts right of the strike, or one series a row.

use crate::basics::table::{Heading, PAST_PRICE, Row, column_named, is_blank, read_table};
use crate::basics::*;
use crate::market::Series;

const STRIKE: &str = "STRIKE|STRIKES|STRIKEPRICE|EXERCISE|ใช้สิทธิ";
const SYMBOL: &str = "SERIES|SYMBOL|CONTRACT|ซีรีส์|ชื่อย่อ|สัญลักษณ์";
const KIND: &str = "TYPE|KIND|ประเภท";
const CALL: &str = "CALL|CALLS|C|คอล";
const PUT: &str = "PUT|PUTS|P|พุท|พุต";
const LAST: &str = "LAST|ล่าสุด";
const BID: &str = "BID|เสนอซื้อ";
const ASK: &str = "ASK|OFFER|เสนอขาย";
const OTHER_PRICE: &str = "PRICE|PREMIUM|CLOSE|SETTLE|SETTLEMENT|ราคา|พรีเมียม";
const NOT_A_PRICE: &str = "VOL|VOLUME|SIZE|QTY|IV|CHG|CHANGE|DATE|DAY|TIME|ปริมาณ|จำนวน|เปลี่ยน|วัน|เวลา";
const MOST_QUOTES: usize = 2000;

#[derive(Clone, PartialEq)]
pub(super) struct RawQuote {
    pub(super) series: Option<Series>,
    pub(super) kind: OptionKind,
    pub(super) strike: Decimal,
    pub(super) last: Option<Decimal>,
    pub(super) bid: Option<Decimal>,
    pub(super) ask: Option<Decimal>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Prices {
    last: Option<usize>,
    bid: Option<usize>,
    ask: Option<usize>,
}

impl Prices {
    fn among(headings: &[Heading], is_mine: &dyn Fn(usize) -> bool) -> Self {
        let is_price = |column: usize| {
            is_mine(column) && ![NOT_A_PRICE, PAST_PRICE, STRIKE].iter().any(|names| headings[column].has(names))
        };
        let find =
            |test: &dyn Fn(&Heading) -> bool| (0..headings.len()).find(|&at| is_price(at) && test(&headings[at]));
        let is_other_price = |heading: &Heading| heading.has(OTHER_PRICE) && !heading.has(BID) && !heading.has(ASK);
        let is_bare_side = |heading: &Heading| heading.words().count() == 1 && (heading.has(CALL) || heading.has(PUT));
        Self {
            last: find(&|heading| heading.has(LAST)).or_else(|| find(&is_other_price)).or_else(|| find(&is_bare_side)),
            bid: find(&|heading| heading.has(BID)),
            ask: find(&|heading| heading.has(ASK)),
        }
    }

    fn only(last: usize) -> Self {
        Self { last: Some(last), ..Self::default() }
    }

    /// Boards print 0 as well as a dash where there is no quote.
    fn quote(
        self,
        row: &Row,
        series: Option<Series>,
        (kind, strike): (OptionKind, Decimal),
    ) -> Result<Option<RawQuote>> {
        let price = |column, name| {
            Ok::<_, CalcError>(given(row.value::<Price>(column, name)?).filter(|price| !price.is_zero()))
        };
        let (last, bid, ask) = (price(self.last, "last")?, price(self.bid, "bid")?, price(self.ask, "ask")?);
        Ok(last.or(bid).or(ask).map(|_| RawQuote { series, kind, strike, last, bid, ask }))
    }
}

#[derive(Clone, Copy)]
enum Layout {
    TwoSided { strike: usize, call: Prices, put: Prices },
    BySymbol { symbol: usize, prices: Prices },
    ByKind { kind: usize, strike: usize, prices: Prices },
}

fn has_puts_on_the_left(above: &[Heading]) -> bool {
    matches!((column_named(above, PUT), column_named(above, CALL)), (Some(put), Some(call)) if put < call)
}

impl Layout {
    /// `above` is the row before, which may hold "Calls", "Strike" and "Puts" over merged cells.
    fn from_header(headings: &[Heading], above: &[Heading]) -> Option<Self> {
        let strike = column_named(headings, STRIKE).or_else(|| column_named(above, STRIKE));
        let prices = Prices::among(headings, &|_| true);
        let two_sided = strike.map(|strike| {
            let is_call = |at: usize| match (headings[at].has(CALL), headings[at].has(PUT)) {
                (call, put) if call != put => call,
                _ => (at < strike) != has_puts_on_the_left(above),
            };
            (strike, Prices::among(headings, &is_call), Prices::among(headings, &|at| !is_call(at)))
        });
        let none = Prices::default();
        match (two_sided, column_named(headings, SYMBOL), column_named(headings, KIND)) {
            _ if prices == none => None,
            (Some((strike, call, put)), ..) if call != none && put != none => {
                Some(Self::TwoSided { strike, call, put })
            }
            (_, Some(symbol), _) => Some(Self::BySymbol { symbol, prices }),
            (Some((strike, ..)), _, Some(kind)) => Some(Self::ByKind { kind, strike, prices }),
            (Some((strike, call, put)), ..) => {
                // A table of one side alone has its strike wherever it likes.
                let is_named = |side| headings.iter().chain(above).any(|heading| heading.has(side));
                let (call, put) = match (is_named(CALL), is_named(PUT)) {
                    (true, false) => (prices, none),
                    (false, true) => (none, prices),
                    (true, true) => (call, put),
                    (false, false) => return None,
                };
                Some(Self::TwoSided { strike, call, put })
            }
            _ => None,
        }
    }

    /// Without a header, only the two narrowest layouts are beyond doubt.
    fn guess(row: &Row) -> Option<(Self, &'static str)> {
        match row.cells.iter().rposition(|cell| !cell.is_empty())? {
            1 if row.cell(0).parse::<Series>().is_ok() => {
                Some((Self::BySymbol { symbol: 0, prices: Prices::only(1) }, "Series, Last"))
            }
            1 | 2 if row.cells.len() > 2 && row.cell(1).parse::<PositivePrice>().is_ok() => {
                Some((Self::TwoSided { strike: 1, call: Prices::only(0), put: Prices::only(2) }, "Call, Strike, Put"))
            }
            _ => None,
        }
    }

    fn columns(self) -> Vec<Option<usize>> {
        let (keys, sides) = match self {
            Self::TwoSided { strike, call, put } => ([strike; 2], [call, put]),
            Self::BySymbol { symbol, prices } => ([symbol; 2], [prices; 2]),
            Self::ByKind { kind, strike, prices } => ([kind, strike], [prices; 2]),
        };
        sides.iter().flat_map(|side| [side.last, side.bid, side.ask]).chain(keys.map(Some)).collect()
    }

    fn quotes(self, row: &Row) -> Result<Vec<RawQuote>> {
        let strike_in =
            |column| Ok::<_, CalcError>(*required(row.value::<PositivePrice>(Some(column), "strike")?, "strike")?);
        let quotes = match self {
            Self::TwoSided { strike, call, put } => {
                let strike = strike_in(strike)?;
                let quote = |prices: Prices, kind| {
                    let mut named = row.filled().filter_map(|cell| cell.parse::<Series>().ok());
                    prices.quote(row, named.find(|series| series.option == Some((kind, strike))), (kind, strike))
                };
                [quote(call, OptionKind::Call)?, quote(put, OptionKind::Put)?]
            }
            Self::BySymbol { symbol, prices } => {
                let series: Series = required(row.value(Some(symbol), "symbol")?, "symbol")?;
                let option = series.as_option()?;
                [prices.quote(row, Some(series), option)?, None]
            }
            Self::ByKind { kind, strike, prices } => {
                let kind = match Heading::of(row.cell(kind)) {
                    named if named.has(CALL) => OptionKind::Call,
                    named if named.has(PUT) => OptionKind::Put,
                    _ => return Err(Cause::UnknownChoice.with("call, put").within("kind")),
                };
                [prices.quote(row, None, (kind, strike_in(strike)?))?, None]
            }
        };
        let quotes: Vec<RawQuote> = quotes.into_iter().flatten().collect();
        if quotes.is_empty() { Err(Cause::NoQuote.into()) } else { Ok(quotes) }
    }
}

/// A strike that comes again with other prices is another month's, and must not be valued as this one's.
fn without_repeats(mut quotes: Vec<RawQuote>, seen: &mut Vec<RawQuote>) -> Result<Vec<RawQuote>> {
    quotes.retain(|quote| !seen.contains(quote));
    let is_same = |a: &RawQuote, b: &RawQuote| (a.kind, a.strike, &a.series) == (b.kind, b.strike, &b.series);
    if quotes.iter().any(|quote| seen.iter().any(|earlier| is_same(earlier, quote))) {
        return Err(Cause::Duplicate.into());
    }
    seen.extend_from_slice(&quotes);
    Ok(quotes)
}

/// Reads each row's quotes, and keeps those that `accept` turns into a result.
pub(super) fn read_board<T>(text: &str, accept: &mut dyn FnMut(RawQuote) -> Result<T>) -> Result<(Vec<T>, Reading)> {
    let (mut rows, mut reading) = read_table(text)?;
    for row in &mut rows {
        row.split_lone_cell(&|word| is_blank(word) || word.parse::<Price>().is_ok() || word.parse::<Series>().is_ok());
    }
    let (mut layout, mut above, mut quotes, mut seen) = (None, Vec::new(), Vec::new(), Vec::new());
    let names_columns = |row: &Row| row.headings().iter().any(|heading| heading.has(STRIKE) || heading.has(SYMBOL));
    let has_header = rows.iter().any(|row| row.filled().count() > 1 && names_columns(row));
    for row in &rows {
        let headings = row.headings();
        if let Some(found) = Layout::from_header(&headings, &above) {
            reading.use_columns(row, &found.columns());
            layout = Some((found, row.cells.len().max(above.len())));
        } else if !headings.is_empty() && !row.filled().any(|cell| cell.parse::<Series>().is_ok()) {
            reading.skip(row, Cause::NotData.into());
        } else {
            // A title such as "SET50, 980.92" over a real header must not be taken for a quote.
            let current = layout.or_else(|| {
                let (guessed, names) = Layout::guess(row).filter(|_| !has_header)?;
                reading.notes.note_with(NoteCode::NoHeader, &names);
                Some((guessed, row.cells.len()))
            });
            let read = current.ok_or_else(|| Cause::ColumnsUnclear.with("Call last, Strike, Put last"));
            let read = read.and_then(|(layout, width)| row.check_width(width).and_then(|()| layout.quotes(row)));
            let read = read.and_then(|raw| without_repeats(raw, &mut seen));
            match read.and_then(|raw| raw.into_iter().map(&mut *accept).collect::<Result<Vec<T>>>()) {
                Ok(accepted) => quotes.extend(accepted),
                Err(reason) => reading.skip(row, reason),
            }
        }
        if seen.len() > MOST_QUOTES {
            return Err(Cause::TooMany.with(MOST_QUOTES).within("text"));
        }
        above = headings;
    }
    if quotes.is_empty() { Err(reading.failure()) } else { Ok((quotes, reading)) }
}
