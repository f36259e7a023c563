//! Rounding, and the crossings between exact decimals and a model's floats.

use rust_decimal::RoundingStrategy;
use rust_decimal::prelude::FromPrimitive;

use super::number::MAX_DECIMALS;
use super::{Cause, Decimal, Result};

pub(crate) const DAYS_A_YEAR: i64 = 365;

/// Rounds halves away from zero. `Decimal::round_dp` would round them to even.
pub(crate) fn round(value: Decimal, decimals: u32) -> Decimal {
    value.round_dp_with_strategy(decimals, RoundingStrategy::MidpointAwayFromZero).normalize()
}

/// `Decimal::from`, which is long, in one place.
#[inline(never)]
pub(crate) fn whole(count: i64) -> Decimal {
    count.into()
}

pub(crate) fn satang(amount: Decimal) -> Decimal {
    round(amount, 2)
}

/// Cuts a quotient to the decimals that an input may have, so that a result can be passed on.
pub(crate) fn tidy(value: Decimal) -> Decimal {
    round(value, MAX_DECIMALS)
}

pub(crate) fn divide(dividend: Decimal, divisor: Decimal) -> Result<Decimal> {
    dividend.checked_div(divisor).ok_or(Cause::ResultOutOfRange.into())
}

pub(crate) fn floor_to(value: Decimal, step: Decimal) -> Decimal {
    let rest = value % step;
    (value - rest - if rest < Decimal::ZERO { step } else { Decimal::ZERO }).normalize()
}

pub(crate) fn ceil_to(value: Decimal, step: Decimal) -> Decimal {
    (-floor_to(-value, step)).normalize()
}

pub(crate) fn nearest_to(value: Decimal, step: Decimal) -> Decimal {
    floor_to(value + step / Decimal::TWO, step)
}

/// The whole part, held within the range of `i64`.
pub(crate) fn to_whole(value: Decimal) -> i64 {
    value.trunc().mantissa().clamp(i64::MIN.into(), i64::MAX.into()) as i64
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

/// A stable sort, compiled once for every list. Each copy of the standard one adds kilobytes to the download.
pub(crate) fn sorted_order(length: usize, compare: &dyn Fn(usize, usize) -> std::cmp::Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

pub(crate) fn ascending<T: PartialOrd + Clone>(values: &[T]) -> Vec<T> {
    let compare = |a: usize, b: usize| values[a].partial_cmp(&values[b]).unwrap_or(std::cmp::Ordering::Equal);
    let mut sorted: Vec<T> = sorted_order(values.len(), &compare).iter().map(|&at| values[at].clone()).collect();
    sorted.dedup();
    sorted
}
