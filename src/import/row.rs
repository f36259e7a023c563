//! One row of a table.

use std::str::FromStr;

use super::cell::{as_typed, is_blank, is_number};
use crate::basics::{CalcError, Cause, Heading, Result, Within};

/// Headings of prices that are not the present one.
pub(super) const PAST_PRICE: &str = "PRIOR|PREV|PREVIOUS|OPEN|HIGH|LOW|ก่อน|เปิด|สูง|ต่ำ";
const SUMMARY: &str = "TOTAL|SUM|AVERAGE|MEAN|รวม|เฉลี่ย";

#[derive(Debug, Clone)]
pub(super) struct Row {
    pub(super) line: usize,
    /// Without the empty ones at the end, so that padding costs nothing.
    pub(super) cells: Vec<String>,
    /// With them.
    pub(super) width: usize,
}

impl Row {
    pub(super) fn new(line: usize, mut cells: Vec<String>) -> Self {
        let width = cells.len();
        cells.truncate(
            cells
                .iter()
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1),
        );
        Self { line, cells, width }
    }

    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
    }

    /// Its cell, if only one is filled.
    pub(super) fn lone_cell(&self) -> Option<&str> {
        let mut filled = self.filled();
        filled.next().filter(|_| filled.next().is_none())
    }

    pub(super) fn text(&self) -> String {
        self.filled().collect::<Vec<_>>().join(" ")
    }

    /// Splits a row typed with spaces between its values, if its first word `starts_data`.
    pub(super) fn split_at_spaces(&mut self, starts_data: impl Fn(&str) -> bool) {
        let cell = self.cell(0);
        let is_data = cell
            .split_once(' ')
            .is_some_and(|(first, _)| starts_data(first.trim_end_matches(',')));
        if self.width == 1 && is_data && !is_number(cell) {
            let words = cell
                .split_whitespace()
                .map(|word| word.trim_end_matches(',').to_owned());
            *self = Self::new(self.line, words.collect());
        }
    }

    /// A spreadsheet's sum or average looks like one more row of data.
    pub(super) fn is_summary(&self) -> bool {
        self.filled()
            .next()
            .is_some_and(|first| Heading::of(first).has(SUMMARY))
    }

    /// Such as a total, or "Balance: 98,000".
    pub(super) fn is_labelled_figure(&self) -> bool {
        self.is_summary() || self.filled().any(|cell| cell.ends_with(':'))
    }

    pub(super) fn has_number(&self) -> bool {
        self.filled().any(is_number)
    }

    /// The cells as headings. A row with a number in it is no header, and gives none.
    pub(super) fn headings(&self) -> Vec<Heading> {
        if self.has_number() {
            Vec::new()
        } else {
            self.cells.iter().map(|cell| Heading::of(cell)).collect()
        }
    }

    /// The value in a column. A missing column, an empty cell and a dash all give `None`.
    pub(super) fn value<T: FromStr<Err = CalcError>>(
        &self,
        column: Option<usize>,
        name: &str,
    ) -> Result<Option<T>> {
        let cell = column.map_or("", |column| self.cell(column));
        if is_blank(cell) {
            Ok(None)
        } else {
            as_typed(cell).parse().map(Some).within(name)
        }
    }

    /// An unquoted `1,250` in a table of commas pushes the later cells along, so such a row cannot be trusted.
    pub(super) fn check_width(&self, width: usize) -> Result<()> {
        let overflows = self.cells.iter().skip(width).any(|cell| is_number(cell));
        if overflows {
            Err(Cause::AmbiguousNumber.into())
        } else {
            Ok(())
        }
    }
}

/// The first column whose heading holds one of `names`.
pub(super) fn column_named(headings: &[Heading], names: &str) -> Option<usize> {
    headings.iter().position(|heading| heading.has(names))
}
