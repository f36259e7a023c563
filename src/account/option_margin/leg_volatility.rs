//! The volatility from which each leg's margin scenarios start.

use super::OptionMarginRequest;
use crate::basics::{Decimal, Result, required, value_of, years};
use crate::options::{HeldLeg, ModelLeg, Valuation};

/// One for each leg: the request's, or else its own, or else its neighbour's. A leg that needs none gets 0.
pub(super) fn starting_volatilities(
    request: &OptionMarginRequest,
    valuation: &Valuation,
    held: &[HeldLeg],
) -> Result<Vec<f64>> {
    if let Some(volatility) = request.volatility {
        return Ok(vec![*volatility; held.len()]);
    }
    let with_own_volatility = held.iter().zip(&request.legs).filter_map(|(leg, typed)| {
        let own = valuation
            .leg(leg, request.date, value_of(typed.volatility))
            .ok()?;
        (own.option.is_some() && own.volatility > 0.0).then_some((leg, own.volatility))
    });
    let known: Vec<(&HeldLeg, f64)> = with_own_volatility.collect();
    let start = |leg: &HeldLeg| {
        if leg.strike.is_none() || leg.expiry <= Some(request.date) {
            return Ok(0.0);
        }
        let nearest = known.iter().min_by_key(|(other, _)| distance(leg, other));
        required(nearest.map(|&(_, volatility)| volatility), "volatility")
    };
    held.iter().map(start).collect()
}

/// Least for the leg itself, and then for the nearest strike, its own month first.
fn distance(leg: &HeldLeg, other: &HeldLeg) -> impl Ord + use<> {
    let strike = |leg: &HeldLeg| leg.strike.unwrap_or(Decimal::ZERO);
    (
        !std::ptr::eq(leg, other),
        leg.expiry != other.expiry,
        (strike(leg) - strike(other)).abs(),
        leg.kind != other.kind,
        // Ties must not depend on the order of the legs.
        (other.expiry, other.strike),
    )
}

/// That of the option whose value depends on volatility most. It stands for the position.
pub(super) fn leading_volatility(valuation: &Valuation, legs: &[ModelLeg]) -> Option<f64> {
    let weight =
        |leg: &ModelLeg| (leg.units * leg.greeks(&valuation.model(years(leg.days))).vega).abs();
    legs.iter()
        .filter(|leg| leg.option.is_some() && leg.volatility > 0.0)
        .max_by(|one, other| weight(one).total_cmp(&weight(other)))
        .map(|leg| leg.volatility)
}
