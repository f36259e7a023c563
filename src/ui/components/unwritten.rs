//! The warning that stands for as long as the browser will not store something.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::{Input, SavedInput};
use crate::ui::i18n::phrases::handover::{CHANGES_NOT_STORED, DOWNLOAD_BACKUP, NOT_STORING};
use crate::ui::i18n::{Phrase, Text, ToText, text};

#[derive(Properties, PartialEq)]
pub struct UnwrittenProps {
    pub names: Vec<Phrase>,
}

#[component]
pub fn UnwrittenAlert(UnwrittenProps { names }: &UnwrittenProps) -> Html {
    let ui = use_ui();
    let names = Text::join(names.iter().map(ToText::to_text), " · ");
    html! {
        <div class="notice fault unwritten" role="alert" tabindex="-1">
            <p>{ ui.text(&text!(NOT_STORING, names)) }</p>
            <Button label={DOWNLOAD_BACKUP} input={Input::Saved(SavedInput::Export)} />
        </div>
    }
}

/// The alert is at the top of the page, and the reader who types is seldom there.
#[component]
pub fn UnwrittenFlag() -> Html {
    html! { <Button label={CHANGES_NOT_STORED} class="unwritten-flag" input={Input::Saved(SavedInput::ShowUnwritten)} /> }
}
