//! Opening and closing one position: its result after costs, and the price that breaks even.

use super::commission::{Fee, Fees, Order};
use crate::basics::{Decimal, Side, ceil_to, dec, floor_to, satang};

/// Past any price that can be typed, with room for the costs on top.
const HIGHEST_PRICE: Decimal = dec!(100_000_000_000);

pub(crate) struct RoundTrip<'a> {
    pub(crate) side: Side,
    pub(crate) opening: Order,
    /// Its price is whatever is being tried.
    pub(crate) closing: Order,
    pub(crate) fees: Fees<'a>,
}

/// The first of `low`, `low + tick`, … `high` that passes `test`, where every later one passes too.
fn first_passing(
    (mut low, mut high): (Decimal, Decimal),
    tick: Decimal,
    test: impl Fn(Decimal) -> bool,
) -> Option<Decimal> {
    if low > high || !test(high) {
        return None;
    }
    while low < high {
        let middle = floor_to((low + high) / Decimal::TWO, tick);
        if test(middle) {
            high = middle
        } else {
            low = middle + tick
        }
    }
    Some(high.normalize())
}

impl<'a> RoundTrip<'a> {
    /// Each side starts its day's tiers afresh.
    pub(crate) fn on_two_days(side: Side, order: Order, fees: Fees<'a>) -> Self {
        Self {
            side,
            opening: order,
            closing: order,
            fees,
        }
    }

    pub(crate) fn gross(&self, close: Decimal) -> Decimal {
        satang(
            self.side.sign()
                * Order {
                    price: close - self.opening.price,
                    ..self.opening
                }
                .value(),
        )
    }

    pub(crate) fn fees_at(&self, close: Decimal) -> (Fee, Fee) {
        (
            self.fees.charge(self.opening),
            self.fees.charge(Order {
                price: close,
                ..self.closing
            }),
        )
    }

    pub(crate) fn net(&self, close: Decimal) -> Decimal {
        let (opening, closing) = self.fees_at(close);
        self.gross(close) - opening.total - closing.total
    }

    /// The lowest price on a tick at which a long loses nothing, or the highest for a short.
    /// The position is closed at that price plus `offset`.
    pub(crate) fn break_even(&self, tick: Decimal, offset: Decimal) -> Option<Decimal> {
        let lowest = ceil_to((-offset).max(Decimal::ZERO), tick);
        let highest = floor_to(HIGHEST_PRICE, tick);
        // The fee jumps at its price step, so the result rises or falls steadily only on each side of it.
        let step = self
            .fees
            .price_step()
            .map_or(highest, |step| floor_to(step - offset, tick));
        let below = (lowest, step);
        let above = ((step + tick).max(lowest), highest);
        let loses_nothing = |price: Decimal| self.net(price + offset) >= Decimal::ZERO;
        if self.side == Side::Long {
            return [below, above]
                .into_iter()
                .find_map(|range| first_passing(range, tick, loses_nothing));
        }
        let downwards = |(low, high): (Decimal, Decimal)| {
            first_passing((-high, -low), tick, |price| loses_nothing(-price))
        };
        [above, below]
            .into_iter()
            .find_map(downwards)
            .map(|price| price.abs())
    }
}
