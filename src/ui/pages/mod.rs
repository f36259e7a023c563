//! The calculators. Each describes its fields, runs the core, and words the result; it does no arithmetic.

mod adjustment;
mod arbitrage;
mod block_trade;
mod coin_exercise;
mod commission;
mod contract;
mod expiry;
mod fair_price;
mod margin;
mod moneyness;
mod option_value;
mod parts;
mod payoff;
mod spread;
mod trade;

use crate::ui::form::Calculator;

pub use parts::example_market::EXAMPLE_SPOT;
#[cfg(test)]
pub use payoff::STRATEGIES;

/// The first is the home page, and takes the legs that other pages send.
pub static CALCULATORS: [Calculator; 14] = [
    payoff::CALCULATOR,
    moneyness::CALCULATOR,
    option_value::CALCULATOR,
    expiry::CALCULATOR,
    fair_price::CALCULATOR,
    arbitrage::CALCULATOR,
    spread::CALCULATOR,
    adjustment::CALCULATOR,
    block_trade::CALCULATOR,
    commission::CALCULATOR,
    trade::CALCULATOR,
    margin::CALCULATOR,
    contract::CALCULATOR,
    coin_exercise::CALCULATOR,
];

pub fn calculator_named(name: &str) -> Option<&'static Calculator> {
    CALCULATORS
        .iter()
        .find(|calculator| calculator.name == name)
}
