//! One option: its value from a volatility, or its volatility from a price.

use crate::basics::{ModelLevel, ModelRate, OptionKind, or_zero};
use crate::options::{OptionPriceRequest, OptionValue, OptionValueRequest};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Steps};
use crate::ui::i18n::phrases::{common, option_value as words};
use crate::ui::i18n::{Figure, baht, fixed, gain, model_percent, percent, price, text};
use crate::ui::pages::parts::examples::{example_call, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::names::kind_name;
use crate::ui::pages::parts::option::{option_form, show_term};
use crate::ui::report::Report;
use crate::wire::calculations;

pub const VALUE_STEPS: Steps<OptionValueRequest, OptionValue> = Steps::new(
    value_form,
    |request, core| core.run(&calculations::OPTION_VALUE, request),
    value_report,
);

pub const IMPLIED_STEPS: Steps<OptionPriceRequest, OptionValue> = Steps::new(
    implied_form,
    |request, core| core.run(&calculations::IMPLIED_VOLATILITY, request),
    implied_report,
);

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

fn greeks(report: &mut Report, result: &OptionValue) {
    let baht = result.baht;
    report.facts(words::GREEKS);
    for (name, line, points, baht) in [
        (common::DELTA, words::DELTA_LINE, result.delta, baht.delta),
        (common::GAMMA, words::GAMMA_LINE, result.gamma, baht.gamma),
        (common::THETA, words::THETA_LINE, result.theta, baht.theta),
        (common::VEGA, words::VEGA_LINE, result.vega, baht.vega),
        (common::RHO, words::RHO_LINE, result.rho, baht.rho),
    ] {
        report.explained_fact(name, text!("{0} · {1}", fixed(points, 4), gain(baht)), line);
    }
    report.remark(words::MODEL_NOTE);
    report.notes(&result.notes);
    show_term(report, result.years, result.multiplier);
}

fn model_steps(
    report: &mut Report,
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
    report.step(
        words::YEARS,
        text!("T = {0} ÷ 365 = {1}", result.days.decimal(), years),
    );
    report.step(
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
        report.step(
            "d₁",
            text!(
                "ln({0} ÷ {1}) ÷ ({2} × √T) + {2} × √T ÷ 2 = {3}",
                forward,
                strike,
                volatility,
                d1
            ),
        );
        report.step("d₂", text!("d₁ − {0} × √T = {1}", volatility, d2));
    }
    let formula = match (d1.is_some(), is_call) {
        (true, true) => "e^(−rT) × (F × N(d₁) − K × N(d₂)) = {0} × ({1} × {3} − {2} × {4}) = {5}",
        (true, false) => {
            "e^(−rT) × (K × N(−d₂) − F × N(−d₁)) = {0} × ({2} × {4} − {1} × {3}) = {5}"
        }
        (false, true) => "{0} × max({1} − {2}, 0) = {5}",
        (false, false) => "{0} × max({2} − {1}, 0) = {5}",
    };
    report.step(
        words::MODEL_VALUE,
        text!(formula, discount, forward, strike, n1, n2, value),
    );
    report.step(
        words::A_CONTRACT,
        text!(
            "{0} × {1} = {2}",
            fixed(result.value, 6),
            result.multiplier.decimal(),
            baht(result.baht.value)
        ),
    );
}

fn value_form(form: &mut Form) -> Option<OptionValueRequest> {
    option_form(form, &[field::VOLATILITY]);
    form.request()
}

fn value_report(report: &mut Report, request: &OptionValueRequest, result: &OptionValue) {
    let points = fixed(result.value, 2);
    let a_contract = baht(result.baht.value);
    report.figure(words::MODEL_VALUE, &points);
    report.figure(words::A_CONTRACT, &a_contract);
    report.figure(common::DELTA, fixed(result.delta, 4));
    report.sentence(text!(
        words::VALUE_SENTENCE,
        percent(result.volatility),
        kind_name(result.kind),
        result.strike.decimal(),
        points,
        a_contract
    ));
    greeks(report, result);
    model_steps(
        report,
        result,
        request.spot,
        request.rate,
        request.dividend_yield,
    );
}

fn implied_form(form: &mut Form) -> Option<OptionPriceRequest> {
    option_form(form, &[field::PRICE.labelled(common::MARKET_PRICE)]);
    form.request()
}

fn implied_report(report: &mut Report, request: &OptionPriceRequest, result: &OptionValue) {
    report.figure(common::IMPLIED_VOLATILITY, model_percent(result.volatility));
    report.figure(words::A_CONTRACT, baht(result.baht.value));
    report.figure(common::DELTA, fixed(result.delta, 4));
    report.sentence(text!(
        words::IMPLIED_SENTENCE,
        price(result.value),
        model_percent(result.volatility)
    ));
    greeks(report, result);
    report.step(
        common::IMPLIED_VOLATILITY,
        text!(words::SOLVED, percent(result.volatility)),
    );
    model_steps(
        report,
        result,
        request.spot,
        request.rate,
        request.dividend_yield,
    );
}
