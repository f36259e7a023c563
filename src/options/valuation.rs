//! A position's legs under the model, on any day up to their first expiry.

use super::black_scholes::{Greeks, Model, ONE_POINT};
use super::leg::HeldLeg;
use super::position::Position;
use crate::basics::{
    Cause, DAYS_A_YEAR, Date, OptionKind, Result, Within, ascending, from_float, required,
    to_float, years,
};

#[derive(Clone, Copy)]
pub(crate) struct ModelLeg {
    pub(crate) option: Option<(OptionKind, f64)>,
    pub(crate) units: f64,
    /// What it cost.
    pub(crate) price: f64,
    pub(crate) market_price: f64,
    pub(crate) days: i64,
    /// A future's own continuous yearly rate, at which the spot grows to its market price.
    carry: f64,
    pub(crate) volatility: f64,
    pub(crate) is_implied: bool,
}

impl ModelLeg {
    pub(crate) fn value(&self, model: &Model) -> f64 {
        match self.option {
            Some((kind, strike)) => model.value(kind, strike, self.volatility),
            None => model.spot * self.growth(model),
        }
    }

    /// A future's price over the spot.
    fn growth(&self, model: &Model) -> f64 {
        (self.carry * model.years).exp()
    }

    pub(crate) fn greeks(&self, model: &Model) -> Greeks {
        if let Some((kind, strike)) = self.option {
            return model.greeks(kind, strike, self.volatility);
        }
        let value = self.value(model);
        Greeks {
            value,
            delta: self.growth(model),
            theta: if model.years > 0.0 {
                -self.carry * value / DAYS_A_YEAR as f64
            } else {
                0.0
            },
            rho: value * model.years * ONE_POINT,
            ..Greeks::ZERO
        }
    }

    pub(crate) fn with_volatility(self, volatility: f64) -> Self {
        Self { volatility, ..self }
    }

