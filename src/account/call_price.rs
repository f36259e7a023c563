//! The price that brings a margin call or a force close.

use crate::basics::{Decimal, round};

const PRICE_DECIMALS: u32 = 6;

/// An equity that moves in a straight line with one price, as it does with futures alone.
#[derive(Clone, Copy)]
pub(crate) struct MovingEquity {
    pub(crate) equity: Decimal,
    /// Baht gained when the price rises by 1.
    pub(crate) exposure: Decimal,
}

impl MovingEquity {
    /// The change of price that takes the equity to a level of the margin. `None` when the price does not move it.
    pub(crate) fn move_to(self, level: Decimal) -> Option<Decimal> {
        let change = (level - self.equity).checked_div(self.exposure)?;
        Some(round(change, PRICE_DECIMALS))
    }

    /// The price at which the equity meets a level of the margin, from the price `now`.
    pub(crate) fn price_at(self, level: Decimal, now: Decimal) -> Option<Decimal> {
        price_after(now, self.move_to(level)?)
    }
}

/// `None` when the change would leave no positive price.
pub(super) fn price_after(now: Decimal, change: Decimal) -> Option<Decimal> {
    now.checked_add(round(change, PRICE_DECIMALS))
        .filter(|price| *price > Decimal::ZERO)
}
