//! The bar at the top: the name, the switches and the navigation.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::Input;
use crate::ui::form::{Calculator, GROUPS};
use crate::ui::i18n::phrases::shell::{CALCULATORS_NAME, SWITCH_THEME};
use crate::ui::i18n::{Lang, Phrase, ToText};

/// With more calculators than this, they are shown a group at a time.
const MOST_UNGROUPED: usize = 5;

#[derive(Properties, PartialEq)]
struct PageLinkProps {
    label: Phrase,
    to: &'static str,
    /// Its `aria-current`.
    current: Option<&'static str>,
    is_page: bool,
}

/// In an element it is a button, since the host's address is not ours to change.
#[component]
fn PageLink(
    &PageLinkProps {
        label,
        to,
        current,
        is_page,
    }: &PageLinkProps,
) -> Html {
    let ui = use_ui();
    let go = ui.on_click(Input::Go(to));
    let onclick = move |event: MouseEvent| {
        let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key();
        if !opens_elsewhere {
            go.emit(event);
        }
    };
    if is_page {
        let href = format!("#/{to}?lang={}", ui.lang.code());
        html! { <a {href} aria-current={current} {onclick}>{ ui.phrase(label) }</a> }
    } else {
        html! { <button type="button" aria-current={current} {onclick}>{ ui.phrase(label) }</button> }
    }
}

#[derive(Clone, Properties, PartialEq)]
pub struct HeaderProps {
    pub offered: Vec<&'static Calculator>,
    pub current: &'static Calculator,
    /// False in an element.
    pub is_page: bool,
}

#[component]
fn Navigation(
    &HeaderProps {
        ref offered,
        current,
        is_page,
    }: &HeaderProps,
) -> Html {
    let ui = use_ui();
    let is_grouped = offered.len() > MOST_UNGROUPED;
    let first_of = |group| {
        [&current]
            .into_iter()
            .chain(offered)
            .find(|calculator| calculator.group == group)
    };
    let groups = GROUPS
        .into_iter()
        .filter(|_| is_grouped)
        .filter_map(first_of);
    let pages = offered
        .iter()
        .filter(|calculator| !is_grouped || calculator.group == current.group);
    // A host may have several elements, and landmarks must differ.
    let (tag, role) = if is_page {
        ("nav", None)
    } else {
        ("div", Some("group"))
    };
    html! {
        <@{tag} class="menu" {role} aria-label={ui.phrase(CALCULATORS_NAME)}>
            <div class="groups">
                for &to in groups {
                    <PageLink
                        label={to.group}
                        to={to.name}
                        current={(to == current).then_some("true")}
                        {is_page}
                    />
                }
            </div>
            <div class="pages">
                for &to in pages {
                    <PageLink
                        label={to.title}
                        to={to.name}
                        current={(to == current).then_some("page")}
                        {is_page}
                    />
                }
            </div>
        </@>
    }
}

#[component]
fn Switches() -> Html {
    let ui = use_ui();
    html! {
        <div class="switches">
            <div class="tabs">
                for (lang, name) in [(Lang::Thai, "ไทย"), (Lang::English, "EN")] {
                    <button
                        type="button"
                        lang={lang.code()}
                        aria-pressed={(lang == ui.lang).to_string()}
                        onclick={ui.on_click(Input::SetLang(lang))}
                    >
                        { name }
                    </button>
                }
            </div>
            <Button
                label={"".to_text()}
                spoken={SWITCH_THEME.to_text()}
                class="theme"
                input={Input::ToggleTheme}
            />
        </div>
    }
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    html! {
        <@{if props.is_page { "header" } else { "div" }} class="top">
            <div class="bar">
                if props.is_page {
                    <span class="brand">{ "tfex-calc" }</span>
                    <Switches />
                }
                <Navigation ..props.clone() />
            </div>
        </@>
    }
}
