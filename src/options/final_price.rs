//! The final settlement price.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{
    Amount, Cause, Decimal, List, PositivePrice, Result, normalized, round, with_code,
};
use crate::market::Averaging;

/// How many of the highest, and of the lowest, the trimmed mean drops.
const TRIMMED: usize = 3;

/// The values of the last 15 minutes and the close.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FinalSettlementPriceRequest {
    /// How to average.
    pub method: Averaging,
    /// The values of the last day's closing period.
    pub prices: List<PositivePrice, 1, 10_000>,
    /// One for each price, for `volume-weighted`.
    #[serde(default)]
    #[builder(default)]
    pub volumes: List<Amount, 0, 10_000>,
}

/// Whether a value counted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ValueUse {
    /// In the mean.
    Used,
    /// Left out as one of the highest.
    DroppedHigh,
    /// Left out as one of the lowest.
    DroppedLow,
}

with_code!(ValueUse::Used, "used");

/// One value, in the order given.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SettlementValue {
    /// The value as given.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Its weight, for a volume-weighted mean.
    #[serde(serialize_with = "normalized")]
    pub volume: Option<Decimal>,
    /// Whether it counted.
    pub status: ValueUse,
}

/// The average, to 2 decimals.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FinalSettlementPrice {
    /// The final settlement price.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Of the values used, each times its volume where that counts.
    #[serde(serialize_with = "normalized")]
    pub sum: Decimal,
    /// How many values were used, or their total volume.
    #[serde(serialize_with = "normalized")]
    pub divisor: Decimal,
    /// In the request's order.
    pub values: Vec<SettlementValue>,
}

/// Averages the last values of the last trading day.
///
/// Fails when a trimmed mean has under 7 values, or a weighted one lacks a volume for each.
///
/// ```
/// use tfex_calc::{Averaging, FinalSettlementPriceRequest, final_settlement_price};
///
/// let request = FinalSettlementPriceRequest::builder()
///     .method(Averaging::Mean)
///     .prices(["980".parse()?, "981".parse()?].try_into()?)
///     .build();
/// assert_eq!(final_settlement_price(&request)?.price, "980.5".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn final_settlement_price(
    request: &FinalSettlementPriceRequest,
) -> Result<FinalSettlementPrice> {
    let prices = &request.prices;
    let is_weighted = request.method == Averaging::VolumeWeighted;
    if is_weighted && request.volumes.len() != prices.len() {
        return Err(Cause::LengthMismatch.with(prices.len()).within("volumes"));
    }
    let value = |(index, price): (usize, &PositivePrice)| SettlementValue {
        price: **price,
        volume: is_weighted.then(|| *request.volumes[index]),
        status: ValueUse::Used,
    };
    let mut values: Vec<SettlementValue> = prices.iter().enumerate().map(value).collect();
    if request.method == Averaging::Trimmed {
        if values.len() <= 2 * TRIMMED {
            return Err(Cause::TooFew.with(2 * TRIMMED + 1).within("prices"));
        }
        let mut order: Vec<usize> = (0..prices.len()).collect();
        order.sort_by_key(|&at| *prices[at]);
        for rank in 0..TRIMMED {
            values[order[rank]].status = ValueUse::DroppedLow;
            values[order[order.len() - 1 - rank]].status = ValueUse::DroppedHigh;
        }
    }
    let used = || values.iter().filter(|value| value.status == ValueUse::Used);
    let weight = |value: &SettlementValue| value.volume.unwrap_or(Decimal::ONE);
    let sum: Decimal = used().map(|value| value.price * weight(value)).sum();
    let divisor: Decimal = used().map(weight).sum();
    if divisor.is_zero() {
        return Err(Cause::NotPositive.at("volumes"));
    }
    Ok(FinalSettlementPrice {
        price: round(sum / divisor, 2),
        sum,
        divisor,
        values,
    })
}
