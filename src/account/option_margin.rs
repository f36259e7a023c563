//! Margin for short SET50 options, estimated from the worst of 16 scenarios.

use std::collections::BTreeMap;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::clearing::Set50Rates;
use super::{MarginStatus, RateOverrides};
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, ModelRate, Money, Multiplier, Note, NoteCode, Notes, PositivePrice,
    Result, Volatility, Within, from_float, normalized, or_zero, required, round, satang, to_float,
    value_of, years,
};
use crate::market::{Calendar, Holidays, Levels, SET50, Sheet};
use crate::options::{HeldLeg, Leg, LegDefaults, Legs, ModelLeg, Valuation, hold_legs};

const LEAST_RISK_A_SHORT: i64 = 120;
/// On the day that the method was fitted to, 16.839% was raised to 18.150%.
const FITTED_RAISE: f64 = 18.150 / 16.839;
const LOOK_AHEAD_YEARS: f64 = 1.0 / 250.0;
const EXTREME_RANGES: f64 = 3.0;
const EXTREME_WEIGHT: f64 = 0.3;

/// SET50 options, alone or with futures, at today's prices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OptionMarginRequest {
    /// Each is valued at its `market_price`, or else at its `price`.
    pub legs: Legs,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// Without it, that of the option nearest the money.
    pub volatility: Option<Volatility>,
    /// Without it, 18.150/16.839 of `volatility`. It is lowered by as much.
    pub raised_volatility: Option<Volatility>,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// The clearing house's rate for SET50 futures. It overrules `sheet` and `overrides`.
    pub clearing_rate: Option<PositivePrice>,
    /// Where the rate of SET50 futures is from: "newest" unless given.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// For all legs. Without it, the symbols' own, or else 200.
    pub multiplier: Option<Multiplier>,
    /// The account's equity in baht, to judge against the margin.
    pub equity: Option<Money>,
    /// Of the legs that have no symbol.
    pub expiry: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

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
    /// The volatility, as a fraction a year.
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
    /// The volatility, as a fraction a year.
    pub volatility: f64,
    /// The volatility of the scenarios in which it rises.
    pub raised_volatility: f64,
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

impl OptionMarginRequest {
    fn base_volatility(&self, valuation: &Valuation, held: &[HeldLeg]) -> Result<f64> {
        let implied = || {
            let own = |(at, leg): (usize, &HeldLeg)| {
                valuation
                    .leg(leg, self.date, value_of(self.legs[at].volatility))
                    .ok()
            };
            valuation
                .central_volatility(&held.iter().enumerate().filter_map(own).collect::<Vec<_>>())
        };
        let needs_none = held
            .iter()
            .all(|leg| leg.strike.is_none() || leg.expiry <= Some(self.date));
        required(
            value_of(self.volatility)
                .or_else(implied)
                .or(needs_none.then_some(0.0)),
            "volatility",
        )
    }
}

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
                leg.units * (model.value(kind, strike, volatility) - leg.market_price)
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

impl OptionMargin {
    pub(crate) fn levels(&self) -> Levels {
        Levels {
            initial: self.initial,
            maintenance: self.maintenance,
            force_close: self.force_close,
        }
    }
}

/// A position that is ready to be margined, at today's spot or at another.
#[derive(Clone)]
pub(super) struct OptionBook {
    valuation: Valuation,
    /// Each has the volatility that its own price implies, or else the common one.
    legs: Vec<ModelLeg>,
    /// Each option's price, and the baht that one point of it is worth.
    options: Vec<(Decimal, Decimal)>,
    shorts: i64,
    rates: Set50Rates,
    volatility: f64,
    raised_volatility: f64,
    notes: Vec<Note>,
}

impl OptionBook {
    pub(super) fn of(request: &OptionMarginRequest) -> Result<Self> {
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
        let volatility = request.base_volatility(&valuation, &held)?;
        let raised_volatility =
            value_of(request.raised_volatility).unwrap_or(volatility * FITTED_RAISE);
        let mut legs = Vec::new();
        for (index, leg) in held.iter().enumerate() {
            let own = valuation
                .leg(leg, request.date, None)
                .or_else(|_| valuation.leg(leg, request.date, Some(volatility)));
            legs.push(own.within_item("legs", index)?);
        }
        let rates = Set50Rates::of(request, &held, &mut notes)?;
        let options = held.iter().filter(|leg| leg.strike.is_some());
        Ok(Self {
            valuation,
            legs,
            options: options.map(|leg| (leg.market_price, leg.units())).collect(),
            shorts: short_options(&held),
            rates,
            volatility,
            raised_volatility,
            notes,
        })
    }

    /// After the spot has changed by so many points, with the same volatilities.
    pub(super) fn moved(&self, change: Decimal) -> Result<Self> {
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

    pub(super) fn buy_back_cost(&self) -> Decimal {
        self.options
            .iter()
            .map(|(price, units)| satang(-price * units))
            .sum()
    }

    pub(super) fn margin(&self) -> Result<OptionMargin> {
        let Self {
            valuation,
            ref legs,
            shorts,
            rates,
            volatility,
            raised_volatility,
            ..
        } = *self;
        let legs: Vec<ModelLeg> = legs
            .iter()
            .map(|&leg| leg.with_volatility(volatility))
            .collect();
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
            scenarios,
            status: None,
            top_up: None,
            notes: self.notes.clone(),
        })
    }
}

/// Estimates the margin of a position with short SET50 options. Long options alone need none.
///
/// Fails on another underlying, on an expired leg, and when no volatility is given or implied.
///
/// ```
/// use tfex_calc::{Leg, OptionMarginRequest, option_margin};
///
/// let call = Leg::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("-1".parse()?)
///     .price("28".parse()?)
///     .build();
/// let request = OptionMarginRequest::builder()
///     .legs([call].try_into()?)
///     .date("2026-12-21".parse()?)
///     .spot("980".parse()?)
///     .rate("1.25%".parse()?)
///     .build();
/// assert_eq!(option_margin(&request)?.buy_back_cost, "5600".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn option_margin(request: &OptionMarginRequest) -> Result<OptionMargin> {
    let mut margin = OptionBook::of(request)?.margin()?;
    if let Some(equity) = request.equity {
        let (status, top_up) = margin.levels().judge(*equity, &mut margin.notes);
        margin.status = Some(status);
        margin.top_up = Some(top_up);
    }
    Ok(margin)
}
