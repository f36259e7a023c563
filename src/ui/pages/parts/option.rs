//! The fields of one option.

use super::field;
use super::holidays::add_holidays;
use crate::basics::DAYS_A_YEAR;
use crate::ui::form::{Page, Spec, Wanted};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Figure, Style};

/// A call or put toggle and a strike, which follow the symbol until they are overruled.
pub fn add_kind_and_strike(page: &mut Page) {
    let implied = page.series(field::SYMBOL).and_then(|series| series.option);
    let mut kind = page.prepare(field::KIND, "");
    if let Some((implied, _)) = implied {
        kind.default = implied.code().into();
    }
    page.put(kind);
    page.add(&[field::STRIKE]);
    if let Some((_, strike)) = &implied {
        page.imply(field::STRIKE, strike);
    }
}

/// An option and its market, with the mode's `own` fields.
pub fn option_form(page: &mut Page, own: &[Spec]) {
    page.section(
        common::OPTION,
        &[field::symbol(Wanted::Options), field::DAYS],
    );
    add_kind_and_strike(page);
    page.section(common::MARKET, &[field::SPOT]);
    page.add(own);
    page.add(&[field::RATE, field::DIVIDEND_YIELD.with_default("0%")]);
    page.fold(
        common::MORE_INPUTS,
        &[field::DATE, field::EXPIRY, field::MULTIPLIER],
    );
    add_holidays(page);
}

pub fn imply_term(page: &mut Page, years: f64, multiplier: impl Figure) {
    page.imply(
        field::DAYS,
        Style::decimals(0, 2).of(years * DAYS_A_YEAR as f64),
    );
    page.imply(field::MULTIPLIER, multiplier.decimal());
}
