//! The ways to meet a margin call: a deposit, or the fewest contracts to close.

mod closing;
mod fewest;
mod ways;

pub use ways::{AccountAfter, CallRemedies, ClosingTrade, meet_call};
