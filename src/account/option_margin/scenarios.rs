//! The scenarios behind the margin of short SET50 options, at today's spot or at another.

use std::collections::BTreeMap;

use super::leg_volatility::{leading_volatility, starting_volatilities};
use super::{MarginScenario, OptionMargin, OptionMarginRequest};
use crate::account::clearing::Set50Rates;
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Decimal, Note, NoteCode, Notes, Result, Within, from_float, or_zero, round, satang,
    to_float, value_of, years,
};
use crate::market::{Calendar, Levels, SET50};
use crate::options::{HeldLeg, Leg, LegDefaults, ModelLeg, Valuation, hold_legs};

const LEAST_RISK_A_SHORT: i64 = 120;
/// On the day that the method was fitted to, 16.839% was raised to 18.150%.
const FITTED_RAISE: f64 = 18.150 / 16.839;
const LOOK_AHEAD_YEARS: f64 = 1.0 / 250.0;
const EXTREME_RANGES: f64 = 3.0;
const EXTREME_WEIGHT: f64 = 0.3;

/// Short option contracts, after each series is netted.
fn short_options(legs: &[HeldLeg]) -> i64 {
    let series = |leg: &HeldLeg| (leg.option(), leg.expiry);
    let is_first = |at: usize| {
        legs[at].strike.is_some()
            && !legs[..at]
                .iter()
                .any(|leg| series(leg) == series(&legs[at]))
    };
    let net = |at: usize| {
        legs.iter()
            .filter(|leg| series(leg) == series(&legs[at]))
            .map(|leg| leg.quantity)
            .sum::<i64>()
    };
    (0..legs.len())
        .filter(|&at| is_first(at))
        .map(|at| (-net(at)).max(0))
        .sum()
}

/// The smaller of the long months' and the short months' baht a point, with options counted by delta.
fn offset_between_months(valuation: &Valuation, legs: &[ModelLeg]) -> f64 {
    let mut months = BTreeMap::new();
    for leg in legs {
        let delta = if leg.option.is_some() {
            leg.greeks(&valuation.model(years(leg.days))).delta
        } else {
            1.0
        };
        *months.entry(leg.days).or_insert(0.0) += leg.units * delta;
    }
    let long: f64 = months.values().map(|net| net.max(0.0)).sum();
    let short: f64 = months.values().map(|net| -net.min(0.0)).sum();
    long.min(short)
}

fn whole_baht(amount: f64) -> Result<Decimal> {
    let exact = from_float(amount).ok().filter(|_| amount < 1e27);
    Ok(round(
        exact.ok_or_else(|| Cause::ResultOutOfRange.at("legs"))?,
        0,
    ))
}

/// `base` and `raised` are the leading volatility. Every leg's own changes in the same proportion.
fn scenarios(
    valuation: &Valuation,
    legs: &[ModelLeg],
    scan_range: f64,
    base: f64,
    raised: f64,
) -> Vec<MarginScenario> {
    let scenario = |ranges: f64, volatility: f64, weight: f64| {
        let index = (valuation.spot + ranges * scan_range).max(0.0);
        let gain = |leg: &ModelLeg| match leg.option {
            Some((kind, strike)) => {
                let model = valuation
                    .model((years(leg.days) - LOOK_AHEAD_YEARS).max(0.0))
                    .at(index);
                let own = if leg.volatility == base {
                    volatility
                } else {
                    leg.volatility * volatility / base
                };
                leg.units * (model.value(kind, strike, own) - leg.market_price)
            }
            None => leg.units * (index - valuation.spot),
        };
        let full_loss = -legs.iter().map(gain).sum::<f64>();
        MarginScenario {
            ranges,
            index,
            volatility,
            weight,
            loss: weight * full_loss,
            full_loss,
        }
    };
    let lowered = (2.0 * base - raised).max(0.0);
    let usual = (-3..=3).flat_map(|thirds| {
        [raised, lowered].map(|volatility| scenario(f64::from(thirds) / 3.0, volatility, 1.0))
    });
    let extreme =
        [-EXTREME_RANGES, EXTREME_RANGES].map(|ranges| scenario(ranges, base, EXTREME_WEIGHT));
    usual.chain(extreme).collect()
}

fn started(legs: &[ModelLeg], volatilities: &[f64]) -> Vec<ModelLeg> {
    let start = |(leg, &volatility): (&ModelLeg, &f64)| leg.with_volatility(volatility);
    legs.iter().zip(volatilities).map(start).collect()
}

/// A position that is ready to be margined, at today's spot or at another.
#[derive(Clone)]
pub(crate) struct OptionScenarios {
    valuation: Valuation,
    /// Each has the volatility that its own price implies, or else its starting one.
    legs: Vec<ModelLeg>,
    /// Where each leg's scenarios start.
    starting_volatilities: Vec<f64>,
    /// Each option's price, and the baht that one point of it is worth.
    options: Vec<(Decimal, Decimal)>,
    shorts: i64,
    rates: Set50Rates,
    volatility: f64,
    raised_volatility: f64,
    notes: Vec<Note>,
}

