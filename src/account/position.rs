//! A futures position, as a margin request gives it.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{Multiplier, PositivePrice, Quantity};
use crate::market::Series;

/// Contracts held in one future.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FuturesPosition {
    /// The series.
    pub symbol: Series,
    /// Negative when short.
    pub quantity: Quantity,
    /// The price at which `equity` was marked, for the prices at which calls come.
    pub price: Option<PositivePrice>,
    /// The price now. The equity moves with its change from `price`.
    pub market_price: Option<PositivePrice>,
    /// Baht for each point of price.
    pub multiplier: Option<Multiplier>,
}
