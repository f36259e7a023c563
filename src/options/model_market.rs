//! What the model stands in for when there is no market to ask: a quote, and the size of a usual move.

use super::black_scholes::Model;
use crate::basics::{Decimal, PositivePrice, from_float, nearest_to, to_float, years};
use crate::market::Series;

impl Model {
    /// The value of an option or a future on its tick. `None` where that is no price, as under half a tick.
    pub(crate) fn quote(&self, series: &Series, volatility: f64) -> Option<Decimal> {
        let value = series.option.map_or(self.forward(), |(kind, strike)| {
            self.value(kind, to_float(strike), volatility)
        });
        let price = nearest_to(from_float(value).ok()?, *series.terms(None).tick);
        PositivePrice::new(price).ok().map(Decimal::from)
    }
}

/// One standard deviation of the price after so many days, in points.
pub(crate) fn expected_move(spot: f64, volatility: f64, days: i64) -> f64 {
    spot * volatility * years(days).sqrt()
}
