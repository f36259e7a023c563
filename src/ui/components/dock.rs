//! What stays at the foot of the window: a passing notice, a flag for what is not stored and, on a phone, the navigation.

use yew::prelude::*;

use super::context::use_ui;
use super::notices::{Notice, Toast};
use super::shortcuts::Shortcuts;
use super::unwritten::UnwrittenFlag;
use crate::ui::i18n::phrases::shell::CALCULATORS_NAME;

#[derive(Properties, PartialEq)]
pub struct DockProps {
    pub notice: Option<Notice>,
    pub has_unwritten: bool,
    pub has_shortcuts: bool,
    pub saved: Option<usize>,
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
            if props.has_shortcuts {
                <nav aria-label={ui.phrase(CALCULATORS_NAME)}>
                    <Shortcuts saved={props.saved} />
                </nav>
            }
        </div>
    }
}
