//! The fair price of every listed series, or of one.

use super::parts::dividends::{
    DIVIDEND_AMOUNT, DIVIDEND_LIST, add_dividends, dividend_table, fair_price_steps,
};
use super::parts::examples::{example_future, stock_example};
use super::parts::holidays::add_holidays;
use super::parts::units::{quote_in, quote_in_symbol};
use crate::basics::text::item_path;
use crate::basics::value_of;
use crate::futures::{
    Dividend, DividendValue, FairPrice, FairPriceRequest, FairPrices, FairPricesRequest,
    SeriesFairPrice,
};
use crate::market::{Series, listed_series};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Form, Mode, Onward, Steps, Wanted};
use crate::ui::i18n::phrases::{common, fair_price as words, portfolio, questions, shell};
use crate::ui::i18n::{Style, Text, ToText, fixed, percent, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{CarriedFuture, Fit, Handover, Report, Sourced, Table, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "fair-price",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::FAIR_PRICE,
    lead: words::LEAD,
    modes: &[
        Mode::new("all", words::ALL_SERIES, all_example, &ALL_STEPS),
        Mode::new("one", words::ONE_SERIES, one_example, &ONE_STEPS),
    ],
};

const HEADLINE_SERIES: usize = 3;

const ALL_STEPS: Steps<(FairPricesRequest, Onward), FairPrices> = Steps::new(
    all_form,
    |(request, _), core| core.run(&calculations::FAIR_PRICES, request),
    all_report,
);

const ONE_STEPS: Steps<(FairPriceRequest, Onward), FairPrice> = Steps::new(
    one_form,
    |(request, _), core| core.run(&calculations::FAIR_PRICE, request),
    one_report,
);

fn all_example(env: &Env) -> Inputs {
    stock_example(env, &[("underlying", &"PTT")])
}

fn one_example(env: &Env) -> Inputs {
    stock_example(env, &[("symbol", &example_future(env, "PTT", 0))])
}

/// Hands the market and the dividends to the arbitrage page, and offers it for each series.
fn hand_on(report: &mut Report, onward: &Onward, futures: Vec<CarriedFuture>) {
    let nearest = futures.first().cloned().map(Handover::Arbitrage);
    report.handed_on = nearest.filter(|nearest| onward.offers(nearest.calculator()));
    let offer = |future: CarriedFuture| {
        onward.offer(
            text!(portfolio::TO_ARBITRAGE, future.symbol),
            Handover::Arbitrage(future),
        )
    };
    report.buttons(futures.into_iter().filter_map(offer).collect());
}

fn sourced_dividends(dividends: &[Dividend], onward: &Onward) -> Vec<Sourced<Dividend>> {
    let sourced = |(row, dividend): (usize, &Dividend)| {
        onward.sourced(DIVIDEND_LIST.cell(row, DIVIDEND_AMOUNT), dividend.clone())
    };
    dividends.iter().enumerate().map(sourced).collect()
}

fn one_form(form: &mut Form) -> Option<(FairPriceRequest, Onward)> {
    form.section(
        common::FUTURE,
        &[
            field::symbol(Wanted::Futures),
            field::SPOT,
            field::DATE,
            field::EXPIRY,
            field::RATE,
        ],
    );
    quote_in_symbol(form, field::SYMBOL);
    form.section(words::DIVIDENDS, &[]);
    add_dividends(form);
    form.fold(common::MORE_INPUTS, &[]);
    add_holidays(form);
    Some((form.request()?, form.onward()))
}

fn one_report(
    report: &mut Report,
    (request, onward): &(FairPriceRequest, Onward),
    fair: &FairPrice,
) {
    report.placeholder(field::EXPIRY, fair.expiry);
    report.figure(words::FAIR_PRICE, fixed(fair.fair_price, 2));
    report.figure(words::DIVIDEND_PV, fixed(fair.dividend_pv, 2));
    report.figure(common::DAYS_LEFT, fair.days);
    report.sentence(text!(
        words::SENTENCE,
        price(*request.spot),
        fair.expiry,
        fixed(fair.fair_price, 2)
    ));
    report.sentence(words::WHY);
    report.table(dividend_table(&fair.dividends, words::COUNTS, |_| {
        common::YES.to_text()
    }));
    let future = |symbol| CarriedFuture {
        symbol,
        price: None,
        contracts: None,
        multiplier: None,
        date: request.date,
        expiry: request.expiry,
        spot: Some(onward.sourced(field::SPOT, *request.spot)),
        rate: Some(fair.rate),
        dividends: sourced_dividends(&request.dividends, onward),
        dividend_yield: value_of(request.dividend_yield),
    };
    hand_on(
        report,
        onward,
        request.symbol.clone().map(future).into_iter().collect(),
    );
    report.notes(&fair.notes);
    fair_price_steps(
        report,
        words::FAIR_PRICE.to_text(),
        fair,
        request.spot,
        request.dividend_yield,
    );
}

fn series_rates(form: &mut Form, listed: &[Series]) {
    form.fold(words::SERIES_RATES, &[]);
    for (index, series) in listed.iter().enumerate() {
        let prefix = item_path("rates", index) + ".";
        let mut rate = form.prepare(field::RATE, &prefix);
        rate.label = series.to_text();
        rate.placeholder = Some(form.value(field::RATE).trim_end_matches('%').to_text());
        form.put(rate);
        form.set(field::SYMBOL.under(&prefix), series);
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

fn all_form(form: &mut Form) -> Option<(FairPricesRequest, Onward)> {
    form.section(
        common::MARKET,
        &[
            field::PRICED_UNDERLYING,
            field::SPOT,
            field::DATE,
            field::RATE,
        ],
    );
    quote_in(form, "", form.read(field::UNDERLYING));
    form.section(words::DIVIDENDS, &[]);
    add_dividends(form);
    form.fold(common::MORE_INPUTS, &[]);
    add_holidays(form);
    if let Ok(listed) = form
        .try_request()
        .and_then(|request| listed_series(&request))
    {
        series_rates(form, &listed.futures);
    }
    Some((form.request()?, form.onward()))
}

fn all_report(
    report: &mut Report,
    (request, onward): &(FairPricesRequest, Onward),
    result: &FairPrices,
) {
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
            report.headline(symbol, &fair_price, Tone::Plain);
        }
        if index == 0 {
            report.sentence(text!(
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
            report,
            text!(words::FAIR_PRICE_OF, symbol),
            fair,
            request.spot,
            request.dividend_yield,
        );
    }
    report.sentence(words::WHY);
    report.table(table);
    report.table(dividends_of(&result.series));
    let future = |one: &SeriesFairPrice| CarriedFuture {
        symbol: one.symbol.clone(),
        price: None,
        contracts: None,
        multiplier: None,
        date: request.date,
        expiry: None,
        spot: Some(onward.sourced(field::SPOT, *request.spot)),
        rate: Some(one.fair.rate),
        dividends: sourced_dividends(&request.dividends, onward),
        dividend_yield: value_of(request.dividend_yield),
    };
    hand_on(report, onward, result.series.iter().map(future).collect());
    report.notes(&result.notes);
}
