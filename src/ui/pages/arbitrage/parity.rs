//! Put-call parity against the future.

use super::band::OPTION_TICK;
use super::band::band;
use crate::basics::dec;
use crate::basics::{ceil_to, floor_to};
use crate::market::Traded;
use crate::options::{LegKind, Parity, ParityAction, ParityRequest};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{arbitrage as words, common};
use crate::ui::i18n::{baht, fixed, percent, price, text};
use crate::ui::pages::parts::examples::{example_call, example_market, index_example};
use crate::ui::pages::parts::fees::{Charging, add_futures_schedule, add_schedule, add_vat_rate};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::option::show_term;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::Report;
use crate::wire::calculations;

pub const STEPS: Steps<ParityRequest, Parity> = Steps::new(
    form,
    |request, core| core.run(&calculations::PARITY, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let (symbol, call) = example_call(env, 0);
    let market = example_market(env);
    let [put, future] =
        [LegKind::Put, LegKind::Future].map(|kind| market.price(&market.series(kind, 0, 0)));
    let prices = [
        ("callPrice", call + dec!(3)),
        ("putPrice", put),
        ("futuresPrice", future),
    ];
    let mut inputs = index_example(env, &[("symbol", &symbol), ("contracts", &5)]);
    for (key, price) in &prices {
        inputs.set(key, &price.to_string());
    }
    inputs.remove("spot");
    inputs
}

fn form(form: &mut Form) -> Option<ParityRequest> {
    form.section(
        common::MARKET,
        &[
            field::symbol(Wanted::Options).named("symbol", words::EITHER_OPTION),
            field::STRIKE,
            field::PRICE.named("callPrice", words::CALL_PRICE),
            field::PRICE.named("putPrice", words::PUT_PRICE),
            field::PRICE.named("futuresPrice", words::FUTURES_PRICE),
            field::CONTRACTS.with_default("1"),
            field::RATE,
            field::DAYS,
        ],
    );
    form.section(common::COSTS, &[]);
    const OPTIONS_SCHEDULE: Spec = field::SCHEDULE.labelled(words::OPTIONS_COMMISSION);
    let series = form.series(field::SYMBOL);
    if !add_schedule(
        form,
        "",
        OPTIONS_SCHEDULE,
        &Traded::options(series.as_ref()),
        Charging::Example,
    ) {
        form.warn(words::NO_OPTIONS_FEES);
    }
    add_futures_schedule(form, &Traded::futures(series.as_ref()));
    quote_in_symbol(form, field::SYMBOL);
    form.fold(
        common::MORE_INPUTS,
        &[field::DATE, field::EXPIRY, field::MULTIPLIER],
    );
    add_vat_rate(form);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, request: &ParityRequest, result: &Parity) {
    report.placeholder(field::STRIKE, result.strike);
    show_term(report, result.years, result.multiplier);

    let gross = baht(result.gross);
    let costs = baht(result.costs);
    let profit = baht(result.profit);
    let gap = price(result.gap);
    let (trade, sentence) = match result.action {
        ParityAction::None => (words::NO_TRADE, None),
        ParityAction::Conversion => (words::CONVERSION, Some(words::CONVERSION_SENTENCE)),
        ParityAction::Reversal => (words::REVERSAL, Some(words::REVERSAL_SENTENCE)),
    };
    report.figure(words::THE_TRADE, trade);
    report.gain_figure(words::ARBITRAGE_PROFIT, result.profit);
    report.figure(words::GAP, fixed(result.gap, 2));
    match sentence {
        Some(sentence) => report.sentence(text!(
            sentence,
            result.contracts,
            profit,
            result.futures_contracts
        )),
        None => report.sentence(text!(
            words::PARITY_HOLDS,
            fixed(result.gap.abs(), 2),
            gross,
            costs
        )),
    }
    report.scale(band(
        [words::REVERSAL, words::NO_TRADE, words::CONVERSION],
        (
            floor_to(result.lower_bound, OPTION_TICK),
            ceil_to(result.upper_bound, OPTION_TICK),
        ),
        (words::CALL_LESS_PUT, result.market_difference),
    ));
    report.remark(words::PARITY_NOTE);
    report.notes(&result.notes);

    let [call, put, future] = [
        *request.call_price,
        *request.put_price,
        *request.futures_price,
    ]
    .map(price);
    let market = price(result.market_difference);
    let fair = price(result.fair_difference);
    let rate = percent(*request.rate);
    report.step(
        words::CALL_LESS_PUT,
        text!("{0} − {1} = {2}", call, put, market),
    );
    report.step(
        words::FAIR_DIFFERENCE,
        text!(
            "({0} − {1}) × e^(−{2} × {3}) = {4}",
            future,
            result.strike,
            rate,
            fixed(result.years, 6),
            fair
        ),
    );
    report.step(words::GAP, text!("{0} − {1} = {2}", market, fair, gap));
    report.step(
        common::GROSS,
        text!(
            "{0} × {1} × {2} = {3}",
            result.gap.abs(),
            result.multiplier,
            result.contracts,
            gross
        ),
    );
    report.step(
        common::COSTS,
        text!(
            words::PARITY_COSTS,
            baht(result.option_fees),
            baht(result.futures_fees),
            baht(result.exercise_fee),
            costs
        ),
    );
    report.step(
        words::ARBITRAGE_PROFIT,
        text!("max({0} − {1}, 0) = {2}", gross, costs, profit),
    );
}
