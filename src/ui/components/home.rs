//! The parts of the home page that need no calculation.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::header::MenuProps;
use super::input::Input;
use super::page_link::PageLink;
use super::questions::Questions;
use crate::ui::form::{GROUPS, PORTFOLIO};
use crate::ui::i18n::phrases::home as words;
use crate::ui::i18n::phrases::navigation::WHAT_TO_KNOW;
use crate::ui::report::Action;

#[component]
pub fn StartCard() -> Html {
    let ui = use_ui();
    html! {
        <div class="invitation">
            <h2>{ ui.phrase(words::START_TITLE) }</h2>
            <p>{ ui.phrase(words::START_LINE) }</p>
            <Button label={words::START} class="button primary" input={Input::Act(Action::StartAccount)} />
        </div>
    }
}

/// Stands for the account until its code has arrived. Its link tries again if that failed.
#[component]
pub fn AwaitedAccount() -> Html {
    let ui = use_ui();
    html! {
        <div class="invitation">
            <p>{ ui.phrase(words::LOADING_ACCOUNT) }</p>
            <PageLink to={PORTFOLIO} current={None} is_page=true>{ ui.phrase(words::OPEN_ACCOUNT) }</PageLink>
        </div>
    }
}

#[component]
pub fn HomeQuestions(menu: &MenuProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="asking">
            <h2>{ ui.phrase(WHAT_TO_KNOW) }</h2>
            <Questions menu={menu.clone()} groups={GROUPS.to_vec()} />
        </div>
    }
}
