//! The net result of opening and closing.

use super::parts::examples::example_call;
use super::parts::fees::{add_schedule_for_symbol, add_vat_rate, fee_step, net_step};
use super::parts::holidays::add_holidays;
use super::parts::units::quote_in_symbol;
use crate::account::{TradeResult, TradeResultRequest};
use crate::basics::{Decimal, Side};
use crate::market::Product;
use crate::market::Quoted;
use crate::store::Inputs;
use crate::ui::form::{Calculator, Control, Env, Form, Mode, Spec, Steps};
use crate::ui::i18n::phrases::{common, questions, shell, trade as words};
use crate::ui::i18n::{baht, gain, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::report::{Report, Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "trade",
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::TRADE,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

const STEPS: Steps<TradeResultRequest, TradeResult> = Steps::new(
    form,
    |request, core| core.run(&calculations::TRADE_RESULT, request),
    report,
);

fn example(env: &Env) -> Inputs {
    Inputs::of(&[
        ("symbol", &example_call(env, 0).0),
        ("contracts", &2),
        ("open", &"20.0"),
        ("close", &"26.5"),
    ])
}

fn statement(result: &TradeResult) -> Table {
    let mut table = Table::new(words::STATEMENT, &[words::ITEM, words::AMOUNT]);
    table.row(texts![common::GROSS, gain(result.gross)]);
    for (when, fee) in [
        (words::TO_OPEN, &result.opening_fee),
        (words::TO_CLOSE, &result.closing_fee),
    ] {
        table
            .row(texts![
                text!(when, common::COMMISSION),
                gain(-fee.commission)
            ])
            .row(texts![text!(when, common::VAT), gain(-fee.vat)]);
    }
    table
        .row(texts![common::NET_RESULT, gain(result.net)])
        .tone_row(Tone::Marked);
    table
}

fn form(form: &mut Form) -> Option<TradeResultRequest> {
    form.section(
        words::TRADE,
        &[
            field::SYMBOL,
            field::MULTIPLIER,
            field::SIDE,
            field::CONTRACTS,
            field::PRICE.named("open", common::OPENING_PRICE),
            field::PRICE.named("close", common::CLOSING_PRICE),
        ],
    );
    quote_in_symbol(form, field::SYMBOL);
    add_schedule_for_symbol(form, "", Product::Options);
    form.fold(
        common::MORE_INPUTS,
        &[
            Spec::new("sameDay", words::SAME_DAY, Control::Check),
            field::TICK,
            field::DATE,
        ],
    );
    add_vat_rate(form);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, request: &TradeResultRequest, result: &TradeResult) {
    report.placeholder(field::MULTIPLIER, result.multiplier);
    report.placeholder(field::TICK, result.tick);

    let is_long = request.side == Side::Long;
    let break_even = result.break_even.map(price);
    report.gain_figure(common::NET_RESULT, result.net);
    report.figure(common::COSTS, baht(result.costs));
    report.figure(common::BREAK_EVEN, &break_even);
    report.sentence(text!(
        if result.net < Decimal::ZERO {
            words::LOSES
        } else {
            words::MAKES
        },
        baht(result.net.abs()),
        baht(result.costs)
    ));
    let even = if is_long {
        words::EVEN_LONG
    } else {
        words::EVEN_SHORT
    };
    report.sentence(text!(
        if break_even.is_some() {
            even
        } else {
            words::NEVER_EVEN
        },
        result
            .break_even
            .map(|at| with_distance(Quoted::by(result.tick, *request.open).short_of(at)))
    ));
    report.table(statement(result));
    report.notes(&result.notes);

    let open = price(*request.open);
    let close = price(*request.close);
    let formula = if is_long {
        "({1} − {0}) × {2} × {3} = {4}"
    } else {
        "({0} − {1}) × {2} × {3} = {4}"
    };
    report.step(
        common::GROSS,
        text!(
            formula,
            open,
            close,
            result.multiplier,
            *request.contracts,
            gain(result.gross)
        ),
    );
    fee_step(report, common::OPENING_FEE, &result.opening_fee);
    fee_step(report, common::CLOSING_FEE, &result.closing_fee);
    net_step(report, result.gross, result.costs, result.net);
    if let Some(net) = result.net_at_break_even {
        report.step(
            common::BREAK_EVEN,
            text!(words::EVEN_STEP, break_even, result.tick, gain(net)),
        );
    }
}
