//! The answer or what stands in its way.

use std::rc::Rc;

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::input::Input;
use super::term::figure_label;
use crate::ui::form::{Layout, Problem};
use crate::ui::i18n::phrases::cautions::TO_CHECK;
use crate::ui::i18n::text;
use crate::ui::report::{Action, Headline};

/// The answer's box stays in view on a phone, so it lists only the first few problems.
const PROBLEMS_LISTED: usize = 2;

#[derive(Properties, PartialEq)]
pub struct AnswerProps {
    pub layout: Rc<Layout>,
}

#[component]
pub fn Answer(AnswerProps { layout }: &AnswerProps) -> Html {
    let ui = use_ui();
    let is_awaited = |problem: &Problem| {
        problem
            .field
            .is_some_and(|index| layout.fields[index].error.is_none())
    };
    html! {
        <div class="answer" role="status">
            if layout.problems.is_empty() {
                <dl class="headlines">
                    for Headline { label, value, tone } in &layout.report.headlines {
                        <div>
                            { figure_label(&ui, label, value) }
                            <dd class={tone.class()}>{ ui.text(value) }</dd>
                        </div>
                    }
                </dl>
                // On a phone the answer stays in view while the cautions scroll away.
                if !layout.cautions.is_empty() {
                    <button type="button" class="flag" onclick={ui.on_click(Input::ShowCautions)}>
                        <span class="unseen">{ ui.text(&text!(TO_CHECK, layout.cautions.len())) }</span>
                        <span aria-hidden="true">{ layout.cautions.len() }</span>
                    </button>
                }
            } else {
                for problem in layout.problems.iter().take(PROBLEMS_LISTED) {
                    <p class={classes!("problem", is_awaited(problem).then_some("awaited"))}>
                        if let Some(field) = problem.field.map(|index| &layout.fields[index]) {
                            <Button
                                label={field.full_label()}
                                class="link"
                                input={Input::Act(Action::Focus(field.path.clone()))}
                            />
                        }
                        { " " }
                        { ui.text(&problem.message) }
                    </p>
                }
            }
        </div>
    }
}
