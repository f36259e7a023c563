//! The allocation of coins and cash to gold coin options.

use super::prelude::*;
use crate::ui::text::words::coin_exercise::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "coin-exercise",
    group: REFERENCE_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[],
    example,
    describe,
};

const POSITIONS: ListSpec = ListSpec {
    key: "positions",
    row_name: SERIES_NAME,
    least: 1,
    most: 200,
    fields: specs![
        field::QUANTITY,
        Spec::select("kind", KIND, field::KINDS).wide(false),
        Spec::bare_number("strike", STRIKE).wide(true)
    ],
    more: None,
    adders: &[(ADD_SERIES, "strike", "")],
};

fn example(_: &Env, _: &str) -> Inputs {
    let mut inputs = Inputs::of(&[("spot", &"12,000,000"), ("coins", &3), ("cash", &"30,000,000")]);
    let series = [
        (2, "put", "12,500,000"),
        (-2, "call", "11,500,000"),
        (2, "call", "11,000,000"),
        (-1, "put", "12,250,000"),
        (4, "call", "13,000,000"),
    ];
    for (quantity, kind, strike) in series {
        inputs.push_row("positions", &[("quantity", &quantity), ("kind", &kind), ("strike", &strike)]);
    }
    inputs
}

fn amount(resource: Resource, size: Decimal) -> Text {
    let coins = if size == Decimal::ONE { ONE_COIN } else { IN_COINS };
    say!(if resource == Resource::Coins { coins } else { IN_RIALS }, &size)
}

fn both(coins: i64, cash: Decimal) -> Text {
    say!(AND, amount(Resource::Coins, Decimal::from(coins)), amount(Resource::Cash, cash))
}

fn allocation(page: &mut Page, result: &ExerciseAllocation) {
    let mut table = Table::new(ALLOCATION, &[SERIES, SETTLED, SHORT_BY, USES, BRINGS]);
    page.step(ORDER, ORDER_STEP);
    for one in result.order.iter().map(|&index| &result.positions[index]) {
        let name = say!("{0} {1} {2}", if one.quantity > 0 { LONG } else { SHORT }, kind_name(one.kind), &one.strike);
        let contracts = one.quantity.abs();
        let Some(needs) = one.needs else {
            table.row(texts![&name, say!("{0} ({1})", LEFT_OUT, one.state.code()), "", "", ""]).tone_row(Tone::Muted);
            continue;
        };
        let brings = if needs == Resource::Coins {
            amount(Resource::Cash, one.cash_received)
        } else {
            amount(Resource::Coins, Decimal::from(one.coins_received))
        };
        let shortfall = (one.unsettled > 0).then(|| amount(needs, one.shortfall));
        table
            .row(texts![&name, say!(OF, &one.settled, &contracts)])
            .cell(&shortfall, if one.unsettled > 0 { Tone::Loss } else { Tone::Plain });
        table.cell(amount(needs, one.used), Tone::Plain).cell(&brings, Tone::Plain);
        page.step(&name, say!(TURN_STEP, amount(needs, one.available), &one.settled, &contracts));
    }
    page.table(table);
}

fn describe(page: &mut Page, _: &str) {
    page.section(
        HANDED_IN,
        specs![
            Spec::number("spot", COIN_PRICE, RIALS).wide(true),
            Spec::bare_number("coins", COINS).or("0"),
            Spec::number("cash", CASH, RIALS).or("0").hint(CASH_HINT),
        ],
    );
    page.section(YOUR_SERIES, &[]);
    page.list(&POSITIONS);
    let Some(result) = page.run(&api::ALLOCATE_EXERCISE) else { return };

    let lacks_coins = result.coins_short > 0;
    let lacks_cash = !result.cash_short.is_zero();
    let tone = |lacks| if lacks { Tone::Loss } else { Tone::Plain };
    page.headline(COINS_SHORT, result.coins_short, tone(lacks_coins));
    page.headline(CASH_SHORT, result.cash_short, tone(lacks_cash));
    let needed =
        [amount(Resource::Coins, Decimal::from(result.coins_needed)), amount(Resource::Cash, result.cash_needed)];
    page.sentence(say!(if lacks_coins || lacks_cash { SOME_SHORT } else { ALL_SETTLED }, &needed[0], &needed[1]));
    allocation(page, &result);
    page.facts(BALANCE);
    page.fact(RECEIVED, both(result.coins_received, result.cash_received));
    page.fact(LEFT, both(result.coins_left, result.cash_left));
    page.fact(NEEDED, both(result.coins_needed, result.cash_needed));
    page.notes(&result.notes);
}
