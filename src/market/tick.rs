//! Prices to act on, which must be on their tick.

use super::symbol::Series;
use crate::basics::{Date, Decimal, ceil_to, dec, floor_to, round};

/// The index is quoted to two decimals.
const INDEX_TICK: Decimal = dec!(0.01);

/// A level that has been put on its tick.
#[derive(Clone, Copy)]
pub(crate) struct OnTick {
    pub(crate) price: Decimal,
    /// From the price now.
    #[cfg(feature = "ui")]
    pub(crate) points: Decimal,
}

/// Where a series, or else the index, stands and how finely it is quoted.
#[derive(Clone, Copy)]
pub(crate) struct Quoted {
    now: Decimal,
    tick: Decimal,
}

impl Quoted {
    pub(crate) fn at(now: Decimal, series: Option<&Series>, date: Option<Date>) -> Self {
        let tick = series.map_or(INDEX_TICK, |series| *series.terms(date).tick);
        Self { now, tick }
    }

    #[cfg(feature = "ui")]
    pub(crate) fn by(tick: Decimal, now: Decimal) -> Self {
        Self { now, tick }
    }

    /// For a level that hurts, such as a call: it is never further from the price now than it was.
    pub(crate) fn short_of(self, level: Decimal) -> OnTick {
        self.level(if level < self.now {
            self.up(level).min(self.now)
        } else {
            self.down(level).max(self.now)
        })
    }

    #[cfg(feature = "ui")]
    pub(crate) fn at_or_above(self, level: Decimal) -> OnTick {
        self.level(self.up(level))
    }

    #[cfg(feature = "ui")]
    pub(crate) fn at_or_below(self, level: Decimal) -> OnTick {
        self.level(self.down(level))
    }

    fn up(self, level: Decimal) -> Decimal {
        ceil_to(self.settled(level), self.tick)
    }

    fn down(self, level: Decimal) -> Decimal {
        floor_to(self.settled(level), self.tick)
    }

    /// A search's last decimals must not move a level that is on its tick to the next.
    fn settled(self, level: Decimal) -> Decimal {
        round(level, self.tick.scale() + 3)
    }

    fn level(self, price: Decimal) -> OnTick {
        OnTick {
            price,
            #[cfg(feature = "ui")]
            points: price - self.now,
        }
    }
}

#[cfg(all(test, feature = "ui"))]
mod tests {
    use super::*;

    #[test]
    fn a_level_that_hurts_is_rounded_towards_the_price_now() {
        for (symbol, now, level, price, points) in [
            (
                "S50H27",
                dec!(975),
                dec!(921.6573),
                dec!(921.7),
                dec!(-53.3),
            ),
            ("S50H27", dec!(975), dec!(989.8955), dec!(989.8), dec!(14.8)),
            (
                "S50H27",
                dec!(975),
                dec!(959.00000001),
                dec!(959),
                dec!(-16),
            ),
            ("S50H27", dec!(975.05), dec!(975.04), dec!(975.05), dec!(0)),
            (
                "GF10G27",
                dec!(64000),
                dec!(61234),
                dec!(61240),
                dec!(-2760),
            ),
        ] {
            let level = Quoted::at(now, Some(&symbol.parse().unwrap()), None).short_of(level);
            assert_eq!((level.price, level.points), (price, points));
        }
    }
}
