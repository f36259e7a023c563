//! The figures of some closed trades.

use serde::{Deserialize, Serialize};

use super::closed::ClosedTrade;
use crate::basics::{Decimal, limit_decimals, normalized, satang};

/// What some closed trades come to. A win or a loss is after fees, and losses are positive. Sums are in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ResultFigures {
    /// How many there are. One that made exactly nothing is neither a win nor a loss.
    pub count: usize,
    /// Those that made money.
    pub wins: usize,
    /// Those that lost money.
    pub losses: usize,
    /// `wins` ÷ `count`.
    #[serde(serialize_with = "normalized")]
    pub win_rate: Option<Decimal>,
    /// Before fees.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// With VAT.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// The profit less the fees.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// The sum of the wins.
    #[serde(serialize_with = "normalized")]
    pub won: Decimal,
    /// The sum of the losses.
    #[serde(serialize_with = "normalized")]
    pub lost: Decimal,
    /// `None` without a win.
    #[serde(serialize_with = "normalized")]
    pub average_win: Option<Decimal>,
    /// `None` without a loss.
    #[serde(serialize_with = "normalized")]
    pub average_loss: Option<Decimal>,
    /// `won` ÷ `lost`. `None` without a loss.
    #[serde(serialize_with = "normalized")]
    pub profit_factor: Option<Decimal>,
    /// 0 without a loss.
    #[serde(serialize_with = "normalized")]
    pub largest_loss: Decimal,
    /// The greatest fall of their running total from its peak, which starts at zero.
    #[serde(serialize_with = "normalized")]
    pub max_drawdown: Decimal,
    /// `fees` ÷ `profit`. `None` unless there was a profit before fees.
    #[serde(serialize_with = "normalized")]
    pub fee_share: Option<Decimal>,
}

fn max_drawdown(trades: &[&ClosedTrade]) -> Decimal {
    let (mut total, mut peak, mut deepest) = (Decimal::ZERO, Decimal::ZERO, Decimal::ZERO);
    for trade in trades {
        total += trade.net;
        peak = peak.max(total);
        deepest = deepest.max(peak - total);
    }
    deepest
}

impl ResultFigures {
    /// The trades are in the order that they closed.
    pub(super) fn of(trades: &[&ClosedTrade]) -> Self {
        let nets = || trades.iter().map(|trade| trade.net);
        let wins: Vec<Decimal> = nets().filter(|net| *net > Decimal::ZERO).collect();
        let losses: Vec<Decimal> = nets()
            .filter(|net| *net < Decimal::ZERO)
            .map(|net| -net)
            .collect();
        let (won, lost): (Decimal, Decimal) = (wins.iter().sum(), losses.iter().sum());
        let profit: Decimal = trades.iter().map(|trade| trade.profit).sum();
        let fees: Decimal = trades.iter().map(|trade| trade.fees).sum();
        let ratio = |part: Decimal, whole: Decimal| part.checked_div(whole).map(limit_decimals);
        Self {
            count: trades.len(),
            wins: wins.len(),
            losses: losses.len(),
            win_rate: ratio(wins.len().into(), trades.len().into()),
            profit,
            fees,
            net: profit - fees,
            won,
            lost,
            average_win: won.checked_div(wins.len().into()).map(satang),
            average_loss: lost.checked_div(losses.len().into()).map(satang),
            profit_factor: ratio(won, lost),
            largest_loss: losses.into_iter().max().unwrap_or_default(),
            max_drawdown: max_drawdown(trades),
            fee_share: ratio(fees, profit.max(Decimal::ZERO)),
        }
    }
}
