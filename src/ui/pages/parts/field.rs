//! Fields that mean the same on every page.

use crate::ui::kit::{Choices, Field, Page};
use crate::ui::pages::prelude::{
    Control, EXAMPLE_SCHEDULES, Edit, Inputs, Spec, Symbol, Traded, Wanted, words::common as word,
};
use crate::ui::text::Say;

pub(in crate::ui::pages) const KINDS: Choices = &[("call", word::CALL), ("put", word::PUT)];

/// Figures of the example's market that a reader might not think to change, and that would falsify another's.
const OF_THE_EXAMPLE: [&str; 8] =
    ["spot", "dividends", "previousSettlement", "previousFarSettlement", "nearClose", "farClose", "close", "text"];

/// Clears those figures, unless the reader has changed them, once the underlying is no longer the example's.
fn leave_example(inputs: &mut Inputs, edit: &Edit) {
    let underlying = |text: &str| text.parse::<Symbol>().map(|symbol| symbol.near.underlying).or_else(|_| text.parse());
    let key = edit.path.strip_prefix(edit.scope).unwrap_or_default();
    let example = (edit.example)();
    if key.starts_with("positions")
        || underlying(example.get(key)).ok().is_none_or(|own| underlying(inputs.get(edit.path)) == Ok(own))
    {
        return;
    }
    for name in OF_THE_EXAMPLE {
        let path = [edit.scope, name].concat();
        let mut made_up = Inputs::default();
        made_up.merge(edit.scope, &example.filtered(|key| Inputs::is_under(key, name)));
        if inputs.filtered(|own| Inputs::is_under(own, &path)) == made_up {
            inputs.remove(&path);
        }
    }
}

/// A new symbol takes back whatever was typed to overrule the old one, and an example schedule that is not for it.
fn follow_symbol(inputs: &mut Inputs, edit: &Edit) {
    let Ok(symbol) = inputs.get(edit.path).parse::<Symbol>() else { return };
    leave_example(inputs, edit);
    let prefix = edit.path.strip_suffix("symbol").unwrap_or_default();
    let sizes: &[&str] = if symbol.near.maturity.adjustments == 0 { &["multiplier", "size"] } else { &[] };
    let schedule = [prefix, "schedule"].concat();
    let example = EXAMPLE_SCHEDULES.iter().find(|example| example.id == inputs.get(&schedule));
    if example.is_some_and(|example| !example.covers(&Traded::of(&symbol.near))) {
        inputs.set(&schedule, "");
    }
    for key in ["kind", "strike", "expiry", "tick"].iter().chain(sizes) {
        inputs.remove(&[prefix, key].concat());
    }
}

pub(in crate::ui::pages) const fn symbol(wanted: Wanted) -> Spec {
    Spec::new("symbol", word::SYMBOL, Control::Symbol(wanted)).then(follow_symbol)
}

/// A contract that is priced in dollars has no fixed multiplier, so the field asks for the exchange rate that gives one.
fn ask_for_exchange_rate(page: &Page, field: &mut Field) {
    let prefix = field.key.strip_suffix("multiplier").unwrap_or_default();
    let terms = page.series(&[prefix, "symbol"].concat()).map(|series| series.terms(None));
    let Some(terms) = terms.filter(|terms| terms.is_priced_in_dollars() && !page.was_typed(&field.key)) else { return };
    let key = [prefix, "bahtPerDollar"].concat();
    field.path = page.path(&key);
    field.typed = page.typed(&key).into();
    field.label = word::BAHT_PER_DOLLAR.text();
    if let Ok(multiplier) = field.value().parse().and_then(|rate| terms.multiplier_at(rate)) {
        field.converted = Some(multiplier.to_string());
        field.hint = Some(say!("{0} {1}", word::MULTIPLIER, *multiplier));
    }
}

macro_rules! fields {
    ($($name:ident = $spec:expr;)*) => { $(pub(in crate::ui::pages) const $name: Spec = $spec;)* };
}

fields! {
    UNDERLYING = Spec::new("underlying", word::UNDERLYING, Control::Underlying);
    PRICED_UNDERLYING = UNDERLYING.then(leave_example);
    SIDE = Spec::toggle("side", word::SIDE, &[("long", word::BUY), ("short", word::SELL)]);
    QUANTITY = Spec::new("quantity", word::CONTRACTS, Control::Quantity);
    CONTRACTS = Spec::bare_number("contracts", word::CONTRACTS);
    ROW_PRICE = Spec::bare_number("price", word::PRICE);
    PRICE = Spec::number("price", word::PRICE, word::POINTS);
    SPOT = Spec::number("spot", word::SPOT, word::POINTS);
    STRIKE = Spec::number("strike", word::STRIKE, word::POINTS);
    MULTIPLIER = Spec::number("multiplier", word::MULTIPLIER, word::BAHT).adapted(ask_for_exchange_rate);
    TICK = Spec::bare_number("tick", word::TICK);
    DATE = Spec::date("date", word::VALUATION_DATE);
    EXPIRY = Spec::date("expiry", word::EXPIRY_DATE);
    DAYS = Spec::number("days", word::DAYS_LEFT, word::DAYS_UNIT);
    RATE = Spec::percent("rate", word::RATE);
    USUAL_RATE = RATE.or("1.25%");
    DIVIDEND_YIELD = Spec::percent("dividendYield", word::DIVIDEND_YIELD);
    VOLATILITY = Spec::percent("volatility", word::VOLATILITY);
    VAT_RATE = Spec::percent("vatRate", word::VAT);
    SCHEDULE = Spec::new("schedule", word::COMMISSION, Control::Select(&[])).then(super::fees::start_own_rates);
    FUTURES_SCHEDULE = SCHEDULE.named("futuresSchedule", word::FUTURES_COMMISSION);
    PREVIOUS_NEAR = PRICE.named("previousSettlement", word::PREVIOUS_NEAR);
    PREVIOUS_FAR = PRICE.named("previousFarSettlement", word::PREVIOUS_FAR);
    BAND = PRICE.named("band", word::BAND);
}
