//! Whole boards at once, as plain arrays.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::black_scholes::Model;
use super::pricing::Term;
use crate::basics::{Cause, ModelDays, ModelLevel, ModelRate, OptionKind, Result, Volatility, Within, Years, or_zero};

const MOST_OPTIONS: usize = 1_000_000;

/// What the options of a batch share. Give the time as `days` or `years`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct BatchRequest {
    pub kind: OptionKind,
    pub spot: ModelLevel,
    pub days: Option<ModelDays>,
    pub years: Option<Years>,
    pub rate: ModelRate,
    pub dividend_yield: Option<ModelRate>,
}

impl BatchRequest {
    /// Applies `solve` to each strike and its figure. An entry that is out of range gives NaN.
    fn each(
        &self,
        strikes: &[f64],
        (field, figures): (&str, &[f64]),
        solve: impl Fn(&Model, f64, f64) -> Option<f64>,
    ) -> Result<Vec<f64>> {
        if strikes.len() > MOST_OPTIONS {
            return Err(Cause::TooMany.with(MOST_OPTIONS).within("strikes"));
        }
        if figures.len() != strikes.len() {
            return Err(Cause::LengthMismatch.with(strikes.len()).within(field));
        }
        let term = Term { years: self.years, days: self.days, date: None, expiry: None, symbol: None, holidays: &[] };
        let model = Model::new(*self.spot, term.in_years(&mut Vec::new())?, *self.rate, or_zero(self.dividend_yield));
        let (least, most) = ModelLevel::range();
        let one = |(&strike, &figure): (&f64, &f64)| {
            (least..=most).contains(&strike).then(|| solve(&model, strike, figure)).flatten().unwrap_or(f64::NAN)
        };
        Ok(strikes.iter().zip(figures).map(one).collect())
    }
}

/// Values up to a million options of one expiry. A strike or volatility that is out of range gives NaN.
///
/// Fails when the two slices differ in length.
pub fn option_values(request: &BatchRequest, strikes: &[f64], volatilities: &[f64]) -> Result<Vec<f64>> {
    let (least, most) = Volatility::range();
    request.each(strikes, ("volatilities", volatilities), |model, strike, volatility| {
        (least..=most).contains(&volatility).then(|| model.value(request.kind, strike, volatility))
    })
}

/// Finds the implied volatilities of up to a million options of one expiry, with NaN where none exists.
///
/// Fails when the two slices differ in length.
pub fn implied_volatilities(request: &BatchRequest, strikes: &[f64], prices: &[f64]) -> Result<Vec<f64>> {
    request.each(strikes, ("prices", prices), |model, strike, price| model.volatility_of(request.kind, strike, price))
}
