//! Parts a text into sections, each the rows under one header and one title.

use std::borrow::Cow;
use std::collections::HashMap;

use super::cells::{bare_count, is_symbol, take_date, words_in, words_of};
use super::names::names_a_column;
use super::words::{Effect, Meaning};
use crate::basics::{Cause, Heading, Side};
use crate::import::cell::is_number;
use crate::import::dates::looks_like_date;
use crate::import::row::Row;
use crate::import::table::Reading;

const DATE: &str = "DATE|วันที่";
const ANOTHER_DATE: &str =
    "SETTLEMENT|DUE|PRINT|PRINTED|EXPIRY|LAST|FROM|ชำระ|พิมพ์|ครบกำหนด|สุดท้าย|ตั้งแต่";
const TRADING_DATE: &str = "TRADING DATE|TRADE DATE|วันที่ซื้อขาย";

/// What the rows of a section are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Trades,
    /// Each row has an entry and its exit.
    Closed,
    Holdings,
    Orders,
    WorkingOrders,
}

impl Part {
    fn titled(title: &Heading) -> Option<Self> {
        Some(match title {
            _ if title.has("WORKING ORDERS|PENDING ORDERS|OPEN ORDERS|คำสั่งที่รอ") => Self::WorkingOrders,
            _ if title.has("OUTSTANDING|OPEN POSITION|OPEN POSITIONS|OPEN TRADES|คงค้าง") => Self::Holdings,
            _ if title.has("POSITION CLOSING|CLOSED POSITION|CLOSED POSITIONS|CLOSED TRANSACTIONS|CLOSED TRADES") => Self::Closed,
            _ if title.is("POSITIONS") => Self::Closed,
            _ if title.is("ORDERS|ORDER HISTORY|คำสั่ง|คำสั่งซื้อขาย") => Self::Orders,
            _ if title.is("DEALS|TRADES|FILLS|EXECUTIONS|TRANSACTIONS|รายการซื้อขาย") => Self::Trades,
            _ => return None,
        })
    }
}

#[derive(Clone)]
pub(super) struct Line<'a> {
    pub(super) row: Cow<'a, Row>,
    /// The date of the title above it.
    pub(super) titled_date: Option<String>,
    /// The side of a title above it, such as "Short positions".
    pub(super) titled_side: Option<Side>,
    /// Whether it has a symbol and a figure, unlike a total or a deposit.
    pub(super) names_series: bool,
}

#[derive(Clone, Default)]
pub(super) struct Section<'a> {
    pub(super) title: Option<Part>,
    /// Empty when there is none.
    pub(super) header: Vec<String>,
    pub(super) lines: Vec<Line<'a>>,
}

impl<'a> Section<'a> {
    pub(super) fn data(&self) -> impl Iterator<Item = &Line<'a>> {
        self.lines.iter().filter(|line| line.names_series)
    }

    pub(super) fn skip_all(&self, cause: Cause, reading: &mut Reading) {
        for line in &self.lines {
            let cause = if line.names_series {
                cause
            } else {
                Cause::NotData
            };
            reading.skip(&line.row, cause.into());
        }
    }
}

fn names_series(row: &Row) -> bool {
    let words = words_of(row);
    let has_figures =
        row.filled().count() > 2 || words.iter().any(|word| is_number(&bare_count(word)));
    has_figures && words.iter().any(|word| is_symbol(word))
}

/// The cells of a header, which may be typed with spaces between them. A row with a figure or a date is none.
fn header_cells(row: &Row, next: Option<&Row>) -> Option<Vec<String>> {
    let is_value = |cell: &str| is_number(cell) || is_symbol(cell) || looks_like_date(cell);
    let mut cells = row.cells.clone();
    if let ([line], Some([below])) = (&row.cells[..], next.map(|next| &next.cells[..])) {
        let mut ways = [2, 1]
            .map(|gap| (split_at_gaps(line, gap), split_at_gaps(below, gap)))
            .into_iter();
        (cells, _) = ways.find(|(own, below)| own.len() > 1 && own.len() == below.len())?;
    }
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    if filled().count() < 2 || filled().any(|cell| is_value(cell) || cell.ends_with(':')) {
        return None;
    }
    let stands_over_data = next.is_some_and(|next| {
        names_series(next)
            && row.cells.len() > 1
            && filled().count() * 3 >= next.filled().count() * 2
    });
    let is_header = stands_over_data
        || filled()
            .filter(|cell| names_a_column(&words_in(cell)))
            .count()
            > 1;
    // The columns at the end may have no heading.
    cells.resize(cells.len().max(row.width), String::new());
    is_header.then_some(cells)
}

