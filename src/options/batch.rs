//! Whole boards at once, as plain arrays.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::black_scholes::Model;
use super::pricing::Term;
use crate::basics::{
    Cause, ModelDays, ModelLevel, ModelRate, OptionKind, Result, Volatility, Years, or_zero,
};

const MOST_OPTIONS: usize = 1_000_000;

/// What the options of a batch share. Give the time as `days` or `years`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct BatchRequest {
    /// Call or put, for every option of the batch.
    pub kind: OptionKind,
    /// The underlying's price now.
    pub spot: ModelLevel,
    /// Calendar days to expiry.
    pub days: Option<ModelDays>,
    /// The time to expiry, in years of 365 days.
    pub years: Option<Years>,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The underlying's dividends, as a fraction of its price a year.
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
        let term = Term {
            years: self.years,
            days: self.days,
            date: None,
            expiry: None,
            symbol: None,
            holidays: &[],
        };
        let model = Model::new(
            *self.spot,
            term.in_years(&mut Vec::new())?,
            *self.rate,
            or_zero(self.dividend_yield),
        );
        let (least, most) = ModelLevel::range();
        let one = |(&strike, &figure): (&f64, &f64)| {
            (least..=most)
                .contains(&strike)
                .then(|| solve(&model, strike, figure))
                .flatten()
                .unwrap_or(f64::NAN)
        };
        Ok(strikes.iter().zip(figures).map(one).collect())
    }
}

/// Values up to a million options of one expiry. A strike or volatility that is out of range gives NaN.
///
/// Fails when the two slices differ in length.
///
/// ```
/// use tfex_calc::{BatchRequest, OptionKind, option_values};
///
/// let request = BatchRequest::builder()
///     .kind(OptionKind::Call)
///     .spot("900".parse()?)
///     .days("30".parse()?)
///     .rate("2%".parse()?)
///     .build();
/// assert!((option_values(&request, &[900.0], &[0.18])?[0] - 19.2597).abs() < 1e-4);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn option_values(
    request: &BatchRequest,
    strikes: &[f64],
    volatilities: &[f64],
) -> Result<Vec<f64>> {
    let (least, most) = Volatility::range();
    request.each(
        strikes,
        ("volatilities", volatilities),
        |model, strike, volatility| {
            (least..=most)
                .contains(&volatility)
                .then(|| model.value(request.kind, strike, volatility))
        },
    )
}

/// Finds the implied volatilities of up to a million options of one expiry, with NaN where none exists.
///
/// Fails when the two slices differ in length.
///
/// ```
/// use tfex_calc::{BatchRequest, OptionKind, implied_volatilities};
///
/// let request = BatchRequest::builder()
///     .kind(OptionKind::Call)
///     .spot("900".parse()?)
///     .days("30".parse()?)
///     .rate("2%".parse()?)
///     .build();
/// assert!((implied_volatilities(&request, &[900.0], &[19.2597])?[0] - 0.18).abs() < 1e-4);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn implied_volatilities(
    request: &BatchRequest,
    strikes: &[f64],
    prices: &[f64],
) -> Result<Vec<f64>> {
    request.each(strikes, ("prices", prices), |model, strike, price| {
        model.volatility_of(request.kind, strike, price)
    })
}
