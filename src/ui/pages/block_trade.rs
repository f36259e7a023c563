//! A block trade's interest, margin and result.

use super::parts::examples::example_future;
use super::parts::fees::{add_schedule_for_symbol, add_vat_rate, fee_step, net_step};
use super::parts::holidays::add_holidays;
use super::parts::my_rates::add_my_rates;
use super::parts::sheet::{add_sheet_select, link_to_broker};
use crate::basics::{Side, or_zero};
use crate::futures::{BlockTrade, BlockTradeRequest};
use crate::market::Product;
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Form, Meaning, Mode, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{block_trade as words, common, margin, questions, shell};
use crate::ui::i18n::{Style, baht, fixed, gain, percent, price, text};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer, Report};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "block-trade",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::BLOCK_TRADE,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

const MARGIN_EACH: Spec = Spec::number("initialMargin", words::MARGIN_EACH, common::BAHT);

const STEPS: Steps<BlockTradeRequest, BlockTrade> = Steps::new(
    form,
    |request, core| core.run(&calculations::BLOCK_TRADE, request),
    report,
);

fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::of(&[
        ("symbol", &example_future(env, "PTT", 0)),
        ("contracts", &100),
        ("days", &10),
        ("minimumDays", &3),
    ]);
    for (key, text) in &[("open", "32.00"), ("close", "33.00"), ("rate", "5.5%")] {
        inputs.set(key, text);
    }
    inputs
}

fn working(report: &mut Report, request: &BlockTradeRequest, result: &BlockTrade) {
    let is_long = request.side == Side::Long;
    let fine = |figure| Style::decimals(2, 10).of(figure);
    let [open, close, minimum] = [
        *request.open,
        *request.close,
        or_zero(request.minimum_interest),
    ]
    .map(fine);
    let interest = fine(result.interest_per_share);
    let closing_price = fine(result.closing_price);
    let rate = percent(*request.rate);
    report.step(
        words::INTEREST_A_SHARE,
        text!(
            "max({0} × {1} × {2} ÷ 365, {3}) = {4}",
            open,
            rate,
            result.days_charged,
            minimum,
            interest
        ),
    );
    let formula = if is_long {
        "{0} − {1} + {2} = {3}"
    } else {
        "{0} + {1} + {2} = {3}"
    };
    report.step(
        words::FUTURES_CLOSE,
        text!(
            formula,
            close,
            interest,
            fine(result.dividend_per_share),
            closing_price
        ),
    );
    let formula = if is_long {
        "({1} − {0}) × {2} = {3}"
    } else {
        "({0} − {1}) × {2} = {3}"
    };
    report.step(
        common::GROSS,
        text!(
            formula,
            open,
            closing_price,
            result.shares,
            gain(result.gross)
        ),
    );
    fee_step(report, common::OPENING_FEE, &result.opening_fee);
    fee_step(report, common::CLOSING_FEE, &result.closing_fee);
    net_step(report, result.gross, result.costs, result.net);
    if let Some((each, margin)) = result.margin_per_contract.zip(result.margin) {
        report.step(
            common::INITIAL_MARGIN,
            text!(
                "{0} × {1} = {2}",
                baht(each),
                *request.contracts,
                baht(margin)
            ),
        );
    }
}

fn form(form: &mut Form) -> Option<BlockTradeRequest> {
    form.section(
        words::TRADE,
        &[
            field::symbol(Wanted::StockFutures),
            field::CONTRACTS,
            field::SIDE,
            field::DAYS.labelled(words::DAYS_HELD),
            Spec::number("open", words::STOCK_AT_OPEN, common::BAHT).meaning(Meaning::OfUnderlying),
            Spec::number("close", words::STOCK_AT_CLOSE, common::BAHT)
                .meaning(Meaning::OfUnderlying),
        ],
    );
    form.section(
        words::TERMS,
        &[
            field::RATE,
            field::DAYS
                .named("minimumDays", words::MINIMUM_DAYS)
                .with_default("0"),
            Spec::number("minimumInterest", words::MINIMUM_INTEREST, common::BAHT)
                .with_default("0"),
            MARGIN_EACH,
            Spec::number("dividend", words::DIVIDEND, common::BAHT)
                .meaning(Meaning::OfUnderlying)
                .with_default("0"),
            Spec::percent("dividendShare", words::DIVIDEND_SHARE).with_default("100%"),
        ],
    );
    add_schedule_for_symbol(form, "", Product::StockFutures);
    form.fold(
        common::MORE_INPUTS,
        &[
            Spec::number("multiplier", common::CONTRACT_SIZE, common::SHARES_UNIT),
            field::DATE,
        ],
    );
    add_vat_rate(form);
    add_sheet_select(form, false);
    link_to_broker(form);
    form.rate_remedy = Some(Offer::new(
        margin::TODAYS_RATES,
        Action::FocusField(MARGIN_EACH.into()),
    ));
    let unrated = form
        .series(field::SYMBOL)
        .filter(|_| form.value(MARGIN_EACH).is_empty());
    if let Some(mine) = add_my_rates(form, unrated.map(|series| series.underlying).as_slice()).pop()
    {
        form.pin(MARGIN_EACH, mine.initial());
        form.set(MARGIN_EACH, mine.initial());
    }
    add_holidays(form);
    form.request_with_sheet(|request: &mut BlockTradeRequest| &mut request.sheet)
}

fn report(report: &mut Report, request: &BlockTradeRequest, result: &BlockTrade) {
    let is_long = request.side == Side::Long;
    let closing_price = Style::decimals(2, 5).of(result.closing_price);
    report.placeholder(field::MULTIPLIER, result.multiplier);
    report.placeholder(MARGIN_EACH, result.margin_per_contract);

    report.gain_figure(common::NET_RESULT, result.net);
    report.figure(words::STOCK_BREAK_EVEN, result.break_even.map(price));
    report.figure(common::INITIAL_MARGIN, result.margin.map(baht));
    report.sentence(text!(words::SENTENCE, baht(result.interest), closing_price));
    if let Some(break_even) = result.break_even {
        report.sentence(text!(
            if is_long {
                words::EVEN_LONG
            } else {
                words::EVEN_SHORT
            },
            price(break_even)
        ));
    }
    report.facts(words::DETAILS);
    report.fact(words::POSITION_VALUE, baht(result.value));
    report.fact(
        words::INTEREST_A_SHARE,
        Style::decimals(5, 5).of(result.interest_per_share),
    );
    report.fact(words::FUTURES_CLOSE, &closing_price);
    report.fact(words::INTEREST, baht(result.interest));
    report.fact(common::COMMISSION, baht(result.costs));
    report.fact(
        words::LEVERAGE,
        result.leverage.map(|times| text!("{0}×", fixed(times, 1))),
    );
    report.fact(
        words::RETURN_ON_MARGIN,
        result
            .return_on_margin
            .map(|share| Style::MODEL_PERCENT.signed().of(share)),
    );
    report.remark(words::NOT_COUNTED);
    report.notes(&result.notes);
    working(report, request, result);
}
