//! Rows of fields that the reader can add and remove.

use yew::prelude::*;

use super::button::{Button, RemoveButton};
use super::context::use_ui;
use super::controls::messages_id;
use super::field::{FieldView, Fields, Fold, Messages, settings_of};
use super::input::Input;
use crate::store::Inputs;
use crate::ui::form::{Control, Field, ListSpec};
use crate::ui::i18n::phrases::shell::{LIST_FULL, REMOVE};
use crate::ui::i18n::{Phrase, Text, text};

#[derive(Properties, PartialEq)]
pub struct ListRowProps {
    pub name: Text,
    pub fields: Vec<Field>,
    /// The title of the fold under the row, and its fields.
    pub more: Option<(Phrase, Vec<Field>)>,
    pub remove: Option<Input>,
    pub is_first_frame: bool,
}

#[component]
pub fn ListRow(
    ListRowProps {
        name,
        fields,
        more,
        remove,
        is_first_frame,
    }: &ListRowProps,
) -> Html {
    html! {
        <li class={classes!("row", more.is_some().then_some("has-more"))}>
            <div class="cells">
                for field in fields {
                    <FieldView key={field.path.clone()} field={field.clone()} is_in_row=true />
                }
            </div>
            for field in fields.iter().filter(|field| messages_id(field).is_some()) {
                <Messages key={field.path.clone()} field={field.clone()} is_in_row=true />
            }
            if let Some((title, fields)) = more {
                <Fold
                    class="more"
                    title={text!("{0} · {1}", name, title)}
                    settings={settings_of(fields.iter())}
                >
                    if !is_first_frame {
                        <Fields fields={fields.clone()} />
                    }
                </Fold>
            }
            if let Some(input) = remove {
                <RemoveButton spoken={text!(REMOVE, name)} input={input.clone()} />
            }
        </li>
    }
}

#[derive(Properties, PartialEq)]
pub struct RowListProps {
    pub spec: ListSpec,
    pub path: String,
    pub length: usize,
    /// The rows.
    pub children: Html,
}

#[component]
pub fn RowList(
    RowListProps {
        spec,
        path,
        length,
        children,
    }: &RowListProps,
) -> Html {
    let ui = use_ui();
    let add = |key: &str, text: &str| {
        let mut row = Inputs::of(&[(key, &text)]);
        if let Some(quantity) = spec
            .fields
            .iter()
            .find(|field| matches!(field.control, Control::Quantity(_)))
        {
            row.set(quantity.key, "1");
        }
        Input::AddRow {
            list: path.clone(),
            index: *length,
            row,
        }
    };
    html! {
        <div class="list" data-list={path.clone()}>
            <ul class="rows">{ children.clone() }</ul>
            <div class="buttons">
                if *length < spec.most {
                    for (label, key, text) in spec.adders {
                        <Button
                            label={text!("+ {0}", label)}
                            class="button add"
                            input={add(key, text)}
                        />
                    }
                } else {
                    <p class="hint">{ ui.text(&text!(LIST_FULL, spec.most)) }</p>
                }
            </div>
        </div>
    }
}
