//! Phrases, by the page or the subject that they are for. A short page keeps its own in its file.
//!
//! The Thai is model-written, in the terms that brokers use. `docs/architecture.md` lists those terms.

pub mod adjustment;
pub mod arbitrage;
pub mod block_trade;
pub mod broker;
pub mod builder;
pub mod cautions;
pub mod coin_exercise;
pub mod commission;
pub mod common;
pub mod contract;
pub mod expiry;
pub mod fair_price;
pub mod finder;
pub mod handover;
pub mod home;
pub mod lists;
pub mod loading;
pub mod margin;
pub mod navigation;
pub mod option_value;
pub mod payoff;
pub mod plan;
pub mod portfolio;
pub mod questions;
pub mod remedies;
pub mod results;
pub mod safety;
pub mod shell;
pub mod spread;
pub mod start;
pub mod strategy;
pub mod tables;
pub mod trade;
