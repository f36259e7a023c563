//! Messages over the page.

use yew::prelude::*;

use super::button::{Button, RemoveButton};
use super::context::{Ui, use_ui};
use super::input::Input;
use crate::ui::i18n::phrases::shell::{DISMISS, WRONG_SETUP};
use crate::ui::i18n::{Phrase, Text};

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: Text,
    pub is_fault: bool,
    /// A button that answers it.
    pub reply: Option<(Phrase, Input)>,
}

#[derive(Properties, PartialEq)]
pub struct NoticesProps {
    pub fault: Option<Notice>,
    /// What is wrong with the element's attributes.
    pub setup_faults: Vec<Text>,
}

fn content(ui: &Ui, notice: &Notice) -> Html {
    html! {
        <>
            <p>{ ui.text(&notice.text) }</p>
            if let Some((label, input)) = notice.reply.clone() {
                <Button {label} {input} />
            }
            <RemoveButton spoken={DISMISS} input={Input::Dismiss} />
        </>
    }
}

#[component]
pub fn Notices(
    NoticesProps {
        fault,
        setup_faults,
    }: &NoticesProps,
) -> Html {
    let ui = use_ui();
    html! {
        <>
            if !setup_faults.is_empty() {
                <div class="notice fault" role="alert">
                    <div>
                        <b>{ ui.phrase(WRONG_SETUP) }</b>
                        <ul>
                            for fault in setup_faults {
                                <li>{ ui.text(fault) }</li>
                            }
                        </ul>
                    </div>
                </div>
            }
            if let Some(fault) = fault {
                <div class="notice fault" role="alert">{ content(&ui, fault) }</div>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct ToastProps {
    pub notice: Notice,
}

/// One that asks nothing of the reader fades, and its animation's end dismisses it.
#[component]
pub fn Toast(ToastProps { notice }: &ToastProps) -> Html {
    let ui = use_ui();
    let is_passing = matches!(notice.reply, None | Some((_, Input::OpenDialog(_))));
    html! {
        <div
            class={classes!("notice", "toast", is_passing.then_some("passing"))}
            onanimationend={ui.send.reform(|_| Input::Dismiss)}
        >
            { content(&ui, notice) }
        </div>
    }
}
