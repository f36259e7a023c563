//! The payoff page before expiry: the sliders, the Greeks, the chance of profit and the table by price and date.

use crate::basics::{Decimal, dec, or_zero};
use crate::options::{Outlook, OutlookRequest};
use crate::store::Inputs;
use crate::ui::form::{Control, Meaning, Spec};
use crate::ui::i18n::phrases::{common, payoff as words};
use crate::ui::i18n::{
    Figure, Phrase, Style, Text, ToText, fixed, gain, model_percent, price, text, texts,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{LEGS, leg_kind_name};
use crate::ui::report::{Action, AtField, Fit, Offer, Report, SliderRange, Table, Tone};

pub const SPOT_SHIFT: Spec = Spec::new("spotShift", words::WHAT_IF_SPOT, Control::Slider)
    .meaning(Meaning::OfPosition)
    .counted_in(common::POINTS)
    .with_default("0");
const DAYS_AHEAD: Spec = Spec::new("daysAhead", words::WHAT_IF_DATE, Control::Slider)
    .meaning(Meaning::OfPosition)
    .counted_in(common::DAYS_UNIT)
    .with_default("0");
const VOLATILITY_SHIFT: Spec = Spec::new(
    "volatilityShift",
    words::WHAT_IF_VOLATILITY,
    Control::Slider,
)
.with_default("0%");

pub const SLIDERS: [Spec; 3] = [SPOT_SHIFT, DAYS_AHEAD, VOLATILITY_SHIFT];

/// In percentage points.
const VOLATILITY_RANGE: SliderRange = SliderRange {
    min: dec!(-15),
    max: dec!(30),
    step: Decimal::ONE,
    whole: None,
};
const SPOT_STEPS: Decimal = dec!(150);
const HEAT_LEVELS: f64 = 4.0;

fn set_slider(report: &mut Report, slider: Spec, reading: Text, range: SliderRange) {
    report.placeholder(slider, reading);
    report.at_field(slider, AtField::Range(range));
}

pub fn show_sliders(
    report: &mut Report,
    request: &OutlookRequest,
    outlook: &Outlook,
    margin: Option<(Phrase, Text)>,
) {
    let spot = price(outlook.what_if.price);
    let moved = or_zero(request.spot_shift);
    let reading = if moved.is_zero() {
        spot.clone()
    } else {
        text!("{0} ({1})", spot, Style::NUMBER.signed().of(moved))
    };
    let reach = outlook.spot_step * SPOT_STEPS;
    set_slider(
        report,
        SPOT_SHIFT,
        reading,
        SliderRange {
            min: -reach,
            max: reach,
            step: outlook.spot_step,
            whole: Some(*request.spot),
        },
    );

    let days_left = outlook.valuation_date.days_until(outlook.first_expiry);
    let days = SliderRange {
        min: Decimal::ZERO,
        max: outlook.days_to_expiry.into(),
        step: Decimal::ONE,
        whole: None,
    };
    set_slider(
        report,
        DAYS_AHEAD,
        text!(words::DAYS_TO_GO, outlook.valuation_date, days_left),
        days,
    );

    let shift = or_zero(request.volatility_shift);
    let reading = if shift == 0.0 {
        words::UNCHANGED.to_text()
    } else {
        Style::PERCENT.signed().of(shift)
    };
    set_slider(report, VOLATILITY_SHIFT, reading, VOLATILITY_RANGE);

    if outlook.days_to_expiry > 0 || outlook.mixed_expiries {
        let unpriced = request.legs.iter().any(|leg| leg.market_price.is_none());
        report.facts(words::WHAT_IF);
        report.explained_fact(
            text!(words::IF_CLOSED, spot, outlook.valuation_date),
            gain(outlook.what_if.profit),
            if unpriced {
                words::COST_IS_PRICE_NOW
            } else {
                words::IF_CLOSED_LINE
            },
        );
        if let Some((name, margin)) = margin {
            report.explained_fact(name, margin, words::PREMIUM_APART);
        }
        for (label, days) in [(words::TODAY, ""), (words::TOMORROW, "1")] {
            let go = Action::Adjust(Inputs::of(&[(DAYS_AHEAD.key, &days)]));
            report.at_field(DAYS_AHEAD, AtField::Offer(Offer::new(label, go)));
        }
        report.controls(&SLIDERS);
    }
}

pub fn show_chance(report: &mut Report, outlook: &Outlook) {
    if let Some((chance, volatility)) = outlook
        .probability_of_profit
        .zip(outlook.probability_volatility)
    {
        report.percent_placeholder(field::CHANCE_VOLATILITY, volatility);
        report.explained_fact(
            words::CHANCE,
            Style::percent_to(1).of(chance),
            text!(words::CHANCE_LINE, model_percent(volatility)),
        );
    }
}

fn by_price_and_date(outlook: &Outlook) -> Table {
    let mut table = Table::new(words::BY_DATE, &[common::PRICE]).captioned(words::BY_DATE_CAPTION);
    table.fit = Fit::Thin;
    for &date in &outlook.table_dates {
        table.column(Text::Day(date));
    }
    let largest = outlook
        .table
        .iter()
        .flat_map(|row| &row.profits)
        .fold(1.0, |largest, profit| profit.abs().max(largest));
    let whole_baht = Style::decimals(0, 0).signed();
    for row in outlook.table.iter().rev() {
        table.row(texts![row.price.decimal()]);
        for &profit in &row.profits {
            let heat = (profit.round().abs() / largest * HEAT_LEVELS)
                .ceil()
                .copysign(profit);
            table.cell(whole_baht.of(profit), Tone::Heat(heat as i8));
        }
    }
    table
}

pub fn show(report: &mut Report, outlook: &Outlook) {
    let greeks = outlook.greeks;
    report.table(by_price_and_date(outlook));
    report.facts(text!(
        words::GREEKS_ON,
        outlook.valuation_date,
        price(outlook.what_if.price)
    ));
    for (name, figure, line) in [
        (common::DELTA, greeks.delta, words::DELTA_LINE),
        (common::GAMMA, greeks.gamma, words::GAMMA_LINE),
        (common::THETA, greeks.theta, words::THETA_LINE),
        (common::VEGA, greeks.vega, words::VEGA_LINE),
        (common::RHO, greeks.rho, words::RHO_LINE),
    ] {
        report.explained_fact(name, gain(figure), line);
    }
    report.explained_fact(
        words::DELTA_CONTRACTS,
        Style::decimals(2, 2).signed().of(outlook.delta_contracts),
        words::DELTA_CONTRACTS_LINE,
    );
    for (index, leg) in outlook.legs.iter().enumerate() {
        if let Some(volatility) = leg.volatility {
            report.percent_placeholder(LEGS.cell(index, field::VOLATILITY), volatility);
            let name = text!(
                words::LEG_MODEL,
                leg_kind_name(&leg.leg),
                outlook.valuation_date
            );
            report.step(
                &name,
                text!(
                    words::LEG_VALUE,
                    fixed(leg.greeks.value, 4),
                    model_percent(volatility)
                ),
            );
        }
    }
}
