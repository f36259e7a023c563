//! The legs of a position as inputs.

use super::field;
use super::names::{holding_name, kind_name};
use crate::options::HeldLeg;
use crate::ui::form::{ListSpec, Page, Spec};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Text, ToText, text};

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
            field::VOLATILITY,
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
pub fn imply_leg(page: &mut Page, index: usize, leg: &HeldLeg) {
    page.imply(LEGS.cell(index, field::SYMBOL), leg_kind_name(leg));
    page.imply(LEGS.cell(index, field::STRIKE), leg.strike);
    page.imply(LEGS.cell(index, field::MULTIPLIER), leg.multiplier);
    page.imply(LEGS.cell(index, field::EXPIRY), leg.expiry);
}
