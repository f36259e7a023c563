//! In, at or out of the money.

use super::prelude::*;
use crate::options::strategy::EXAMPLE_SPOT;
use crate::ui::text::words::moneyness::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "moneyness", group: OPTIONS_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

fn example(env: &Env, _: &str) -> Inputs {
    let (symbol, premium) = env.call(-1);
    Inputs::of(&[("symbol", &symbol), ("spot", &EXAMPLE_SPOT), ("premium", &premium)])
}

fn ladder(result: &Moneyness) -> Table {
    let mut table = Table::new(LADDER, &[CALL_INTRINSIC, CALL, STRIKE, PUT, PUT_INTRINSIC]).captioned(LADDER_CAPTION);
    let tone = |state| match state {
        MoneyState::In => Tone::Heat(2),
        MoneyState::At => Tone::Plain,
        MoneyState::Out => Tone::Muted,
    };
    for rung in &result.ladder {
        table.row(texts![]).cell(price(rung.call_intrinsic), tone(rung.call)).cell(rung.call.code(), tone(rung.call));
        table.cell(rung.strike, if rung.strike == result.strike { Tone::Marked } else { Tone::Plain });
        table.cell(rung.put.code(), tone(rung.put)).cell(price(rung.put_intrinsic), tone(rung.put));
    }
    table
}

fn describe(page: &mut Page, _: &str) {
    page.section(OPTION, specs![field::symbol(Wanted::Options).wide(true)]);
    page.kind_and_strike();
    page.add(specs![field::SPOT, field::PRICE.named("premium", PREMIUM)]);
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER, field::PRICE.named("strikeStep", STRIKE_STEP), field::DATE]);
    page.holidays();
    let Some(result) = page.run(&api::MONEYNESS) else { return };
    page.imply("multiplier", result.multiplier);

    let (state, sentence) = match result.state {
        MoneyState::In => (IN_THE_MONEY, IN_SENTENCE),
        MoneyState::At => (AT_THE_MONEY, AT_SENTENCE),
        MoneyState::Out => (OUT_OF_THE_MONEY, OUT_SENTENCE),
    };
    let strike = result.strike;
    let spot = price(result.spot);
    let intrinsic = price(result.intrinsic);
    page.headline(state, result.state.code(), Tone::Plain);
    page.figure(INTRINSIC, &intrinsic);
    page.figure(TIME_VALUE, result.time_value.map(price));
    page.sentence(say!(sentence, kind_name(result.kind), &strike, price(result.distance), baht(result.intrinsic_baht)));
    if let Some(time_value) = result.time_value_baht.filter(|&value| value > Decimal::ZERO) {
        page.sentence(say!(TIME_SENTENCE, baht(time_value)));
    }
    page.table(ladder(&result));
    page.notes(&result.notes);

    let formula =
        if result.kind == OptionKind::Call { "max({0} − {1}, 0) = {2}" } else { "max({1} − {0}, 0) = {2}" };
    page.step(INTRINSIC, say!(formula, &spot, &strike, &intrinsic));
    page.step(IN_BAHT, say!("{0} × {1} = {2}", &intrinsic, &result.multiplier, baht(result.intrinsic_baht)));
    if let Some(time_value) = result.time_value {
        page.step(TIME_VALUE, say!("{0} − {1} = {2}", price(page.number("premium")), &intrinsic, price(time_value)));
    }
}
