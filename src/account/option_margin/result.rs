//! The margin of options, and the scenarios behind it.

use serde::{Deserialize, Serialize};

use crate::account::MarginStatus;
use crate::basics::{Decimal, Note, normalized};
use crate::market::Levels;

/// One scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarginScenario {
    /// The move, in scan ranges.
    pub ranges: f64,
    /// The underlying's price in this scenario.
    pub index: f64,
    /// What the result's `volatility` becomes. Each leg's changes in the same proportion.
    pub volatility: f64,
    /// The share of its loss that counts.
    pub weight: f64,
    /// Baht against the market prices, after the weight.
    pub loss: f64,
    /// What would really be lost, before the weight.
    pub full_loss: f64,
}

/// An estimate: each level is its multiple × `risk` + `buy_back_cost`, and never under zero or that of `futures_alone`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptionMargin {
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance: Decimal,
    /// Equity under this lets the broker close positions.
    #[serde(serialize_with = "normalized")]
    pub force_close: Option<Decimal>,
    /// What the risk is multiplied by for each level.
    pub multiples: Levels,
    /// `scenario_risk` + `spread_charge`.
    #[serde(serialize_with = "normalized")]
    pub risk: Decimal,
    /// The worst weighted loss in whole baht, and at least `least_risk`.
    #[serde(serialize_with = "normalized")]
    pub scenario_risk: Decimal,
    /// Pairs of a long and a short month, with options counted by delta.
    pub spread_pairs: f64,
    /// The clearing house's rate for one such pair.
    #[serde(serialize_with = "normalized")]
    pub spread_rate: Decimal,
    /// The pairs at that rate, in whole baht.
    #[serde(serialize_with = "normalized")]
    pub spread_charge: Decimal,
    /// The margin of the position's futures without its options. `None` when it has none.
    pub futures_alone: Option<Levels>,
    /// The least risk that the short contracts are charged.
    #[serde(serialize_with = "normalized")]
    pub least_risk: Decimal,
    /// Negative when the long options are worth more.
    #[serde(serialize_with = "normalized")]
    pub buy_back_cost: Decimal,
    /// The clearing house's margin for one future, which sets the scan range.
    #[serde(serialize_with = "normalized")]
    pub clearing_rate: Decimal,
    /// That of the future which the clearing rate is for.
    #[serde(serialize_with = "normalized")]
    pub rated_multiplier: Decimal,
    /// In index points.
    pub scan_range: f64,
    /// The request's, or that of the option whose value depends on it most.
    pub volatility: f64,
    /// What that becomes in the scenarios in which it rises.
    pub raised_volatility: f64,
    /// Where each leg's scenarios start. `None` for a future.
    #[serde(default)]
    pub leg_volatilities: Vec<Option<f64>>,
    /// Each move of price and volatility that was tried.
    pub scenarios: Vec<MarginScenario>,
    /// `None` without `equity`, like `top_up`.
    pub status: Option<MarginStatus>,
    /// The deposit that brings the equity back to the initial margin.
    #[serde(serialize_with = "normalized")]
    pub top_up: Option<Decimal>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl OptionMargin {
    pub(crate) fn levels(&self) -> Levels {
        Levels {
            initial: self.initial,
            maintenance: self.maintenance,
            force_close: self.force_close,
        }
    }
}
