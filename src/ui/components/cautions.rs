//! What could make the answer wrong, each with its remedies.

use yew::prelude::*;

use super::button::Offers;
use super::context::use_ui;
use crate::ui::i18n::phrases::cautions::MORE_TO_CHECK;
use crate::ui::i18n::text;
use crate::ui::report::Caution;

/// More than this would push the form off a phone's screen, so there the later ones wait for a tap.
const MOST_UNFOLDED: usize = 3;
const SHOWN_WHEN_FOLDED: usize = 2;

#[derive(Properties, PartialEq)]
pub struct CautionsProps {
    pub cautions: Vec<Caution>,
}

#[component]
pub fn Cautions(CautionsProps { cautions }: &CautionsProps) -> Html {
    let ui = use_ui();
    let was_opened = use_state_eq(|| false);
    let is_folded = !*was_opened && cautions.len() > MOST_UNFOLDED;
    let open = Callback::from(move |()| was_opened.set(true));
    html! {
        // The answer's flag leads here by the focus.
        <div class="cautions" tabindex="-1" onfocus={open.reform(drop)}>
            for (index, Caution { text, remedies }) in cautions.iter().enumerate() {
                <p class={classes!("caution", (is_folded && index >= SHOWN_WHEN_FOLDED).then_some("later"))}>
                    { ui.text(text) }
                    { " " }
                    <Offers offers={remedies.clone()} class="chip" />
                </p>
            }
            if is_folded {
                <button type="button" class="more-cautions" onclick={open.reform(drop)}>
                    { ui.text(&text!(MORE_TO_CHECK, cautions.len() - SHOWN_WHEN_FOLDED)) }
                </button>
            }
        </div>
    }
}
