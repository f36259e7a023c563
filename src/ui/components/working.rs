//! The working, with the notes that only qualify the answer.

use yew::prelude::*;

use super::context::use_ui;
use crate::ui::i18n::phrases::shell::{AND_NOTES, NOTES, WORKING};
use crate::ui::i18n::{Phrase, Text, text};
use crate::ui::report::Step;

#[derive(Properties, PartialEq)]
pub struct WorkingProps {
    /// What the page is for, where its heading has no room to say.
    pub about: Option<Phrase>,
    pub steps: Vec<Step>,
    pub remarks: Vec<Text>,
}

#[component]
pub fn Working(
    WorkingProps {
        about,
        steps,
        remarks,
    }: &WorkingProps,
) -> Html {
    let ui = use_ui();
    html! {
        <details class="block working printed">
            <summary>
                { ui.phrase(WORKING) }
                if !remarks.is_empty() {
                    <small>{ ui.text(&text!(AND_NOTES, remarks.len())) }</small>
                }
            </summary>
            if let Some(about) = about {
                <p class="hint">{ ui.phrase(*about) }</p>
            }
            <ol>
                for Step { label, formula } in steps {
                    <li>
                        <span>{ ui.text(label) }</span>
                        <p>{ ui.text(formula) }</p>
                    </li>
                }
            </ol>
            if !remarks.is_empty() {
                <h2>{ ui.phrase(NOTES) }</h2>
                <ul class="notes">
                    for note in remarks {
                        <li>{ ui.text(note) }</li>
                    }
                </ul>
            }
        </details>
    }
}
