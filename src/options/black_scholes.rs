//! Black-Scholes on the spot, with a continuous rate and dividend yield.

use implied_vol::{DefaultSpecialFn, ImpliedBlackVolatility, PriceBlackScholes, SpecialFn};
use serde::{Deserialize, Serialize};

use crate::basics::{Cause, DAYS_A_YEAR, Decimal, OptionKind, Result, from_float, round};

pub(super) const ONE_POINT: f64 = 0.01;
const SQRT_TAU: f64 = 2.506_628_274_631_000_7;

/// Below this, volatility × √years is taken as zero, since gamma would overflow.
const LEAST_DEVIATION: f64 = 1e-100;
/// Below this, no time is left, since the theta at an implied volatility would overflow.
const LEAST_YEARS: f64 = 1e-100;

/// A value and how it changes.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Greeks {
    /// The model's price.
    pub value: f64,
    /// For a rise of 1 in the spot.
    pub delta: f64,
    /// The change in delta for a rise of 1 in the spot.
    pub gamma: f64,
    /// For a day passing.
    pub theta: f64,
    /// For a rise of one percentage point in volatility.
    pub vega: f64,
    /// For a rise of one percentage point in the rate.
    pub rho: f64,
}

impl Greeks {
    pub(crate) const ZERO: Self = Self {
        value: 0.0,
        delta: 0.0,
        gamma: 0.0,
        theta: 0.0,
        vega: 0.0,
        rho: 0.0,
    };

    /// These plus `units` times `other`.
    pub(crate) fn plus(self, units: f64, other: Self) -> Self {
        Self {
            value: self.value + units * other.value,
            delta: self.delta + units * other.delta,
            gamma: self.gamma + units * other.gamma,
            theta: self.theta + units * other.theta,
            vega: self.vega + units * other.vega,
            rho: self.rho + units * other.rho,
        }
    }
}

pub(crate) fn normal_cdf(x: f64) -> f64 {
    if x.abs() > 40.0 {
        f64::from(x > 0.0)
    } else {
        DefaultSpecialFn::norm_cdf(x)
    }
}

fn sign(kind: OptionKind) -> f64 {
    if kind == OptionKind::Call { 1.0 } else { -1.0 }
}

/// The market for one expiry.
#[derive(Clone, Copy)]
pub(crate) struct Model {
    pub(crate) spot: f64,
    pub(crate) years: f64,
    rate: f64,
    dividend_yield: f64,
    pub(crate) discount: f64,
    /// The forward price over the spot.
    growth: f64,
}

impl Model {
    pub(crate) fn new(spot: f64, years: f64, rate: f64, dividend_yield: f64) -> Self {
        let years = if years < LEAST_YEARS { 0.0 } else { years };
        let discount = (-rate * years).exp();
        let growth = ((rate - dividend_yield) * years).exp();
        Self {
            spot,
            years,
            rate,
            dividend_yield,
            discount,
            growth,
        }
    }

    pub(crate) fn at(self, spot: f64) -> Self {
        Self { spot, ..self }
    }

    pub(crate) fn forward(&self) -> f64 {
        self.spot * self.growth
    }

    /// The least and the most that the option can be worth, whatever the volatility.
    pub(crate) fn bounds(&self, kind: OptionKind, strike: f64) -> (f64, f64) {
        let most = if kind == OptionKind::Call {
            self.forward()
        } else {
            strike
        };
        (
            self.discount * (sign(kind) * (self.forward() - strike)).max(0.0),
            self.discount * most,
        )
    }

    fn deviation(&self, volatility: f64) -> Option<f64> {
        Some(volatility * self.years.sqrt())
            .filter(|&deviation| deviation > LEAST_DEVIATION && self.spot > 0.0)
    }

    pub(crate) fn value(&self, kind: OptionKind, strike: f64, volatility: f64) -> f64 {
        if self.deviation(volatility).is_none() {
            return self.bounds(kind, strike).0;
        }
        let price = PriceBlackScholes::builder()
            .forward(self.forward())
            .strike(strike)
            .volatility(volatility);
        let price = price
            .expiry(self.years)
            .is_call(kind == OptionKind::Call)
            .build_unchecked();
        self.discount * price.calculate::<DefaultSpecialFn>()
    }

