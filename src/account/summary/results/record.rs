//! An account's record: its closed trades in all, and by month, underlying, side and day.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::closed::{ClosedTrade, closed_trades};
use super::figures::ResultFigures;
use crate::account::summary::history::TradeHistory;
use crate::account::summary::request::{AccountSummaryRequest, Transfer};
use crate::basics::{
    Date, Decimal, Month, Note, NoteCode, Notes, Result, Side, normalized, or_zero, satang,
};
use crate::market::Underlying;

/// With fewer closed trades than this, a rate is mostly luck.
const ENOUGH_TRADES: usize = 30;

/// The trades that closed in one calendar month.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MonthFigures {
    /// `None` for those without a date.
    pub month: Option<Month>,
    /// What they come to.
    #[serde(flatten)]
    pub figures: ResultFigures,
}

/// The closed trades in one underlying's futures and options.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct UnderlyingFigures {
    /// What the contracts are on.
    pub underlying: Underlying,
    /// What they come to.
    #[serde(flatten)]
    pub figures: ResultFigures,
}

/// The closed trades that were long, or those that were short.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SideFigures {
    /// Which they are.
    pub side: Side,
    /// What they come to.
    #[serde(flatten)]
    pub figures: ResultFigures,
}

/// A day on which a trade closed or money moved. The running sums start with whatever has no date.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DayFigures {
    /// The day.
    pub date: Date,
    /// The trades that closed on it.
    pub count: usize,
    /// What they made after fees, in baht.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// The same, for every trade that had closed by then.
    #[serde(serialize_with = "normalized")]
    pub running_net: Decimal,
    /// Deposits less withdrawals by then, without adjustments.
    #[serde(serialize_with = "normalized")]
    pub deposits: Decimal,
}

/// How an account's closed trades have done. Deposits and adjustments are no part of a result.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TradingResults {
    /// In the order that they closed.
    pub trades: Vec<ClosedTrade>,
    /// What they all come to. In JSON its fields stand beside `trades`.
    #[serde(flatten)]
    pub total: ResultFigures,
    /// The month of the request's date.
    pub this_month: MonthFigures,
    /// The month before it.
    pub last_month: MonthFigures,
    /// In order of month.
    pub by_month: Vec<MonthFigures>,
    /// In order of code.
    pub by_underlying: Vec<UnderlyingFigures>,
    /// Long before short.
    pub by_side: Vec<SideFigures>,
    /// In order of date.
    pub by_day: Vec<DayFigures>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// The figures of the trades that share each key, in order of key.
fn figures_by<K: Ord>(
    trades: &[ClosedTrade],
    key: impl Fn(&ClosedTrade) -> K,
) -> impl Iterator<Item = (K, ResultFigures)> {
    let mut groups: BTreeMap<K, Vec<&ClosedTrade>> = BTreeMap::new();
    for trade in trades {
        groups.entry(key(trade)).or_default().push(trade);
    }
    groups
        .into_iter()
        .map(|(key, trades)| (key, ResultFigures::of(&trades)))
}

#[derive(Default)]
struct Day {
    count: usize,
    net: Decimal,
    paid_in: Decimal,
}

fn by_day(
    trades: &[ClosedTrade],
    first_deposit: Decimal,
    transfers: &[&Transfer],
) -> Vec<DayFigures> {
    let mut days: BTreeMap<Option<Date>, Day> = BTreeMap::new();
    for trade in trades {
        let day = days.entry(trade.closed).or_default();
        day.count += 1;
        day.net += trade.net;
    }
    for transfer in transfers.iter().filter(|one| !one.is_adjustment) {
        days.entry(transfer.date).or_default().paid_in += *transfer.amount;
    }
    let (mut running_net, mut deposits) = (Decimal::ZERO, first_deposit);
    let figures = |(date, day): (Option<Date>, Day)| {
        running_net += day.net;
        deposits += day.paid_in;
        Some(DayFigures {
            date: date?,
            count: day.count,
            net: day.net,
            running_net,
            deposits: satang(deposits),
        })
    };
    days.into_iter().filter_map(figures).collect()
}

/// Gives an account's closed trades, and their wins, losses, drawdown and fees. It needs no prices and no margin rates.
///
/// Fails when a contract's size is unknown, and when a position is past its last day and has no final price.
///
/// ```
/// use tfex_calc::{AccountSummaryRequest, json, trading_results};
///
/// let request = AccountSummaryRequest::try_from(json!({
///     "date": "2026-12-21",
///     "fills": [
///         {"symbol": "S50H27", "quantity": 2, "price": 980, "fee": 100},
///         {"symbol": "S50H27", "quantity": -2, "price": 985, "fee": 100},
///     ],
/// }))?;
/// let results = trading_results(&request)?;
/// assert_eq!((results.total.wins, results.total.net), (1, 1_800.into()));
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn trading_results(request: &AccountSummaryRequest) -> Result<TradingResults> {
    let mut notes = Vec::new();
    let history = TradeHistory::of(request, &mut notes)?;
    let transfers = request.transfers_so_far(&mut notes);
    let trades = closed_trades(&history);
    if (1..ENOUGH_TRADES).contains(&trades.len()) {
        notes.note_with(NoteCode::FewTrades, trades.len());
    }
    let is_partly_closed = history
        .by_series()
        .iter()
        .map(|one| one.realised_profit)
        .sum::<Decimal>()
        != trades.iter().map(|one| one.profit).sum();
    notes.note_if(is_partly_closed, NoteCode::PartlyClosed);

    let by_month: Vec<MonthFigures> = figures_by(&trades, |trade| trade.closed.map(Date::month))
        .map(|(month, figures)| MonthFigures { month, figures })
        .collect();
    let in_month = |month: Month| {
        let found = by_month
            .iter()
            .find(|one| one.month == Some(month))
            .cloned();
        found.unwrap_or(MonthFigures {
            month: Some(month),
            figures: ResultFigures::of(&[]),
        })
    };
    let month = request.date.month();
    Ok(TradingResults {
        total: ResultFigures::of(&trades.iter().collect::<Vec<_>>()),
        this_month: in_month(month),
        last_month: in_month(month.previous()),
        by_month,
        by_underlying: figures_by(&trades, |trade| trade.symbol.underlying.clone())
            .map(|(underlying, figures)| UnderlyingFigures {
                underlying,
                figures,
            })
            .collect(),
        by_side: figures_by(&trades, |trade| trade.side)
            .map(|(side, figures)| SideFigures { side, figures })
            .collect(),
        by_day: by_day(&trades, or_zero(request.deposit), &transfers),
        trades,
        notes,
    })
}
