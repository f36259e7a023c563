//! A block trade's interest, margin and result.

use super::prelude::*;
use crate::ui::text::words::block_trade::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "block-trade", group: FUTURES_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

fn example(env: &Env, _: &str) -> Inputs {
    let mut inputs =
        Inputs::of(&[("symbol", &env.future("PTT", 0)), ("contracts", &100), ("days", &10), ("minimumDays", &3)]);
    [("open", "32.00"), ("close", "33.00"), ("rate", "5.5%")].iter().for_each(|(key, text)| inputs.set(key, text));
    inputs
}

fn form(page: &mut Page) {
    page.section(
        TRADE,
        specs![
            field::symbol(Wanted::StockFutures),
            field::CONTRACTS,
            field::SIDE,
            field::DAYS.named("days", DAYS_HELD),
            Spec::number("open", STOCK_AT_OPEN, BAHT),
            Spec::number("close", STOCK_AT_CLOSE, BAHT),
        ],
    );
    page.section(
        TERMS,
        specs![
            field::RATE,
            field::DAYS.named("minimumDays", MINIMUM_DAYS).or("0"),
            Spec::number("minimumInterest", MINIMUM_INTEREST, BAHT).or("0"),
            Spec::number("initialMargin", MARGIN_EACH, BAHT),
            Spec::number("dividend", DIVIDEND, BAHT).or("0"),
            Spec::percent("dividendShare", DIVIDEND_SHARE).or("100%"),
        ],
    );
    page.schedule_for_symbol("", Product::StockFutures);
    page.fold(MORE_INPUTS, specs![Spec::number("multiplier", CONTRACT_SIZE, SHARES_UNIT), field::DATE]);
    page.vat_rate();
    page.sheet_choice(false);
    page.holidays();
}

fn working(page: &mut Page, result: &BlockTrade, is_long: bool) {
    let fine = |figure| Style::decimals(2, 10).of(figure);
    let [open, close, minimum] = ["open", "close", "minimumInterest"].map(|key| fine(page.number(key)));
    let interest = fine(result.interest_per_share);
    let closing_price = fine(result.closing_price);
    let rate = percent(page.number("rate"));
    page.step(
        INTEREST_A_SHARE,
        say!("max({0} × {1} × {2} ÷ 365, {3}) = {4}", &open, &rate, &result.days_charged, &minimum, &interest),
    );
    let formula = if is_long { "{0} − {1} + {2} = {3}" } else { "{0} + {1} + {2} = {3}" };
    page.step(FUTURES_CLOSE, say!(formula, &close, &interest, fine(result.dividend_per_share), &closing_price));
    let formula = if is_long { "({1} − {0}) × {2} = {3}" } else { "({0} − {1}) × {2} = {3}" };
    page.step(GROSS, say!(formula, &open, &closing_price, &result.shares, gain(result.gross)));
    page.fee_step(OPENING_FEE, &result.opening_fee);
    page.fee_step(CLOSING_FEE, &result.closing_fee);
    page.net_step(result.gross, result.costs, result.net);
    if let Some((each, margin)) = result.margin_per_contract.zip(result.margin) {
        page.step(INITIAL_MARGIN, say!("{0} × {1} = {2}", baht(each), page.number("contracts"), baht(margin)));
    }
}

fn describe(page: &mut Page, _: &str) {
    form(page);
    let Some(result) = page.run(&api::BLOCK_TRADE) else { return };
    let is_long = page.value("side") == "long";
    let closing_price = Style::decimals(2, 5).of(result.closing_price);
    page.imply("multiplier", result.multiplier);
    page.imply("initialMargin", result.margin_per_contract);

    page.gain_figure(NET_RESULT, result.net);
    page.figure(STOCK_BREAK_EVEN, result.break_even.map(price));
    page.figure(INITIAL_MARGIN, result.margin.map(baht));
    page.sentence(say!(SENTENCE, baht(result.interest), &closing_price));
    if let Some(break_even) = result.break_even {
        page.sentence(say!(if is_long { EVEN_LONG } else { EVEN_SHORT }, price(break_even)));
    }
    page.facts(DETAILS);
    page.fact(POSITION_VALUE, baht(result.value));
    page.fact(INTEREST_A_SHARE, Style::decimals(5, 5).of(result.interest_per_share));
    page.fact(FUTURES_CLOSE, &closing_price);
    page.fact(INTEREST, baht(result.interest));
    page.fact(COMMISSION, baht(result.costs));
    page.fact(LEVERAGE, result.leverage.map(|times| say!("{0}×", fixed(times, 1))));
    page.fact(RETURN_ON_MARGIN, result.return_on_margin.map(|share| Style::MODEL_PERCENT.signed().of(share)));
    page.remark(NOT_COUNTED);
    page.margin_notes(&result.notes, "initialMargin");
    working(page, &result, is_long);
}
