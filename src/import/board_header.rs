//! The header of an option board: calls on one side of the strike and puts on the other, or one series a row.

use std::collections::BTreeSet;

use super::columns::Columns;
use super::row::{PAST_PRICE, Row, column_named};
use crate::basics::{ColumnRole, Heading, PositivePrice};
use crate::market::Series;

const STRIKE: &str = "STRIKE|STRIKES|STRIKEPRICE|EXERCISE|ใช้สิทธิ";
const SYMBOL: &str = "SERIES|SYMBOL|CONTRACT|ซีรีส์|ชื่อย่อ|สัญลักษณ์";
const KIND: &str = "TYPE|KIND|ประเภท";
pub(super) const CALL: &str = "CALL|CALLS|C|คอล";
pub(super) const PUT: &str = "PUT|PUTS|P|พุท|พุต";
const LAST: &str = "LAST|ล่าสุด";
const BID: &str = "BID|เสนอซื้อ";
const ASK: &str = "ASK|OFFER|เสนอขาย";
const OTHER_PRICE: &str = "PRICE|PREMIUM|CLOSE|SETTLE|SETTLEMENT|ราคา|พรีเมียม";
const NOT_A_PRICE: &str =
    "VOL|VOLUME|SIZE|QTY|IV|CHG|CHANGE|DATE|DAY|TIME|ปริมาณ|จำนวน|เปลี่ยน|วัน|เวลา";
/// `OI (Contract)` is no symbol.
const COUNT: &str = "OI|VOL|VOLUME|INTEREST";

/// The last price, the bid and the offer.
pub(super) type PriceRoles = [ColumnRole; 3];
pub(super) const EITHER_PRICES: PriceRoles = [ColumnRole::Last, ColumnRole::Bid, ColumnRole::Ask];
pub(super) const CALL_PRICES: PriceRoles = [
    ColumnRole::CallLast,
    ColumnRole::CallBid,
    ColumnRole::CallAsk,
];
pub(super) const PUT_PRICES: PriceRoles =
    [ColumnRole::PutLast, ColumnRole::PutBid, ColumnRole::PutAsk];

type Prices = [Option<usize>; 3];
const NO_PRICES: Prices = [None; 3];

fn prices_among(headings: &[Heading], is_mine: impl Fn(usize) -> bool) -> Prices {
    let is_price = |at: &usize| {
        is_mine(*at)
            && ![NOT_A_PRICE, PAST_PRICE, STRIKE]
                .iter()
                .any(|names| headings[*at].has(names))
    };
    let prices: Vec<usize> = (0..headings.len())
        .filter(|&at| !headings[at].is_empty())
        .filter(is_price)
        .collect();
    let find = |test: fn(&Heading) -> bool| prices.iter().copied().find(|&at| test(&headings[at]));
    let last = find(|heading| heading.has(LAST))
        .or_else(|| {
            find(|heading| heading.has(OTHER_PRICE) && !heading.has(BID) && !heading.has(ASK))
        })
        .or_else(|| find(|heading| heading.is(CALL) || heading.is(PUT)));
    [
        last,
        find(|heading| heading.has(BID)),
        find(|heading| heading.has(ASK)),
    ]
}

fn is_symbol(heading: &Heading) -> bool {
    heading.has(SYMBOL) && !heading.has(COUNT)
}

pub(super) fn names_columns(row: &Row) -> bool {
    row.lone_cell().is_none()
        && row
            .headings()
            .iter()
            .any(|heading| heading.has(STRIKE) || is_symbol(heading))
}

/// Where the strike is when the same names stand on both sides of it. The exchange's page names it only in the row
/// above, so a copy has an empty cell for it, or none. A missing cell is put in.
pub(super) fn middle_of_mirror(header: &mut Row) -> Option<usize> {
    let named: Vec<(usize, Heading)> = header
        .headings()
        .into_iter()
        .enumerate()
        .filter(|(_, heading)| !heading.is_empty())
        .collect();
    let (left, right) = named.split_at(named.len() / 2);
    let names = |side: &[(usize, Heading)]| {
        side.iter()
            .map(|(_, heading)| heading.clone())
            .collect::<BTreeSet<_>>()
    };
    let middle = left
        .last()
        .filter(|_| left.len() == right.len() && names(left) == names(right))?
        .0
        + 1;
    if right[0].0 == middle {
        header.cells.insert(middle, String::new());
        header.width += 1;
    }
    Some(middle)
}

