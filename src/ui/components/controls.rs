//! The control of each kind of field.

use yew::prelude::*;

use super::context::{Ui, use_ui};
use super::input::Input;
use super::typing_aids::{DatePicker, SignButton};
use crate::basics::Side;
use crate::store::Origin;
use crate::ui::form::{Choices, Control, Field};
use crate::ui::i18n::phrases::broker;
use crate::ui::i18n::phrases::common::SIDE;
use crate::ui::i18n::{Text, ToText, text};

#[derive(Properties, PartialEq)]
pub struct ControlProps {
    pub field: Field,
}

/// The id of a field's messages, if it has any.
pub fn messages_id(field: &Field) -> Option<String> {
    let has_messages = field.error.is_some() || field.hint.is_some() || !field.notes.is_empty();
    has_messages.then(|| format!("{}:messages", field.path))
}

pub fn invalid(field: &Field) -> Option<&'static str> {
    field.error.as_ref().map(|_| "true")
}

/// In a list, the label alone does not say which row a field is in.
fn spoken_name(ui: &Ui, field: &Field) -> Option<String> {
    field
        .row_name
        .as_ref()
        .map(|_| ui.text(&field.full_label()))
}

pub fn options(ui: &Ui, choices: &[(String, Text)], chosen: &str) -> Html {
    html! {
        for (code, name) in choices {
            <option value={code.clone()} selected={code == chosen}>{ ui.text(name) }</option>
        }
    }
}

/// The list of suggestions under a field: its id while it is open, and that of the one that the arrow keys are on.
#[derive(Clone, PartialEq)]
pub struct Popup {
    pub id: Option<String>,
    pub active_id: Option<String>,
}

#[derive(Properties, PartialEq)]
pub struct TextProps {
    pub field: Field,
    #[prop_or_default]
    pub popup: Option<Popup>,
}

#[component]
fn TextInput(TextProps { field, popup }: &TextProps) -> Html {
    let ui = use_ui();
    let placeholder = field
        .placeholder
        .as_ref()
        .map_or_else(|| field.shown(&field.default), |implied| ui.text(implied));
    let inputmode = match field.spec.control {
        Control::Number | Control::Multiplier | Control::Percent => Some("decimal"),
        Control::Quantity(_) => Some("numeric"),
        _ => None,
    };
    let popup = popup.as_ref();
    html! {
        <input
            type="text"
            id={field.path.clone()}
            name={field.path.clone()}
            value={field.shown(&field.typed)}
            placeholder={(!placeholder.is_empty()).then_some(placeholder)}
            {inputmode}
            role={popup.map(|_| "combobox")}
            aria-expanded={popup.map(|popup| popup.id.is_some().to_string())}
            aria-controls={popup.and_then(|popup| popup.id.clone())}
            aria-activedescendant={popup.and_then(|popup| popup.active_id.clone())}
            autocapitalize={popup.map(|_| "characters")}
            autocomplete="off"
            spellcheck="false"
            aria-label={spoken_name(&ui, field)}
            aria-describedby={messages_id(field)}
            aria-invalid={invalid(field)}
            oninput={ui.on_type(field)}
        />
    }
}

#[component]
pub fn TextBox(TextProps { field, popup }: &TextProps) -> Html {
    let ui = use_ui();
    let unit = if field.spec.control == Control::Percent {
        Some("%")
    } else {
        field.unit.map(|unit| ui.phrase(unit))
    };
    html! {
        <div class={classes!("box", field.is_made_up().then_some("made-up"), (field.origin == Origin::Board).then_some("quoted"))}>
            <TextInput field={field.clone()} popup={popup.clone()} />
            if let Some(unit) = unit {
                <span class="unit">{ unit }</span>
            }
            if field.spec.is_signed {
                <SignButton field={field.clone()} />
            } else if field.spec.control == Control::Date {
                <DatePicker field={field.clone()} />
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct QuantityProps {
    pub field: Field,
    pub sides: Choices,
}

/// A side and a count.
#[component]
pub fn QuantityBox(QuantityProps { field, sides }: &QuantityProps) -> Html {
    let ui = use_ui();
    let label = field
        .row_name
        .as_ref()
        .map_or(SIDE.to_text(), |row| text!("{0}: {1}", row, SIDE));
    let sides: Vec<_> = sides
        .iter()
        .map(|(code, name)| ((*code).to_owned(), name.to_text()))
        .collect();
    let side = if field.is_short() {
        Side::Short
    } else {
        Side::Long
    };
    let path = field.path.clone();
    let oninput = ui.on_input(move |code| {
        let side = if code == Side::Short.code() {
            Side::Short
        } else {
            Side::Long
        };
        Input::ChooseSide {
            path: path.clone(),
            side,
        }
    });
    html! {
        <div class={classes!("box", "sided", field.is_short().then_some("short"))}>
            <select
                name={format!("{}:side", field.path)}
                aria-label={ui.text(&label)}
                data-value={side.code()}
                {oninput}
            >
                { options(&ui, &sides, side.code()) }
            </select>
            <TextInput field={field.clone()} />
        </div>
    }
}

/// `www/js/settle.js` applies `data-value`, since `selected` does nothing once the reader has chosen.
#[component]
pub fn Select(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let (usual, old) = field
        .choices
        .split_at(field.choices.len() - field.old_choices);
    html! {
        <select
            id={field.path.clone()}
            name={field.path.clone()}
            data-value={field.value().to_owned()}
            autocomplete="off"
            aria-label={spoken_name(&ui, field)}
            aria-describedby={messages_id(field)}
            aria-invalid={invalid(field)}
            oninput={ui.on_type(field)}
        >
            { options(&ui, usual, field.value()) }
            if !old.is_empty() {
                <optgroup label={ui.phrase(broker::OLD_EXAMPLES)}>
                    { options(&ui, old, field.value()) }
                </optgroup>
            }
        </select>
    }
}

fn tick_box(ui: &Ui, kind: &'static str, field: &Field, value: &str, label: &Text) -> Html {
    html! {
        <label class={kind}>
            <input
                type={kind}
                name={field.path.clone()}
                value={value.to_owned()}
                checked={field.value() == value}
                oninput={ui.on_type(field)}
            />
            <span>{ ui.text(label) }</span>
        </label>
    }
}

#[component]
pub fn Checkbox(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    tick_box(&ui, "checkbox", field, "true", &field.label)
}

#[component]
pub fn Toggle(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="toggle" role="radiogroup" aria-label={ui.text(&field.full_label())}>
            for (code, name) in &field.choices {
                { tick_box(&ui, "radio", field, code, name) }
            }
        </div>
    }
}
