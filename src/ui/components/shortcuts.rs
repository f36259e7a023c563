//! The buttons that lead to the list of pages and to the saved calculations.

use yew::prelude::*;

use super::button::Button;
use super::dialog::Dialog;
use super::input::{Input, SavedInput};
use crate::ui::i18n::phrases::navigation::{ALL_PAGES, SAVED_COUNT};
use crate::ui::i18n::text;

#[derive(Properties, PartialEq)]
pub struct SavedCountProps {
    /// How many calculations are saved, where their list is on show.
    pub count: Option<usize>,
}

#[component]
pub fn ToSaved(&SavedCountProps { count }: &SavedCountProps) -> Html {
    html! {
        if let Some(count) = count {
            <Button label={text!(SAVED_COUNT, count)} class="to-saved" input={Input::Saved(SavedInput::Show)} />
        }
    }
}

#[component]
pub fn ToAllPages() -> Html {
    html! { <Button label={ALL_PAGES} class="all-pages" input={Input::OpenDialog(Dialog::Pages(None))} /> }
}
