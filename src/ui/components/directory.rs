//! The box that lists one group's pages, or all of them with a search.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::context::use_ui;
use super::header::MenuProps;
use super::modal::Modal;
use super::questions::Questions;
use super::shortcuts::ToSaved;
use crate::ui::form::GROUPS;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::home::SEARCH;
use crate::ui::i18n::phrases::navigation::WHAT_TO_KNOW;

#[derive(Properties, PartialEq)]
pub struct DirectoryProps {
    pub menu: MenuProps,
    pub group: Option<Phrase>,
}

#[component]
pub fn Directory(DirectoryProps { menu, group }: &DirectoryProps) -> Html {
    let ui = use_ui();
    let word = use_state_eq(AttrValue::default);
    let oninput = {
        let word = word.setter();
        move |event: InputEvent| {
            word.set(
                event
                    .target_unchecked_into::<HtmlInputElement>()
                    .value()
                    .into(),
            )
        }
    };
    html! {
        <Modal title={group.unwrap_or(WHAT_TO_KNOW)} class={if group.is_some() { "directory" } else { "directory whole" }}>
            if group.is_none() {
                <div class="finding">
                    <div class="box">
                        <input
                            type="search"
                            name="find:job"
                            autocomplete="off"
                            aria-label={ui.phrase(SEARCH)}
                            placeholder={ui.phrase(SEARCH)}
                            {oninput}
                        />
                    </div>
                    if ui.is_narrow {
                        <ToSaved count={menu.saved} />
                    }
                </div>
            }
            <Questions
                menu={menu.clone()}
                groups={group.map_or(GROUPS.to_vec(), |group| vec![group])}
                word={(*word).clone()}
            />
        </Modal>
    }
}
