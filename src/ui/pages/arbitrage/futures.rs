//! A future against its shares.

use super::band::band;
use crate::futures::{Arbitrage, ArbitrageAction, ArbitrageRequest};
use crate::market::Quoted;
use crate::market::{Product, Traded};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{arbitrage as words, common, fair_price};
use crate::ui::i18n::{Style, ToText, baht, fixed, percent, price, text};
use crate::ui::pages::parts::dividends::{
    DIVIDEND_TAX, INDIVIDUALS_TAX, add_dividends, dividend_table, fair_price_steps,
};
use crate::ui::pages::parts::examples::{example_future, stock_example};
use crate::ui::pages::parts::fees::{
    Charging, add_futures_schedule, add_schedule, add_vat_rate, charge_nothing,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Action, Offer, Report};
use crate::wire::calculations;

const MARKET_PRICE: Spec = field::PRICE.named("marketPrice", words::FUTURES_PRICE);
const COST_PER_SHARE: Spec = Spec::number("costPerShare", words::COST_PER_SHARE, common::BAHT)
    .hint(words::COST_HINT)
    .wide(true);
const SHARE_SCHEDULE: Spec = field::SCHEDULE.named("shareSchedule", words::SHARE_COMMISSION);

pub const STEPS: Steps<ArbitrageRequest, Arbitrage> = Steps::new(
    form,
    |request, core| core.run(&calculations::ARBITRAGE, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    stock_example(
        env,
        &[
            ("symbol", &example_future(env, "PTT", 0)),
            ("marketPrice", &"31.80"),
            ("contracts", &10),
            (DIVIDEND_TAX.key, &INDIVIDUALS_TAX),
        ],
    )
}

fn form(form: &mut Form) -> Option<ArbitrageRequest> {
    form.section(
        common::FUTURE,
        &[
            field::symbol(Wanted::Futures),
            MARKET_PRICE,
            field::SPOT,
            field::RATE,
            field::CONTRACTS.with_default("1"),
            Spec::number("multiplier", common::CONTRACT_SIZE, common::SHARES_UNIT),
        ],
    );
    quote_in_symbol(form, field::SYMBOL);
    form.section(fair_price::DIVIDENDS, &[]);
    add_dividends(form);
    form.add(&[DIVIDEND_TAX]);
    form.section(common::COSTS, &[COST_PER_SHARE]);
    if form.value(COST_PER_SHARE).is_empty() {
        if !add_schedule(
            form,
            "",
            SHARE_SCHEDULE,
            &Product::Shares.into(),
            Charging::Example,
        ) {
            charge_nothing(form, SHARE_SCHEDULE);
        }
        add_futures_schedule(
            form,
            &form
                .series(field::SYMBOL)
                .as_ref()
                .map_or(Product::StockFutures.into(), Traded::of),
        );
    }
    form.fold(common::MORE_INPUTS, &[field::DATE, field::EXPIRY]);
    add_vat_rate(form);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, request: &ArbitrageRequest, result: &Arbitrage) {
    let market_price = *request.market_price;
    report.placeholder(field::MULTIPLIER, result.multiplier);
    report.placeholder(field::EXPIRY, result.fair.expiry);
    report.placeholder(COST_PER_SHARE, price(result.cost_per_share));

    // Outwards, so that a trade at either price does not lose.
    let quoted = Quoted::at(market_price, request.symbol.as_ref(), Some(request.date));
    let lower = quoted.at_or_below(result.lower_bound);
    let upper = quoted.at_or_above(result.upper_bound);
    let profit = baht(result.profit);
    let (trade, sentence, formula) = match result.action {
        ArbitrageAction::None => (words::NO_TRADE, words::INSIDE, "{1} ≤ {0} ≤ {2} → {4}"),
        ArbitrageAction::SellFutures => (
            words::SELL_FUTURES,
            words::SELL_SENTENCE,
            "({0} − {2}) × {3} = {4}",
        ),
        ArbitrageAction::BuyFutures => (
            words::BUY_FUTURES,
            words::BUY_SENTENCE,
            "({1} − {0}) × {3} = {4}",
        ),
    };
    report.figure(words::THE_TRADE, trade);
    report.gain_figure(words::ARBITRAGE_PROFIT, result.profit);
    report.figure(fair_price::FAIR_PRICE, fixed(result.fair.fair_price, 2));
    if result.action == ArbitrageAction::None {
        report.sentence(text!(sentence, with_distance(lower), with_distance(upper)));
    } else {
        report.sentence(text!(sentence, result.contracts, result.shares, profit));
    }
    if result.action == ArbitrageAction::BuyFutures {
        report.warn(words::BORROWING);
    }
    let counts_on_dividends =
        result.action == ArbitrageAction::SellFutures && !result.fair.dividend_pv.is_zero();
    if counts_on_dividends && request.dividend_tax.is_none() {
        let taxed = Action::Set(Inputs::of(&[(DIVIDEND_TAX.key, &INDIVIDUALS_TAX)]));
        report.warn_with(
            words::TAX_LEFT_OUT,
            vec![Offer::new(words::COUNT_TAX, taxed)],
        );
    }
    report.scale(band(
        [words::BUY_FUTURES, words::NO_TRADE, words::SELL_FUTURES],
        (lower.price, upper.price),
        (common::MARKET_PRICE, market_price),
    ));
    report.table(
        dividend_table(&result.fair.dividends, fair_price::COUNTS, |_| {
            common::YES.to_text()
        })
        .folded(),
    );
    report.notes(&result.notes);

    fair_price_steps(
        report,
        fair_price::FAIR_PRICE.to_text(),
        &result.fair,
        request.spot,
        request.dividend_yield,
    );
    // With fewer decimals, the profit on many shares would not follow from the lines above it.
    let exact = |figure| Style::decimals(2, 8).of(figure);
    let [fair, cost, lower, upper] = [
        result.fair.fair_price,
        result.cost_per_share,
        result.lower_bound,
        result.upper_bound,
    ]
    .map(exact);
    if let Some((shares, futures)) = result.share_fees.zip(result.futures_fees) {
        report.step(
            words::COST_PER_SHARE,
            text!(
                "({0} + {1}) ÷ {2} = {3}",
                baht(shares),
                baht(futures),
                result.shares,
                cost
            ),
        );
    }
    report.step(
        common::LOWER_BOUND,
        text!("{0} − {1} = {2}", fair, cost, lower),
    );
    if result.tax_per_share.is_zero() {
        report.step(
            common::UPPER_BOUND,
            text!("{0} + {1} = {2}", fair, cost, upper),
        );
    } else {
        let [dividends, growth, tax] = [
            result.fair.dividend_pv,
            result.fair.growth,
            result.tax_per_share,
        ]
        .map(exact);
        let rate = request.dividend_tax.map(|rate| percent(*rate));
        report.step(
            words::DIVIDEND_TAX,
            text!("{0} × {1} × {2} = {3}", dividends, rate, growth, tax),
        );
        report.step(
            common::UPPER_BOUND,
            text!("{0} + {1} + {2} = {3}", fair, tax, cost, upper),
        );
        report.remark(words::TAX_CREDIT);
    }
    report.step(
        words::ARBITRAGE_PROFIT,
        text!(
            formula,
            price(market_price),
            lower,
            upper,
            result.shares,
            profit
        ),
    );
}
