//! Rows of fields that the reader can add and remove.

use yew::prelude::*;

use super::button::{Button, RemoveButton};
use super::context::{Ui, use_ui};
use super::controls::messages_id;
use super::field::{FieldView, Fields, Fold, Messages, settings_of};
use super::input::Input;
use crate::store::Inputs;
use crate::ui::form::{Control, Field, ListSpec};
use crate::ui::i18n::phrases::shell::{LIST_FULL, REMOVE};
use crate::ui::i18n::{Phrase, Text, ToText, text};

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
    let ui = use_ui();
    let cells = html! {
        <div class="cells">
            for field in fields {
                <FieldView key={field.path.clone()} field={field.clone()} is_in_row=true />
            }
        </div>
    };
    let messages = html! {
        for field in fields.iter().filter(|field| messages_id(field).is_some()) {
            <Messages key={field.path.clone()} field={field.clone()} is_in_row=true />
        }
    };
    let fold = more.as_ref().map(|(title, fields)| {
        html! {
            <Fold class="more" title={text!("{0} · {1}", name, title)} settings={settings_of(fields.iter())}>
                if !is_first_frame {
                    <Fields fields={fields.clone()} />
                }
            </Fold>
        }
    });
    let remove = remove
        .clone()
        .map(|input| html! { <RemoveButton spoken={text!(REMOVE, name)} {input} /> });
    let rare = more.as_ref().map_or(&[][..], |(_, fields)| fields);
    match line(&ui, name, fields, rare).filter(|_| ui.is_narrow) {
        Some(line) => html! {
            <li class="row lined">
                <details class="printed">{ line }{ cells }{ fold }</details>
                { remove }
                { messages }
            </li>
        },
        None => html! {
            <li class={classes!("row", more.is_some().then_some("has-more"))}>
                { cells }{ messages }{ fold }{ remove }
            </li>
        },
    }
}

/// A leg or a position in one line: "Long 1 · S50F27C980 · 20.8". Other rows have none.
///
/// `www/js/settle.js` opens one that is `blank`.
fn line(ui: &Ui, name: &Text, fields: &[Field], rare: &[Field]) -> Option<Html> {
    let [quantity, symbol, prices @ ..] = fields else {
        return None;
    };
    let Control::Quantity([(_, long), (_, short)]) = quantity.spec.control else {
        return None;
    };
    let (side, tone) = if quantity.is_short() {
        (short, "loss")
    } else {
        (long, "gain")
    };
    let rare: Vec<Text> = rare
        .iter()
        .filter(|field| field.is_filled())
        .map(Field::reading)
        .collect();
    let is_blank = !symbol.is_filled() && rare.is_empty();
    let contract = symbol
        .is_filled()
        .then(|| symbol.value().to_uppercase().to_text());
    let contract = Text::join(contract.into_iter().chain(rare), " · ");
    let prices = prices.iter().filter(|field| field.is_filled());
    let is_made_up = prices.clone().any(Field::is_made_up);
    Some(html! {
        <summary class={is_blank.then_some("blank")}>
            <b class={tone}>{ ui.text(&text!("{0} {1}", side, quantity.shown(quantity.value()))) }</b>
            <span>{ ui.text(if is_blank { name } else { &contract }) }</span>
            <span class={is_made_up.then_some("made-up")}>
                { ui.text(&Text::join(prices.map(Field::reading), " → ")) }
            </span>
        </summary>
    })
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
