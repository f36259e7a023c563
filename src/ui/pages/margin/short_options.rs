//! The estimated margin of short SET50 options.

use super::*;

pub(super) fn example(env: &Env) -> Inputs {
    let ((symbol, price), mut inputs) = (env.call(1), env.index_example(&[]));
    inputs.push_row("legs", &[("symbol", &symbol), ("quantity", &-1), ("price", &price)]);
    inputs
}

pub(super) fn describe(page: &mut Page) {
    page.section(POSITION, &[]);
    page.list(&LEGS);
    page.section(
        MARKET,
        specs![
            field::SPOT,
            field::VOLATILITY,
            Spec::number("clearingRate", CLEARING_RATE, BAHT).wide(true),
            EQUITY_FIELD
        ],
    );
    page.fold(
        MORE_INPUTS,
        specs![
            field::DATE,
            field::VOLATILITY.named("raisedVolatility", RAISED_VOLATILITY),
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.or("0%")
        ],
    );
    page.holidays();
    let Some(result) = page.run(&api::OPTION_MARGIN) else { return };
    page.imply("clearingRate", result.clearing_rate);
    page.imply_percent("volatility", result.volatility);
    page.imply_percent("raisedVolatility", result.raised_volatility);

    let (risk, buy_back) = (baht(result.risk), baht(result.buy_back_cost));
    page.step(
        SCAN_RANGE,
        say!("{0} ÷ {1} = {2}", &result.clearing_rate, set50_option_multiplier(), price(result.scan_range)),
    );
    page.step(RISK, say!(RISK_STEP, baht(result.least_risk), &risk));
    page.step(BUY_BACK, say!("{0}", &buy_back));
    let (levels, multiples) = (
        Levels { initial: result.initial, maintenance: result.maintenance, force_close: result.force_close },
        result.multiples,
    );
    for (name, multiple, level) in [
        (INITIAL, Some(multiples.initial), Some(levels.initial)),
        (MAINTENANCE, Some(multiples.maintenance), Some(levels.maintenance)),
        (FORCE_CLOSE, multiples.force_close, levels.force_close),
    ] {
        let formula = if levels.initial.is_zero() { "{3}" } else { "max({0} × {1} + {2}, 0) = {3}" };
        page.step(name, say!(formula, &multiple, &risk, &buy_back, level.map(baht)));
    }
    show_levels(page, levels, result.status.zip(result.top_up), true);

    let mut table = Table::new(SCENARIOS, &[INDEX, VOLATILITY, WEIGHT, PROFIT]);
    let worst = result.scenarios.iter().map(|scenario| scenario.loss).fold(0.0, f64::max);
    for scenario in &result.scenarios {
        table.row(texts![
            fixed(scenario.index, 2),
            model_percent(scenario.volatility),
            percent(scenario.weight),
            gain(-scenario.loss)
        ]);
        table.tone_row(if scenario.loss == worst { Tone::Marked } else { Tone::Plain });
    }
    page.table(table);
    page.margin_notes(&result.notes, "clearingRate");
}
