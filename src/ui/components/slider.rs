//! A slider, with a stepper at each end and a box for an exact figure.

use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::controls::ControlProps;
use super::input::Input;
use crate::basics::number::read_typed;
use crate::basics::{Decimal, round};
use crate::ui::form::Field;
use crate::ui::i18n::phrases::navigation::{
    CHANGE_SIGN, EXACTLY, IN_PERCENT, STEP_DOWN, STEP_UP, WITHIN_RANGE,
};
use crate::ui::i18n::{Phrase, ToText, text};
use crate::ui::report::SliderRange;

fn number_in(text: &str) -> Option<Decimal> {
    Some(read_typed(text.trim().trim_end_matches('%')).ok()?.value)
}

fn value_of(field: &Field) -> Decimal {
    number_in(&field.shown(field.value())).unwrap_or_default()
}

fn moving(path: &str, to: Decimal) -> Input {
    Input::Type {
        path: path.to_owned(),
        shown: to.normalize().to_string(),
    }
}

/// What is in the box. It may be half typed, so the slider follows it only when it is a value in range.
#[derive(Clone, Default, PartialEq)]
struct Typed {
    text: String,
    is_percent: bool,
}

impl Typed {
    /// `rest` is where the slider stands while the box is empty.
    fn value(&self, range: SliderRange, rest: Decimal) -> Option<Decimal> {
        if self.text.trim().is_empty() {
            return Some(rest);
        }
        let number = number_in(&self.text)?;
        let is_percent = self.is_percent || self.text.trim().ends_with('%');
        let value = match range.whole.filter(|_| is_percent) {
            Some(whole) => round(whole.checked_mul(number)? / Decimal::ONE_HUNDRED, 4),
            None => number,
        };
        // Days come only whole.
        let is_stepped =
            range.step != Decimal::ONE || range.min < Decimal::ZERO || value.is_integer();
        ((range.min..=range.max).contains(&value) && is_stepped).then_some(value)
    }

    fn negated(&self) -> Self {
        let text = match self.text.strip_prefix(['-', '−']) {
            Some(size) => size.to_owned(),
            None => format!("-{}", self.text.trim_start_matches('+')),
        };
        Self { text, ..*self }
    }
}

#[component]
fn ExactBox(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let typed = use_state_eq(Typed::default);
    let (range, value) = (field.range, value_of(field));
    let rest = number_in(&field.shown(&field.default)).unwrap_or_default();
    {
        let typed = typed.clone();
        use_effect_with(value, move |&value| {
            if typed.value(range, rest) != Some(value) {
                let text = if value == rest {
                    String::new()
                } else {
                    value.to_string()
                };
                typed.set(Typed {
                    text,
                    is_percent: false,
                });
            }
        });
    }
    let change = {
        let (typed, send, path) = (typed.setter(), ui.send.clone(), field.path.clone());
        Callback::from(move |new: Typed| {
            let value = new.value(range, rest);
            typed.set(new);
            if let Some(value) = value {
                send.emit(moving(&path, value));
            }
        })
    };
    let is_percent = typed.is_percent;
    let oninput = change.reform(move |event: InputEvent| Typed {
        text: event
            .target_unchecked_into::<web_sys::HtmlInputElement>()
            .value(),
        is_percent,
    });
    // They leave the focus in the box, so that the keypad stays up.
    let aid = |label: &'static str, spoken: Phrase, pressed: Option<bool>, to: Typed| {
        html! {
            <button
                type="button"
                class="sign"
                aria-label={ui.phrase(spoken)}
                aria-pressed={pressed.map(|pressed| pressed.to_string())}
                onmousedown={|event: MouseEvent| event.prevent_default()}
                onclick={change.reform(move |_| to.clone())}
            >
                { label }
            </button>
        }
    };
    let unit = if is_percent || field.default.ends_with('%') {
        Some("%")
    } else {
        field.unit.map(|unit| ui.phrase(unit))
    };
    let is_wrong =
        typed.value(range, rest).is_none() && !["-", "−", "+"].contains(&typed.text.trim());
    let id = format!("{}:exact", field.path);
    let message_id = format!("{id}:messages");
    html! {
        <>
            <div class="box">
                <input
                    type="text"
                    name={id}
                    inputmode="decimal"
                    autocomplete="off"
                    value={typed.text.clone()}
                    placeholder={rest.to_string()}
                    aria-label={ui.text(&text!(EXACTLY, field.label))}
                    aria-invalid={is_wrong.then_some("true")}
                    aria-describedby={is_wrong.then(|| message_id.clone())}
                    {oninput}
                />
                <span class="unit">{ unit }</span>
                if range.whole.is_some() {
                    { aid("%", IN_PERCENT, Some(is_percent), Typed { is_percent: !is_percent, ..(*typed).clone() }) }
                }
                if range.min < Decimal::ZERO {
                    { aid("±", CHANGE_SIGN, None, typed.negated()) }
                }
            </div>
            if is_wrong {
                <p class="error" id={message_id}>{ ui.text(&text!(WITHIN_RANGE, range.min, range.max)) }</p>
            }
        </>
    }
}

#[component]
pub fn Slider(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let SliderRange { min, max, step, .. } = field.range;
    let stepper = |sign: &str, spoken: Phrase, by: Decimal| {
        let to = value_of(field).saturating_add(by).max(min).min(max);
        html! {
            <Button
                label={sign.to_text()}
                spoken={text!(spoken, field.label)}
                class="step"
                input={moving(&field.path, to)}
            />
        }
    };
    html! {
        <div class="slider">
            { stepper("−", STEP_DOWN, -step) }
            <input
                type="range"
                id={field.path.clone()}
                name={field.path.clone()}
                min={min.to_string()}
                max={max.to_string()}
                step={step.to_string()}
                data-value={field.shown(field.value())}
                aria-valuetext={ui.text(&field.placeholder.to_text())}
                oninput={ui.on_type(field)}
            />
            { stepper("+", STEP_UP, step) }
            <ExactBox field={field.clone()} />
        </div>
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basics::dec;

    #[test]
    fn the_box_moves_the_slider_only_to_a_value_in_range() {
        let points = SliderRange {
            min: dec!(-150),
            max: dec!(150),
            step: dec!(1),
            whole: Some(dec!(980)),
        };
        let days = SliderRange {
            min: dec!(0),
            max: dec!(38),
            step: dec!(1),
            whole: None,
        };
        for (range, text, is_percent, value) in [
            (points, "-20.5", false, Some(dec!(-20.5))),
            (points, "5", true, Some(dec!(49))),
            (points, "−๕%", false, Some(dec!(-49))),
            (points, "", true, Some(dec!(0))),
            (points, "-", false, None),
            (points, "151", false, None),
            (points, "79228162514264337593543950335", true, None),
            (days, "1.5", false, None),
            (days, "38", false, Some(dec!(38))),
        ] {
            let typed = Typed {
                text: text.into(),
                is_percent,
            };
            assert_eq!(typed.value(range, Decimal::ZERO), value, "{text}");
        }
    }
}