fn two_sided(width: usize, strike: usize, call: Prices, put: Prices) -> Columns {
    let prices = CALL_PRICES
        .into_iter()
        .zip(call)
        .chain(PUT_PRICES.into_iter().zip(put));
    Columns::new(width, prices.chain([(ColumnRole::Strike, Some(strike))]))
}

/// `above` is the row before, which may hold "Calls", "Strike" and "Puts" over merged cells.
pub(super) fn read_header(row: &Row, above: &[Heading]) -> Option<(Columns, Row)> {
    let mut header = row.clone();
    let own_strike = column_named(&row.headings(), STRIKE);
    let strike_above = column_named(above, STRIKE);
    let strike = own_strike
        .or_else(|| middle_of_mirror(&mut header))
        .or(strike_above);
    let headings = header.headings();
    let width = header.width.max(above.len());
    let prices = prices_among(&headings, |_| true);
    if prices == NO_PRICES {
        return None;
    }
    let puts_are_left = column_named(above, PUT)
        .zip(column_named(above, CALL))
        .is_some_and(|(put, call)| put < call);
    let sides = strike.map(|strike| {
        let is_call = |at: usize| match (headings[at].has(CALL), headings[at].has(PUT)) {
            (call, put) if call != put => call,
            _ => (at < strike) != puts_are_left,
        };
        (
            strike,
            prices_among(&headings, is_call),
            prices_among(&headings, |at| !is_call(at)),
        )
    });
    let one_a_row = |keys: [(ColumnRole, Option<usize>); 2]| {
        Columns::new(width, EITHER_PRICES.into_iter().zip(prices).chain(keys))
    };
    let columns = match (
        sides,
        headings.iter().position(is_symbol),
        column_named(&headings, KIND),
    ) {
        (Some((strike, call, put)), ..) if call != NO_PRICES && put != NO_PRICES => {
            two_sided(width, strike, call, put)
        }
        (_, Some(symbol), _) => one_a_row([
            (ColumnRole::Symbol, Some(symbol)),
            (ColumnRole::Strike, None),
        ]),
        (Some((strike, ..)), _, Some(kind)) => one_a_row([
            (ColumnRole::Kind, Some(kind)),
            (ColumnRole::Strike, Some(strike)),
        ]),
        (Some((strike, call, put)), ..) => {
            // A table of one side alone has its strike wherever it likes.
            let is_named = |side| {
                headings
                    .iter()
                    .chain(above)
                    .any(|heading| heading.has(side))
            };
            match (is_named(CALL), is_named(PUT)) {
                (true, false) => two_sided(width, strike, prices, NO_PRICES),
                (false, true) => two_sided(width, strike, NO_PRICES, prices),
                (true, true) => two_sided(width, strike, call, put),
                (false, false) => return None,
            }
        }
        (None, ..) => return None,
    };
    Some((columns, header))
}

/// The cells of a row on the exchange's page, from the call's symbol to the put's.
const EXCHANGE_WIDTH: usize = 23;

/// Without a header, only the two narrowest layouts and the exchange's own are beyond doubt.
pub(super) fn guess_columns(row: &Row) -> Option<(Columns, &'static str)> {
    let is_series = |column| row.cell(column).parse::<Series>().is_ok();
    match row.cells.len() {
        2 if is_series(0) => {
            let columns = Columns::new(
                row.width,
                [(ColumnRole::Symbol, Some(0)), (ColumnRole::Last, Some(1))],
            );
            Some((columns, "Series, Last"))
        }
        2 | 3 if row.width > 2 && row.cell(1).parse::<PositivePrice>().is_ok() => Some((
            two_sided(row.width, 1, [Some(0), None, None], [Some(2), None, None]),
            "Call, Strike, Put",
        )),
        EXCHANGE_WIDTH if is_series(0) && is_series(EXCHANGE_WIDTH - 1) => {
            let columns = two_sided(row.width, 11, [10, 8, 9].map(Some), [12, 13, 14].map(Some));
            Some((columns, "… Bid, Offer, Last, Strike, Last, Bid, Offer …"))
        }
        _ => None,
    }
}
