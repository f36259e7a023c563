//! In, at or out of the money.

use super::parts::example_market::EXAMPLE_SPOT;
use super::parts::examples::example_call;
use super::parts::holidays::add_holidays;
use super::parts::names::kind_name;
use super::parts::option::add_kind_and_strike;
use crate::basics::{Decimal, OptionKind, or_zero};
use crate::options::{MoneyState, Moneyness, MoneynessRequest};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Form, Mode, Steps, Wanted};
use crate::ui::i18n::phrases::{common, shell};
use crate::ui::i18n::{baht, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Report, Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "moneyness",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: words::QUESTION,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

const STEPS: Steps<MoneynessRequest, Moneyness> = Steps::new(
    form,
    |request, core| core.run(&calculations::MONEYNESS, request),
    report,
);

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

fn form(form: &mut Form) -> Option<MoneynessRequest> {
    form.section(common::OPTION, &[field::symbol(Wanted::Options).wide(true)]);
    add_kind_and_strike(form);
    form.add(&[field::SPOT, field::PRICE.named("premium", common::PREMIUM)]);
    form.fold(
        common::MORE_INPUTS,
        &[
            field::MULTIPLIER,
            field::PRICE.named("strikeStep", words::STRIKE_STEP),
            field::DATE,
        ],
    );
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, request: &MoneynessRequest, result: &Moneyness) {
    report.placeholder(field::MULTIPLIER, result.multiplier);

    let (state, sentence) = match result.state {
        MoneyState::In => (common::IN_THE_MONEY, words::IN_SENTENCE),
        MoneyState::At => (common::AT_THE_MONEY, words::AT_SENTENCE),
        MoneyState::Out => (common::OUT_OF_THE_MONEY, words::OUT_SENTENCE),
    };
    let strike = result.strike;
    let spot = price(result.spot);
    let intrinsic = price(result.intrinsic);
    report.headline(state, result.state.code(), Tone::Plain);
    report.figure(common::INTRINSIC, &intrinsic);
    report.figure(common::TIME_VALUE, result.time_value.map(price));
    report.sentence(text!(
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
        report.sentence(text!(words::TIME_SENTENCE, baht(time_value)));
    }
    report.table(ladder(result));
    report.notes(&result.notes);

    let formula = if result.kind == OptionKind::Call {
        "max({0} − {1}, 0) = {2}"
    } else {
        "max({1} − {0}, 0) = {2}"
    };
    report.step(common::INTRINSIC, text!(formula, spot, strike, intrinsic));
    report.step(
        words::IN_BAHT,
        text!(
            "{0} × {1} = {2}",
            intrinsic,
            result.multiplier,
            baht(result.intrinsic_baht)
        ),
    );
    if let Some(time_value) = result.time_value {
        report.step(
            common::TIME_VALUE,
            text!(
                "{0} − {1} = {2}",
                price(or_zero(request.premium)),
                intrinsic,
                price(time_value)
            ),
        );
    }
}

mod words {
    use crate::ui::i18n::Phrase;

    pub const QUESTION: Phrase =
        Phrase::new("Is this option in the money?", "ออปชันตัวนี้เป็น ITM หรือ OTM");
    pub const TITLE: Phrase = Phrase::new("Moneyness", "ITM / OTM");
    pub const LEAD: Phrase = Phrase::new(
        "Whether an option is in, at or out of the money, and how much of its premium is time value.",
        "ออปชันเป็น ITM, ATM หรือ OTM และพรีเมียมมีมูลค่าทางเวลาเท่าใด",
    );
    pub const STRIKE_STEP: Phrase = Phrase::new("Strike interval", "ช่วงห่างของราคาใช้สิทธิ");
    pub const IN_SENTENCE: Phrase = Phrase::new(
        "This {0} at {1} is {2} points in the money. If it expired now it would pay {3} per contract.",
        "{0} ราคาใช้สิทธิ {1} เป็น ITM อยู่ {2} จุด ซึ่งหากหมดอายุตอนนี้จะมีมูลค่า {3} ต่อสัญญา",
    );
    pub const AT_SENTENCE: Phrase = Phrase::new(
        "This {0} at {1} is exactly at the money. If it expired now it would pay nothing.",
        "{0} ราคาใช้สิทธิ {1} เป็น ATM พอดี ซึ่งหากหมดอายุตอนนี้จะไม่มีมูลค่า",
    );
    pub const OUT_SENTENCE: Phrase = Phrase::new(
        "This {0} at {1} is {2} points out of the money. If it expired now it would pay nothing.",
        "{0} ราคาใช้สิทธิ {1} เป็น OTM อยู่ {2} จุด ซึ่งหากหมดอายุตอนนี้จะไม่มีมูลค่า",
    );
    pub const TIME_SENTENCE: Phrase = Phrase::new(
        "{0} of its premium is time value, which is gone at expiry.",
        "ทั้งนี้พรีเมียมมีมูลค่าทางเวลา {0} ซึ่งจะเป็นศูนย์เมื่อหมดอายุ",
    );
    pub const LADDER: Phrase = Phrase::new("Strikes around the spot", "ราคาใช้สิทธิที่ใกล้ราคาสินค้าอ้างอิง");
    pub const CALL_INTRINSIC: Phrase = Phrase::new("Call value", "มูลค่า Call");
    pub const PUT_INTRINSIC: Phrase = Phrase::new("Put value", "มูลค่า Put");
    pub const LADDER_CAPTION: Phrase = Phrase::new(
        "ITM, ATM and OTM are in, at and out of the money. Values are intrinsic, in points.",
        "มูลค่าในตารางคือมูลค่าที่แท้จริง หน่วยเป็นจุด",
    );
    pub const IN_BAHT: Phrase = Phrase::new("Intrinsic value per contract", "มูลค่าที่แท้จริงต่อสัญญา");
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::moneyness;
    use crate::ui::form::Memo;
    use crate::ui::i18n::Lang;

    fn read(typed: &[(&str, &dyn std::fmt::Display)]) -> Option<MoneynessRequest> {
        let (env, inputs, memo) = (Env::on("2026-12-21"), Inputs::of(typed), Memo::default());
        form(&mut Form::new(&env, &inputs, &memo, String::new()))
    }

    #[test]
    fn the_form_reads_a_request_once_it_is_whole() {
        assert_eq!(read(&[("symbol", &"S50H27P1000")]), None);
        let request = read(&[("symbol", &"s50h27p1000"), ("spot", &"๙๘๐")]).unwrap();
        assert_eq!(request.symbol, "S50H27P1000".parse().ok());
        assert_eq!(request.spot.to_string(), "980");
    }

    #[test]
    fn the_report_words_the_result() {
        let request = read(&[("symbol", &"S50H27P1000"), ("spot", &980)]).unwrap();
        let mut written = Report::default();
        report(&mut written, &request, &moneyness(&request).unwrap());
        assert_eq!(
            written.working[0].formula.translate(Lang::English),
            "max(1,000 − 980.00, 0) = 20.00"
        );
    }
}
