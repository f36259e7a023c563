//! Text of several lines: a list to type, or a table to paste or open.

use yew::prelude::*;

use super::button::{Button, FileButton};
use super::context::use_ui;
use super::controls::{ControlProps, invalid, messages_id, options};
use super::input::Input;
use crate::ui::form::Control;
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::shell::{CLEAR, OPEN_FILE};
use crate::ui::i18n::phrases::tables::{FIRST_ROWS, WORKBOOK_SHEET};

/// A larger text would make the browser slow to lay out, so only its start is shown.
const LONGEST_EDITABLE: usize = 200_000;
const START_SHOWN: usize = 2000;

#[component]
pub fn TextArea(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let is_too_long = field.typed.len() > LONGEST_EDITABLE;
    let value: AttrValue = if is_too_long {
        (field.typed.chars().take(START_SHOWN).collect::<String>() + "…").into()
    } else {
        field.typed.clone().into()
    };
    html! {
        <>
            // A text area prints only the lines that it shows.
            <pre class="on-paper">{ AttrValue::from(field.typed.clone()) }</pre>
            <textarea
                id={field.path.clone()}
                name={field.path.clone()}
                {value}
                rows={if field.spec.control == Control::Table { "6" } else { "2" }}
                readonly={is_too_long}
                wrap="off"
                class={field.is_made_up().then_some("made-up")}
                spellcheck="false"
                aria-describedby={messages_id(field)}
                aria-invalid={invalid(field)}
                oninput={ui.on_type(field)}
            />
        </>
    }
}

#[component]
fn SheetChoice(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let name = field.sheet_choice_name();
    let chosen = field.chosen_sheet.to_string();
    let sheets = field.sheets.iter().enumerate();
    let choices: Vec<_> = sheets
        .map(|(index, name)| (index.to_string(), name.to_text()))
        .collect();
    let oninput = ui.on_input(|index| Input::ChooseSheet(index.parse().unwrap_or(0)));
    html! {
        <>
            <label class="label sheet" for={name.clone()}>{ ui.phrase(WORKBOOK_SHEET) }</label>
            <select id={name.clone()} {name} data-value={chosen.clone()} {oninput}>
                { options(&ui, &choices, &chosen) }
            </select>
        </>
    }
}

#[component]
pub fn TableInput(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    html! {
        <>
            <TextArea field={field.clone()} />
            <div class="buttons">
                <FileButton
                    label={OPEN_FILE}
                    accept=".csv,.tsv,.txt,.xlsx,text/*"
                    path={field.path.clone()}
                />
                <Button
                    label={CLEAR}
                    input={Input::Type { path: field.path.clone(), shown: String::new() }}
                />
            </div>
            if field.sheets.len() > 1 {
                <SheetChoice field={field.clone()} />
            }
            if !field.first_rows.is_empty() {
                <div class="first-rows">
                    <p>{ ui.phrase(FIRST_ROWS) }</p>
                    <ul>
                        for row in &field.first_rows {
                            <li>{ ui.text(row) }</li>
                        }
                    </ul>
                </div>
            }
        </>
    }
}
