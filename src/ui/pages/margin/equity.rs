//! The account's equity, which holds only for the prices at which it was read.

use crate::basics::Money;
use crate::store::Inputs;
use crate::ui::form::{Edit, Key, Meaning, Page, Spec};
use crate::ui::i18n::phrases::{common, margin as words};
use crate::ui::i18n::{baht, text};
use crate::ui::report::{Action, Offer};

/// Set while a price has been changed and the equity has not.
const UNCHECKED: Key = Key::new("equityUnchecked");

pub const EQUITY_FIELD: Spec = Spec::number("equity", words::EQUITY, common::BAHT)
    .meaning(Meaning::OfAccount)
    .signed()
    .wide(true)
    .on_edit(|inputs, edit| inputs.remove(&edit.path_of(UNCHECKED)));

/// The effect of editing a price that the equity was read at.
pub fn doubt_equity(inputs: &mut Inputs, edit: &Edit) {
    let has_equity = !inputs.get(&edit.path_of(EQUITY_FIELD)).trim().is_empty();
    if has_equity && !edit.previous.is_empty() {
        inputs.set(&edit.path_of(UNCHECKED), "true");
    }
}

/// Whether a verdict can be given. If not, it says why.
pub fn is_equity_current(page: &mut Page, equity: Option<Money>) -> bool {
    let Some(equity) = equity.filter(|_| !page.typed(UNCHECKED).is_empty()) else {
        return true;
    };
    let confirm = Action::Set(Inputs::of(&[(&page.path(UNCHECKED), &"")]));
    page.warn_with(
        text!(words::EQUITY_UNCHECKED, baht(*equity)),
        vec![Offer::new(words::EQUITY_IS_RIGHT, confirm)],
    );
    false
}
