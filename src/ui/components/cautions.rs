//! Each danger in full, and one line for the doubts.

use yew::prelude::*;

use super::button::Offers;
use super::context::{Ui, use_ui};
use crate::ui::i18n::phrases::cautions::{MORE_TO_CHECK, READ_IN_FULL};
use crate::ui::i18n::{ToText, text};
use crate::ui::report::{Caution, Weight};

#[derive(Properties, PartialEq)]
pub struct CautionsProps {
    /// The gravest first.
    pub cautions: Vec<Caution>,
}

fn caution(
    ui: &Ui,
    Caution {
        text,
        remedies,
        weight,
    }: &Caution,
) -> Html {
    html! {
        <p class={classes!("caution", (*weight == Weight::Danger).then_some("danger"))}>
            { ui.text(text) }
            { " " }
            <Offers offers={remedies.clone()} class="chip" />
        </p>
    }
}

#[component]
pub fn Cautions(CautionsProps { cautions }: &CautionsProps) -> Html {
    let ui = use_ui();
    let is_open = use_state_eq(|| false);
    let (dangers, doubts) =
        cautions.split_at(cautions.partition_point(|one| one.weight == Weight::Danger));
    let others = doubts.len().saturating_sub(1);
    let (sign, spoken) = match others {
        0 => (String::new(), READ_IN_FULL.to_text()),
        _ => (format!("+{others}"), text!(MORE_TO_CHECK, others)),
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        // The answer's flag leads here by the focus.
        <div class="cautions" tabindex="-1">
            { for dangers.iter().map(|one| caution(&ui, one)) }
            if !doubts.is_empty() {
                <div class={classes!("doubts", (!*is_open).then_some("closed"), (others == 0).then_some("alone"))}>
                    { for doubts.iter().map(|one| caution(&ui, one)) }
                    <button
                        type="button"
                        class="more-cautions"
                        aria-label={ui.text(&spoken)}
                        aria-expanded={is_open.to_string()}
                        onclick={toggle}
                    >
                        { sign }
                    </button>
                </div>
            }
        </div>
    }
}
