//! One section of a list, column by column: what each is called, what is in it, and what it is used for.

use std::collections::{HashMap, HashSet};

use super::cells::{bare_count, is_symbol, number_in, words_in};
use super::section::{Line, Section};
use crate::basics::text::is_digits;
use crate::basics::{Cause, ColumnRole, Decimal, Heading, Result};
use crate::import::cell::{is_blank, is_number};
use crate::import::clock::time_alone;
use crate::import::dates::looks_like_date;
use crate::import::split::MOST_CELLS;
use crate::import::table::{UnusedColumn, UnusedReason};

/// The cells that a column's content is judged by.
const SAMPLE: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Content {
    Empty,
    Words,
    Symbols,
    Dates,
    Times,
    Numbers,
}

impl Content {
    fn of_cell(cell: &str) -> Self {
        match cell {
            _ if is_number(&bare_count(cell)) => Self::Numbers,
            _ if is_symbol(cell) => Self::Symbols,
            _ if looks_like_date(cell) => Self::Dates,
            _ if time_alone(cell).is_some() => Self::Times,
            _ => Self::Words,
        }
    }

    /// The commonest. A price of "market" or a mistyped figure does not make a column one of words.
    fn of(cells: &[&str]) -> Self {
        let sample: Vec<Self> = cells
            .iter()
            .take(SAMPLE)
            .map(|cell| Self::of_cell(cell))
            .collect();
        let count = |content: &Self| sample.iter().filter(|own| *own == content).count();
        let kinds = [
            Self::Words,
            Self::Times,
            Self::Dates,
            Self::Numbers,
            Self::Symbols,
        ];
        kinds
            .into_iter()
            .max_by_key(count)
            .filter(|_| !sample.is_empty())
            .unwrap_or(Self::Empty)
    }
}

pub(super) struct Column<'a> {
    pub(super) index: usize,
    /// What a question calls it.
    pub(super) name: String,
    pub(super) heading: Heading,
    /// Those that are not blank, of the rows that name a series.
    pub(super) cells: Vec<&'a str>,
    pub(super) content: Content,
    pub(super) role: ColumnRole,
    /// Why it has no role, once that is settled.
    pub(super) unused: Option<UnusedReason>,
}

impl<'a> Column<'a> {
    /// Whether its use is yet to be settled.
    pub(super) fn is_open(&self) -> bool {
        self.role == ColumnRole::Unused && self.unused.is_none()
    }

    pub(super) fn distinct(&self) -> impl Iterator<Item = &'a str> {
        let mut seen = HashSet::new();
        self.cells
            .iter()
            .copied()
            .filter(move |cell| seen.insert(*cell))
    }

    pub(super) fn has_only_whole_numbers(&self) -> bool {
        self.cells
            .iter()
            .filter_map(|cell| number_in(cell))
            .all(|number| number.is_integer())
    }

    pub(super) fn has_only_digits(&self) -> bool {
        self.cells.iter().all(|cell| is_digits(cell))
    }
}

pub(super) struct Grid<'a> {
    pub(super) section: &'a Section<'a>,
    pub(super) columns: Vec<Column<'a>>,
    /// How many cells a row may fill.
    pub(super) width: usize,
}

