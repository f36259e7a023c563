//! What stays at the foot of the window: a passing notice, a flag for what is not stored and, on a phone, the tabs.

use yew::prelude::*;

use super::context::use_ui;
use super::dialog::Dialog;
use super::input::Input;
use super::notices::{Notice, Toast};
use super::page_link::PageLink;
use super::shortcuts::ToAllPages;
use super::unwritten::UnwrittenFlag;
use crate::ui::form::Calculator;
use crate::ui::i18n::phrases::home;
use crate::ui::i18n::phrases::shell::{
    ACCOUNT_GROUP, CALCULATORS_NAME, FUTURES_GROUP, OPTIONS_GROUP,
};

#[derive(Properties, PartialEq)]
pub struct DockProps {
    pub notice: Option<Notice>,
    pub has_unwritten: bool,
    pub has_tabs: bool,
    pub current: &'static Calculator,
}

#[component]
pub fn Dock(props: &DockProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="dock">
            <div aria-live="polite">
                if let Some(notice) = props.notice.clone() {
                    <Toast {notice} />
                }
            </div>
            if props.has_unwritten {
                <UnwrittenFlag />
            }
            if props.has_tabs {
                <nav aria-label={ui.phrase(CALCULATORS_NAME)}>
                    <PageLink to="" current={(props.current.group == home::TITLE).then_some("page")} is_page=true>
                        { ui.phrase(home::TITLE) }
                    </PageLink>
                    for (group, class) in [(OPTIONS_GROUP, "to-options"), (FUTURES_GROUP, "to-futures"), (ACCOUNT_GROUP, "to-account")] {
                        <button
                            type="button"
                            {class}
                            aria-current={(props.current.group == group).then_some("true")}
                            onclick={ui.on_click(Input::OpenDialog(Dialog::Pages(Some(group))))}
                        >
                            { ui.phrase(group) }
                        </button>
                    }
                    <ToAllPages />
                </nav>
            }
        </div>
    }
}
