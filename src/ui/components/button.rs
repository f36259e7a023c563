//! Buttons.

use yew::prelude::*;

use super::context::use_ui;
use super::input::Input;
use crate::ui::i18n::{Phrase, Text, ToText};
use crate::ui::report::Offer;

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    pub label: Text,
    /// A longer name, for screen readers.
    #[prop_or_default]
    pub spoken: Option<Text>,
    #[prop_or("button")]
    pub class: &'static str,
    pub input: Input,
}

#[component]
pub fn Button(
    ButtonProps {
        label,
        spoken,
        class,
        input,
    }: &ButtonProps,
) -> Html {
    let ui = use_ui();
    let spoken = spoken.as_ref().map(|spoken| ui.text(spoken));
    html! {
        <button
            type="button"
            class={*class}
            aria-label={spoken}
            onclick={ui.on_click(input.clone())}
        >
            { ui.text(label) }
        </button>
    }
}

#[derive(Properties, PartialEq)]
pub struct OffersProps {
    pub offers: Vec<Offer>,
    pub class: &'static str,
}

/// The buttons that a page describes.
#[component]
pub fn Offers(OffersProps { offers, class }: &OffersProps) -> Html {
    html! {
        for Offer { label, spoken, action, is_primary } in offers.clone() {
            <Button
                {label}
                {spoken}
                class={if is_primary { "button primary" } else { *class }}
                input={Input::Act(action)}
            />
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct RemoveButtonProps {
    pub spoken: Text,
    pub input: Input,
}

#[component]
pub fn RemoveButton(RemoveButtonProps { spoken, input }: &RemoveButtonProps) -> Html {
    html! { <Button label={"×".to_text()} spoken={spoken.clone()} class="remove" input={input.clone()} /> }
}

#[derive(Properties, PartialEq)]
pub struct FileButtonProps {
    pub label: Phrase,
    pub accept: AttrValue,
    /// Of the field that the file is for, or empty for the saved calculations.
    pub path: AttrValue,
}

/// `www/js/chosen-file.js` reads the file.
#[component]
pub fn FileButton(
    FileButtonProps {
        label,
        accept,
        path,
    }: &FileButtonProps,
) -> Html {
    let ui = use_ui();
    html! {
        <label class="button file">
            { ui.phrase(*label) }
            <input type="file" class="unseen" {accept} data-path={path} />
        </label>
    }
}
