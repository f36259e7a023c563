//! The legs of a position as inputs.

use super::field;
use super::names::{holding_name, kind_name};
use crate::basics::Decimal;
use crate::options::HeldLeg;
use crate::store::{Inputs, Origin};
use crate::ui::form::{ListSpec, Meaning, Spec};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::Report;

const LEG_KIND: Spec = Spec::select(
    "kind",
    common::KIND,
    &[
        ("", common::BY_SYMBOL),
        ("call", common::CALL),
        ("put", common::PUT),
        ("future", common::FUTURE),
    ],
)
.wide(false);

pub const LEGS: ListSpec = ListSpec {
    key: "legs",
    row_name: common::LEG_NAME,
    least: 1,
    most: 50,
    fields: &[
        field::QUANTITY,
        field::SYMBOL,
        field::ROW_PRICE.labelled(common::COST_PRICE),
        field::PRICE_NOW,
    ],
    more: Some((
        common::LEG_DETAILS,
        &[
            LEG_KIND,
            field::STRIKE,
            field::EXPIRY,
            field::MULTIPLIER,
            field::VOLATILITY.meaning(Meaning::OfSeries),
        ],
    )),
    adders: &[
        (common::ADD_LEG, "symbol", ""),
        (common::ADD_LEG_BY_HAND, "kind", "call"),
    ],
};

pub fn leg_kind_name(leg: &HeldLeg) -> Text {
    leg.option()
        .map_or(common::FUTURE.to_text(), |(kind, strike)| {
            text!("{0} {1}", kind_name(kind), strike)
        })
}

/// "Long 2 Call 980"
pub fn leg_name(leg: &HeldLeg) -> Text {
    text!(
        "{0} {1} {2}",
        holding_name(leg.quantity > 0),
        leg.quantity.abs(),
        leg_kind_name(leg)
    )
}

/// Shows in a leg's empty fields what was filled in for them.
pub fn show_leg_terms(report: &mut Report, index: usize, leg: &HeldLeg) {
    report.placeholder(LEGS.cell(index, field::SYMBOL), leg_kind_name(leg));
    report.placeholder(LEGS.cell(index, field::STRIKE), leg.strike);
    report.placeholder(LEGS.cell(index, field::MULTIPLIER), leg.multiplier);
    report.placeholder(LEGS.cell(index, field::EXPIRY), leg.expiry);
}

/// The series that a row had when its price was typed, once it has been moved to another.
pub const TYPED_FOR: Spec = field::SYMBOL.named("typedFor", common::SYMBOL);

pub fn price_origin(inputs: &Inputs, row: usize) -> Origin {
    inputs.origin(LEGS.cell(row, field::ROW_PRICE).as_str())
}

pub fn set_price(inputs: &mut Inputs, row: usize, price: Decimal, origin: Origin) {
    let key = LEGS.cell(row, field::ROW_PRICE);
    inputs.set_from(key.as_str(), &price.to_string(), origin);
}

/// A volatility as an input, with enough decimals to give the same figures.
pub fn volatility_text(volatility: f64) -> String {
    format!("{:.4}%", volatility * 100.0)
}
