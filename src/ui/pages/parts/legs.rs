//! The legs of a position as inputs.

use super::field;
use super::names::{holding_name, kind_name};
use crate::basics::Decimal;
use crate::options::HeldLeg;
use crate::store::{Inputs, made_up_path};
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

/// Where a price that the reader did not type is from. Such a price follows its leg.
#[derive(Clone, Copy, PartialEq)]
pub enum PriceOrigin {
    Board,
    Model,
}

/// A copy of a price from the board, which marks it for as long as the two are equal.
pub const QUOTED_PRICE: Spec = field::ROW_PRICE.named("quotedPrice", common::PRICE);
/// The series that a row had when its price was typed, once it has been moved to another.
pub const TYPED_FOR: Spec = field::SYMBOL.named("typedFor", common::SYMBOL);

pub fn price_origin(inputs: &Inputs, row: usize) -> Option<PriceOrigin> {
    let path = LEGS.cell(row, field::ROW_PRICE);
    let quoted = inputs.find(LEGS.cell(row, QUOTED_PRICE).as_str());
    if inputs.is_made_up(path.as_str()) {
        Some(PriceOrigin::Model)
    } else {
        (quoted.is_some() && quoted == inputs.find(path.as_str())).then_some(PriceOrigin::Board)
    }
}

pub fn set_price(inputs: &mut Inputs, row: usize, price: Decimal, origin: PriceOrigin) {
    let path = LEGS.cell(row, field::ROW_PRICE);
    let quoted = LEGS.cell(row, QUOTED_PRICE).as_str().to_owned();
    let made_up = made_up_path(path.as_str());
    let (mark, other) = match origin {
        PriceOrigin::Board => (quoted, made_up),
        PriceOrigin::Model => (made_up, quoted),
    };
    inputs.remove(&other);
    inputs.merge("", &Inputs::of(&[(path.as_str(), &price), (&mark, &price)]));
}

/// A volatility as an input, with enough decimals to give the same figures.
pub fn volatility_text(volatility: f64) -> String {
    format!("{:.4}%", volatility * 100.0)
}
