//! The fields of one option.

use super::field;
use super::holidays::add_holidays;
use crate::basics::DAYS_A_YEAR;
use crate::ui::form::{Form, Spec, Wanted};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Figure, Style};
use crate::ui::report::Report;

/// A call or put toggle and a strike, which follow the symbol until they are overruled.
pub fn add_kind_and_strike(form: &mut Form) {
    let implied = form.series(field::SYMBOL).and_then(|series| series.option);
    let mut kind = form.prepare(field::KIND, "");
    if let Some((implied, _)) = implied {
        kind.default = implied.code().into();
    }
    form.put(kind);
    form.add(&[field::STRIKE]);
    if let Some((_, strike)) = &implied {
        form.placeholder(field::STRIKE, strike);
    }
}

/// An option and its market, with the mode's `own` fields.
pub fn option_form(form: &mut Form, own: &[Spec]) {
    form.section(
        common::OPTION,
        &[field::symbol(Wanted::Options), field::DAYS],
    );
    add_kind_and_strike(form);
    form.section(common::MARKET, &[field::SPOT]);
    form.add(own);
    form.add(&[field::RATE, field::DIVIDEND_YIELD.with_default("0%")]);
    form.fold(
        common::MORE_INPUTS,
        &[field::DATE, field::EXPIRY, field::MULTIPLIER],
    );
    add_holidays(form);
}

pub fn show_term(report: &mut Report, years: f64, multiplier: impl Figure) {
    report.placeholder(
        field::DAYS,
        Style::decimals(0, 2).of(years * DAYS_A_YEAR as f64),
    );
    report.placeholder(field::MULTIPLIER, multiplier.decimal());
}
