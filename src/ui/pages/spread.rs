//! Calendar spreads, and pairs of two underlyings.

use super::prelude::*;
use crate::ui::text::words::fair_price::FAIR_PRICE_OF;
use crate::ui::text::words::spread::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "spread",
    group: FUTURES_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("calendar", CALENDAR), ("pair", PAIR)],
    example,
    describe: |page, mode| if mode == "calendar" { calendar(page) } else { pair(page) },
};

fn example(env: &Env, mode: &str) -> Inputs {
    let near = env.future("PTT", 0);
    if mode == "pair" {
        let mut inputs = Inputs::default();
        inputs.merge("buy.", &Inputs::of(&[("symbol", &near), ("price", &"32.00"), ("close", &"33.25")]));
        inputs.merge(
            "sell.",
            &Inputs::of(&[("symbol", &env.future("PTTEP", 0)), ("price", &"112.50"), ("close", &"114.00")]),
        );
        return inputs;
    }
    let mut inputs = env.example_at(
        STOCK_PRICE,
        &[("symbol", &format!("{near}{}", env.future("PTT", 1).maturity)), ("contracts", &10)],
    );
    let prices = [("nearPrice", "32.10"), ("farPrice", "32.05"), ("nearClose", "32.60"), ("farClose", "32.75")];
    let previous = [("previousSettlement", "32.00"), ("previousFarSettlement", "32.08")];
    prices.iter().chain(&previous).for_each(|(key, price)| inputs.set(key, price));
    inputs
}

fn legs(page: &mut Page, legs: [&SpreadLeg; 2]) {
    let mut table = Table::new(LEGS_TITLE, &[SERIES, CONTRACTS, OPEN, CLOSE, GROSS]);
    for leg in legs {
        let open = price(leg.open);
        let close = price(leg.close);
        let is_long = leg.side == Side::Long;
        let name = say!("{0} {1}", side_name(is_long), &leg.symbol);
        table.row(texts![&name, &leg.contracts, &open, &close]).gain_cell(leg.gross);
        let formula = if is_long { "({1} − {0}) × {2} × {3} = {4}" } else { "({0} − {1}) × {2} × {3} = {4}" };
        page.step(&name, say!(formula, &open, &close, &leg.multiplier, &leg.contracts, gain(leg.gross)));
    }
    page.table(table);
}

fn calendar_form(page: &mut Page) {
    page.section(
        COMBINATION,
        specs![
            field::symbol(Wanted::Combinations).wide(true),
            field::SIDE,
            field::CONTRACTS.or("1"),
            field::PRICE.named("nearPrice", NEAR_PRICE),
            field::PRICE.named("farPrice", FAR_PRICE),
            field::PRICE.named("nearClose", NEAR_CLOSE),
            field::PRICE.named("farClose", FAR_CLOSE),
        ],
    );
    page.schedule_for_symbol("", Product::StockFutures);
    page.fold(LIMITS, specs![field::PREVIOUS_NEAR, field::PREVIOUS_FAR, field::BAND]);
    page.fold(FAIR_VALUE, specs![field::SPOT, field::DATE, field::RATE, field::RATE.named("farRate", FAR_RATE)]);
    page.dividends();
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER]);
    page.vat_rate();
    page.holidays();
    page.quote_in_symbol("symbol");
}

