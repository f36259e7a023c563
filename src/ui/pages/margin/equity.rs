//! The account's equity, which holds only for the prices at which it was read.

use crate::basics::Money;
use crate::store::Inputs;
use crate::ui::form::{Edit, Form, Meaning, Spec};
use crate::ui::i18n::phrases::{common, margin as words};
use crate::ui::i18n::{baht, text};
use crate::ui::report::{Action, Key, Offer, Report};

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

/// The button that confirms the equity, while a price has been changed and it has not.
#[derive(PartialEq)]
pub struct EquityDoubt(Option<Offer>);

impl EquityDoubt {
    pub fn of(form: &Form) -> Self {
        let confirm = Action::Set(Inputs::of(&[(&form.path(UNCHECKED), &"")]));
        Self(
            (!form.typed(UNCHECKED).is_empty())
                .then(|| Offer::new(words::EQUITY_IS_RIGHT, confirm)),
        )
    }

    /// Whether a verdict can be given. If not, it says why.
    pub fn allows_verdict(&self, report: &mut Report, equity: Option<Money>) -> bool {
        let Some((confirm, equity)) = self.0.clone().zip(equity) else {
            return true;
        };
        report.alert(text!(words::EQUITY_UNCHECKED, baht(*equity)), vec![confirm]);
        false
    }
}