impl<'a> Grid<'a> {
    /// `given` is the number of columns that the request has named.
    pub(super) fn of(section: &'a Section<'a>, given: usize) -> Result<Self> {
        let mut lengths: Vec<usize> = section.data().map(|line| line.row.cells.len()).collect();
        lengths.sort_unstable();
        let usual = lengths
            .get(lengths.len().saturating_sub(1) / 2)
            .copied()
            .unwrap_or(0);
        let width = match section.header.len() {
            0 => lengths.last().copied().unwrap_or(0).max(given),
            named if given > 0 => named.max(usual).max(given),
            named => named,
        };
        if width * section.lines.len() > MOST_CELLS {
            return Err(Cause::TooMany.with(MOST_CELLS).within("text"));
        }
        let mut times_seen: HashMap<&str, usize> = HashMap::new();
        let column = |index: usize| {
            let written = section.header.get(index).map_or("", String::as_str);
            let count = times_seen.entry(written).or_default();
            *count += 1;
            let cells = section.data().map(|line| line.row.cell(index));
            let cells: Vec<&str> = cells.filter(|cell| !is_blank(cell)).collect();
            Column {
                index,
                name: match *count {
                    _ if written.is_empty() => format!("#{}", index + 1),
                    1 => written.to_owned(),
                    later => format!("{written} #{later}"),
                },
                heading: words_in(written),
                content: Content::of(&cells),
                cells,
                role: ColumnRole::Unused,
                unused: None,
            }
        };
        Ok(Self {
            section,
            columns: (0..width).map(column).collect(),
            width,
        })
    }

    /// The columns that are yet to be settled and pass a test.
    pub(super) fn open(&self, test: impl Fn(&Column) -> bool) -> Vec<usize> {
        let passed = self
            .columns
            .iter()
            .filter(|column| column.is_open() && test(column));
        passed.map(|column| column.index).collect()
    }

    pub(super) fn all(&self, role: ColumnRole) -> impl Iterator<Item = &Column<'a>> {
        self.columns
            .iter()
            .filter(move |column| column.role == role)
    }

    pub(super) fn at(&self, role: ColumnRole) -> Option<usize> {
        self.all(role).next().map(|column| column.index)
    }

    pub(super) fn has(&self, role: ColumnRole) -> bool {
        self.at(role).is_some()
    }

    pub(super) fn has_any(&self, roles: &[ColumnRole]) -> bool {
        roles.iter().any(|&role| self.has(role))
    }

    pub(super) fn has_heading(&self, names: &str) -> bool {
        self.columns.iter().any(|column| column.heading.has(names))
    }

    pub(super) fn assign(&mut self, column: usize, role: ColumnRole) {
        self.columns[column].role = role;
        self.columns[column].unused = None;
    }

    /// [`assign`](Self::assign), in place of any column that has the role.
    pub(super) fn reassign(&mut self, column: usize, role: ColumnRole) {
        while let Some(earlier) = self.at(role) {
            self.pass_over(earlier, UnusedReason::NotNeeded);
        }
        self.assign(column, role);
    }

    pub(super) fn pass_over(&mut self, column: usize, reason: UnusedReason) {
        self.columns[column].role = ColumnRole::Unused;
        self.columns[column].unused = Some(reason);
    }

    /// A column's number in each row that names a series.
    pub(super) fn numbers(&self, column: usize) -> Vec<Option<Decimal>> {
        self.section
            .data()
            .map(|line| number_in(line.row.cell(column)))
            .collect()
    }

    /// Whether two columns say the same wherever both say anything.
    pub(super) fn agree(&self, one: usize, other: usize) -> bool {
        let agrees = |line: &Line| {
            let (one, other) = (line.row.cell(one), line.row.cell(other));
            one == other
                || is_blank(other)
                || number_in(one).is_some_and(|own| number_in(other) == Some(own))
        };
        self.section.data().all(agrees)
    }

    /// Up to the last column that is used.
    pub(super) fn roles(&self) -> Vec<ColumnRole> {
        let used = self
            .columns
            .iter()
            .rposition(|column| column.role != ColumnRole::Unused);
        self.columns[..used.map_or(0, |last| last + 1)]
            .iter()
            .map(|column| column.role)
            .collect()
    }

    /// Those that hold anything.
    pub(super) fn unused_columns(&self) -> impl Iterator<Item = UnusedColumn> {
        let unused = self
            .columns
            .iter()
            .filter(|column| column.role == ColumnRole::Unused && !column.cells.is_empty());
        unused.map(|column| UnusedColumn {
            column: column.name.clone(),
            reason: column.unused.unwrap_or(UnusedReason::NotNeeded),
        })
    }
}
