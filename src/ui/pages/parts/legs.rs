//! The legs of a position as inputs.

use crate::ui::pages::prelude::*;

const LEG_KIND: Spec =
    Spec::select("kind", KIND, &[("", BY_SYMBOL), ("call", CALL), ("put", PUT), ("future", FUTURE)]).wide(false);

pub(in crate::ui::pages) const LEGS: ListSpec = ListSpec {
    key: "legs",
    row_name: LEG_NAME,
    least: 1,
    most: 50,
    fields: specs![
        field::QUANTITY,
        field::symbol(Wanted::Series),
        field::ROW_PRICE.named("price", COST_PRICE),
        field::ROW_PRICE.named("marketPrice", PRICE_NOW)
    ],
    more: Some((LEG_DETAILS, specs![LEG_KIND, field::STRIKE, field::EXPIRY, field::MULTIPLIER, field::VOLATILITY])),
    adders: &[(ADD_LEG, "symbol", ""), (ADD_LEG_BY_HAND, "kind", "call")],
};

pub(in crate::ui::pages) fn leg_kind_name(leg: &HeldLeg) -> Text {
    leg.option().map_or(FUTURE.into_text(), |(kind, strike)| say!("{0} {1}", kind_name(kind), &strike))
}

/// "Buy 2 Call 980"
pub(in crate::ui::pages) fn leg_name(leg: &HeldLeg) -> Text {
    say!("{0} {1} {2}", side_name(leg.quantity > 0), leg.quantity.abs(), leg_kind_name(leg))
}

impl Page<'_> {
    /// Shows in a leg's empty fields what was filled in for them.
    pub(in crate::ui::pages) fn imply_leg(&mut self, index: usize, leg: &HeldLeg) {
        let key = |field| member_path("legs", index, field);
        self.imply(&key("symbol"), leg_kind_name(leg));
        self.imply(&key("strike"), leg.strike);
        self.imply(&key("multiplier"), leg.multiplier);
        self.imply(&key("expiry"), leg.expiry);
    }
}
