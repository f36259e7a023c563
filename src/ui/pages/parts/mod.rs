//! Fields, and pieces of answers, that several calculators share.

pub mod asking;
pub mod board;
pub mod columns;
pub mod dividends;
pub mod example_market;
pub mod examples;
pub mod fees;
pub mod field;
pub mod fills;
pub mod handing;
pub mod holidays;
pub mod legs;
pub mod levels;
pub mod my_fees;
pub mod my_rates;
pub mod names;
pub mod option;
pub mod option_months;
pub mod own_rates;
pub mod prices;
pub mod sheet;
pub mod strategies;
pub mod ticks;
pub mod units;
