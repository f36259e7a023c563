//! The start of a table, column by column, for a reader who must say which is which.

use super::list::{self, Purpose, Told};
use super::table::Table;
use super::{PriceListRequest, board, html, json, prices, sheet};
use crate::basics::ColumnRole;
use crate::basics::List;

/// Enough for any titles, the header and some data.
const LINES: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TableKind {
    Prices,
    Positions,
    Trades,
    Board,
    Sheet,
}

pub(crate) struct ColumnSample {
    pub(crate) index: usize,
    pub(crate) heading: String,
    pub(crate) example: String,
    /// What the reader takes it for when it is not told.
    pub(crate) guess: ColumnRole,
}

impl TableKind {
    pub(crate) fn roles(self) -> &'static [ColumnRole] {
        match self {
            Self::Prices => prices::ROLES,
            Self::Positions => list::POSITION_ROLES,
            Self::Trades => list::TRADE_ROLES,
            Self::Board => board::ROLES,
            Self::Sheet => sheet::ROLES,
        }
    }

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
        // Only the columns are wanted, and a reader that fails has still found them.
        match self {
            Self::Prices => {
                let request = PriceListRequest {
                    text: String::new(),
                    with_volumes: true,
                    symbol: None,
                    date_order: None,
                    columns: List::default(),
                };
                drop(prices::read(&mut table, &request));
            }
            Self::Positions => drop(list::read(
                &mut table,
                &Told::nothing(Purpose::Positions),
                usize::MAX,
            )),
            Self::Trades => drop(list::read(
                &mut table,
                &Told::nothing(Purpose::Trades),
                usize::MAX,
            )),
            Self::Board => drop(board::read(&mut table, &[], Ok)),
            Self::Sheet => drop(sheet::read(&mut table, &[])),
        }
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
