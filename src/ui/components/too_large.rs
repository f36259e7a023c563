//! The warning that stands while the address cannot hold the calculation.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::{Input, SavedInput};
use crate::ui::i18n::phrases::shell::{GO_TO_SAVE, LOST_ON_RELOAD, NOT_IN_ADDRESS};

#[derive(Properties, PartialEq)]
pub struct TooLargeProps {
    pub is_lost_on_reload: bool,
    pub can_save: bool,
}

#[component]
pub fn TooLarge(props: &TooLargeProps) -> Html {
    let ui = use_ui();
    let save = |class| {
        html! {
            if props.can_save {
                <Button label={GO_TO_SAVE} {class} input={Input::Saved(SavedInput::Show)} />
            }
        }
    };
    html! {
        if props.is_lost_on_reload {
            <div class="notice fault" role="alert">
                <p>{ ui.phrase(LOST_ON_RELOAD) }</p>
                { save("button") }
            </div>
        } else {
            <p class="caution reminder">{ ui.phrase(NOT_IN_ADDRESS) }{ " " }{ save("chip") }</p>
        }
    }
}
