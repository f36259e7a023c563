//! Rounding, and the crossings between exact decimals and a model's floats.

use rust_decimal::RoundingStrategy;
use rust_decimal::prelude::FromPrimitive;

use super::{Cause, Decimal, Result};

/// The most decimals that an exact input may have.
pub(crate) const MAX_DECIMALS: u32 = 10;
pub(crate) const DAYS_A_YEAR: i64 = 365;

/// Rounds halves away from zero. `Decimal::round_dp` would round them to even.
pub(crate) fn round(value: Decimal, decimals: u32) -> Decimal {
    value
        .round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero)
        .normalize()
}

pub(crate) fn satang(amount: Decimal) -> Decimal {
    round(amount, 2)
}

/// Cuts a quotient to the decimals that an input may have, so that a result can be passed on.
pub(crate) fn limit_decimals(value: Decimal) -> Decimal {
    round(value, MAX_DECIMALS)
}

pub(crate) fn divide(dividend: Decimal, divisor: Decimal) -> Result<Decimal> {
    dividend
        .checked_div(divisor)
        .ok_or(Cause::ResultOutOfRange.into())
}

pub(crate) fn floor_to(value: Decimal, step: Decimal) -> Decimal {
    let rest = value % step;
    (value
        - rest
        - if rest < Decimal::ZERO {
            step
        } else {
            Decimal::ZERO
        })
    .normalize()
}

pub(crate) fn ceil_to(value: Decimal, step: Decimal) -> Decimal {
    (-floor_to(-value, step)).normalize()
}

pub(crate) fn nearest_to(value: Decimal, step: Decimal) -> Decimal {
    floor_to(value + step / Decimal::TWO, step)
}

/// The whole part, held within the range of `i64`.
pub(crate) fn to_whole(value: Decimal) -> i64 {
    value
        .trunc()
        .mantissa()
        .clamp(i64::MIN.into(), i64::MAX.into()) as i64
}

/// The nearest float for up to 15 digits, since both sides of the division are then exact.
pub(crate) fn to_float(value: Decimal) -> f64 {
    value.mantissa() as f64 / 10_i128.pow(value.scale()) as f64
}

pub(crate) fn from_float(value: f64) -> Result<Decimal> {
    Decimal::from_f64(value).ok_or(Cause::ResultOutOfRange.into())
}

/// `7%` for 0.07.
pub(crate) fn as_percent(share: Decimal) -> String {
    format!("{}%", (share * Decimal::ONE_HUNDRED).normalize())
}

pub(crate) fn years(days: i64) -> f64 {
    days as f64 / DAYS_A_YEAR as f64
}

/// The distinct values, from the least.
pub(crate) fn ascending<T: PartialOrd + Clone>(values: &[T]) -> Vec<T> {
    let mut sorted = values.to_vec();
    sorted.sort_by(|one, other| one.partial_cmp(other).unwrap_or(std::cmp::Ordering::Equal));
    sorted.dedup();
    sorted
}
