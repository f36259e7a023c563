//! Ready-made strategies, priced by the model as examples to start from.

use super::LegKind::{self, Call, Future, Put};
use super::black_scholes::Model;
use crate::basics::{Date, Decimal, OptionKind, ceil_to, dec, from_float, nearest_to, to_float, years};
use crate::market::{Calendar, Series, StrikeRule, Terms, Underlying, listed_months};

/// The market that examples are priced in. It is plausible, and is no quote.
pub(crate) const EXAMPLE_SPOT: Decimal = dec!(980);
pub(crate) const EXAMPLE_RATE: Decimal = dec!(0.0125);
const EXAMPLE_VOLATILITY: f64 = 0.16;
/// An example in a series about to end would have hardly any time value to show.
const LEAST_DAYS: i64 = 20;
const STRIKES_APART: Decimal = dec!(20);

/// Contracts, kind, steps from the money, and months after the first.
type Shape = (i64, LegKind, i64, usize);

pub(crate) const STRATEGIES: &[(&str, &[Shape])] = &[
    ("long-call", &[(1, Call, 0, 0)]),
    ("short-call", &[(-1, Call, 1, 0)]),
    ("long-put", &[(1, Put, 0, 0)]),
    ("short-put", &[(-1, Put, -1, 0)]),
    ("bull-call-spread", &[(1, Call, 0, 0), (-1, Call, 1, 0)]),
    ("bear-put-spread", &[(1, Put, 0, 0), (-1, Put, -1, 0)]),
    ("bull-put-spread", &[(-1, Put, 0, 0), (1, Put, -1, 0)]),
    ("bear-call-spread", &[(-1, Call, 0, 0), (1, Call, 1, 0)]),
    ("long-straddle", &[(1, Call, 0, 0), (1, Put, 0, 0)]),
    ("short-straddle", &[(-1, Call, 0, 0), (-1, Put, 0, 0)]),
    ("long-strangle", &[(1, Put, -1, 0), (1, Call, 1, 0)]),
    ("short-strangle", &[(-1, Put, -1, 0), (-1, Call, 1, 0)]),
    ("butterfly", &[(1, Call, -1, 0), (-2, Call, 0, 0), (1, Call, 1, 0)]),
    ("iron-butterfly", &[(1, Put, -2, 0), (-1, Put, 0, 0), (-1, Call, 0, 0), (1, Call, 2, 0)]),
    ("condor", &[(1, Call, -2, 0), (-1, Call, -1, 0), (-1, Call, 1, 0), (1, Call, 2, 0)]),
    ("iron-condor", &[(1, Put, -2, 0), (-1, Put, -1, 0), (-1, Call, 1, 0), (1, Call, 2, 0)]),
    ("covered-call", &[(1, Future, 0, 0), (-1, Call, 1, 0)]),
    ("covered-put", &[(-1, Future, 0, 0), (-1, Put, -1, 0)]),
    ("protective-put", &[(1, Future, 0, 0), (1, Put, -1, 0)]),
    ("collar", &[(1, Future, 0, 0), (1, Put, -1, 0), (-1, Call, 1, 0)]),
    ("calendar-spread", &[(-1, Call, 0, 0), (1, Call, 0, 1)]),
];

/// The SET50 market on a day, for making up examples.
pub(crate) struct ExampleMarket {
    pub(crate) date: Date,
    pub(crate) spot: Decimal,
}

impl ExampleMarket {
    /// The first listed future of `underlying` that has some time left, or one `later` than that.
    pub(crate) fn future(&self, underlying: &Underlying, later: usize) -> Series {
        let horizon = self.date.plus_days(LEAST_DAYS);
        let months =
            Terms::find(underlying, false, self.date).map(|terms| listed_months(terms, horizon, Calendar(&[])));
        Series::future(underlying, months.and_then(|months| months.get(later).copied()).unwrap_or(horizon.month()))
    }

    pub(crate) fn series(&self, kind: LegKind, steps: i64, later: usize) -> Series {
        let future = self.future(&Underlying::set50(), later);
        let step = *StrikeRule::on(Some(self.date)).step;
        let strike = (nearest_to(self.spot, step) + ceil_to(STRIKES_APART, step) * Decimal::from(steps)).max(step);
        match kind {
            Call => Series::set50_option(future.month(), OptionKind::Call, strike),
            Put => Series::set50_option(future.month(), OptionKind::Put, strike),
            Future => future,
        }
    }

    pub(crate) fn last_trading_day(series: &Series) -> Date {
        Calendar(&[]).last_trading_day(series, &mut Vec::new())
    }

    /// On a tick, with a mild skew: lower strikes cost more volatility, as they do on the board.
    pub(crate) fn price(&self, series: &Series) -> Decimal {
        let days = self.date.days_until(Self::last_trading_day(series));
        let spot = to_float(self.spot);
        let model = Model::new(spot, years(days), to_float(EXAMPLE_RATE), 0.0);
        let value = series.option.map_or(model.forward(), |(kind, strike)| {
            let strike = to_float(strike);
            model.value(kind, strike, EXAMPLE_VOLATILITY * (spot / strike).clamp(0.5, 2.0).powi(2))
        });
        let tick = *series.terms(None).tick;
        nearest_to(from_float(value).unwrap_or(tick), tick).max(tick)
    }

    /// Each leg's contracts and series.
    pub(crate) fn legs(&self, strategy: &str) -> Vec<(i64, Series)> {
        let shapes = STRATEGIES.iter().filter(|(name, _)| *name == strategy).flat_map(|(_, shapes)| *shapes);
        shapes.map(|&(quantity, kind, steps, later)| (quantity, self.series(kind, steps, later))).collect()
    }
}
