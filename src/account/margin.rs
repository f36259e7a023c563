//! The margin of a portfolio of futures.

use super::*;
use crate::basics::text::member_path;
use crate::basics::*;
use crate::market::*;

pub(super) const MOST_POSITIONS: usize = 10_000;

/// Contracts held in one future.
#[apply(request!)]
pub struct FuturesPosition {
    pub symbol: Series,
    /// Negative when short.
    pub quantity: Quantity,
    /// The price at which the equity was last marked, for the prices at which calls come.
    pub price: Option<PositivePrice>,
    pub multiplier: Option<Multiplier>,
}

/// A portfolio of futures.
#[apply(request!)]
pub struct MarginRequest {
    pub positions: List<FuturesPosition, 1, MOST_POSITIONS>,
    /// "newest" unless given: the newest shipped figure for each contract.
    pub sheet: Sheet,
    /// `individual` unless given.
    pub client: Option<Client>,
    pub overrides: RateOverrides,
    pub equity: Option<Money>,
    /// Today, for rates that rise in a series' last days.
    pub date: Option<Date>,
    pub holidays: Holidays,
}

/// What a portfolio must have on deposit.
#[apply(output!)]
pub struct Margin {
    pub initial: Decimal,
    pub maintenance: Decimal,
    /// Null when a rate that is used has no such level.
    pub force_close: Option<Decimal>,
    pub lines: Vec<MarginLine>,
    pub credits: Vec<CreditLine>,
    /// Null without `equity`, like the next two.
    pub status: Option<MarginStatus>,
    pub top_up: Option<Decimal>,
    /// Equity less the initial margin.
    pub excess: Option<Decimal>,
    /// Empty without `equity`.
    pub room: Vec<SeriesRoom>,
    pub notes: Vec<Note>,
}

/// The rate of some series, and their long and short contracts.
type Group = (AppliedRate, i64, i64);

impl MarginRequest {
    /// Nets each series, and gathers the series that share a rate. Both lists come in order of underlying.
    fn net(&self, notes: &mut Vec<Note>) -> Result<(Vec<NetSeries<'_>>, Vec<Group>)> {
        let (sheet, overrides, calendar) = (&self.sheet, &self.overrides, Calendar(&self.holidays));
        let (book, positions) =
            (RateBook { sheet, overrides, client: self.client, date: self.date, calendar }, &self.positions);
        let order = sorted_order(positions.len(), &|a, b| positions[a].symbol.cmp(&positions[b].symbol));
        let (mut held, mut groups) = (Vec::new(), Vec::<Group>::new());
        // Kept apart, since adding a note searches the list, and each of 10,000 series may have one.
        let mut series_notes = Vec::new();
        for indexes in order.chunk_by(|&a, &b| positions[a].symbol == positions[b].symbol) {
            let (series, same) = (&positions[indexes[0]].symbol, || indexes.iter().map(|&at| &positions[at]));
            let field = member_path("positions", indexes[0], "symbol");
            let rate = book.rate_for(series, &|| field.clone(), notes)?;
            sheet.note_series(series, &field, self.date, calendar, &mut series_notes);
            let quantity: i64 = same().map(|position| *position.quantity).sum();
            if quantity == 0 {
                continue;
            }
            let size = book.size_of(series, same().find_map(|position| position.multiplier)).ok();
            let price = given(same().find_map(|position| position.price));
            held.push(NetSeries { series, quantity, price, size, initial_each: rate.rates.outright.initial });
            let family = groups.iter_mut().rev().take_while(|(other, ..)| other.underlying == rate.underlying);
            match family.into_iter().find(|(other, ..)| *other == rate) {
                Some((_, long, short)) => (*long, *short) = (*long + quantity.max(0), *short - quantity.min(0)),
                None => groups.push((rate, quantity.max(0), -quantity.min(0))),
            }
        }
        notes.append(&mut series_notes);
        Ok((held, groups))
    }
}

/// Gives the initial, maintenance and force-close margin of up to 10,000 futures positions, line by line.
///
/// Fails on an option, and on a series that has no rate on the sheet or in `overrides`.
///
/// ```
/// use tfex_calc::{json, margin};
///
/// let portfolio = json!({"sheet": "2023-07-12", "positions": [{"symbol": "S50U23", "quantity": 1}]});
/// assert_eq!(margin(&portfolio.try_into()?)?.initial, 7595.into());
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn margin(request: &MarginRequest) -> Result<Margin> {
    let mut notes = Vec::new();
    let (held, groups) = request.net(&mut notes)?;
    let lines: Vec<MarginLine> =
        groups.into_iter().map(|(rate, long, short)| MarginLine::new(rate, long, short)).collect();
    let mut credits = apply_credits(&lines, request.sheet.credits());
    let charged = lines.iter().fold(Levels::ZERO, |total, line| total + line.spread_margin + line.outright_margin);
    let total = credits.iter().fold(charged, |total, line| total + line.credit * Decimal::NEGATIVE_ONE).rounded();
    for line in &mut credits {
        line.credit = line.credit.rounded();
    }

    notes.note_if(!credits.is_empty(), NoteCode::CreditOrderAssumed);
    notes.note_if(total.force_close.is_none(), NoteCode::NoForceCloseLevel);
    let equity = given(request.equity);
    let (status, top_up) = equity.map(|equity| total.judge(equity, &mut notes)).unzip();
    Ok(Margin {
        initial: total.initial,
        maintenance: total.maintenance,
        force_close: total.force_close,
        lines,
        credits,
        status,
        top_up,
        excess: equity.map(|equity| satang(equity - total.initial)),
        room: equity.map_or(Vec::new(), |equity| room(&held, equity, total)),
        notes,
    })
}
