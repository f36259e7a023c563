//! A field with its label and messages, and a fold of fields.

use yew::prelude::*;

use super::button::Offers;
use super::context::{Ui, use_ui};
use super::controls::{Checkbox, QuantityBox, Select, TextBox, Toggle, messages_id};
use super::slider::Slider;
use super::symbol_box::SymbolBox;
use super::table_input::{TableInput, TextArea};
use super::term::field_mark;
use crate::ui::form::{Control, Field};
use crate::ui::i18n::{Text, ToText, text};

const MOST_SETTINGS_SHOWN: usize = 5;

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub field: Field,
    /// In a row, the messages of all fields stand under it.
    #[prop_or_default]
    pub is_in_row: bool,
}

#[component]
pub fn Messages(FieldProps { field, is_in_row }: &FieldProps) -> Html {
    let ui = use_ui();
    let line = |class: &'static str, message: &Text| {
        let message = if *is_in_row {
            &text!("{0}: {1}", field.label, message)
        } else {
            message
        };
        html! { <p {class}>{ ui.text(message) }</p> }
    };
    html! {
        if let Some(id) = messages_id(field) {
            <div class="messages" {id}>
                if let Some(error) = &field.error {
                    { line("error", error) }
                } else {
                    { for field.hint.iter().map(|hint| line("hint", hint)) }
                    { for field.notes.iter().map(|note| line("note", note)) }
                }
            </div>
        }
    }
}

fn label(ui: &Ui, field: &Field) -> Html {
    match field.spec.control {
        Control::Check => Html::default(),
        Control::Toggle(_) => html! { <span class="label">{ ui.text(&field.label) }</span> },
        control => html! {
            <label class="label" for={field.path.clone()}>
                { ui.text(&field.label) }
                if control == Control::Slider {
                    <b>{ ui.text(&field.placeholder.to_text()) }</b>
                }
            </label>
        },
    }
}

fn control(field: Field) -> Html {
    match field.spec.control {
        Control::Select(_) => html! { <Select {field} /> },
        Control::Toggle(_) => html! { <Toggle {field} /> },
        Control::Check => html! { <Checkbox {field} /> },
        Control::Slider => html! { <Slider {field} /> },
        Control::Table => html! { <TableInput {field} /> },
        Control::Lines => html! { <TextArea {field} /> },
        Control::Quantity(sides) => html! { <QuantityBox {field} {sides} /> },
        Control::Symbol(_) | Control::Underlying => html! { <SymbolBox {field} /> },
        _ => html! { <TextBox {field} /> },
    }
}

#[component]
pub fn FieldView(FieldProps { field, is_in_row }: &FieldProps) -> Html {
    let ui = use_ui();
    let width = match field.spec.control {
        _ if field.spec.is_wide => Some("wide"),
        Control::Quantity(_) => Some("quantity"),
        Control::Symbol(_) | Control::Date => Some("long"),
        _ => None,
    };
    html! {
        <div class={classes!("field", width)}>
            <div class="label-line">{ label(&ui, field) }{ field_mark(&ui, field) }</div>
            { control(field.clone()) }
            if !is_in_row && (messages_id(field).is_some() || !field.offers.is_empty()) {
                <div>
                    <Messages field={field.clone()} />
                    <div class="buttons offers">
                        <Offers offers={field.offers.clone()} class="chip" />
                    </div>
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct FieldsProps {
    pub fields: Vec<Field>,
}

#[component]
pub fn Fields(FieldsProps { fields }: &FieldsProps) -> Html {
    html! {
        for field in fields {
            <FieldView key={field.path.clone()} field={field.clone()} />
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct FoldProps {
    pub class: &'static str,
    pub title: Text,
    /// From [`settings_of`].
    pub settings: Vec<Text>,
    pub children: Html,
}

/// What the reader has set in these fields, in a few words.
pub fn settings_of<'a>(fields: impl Iterator<Item = &'a Field>) -> Vec<Text> {
    let filled = fields.filter(|field| field.is_filled());
    let mut settings: Vec<Text> = filled
        .map(|field| text!("{0}: {1}", field.label, field.reading()))
        .collect();
    if settings.len() > MOST_SETTINGS_SHOWN {
        settings.truncate(MOST_SETTINGS_SHOWN);
        settings.push("…".to_text());
    }
    settings
}

/// A fold with something typed in it is printed. Closed, it shows what.
#[component]
pub fn Fold(
    FoldProps {
        class,
        title,
        settings,
        children,
    }: &FoldProps,
) -> Html {
    let ui = use_ui();
    html! {
        <details class={classes!(*class, (!settings.is_empty()).then_some("printed"))}>
            <summary>
                { ui.text(title) }
                <span class="settings">{ ui.text(&Text::join(settings.clone(), " · ")) }</span>
            </summary>
            <div class="grid">{ children.clone() }</div>
        </details>
    }
}
