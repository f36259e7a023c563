//! What the index's worst and best days would do to an account.

use serde::{Deserialize, Serialize};

use super::margins::Margins;
use super::positions::OpenPosition;
use super::risk::RiskPoint;
use crate::account::MarginStatus;
use crate::basics::{Date, Decimal, Result, normalized, round};
use crate::market::{INDEX_DAYS, IndexDay, SET50};

/// What one of the index's worst or best days would do, if it came today with no change of volatility.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExtremeDay {
    /// When it happened.
    pub date: Date,
    /// The index's change, as a fraction.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// The price that it would bring: the index's with options, or else the nearest SET50 future's, or the first future's.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// What the SET50, sector and stock contracts would make together, in baht.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// The account's equity afterwards.
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// How that would stand against the margin then.
    pub status: MarginStatus,
    /// The deposit that would be called for.
    #[serde(serialize_with = "normalized")]
    pub top_up: Decimal,
}

/// SET50, the sectors and the stocks all move by the day's share of their prices. `now` is the account, whatever its price.
///
/// There are none when the account holds nothing of these, or options that cannot be valued.
pub(super) fn extreme_days(
    positions: &[OpenPosition],
    margins: &Margins,
    spot: Option<Decimal>,
    now: &RiskPoint,
) -> Result<Vec<ExtremeDay>> {
    let (options, futures): (Vec<&OpenPosition>, Vec<_>) = positions
        .iter()
        .filter(|one| one.symbol.terms(None).is_equity())
        .partition(|one| one.symbol.option.is_some());
    let scenarios = margins.options.as_ref().map(|(scenarios, _)| scenarios);
    let price = if options.is_empty() {
        let on_set50 = futures
            .iter()
            .filter(|one| one.symbol.underlying.code() == SET50);
        let named = on_set50.min_by_key(|one| &one.symbol).or(futures.first());
        named.map(|one| one.price)
    } else {
        scenarios.and(spot)
    };
    let Some(price) = price else {
        return Ok(Vec::new());
    };
    let futures_value: Decimal = futures.iter().map(|one| one.units() * one.price).sum();
    let outcome = |day: &IndexDay| {
        let change = *day.change;
        let mut point = now.with_gain(futures_value * change);
        if let Some(scenarios) = scenarios {
            point = point.with_options_moved(
                scenarios,
                price * change,
                margins.apart_from_options(),
            )?;
        }
        let (status, top_up) = point.margin.judge(point.equity, &mut Vec::new());
        Ok(ExtremeDay {
            date: day.date,
            change,
            price: price + round(price * change, 2),
            profit: point.liquidation_value - now.liquidation_value,
            equity: point.equity,
            status,
            top_up,
        })
    };
    INDEX_DAYS.iter().map(outcome).collect()
}
