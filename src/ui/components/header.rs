//! The bar at the top: the name, the switches and the navigation.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::Input;
use super::page_link::PageLink;
use super::shortcuts::{ToAllPages, ToSaved};
use crate::ui::form::{Calculator, GROUPS};
use crate::ui::i18n::phrases::shell::{CALCULATORS_NAME, SWITCH_THEME};
use crate::ui::i18n::{Lang, ToText};

/// With more calculators than this, they are shown a group at a time, and a phone has only their list.
const MOST_UNGROUPED: usize = 5;

#[derive(Clone, Properties, PartialEq)]
pub struct MenuProps {
    pub offered: Vec<&'static Calculator>,
    pub current: &'static Calculator,
    /// False in an element.
    pub is_page: bool,
    /// How many calculations are saved, where their list is on show.
    pub saved: Option<usize>,
}

#[component]
fn Navigation(
    &MenuProps {
        ref offered,
        current,
        is_page,
        saved,
    }: &MenuProps,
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
        <@{tag} class={classes!("menu", is_grouped.then_some("grouped"))} {role} aria-label={ui.phrase(CALCULATORS_NAME)}>
            <div class="groups">
                for &to in groups {
                    <PageLink to={to.name} current={(to == current).then_some("true")} {is_page}>
                        { ui.phrase(to.group) }
                    </PageLink>
                }
            </div>
            if is_grouped {
                <div class="shortcuts"><ToAllPages /><ToSaved count={saved} /></div>
            }
            <div class="pages">
                for &to in pages {
                    <PageLink to={to.name} current={(to == current).then_some("page")} {is_page}>
                        { ui.phrase(to.title) }
                    </PageLink>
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
pub fn Header(props: &MenuProps) -> Html {
    html! {
        <@{if props.is_page { "header" } else { "div" }} class="top">
            <div class="bar">
                if props.is_page {
                    <span class="brand"><PageLink to="" current={None} is_page=true>{ "tfex-calc" }</PageLink></span>
                    <Switches />
                }
                <Navigation ..props.clone() />
            </div>
        </@>
    }
}
