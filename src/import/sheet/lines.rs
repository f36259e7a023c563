//! Rows that lost their shape on the way from a PDF or a web page.

use super::header::{is_column_name, is_position};
use crate::basics::Price;
use crate::import::cell::{is_blank, is_number};
use crate::import::row::Row;

fn is_figure(cell: &str) -> bool {
    is_number(cell) || is_blank(cell)
}

/// Text copied from a PDF has only spaces between its cells: a name and its rates, or the words of a credit.
fn split_at_spaces(row: &mut Row) {
    let Some(cell) = row.lone_cell().filter(|_| row.cells.len() == 1) else {
        return;
    };
    let words: Vec<&str> = cell.split_whitespace().collect();
    let figures = words
        .iter()
        .rev()
        .take_while(|word| is_blank(word) || word.parse::<Price>().is_ok())
        .count();
    let before_figures = words.len() - figures;
    let name_end = match words[..] {
        [.., _, _, "A", _, _, "B", _] => 1,
        _ if figures >= 2 && before_figures > 0 && is_position(words[before_figures - 1]) => {
            before_figures - 1
        }
        _ if figures >= 3 => before_figures,
        _ => return,
    };
    let (name, rest) = words.split_at(name_end);
    let name = Some(name.join(" ")).filter(|name| !name.is_empty());
    *row = Row::new(
        row.line,
        name.into_iter()
            .chain(rest.iter().map(|&word| word.to_owned()))
            .collect(),
    );
}

fn joined(rows: &[Row]) -> Row {
    Row::new(
        rows[0].line,
        rows.iter()
            .flat_map(Row::filled)
            .map(str::to_owned)
            .collect(),
    )
}

/// How many of `rows` are a header with each name on its own line.
fn upright_header(rows: &[Row]) -> Option<usize> {
    const WIDEST: usize = 12;
    let names = rows
        .iter()
        .take(WIDEST)
        .take_while(|row| row.lone_cell().is_some_and(is_column_name))
        .count();
    (names >= 3).then_some(names)
}

/// How many of `rows` are Outright or Spread and then its figures, on one line or on several.
fn position_and_figures(rows: &[Row]) -> Option<usize> {
    let mut cells = rows.first()?.filled();
    if !is_position(cells.next()?) || !cells.all(is_figure) {
        return None;
    }
    if rows[0].lone_cell().is_none() {
        return Some(1);
    }
    let figures = rows[1..]
        .iter()
        .take_while(|row| row.filled().all(is_figure))
        .count();
    (figures > 0).then_some(1 + figures)
}

/// Puts together what a copy of the exchange's page breaks over lines: the header, and each label and its figures.
pub(super) fn mend(mut rows: Vec<Row>) -> Vec<Row> {
    rows.iter_mut().for_each(split_at_spaces);
    let mut mended = Vec::new();
    let mut rest = rows.as_slice();
    let mut has_lone_labels = false;
    while let Some(first) = rest.first() {
        let is_label = first
            .lone_cell()
            .is_some_and(|cell| !is_figure(cell) && !is_column_name(cell) && !is_position(cell));
        let labelled = position_and_figures(&rest[1..]).filter(|_| is_label);
        has_lone_labels |= labelled.is_some();
        let taken = if let Some(length) = upright_header(rest).or(labelled.map(|length| length + 1))
        {
            mended.push(joined(&rest[..length]));
            length
        } else if let Some(length) = position_and_figures(rest).filter(|_| has_lone_labels) {
            // It shares the label of the row above.
            let row = joined(&rest[..length]);
            mended.push(Row::new(
                row.line,
                [vec![String::new()], row.cells].concat(),
            ));
            length
        } else {
            mended.push(first.clone());
            1
        };
        rest = &rest[taken..];
    }
    mended
}
