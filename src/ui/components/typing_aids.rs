//! What stands in a field's box to make up for a phone's keypad.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::context::use_ui;
use super::input::Input;
use crate::basics::Date;
use crate::ui::form::Field;
use crate::ui::i18n::phrases::navigation::{CALENDAR, CHANGE_SIGN};
use crate::ui::i18n::typed_date;

#[derive(Properties, PartialEq)]
pub struct AidProps {
    pub field: Field,
}

#[component]
pub fn SignButton(AidProps { field }: &AidProps) -> Html {
    let ui = use_ui();
    let negate = Input::Type {
        path: field.path.clone(),
        shown: field.negated(),
    };
    html! {
        // It leaves the focus in the field, so that the keypad stays up.
        <button
            type="button"
            class="sign"
            aria-label={ui.phrase(CHANGE_SIGN)}
            onmousedown={|event: MouseEvent| event.prevent_default()}
            onclick={ui.on_click(negate)}
        >
            { "±" }
        </button>
    }
}

/// The browser's own picker, unseen over an icon. The text field stays, since it reads Buddhist years.
#[component]
pub fn DatePicker(AidProps { field }: &AidProps) -> Html {
    let ui = use_ui();
    let date = field.value().parse::<Date>();
    let lang = ui.lang;
    let path = field.path.clone();
    let oninput = ui.on_input(move |picked| Input::Type {
        path: path.clone(),
        shown: picked.parse().map_or(picked, |date| typed_date(date, lang)),
    });
    // A phone opens it on any tap, so it does no harm where this fails.
    let open = |event: MouseEvent| {
        drop(
            event
                .target_unchecked_into::<HtmlInputElement>()
                .show_picker(),
        )
    };
    html! {
        <span class="calendar">
            <input
                type="date"
                value={date.map(|date| date.to_string()).unwrap_or_default()}
                min="2000-01-01"
                max="2099-12-31"
                tabindex="-1"
                aria-label={ui.phrase(CALENDAR)}
                onclick={open}
                {oninput}
            />
        </span>
    }
}
