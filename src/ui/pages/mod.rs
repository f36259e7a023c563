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
mod option_arbitrage;
mod option_board;
mod option_value;
mod parts;
mod payoff;
mod spread;
mod trade;

use super::kit::{Choices, Page};
use super::session::Env;
use super::text::Word;
use super::text::words::shell::{ACCOUNT_GROUP, FUTURES_GROUP, OPTIONS_GROUP, REFERENCE_GROUP};
use crate::store::Inputs;

/// What every calculator's file uses.
mod prelude {
    pub(super) use super::Calculator;
    pub(super) use super::parts::*;
    pub(super) use crate::basics::text::{item_path, member_path};
    pub(super) use crate::basics::{dec, to_float};
    pub(super) use crate::import::sample::TableKind;
    pub(super) use crate::market::suggest::Wanted;
    pub(super) use crate::store::Inputs;
    pub(super) use crate::ui::action::Action;
    pub(super) use crate::ui::chart::{Chart, Mark, Scale, Stroke};
    pub(super) use crate::ui::kit::{Control, Edit, ListSpec, Page, SliderRange, Spec, Table, Tone};
    pub(super) use crate::ui::session::Env;
    pub(super) use crate::ui::text::words::common::*;
    pub(super) use crate::ui::text::words::shell::{ACCOUNT_GROUP, FUTURES_GROUP, OPTIONS_GROUP, REFERENCE_GROUP};
    pub(super) use crate::ui::text::*;
    pub(super) use crate::wire::calculations as api;
    pub(super) use crate::{account::*, basics::*, futures::*, import::*, market::*, options::*};
}

pub(super) struct Calculator {
    /// Its route, and its name in the element's `calculator` attribute.
    pub(super) name: &'static str,
    pub(super) group: Word,
    pub(super) title: Word,
    pub(super) lead: Word,
    /// Its tabs, each with inputs of its own. Empty for a single form.
    pub(super) modes: Choices,
    pub(super) example: fn(&Env, mode: &str) -> Inputs,
    pub(super) describe: fn(&mut Page, mode: &str),
}

pub(super) const GROUPS: [Word; 4] = [OPTIONS_GROUP, FUTURES_GROUP, ACCOUNT_GROUP, REFERENCE_GROUP];

/// The first is the home page, and takes the legs that other pages send.
pub(super) static CALCULATORS: [Calculator; 14] = [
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

pub(super) fn calculator_named(name: &str) -> Option<&'static Calculator> {
    CALCULATORS.iter().find(|calculator| calculator.name == name)
}