    pub(crate) fn shifted(self, volatility_shift: f64) -> Self {
        Self {
            volatility: (self.volatility + volatility_shift).max(0.0),
            ..self
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Valuation {
    pub(crate) spot: f64,
    pub(crate) rate: f64,
    pub(crate) dividend_yield: f64,
}

impl Valuation {
    pub(crate) fn model(&self, years: f64) -> Model {
        Model::new(self.spot, years, self.rate, self.dividend_yield)
    }

    /// A leg whose volatility is the one given, or else the one that its market price implies.
    pub(crate) fn leg(
        &self,
        held: &HeldLeg,
        date: Date,
        volatility: Option<f64>,
    ) -> Result<ModelLeg> {
        let expiry = required(held.expiry, "expiry")?;
        let blamed = if held.symbol.is_some() {
            "symbol"
        } else {
            "expiry"
        };
        if expiry < date {
            return Err(Cause::Expired.with(expiry).within(blamed));
        }
        let days = date.days_ahead(expiry).within(blamed)?;
        let market_price = to_float(held.market_price);
        let price_field = if held.market_price == held.price {
            "price"
        } else {
            "marketPrice"
        };
        let option = held.option().map(|(kind, strike)| (kind, to_float(strike)));
        let implied = match option.filter(|_| volatility.is_none() && days > 0) {
            Some((kind, strike)) => {
                let implied =
                    self.model(years(days))
                        .implied_volatility(kind, strike, market_price);
                Some(implied.map_err(|error| error.moved_to(price_field))?)
            }
            None => None,
        };
        let volatility = volatility.or(implied).unwrap_or_default();
        let has_carry = option.is_none() && days > 0;
        Ok(ModelLeg {
            option,
            units: to_float(held.units()),
            price: to_float(held.price),
            market_price,
            days,
            carry: if has_carry {
                (market_price / self.spot).ln() / years(days)
            } else {
                0.0
            },
            volatility,
            is_implied: implied.is_some(),
        })
    }

    /// The volatility of the option nearest the money, among those that expire first and have one.
    pub(crate) fn central_volatility(&self, legs: &[ModelLeg]) -> Option<f64> {
        let rank = |leg: &ModelLeg| {
            (
                leg.days,
                leg.option
                    .map_or(0.0, |(_, strike)| (strike - self.spot).abs()),
            )
        };
        let options = legs
            .iter()
            .filter(|leg| leg.option.is_some() && leg.volatility > 0.0);
        options
            .reduce(|best, leg| if rank(leg) < rank(best) { leg } else { best })
            .map(|leg| leg.volatility)
    }
}

/// The profit on one day as a function of the spot, after the cost of closing or exercising each leg.
pub(crate) struct ProfitCurve {
    /// Each leg, its model, and its exercise fee if it ends that day.
    legs: Vec<(ModelLeg, Model, f64)>,
    fixed_cost: f64,
    cost_per_point: f64,
}

/// Multiples of the outermost strikes at which a curve has settled into a line.
const FAR_BELOW: [f64; 4] = [0.0, 0.01, 0.1, 0.25];
const FAR_ABOVE: [f64; 4] = [4.0, 10.0, 100.0, 10_000.0];
const SCAN_STEPS: i32 = 200;

impl ProfitCurve {
    pub(crate) fn new(
        valuation: &Valuation,
        position: &Position,
        legs: &[ModelLeg],
        days_ahead: i64,
    ) -> Self {
        let mut open_options = Vec::new();
        let mut modelled = Vec::new();
        for ((leg, held), &fee) in legs.iter().zip(&position.legs).zip(&position.exercise_fees) {
            let days = leg.days - days_ahead;
            open_options.extend((days > 0 && leg.option.is_some()).then(|| held.order()));
            modelled.push((
                *leg,
                valuation.model(years(days)),
                if days == 0 { to_float(fee) } else { 0.0 },
            ));
        }
        let (fixed, per_point) =
            position.closing_line(from_float(valuation.spot).unwrap_or_default());
        let fixed_cost =
            position.opening.total + position.option_fees.charge_day(&open_options).total + fixed;
        Self {
            legs: modelled,
            fixed_cost: to_float(fixed_cost),
            cost_per_point: to_float(per_point),
        }
    }

    pub(crate) fn profit(&self, spot: f64) -> f64 {
        let one = |(leg, model, fee): &(ModelLeg, Model, f64)| {
            let value = leg.value(&model.at(spot));
            leg.units * (value - leg.price) - fee.min(leg.units.abs() * value)
        };
        self.legs.iter().map(one).sum::<f64>() - self.fixed_cost - self.cost_per_point * spot
    }

    pub(super) fn greeks(&self, spot: f64) -> Vec<Greeks> {
        self.legs
            .iter()
            .map(|(leg, model, _)| leg.greeks(&model.at(spot)))
            .collect()
    }

    /// Baht a point as the spot rises without limit.
    fn last_slope(&self) -> f64 {
        let slope = |(leg, model, _): &(ModelLeg, Model, f64)| match leg.option {
            Some((OptionKind::Put, _)) => 0.0,
            Some((OptionKind::Call, _)) => leg.units * model.discount * model.at(1.0).forward(),
            None => leg.units * leg.growth(model),
        };
        let slope = self.legs.iter().map(slope).sum::<f64>() - self.cost_per_point;
        let size: f64 = self.legs.iter().map(|(leg, ..)| leg.units.abs()).sum();
        if slope.abs() < size * 1e-12 {
            0.0
        } else {
            slope
        }
    }

    fn zero_between(&self, (mut low, mut high): (f64, f64)) -> f64 {
        let starts_in_profit = self.profit(low) > 0.0;
        for _ in 0..56 {
            let middle = low.midpoint(high);
            if (self.profit(middle) > 0.0) == starts_in_profit {
                low = middle
            } else {
                high = middle
            }
        }
        high
    }

    /// The most that `sign` times the profit comes to: the best sample, refined between its neighbours.
    fn extreme(&self, samples: &[(f64, f64)], sign: f64) -> Option<f64> {
        let best = (0..samples.len())
            .max_by(|&a, &b| (sign * samples[a].1).total_cmp(&(sign * samples[b].1)))?;
        let mut low = samples[best.saturating_sub(1)].0;
        let mut high = samples[(best + 1).min(samples.len() - 1)].0;
        for _ in 0..30 {
            let left = low + (high - low) / 3.0;
            let right = high - (high - low) / 3.0;
            if sign * self.profit(left) < sign * self.profit(right) {
                low = left
            } else {
                high = right
            }
        }
        (sign * self.last_slope() <= 0.0)
            .then(|| (sign * samples[best].1).max(sign * self.profit(low)))
    }

    /// A curve with a later leg in it has no formula for its zeros, so they are bracketed and then bisected.
    pub(crate) fn scan(&self, anchors: &[f64], kinks: &[f64]) -> ModelShape {
        let (low, high) = anchors
            .iter()
            .fold((f64::MAX, 0.0_f64), |(low, high), &one| {
                (low.min(one), high.max(one))
            });
        let ratio = (4.0 * high / low).powf(1.0 / f64::from(SCAN_STEPS));
        let mut prices: Vec<f64> = (0..=SCAN_STEPS)
            .map(|step| low / 2.0 * ratio.powi(step))
            .collect();
        prices.extend(
            FAR_BELOW
                .map(|times| low * times)
                .iter()
                .chain(&FAR_ABOVE.map(|times| high * times))
                .chain(kinks),
        );
        let samples: Vec<(f64, f64)> = ascending(&prices)
            .into_iter()
            .map(|price| (price, self.profit(price)))
            .collect();
        let crossings = samples
            .windows(2)
            .filter(|pair| (pair[0].1 > 0.0) != (pair[1].1 > 0.0));
        let break_evens: Vec<f64> = crossings
            .map(|pair| self.zero_between((pair[0].0, pair[1].0)))
            .collect();
        let first_profitable = usize::from(samples[0].1 <= 0.0);
        let edge = |index: usize| {
            index
                .checked_sub(1)
                .map_or(0.0, |before| break_evens[before])
        };
        let profitable = (first_profitable..=break_evens.len()).step_by(2);
        let profit_ranges = profitable
            .map(|index| (edge(index), break_evens.get(index).copied()))
            .collect();
        ModelShape {
            profit_ranges,
            max_profit: self.extreme(&samples, 1.0),
            max_loss: self.extreme(&samples, -1.0),
            break_evens,
        }
    }
}

/// `None` stands for no limit.
pub(crate) struct ModelShape {
    pub(crate) break_evens: Vec<f64>,
    pub(super) profit_ranges: Vec<(f64, Option<f64>)>,
    pub(super) max_profit: Option<f64>,
    pub(super) max_loss: Option<f64>,
}
