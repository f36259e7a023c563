//! The account's equity, which holds only for the prices at which it was read.

use super::*;

/// Set while a price has been changed and the equity has not.
const UNCHECKED: &str = "equityUnchecked";

pub(super) const EQUITY_FIELD: Spec = Spec::number("equity", EQUITY, BAHT)
    .signed()
    .wide(true)
    .then(|inputs, edit| inputs.remove(&[edit.scope, UNCHECKED].concat()));

/// The effect of editing a price that the equity was read at.
pub(super) fn doubt_equity(inputs: &mut Inputs, edit: &Edit) {
    let has_equity = !inputs.get(&[edit.scope, "equity"].concat()).trim().is_empty();
    if has_equity && !edit.previous.is_empty() {
        inputs.set(&[edit.scope, UNCHECKED].concat(), "true");
    }
}

/// Whether a verdict can be given. If not, it says why.
pub(super) fn is_equity_current(page: &mut Page) -> bool {
    if page.typed(UNCHECKED).is_empty() || page.value("equity").is_empty() {
        return true;
    }
    let confirm = Action::Set(Inputs::of(&[(&page.path(UNCHECKED), &"")]));
    page.warn_with(say!(EQUITY_UNCHECKED, baht(page.number("equity"))), vec![(EQUITY_IS_RIGHT.text(), confirm)]);
    false
}
