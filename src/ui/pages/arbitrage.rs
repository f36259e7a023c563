//! A future against its shares. The page's two option modes are in `option_arbitrage`.

use super::option_arbitrage;
use super::prelude::*;
use crate::ui::text::words::arbitrage::*;
use crate::ui::text::words::fair_price::{COUNTS, DIVIDENDS, FAIR_PRICE};

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "arbitrage",
    group: FUTURES_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("futures", FUTURES_MODE), ("parity", PARITY_MODE), ("bounds", BOUNDS_MODE)],
    example: |env, mode| match mode {
        "futures" => {
            env.stock_example(&[("symbol", &env.future("PTT", 0)), ("marketPrice", &"31.80"), ("contracts", &10)])
        }
        _ => option_arbitrage::example(env, mode),
    },
    describe: |page, mode| match mode {
        "futures" => describe(page),
        "parity" => option_arbitrage::parity(page),
        _ => option_arbitrage::bounds(page),
    },
};

/// A price against its bounds, with what to do below, between and above them.
pub(super) fn band(zones: [Word; 3], (lower, upper): (Decimal, Decimal), marker: (Word, Decimal)) -> Scale {
    Scale {
        title: BAND_TITLE,
        style: Style::PRICE,
        zones: vec![(zones[0], Tone::Gain), (zones[1], Tone::Plain), (zones[2], Tone::Gain)],
        edges: vec![(LOWER_BOUND, lower), (UPPER_BOUND, upper)],
        marker,
    }
}

fn form(page: &mut Page) {
    page.section(
        FUTURE,
        specs![
            field::symbol(Wanted::Futures),
            field::PRICE.named("marketPrice", FUTURES_PRICE),
            field::SPOT,
            field::RATE,
            field::CONTRACTS.or("1"),
            Spec::number("multiplier", CONTRACT_SIZE, SHARES_UNIT),
        ],
    );
    page.quote_in_symbol("symbol");
    page.section(DIVIDENDS, &[]);
    page.dividends();
    page.section(COSTS, specs![Spec::number("costPerShare", COST_PER_SHARE, BAHT).hint(COST_HINT).wide(true)]);
    if page.value("costPerShare").is_empty() {
        if !page.schedule(
            "",
            const { &field::SCHEDULE.named("shareSchedule", SHARE_COMMISSION) },
            &Product::Shares.into(),
            Charging::Example,
        ) {
            page.charge_nothing("shareSchedule");
        }
        page.futures_schedule(&page.series("symbol").as_ref().map_or(Product::StockFutures.into(), Traded::of));
    }
    page.fold(MORE_INPUTS, specs![field::DATE, field::EXPIRY]);
    page.vat_rate();
    page.holidays();
}

fn describe(page: &mut Page) {
    form(page);
    let Some(result) = page.run(&api::ARBITRAGE) else { return };
    let market_price = page.number("marketPrice");
    page.imply("multiplier", result.multiplier);
    page.imply("expiry", result.fair.expiry);
    page.imply("costPerShare", price(result.cost_per_share));

    let lower = price(result.lower_bound);
    let upper = price(result.upper_bound);
    let profit = baht(result.profit);
    let (trade, sentence, formula) = match result.action {
        ArbitrageAction::None => (NO_TRADE, INSIDE, "{1} ≤ {0} ≤ {2} → {4}"),
        ArbitrageAction::SellFutures => (SELL_FUTURES, SELL_SENTENCE, "({0} − {2}) × {3} = {4}"),
        ArbitrageAction::BuyFutures => (BUY_FUTURES, BUY_SENTENCE, "({1} − {0}) × {3} = {4}"),
    };
    page.figure(THE_TRADE, trade);
    page.gain_figure(ARBITRAGE_PROFIT, result.profit);
    page.figure(FAIR_PRICE, fixed(result.fair.fair_price, 2));
    if result.action == ArbitrageAction::None {
        page.sentence(say!(sentence, &lower, &upper));
    } else {
        page.sentence(say!(sentence, &result.contracts, &result.shares, &profit));
    }
    if result.action == ArbitrageAction::BuyFutures {
        page.warn(BORROWING);
    }
    page.scale(band(
        [BUY_FUTURES, NO_TRADE, SELL_FUTURES],
        (result.lower_bound, result.upper_bound),
        (MARKET_PRICE, market_price),
    ));
    page.table(dividend_table(&result.fair.dividends, COUNTS, &|_| YES.into_text()).folded());
    page.notes(&result.notes);

    fair_price_steps(page, FAIR_PRICE.into_text(), &result.fair);
    // With fewer decimals, the profit on many shares would not follow from the lines above it.
    let [fair, cost, lower, upper] =
        [result.fair.fair_price, result.cost_per_share, result.lower_bound, result.upper_bound]
            .map(|figure| Style::decimals(2, 8).of(figure));
    if let Some((shares, futures)) = result.share_fees.zip(result.futures_fees) {
        page.step(COST_PER_SHARE, say!("({0} + {1}) ÷ {2} = {3}", baht(shares), baht(futures), &result.shares, &cost));
    }
    page.step(LOWER_BOUND, say!("{0} − {1} = {2}", &fair, &cost, &lower));
    page.step(UPPER_BOUND, say!("{0} + {1} = {2}", fair, cost, &upper));
    page.step(ARBITRAGE_PROFIT, say!(formula, price(market_price), lower, upper, &result.shares, profit));
}
