//! Reads a list of trades or of positions by what its cells say. It may refuse and it may ask, but it does not guess.
//!
//! `section` parts the text, and `grid` looks at a section column by column. `figures`, `timing`, `charges` and `sides`
//! each claim the columns that they know, and `strangers` asks about the rest. `entries` then reads the rows, `closing`
//! settles what "Long Close" means, and `checks` holds the result against the list's own profit. `steps` takes one
//! section through all of that, and `overlap` chooses among sections that tell of the same trades.

mod asking;
mod cells;
mod charges;
mod checks;
mod closing;
mod entries;
mod figures;
mod grid;
mod names;
mod overlap;
mod section;
mod sides;
mod signs;
mod steps;
mod strangers;
mod timing;
mod told;
mod transfers;
mod typed_lines;
mod words;

use super::dates::DateOrder;
use super::table::{Reading, Table};
use crate::basics::{Cause, ColumnRole, Date, Decimal, NoteCode, Notes, Result, Time, Within};
use crate::market::Series;
use asking::Asker;
use entries::Entry;
use section::Section;
use told::check_given;

pub(crate) use told::REPEATABLE_ROLES;
pub(super) use told::{POSITION_ROLES, Purpose, TRADE_ROLES, Told};

/// A trade, or a position as one trade.
pub(super) struct Listed {
    pub(super) symbol: Series,
    pub(super) quantity: i64,
    pub(super) price: Option<Decimal>,
    pub(super) last: Option<Decimal>,
    pub(super) date: Option<Date>,
    pub(super) time: Option<Time>,
    pub(super) fee: Option<Decimal>,
}

#[derive(Default)]
pub(super) struct List {
    /// Trades are oldest first, and positions in the list's order.
    pub(super) rows: Vec<Listed>,
    pub(super) transfers: Vec<(Date, Decimal)>,
    pub(super) date_order: Option<DateOrder>,
}

/// A text's sections, with the lines that have no header read by their shape.
fn sections<'a>(
    rows: &'a [super::row::Row],
    told: &Told,
    reading: &mut Reading,
) -> Vec<Section<'a>> {
    let mut sections = section::sections(rows, reading);
    for section in &mut sections {
        let is_by_shape =
            section.header.is_empty() || section.data().any(|line| line.row.width == 1);
        if told.columns.is_empty()
            && is_by_shape
            && let Some(usual) = typed_lines::in_usual_columns(section, told.purpose, reading)
        {
            *section = usual;
        }
    }
    sections
}

/// What tells one layout from another: the first header, or else the number of columns.
#[cfg(feature = "ui")]
pub(crate) fn layout_of(text: &str) -> String {
    let Ok(mut table) = Table::read(text) else {
        return String::new();
    };
    let sections = section::sections(&table.rows, &mut table.reading);
    let first = sections
        .iter()
        .find_map(|section| Some((&section.header, section.data().next()?)));
    match first {
        Some((header, line)) if header.is_empty() => line.row.width.to_string(),
        Some((header, _)) => header.join("\t"),
        None => String::new(),
    }
}

fn listed(entry: Entry) -> Listed {
    Listed {
        quantity: entry.quantity(),
        symbol: entry.symbol,
        price: entry.price,
        last: entry.last,
        date: entry.date,
        time: entry.time,
        fee: entry.charged.map(charges::Charged::total),
    }
}

/// Fails with a question, when the list and `told` do not settle something.
pub(super) fn read(table: &mut Table, told: &Told, most: usize) -> Result<List> {
    if !told.columns.is_empty() {
        check_given(told)?;
    }
    let Table { rows, reading } = table;
    let sections = sections(rows, told, reading);
    if sections.iter().flat_map(Section::data).count() > most {
        return Err(Cause::TooMany.with(most)).within("text");
    }
    let mut asker = Asker::new(told.answers);
    let read = overlap::read_once(&sections, told, &mut asker, reading);
    reading.answered = asker.answered;
    if told.purpose == Purpose::Positions {
        // What is reported can be sent back as `columns`.
        for role in &mut reading.roles {
            if !POSITION_ROLES.contains(role) {
                *role = ColumnRole::Unused;
            }
        }
    }
    reading.skipped.sort_by_key(|row| row.line);

    let mut list = List::default();
    let mut entries = Vec::new();
    for section in read? {
        list.transfers.extend(
            section
                .transfers
                .iter()
                .map(|transfer| (transfer.date, transfer.amount)),
        );
        list.date_order = list.date_order.or(section.date_order);
        entries.extend(section.entries);
    }
    match told.purpose {
        Purpose::Trades => timing::sort_oldest_first(&mut entries),
        Purpose::Positions => entries.sort_by_key(|entry| entry.line.row.line),
    }
    let has_assumed_vat = entries
        .iter()
        .filter_map(|entry| entry.charged)
        .any(|charged| !charged.assumed_vat.is_zero());
    reading.notes.note_if(has_assumed_vat, NoteCode::VatAdded);
    list.transfers.sort_by_key(|&(date, _)| date);
    list.rows = entries.into_iter().map(listed).collect();
    match list.rows.len() {
        0 => Err(reading.failure()),
        count if count > most => Err(Cause::TooMany.with(most).within("text")),
        _ => Ok(list),
    }
}
