//! The fair price of every listed series, or of one.

use super::prelude::*;
use crate::ui::text::words::fair_price::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "fair-price",
    group: FUTURES_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("all", ALL_SERIES), ("one", ONE_SERIES)],
    example,
    describe: |page, mode| if mode == "all" { all_series(page) } else { one_series(page) },
};

const HEADLINE_SERIES: usize = 3;

fn example(env: &Env, mode: &str) -> Inputs {
    if mode == "all" {
        env.stock_example(&[("underlying", &"PTT")])
    } else {
        env.stock_example(&[("symbol", &env.future("PTT", 0))])
    }
}

fn one_series(page: &mut Page) {
    page.section(FUTURE, specs![field::symbol(Wanted::Futures), field::SPOT, field::DATE, field::EXPIRY, field::RATE]);
    page.quote_in_symbol("symbol");
    page.section(DIVIDENDS, &[]);
    page.dividends();
    page.fold(MORE_INPUTS, &[]);
    page.holidays();
    let Some(fair) = page.run(&api::FAIR_PRICE) else { return };
    page.imply("expiry", fair.expiry);
    page.figure(FAIR_PRICE, fixed(fair.fair_price, 2));
    page.figure(DIVIDEND_PV, fixed(fair.dividend_pv, 2));
    page.figure(DAYS_LEFT, fair.days);
    page.sentence(say!(SENTENCE, price(page.number("spot")), &fair.expiry, fixed(fair.fair_price, 2)));
    page.sentence(WHY);
    page.table(dividend_table(&fair.dividends, COUNTS, &|_| YES.into_text()));
    page.notes(&fair.notes);
    fair_price_steps(page, FAIR_PRICE.into_text(), &fair);
}

fn series_rates(page: &mut Page, listed: &[Series]) {
    page.fold(SERIES_RATES, &[]);
    for (index, series) in listed.iter().enumerate() {
        let mut rate = page.prepare(&field::RATE, &(item_path("rates", index) + "."));
        (rate.label, rate.implied) = (series.text(), Some(page.value("rate").trim_end_matches('%').text()));
        page.put(rate);
        page.set(&member_path("rates", index, "symbol"), series.to_string().into());
    }
}

/// Each dividend as the first series that it counts for values it.
fn dividends_of(all: &[SeriesFairPrice]) -> Table {
    let counting = |index: usize| all.iter().filter(move |one| one.fair.dividends[index].counts);
    let first_value =
        |index: usize| counting(index).next().unwrap_or(&all[all.len() - 1]).fair.dividends[index].clone();
    let values: Vec<DividendValue> = (0..all[0].fair.dividends.len()).map(first_value).collect();
    let months = |index| joined(counting(index).map(|one| one.symbol.maturity.to_string().text()), ", ");
    dividend_table(&values, COUNTS_FOR, &months).captioned(PV_CAPTION)
}

fn all_series(page: &mut Page) {
    page.section(MARKET, specs![field::PRICED_UNDERLYING, field::SPOT, field::DATE, field::RATE]);
    page.quote_in("", page.value("underlying").parse().ok());
    page.section(DIVIDENDS, &[]);
    page.dividends();
    page.fold(MORE_INPUTS, &[]);
    page.holidays();
    if let Ok(listed) = page.consult(&api::LISTED_SERIES) {
        series_rates(page, &listed.futures);
    }
    let Some(result) = page.run(&api::FAIR_PRICES) else { return };

    let mut table = Table::new(ALL_SERIES, &[SERIES, FAIR_PRICE, BASIS, DIVIDEND_PV, DAYS, RATE, LAST_TRADING_DAY]);
    for (index, SeriesFairPrice { symbol, fair }) in result.series.iter().enumerate() {
        let fair_price = fixed(fair.fair_price, 2);
        let basis = Style::decimals(2, 2).signed().of(fair.basis);
        if index < HEADLINE_SERIES {
            page.headline(symbol, &fair_price, Tone::Plain);
        }
        if index == 0 {
            page.sentence(say!(SENTENCE, price(page.number("spot")), &fair.expiry, &fair_price));
        }
        table.row(texts![
            symbol,
            &fair_price,
            &basis,
            fixed(fair.dividend_pv, 2),
            &fair.days,
            percent(fair.rate),
            &fair.expiry
        ]);
        fair_price_steps(page, say!(FAIR_PRICE_OF, &symbol), fair);
    }
    page.sentence(WHY);
    page.table(table);
    page.table(dividends_of(&result.series));
    page.notes(&result.notes);
}
