//! A block trade's interest, margin and result.

use super::parts::examples::example_future;
use super::parts::fees::{add_schedule_for_symbol, add_vat_rate, fee_step, net_step};
use super::parts::holidays::add_holidays;
use super::parts::my_rates::add_my_rates;
use super::parts::sheet::{add_sheet_select, link_to_broker, margin_notes};
use crate::basics::{Side, or_zero};
use crate::futures::{BlockTrade, BlockTradeRequest};
use crate::market::Product;
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Meaning, Mode, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{block_trade as words, common, questions, shell};
use crate::ui::i18n::{Style, baht, fixed, gain, percent, price, text};
use crate::ui::pages::parts::field;
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "block-trade",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::BLOCK_TRADE,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

const MARGIN_EACH: Spec = Spec::number("initialMargin", words::MARGIN_EACH, common::BAHT);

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

fn form(page: &mut Page) {
    page.section(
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
    page.section(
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
    add_schedule_for_symbol(page, "", Product::StockFutures);
    page.fold(
        common::MORE_INPUTS,
        &[
            Spec::number("multiplier", common::CONTRACT_SIZE, common::SHARES_UNIT),
            field::DATE,
        ],
    );
    add_vat_rate(page);
    add_sheet_select(page, false);
    link_to_broker(page);
    let unrated = page
        .series(field::SYMBOL)
        .filter(|_| page.value(MARGIN_EACH).is_empty());
    if let Some(mine) = add_my_rates(page, unrated.map(|series| series.underlying).as_slice()).pop()
    {
        page.pin(MARGIN_EACH, mine.initial());
        page.set(MARGIN_EACH, mine.initial());
    }
    add_holidays(page);
}

fn working(page: &mut Page, request: &BlockTradeRequest, result: &BlockTrade) {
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
    page.step(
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
    page.step(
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
    page.step(
        common::GROSS,
        text!(
            formula,
            open,
            closing_price,
            result.shares,
            gain(result.gross)
        ),
    );
    fee_step(page, common::OPENING_FEE, &result.opening_fee);
    fee_step(page, common::CLOSING_FEE, &result.closing_fee);
    net_step(page, result.gross, result.costs, result.net);
    if let Some((each, margin)) = result.margin_per_contract.zip(result.margin) {
        page.step(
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

fn describe(page: &mut Page) {
    form(page);
    let Some((request, result)) = page.run(&calculations::BLOCK_TRADE) else {
        return;
    };
    let is_long = request.side == Side::Long;
    let closing_price = Style::decimals(2, 5).of(result.closing_price);
    page.imply(field::MULTIPLIER, result.multiplier);
    page.imply(MARGIN_EACH, result.margin_per_contract);

    page.gain_figure(common::NET_RESULT, result.net);
    page.figure(words::STOCK_BREAK_EVEN, result.break_even.map(price));
    page.figure(common::INITIAL_MARGIN, result.margin.map(baht));
    page.sentence(text!(words::SENTENCE, baht(result.interest), closing_price));
    if let Some(break_even) = result.break_even {
        page.sentence(text!(
            if is_long {
                words::EVEN_LONG
            } else {
                words::EVEN_SHORT
            },
            price(break_even)
        ));
    }
    page.facts(words::DETAILS);
    page.fact(words::POSITION_VALUE, baht(result.value));
    page.fact(
        words::INTEREST_A_SHARE,
        Style::decimals(5, 5).of(result.interest_per_share),
    );
    page.fact(words::FUTURES_CLOSE, &closing_price);
    page.fact(words::INTEREST, baht(result.interest));
    page.fact(common::COMMISSION, baht(result.costs));
    page.fact(
        words::LEVERAGE,
        result.leverage.map(|times| text!("{0}×", fixed(times, 1))),
    );
    page.fact(
        words::RETURN_ON_MARGIN,
        result
            .return_on_margin
            .map(|share| Style::MODEL_PERCENT.signed().of(share)),
    );
    page.remark(words::NOT_COUNTED);
    margin_notes(page, &result.notes, Some(MARGIN_EACH));
    working(page, &request, &result);
}
