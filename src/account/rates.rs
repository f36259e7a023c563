//! A margin rate of the reader's own, and the rate that was applied.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{Decimal, List, PositivePrice, Price, Result, Within, satang, value_of};
use crate::market::margin_sheet;
use crate::market::{Levels, MarginRates, Scope, Underlying};

/// Today's rate for one underlying, in baht a contract. A level that is left out keeps its proportion on the sheet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct RateOverride {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The margin needed to open.
    pub initial: PositivePrice,
    /// Equity under this brings a margin call.
    pub maintenance: Option<Price>,
    /// Equity under this lets the broker close positions.
    pub force_close: Option<Price>,
    /// The initial margin of a calendar spread's pair.
    pub spread_initial: Option<Price>,
}

/// Up to 200 rates that overrule the sheet.
pub type RateOverrides = List<RateOverride, 0, 200>;

/// The rates that some series pay.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AppliedRate {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The series of the sheet's row: empty for all.
    pub series: Option<Scope>,
    /// The date of the sheet. `None` for an overruled rate, or a sheet without one.
    pub effective: Option<String>,
    /// Whether it came from the request's overrides.
    pub overruled: bool,
    /// The levels for one contract and for one spread.
    pub rates: MarginRates,
}

impl RateOverride {
    /// `usual` is the sheet's rate. With none, the newest multiples give the proportions, and there is no spread rate.
    pub(crate) fn rates(&self, usual: Option<MarginRates>) -> Result<MarginRates> {
        let usual = usual.filter(|usual| !usual.outright.initial.is_zero());
        let pattern =
            usual.map_or_else(|| margin_sheet::multiples_of(None), |usual| usual.outright);
        let scaled = |level: Decimal| satang(level * *self.initial / pattern.initial);
        let maintenance = value_of(self.maintenance).unwrap_or(scaled(pattern.maintenance));
        let force_close = value_of(self.force_close).or(pattern
            .force_close
            .map(|level| scaled(level).min(maintenance)));
        let blamed = if maintenance > *self.initial {
            "maintenance"
        } else {
            "forceClose"
        };
        let outright = Levels::checked(*self.initial, maintenance, force_close).within(blamed)?;
        let usual_spread = usual
            .and_then(|usual| usual.spread)
            .map(|spread| scaled(spread.initial).min(*self.initial * Decimal::TWO));
        let spread = value_of(self.spread_initial).or(usual_spread);
        Ok(MarginRates {
            outright,
            spread: spread
                .map(|spread| outright.map(|level| satang(level * spread / *self.initial))),
        })
    }
}
