//! Fields that mean the same on every page.

use super::own_rates::start_own_rates;
use crate::market::{EXAMPLE_SCHEDULES, Symbol, Traded};
use crate::store::Inputs;
use crate::ui::form::{Choices, Control, Edit, Meaning, Spec, Wanted};
use crate::ui::i18n::phrases::{common, contract, margin, payoff};

pub const KINDS: Choices = &[("call", common::CALL), ("put", common::PUT)];

/// A new symbol takes back whatever was typed to overrule the old one, and an example schedule that is not for it.
pub fn follow_symbol(inputs: &mut Inputs, edit: &Edit) {
    let Ok(symbol) = inputs.get(edit.path).parse::<Symbol>() else {
        return;
    };

    let prefix = edit.path.strip_suffix("symbol").unwrap_or_default();
    let sizes: &[&str] = if symbol.near.maturity.adjustments == 0 {
        &["multiplier", "size"]
    } else {
        &[]
    };
    let schedule = [prefix, "schedule"].concat();
    let example = EXAMPLE_SCHEDULES
        .iter()
        .find(|example| example.id == inputs.get(&schedule));
    if example.is_some_and(|example| !example.covers(&Traded::of(&symbol.near))) {
        inputs.set(&schedule, "");
    }
    for key in ["kind", "strike", "expiry", "tick"].iter().chain(sizes) {
        inputs.remove(&[prefix, key].concat());
    }
}

pub const fn symbol(wanted: Wanted) -> Spec {
    Spec::new("symbol", common::SYMBOL, Control::Symbol(wanted))
        .meaning(Meaning::Contract)
        .on_edit(follow_symbol)
}

pub const UNDERLYING: Spec = Spec::new("underlying", common::UNDERLYING, Control::Underlying);
pub const PRICED_UNDERLYING: Spec = UNDERLYING.meaning(Meaning::Contract);
/// A position is long or short, and an order buys or sells.
const HELD_SIDES: Choices = &[("long", common::LONG), ("short", common::SHORT)];
const ORDER_SIDES: Choices = &[("long", common::BUY), ("short", common::SELL)];
pub const SIDE: Spec = Spec::toggle("side", common::SIDE, HELD_SIDES);
pub const ORDER_SIDE: Spec = Spec::toggle("side", common::SIDE, ORDER_SIDES);
pub const QUANTITY: Spec = Spec::new("quantity", common::CONTRACTS, Control::Quantity(HELD_SIDES));
pub const ORDER_QUANTITY: Spec = Spec {
    control: Control::Quantity(ORDER_SIDES),
    ..QUANTITY
};
pub const CONTRACTS: Spec = Spec::bare_number("contracts", common::CONTRACTS);
pub const ROW_PRICE: Spec = Spec::bare_number("price", common::PRICE).meaning(Meaning::OfSeries);
pub const PRICE: Spec =
    Spec::number("price", common::PRICE, common::POINTS).meaning(Meaning::OfSeries);
pub const SPOT: Spec =
    Spec::number("spot", common::SPOT, common::POINTS).meaning(Meaning::OfUnderlying);
pub const STRIKE: Spec = Spec::number("strike", common::STRIKE, common::POINTS);
pub const MULTIPLIER: Spec = Spec {
    control: Control::Multiplier,
    ..Spec::number("multiplier", common::MULTIPLIER, common::BAHT)
};
pub const TICK: Spec = Spec::bare_number("tick", common::TICK);
pub const DATE: Spec = Spec::date("date", common::VALUATION_DATE);
pub const EXPIRY: Spec = Spec::date("expiry", common::EXPIRY_DATE);
pub const DAYS: Spec = Spec::number("days", common::DAYS_LEFT, common::DAYS_UNIT);
pub const RATE: Spec = Spec::percent("rate", common::RATE).signed();
pub const USUAL_RATE: Spec = RATE.with_default("1.25%");
pub const DIVIDEND_YIELD: Spec = Spec::percent("dividendYield", common::DIVIDEND_YIELD).signed();
pub const VOLATILITY: Spec = Spec::percent("volatility", common::VOLATILITY);
/// What the model prices at, where there is no quote to imply a volatility.
pub const USUAL_VOLATILITY: Spec = VOLATILITY.with_default("16%");
pub const CHANCE_VOLATILITY: Spec = VOLATILITY
    .named("chanceVolatility", payoff::CHANCE_VOLATILITY)
    .meaning(Meaning::OfPosition)
    .wide(true);
pub const VAT_RATE: Spec = Spec::percent("vatRate", common::VAT);
pub const SCHEDULE: Spec =
    Spec::new("schedule", common::COMMISSION, Control::Select(&[])).on_edit(start_own_rates);
pub const FUTURES_SCHEDULE: Spec = SCHEDULE.named("futuresSchedule", common::FUTURES_COMMISSION);
pub const PREVIOUS_NEAR: Spec = PRICE.named("previousSettlement", common::PREVIOUS_NEAR);
pub const PREVIOUS_FAR: Spec = PRICE.named("previousFarSettlement", common::PREVIOUS_FAR);
pub const BAND: Spec = PRICE.named("band", common::BAND);
pub const SYMBOL: Spec = symbol(Wanted::Series);
pub const KIND: Spec = Spec::toggle("kind", common::KIND, KINDS);
pub const PRICE_NOW: Spec = ROW_PRICE.named("marketPrice", common::PRICE_NOW);
pub const RULES_DATE: Spec = DATE.labelled(contract::RULES_DATE);
pub const CLEARING_RATE: Spec =
    Spec::number("clearingRate", margin::CLEARING_RATE, common::BAHT).wide(true);
