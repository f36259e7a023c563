//! What a group's worst and best days would do to an account.

use serde::{Deserialize, Serialize};

use super::groups::GroupExposure;
use super::risk::RiskPoint;
use crate::account::MarginStatus;
use crate::basics::{Date, Decimal, Result, normalized, round};
use crate::market::PastDay;

/// What one of a group's worst or best days would do, if it came today with no change of volatility.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExtremeDay {
    /// When it happened.
    pub date: Date,
    /// The group's change, as a fraction.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// The price that it would bring: the index's with options, or else the nearest SET50 future's, or the first future's.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// What the group's contracts would make together, in baht.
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

/// Each price of the group moves by the day's share. `now` is the account, whatever its price.
///
/// There are none when the group has no history, or holds options that cannot be valued.
pub(super) fn extreme_days(exposure: &GroupExposure, now: &RiskPoint) -> Result<Vec<ExtremeDay>> {
    let Some(price) = exposure
        .price()
        .filter(|_| !exposure.has_unvalued_options())
    else {
        return Ok(Vec::new());
    };
    let outcome = |day: &PastDay| {
        let change = *day.change;
        let point = exposure.moved(now, change)?;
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
    exposure.group.extreme_days().map(outcome).collect()
}
