//! A made-up SET50 market, priced by the model.

use crate::basics::{Date, Decimal, OptionKind, ceil_to, dec, nearest_to, to_float, years};
use crate::market::{Calendar, Series, StrikeRule, Terms, Underlying, listed_months};
use crate::options::LegKind;
use crate::options::black_scholes::Model;

/// The market that examples are priced in. It is plausible, and is no quote.
pub const EXAMPLE_SPOT: Decimal = dec!(980);
pub const EXAMPLE_RATE: Decimal = dec!(0.0125);
const EXAMPLE_VOLATILITY: f64 = 0.16;
/// An example in a series about to end would have hardly any time value to show.
const LEAST_DAYS: i64 = 20;
const STRIKES_APART: Decimal = dec!(20);

/// The SET50 market on a day, for making up examples.
pub struct ExampleMarket {
    pub date: Date,
    pub spot: Decimal,
}

impl ExampleMarket {
    /// The first listed future of `underlying` that has some time left, or one `later` than that.
    pub fn future(&self, underlying: &Underlying, later: usize) -> Series {
        let horizon = self.date.plus_days(LEAST_DAYS);
        let months = Terms::find(underlying, false, self.date)
            .map(|terms| listed_months(terms, horizon, Calendar(&[])));
        Series::future(
            underlying,
            months
                .and_then(|months| months.get(later).copied())
                .unwrap_or(horizon.month()),
        )
    }

    pub fn series(&self, kind: LegKind, steps: i64, later: usize) -> Series {
        let future = self.future(&Underlying::set50(), later);
        let step = *StrikeRule::on(Some(self.date)).step;
        let strike = (nearest_to(self.spot, step)
            + ceil_to(STRIKES_APART, step) * Decimal::from(steps))
        .max(step);
        match kind {
            LegKind::Call => Series::set50_option(future.month(), OptionKind::Call, strike),
            LegKind::Put => Series::set50_option(future.month(), OptionKind::Put, strike),
            LegKind::Future => future,
        }
    }

    pub fn last_trading_day(series: &Series) -> Date {
        Calendar(&[]).last_trading_day(series, &mut Vec::new())
    }

    /// On a tick, with a mild skew: lower strikes cost more volatility, as they do on the board.
    pub fn price(&self, series: &Series) -> Decimal {
        let days = self.date.days_until(Self::last_trading_day(series));
        let spot = to_float(self.spot);
        let model = Model::new(spot, years(days), to_float(EXAMPLE_RATE), 0.0);
        let strike = series.strike().map_or(spot, to_float);
        let volatility = EXAMPLE_VOLATILITY * (spot / strike).clamp(0.5, 2.0).powi(2);
        model
            .quote(series, volatility)
            .unwrap_or(*series.terms(None).tick)
    }
}
