//! A calculator's title, its lead and its tabs.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::Input;
use crate::ui::form::Calculator;
use crate::ui::i18n::phrases::shell::{EXAMPLE, SHOW_EXAMPLE, START_AGAIN};

/// What a calculator opens on.
#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    Example,
    HostsInputs,
    /// The reader's own figures, which there is no going back from.
    Own,
}

#[derive(Properties, PartialEq)]
pub struct HeadingProps {
    pub calculator: &'static Calculator,
    pub mode: &'static str,
    pub start: Start,
    pub is_edited: bool,
    pub is_page: bool,
    /// If so, a phone shows its lead with the working.
    pub has_answer: bool,
}

#[component]
pub fn Heading(
    &HeadingProps {
        calculator,
        mode,
        start,
        is_edited,
        is_page,
        has_answer,
    }: &HeadingProps,
) -> Html {
    let ui = use_ui();
    let tabs = if calculator.modes.len() > 1 {
        calculator.modes
    } else {
        &[]
    };
    html! {
        <div class={classes!("heading", has_answer.then_some("has-answer"))}>
            <div class="title">
                <@{if is_page { "h1" } else { "h2" }} tabindex="-1">{ ui.phrase(calculator.title) }</@>
                if is_edited && start != Start::Own {
                    <Button
                        label={if start == Start::Example { SHOW_EXAMPLE } else { START_AGAIN }}
                        class="link reset"
                        input={Input::ShowExample}
                    />
                } else if start == Start::Example {
                    <span class="badge">{ ui.phrase(EXAMPLE) }</span>
                }
            </div>
            <p class="lead">{ ui.phrase(calculator.lead) }</p>
            <div class="tabs modes">
                for tab in tabs {
                    <button
                        type="button"
                        aria-pressed={(tab.name == mode).to_string()}
                        onclick={ui.on_click(Input::ChooseMode(tab.name))}
                    >
                        { ui.phrase(tab.label) }
                    </button>
                }
            </div>
        </div>
    }
}
