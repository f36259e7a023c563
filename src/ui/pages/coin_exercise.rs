//! The allocation of coins and cash to gold coin options.

use super::parts::names::{holding_name, kind_name};
use crate::basics::Decimal;
use crate::options::{AllocateExerciseRequest, ExerciseAllocation, Resource};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Form, ListSpec, Meaning, Mode, Spec, Steps};
use crate::ui::i18n::phrases::{coin_exercise as words, common, questions, shell};
use crate::ui::i18n::{Text, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Fit, Report, Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "coin-exercise",
    group: shell::REFERENCE_GROUP,
    title: words::TITLE,
    question: questions::COIN_EXERCISE,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

const POSITIONS: ListSpec = ListSpec {
    key: "positions",
    row_name: common::SERIES_NAME,
    least: 1,
    most: 200,
    fields: &[
        field::QUANTITY,
        Spec::select("kind", common::KIND, field::KINDS).wide(false),
        Spec::bare_number("strike", common::STRIKE).wide(true),
    ],
    more: None,
    adders: &[(common::ADD_SERIES, "strike", "")],
};

const STEPS: Steps<AllocateExerciseRequest, ExerciseAllocation> = Steps::new(
    form,
    |request, core| core.run(&calculations::ALLOCATE_EXERCISE, request),
    report,
);

fn example(_: &Env) -> Inputs {
    let mut inputs = Inputs::of(&[
        ("spot", &"12,000,000"),
        ("coins", &3),
        ("cash", &"30,000,000"),
    ]);
    let series = [
        (2, "put", "12,500,000"),
        (-2, "call", "11,500,000"),
        (2, "call", "11,000,000"),
        (-1, "put", "12,250,000"),
        (4, "call", "13,000,000"),
    ];
    for (quantity, kind, strike) in series {
        inputs.push_row(
            "positions",
            &[
                ("quantity", &quantity),
                ("kind", &kind),
                ("strike", &strike),
            ],
        );
    }
    inputs
}

fn amount(resource: Resource, size: Decimal) -> Text {
    let coins = if size == Decimal::ONE {
        words::ONE_COIN
    } else {
        words::IN_COINS
    };
    text!(
        if resource == Resource::Coins {
            coins
        } else {
            words::IN_RIALS
        },
        size
    )
}

fn both(coins: i64, cash: Decimal) -> Text {
    text!(
        words::AND,
        amount(Resource::Coins, Decimal::from(coins)),
        amount(Resource::Cash, cash)
    )
}

fn allocation(report: &mut Report, result: &ExerciseAllocation) {
    let mut table = Table::new(
        words::ALLOCATION,
        &[
            common::SERIES,
            words::SETTLED,
            words::SHORT_BY,
            words::USES,
            words::BRINGS,
        ],
    );
    table.fit = Fit::Wrap;
    report.step(words::ORDER, words::ORDER_STEP);
    for one in result.order.iter().map(|&index| &result.positions[index]) {
        let name = text!(
            "{0} {1} {2}",
            holding_name(one.quantity > 0),
            kind_name(one.kind),
            one.strike
        );
        let contracts = one.quantity.abs();
        let Some(needs) = one.needs else {
            table
                .row(texts![
                    name,
                    text!("{0} ({1})", words::LEFT_OUT, one.state.code()),
                    "",
                    "",
                    ""
                ])
                .tone_row(Tone::Muted);
            continue;
        };
        let brings = if needs == Resource::Coins {
            amount(Resource::Cash, one.cash_received)
        } else {
            amount(Resource::Coins, Decimal::from(one.coins_received))
        };
        let shortfall = (one.unsettled > 0).then(|| amount(needs, one.shortfall));
        table
            .row(texts![name, text!(words::OF, one.settled, contracts)])
            .cell(
                &shortfall,
                if one.unsettled > 0 {
                    Tone::Loss
                } else {
                    Tone::Plain
                },
            );
        table
            .cell(amount(needs, one.used), Tone::Plain)
            .cell(&brings, Tone::Plain);
        report.step(
            &name,
            text!(
                words::TURN_STEP,
                amount(needs, one.available),
                one.settled,
                contracts
            ),
        );
    }
    report.table(table);
}

fn form(form: &mut Form) -> Option<AllocateExerciseRequest> {
    form.section(
        words::HANDED_IN,
        &[
            Spec::number("spot", words::COIN_PRICE, words::RIALS)
                .meaning(Meaning::OfUnderlying)
                .wide(true),
            Spec::bare_number("coins", words::COINS).with_default("0"),
            Spec::number("cash", words::CASH, words::RIALS)
                .meaning(Meaning::OfAccount)
                .with_default("0")
                .hint(words::CASH_HINT),
        ],
    );
    form.section(words::YOUR_SERIES, &[]);
    form.list(POSITIONS);
    form.request()
}

fn report(report: &mut Report, _: &AllocateExerciseRequest, result: &ExerciseAllocation) {
    let lacks_coins = result.coins_short > 0;
    let lacks_cash = !result.cash_short.is_zero();
    let tone = |lacks| if lacks { Tone::Loss } else { Tone::Plain };
    report.headline(words::COINS_SHORT, result.coins_short, tone(lacks_coins));
    report.headline(words::CASH_SHORT, result.cash_short, tone(lacks_cash));
    let needed = [
        amount(Resource::Coins, Decimal::from(result.coins_needed)),
        amount(Resource::Cash, result.cash_needed),
    ];
    report.sentence(text!(
        if lacks_coins || lacks_cash {
            words::SOME_SHORT
        } else {
            words::ALL_SETTLED
        },
        needed[0],
        needed[1]
    ));
    allocation(report, result);
    report.facts(words::BALANCE);
    report.fact(
        words::RECEIVED,
        both(result.coins_received, result.cash_received),
    );
    report.fact(words::LEFT, both(result.coins_left, result.cash_left));
    report.fact(words::NEEDED, both(result.coins_needed, result.cash_needed));
    report.notes(&result.notes);
}