fn calendar(page: &mut Page) {
    calendar_form(page);
    let Some(result) = page.run(&api::CALENDAR_SPREAD) else { return };
    let near = &result.near;
    let far = &result.far;
    let spread = price(result.price);
    page.imply("multiplier", near.multiplier);
    page.imply("nearClose", price(near.close));
    page.imply("farClose", price(far.close));

    page.figure(SPREAD_PRICE, &spread);
    page.figure(FAIR_VALUE, result.fair.as_ref().map(|fair| fixed(fair.value, 2)));
    page.gain_figure(NET_RESULT, result.net);
    page.sentence(say!(
        if far.side == Side::Long { BUYS } else { SELLS },
        &far.symbol,
        &near.symbol,
        &far.contracts,
        &spread
    ));
    page.step(SPREAD_PRICE, say!("{0} − {1} = {2}", price(far.open), price(near.open), &spread));
    legs(page, [near, far]);
    page.fee_step(OPENING_FEE, &result.opening_fee);
    page.fee_step(CLOSING_FEE, &result.closing_fee);
    page.net_step(result.gross, result.costs, result.net);
    page.facts(COMBINATION);
    page.fact(COSTS, baht(result.costs));
    page.fact(CLOSING_PRICE, price(result.closing_price));
    if let Some(limits) = &result.limits {
        let floor = price(limits.floor);
        let ceiling = price(limits.ceiling);
        page.imply("band", limits.range);
        page.fact(CEILING, &ceiling);
        page.fact(FLOOR, &floor);
        page.step(LIMITS, say!("{0} ± {1} = {2} … {3}", price(limits.reference), &limits.range, &floor, &ceiling));
        if limits.order.as_ref().is_some_and(|order| order.verdict != OrderVerdict::Ok) {
            page.warn(OUTSIDE_LIMITS);
        }
    }
    if let Some(fair) = &result.fair {
        fair_price_steps(page, say!(FAIR_PRICE_OF, &near.symbol), &fair.near);
        fair_price_steps(page, say!(FAIR_PRICE_OF, &far.symbol), &fair.far);
        page.step(
            FAIR_VALUE,
            say!(
                "{0} − {1} = {2}",
                fixed(fair.far.fair_price, 4),
                fixed(fair.near.fair_price, 4),
                fixed(fair.value, 4)
            ),
        );
    }
    page.notes(&result.notes);
}

fn pair(page: &mut Page) {
    for (prefix, title) in [("buy.", BUY_LEG), ("sell.", SELL_LEG)] {
        page.section(title, &[]);
        page.add_under(
            prefix,
            specs![
                field::symbol(Wanted::Futures),
                field::CONTRACTS,
                field::PRICE.named("price", OPENING_PRICE),
                field::PRICE.named("close", CLOSING_PRICE)
            ],
        );
        page.quote_in(prefix, page.series(&[prefix, "symbol"].concat()).map(|series| series.underlying));
        page.schedule_for_symbol(prefix, Product::StockFutures);
        page.name_fields(prefix, title);
    }
    page.fold(
        MORE_INPUTS,
        specs![
            field::MULTIPLIER.named("buy.multiplier", BUY_MULTIPLIER),
            field::MULTIPLIER.named("sell.multiplier", SELL_MULTIPLIER),
            Spec::percent("tolerance", TOLERANCE).or("1%"),
            field::DATE,
        ],
    );
    page.vat_rate();
    page.holidays();
    let Some(result) = page.run(&api::PAIR_SPREAD) else { return };

    let buy = &result.buy;
    let sell = &result.sell;
    for (prefix, leg) in [("buy.", buy), ("sell.", sell)] {
        page.imply(&[prefix, "contracts"].concat(), leg.contracts);
        page.imply(&[prefix, "multiplier"].concat(), leg.multiplier);
        page.imply(&[prefix, "close"].concat(), price(leg.close));
        page.step(
            say!(VALUE_OF, &leg.symbol),
            say!("{0} × {1} × {2} = {3}", price(leg.open), &leg.multiplier, &leg.contracts, baht(leg.value)),
        );
    }
    let (name, sentence) = if result.kind == PairKind::InterCommodity {
        (INTER_COMMODITY, SAME_MARKET)
    } else {
        (INTER_MARKET, TWO_MARKETS)
    };
    page.headline(name, say!("{0} : {1}", &buy.contracts, &sell.contracts), Tone::Plain);
    page.figure(COSTS, baht(result.costs));
    page.gain_figure(NET_RESULT, result.net);
    let mismatch = Style::MODEL_PERCENT.of(result.mismatch);
    page.sentence(say!(
        PAIR_SENTENCE,
        &buy.contracts,
        &buy.symbol,
        baht(buy.value),
        &sell.contracts,
        &sell.symbol,
        baht(sell.value),
        &mismatch
    ));
    page.sentence(sentence);
    legs(page, [buy, sell]);
    page.step(COSTS, say!("{0} + {1} = {2}", baht(result.buy_costs), baht(result.sell_costs), baht(result.costs)));
    page.net_step(result.gross, result.costs, result.net);
    page.notes(&result.notes);
}
