//! Draws a table, with its CSV download.

use std::rc::Rc;

use yew::prelude::*;

use super::{Cell, Gather, Table, button, group, on_click, plain, tag};
use crate::store::to_csv;
use crate::ui::action::Action;
use crate::ui::text::words::shell::*;
use crate::ui::text::{Lang, Text};

/// The CSV has every row.
const MOST_ROWS_SHOWN: usize = 300;
/// A table with more is set closer on a phone.
const ROOMY_COLUMNS: usize = 5;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) table: Rc<Table>,
    pub(super) lang: Lang,
    pub(super) send: Callback<Action>,
}

/// A folded table is drawn only once it has been opened.
pub(super) struct TableView {
    was_opened: bool,
}

impl Table {
    pub(in crate::ui) fn csv(&self, lang: Lang) -> String {
        let mut rows = vec![self.head.iter().map(|name| name.csv(lang)).collect()];
        rows.extend(self.rows.iter().map(|row| row.iter().map(|cell| cell.text.csv(lang)).collect()));
        to_csv(&rows)
    }

    fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().take(MOST_ROWS_SHOWN).any(|row| row.get(column).is_some_and(|cell| cell.text.is_number()))
    }
}

impl Props {
    fn cell(&self, cell: &Cell, is_numeric: bool) -> Html {
        let chip = |(label, name, action): &(Text, Text, Action)| {
            button(&label.say(self.lang), Some(name.say(self.lang)), "chip", on_click(&self.send, action.clone()))
        };
        let content = if cell.buttons.is_empty() {
            plain(&cell.text.say(self.lang))
        } else {
            cell.buttons.iter().map(chip).gather()
        };
        let class = Some(cell.tone.class()).filter(|class| !class.is_empty());
        let kind = (!is_numeric).then(|| if cell.text.is_date() { "date" } else { "" });
        element!("td", "class" = class, "data-text" = kind).holding(content)
    }

    fn grid(&self) -> Html {
        let table = &self.table;
        let lang = self.lang;
        let numeric: Vec<bool> = (0..table.head.len()).map(|column| table.is_numeric(column)).collect();
        let heading = |(name, is_numeric): (&Text, &bool)| {
            element!("th", "scope" = "col", "data-text" = (!is_numeric).then_some("")).saying(&name.say(lang))
        };
        let row = |row: &Vec<Cell>| {
            tag("tr", "", row.iter().zip(&numeric).map(|(cell, &is_numeric)| self.cell(cell, is_numeric)).gather())
        };
        let head = tag("thead", "", tag("tr", "", table.head.iter().zip(&numeric).map(heading).gather()));
        let body = tag("tbody", "", table.rows.iter().take(MOST_ROWS_SHOWN).map(row).gather());
        let cut = (table.rows.len() > MOST_ROWS_SHOWN).then(|| say!(ROWS_CUT, MOST_ROWS_SHOWN, table.rows.len()));
        let captions =
            table.caption.iter().chain(&cut).map(|caption| tag("p", "hint", plain(&caption.say(lang)))).gather();
        let name = say!(DOWNLOAD_CSV, &table.title).say(lang);
        let download = button("CSV", Some(name), "tool", on_click(&self.send, Action::DownloadTable(table.clone())));
        let grid = tag("table", if table.head.len() > ROOMY_COLUMNS { "dense" } else { "" }, group([head, body]));
        let scroller = element!(
            "div",
            "class" = "scroller",
            "tabindex" = "0",
            "role" = "group",
            "aria-label" = table.title.say(lang)
        );
        group([download, scroller.holding(grid), captions])
    }
}

impl Component for TableView {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { was_opened: false }
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        !std::mem::replace(&mut self.was_opened, true)
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let title = plain(&props.table.title.say(props.lang));
        if !props.table.is_folded {
            return tag("div", "block", group([tag("h2", "", title), props.grid()]));
        }
        let grid = self.was_opened.then(|| props.grid());
        html! { <details class="block" ontoggle={context.link().callback(|_| ())}>{tag("summary", "", title)}{grid}</details> }
    }
}
