//! The calculators. Each is a form, a call of the core and a report; it does no arithmetic.

mod adjustment;
mod arbitrage;
mod arrival;
mod block_trade;
mod broker;
mod coin_exercise;
mod commission;
mod contract;
mod expiry;
mod fair_price;
mod finder;
mod margin;
mod moneyness;
mod option_value;
mod parts;
mod payoff;
mod plan;
mod portfolio;
mod spread;
mod trade;

use crate::ui::form::{Calculator, PORTFOLIO};

pub use arrival::{Arrival, Joining};
pub use broker::BROKER;
pub use parts::example_market::EXAMPLE_SPOT;
pub use parts::my_rates::broker_at;
pub use payoff::{edit_legs, next_row};
pub use portfolio::{correcting, trade_in_words};

/// The first is the home page, and takes the legs that other pages send.
pub static CALCULATORS: [Calculator; 17] = [
    payoff::CALCULATOR,
    finder::CALCULATOR,
    moneyness::CALCULATOR,
    option_value::CALCULATOR,
    expiry::CALCULATOR,
    plan::CALCULATOR,
    fair_price::CALCULATOR,
    arbitrage::CALCULATOR,
    spread::CALCULATOR,
    adjustment::CALCULATOR,
    block_trade::CALCULATOR,
    portfolio::CALCULATOR,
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

/// The portfolio's inputs that are still being typed, and so are in no link.
pub const PORTFOLIO_DRAFTS: [&str; 6] = ["trade", "text", "columns", "dateOrder", "quotes", "find"];

/// The calculator, mode and path of each field that takes an option board.
pub const BOARD_FIELDS: [(&str, &str, &str); 4] = [
    ("payoff", "", "board"),
    ("finder", "", "board"),
    ("option-value", "board", "board.text"),
    (PORTFOLIO, "", "quotes"),
];
