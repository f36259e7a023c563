//! A way to another page.

use yew::prelude::*;

use super::context::use_ui;
use super::input::Input;

#[derive(Properties, PartialEq)]
pub struct PageLinkProps {
    pub to: &'static str,
    #[prop_or_default]
    pub mode: Option<&'static str>,
    /// Its `aria-current`.
    pub current: Option<&'static str>,
    pub is_page: bool,
    pub children: Html,
}

/// In an element it is a button, since the host's address is not ours to change.
#[component]
pub fn PageLink(
    &PageLinkProps {
        to,
        mode,
        current,
        is_page,
        ref children,
    }: &PageLinkProps,
) -> Html {
    let ui = use_ui();
    let go = ui.on_click(Input::Go(to, mode));
    let onclick = move |event: MouseEvent| {
        let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key();
        if !opens_elsewhere {
            go.emit(event);
        }
    };
    if is_page {
        let tab = mode.map_or(String::new(), |mode| format!("&mode={mode}"));
        let href = format!("#/{to}?lang={}{tab}", ui.lang.code());
        html! { <a {href} aria-current={current} {onclick}>{ children.clone() }</a> }
    } else {
        html! { <button type="button" aria-current={current} {onclick}>{ children.clone() }</button> }
    }
}
