//! The payoff page before expiry: the sliders, the Greeks, the chance of profit and the table by price and date.

use crate::ui::pages::prelude::*;
use crate::ui::text::words::payoff::*;

/// In percentage points.
const VOLATILITY_RANGE: SliderRange = SliderRange { min: dec!(-15), max: dec!(30), step: Decimal::ONE };
const SPOT_STEPS: Decimal = dec!(150);
const HEAT_LEVELS: f64 = 4.0;

pub(super) fn sliders(page: &mut Page) -> Vec<usize> {
    page.add_unplaced(specs![
        Spec::new("spotShift", WHAT_IF_SPOT, Control::Slider).or("0"),
        Spec::new("daysAhead", WHAT_IF_DATE, Control::Slider).or("0"),
        Spec::new("volatilityShift", WHAT_IF_VOLATILITY, Control::Slider).or("0%"),
    ])
}

pub(super) fn show_sliders(page: &mut Page, sliders: Vec<usize>, outlook: &Outlook) {
    let days_left = outlook.valuation_date.days_until(outlook.first_expiry);
    let shift = page.number("volatilityShift");
    let shifted = if shift.is_zero() { UNCHANGED.into_text() } else { Style::PERCENT.signed().of(shift) };
    let reach = outlook.spot_step * SPOT_STEPS;
    let moved = page.number("spotShift");
    let spot = price(outlook.what_if.price);
    let readings = [
        (
            if moved.is_zero() { spot.clone() } else { say!("{0} ({1})", &spot, Style::NUMBER.signed().of(moved)) },
            SliderRange { min: -reach, max: reach, step: outlook.spot_step },
        ),
        (
            say!(DAYS_TO_GO, &outlook.valuation_date, &days_left),
            SliderRange { min: Decimal::ZERO, max: Decimal::from(outlook.days_to_expiry), step: Decimal::ONE },
        ),
        (shifted, VOLATILITY_RANGE),
    ];
    for (&index, (reading, range)) in sliders.iter().zip(readings) {
        let field = &mut page.fields[index];
        (field.implied, field.range) = (Some(reading), range);
    }
    if outlook.days_to_expiry > 0 || outlook.mixed_expiries {
        let unpriced =
            (0..outlook.legs.len()).any(|index| page.value(&member_path("legs", index, "marketPrice")).is_empty());
        page.facts(WHAT_IF);
        page.explained_fact(
            say!(IF_CLOSED, &spot, &outlook.valuation_date),
            gain(outlook.what_if.profit),
            if unpriced { COST_IS_PRICE_NOW } else { IF_CLOSED_LINE },
        );
        page.controls(sliders);
    }
}

pub(super) fn chance(page: &mut Page, outlook: &Outlook) {
    if let Some((chance, volatility)) = outlook.probability_of_profit.zip(outlook.probability_volatility) {
        page.explained_fact(CHANCE, Style::percent_to(1).of(chance), say!(CHANCE_LINE, model_percent(volatility)));
    }
}

fn by_price_and_date(outlook: &Outlook) -> Table {
    let mut table = Table::new(BY_DATE, &[PRICE]).captioned(BY_DATE_CAPTION);
    outlook.table_dates.iter().for_each(|&date| table.column(Text::day(date)));
    let largest =
        outlook.table.iter().flat_map(|row| &row.profits).fold(1.0, |largest, profit| profit.abs().max(largest));
    let whole_baht = Style::decimals(0, 0).signed();
    for row in outlook.table.iter().rev() {
        table.row(texts![row.price.decimal()]);
        for &profit in &row.profits {
            let heat = (profit.round().abs() / largest * HEAT_LEVELS).ceil().copysign(profit);
            table.cell(whole_baht.of(profit), Tone::Heat(heat as i8));
        }
    }
    table
}

pub(super) fn show(page: &mut Page, outlook: &Outlook) {
    let greeks = outlook.greeks;
    page.table(by_price_and_date(outlook));
    page.facts(say!(GREEKS_ON, &outlook.valuation_date, price(outlook.what_if.price)));
    for (name, figure, line) in [
        (DELTA, greeks.delta, DELTA_LINE),
        (GAMMA, greeks.gamma, GAMMA_LINE),
        (THETA, greeks.theta, THETA_LINE),
        (VEGA, greeks.vega, VEGA_LINE),
        (RHO, greeks.rho, RHO_LINE),
    ] {
        page.explained_fact(name, gain(figure), line);
    }
    page.explained_fact(
        DELTA_CONTRACTS,
        Style::decimals(2, 2).signed().of(outlook.delta_contracts),
        DELTA_CONTRACTS_LINE,
    );
    for (index, leg) in outlook.legs.iter().enumerate() {
        if let Some(volatility) = leg.volatility {
            page.imply_percent(&member_path("legs", index, "volatility"), volatility);
            let name = say!(LEG_MODEL, leg_kind_name(&leg.leg), &outlook.valuation_date);
            page.step(&name, say!(LEG_VALUE, fixed(leg.greeks.value, 4), model_percent(volatility)));
        }
    }
}
