//! Stock futures after a corporate action.

use super::parts::examples::example_future;
use super::parts::holidays::add_holidays;
use crate::basics::{Decimal, Side, or_zero, round};
use crate::futures::{ActionType, AdjustContractsRequest, AdjustedContract, AdjustedContracts};
use crate::store::Inputs;
use crate::ui::form::{
    Calculator, Env, Form, ListSpec, Meaning, Mode, Onward, Spec, Steps, Wanted,
};
use crate::ui::i18n::phrases::{adjustment as words, common, questions, shell};
use crate::ui::i18n::{Phrase, baht, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{CarriedFuture, Handover, Key, Offer, OpenTrade, Report, Sourced, Table};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "adjustment",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::ADJUSTMENT,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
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
const BECOME: Spec = NEW.labelled(words::BECOME);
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

const STEPS: Steps<(AdjustContractsRequest, Onward), AdjustedContracts> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::ADJUST_CONTRACTS, request),
    report,
);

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

fn add_action(form: &mut Form) {
    form.section(words::ACTION, &[ACTION_TYPE]);
    form.add(match form.read(ACTION_TYPE) {
        Some(ActionType::Split) => &[OLD, BECOME],
        Some(ActionType::Bonus) => &[OLD, NEW],
        Some(ActionType::SpecialDividend) => &[DIVIDEND, CLOSE],
        Some(ActionType::Rights) => &[OLD, NEW, SUBSCRIPTION, CLOSE],
        Some(ActionType::OrdinaryDividend) | None => &[],
    });
    form.alternative(Key::new("action"));
}

fn factor_formula(action: ActionType) -> &'static str {
    match action {
        ActionType::Split => "{0} ÷ {1} = {5}",
        ActionType::Bonus => "{0} ÷ ({0} + {1}) = {5}",
        ActionType::SpecialDividend => "({2} − {3}) ÷ {2} = {5}",
        ActionType::Rights => "({0} + {1} × {4} ÷ {2}) ÷ ({0} + {1}) = {5}",
        ActionType::OrdinaryDividend => "{5}",
    }
}

fn onward_offers(one: &AdjustedContract, price: Sourced<Decimal>, onward: &Onward) -> Vec<Offer> {
    let trade = OpenTrade {
        symbol: one.symbol.clone(),
        multiplier: one.size,
        side: if one.quantity > 0 {
            Side::Long
        } else {
            Side::Short
        },
        contracts: one.quantity.abs(),
        price,
    };
    let future = CarriedFuture {
        symbol: one.symbol.clone(),
        price: Some(Sourced {
            value: round(price.value, 2),
            ..price
        }),
        contracts: Some(one.quantity.abs()),
        multiplier: Some(one.size),
        date: onward.today,
        expiry: None,
        spot: None,
        rate: None,
        dividends: Vec::new(),
        dividend_yield: None,
    };
    let offers = [
        (words::TO_TRADE, Handover::Trade(trade)),
        (words::TO_ARBITRAGE, Handover::Arbitrage(future)),
    ];
    let offer =
        |(label, handover): (Phrase, Handover)| onward.offer(text!(label, one.symbol), handover);
    offers.into_iter().filter_map(offer).collect()
}

fn show_series(report: &mut Report, one: &AdjustedContract, offers: Vec<Offer>) {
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
    report.table(table);

    report.buttons(offers);

    let name = |label: Phrase| text!("{0}: {1}", one.symbol, label);
    report.step(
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
    report.step(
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

fn form(form: &mut Form) -> Option<(AdjustContractsRequest, Onward)> {
    add_action(form);
    form.section(words::YOUR_SERIES, &[]);
    form.list(SERIES_LIST);
    form.fold(common::MORE_INPUTS, &[field::DATE]);
    add_holidays(form);
    Some((form.request()?, form.onward()))
}

fn report(
    report: &mut Report,
    (request, onward): &(AdjustContractsRequest, Onward),
    result: &AdjustedContracts,
) {
    let action = &request.action;
    let [old, new, close] = [action.old, action.new, action.close].map(or_zero);
    let [dividend, subscription] = [action.dividend, action.subscription].map(or_zero);
    report.step(
        words::FACTOR,
        text!(
            factor_formula(action.r#type),
            old,
            new,
            close,
            dividend,
            subscription,
            result.factor
        ),
    );
    report.figure(words::FACTOR, result.factor);
    report.notes(&result.notes);
    if !result.changed {
        report.figure(common::CONTRACT_SIZE, words::NO_CHANGE);
        let is_ordinary = action.r#type == ActionType::OrdinaryDividend;
        return report.sentence(if is_ordinary {
            words::ORDINARY_SENTENCE
        } else {
            words::SAME_SENTENCE
        });
    }
    report.figure(words::NEW_SYMBOL, &result.series[0].symbol);
    report.figure(words::NEW_SIZE, result.series[0].size);
    report.sentence(text!(
        words::SENTENCE,
        baht(result.value_before),
        baht(result.value_after)
    ));
    for (index, one) in result.series.iter().enumerate() {
        report.placeholder(SERIES_LIST.cell(index, SIZE), one.old_size);
        let price = onward.sourced(SERIES_LIST.cell(index, field::ROW_PRICE), one.price);
        show_series(report, one, onward_offers(one, price, onward));
    }
}
