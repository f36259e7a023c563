//! A table, with its CSV download.

use std::rc::Rc;

use yew::prelude::*;

use super::button::{Button, Offers};
use super::context::{Ui, use_ui};
use super::input::Input;
use crate::ui::i18n::phrases::shell::{DOWNLOAD_CSV, ROWS_CUT};
use crate::ui::i18n::{ToText, text};
use crate::ui::report::{Cell, Table};

/// The CSV has every row.
const MOST_ROWS_SHOWN: usize = 300;
/// A table with more is set closer on a phone.
const ROOMY_COLUMNS: usize = 5;

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub table: Rc<Table>,
}

fn cell(ui: &Ui, cell: &Cell, is_numeric: bool) -> Html {
    let kind = (!is_numeric).then(|| if cell.text.is_date() { "date" } else { "" });
    html! {
        <td class={cell.tone.class()} data-text={kind}>
            if cell.buttons.is_empty() {
                { ui.text(&cell.text) }
            } else {
                <Offers offers={cell.buttons.clone()} class="chip" />
            }
        </td>
    }
}

#[component]
fn Grid(TableProps { table }: &TableProps) -> Html {
    let ui = use_ui();
    let rows = &table.rows[..table.rows.len().min(MOST_ROWS_SHOWN)];
    let is_numeric = |column| {
        rows.iter().any(|row| {
            row.get(column)
                .is_some_and(|cell: &Cell| cell.text.is_number())
        })
    };
    let numeric: Vec<bool> = (0..table.head.len()).map(is_numeric).collect();
    let cut =
        (rows.len() < table.rows.len()).then(|| text!(ROWS_CUT, rows.len(), table.rows.len()));
    html! {
        <>
            if table.has_download {
                <Button
                    label={"CSV".to_text()}
                    spoken={text!(DOWNLOAD_CSV, table.title)}
                    class="tool"
                    input={Input::DownloadTable(table.clone())}
                />
            }
            <div class="scroller" tabindex="0" role="group" aria-label={ui.text(&table.title)}>
                <table class={(table.head.len() > ROOMY_COLUMNS).then_some("dense")}>
                    <thead>
                        <tr>
                            for (name, is_numeric) in table.head.iter().zip(&numeric) {
                                <th scope="col" data-text={(!is_numeric).then_some("")}>{ ui.text(name) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for row in rows {
                            <tr>{ for row.iter().zip(&numeric).map(|(one, &is_numeric)| cell(&ui, one, is_numeric)) }</tr>
                        }
                    </tbody>
                </table>
            </div>
            for caption in table.caption.iter().chain(&cut) {
                <p class="hint">{ ui.text(caption) }</p>
            }
        </>
    }
}

/// A folded table is drawn only once it has been opened.
#[component]
pub fn TableView(TableProps { table }: &TableProps) -> Html {
    let ui = use_ui();
    let was_opened = use_state_eq(|| false);
    let opened = was_opened.setter();
    html! {
        if table.is_folded {
            <details class="block" ontoggle={move |_| opened.set(true)}>
                <summary>{ ui.text(&table.title) }</summary>
                if *was_opened {
                    <Grid {table} />
                }
            </details>
        } else {
            <div class="block">
                <h2>{ ui.text(&table.title) }</h2>
                <Grid {table} />
            </div>
        }
    }
}
