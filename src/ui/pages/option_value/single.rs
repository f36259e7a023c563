//! One option: its value from a volatility, or its volatility from a price.

use crate::basics::{ModelLevel, ModelRate, OptionKind, or_zero};
use crate::options::OptionValue;
use crate::store::Inputs;
use crate::ui::form::{Env, Page};
use crate::ui::i18n::phrases::{common, option_value as words};
use crate::ui::i18n::{Figure, baht, fixed, gain, model_percent, percent, price, text};
use crate::ui::pages::parts::examples::{example_call, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::names::kind_name;
use crate::ui::pages::parts::option::{imply_term, option_form};
use crate::wire::calculations;

pub fn value_example(env: &Env) -> Inputs {
    index_example(
        env,
        &[("symbol", &example_call(env, 0).0), ("volatility", &"16%")],
    )
}

pub fn implied_example(env: &Env) -> Inputs {
    let (symbol, price) = example_call(env, 0);
    index_example(env, &[("symbol", &symbol), ("price", &price)])
}

fn greeks(page: &mut Page, result: &OptionValue) {
    let baht = result.baht;
    page.facts(words::GREEKS);
    for (name, line, points, baht) in [
        (common::DELTA, words::DELTA_LINE, result.delta, baht.delta),
        (common::GAMMA, words::GAMMA_LINE, result.gamma, baht.gamma),
        (common::THETA, words::THETA_LINE, result.theta, baht.theta),
        (common::VEGA, words::VEGA_LINE, result.vega, baht.vega),
        (common::RHO, words::RHO_LINE, result.rho, baht.rho),
    ] {
        page.explained_fact(name, text!("{0} · {1}", fixed(points, 4), gain(baht)), line);
    }
    page.remark(words::MODEL_NOTE);
    page.notes(&result.notes);
    imply_term(page, result.years, result.multiplier);
}

fn model_steps(
    page: &mut Page,
    result: &OptionValue,
    spot: ModelLevel,
    rate: ModelRate,
    dividend_yield: Option<ModelRate>,
) {
    let years = fixed(result.years, 6);
    let forward = fixed(result.forward, 4);
    let strike = result.strike.decimal();
    let volatility = percent(result.volatility);
    let discount = fixed(result.discount, 6);
    let value = fixed(result.value, 4);
    let [rate, dividend_yield] = [*rate, or_zero(dividend_yield)].map(percent);
    let is_call = result.kind == OptionKind::Call;
    page.step(
        words::YEARS,
        text!("T = {0} ÷ 365 = {1}", result.days.decimal(), years),
    );
    page.step(
        words::FORWARD,
        text!(
            "F = {0} × e^(({1} − {2}) × T) = {3}",
            spot.decimal(),
            rate,
            dividend_yield,
            forward
        ),
    );
    let [d1, d2, n1, n2] = [result.d1, result.d2, result.n1, result.n2]
        .map(|figure| figure.map(|figure| fixed(figure, 6)));
    if d1.is_some() {
        page.step(
            "d₁",
            text!(
                "ln({0} ÷ {1}) ÷ ({2} × √T) + {2} × √T ÷ 2 = {3}",
                forward,
                strike,
                volatility,
                d1
            ),
        );
        page.step("d₂", text!("d₁ − {0} × √T = {1}", volatility, d2));
    }
    let formula = match (d1.is_some(), is_call) {
        (true, true) => "e^(−rT) × (F × N(d₁) − K × N(d₂)) = {0} × ({1} × {3} − {2} × {4}) = {5}",
        (true, false) => {
            "e^(−rT) × (K × N(−d₂) − F × N(−d₁)) = {0} × ({2} × {4} − {1} × {3}) = {5}"
        }
        (false, true) => "{0} × max({1} − {2}, 0) = {5}",
        (false, false) => "{0} × max({2} − {1}, 0) = {5}",
    };
    page.step(
        words::MODEL_VALUE,
        text!(formula, discount, forward, strike, n1, n2, value),
    );
    page.step(
        words::A_CONTRACT,
        text!(
            "{0} × {1} = {2}",
            fixed(result.value, 6),
            result.multiplier.decimal(),
            baht(result.baht.value)
        ),
    );
}

pub fn value(page: &mut Page) {
    option_form(page, &[field::VOLATILITY]);
    let Some((request, result)) = page.run(&calculations::OPTION_VALUE) else {
        return;
    };
    let points = fixed(result.value, 2);
    let a_contract = baht(result.baht.value);
    page.figure(words::MODEL_VALUE, &points);
    page.figure(words::A_CONTRACT, &a_contract);
    page.figure(common::DELTA, fixed(result.delta, 4));
    page.sentence(text!(
        words::VALUE_SENTENCE,
        percent(result.volatility),
        kind_name(result.kind),
        result.strike.decimal(),
        points,
        a_contract
    ));
    greeks(page, &result);
    model_steps(
        page,
        &result,
        request.spot,
        request.rate,
        request.dividend_yield,
    );
}

pub fn implied(page: &mut Page) {
    option_form(page, &[field::PRICE.labelled(common::MARKET_PRICE)]);
    let Some((request, result)) = page.run(&calculations::IMPLIED_VOLATILITY) else {
        return;
    };
    page.figure(common::IMPLIED_VOLATILITY, model_percent(result.volatility));
    page.figure(words::A_CONTRACT, baht(result.baht.value));
    page.figure(common::DELTA, fixed(result.delta, 4));
    page.sentence(text!(
        words::IMPLIED_SENTENCE,
        price(result.value),
        model_percent(result.volatility)
    ));
    greeks(page, &result);
    page.step(
        common::IMPLIED_VOLATILITY,
        text!(words::SOLVED, percent(result.volatility)),
    );
    model_steps(
        page,
        &result,
        request.spot,
        request.rate,
        request.dividend_yield,
    );
}
