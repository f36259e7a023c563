//! Stock futures after a corporate action.

use super::parts::examples::{example_at, example_future};
use super::parts::holidays::add_holidays;
use crate::basics::{or_zero, round};
use crate::futures::{ActionType, AdjustedContract};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Key, ListSpec, Meaning, Mode, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{adjustment as words, common, questions, shell};
use crate::ui::i18n::{Phrase, baht, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer, Table};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "adjustment",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::ADJUSTMENT,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

const SIZE: Spec = Spec::number("size", common::CONTRACT_SIZE, common::SHARES_UNIT);
const ACTION_TYPE: Spec = Spec::select(
    "action.type",
    common::KIND,
    &[
        ("split", words::SPLIT),
        ("bonus", words::BONUS),
        ("special-dividend", words::SPECIAL_DIVIDEND),
        ("rights", words::RIGHTS),
        ("ordinary-dividend", words::ORDINARY_DIVIDEND),
    ],
);
const OLD: Spec = Spec::number("action.old", words::OLD_SHARES, common::SHARES_UNIT);
const NEW: Spec = Spec::number("action.new", words::NEW_SHARES, common::SHARES_UNIT);
const CLOSE: Spec =
    Spec::number("action.close", words::LAST_CLOSE, common::BAHT).meaning(Meaning::OfUnderlying);

const DIVIDEND: Spec = CLOSE.named("action.dividend", words::DIVIDEND);
const SUBSCRIPTION: Spec = CLOSE.named("action.subscription", words::SUBSCRIPTION);

const SERIES_LIST: ListSpec = ListSpec {
    key: "series",
    row_name: common::SERIES_NAME,
    least: 1,
    most: 50,
    fields: &[
        field::QUANTITY,
        field::symbol(Wanted::StockFutures),
        field::ROW_PRICE,
    ],
    more: Some((words::SIZE_DETAIL, &[SIZE])),
    adders: &[(common::ADD_SERIES, "symbol", "")],
};

fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::default();
    let figures = [
        ("type", "bonus"),
        ("old", "4"),
        ("new", "1"),
        ("dividend", "3"),
        ("close", "32"),
        ("subscription", "24"),
    ];
    for (key, figure) in &figures {
        inputs.set(&["action.", key].concat(), figure);
    }
    for (later, quantity, price) in [(0, 5, "32.10"), (1, 2, "32.25")] {
        inputs.push_row(
            "series",
            &[
                ("symbol", &example_future(env, "PTT", later)),
                ("quantity", &quantity),
                ("price", &price),
            ],
        );
    }
    inputs
}

/// Adds the fields of the chosen action, and returns the formula of its factor.
fn action_form(page: &mut Page) -> &'static str {
    page.section(words::ACTION, &[ACTION_TYPE]);
    let (fields, formula): (&[Spec], _) = match page.read(ACTION_TYPE) {
        Some(ActionType::Split) => (&[OLD, NEW.labelled(words::BECOME)], "{0} ÷ {1} = {5}"),
        Some(ActionType::Bonus) => (&[OLD, NEW], "{0} ÷ ({0} + {1}) = {5}"),
        Some(ActionType::SpecialDividend) => (&[DIVIDEND, CLOSE], "({2} − {3}) ÷ {2} = {5}"),
        Some(ActionType::Rights) => (
            &[OLD, NEW, SUBSCRIPTION, CLOSE],
            "({0} + {1} × {4} ÷ {2}) ÷ ({0} + {1}) = {5}",
        ),
        Some(ActionType::OrdinaryDividend) | None => (&[], "{5}"),
    };
    page.add(fields);
    page.alternative(Key::new("action"));
    formula
}

fn show_series(page: &mut Page, one: &AdjustedContract) {
    let mut table = Table::new(
        text!(words::CHANGE_OF, one.old_symbol),
        &[words::ITEM, words::BEFORE, words::AFTER],
    );
    table
        .row(texts![common::SYMBOL, one.old_symbol, one.symbol])
        .row(texts![
            common::PRICE,
            price(one.old_price),
            price(one.price)
        ]);
    table
        .row(texts![common::CONTRACT_SIZE, one.old_size, one.size])
        .row(texts![
            common::VALUE,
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
    let mut arbitrage = example_at(
        page.env,
        round(one.price, 2),
        &[("marketPrice", &round(one.price, 2))],
    );
    arbitrage.remove("spot");
    for inputs in [&mut trade, &mut arbitrage] {
        inputs.merge("", &sized);
    }
    let onward = [
        ("trade", words::TO_TRADE, trade),
        ("arbitrage", words::TO_ARBITRAGE, arbitrage),
    ]
    .into_iter()
    .filter(|(name, ..)| page.env.offers(name));
    let buttons = onward
        .map(|(name, label, inputs)| {
            Offer::new(text!(label, one.symbol), Action::Carry(name, inputs))
        })
        .collect();
    page.buttons(buttons);

    let name = |label: Phrase| text!("{0}: {1}", one.symbol, label);
    page.step(
        name(words::NEW_PRICE),
        text!(
            "{0} × {1} = {2}",
            price(one.old_price),
            one.factor,
            price(one.price)
        ),
    );
    let formula = if one.size == one.unrounded_size {
        "{0} ÷ {1} = {3}"
    } else {
        "{0} ÷ {1} = {2} ≈ {3}"
    };
    page.step(
        name(words::NEW_SIZE),
        text!(
            formula,
            one.old_size,
            one.factor,
            price(one.unrounded_size),
            one.size
        ),
    );
}

fn describe(page: &mut Page) {
    let formula = action_form(page);
    page.section(words::YOUR_SERIES, &[]);
    page.list(SERIES_LIST);
    page.fold(common::MORE_INPUTS, &[field::DATE]);
    add_holidays(page);
    let Some((request, result)) = page.run(&calculations::ADJUST_CONTRACTS) else {
        return;
    };
    let action = &request.action;
    let [old, new, close] = [action.old, action.new, action.close].map(or_zero);
    let [dividend, subscription] = [action.dividend, action.subscription].map(or_zero);
    page.step(
        words::FACTOR,
        text!(
            formula,
            old,
            new,
            close,
            dividend,
            subscription,
            result.factor
        ),
    );
    page.figure(words::FACTOR, result.factor);
    page.notes(&result.notes);
    if !result.changed {
        page.figure(common::CONTRACT_SIZE, words::NO_CHANGE);
        let is_ordinary = action.r#type == ActionType::OrdinaryDividend;
        return page.sentence(if is_ordinary {
            words::ORDINARY_SENTENCE
        } else {
            words::SAME_SENTENCE
        });
    }
    page.figure(words::NEW_SYMBOL, &result.series[0].symbol);
    page.figure(words::NEW_SIZE, result.series[0].size);
    page.sentence(text!(
        words::SENTENCE,
        baht(result.value_before),
        baht(result.value_after)
    ));
    for (index, one) in result.series.iter().enumerate() {
        page.imply(SERIES_LIST.cell(index, SIZE), one.old_size);
        show_series(page, one);
    }
}
