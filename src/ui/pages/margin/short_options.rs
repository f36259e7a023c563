//! The estimated margin of short SET50 options.

use super::*;

/// Margin needs only the price now, which a leg's `price` gives when it has no other.
const LEGS_NOW: ListSpec = ListSpec {
    fields: specs![
        field::QUANTITY,
        field::symbol(Wanted::Series),
        field::ROW_PRICE.named("price", PRICE_NOW).then(doubt_equity)
    ],
    ..LEGS
};

pub(super) fn example(env: &Env) -> Inputs {
    let (symbol, price) = env.call(1);
    let mut inputs = env.index_example(&[]);
    inputs.push_row("legs", &[("symbol", &symbol), ("quantity", &-1), ("price", &price)]);
    inputs
}

pub(super) fn describe(page: &mut Page) {
    page.section(POSITION, &[]);
    page.list(&LEGS_NOW);
    page.section(
        MARKET,
        specs![
            field::SPOT.then(doubt_equity),
            field::VOLATILITY,
            Spec::number("clearingRate", CLEARING_RATE, BAHT).wide(true),
            EQUITY_FIELD
        ],
    );
    let own_sheet = page.sheet_choice(false);
    page.todays_rates(own_sheet);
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

    let risk = baht(result.risk);
    let buy_back = baht(result.buy_back_cost);
    page.step(
        SCAN_RANGE,
        say!("{0} ÷ {1} = {2}", &result.clearing_rate, &result.rated_multiplier, price(result.scan_range)),
    );
    page.step(RISK, say!(RISK_STEP, baht(result.least_risk), baht(result.scenario_risk)));
    if !result.spread_charge.is_zero() {
        let charge = baht(result.spread_charge);
        page.step(
            BETWEEN_MONTHS,
            say!(
                BETWEEN_MONTHS_STEP,
                fixed(result.spread_pairs, 4),
                baht(result.spread_rate),
                charge,
                baht(result.scenario_risk),
                &risk
            ),
        );
    }
    if let Some(alone) = result.futures_alone {
        page.step(
            FUTURES_ALONE,
            say!("{0} · {1} · {2}", baht(alone.initial), baht(alone.maintenance), alone.force_close.map(baht)),
        );
    }
    page.step(BUY_BACK, say!("{0}", &buy_back));
    let levels = Levels { initial: result.initial, maintenance: result.maintenance, force_close: result.force_close };
    let multiples = result.multiples;
    let floor = result.futures_alone.unwrap_or(Levels::ZERO);
    let each_level = |levels: Levels| [Some(levels.initial), Some(levels.maintenance), levels.force_close];
    for (index, name) in [INITIAL, MAINTENANCE, FORCE_CLOSE].into_iter().enumerate() {
        let [multiple, least, level] = [multiples, floor, levels].map(|levels| each_level(levels)[index]);
        let formula = if levels.initial.is_zero() { "{4}" } else { "max({0} × {1} + {2}, {3}) = {4}" };
        page.step(name, say!(formula, &multiple, &risk, &buy_back, least.map(baht), level.map(baht)));
    }
    // The options' value is in the margin, so only futures move the equity.
    let standing = Standing::of(Some(page.number("equity")), result.status, result.top_up)
        .filter(|_| result.futures_alone.is_none() || is_equity_current(page));
    show_levels(page, levels, standing, true);

    let mut table = Table::new(SCENARIOS, &[INDEX, VOLATILITY, PROFIT, COUNTED]).captioned(SCENARIOS_CAPTION);
    let worst = result.scenarios.iter().map(|scenario| scenario.loss).fold(0.0, f64::max);
    for scenario in &result.scenarios {
        table.row(texts![
            fixed(scenario.index, 2),
            model_percent(scenario.volatility),
            gain(-scenario.full_loss),
            gain(-scenario.loss)
        ]);
        table.tone_row(if scenario.loss == worst { Tone::Marked } else { Tone::Plain });
    }
    page.table(table);
    page.margin_notes(&result.notes, "sheetDraft");
}
