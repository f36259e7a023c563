//! Stock futures after a corporate action.

use super::prelude::*;
use crate::ui::text::words::adjustment::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "adjustment", group: FUTURES_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

const ACTION_TYPE: Spec = Spec::select(
    "action.type",
    KIND,
    &[
        ("split", SPLIT),
        ("bonus", BONUS),
        ("special-dividend", SPECIAL_DIVIDEND),
        ("rights", RIGHTS),
        ("ordinary-dividend", ORDINARY_DIVIDEND),
    ],
);
const OLD: Spec = Spec::number("action.old", OLD_SHARES, SHARES_UNIT);
const NEW: Spec = Spec::number("action.new", NEW_SHARES, SHARES_UNIT);
const CLOSE: Spec = Spec::number("action.close", LAST_CLOSE, BAHT);

const SERIES_LIST: ListSpec = ListSpec {
    key: "series",
    row_name: SERIES_NAME,
    least: 1,
    most: 50,
    fields: specs![field::QUANTITY, field::symbol(Wanted::StockFutures), field::ROW_PRICE],
    more: Some((SIZE_DETAIL, specs![Spec::number("size", CONTRACT_SIZE, SHARES_UNIT)])),
    adders: &[(ADD_SERIES, "symbol", "")],
};

fn example(env: &Env, _: &str) -> Inputs {
    let mut inputs = Inputs::default();
    let figures =
        [("type", "bonus"), ("old", "4"), ("new", "1"), ("dividend", "3"), ("close", "32"), ("subscription", "24")];
    figures.iter().for_each(|(key, figure)| inputs.set(&["action.", key].concat(), figure));
    for (later, quantity, price) in [(0, 5, "32.10"), (1, 2, "32.25")] {
        inputs.push_row("series", &[("symbol", &env.future("PTT", later)), ("quantity", &quantity), ("price", &price)]);
    }
    inputs
}

/// Adds the fields of the chosen action, and returns the formula of its factor.
fn action_form(page: &mut Page) -> &'static str {
    page.section(ACTION, specs![ACTION_TYPE]);
    let (fields, formula): (&[Spec], _) = match page.value("action.type") {
        "split" => (specs![OLD, NEW.named("action.new", BECOME)], "{0} ÷ {1} = {5}"),
        "bonus" => (specs![OLD, NEW], "{0} ÷ ({0} + {1}) = {5}"),
        "special-dividend" => (specs![CLOSE.named("action.dividend", DIVIDEND), CLOSE], "({2} − {3}) ÷ {2} = {5}"),
        "rights" => (
            specs![OLD, NEW, CLOSE.named("action.subscription", SUBSCRIPTION), CLOSE],
            "({0} + {1} × {4} ÷ {2}) ÷ ({0} + {1}) = {5}",
        ),
        _ => (&[], "{5}"),
    };
    page.add(fields);
    formula
}

fn show_series(page: &mut Page, one: &AdjustedContract) {
    let mut table = Table::new(say!(CHANGE_OF, &one.old_symbol), &[ITEM, BEFORE, AFTER]);
    table.row(texts![SYMBOL, &one.old_symbol, &one.symbol]).row(texts![PRICE, price(one.old_price), price(one.price)]);
    table.row(texts![CONTRACT_SIZE, &one.old_size, &one.size]).row(texts![
        VALUE,
        baht(one.value_before),
        baht(one.value_after)
    ]);
    page.table(table);

    let mut sized = Inputs::of(&[("symbol", &one.symbol), ("multiplier", &one.size)]);
    let contracts = one.quantity.abs();
    sized.set("contracts", &contracts.to_string());
    let mut trade = Inputs::of(&[
        ("side", &if one.quantity > 0 { "long" } else { "short" }),
        ("open", &one.price),
        ("close", &one.price),
    ]);
    let mut arbitrage = page.env.example_at(round(one.price, 2), &[("marketPrice", &round(one.price, 2))]);
    arbitrage.remove("spot");
    [&mut trade, &mut arbitrage].into_iter().for_each(|inputs| inputs.merge("", &sized));
    let onward = [("trade", TO_TRADE, trade), ("arbitrage", TO_ARBITRAGE, arbitrage)]
        .into_iter()
        .filter(|(name, ..)| page.env.offers(name));
    let buttons = onward.map(|(name, label, inputs)| (say!(label, &one.symbol), Action::Carry(name, inputs))).collect();
    page.buttons(buttons);

    let name = |label: Word| say!("{0}: {1}", &one.symbol, &label);
    page.step(name(NEW_PRICE), say!("{0} × {1} = {2}", price(one.old_price), &one.factor, price(one.price)));
    let formula = if one.size == one.unrounded_size { "{0} ÷ {1} = {3}" } else { "{0} ÷ {1} = {2} ≈ {3}" };
    page.step(name(NEW_SIZE), say!(formula, &one.old_size, &one.factor, price(one.unrounded_size), &one.size));
}

fn describe(page: &mut Page, _: &str) {
    let formula = action_form(page);
    page.section(YOUR_SERIES, &[]);
    page.list(&SERIES_LIST);
    page.fold(MORE_INPUTS, specs![field::DATE]);
    page.holidays();
    let Some(result) = page.run(&api::ADJUST_CONTRACTS) else { return };
    let [old, new, close, dividend, subscription] =
        ["action.old", "action.new", "action.close", "action.dividend", "action.subscription"]
            .map(|key| page.number(key));
    page.step(FACTOR, say!(formula, &old, &new, &close, &dividend, &subscription, &result.factor));
    page.figure(FACTOR, result.factor);
    page.notes(&result.notes);
    if !result.changed {
        page.figure(CONTRACT_SIZE, NO_CHANGE);
        let is_ordinary = page.value("action.type") == ActionType::OrdinaryDividend.code();
        return page.sentence(if is_ordinary { ORDINARY_SENTENCE } else { SAME_SENTENCE });
    }
    page.figure(NEW_SYMBOL, &result.series[0].symbol);
    page.figure(NEW_SIZE, result.series[0].size);
    page.sentence(say!(SENTENCE, baht(result.value_before), baht(result.value_after)));
    for (index, one) in result.series.iter().enumerate() {
        page.imply(&member_path("series", index, "size"), one.old_size);
        show_series(page, one);
    }
}
