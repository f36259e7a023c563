//! In, at or out of the money.

use super::parts::example_market::EXAMPLE_SPOT;
use super::parts::examples::example_call;
use super::parts::holidays::add_holidays;
use super::parts::names::kind_name;
use super::parts::option::add_kind_and_strike;
use crate::basics::{Decimal, OptionKind, or_zero};
use crate::options::{MoneyState, Moneyness};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Mode, Page, Wanted};
use crate::ui::i18n::phrases::{common, moneyness as words, questions, shell};
use crate::ui::i18n::{baht, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "moneyness",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::MONEYNESS,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

fn example(env: &Env) -> Inputs {
    let (symbol, premium) = example_call(env, -1);
    Inputs::of(&[
        ("symbol", &symbol),
        ("spot", &EXAMPLE_SPOT),
        ("premium", &premium),
    ])
}

fn ladder(result: &Moneyness) -> Table {
    let mut table = Table::new(
        words::LADDER,
        &[
            words::CALL_INTRINSIC,
            common::CALL,
            common::STRIKE,
            common::PUT,
            words::PUT_INTRINSIC,
        ],
    )
    .captioned(words::LADDER_CAPTION);
    let tone = |state| match state {
        MoneyState::In => Tone::Heat(2),
        MoneyState::At => Tone::Plain,
        MoneyState::Out => Tone::Muted,
    };
    for rung in &result.ladder {
        table
            .row(texts![])
            .cell(price(rung.call_intrinsic), tone(rung.call))
            .cell(rung.call.code(), tone(rung.call));
        table.cell(
            rung.strike,
            if rung.strike == result.strike {
                Tone::Marked
            } else {
                Tone::Plain
            },
        );
        table
            .cell(rung.put.code(), tone(rung.put))
            .cell(price(rung.put_intrinsic), tone(rung.put));
    }
    table
}

fn describe(page: &mut Page) {
    page.section(common::OPTION, &[field::symbol(Wanted::Options).wide(true)]);
    add_kind_and_strike(page);
    page.add(&[field::SPOT, field::PRICE.named("premium", common::PREMIUM)]);
    page.fold(
        common::MORE_INPUTS,
        &[
            field::MULTIPLIER,
            field::PRICE.named("strikeStep", words::STRIKE_STEP),
            field::DATE,
        ],
    );
    add_holidays(page);
    let Some((request, result)) = page.run(&calculations::MONEYNESS) else {
        return;
    };
    page.imply(field::MULTIPLIER, result.multiplier);

    let (state, sentence) = match result.state {
        MoneyState::In => (words::IN_THE_MONEY, words::IN_SENTENCE),
        MoneyState::At => (words::AT_THE_MONEY, words::AT_SENTENCE),
        MoneyState::Out => (words::OUT_OF_THE_MONEY, words::OUT_SENTENCE),
    };
    let strike = result.strike;
    let spot = price(result.spot);
    let intrinsic = price(result.intrinsic);
    page.headline(state, result.state.code(), Tone::Plain);
    page.figure(common::INTRINSIC, &intrinsic);
    page.figure(words::TIME_VALUE, result.time_value.map(price));
    page.sentence(text!(
        sentence,
        kind_name(result.kind),
        strike,
        price(result.distance),
        baht(result.intrinsic_baht)
    ));
    if let Some(time_value) = result
        .time_value_baht
        .filter(|&value| value > Decimal::ZERO)
    {
        page.sentence(text!(words::TIME_SENTENCE, baht(time_value)));
    }
    page.table(ladder(&result));
    page.notes(&result.notes);

    let formula = if result.kind == OptionKind::Call {
        "max({0} − {1}, 0) = {2}"
    } else {
        "max({1} − {0}, 0) = {2}"
    };
    page.step(common::INTRINSIC, text!(formula, spot, strike, intrinsic));
    page.step(
        words::IN_BAHT,
        text!(
            "{0} × {1} = {2}",
            intrinsic,
            result.multiplier,
            baht(result.intrinsic_baht)
        ),
    );
    if let Some(time_value) = result.time_value {
        page.step(
            words::TIME_VALUE,
            text!(
                "{0} − {1} = {2}",
                price(or_zero(request.premium)),
                intrinsic,
                price(time_value)
            ),
        );
    }
}
