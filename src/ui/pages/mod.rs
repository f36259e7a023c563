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
mod groups;
mod home;
mod learn;
mod margin;
mod moneyness;
mod option_value;
mod parts;
mod payoff;
mod plan;
mod portfolio;
mod spread;
mod trade;

use crate::ui::form::PORTFOLIO;

pub use arrival::{Arrival, Joining};
pub use groups::{
    BROKER, CALCULATORS, GLANCE, HOME, calculator_named, code_group_of, is_loaded, load, load_all,
    page_named, with_code,
};
pub use parts::example_market::EXAMPLE_SPOT;
pub use parts::my_rates::broker_at;
pub use payoff::{edit_legs, next_row};
pub use portfolio::{ACCOUNT_TAB, correcting, trade_in_words};

/// The portfolio's inputs that are still being typed, and so are in no link.
pub const PORTFOLIO_DRAFTS: [&str; 8] = [
    "start",
    "brokerRate",
    "trade",
    "text",
    "columns",
    "dateOrder",
    "quotes",
    "find",
];

/// The calculator, mode and path of each field that takes an option board.
pub const BOARD_FIELDS: [(&str, &str, &str); 4] = [
    ("payoff", "", "board"),
    ("finder", "", "board"),
    ("option-value", "board", "board.text"),
    (PORTFOLIO, ACCOUNT_TAB, "quotes"),
];
