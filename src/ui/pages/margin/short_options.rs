//! The estimated margin of short SET50 options.

use super::equity::{EQUITY_FIELD, EquityDoubt, doubt_equity};
use crate::account::{OptionMargin, OptionMarginRequest};
use crate::basics::value_of;
use crate::market::Levels;
use crate::store::Inputs;
use crate::ui::form::{Env, Form, ListSpec, Spec, Steps};
use crate::ui::i18n::phrases::{common, margin as words, payoff};
use crate::ui::i18n::{Text, baht, fixed, gain, model_percent, price, text, texts};
use crate::ui::pages::parts::examples::{example_call, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::levels::{Standing, show_levels};
use crate::ui::pages::parts::sheet::{add_sheet_choice, add_todays_rates};
use crate::ui::report::{Report, Table, Tone};
use crate::wire::calculations;

const RAISED_VOLATILITY: Spec =
    field::VOLATILITY.named("raisedVolatility", words::RAISED_VOLATILITY);

/// Margin needs only the price now, which a leg's `price` gives when it has no other.
const LEGS_NOW: ListSpec = ListSpec {
    fields: &[
        field::QUANTITY,
        field::SYMBOL,
        field::ROW_PRICE
            .labelled(common::PRICE_NOW)
            .on_edit(doubt_equity),
    ],
    ..LEGS
};

pub const STEPS: Steps<(OptionMarginRequest, EquityDoubt), OptionMargin> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::OPTION_MARGIN, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let (symbol, price) = example_call(env, 1);
    let mut inputs = index_example(env, &[]);
    inputs.push_row(
        "legs",
        &[("symbol", &symbol), ("quantity", &-1), ("price", &price)],
    );
    inputs
}

fn show_volatilities(report: &mut Report, result: &OptionMargin) {
    let of_legs = || result.leg_volatilities.iter().flatten();
    if of_legs().all(|&own| own == result.volatility) {
        return report.percent_placeholder(field::VOLATILITY, result.volatility);
    }
    report.placeholder(field::VOLATILITY, payoff::FROM_PRICES);
    let each = Text::join(of_legs().map(|&own| model_percent(own)), " · ");
    report.step(words::STARTING_VOLATILITIES, each);
    report.remark(text!(
        words::OWN_VOLATILITIES,
        model_percent(result.volatility)
    ));
}

fn form(form: &mut Form) -> Option<(OptionMarginRequest, EquityDoubt)> {
    form.section(common::POSITION, &[]);
    form.list(LEGS_NOW);
    form.section(
        common::MARKET,
        &[
            field::SPOT.on_edit(doubt_equity),
            field::VOLATILITY,
            field::CLEARING_RATE,
            EQUITY_FIELD,
        ],
    );
    let own_sheet = add_sheet_choice(form, true);
    add_todays_rates(form, own_sheet);
    form.fold(
        common::MORE_INPUTS,
        &[
            field::DATE,
            RAISED_VOLATILITY,
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ],
    );
    add_holidays(form);
    Some((
        form.request_with_sheet(|request: &mut OptionMarginRequest| &mut request.sheet)?,
        EquityDoubt::of(form),
    ))
}

fn report(
    report: &mut Report,
    (request, doubt): &(OptionMarginRequest, EquityDoubt),
    result: &OptionMargin,
) {
    report.placeholder(field::CLEARING_RATE, result.clearing_rate);
    show_volatilities(report, result);
    report.percent_placeholder(RAISED_VOLATILITY, result.raised_volatility);

    let risk = baht(result.risk);
    let buy_back = baht(result.buy_back_cost);
    report.step(
        words::SCAN_RANGE,
        text!(
            "{0} ÷ {1} = {2}",
            result.clearing_rate,
            result.rated_multiplier,
            price(result.scan_range)
        ),
    );
    report.step(
        words::RISK,
        text!(
            words::RISK_STEP,
            baht(result.least_risk),
            baht(result.scenario_risk)
        ),
    );
    if !result.spread_charge.is_zero() {
        let charge = baht(result.spread_charge);
        report.step(
            words::BETWEEN_MONTHS,
            text!(
                words::BETWEEN_MONTHS_STEP,
                fixed(result.spread_pairs, 4),
                baht(result.spread_rate),
                charge,
                baht(result.scenario_risk),
                risk
            ),
        );
    }
    if let Some(alone) = result.futures_alone {
        report.step(
            words::FUTURES_ALONE,
            text!(
                "{0} · {1} · {2}",
                baht(alone.initial),
                baht(alone.maintenance),
                alone.force_close.map(baht)
            ),
        );
    }
    report.step(words::BUY_BACK, text!("{0}", buy_back));
    let levels = result.levels();
    let multiples = result.multiples;
    let floor = result.futures_alone.unwrap_or(Levels::ZERO);
    let each_level = |levels: Levels| {
        [
            Some(levels.initial),
            Some(levels.maintenance),
            levels.force_close,
        ]
    };
    for (index, name) in [words::INITIAL, words::MAINTENANCE, words::FORCE_CLOSE]
        .into_iter()
        .enumerate()
    {
        let [multiple, least, level] =
            [multiples, floor, levels].map(|levels| each_level(levels)[index]);
        let formula = if levels.initial.is_zero() {
            "{4}"
        } else {
            "max({0} × {1} + {2}, {3}) = {4}"
        };
        report.step(
            name,
            text!(
                formula,
                multiple,
                risk,
                buy_back,
                least.map(baht),
                level.map(baht)
            ),
        );
    }
    // The options' value is in the margin, so only futures move the equity.
    let standing = Standing::of(value_of(request.equity), result.status, result.top_up)
        .filter(|_| result.futures_alone.is_none() || doubt.allows_verdict(report, request.equity));
    show_levels(report, levels, standing, true);

    let mut table = Table::new(
        words::SCENARIOS,
        &[
            words::INDEX,
            common::VOLATILITY,
            common::PROFIT,
            words::COUNTED,
        ],
    )
    .captioned(words::SCENARIOS_CAPTION);
    let worst = result
        .scenarios
        .iter()
        .map(|scenario| scenario.loss)
        .fold(0.0, f64::max);
    for scenario in &result.scenarios {
        table.row(texts![
            fixed(scenario.index, 2),
            model_percent(scenario.volatility),
            gain(-scenario.full_loss),
            gain(-scenario.loss)
        ]);
        table.tone_row(if scenario.loss == worst {
            Tone::Marked
        } else {
            Tone::Plain
        });
    }
    report.table(table);
    report.notes(&result.notes);
}
