//! The buttons under the payoff chart, which move strikes and choose the month.

use yew::prelude::*;

use super::button::{Button, Offers};
use super::context::use_ui;
use super::input::Input;
use crate::ui::i18n::phrases::builder::{LOWER, MONTH_OF_ALL, RAISE};
use crate::ui::i18n::{Phrase, ToText, price, text};
use crate::ui::report::{Action, Builder, LegEdit, Stepper};

fn editing(edit: LegEdit) -> Input {
    Input::Act(Action::EditLegs(edit))
}

#[derive(Properties, PartialEq)]
struct StepperProps {
    stepper: Stepper,
}

#[component]
fn StepperView(StepperProps { stepper }: &StepperProps) -> Html {
    let ui = use_ui();
    let button = |label: &str, spoken: Phrase, steps| {
        html! {
            <Button
                label={label.to_text()}
                spoken={text!(spoken, stepper.name)}
                class="step"
                input={editing(LegEdit::Step(stepper.row, steps))}
            />
        }
    };
    html! {
        <div class={classes!("stepper", stepper.is_stale.then_some("stale"))}>
            { button("‹", LOWER, -1) }
            <p>
                { ui.text(&stepper.name) }
                if let Some((amount, origin)) = stepper.price {
                    <small class={origin.map(|_| "follows")}>
                        { ui.text(&price(amount)) }{ " " }{ origin.map(|origin| ui.phrase(origin)) }
                    </small>
                }
            </p>
            { button("›", RAISE, 1) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct BuilderProps {
    pub builder: Builder,
}

#[component]
pub fn BuilderView(BuilderProps { builder }: &BuilderProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="builder wide">
            <div class="steppers">
                for stepper in &builder.steppers {
                    <StepperView stepper={stepper.clone()} />
                }
                <Offers offers={builder.offers.clone()} class="button" />
            </div>
            if !builder.months.is_empty() {
                <div class="tabs" role="group" aria-label={ui.phrase(MONTH_OF_ALL)}>
                    for &(month, is_chosen) in &builder.months {
                        <button
                            type="button"
                            aria-pressed={is_chosen.to_string()}
                            onclick={ui.on_click(editing(LegEdit::Month(month)))}
                        >
                            { ui.text(&month.to_text()) }
                        </button>
                    }
                </div>
            }
        </div>
    }
}
