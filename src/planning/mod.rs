//! The questions that come before a trade: how many contracts, and which strategy.

mod finder;
mod hedge;
mod position_size;

#[cfg(feature = "ui")]
pub(crate) use finder::find_on_board;
pub use finder::{
    FindStrategiesRequest, FoundLeg, FoundStrategies, FoundStrategy, MarketView, Ranking,
    find_strategies,
};
pub use hedge::{Hedge, HedgePoint, HedgeRequest, PutHedge, hedge};
pub use position_size::{
    PositionSize, PositionSizeRequest, SharePurchase, SizeLimit, StopGap, position_size,
};

use crate::basics::{Decimal, round};

/// One amount over another, unless that is zero.
fn ratio(amount: Decimal, base: Decimal) -> Option<Decimal> {
    Some(round(amount.checked_div(base)?, 6))
}
