//! The fair price of every listed series, or of one.

use super::parts::dividends::{
    DIVIDEND_TAX, INDIVIDUALS_TAX, add_dividends, dividend_table, fair_price_steps,
};
use super::parts::examples::{example_future, stock_example};
use super::parts::holidays::add_holidays;
use super::parts::units::{quote_in, quote_in_symbol};
use crate::basics::text::item_path;
use crate::futures::{DividendValue, SeriesFairPrice};
use crate::market::Series;
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Mode, Page, Wanted};
use crate::ui::i18n::phrases::{common, fair_price as words, portfolio, questions, shell};
use crate::ui::i18n::{Style, Text, ToText, fixed, percent, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Fit, Offer, Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "fair-price",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::FAIR_PRICE,
    lead: words::LEAD,
    modes: &[
        Mode::new("all", words::ALL_SERIES, all_example, all_series),
        Mode::new("one", words::ONE_SERIES, one_example, one_series),
    ],
};

const ARBITRAGE: &str = "arbitrage";
const HEADLINE_SERIES: usize = 3;

fn all_example(env: &Env) -> Inputs {
    stock_example(env, &[("underlying", &"PTT")])
}

fn one_example(env: &Env) -> Inputs {
    stock_example(env, &[("symbol", &example_future(env, "PTT", 0))])
}

/// Hands the market and the dividends to the arbitrage page, and offers it for each series.
fn hand_on(page: &mut Page, series: &[&Series]) {
    let market = [
        field::SPOT.key,
        field::DATE.key,
        field::EXPIRY.key,
        field::DIVIDEND_YIELD.key,
        "dividends",
    ];
    let inputs_for = |(index, series): (usize, &&Series)| {
        let mut inputs = page.inputs_of(&market);
        let rates = [
            page.value(field::RATE.under(&(item_path("rates", index) + "."))),
            page.value(field::RATE),
        ];
        inputs.set(
            field::RATE.key,
            rates
                .into_iter()
                .find(|rate| !rate.is_empty())
                .unwrap_or_default(),
        );
        inputs.set(field::SYMBOL.key, &series.to_string());
        inputs.set(DIVIDEND_TAX.key, INDIVIDUALS_TAX);
        inputs
    };
    let all: Vec<Inputs> = series.iter().enumerate().map(inputs_for).collect();
    let Some(nearest) = all.first().filter(|_| page.env.offers(ARBITRAGE)) else {
        return;
    };
    page.layout.handed_on.push((ARBITRAGE, nearest.clone()));
    let offer = |(series, inputs)| {
        Offer::new(
            text!(portfolio::TO_ARBITRAGE, series),
            Action::Carry(ARBITRAGE, inputs),
        )
    };
    page.buttons(series.iter().zip(all).map(offer).collect());
}

fn one_series(page: &mut Page) {
    page.section(
        common::FUTURE,
        &[
            field::symbol(Wanted::Futures),
            field::SPOT,
            field::DATE,
            field::EXPIRY,
            field::RATE,
        ],
    );
    quote_in_symbol(page, field::SYMBOL);
    page.section(words::DIVIDENDS, &[]);
    add_dividends(page);
    page.fold(common::MORE_INPUTS, &[]);
    add_holidays(page);
    let Some((request, fair)) = page.run(&calculations::FAIR_PRICE) else {
        return;
    };
    page.imply(field::EXPIRY, fair.expiry);
    page.figure(words::FAIR_PRICE, fixed(fair.fair_price, 2));
    page.figure(words::DIVIDEND_PV, fixed(fair.dividend_pv, 2));
    page.figure(common::DAYS_LEFT, fair.days);
    page.sentence(text!(
        words::SENTENCE,
        price(*request.spot),
        fair.expiry,
        fixed(fair.fair_price, 2)
    ));
    page.sentence(words::WHY);
    page.table(dividend_table(&fair.dividends, words::COUNTS, |_| {
        common::YES.to_text()
    }));
    hand_on(page, request.symbol.as_ref().as_slice());
    page.notes(&fair.notes);
    fair_price_steps(
        page,
        words::FAIR_PRICE.to_text(),
        &fair,
        request.spot,
        request.dividend_yield,
    );
}

fn series_rates(page: &mut Page, listed: &[Series]) {
    page.fold(words::SERIES_RATES, &[]);
    for (index, series) in listed.iter().enumerate() {
        let prefix = item_path("rates", index) + ".";
        let mut rate = page.prepare(field::RATE, &prefix);
        rate.label = series.to_text();
        rate.implied = Some(page.value(field::RATE).trim_end_matches('%').to_text());
        page.put(rate);
        page.set(field::SYMBOL.under(&prefix), series);
    }
}

/// Each dividend as the first series that it counts for values it.
fn dividends_of(all: &[SeriesFairPrice]) -> Table {
    let counting = |index: usize| {
        all.iter()
            .filter(move |one| one.fair.dividends[index].counts)
    };
    let first_value = |index: usize| {
        counting(index)
            .next()
            .unwrap_or(&all[all.len() - 1])
            .fair
            .dividends[index]
            .clone()
    };
    let values: Vec<DividendValue> = (0..all[0].fair.dividends.len()).map(first_value).collect();
    let months = |index| {
        Text::join(
            counting(index).map(|one| one.symbol.maturity.to_string().to_text()),
            ", ",
        )
    };
    dividend_table(&values, words::COUNTS_FOR, months).captioned(words::PV_CAPTION)
}

fn all_series(page: &mut Page) {
    page.section(
        common::MARKET,
        &[
            field::PRICED_UNDERLYING,
            field::SPOT,
            field::DATE,
            field::RATE,
        ],
    );
    quote_in(page, "", page.read(field::UNDERLYING));
    page.section(words::DIVIDENDS, &[]);
    add_dividends(page);
    page.fold(common::MORE_INPUTS, &[]);
    add_holidays(page);
    if let Ok(listed) = page.consult(&calculations::LISTED_SERIES) {
        series_rates(page, &listed.futures);
    }
    let Some((request, result)) = page.run(&calculations::FAIR_PRICES) else {
        return;
    };

    let mut table = Table::new(
        words::ALL_SERIES,
        &[
            common::SERIES,
            words::FAIR_PRICE,
            words::BASIS,
            words::DIVIDEND_PV,
            common::DAYS,
            common::RATE,
            common::LAST_TRADING_DAY,
        ],
    );
    table.fit = Fit::Wrap;
    for (index, SeriesFairPrice { symbol, fair }) in result.series.iter().enumerate() {
        let fair_price = fixed(fair.fair_price, 2);
        let basis = Style::decimals(2, 2).signed().of(fair.basis);
        if index < HEADLINE_SERIES {
            page.headline(symbol, &fair_price, Tone::Plain);
        }
        if index == 0 {
            page.sentence(text!(
                words::SENTENCE,
                price(*request.spot),
                fair.expiry,
                fair_price
            ));
        }
        table.row(texts![
            symbol,
            fair_price,
            basis,
            fixed(fair.dividend_pv, 2),
            fair.days,
            percent(fair.rate),
            fair.expiry
        ]);
        fair_price_steps(
            page,
            text!(words::FAIR_PRICE_OF, symbol),
            fair,
            request.spot,
            request.dividend_yield,
        );
    }
    page.sentence(words::WHY);
    page.table(table);
    page.table(dividends_of(&result.series));
    hand_on(
        page,
        &result
            .series
            .iter()
            .map(|one| &one.symbol)
            .collect::<Vec<_>>(),
    );
    page.notes(&result.notes);
}
