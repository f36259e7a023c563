//! One option's value, Greeks and implied volatility. The page's board is in `option_board`.

use super::option_board;
use super::prelude::*;
use crate::ui::text::words::option_value::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "option-value",
    group: OPTIONS_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("value", VALUE_MODE), ("implied", IMPLIED_MODE), ("board", BOARD_MODE)],
    example,
    describe: |page, mode| match mode {
        "value" => value(page),
        "implied" => implied(page),
        _ => option_board::describe(page),
    },
};

fn example(env: &Env, mode: &str) -> Inputs {
    let (symbol, price) = env.call(0);
    match mode {
        "value" => env.index_example(&[("symbol", &symbol), ("volatility", &"16%")]),
        "implied" => env.index_example(&[("symbol", &symbol), ("price", &price)]),
        _ => option_board::example(env),
    }
}

/// An option and its market, with the mode's `own` fields.
pub(super) fn option_form(page: &mut Page, own: &'static [Spec]) {
    page.section(OPTION, specs![field::symbol(Wanted::Options), field::DAYS]);
    page.kind_and_strike();
    page.section(MARKET, specs![field::SPOT]);
    page.add(own);
    page.add(specs![field::RATE, field::DIVIDEND_YIELD.or("0%")]);
    page.fold(MORE_INPUTS, specs![field::DATE, field::EXPIRY, field::MULTIPLIER]);
    page.holidays();
}

pub(super) fn imply_term(page: &mut Page, years: f64, multiplier: impl Figure) {
    page.imply("days", Style::decimals(0, 2).of(years * DAYS_A_YEAR as f64));
    page.imply("multiplier", multiplier.decimal());
}

fn greeks(page: &mut Page, result: &OptionValue) {
    let baht = result.baht;
    page.facts(GREEKS);
    for (name, line, points, baht) in [
        (DELTA, DELTA_LINE, result.delta, baht.delta),
        (GAMMA, GAMMA_LINE, result.gamma, baht.gamma),
        (THETA, THETA_LINE, result.theta, baht.theta),
        (VEGA, VEGA_LINE, result.vega, baht.vega),
        (RHO, RHO_LINE, result.rho, baht.rho),
    ] {
        page.explained_fact(name, say!("{0} · {1}", fixed(points, 4), gain(baht)), line);
    }
    page.remark(MODEL_NOTE);
    page.notes(&result.notes);
    imply_term(page, result.years, result.multiplier);
}

fn model_steps(page: &mut Page, result: &OptionValue) {
    let years = fixed(result.years, 6);
    let forward = fixed(result.forward, 4);
    let strike = result.strike.decimal();
    let volatility = percent(result.volatility);
    let discount = fixed(result.discount, 6);
    let value = fixed(result.value, 4);
    let [rate, dividend_yield] = ["rate", "dividendYield"].map(|key| percent(page.number(key)));
    let is_call = result.kind == OptionKind::Call;
    page.step(YEARS, say!("T = {0} ÷ 365 = {1}", result.days.decimal(), &years));
    page.step(
        FORWARD,
        say!("F = {0} × e^(({1} − {2}) × T) = {3}", page.number("spot"), &rate, &dividend_yield, &forward),
    );
    let [d1, d2, n1, n2] =
        [result.d1, result.d2, result.n1, result.n2].map(|figure| figure.map(|figure| fixed(figure, 6)));
    if d1.is_some() {
        page.step("d₁", say!("ln({0} ÷ {1}) ÷ ({2} × √T) + {2} × √T ÷ 2 = {3}", &forward, &strike, &volatility, &d1));
        page.step("d₂", say!("d₁ − {0} × √T = {1}", &volatility, &d2));
    }
    let formula = match (d1.is_some(), is_call) {
        (true, true) => "e^(−rT) × (F × N(d₁) − K × N(d₂)) = {0} × ({1} × {3} − {2} × {4}) = {5}",
        (true, false) => "e^(−rT) × (K × N(−d₂) − F × N(−d₁)) = {0} × ({2} × {4} − {1} × {3}) = {5}",
        (false, true) => "{0} × max({1} − {2}, 0) = {5}",
        (false, false) => "{0} × max({2} − {1}, 0) = {5}",
    };
    page.step(MODEL_VALUE, say!(formula, &discount, &forward, &strike, &n1, &n2, &value));
    page.step(
        A_CONTRACT,
        say!("{0} × {1} = {2}", fixed(result.value, 6), result.multiplier.decimal(), baht(result.baht.value)),
    );
}

fn value(page: &mut Page) {
    option_form(page, specs![field::VOLATILITY]);
    let Some(result) = page.run(&api::OPTION_VALUE) else { return };
    let points = fixed(result.value, 2);
    let a_contract = baht(result.baht.value);
    page.figure(MODEL_VALUE, &points);
    page.figure(A_CONTRACT, &a_contract);
    page.figure(DELTA, fixed(result.delta, 4));
    page.sentence(say!(
        VALUE_SENTENCE,
        percent(result.volatility),
        kind_name(result.kind),
        result.strike.decimal(),
        &points,
        &a_contract
    ));
    greeks(page, &result);
    model_steps(page, &result);
}

fn implied(page: &mut Page) {
    option_form(page, specs![field::PRICE.named("price", MARKET_PRICE)]);
    let Some(result) = page.run(&api::IMPLIED_VOLATILITY) else { return };
    page.figure(IMPLIED_VOLATILITY, model_percent(result.volatility));
    page.figure(A_CONTRACT, baht(result.baht.value));
    page.figure(DELTA, fixed(result.delta, 4));
    page.sentence(say!(IMPLIED_SENTENCE, price(result.value), model_percent(result.volatility)));
    greeks(page, &result);
    page.step(IMPLIED_VOLATILITY, say!(SOLVED, percent(result.volatility)));
    model_steps(page, &result);
}
