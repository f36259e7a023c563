//! The tables of an HTML report, as rows of cells. It is only read as text: nothing in it runs or loads.

use std::collections::BTreeMap;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::row::Row;
use super::split::{MAX_COLUMNS, Rows};
use crate::basics::Result;

/// No value is longer, and a small file must not fill the memory with copies of a long cell.
const LONGEST_COPIED: usize = 100;
/// What is inside these is not on the page.
const UNSEEN: [&[u8]; 3] = [b"script", b"style", b"title"];
/// Outside a cell, these end a line of text, such as a table's title.
const BLOCKS: [&[u8]; 11] = [
    b"table", b"caption", b"p", b"div", b"br", b"h1", b"h2", b"h3", b"h4", b"h5", b"h6",
];

pub(super) fn looks_like_html(text: &str) -> bool {
    let opens_cell = |start: &[u8]| start.eq_ignore_ascii_case(b"<td");
    text.trim_start().starts_with('<') && text.as_bytes().windows(3).any(opens_cell)
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    let value = tag.attributes.get(name.as_bytes())?;
    Some(String::from_utf8_lossy(value).to_ascii_lowercase())
}

/// MetaTrader 5 has hidden cells in some rows and not in their header.
fn is_hidden(tag: &StartTag<()>) -> bool {
    attribute(tag, "hidden").is_some()
        || attribute(tag, "class")
            .is_some_and(|names| names.split_whitespace().any(|name| name == "hidden"))
        || attribute(tag, "style")
            .is_some_and(|style| style.replace(' ', "").contains("display:none"))
}

fn span(tag: &StartTag<()>, name: &str) -> usize {
    let count = attribute(tag, name).and_then(|count| count.trim().parse().ok());
    count.unwrap_or(1).clamp(1, MAX_COLUMNS)
}

struct Cell {
    columns: usize,
    rows: usize,
    is_hidden: bool,
}

#[derive(Default)]
struct Tables {
    rows: Rows,
    row: Vec<String>,
    is_row_hidden: bool,
    /// The cell that `text` belongs to.
    cell: Option<Cell>,
    text: String,
    /// By column: the text of a cell that reaches down, and the rows that it has yet to fill.
    from_above: BTreeMap<usize, (String, usize)>,
}

impl Tables {
    fn take_text(&mut self) -> String {
        let text = std::mem::take(&mut self.text);
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn fill_from_above(&mut self) {
        while let Some((text, rows_left)) = self.from_above.remove(&self.row.len()) {
            if rows_left > 1 {
                self.from_above
                    .insert(self.row.len(), (text.clone(), rows_left - 1));
            }
            self.row.push(text);
        }
    }

    fn end_cell(&mut self) -> Result<()> {
        let text = self.take_text();
        match self.cell.take() {
            Some(cell) if cell.is_hidden || self.row.len() > MAX_COLUMNS => {}
            Some(cell) => {
                self.fill_from_above();
                if cell.rows > 1 {
                    self.from_above.insert(
                        self.row.len(),
                        (text.chars().take(LONGEST_COPIED).collect(), cell.rows - 1),
                    );
                }
                self.row.push(text);
                self.row
                    .resize(self.row.len() + cell.columns - 1, String::new());
            }
            None => self.rows.push(vec![text])?,
        }
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        self.end_cell()?;
        if !self.row.is_empty() {
            self.fill_from_above();
        }
        let row = std::mem::take(&mut self.row);
        if std::mem::take(&mut self.is_row_hidden) {
            Ok(())
        } else {
            self.rows.push(row)
        }
    }

    fn start(&mut self, tag: &StartTag<()>) -> Result<()> {
        match tag.name.as_slice() {
            b"tr" => {
                self.end_row()?;
                self.is_row_hidden = is_hidden(tag);
            }
            b"td" | b"th" => {
                self.end_cell()?;
                self.cell = Some(Cell {
                    columns: span(tag, "colspan"),
                    rows: span(tag, "rowspan"),
                    is_hidden: is_hidden(tag),
                });
            }
            name => self.part_text(name)?,
        }
        Ok(())
    }

    fn end(&mut self, name: &[u8]) -> Result<()> {
        match name {
            b"td" | b"th" => self.end_cell(),
            b"tr" => self.end_row(),
            b"table" => self.end_row().inspect(|()| self.from_above.clear()),
            _ => self.part_text(name),
        }
    }

    fn part_text(&mut self, tag_name: &[u8]) -> Result<()> {
        match self.cell {
            _ if !BLOCKS.contains(&tag_name) => {}
            Some(_) => self.text.push(' '),
            None => self.end_cell()?,
        }
        Ok(())
    }
}

pub(super) fn rows_of(text: &str) -> Result<Vec<Row>> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut tables = Tables::default();
    let mut is_unseen = false;
    for token in Tokenizer::new_with_emitter(text, emitter).flatten() {
        match token {
            Token::StartTag(tag) => {
                is_unseen = UNSEEN.contains(&tag.name.as_slice());
                tables.start(&tag)?;
            }
            Token::EndTag(tag) => {
                is_unseen = false;
                tables.end(&tag.name)?;
            }
            Token::String(text) if !is_unseen => {
                tables.text.push_str(&String::from_utf8_lossy(&text))
            }
            _ => {}
        }
    }
    tables.end_row()?;
    Ok(tables.rows.finish())
}
