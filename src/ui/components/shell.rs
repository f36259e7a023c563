//! What stands round every calculator.

use yew::prelude::*;

use super::context::{Ui, use_ui};
use crate::ui::form::Market;
use crate::ui::i18n::phrases::shell::{DISCLAIMER, DOWNLOAD_FILE, LICENCES};

#[derive(Properties, PartialEq)]
pub struct ShellProps {
    pub ui: Ui,
    pub market: Market,
    pub theme: &'static str,
    pub children: Html,
}

#[component]
pub fn Shell(
    ShellProps {
        ui,
        market,
        theme,
        children,
    }: &ShellProps,
) -> Html {
    html! {
        <ContextProvider<Ui> context={ui.clone()}>
            <ContextProvider<Market> context={market.clone()}>
                <div class="tfex-calc" lang={ui.lang.code()} data-theme={*theme}>{ children.clone() }</div>
            </ContextProvider<Market>>
        </ContextProvider<Ui>>
    }
}

#[derive(Properties, PartialEq)]
pub struct FooterProps {
    /// A host's own, in place of ours.
    pub disclaimer: Option<String>,
    pub has_links: bool,
    pub is_page: bool,
}

#[component]
pub fn Footer(
    FooterProps {
        disclaimer,
        has_links,
        is_page,
    }: &FooterProps,
) -> Html {
    let ui = use_ui();
    html! {
        <@{if *is_page { "footer" } else { "div" }} class="bottom">
            <p>{ disclaimer.as_deref().unwrap_or(ui.phrase(DISCLAIMER)) }</p>
            if *has_links {
                <p class="links">
                    <a href="tfex-calc.html" download="tfex-calc.html">{ ui.phrase(DOWNLOAD_FILE) }</a>
                    <a href="NOTICES.txt">{ ui.phrase(LICENCES) }</a>
                </p>
            }
        </@>
    }
}
