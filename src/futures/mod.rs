//! Futures: fair prices, arbitrage, corporate actions, spreads and block trades.

mod adjustment;
mod arbitrage;
mod block_trade;
mod calendar_spread;
mod carry;
mod fair_price;
mod pair_spread;

pub use adjustment::*;
pub use arbitrage::*;
pub use block_trade::*;
pub use calendar_spread::*;
pub use carry::*;
pub use fair_price::*;
pub use pair_spread::*;