impl OptionScenarios {
    pub(crate) fn of(request: &OptionMarginRequest) -> Result<Self> {
        let is_foreign = |leg: &Leg| {
            leg.symbol
                .as_ref()
                .is_some_and(|series| series.underlying.code() != SET50)
        };
        if let Some(index) = request.legs.iter().position(is_foreign) {
            return Err(Cause::NeedsSet50.at(&member_path("legs", index, "symbol")));
        }
        let calendar = Calendar(&request.holidays);
        let mut notes = Vec::new();
        notes.note(NoteCode::MarginEstimate);
        notes.note_if(request.legs.len() > 1, NoteCode::SeveralLegsUnchecked);
        let defaults = LegDefaults {
            multiplier: request.multiplier,
            expiry: request.expiry,
            date: Some(request.date),
            calendar,
        };
        let held = hold_legs(&request.legs, &defaults, &mut notes)?;

        let valuation = Valuation {
            spot: to_float(*request.spot),
            rate: *request.rate,
            dividend_yield: or_zero(request.dividend_yield),
        };
        let starting_volatilities = starting_volatilities(request, &valuation, &held)?;
        let mut legs = Vec::new();
        for (index, (leg, &start)) in held.iter().zip(&starting_volatilities).enumerate() {
            let own = valuation
                .leg(leg, request.date, None)
                .or_else(|_| valuation.leg(leg, request.date, Some(start)));
            legs.push(own.within_item("legs", index)?);
        }
        let volatility = value_of(request.volatility)
            .or_else(|| leading_volatility(&valuation, &started(&legs, &starting_volatilities)))
            .unwrap_or_default();
        let raised_volatility =
            value_of(request.raised_volatility).unwrap_or(volatility * FITTED_RAISE);
        let rates = Set50Rates::of(request, &held, &mut notes)?;
        let options = held.iter().filter(|leg| leg.strike.is_some());
        Ok(Self {
            valuation,
            legs,
            starting_volatilities,
            options: options.map(|leg| (leg.market_price, leg.units())).collect(),
            shorts: short_options(&held),
            rates,
            volatility,
            raised_volatility,
            notes,
        })
    }

    /// After the spot has changed by so many points, with the same volatilities.
    pub(crate) fn moved(&self, change: Decimal) -> Result<Self> {
        let mut moved = self.clone();
        moved.valuation.spot = (self.valuation.spot + to_float(change)).max(0.0);
        let options = moved.legs.iter_mut().filter(|leg| leg.option.is_some());
        for (leg, (price, _)) in options.zip(&mut moved.options) {
            let model = self.valuation.model(years(leg.days));
            let gain = leg.value(&model.at(moved.valuation.spot)) - leg.value(&model);
            leg.market_price = (leg.market_price + gain).max(0.0);
            let exact = from_float(gain)
                .ok()
                .filter(|_| gain.abs() < 1e10)
                .ok_or(Cause::ResultOutOfRange)?;
            *price = (*price + round(exact, 6)).max(Decimal::ZERO);
        }
        Ok(moved)
    }

    pub(crate) fn buy_back_cost(&self) -> Decimal {
        self.options
            .iter()
            .map(|(price, units)| satang(-price * units))
            .sum()
    }

    pub(crate) fn margin(&self) -> Result<OptionMargin> {
        let Self {
            valuation,
            shorts,
            rates,
            volatility,
            raised_volatility,
            ..
        } = *self;
        let legs = started(&self.legs, &self.starting_volatilities);
        let scan_range = to_float(rates.outright / rates.contract_size);
        let scenarios = scenarios(&valuation, &legs, scan_range, volatility, raised_volatility);

        let least_risk = Decimal::from(shorts * LEAST_RISK_A_SHORT);
        let worst = scenarios
            .iter()
            .map(|scenario| scenario.loss)
            .fold(0.0, f64::max);
        let scenario_risk = whole_baht(worst)?.max(least_risk);
        let spread_pairs = offset_between_months(&valuation, &legs) / to_float(rates.contract_size);
        let spread_charge = whole_baht(spread_pairs * to_float(rates.spread))?;
        let risk = scenario_risk + spread_charge;
        let buy_back_cost = self.buy_back_cost();
        let multiples = rates.multiples;
        let estimate =
            multiples.map(|multiple| satang(multiple * risk + buy_back_cost).max(Decimal::ZERO));
        let total = match rates.futures_alone {
            Some(floor) => estimate.at_least(floor),
            None if shorts > 0 => estimate,
            None => Levels::ZERO,
        };
        Ok(OptionMargin {
            initial: total.initial,
            maintenance: total.maintenance,
            force_close: total.force_close,
            multiples,
            risk,
            scenario_risk,
            spread_pairs,
            spread_rate: rates.spread,
            spread_charge,
            futures_alone: rates.futures_alone,
            least_risk,
            buy_back_cost,
            clearing_rate: rates.outright,
            rated_multiplier: rates.contract_size,
            scan_range,
            volatility,
            raised_volatility,
            leg_volatilities: legs
                .iter()
                .map(|leg| leg.option.map(|_| leg.volatility))
                .collect(),
            scenarios,
            status: None,
            top_up: None,
            notes: self.notes.clone(),
        })
    }
}
