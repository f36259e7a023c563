//! The start of a table, column by column, for a reader who must say which is which.

use super::list::{self, Purpose, Told};
use super::table::Table;
use super::{PriceListRequest, board, html, json, prices, sheet};
use crate::basics::ColumnRole;
use crate::basics::List;

/// Enough for any titles, the header and some data.
const LINES: usize = 60;

/// Each kind holds its own reader, so a page's code has only the readers that it names.
#[derive(Clone, Copy)]
pub(crate) struct TableKind {
    pub(crate) roles: &'static [ColumnRole],
    /// Only the columns are wanted, and a reader that fails has still found them.
    find_columns: fn(&mut Table),
}

pub(crate) struct ColumnSample {
    pub(crate) index: usize,
    pub(crate) heading: String,
    pub(crate) example: String,
    /// What the reader takes it for when it is not told.
    pub(crate) guess: ColumnRole,
}

impl TableKind {
    pub(crate) const PRICES: Self = Self {
        roles: prices::ROLES,
        find_columns: |table| {
            let request = PriceListRequest {
                text: String::new(),
                with_volumes: true,
                symbol: None,
                date_order: None,
                columns: List::default(),
            };
            drop(prices::read(table, &request));
        },
    };
    pub(crate) const POSITIONS: Self = Self {
        roles: list::POSITION_ROLES,
        find_columns: |table| {
            drop(list::read(
                table,
                &Told::nothing(Purpose::Positions),
                usize::MAX,
            ))
        },
    };
    pub(crate) const TRADES: Self = Self {
        roles: list::TRADE_ROLES,
        find_columns: |table| {
            drop(list::read(
                table,
                &Told::nothing(Purpose::Trades),
                usize::MAX,
            ))
        },
    };
    pub(crate) const BOARD: Self = Self {
        roles: board::ROLES,
        find_columns: |table| drop(board::read(table, &[], Ok)),
    };
    pub(crate) const SHEET: Self = Self {
        roles: sheet::ROLES,
        find_columns: |table| drop(sheet::read(table, &[])),
    };

    /// The columns that hold anything.
    pub(crate) fn sample(self, text: &str) -> Vec<ColumnSample> {
        let start = text
            .match_indices('\n')
            .nth(LINES)
            .filter(|_| !json::looks_like_json(text) && !html::looks_like_html(text))
            .map_or(text, |(end, _)| &text[..end]);
        let Ok(mut table) = Table::read(start) else {
            return Vec::new();
        };
        table.rows.truncate(LINES);
        (self.find_columns)(&mut table);
        let data: Vec<_> = table
            .rows
            .iter()
            .filter(|row| row.has_number() && row.lone_cell().is_none())
            .collect();
        let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let Some(fullest) = data.iter().find(|row| row.cells.len() == width) else {
            return Vec::new();
        };
        // A header with fewer cells than the data would put its names over the wrong columns.
        let header = table
            .rows
            .iter()
            .find(|row| row.line < fullest.line && !row.has_number() && row.cells.len() == width);
        let column = |index: usize| {
            let example = [fullest]
                .into_iter()
                .chain(&data)
                .map(|row| row.cell(index))
                .find(|cell| !cell.is_empty())?;
            Some(ColumnSample {
                index,
                heading: header.map_or("", |row| row.cell(index)).to_owned(),
                example: example.to_owned(),
                guess: table
                    .reading
                    .roles
                    .get(index)
                    .copied()
                    .unwrap_or(ColumnRole::Unused),
            })
        };
        (0..width).filter_map(column).collect()
    }
}
