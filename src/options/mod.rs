//! Options: at expiry exactly, and before it by the Black-Scholes model.

mod axis;
mod batch;
pub(crate) mod black_scholes;

mod coin_exercise;
mod final_price;
mod moneyness;
mod option_arbitrage;
mod outlook;
mod payoff;
mod position;
mod pricing;
mod settlement;
mod shape;
#[cfg(feature = "ui")]
pub(crate) mod strategy;
mod valuation;

pub use batch::*;
pub use black_scholes::Greeks;

pub use coin_exercise::*;
pub use final_price::*;
pub use moneyness::*;
pub use option_arbitrage::*;
pub use outlook::*;
pub use payoff::*;
pub use position::*;
pub use pricing::*;
pub use settlement::*;
pub use shape::Extent;
pub(crate) use valuation::{ModelLeg, Valuation};
