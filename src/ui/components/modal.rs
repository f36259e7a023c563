//! A box over the page.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::context::use_ui;
use super::input::Input;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::shell::DISMISS;

#[derive(Properties, PartialEq)]
pub struct ModalProps {
    pub title: Phrase,
    pub class: &'static str,
    pub children: Html,
}

/// The browser closes it on Escape or on Android's Back, and then returns the keyboard to where it was.
#[component]
pub fn Modal(
    ModalProps {
        title,
        class,
        children,
    }: &ModalProps,
) -> Html {
    let ui = use_ui();
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            // This fails only once the element has left its page.
            drop(dialog.show_modal());
        }
    });
    let close = {
        let node = node.clone();
        Callback::from(move |_: MouseEvent| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        })
    };
    html! {
        <dialog
            ref={node}
            class={*class}
            aria-labelledby="dialog-title"
            onclose={ui.send.reform(|_| Input::CloseDialog)}
        >
            <div class="outside" onclick={&close} />
            <div class="dialog-head">
                <h2 id="dialog-title">{ ui.phrase(*title) }</h2>
                <button type="button" class="remove" aria-label={ui.phrase(DISMISS)} onclick={close}>
                    { "×" }
                </button>
            </div>
            <div class="dialog-body">{ children.clone() }</div>
        </dialog>
    }
}