/// The parts of a line between runs of at least so many spaces.
fn split_at_gaps(line: &str, gap: usize) -> Vec<String> {
    let spaces = " ".repeat(gap);
    let parts = line
        .split(&spaces)
        .map(|part| part.trim().trim_end_matches(','));
    parts
        .filter(|part| !part.is_empty())
        .map(str::to_owned)
        .collect()
}

/// A line of words, as the cells of a header with so many.
fn in_columns(row: &Row, count: usize) -> Cow<'_, Row> {
    let ways = row
        .cells
        .first()
        .filter(|_| row.cells.len() == 1)
        .map(|line| [2, 1].map(|gap| split_at_gaps(line, gap)));
    match ways
        .into_iter()
        .flatten()
        .find(|cells| cells.len() == count)
    {
        Some(cells) => Cow::Owned(Row::new(row.line, cells)),
        None => Cow::Borrowed(row),
    }
}

/// A header of two rows has groups above its names, such as Long and Short above two of Quantity and Price.
fn under_groups(names: Vec<String>, above: &Row) -> Vec<String> {
    let repeats = |at: usize| {
        names[at].is_empty() || names.iter().filter(|name| **name == names[at]).count() > 1
    };
    if above.filled().count() < 2 || above.has_number() || !(0..names.len()).any(repeats) {
        return names;
    }
    let mut group = "";
    let joined = |at: usize| {
        let (own, name) = (above.cell(at), names.get(at).map_or("", String::as_str));
        if !own.is_empty() {
            group = own;
        }
        match name {
            "" => own.to_owned(),
            _ if group != name && repeats(at) => format!("{group} {name}").trim().to_owned(),
            _ => name.to_owned(),
        }
    };
    (0..names.len().max(above.cells.len()))
        .map(joined)
        .collect()
}

/// What the titles and the header above a row have said.
#[derive(Default)]
struct Above {
    title: Option<Part>,
    /// Whether no row has come since that title, so that it is also the next header's.
    is_title_new: bool,
    date: Option<String>,
    side: Option<Side>,
    header: Vec<String>,
}

impl Above {
    /// Returns whether the row was a title.
    fn take_title(&mut self, row: &Row) -> bool {
        if row.filled().count() > 2 {
            return false;
        }
        let title = words_in(&row.text());
        if title.has(TRADING_DATE)
            || (title.has(DATE) && !title.has(ANOTHER_DATE))
            || looks_like_date(&row.text())
        {
            self.date = take_date(&mut words_of(row)).or(self.date.take());
            self.title = self.title.filter(|_| self.is_title_new);
            return true;
        }
        let part = Part::titled(&title);
        if part.is_some() {
            (self.title, self.is_title_new, self.side) = (part, true, None);
        }
        let meaning = Meaning::of(&row.text(), false)
            .filter(|meaning| meaning.effect != Some(Effect::Closes) && !row.has_number());
        let side = meaning.and_then(Meaning::side);
        self.side = side.or(self.side);
        part.is_some() || side.is_some()
    }
}

/// In the order of their first rows. A header that comes again goes on with its section.
pub(super) fn sections<'a>(rows: &'a [Row], reading: &mut Reading) -> Vec<Section<'a>> {
    let mut sections: Vec<Section> = Vec::new();
    let mut places = HashMap::new();
    let mut current = None;
    let mut above = Above::default();
    for (index, row) in rows.iter().enumerate() {
        let names_series = names_series(row);
        if !names_series {
            if let Some(cells) = header_cells(row, rows.get(index + 1)) {
                let previous = index.checked_sub(1).map(|index| &rows[index]);
                let cells =
                    previous.map_or(cells.clone(), |previous| under_groups(cells, previous));
                above.title = above
                    .title
                    .filter(|_| above.is_title_new || cells == above.header);
                (above.header, current) = (cells, None);
                continue;
            }
            let title = above.title;
            if above.take_title(row) {
                current = current.filter(|_| above.title == title);
                reading.skip(row, Cause::NotData.into());
                continue;
            }
        }
        above.is_title_new &= !names_series;
        let place = *current.get_or_insert_with(|| {
            *places
                .entry((above.title, above.header.clone()))
                .or_insert_with(|| {
                    sections.push(Section {
                        title: above.title,
                        header: above.header.clone(),
                        lines: Vec::new(),
                    });
                    sections.len() - 1
                })
        });
        sections[place].lines.push(Line {
            row: in_columns(row, above.header.len()),
            titled_date: above.date.clone(),
            titled_side: above.side,
            names_series,
        });
    }
    sections
}