    /// d₁ and d₂, unless no time or volatility is left.
    pub(crate) fn d1_d2(&self, strike: f64, volatility: f64) -> Option<(f64, f64)> {
        let deviation = self.deviation(volatility)?;
        let d1 = (self.forward() / strike).ln() / deviation + deviation / 2.0;
        Some((d1, d1 - deviation))
    }

    /// With no time or volatility left these are the limits. At the money, gamma and theta have none and are 0.
    pub(crate) fn greeks(&self, kind: OptionKind, strike: f64, volatility: f64) -> Greeks {
        let sign = sign(kind);
        let forward = self.forward();
        let limit = if forward == strike {
            0.0
        } else {
            (forward - strike) * f64::INFINITY
        };
        let (d1, d2) = self.d1_d2(strike, volatility).unwrap_or((limit, limit));
        let spot_weight = sign * self.discount * self.growth * normal_cdf(sign * d1);
        let strike_part = sign * self.discount * strike * normal_cdf(sign * d2);
        let density = self.discount * self.growth * (-d1 * d1 / 2.0).exp() / SQRT_TAU;
        let gamma = self
            .deviation(volatility)
            .map_or(0.0, |deviation| density / (self.spot * deviation));
        let decay = gamma * (self.spot * volatility).powi(2) / 2.0;
        let theta = self.dividend_yield * self.spot * spot_weight - self.rate * strike_part - decay;
        Greeks {
            value: self.value(kind, strike, volatility),
            delta: spot_weight,
            gamma,
            theta: if self.years > 0.0 {
                theta / DAYS_A_YEAR as f64
            } else {
                0.0
            },
            vega: self.spot * density * self.years.sqrt() * ONE_POINT,
            rho: strike_part * self.years * ONE_POINT,
        }
    }

    /// The chance that the spot ends above `level`.
    pub(crate) fn chance_above(&self, level: f64, volatility: f64) -> f64 {
        self.d1_d2(level, volatility)
            .map_or(f64::from(self.forward() > level), |(_, d2)| normal_cdf(d2))
    }

    /// The volatility that gives `price`, where one does. It allocates nothing, for whole boards.
    pub(crate) fn volatility_of(&self, kind: OptionKind, strike: f64, price: f64) -> Option<f64> {
        let (lower, upper) = self.bounds(kind, strike);
        // Discounting can leave a price that is on the lower bound a few bits under it.
        let slack = lower.min(self.spot.max(strike) * 4.0 * f64::EPSILON);
        if !(self.years > 0.0 && price >= lower - slack && price < upper) {
            return None;
        }
        if price <= lower {
            return Some(0.0);
        }
        // By parity the time value is the price of the option that is out of the money, which has the same volatility.
        let solver = ImpliedBlackVolatility::builder()
            .forward(self.forward())
            .strike(strike)
            .expiry(self.years);
        let solver = solver
            .is_call(strike >= self.forward())
            .option_price((price - lower) / self.discount);
        solver
            .build_unchecked()
            .calculate::<DefaultSpecialFn>()
            .filter(|volatility| volatility.is_finite())
    }

    /// Fails with the bound that the price breaks.
    pub(crate) fn implied_volatility(
        &self,
        kind: OptionKind,
        strike: f64,
        price: f64,
    ) -> Result<f64> {
        self.volatility_of(kind, strike, price).ok_or_else(|| {
            let (lower, upper) = self.bounds(kind, strike);
            let shown = |bound: f64| round(from_float(bound).unwrap_or(Decimal::MAX), 4);
            let error = match price {
                _ if price < lower => Cause::BelowLowerBound.with(shown(lower)),
                _ if self.years == 0.0 && price < upper => Cause::NoTimeLeft.into(),
                _ => Cause::AboveUpperBound.with(shown(upper)),
            };
            error.within("price")
        })
    }
}
