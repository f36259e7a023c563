//! The prices at which a position is drawn and tabulated.

use crate::basics::{Decimal, ascending, ceil_to, dec, limit_decimals};

const CURVE_POINTS: Decimal = dec!(90);
const TABLE_ROWS: Decimal = dec!(14);

/// The least of 1, 2 or 5 times a power of ten that is at least `size`.
pub(super) fn round_step(size: Decimal) -> Decimal {
    let mut power = dec!(0.0001);
    loop {
        if let Some(step) = [power, power * Decimal::TWO, power * dec!(5)]
            .into_iter()
            .find(|&step| step >= size)
        {
            return step;
        }
        power *= Decimal::TEN;
    }
}

pub(super) struct Axis {
    low: Decimal,
    high: Decimal,
}

impl Axis {
    /// Takes in every anchor, and the break-evens that are near enough not to squash the rest.
    pub(super) fn around(anchors: &[Decimal], break_evens: &[Decimal]) -> Self {
        let span = |prices: &[Decimal]| {
            (
                prices.iter().min().copied().unwrap_or_default(),
                prices.iter().max().copied().unwrap_or_default(),
            )
        };
        let (low, high) = span(anchors);
        let near = break_evens
            .iter()
            .filter(|&price| (low / Decimal::TWO..=high * dec!(1.5)).contains(price));
        let (low, high) = span(&near.chain(anchors).copied().collect::<Vec<_>>());
        let margin = ((high - low) * dec!(0.4))
            .max(high * dec!(0.045))
            .max(dec!(0.001));
        Self {
            low: (low - margin).max(Decimal::ZERO),
            high: high + margin,
        }
    }

    /// Widened, if need be, to show this range with a little to spare.
    pub(super) fn showing(self, (from, to): (Decimal, Decimal)) -> Self {
        let spare = (to - from) / Decimal::TEN;
        Self {
            low: self.low.min(from - spare).max(self.low / Decimal::TWO),
            high: self.high.max(to + spare).min(self.high * Decimal::TWO),
        }
    }

    fn steps(&self, most: Decimal) -> Vec<Decimal> {
        let step = round_step((self.high - self.low) / most);
        let prices =
            std::iter::successors(Some(ceil_to(self.low, step)), |price| Some(price + step));
        prices.take_while(|&price| price <= self.high).collect()
    }

    pub(super) fn table(&self) -> Vec<Decimal> {
        self.steps(TABLE_ROWS)
    }

    /// Round prices, with those of `exact` that are in range, so that straight lines between them are true.
    pub(super) fn curve(&self, exact: &[&[Decimal]]) -> Vec<Decimal> {
        let mut prices = self.steps(CURVE_POINTS);
        prices.extend(
            exact
                .concat()
                .into_iter()
                .map(limit_decimals)
                .filter(|price| (self.low..=self.high).contains(price)),
        );
        ascending(&prices)
    }
}
