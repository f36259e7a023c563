//! A table, with its CSV download.

use std::rc::Rc;

use yew::prelude::*;

use super::button::{Button, Offers};
use super::context::{Ui, use_ui};
use super::input::Input;
use super::thinning::columns_that_fit;
use crate::ui::i18n::phrases::shell::{COLUMNS_CUT, DOWNLOAD_CSV, ROWS_CUT};
use crate::ui::i18n::{ToText, text};
use crate::ui::report::{Cell, Fit, Table};

/// The CSV has every row.
const MOST_ROWS_SHOWN: usize = 300;
/// A table with more is set closer on a phone.
const ROOMY_COLUMNS: usize = 4;

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub table: Rc<Table>,
    /// The room that it has, in pixels, where that is known.
    #[prop_or_default]
    pub width: Option<f64>,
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
fn Grid(TableProps { table, width }: &TableProps) -> Html {
    let ui = use_ui();
    let rows = &table.rows[..table.rows.len().min(MOST_ROWS_SHOWN)];
    let is_numeric = |column| {
        rows.iter().any(|row| {
            row.get(column)
                .is_some_and(|cell: &Cell| cell.text.is_number())
        })
    };
    let shown = match (table.fit, width) {
        (Fit::Thin, Some(width)) => columns_that_fit(table, *width, ui.lang),
        _ => (0..table.head.len()).collect(),
    };
    let columns: Vec<(usize, bool)> = shown.iter().map(|&at| (at, is_numeric(at))).collect();
    let cells = |row: &[Cell]| -> Html {
        let drawn = |&(at, is_numeric): &(usize, bool)| Some(cell(&ui, row.get(at)?, is_numeric));
        columns.iter().filter_map(drawn).collect()
    };
    let thinned = (shown.len() < table.head.len()).then(|| COLUMNS_CUT.to_text());
    let class = classes!(
        (table.head.len() > ROOMY_COLUMNS).then_some("dense"),
        (table.fit == Fit::Wrap).then_some("wrapped"),
    );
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
                <table {class}>
                    <thead>
                        <tr>
                            for &(at, is_numeric) in &columns {
                                <th scope="col" data-text={(!is_numeric).then_some("")}>{ ui.text(&table.head[at]) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for row in rows {
                            <tr>{ cells(row) }</tr>
                        }
                    </tbody>
                </table>
            </div>
            for caption in table.caption.iter().chain(&cut).chain(&thinned) {
                <p class="hint">{ ui.text(caption) }</p>
            }
        </>
    }
}

/// A folded table is drawn only once it has been opened.
#[component]
pub fn TableView(TableProps { table, width }: &TableProps) -> Html {
    let ui = use_ui();
    let was_opened = use_state_eq(|| false);
    let opened = was_opened.setter();
    html! {
        if table.is_folded {
            <details class="block" ontoggle={move |_| opened.set(true)}>
                <summary>{ ui.text(&table.title) }</summary>
                if *was_opened {
                    <Grid {table} width={*width} />
                }
            </details>
        } else {
            <div class="block">
                <h2>{ ui.text(&table.title) }</h2>
                <Grid {table} width={*width} />
            </div>
        }
    }
}
