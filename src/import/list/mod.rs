//! Reads a list of trades or of positions by what its cells say. It may refuse and it may ask, but it does not guess.
//!
//! `section` parts the text, and `grid` looks at a section column by column. `figures`, `timing`, `charges` and `sides`
//! each claim the columns that they know, and `strangers` asks about the rest. `entries` then reads the rows, `closing`
//! settles what "Long Close" means, and `checks` holds the result against the list's own profit. `overlap` chooses
//! among sections that tell of the same trades.

mod asking;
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
mod strangers;
mod timing;
mod transfers;
mod typed_lines;
mod words;

use super::dates::DateOrder;
use super::table::{Reading, Table, UnusedReason};
use crate::basics::{
    Answer, Cause, ColumnRole, Date, Decimal, NoteCode, Notes, Result, Time, Within,
};
use crate::market::{Calendar, Series};
use asking::Asker;
use entries::{Entry, RowReader};
use grid::Grid;
use section::{Part, Section};
use sides::Sides;
use timing::Dating;
use transfers::Transfer;

pub(super) const TRADE_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Date,
        Time,
        Symbol,
        Side,
        Quantity,
        Price,
        Fee,
        Commission,
        Charge,
        Vat,
        Matched,
        Unmatched,
        Status,
        Long,
        Short,
        LongPrice,
        ShortPrice,
        ExitDate,
        ExitTime,
        ExitQuantity,
        ExitPrice,
        Last,
        Profit,
        Balance,
        Kind,
        Strike,
    ]
};
pub(super) const POSITION_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Symbol, Side, Quantity, Price, Long, Short, Matched, Unmatched, Status, ExitPrice, Kind,
        Strike,
    ]
};
/// A row can have several columns of each of these.
pub(crate) const REPEATABLE_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[Side, Status, Fee, Commission, Charge, Vat, Unmatched]
};

/// What a list is read for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Each row needs the price that it was traded at.
    Trades,
    /// Only futures count, and a price is the one that they stand at now.
    Positions,
}

impl Purpose {
    fn usual_columns(self) -> &'static str {
        match self {
            Self::Trades => "Date, Symbol, Side, Quantity, Price, Fee",
            Self::Positions => "Symbol, Side, Quantity, Price",
        }
    }
}

/// What a reader has said about a list.
#[derive(Clone, Copy)]
pub(super) struct Told<'a> {
    pub(super) purpose: Purpose,
    pub(super) columns: &'a [ColumnRole],
    pub(super) answers: &'a [Answer],
    pub(super) date_order: Option<DateOrder>,
    pub(super) holidays: &'a [Date],
}

impl Told<'_> {
    pub(super) fn nothing(purpose: Purpose) -> Self {
        Self {
            purpose,
            columns: &[],
            answers: &[],
            date_order: None,
            holidays: &[],
        }
    }
}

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

/// A section that has been read.
struct Read<'a> {
    part: Part,
    entries: Vec<Entry<'a>>,
    transfers: Vec<Transfer<'a>>,
    date_order: Option<DateOrder>,
}

fn find_columns<'a>(grid: &mut Grid<'a>, purpose: Purpose, asker: &mut Asker) -> Result<Sides<'a>> {
    figures::find_symbol(grid, asker)?;
    if !grid.has(ColumnRole::Symbol) {
        return Err(strangers::missing(grid, ColumnRole::Symbol));
    }
    figures::find_quantities(grid, asker)?;
    figures::find_prices(grid, purpose, asker)?;
    // A list of positions can be one of trades, whose order then settles what its closes mean.
    timing::find_dates(grid, asker)?;
    strangers::require_figures(grid, purpose, asker)?;
    if purpose == Purpose::Trades {
        charges::find_charges(grid, asker)?;
        figures::find_checks(grid);
    }
    let sides = Sides::find(grid, false, asker)?;
    if purpose == Purpose::Positions && !sides.are_known(grid) && signs::profit_shows_a_short(grid)
    {
        return Err(strangers::missing(grid, ColumnRole::Side));
    }
    strangers::settle_strangers(grid, purpose, asker)?;
    Ok(sides)
}

fn take_columns<'a>(
    grid: &mut Grid<'a>,
    roles: &[ColumnRole],
    asker: &mut Asker,
) -> Result<Sides<'a>> {
    for column in 0..grid.columns.len() {
        match roles.get(column) {
            None | Some(ColumnRole::Unused) => grid.pass_over(column, UnusedReason::Answered),
            Some(&role) => grid.assign(column, role),
        }
    }
    Sides::find(grid, true, asker)
}

fn check_given(told: &Told) -> Result<()> {
    use ColumnRole::*;
    let takes = if told.purpose == Purpose::Trades {
        TRADE_ROLES
    } else {
        POSITION_ROLES
    };
    let once = told.columns.iter().map(|role| {
        if REPEATABLE_ROLES.contains(role) && takes.contains(role) {
            Unused
        } else {
            *role
        }
    });
    let columns = super::columns::Columns::given(&once.collect::<Vec<_>>(), takes, 0)?;
    columns.require(&[Symbol])?;
    columns.require(&[Quantity, Matched, Long, Short])?;
    if told.purpose == Purpose::Trades {
        columns.require(&[Price, LongPrice, ShortPrice])?;
    }
    Ok(())
}

fn describe(grid: &Grid, purpose: Purpose, reading: &mut Reading) {
    if typed_lines::is_usual(grid.section) {
        return;
    }
    let as_taken = |role| match role {
        ColumnRole::Last if purpose == Purpose::Positions => ColumnRole::Price,
        _ if purpose == Purpose::Positions && !POSITION_ROLES.contains(&role) => ColumnRole::Unused,
        _ => role,
    };
    reading.roles = grid.roles().into_iter().map(as_taken).collect();
    let used = grid
        .section
        .header
        .iter()
        .zip(&reading.roles)
        .filter(|(_, role)| **role != ColumnRole::Unused);
    reading.columns = used.map(|(name, _)| name.clone()).collect();
    reading.unused_columns.extend(grid.unused_columns());
}

fn part_of(grid: &Grid) -> Part {
    match grid.section.title {
        Some(part) => part,
        None if grid.has(ColumnRole::ExitPrice) => Part::Closed,
        None if grid.has_any(&[ColumnRole::Matched, ColumnRole::Status]) && grid.is_of_orders() => {
            Part::Orders
        }
        None if grid.has(ColumnRole::Last) => Part::Holdings,
        None => Part::Trades,
    }
}

fn read_section<'a>(
    section: &'a Section<'a>,
    told: &Told,
    asker: &mut Asker,
    reading: &mut Reading,
) -> Result<Read<'a>> {
    let mut grid = Grid::of(section, told.columns.len())?;
    let sides = match told.columns {
        [] => find_columns(&mut grid, told.purpose, asker),
        roles => take_columns(&mut grid, roles, asker),
    };
    // The columns that were found are of use even beside a question.
    describe(&grid, told.purpose, reading);
    let sides = sides?;
    let counts_matches = grid.has_any(&[ColumnRole::Matched, ColumnRole::Unmatched])
        || (grid.has(ColumnRole::Status) && grid.is_of_orders());
    reading
        .notes
        .note_if(counts_matches, NoteCode::OrdersCounted);

    let reader = RowReader::new(&grid, &sides, told.purpose);
    let mut entries = Vec::new();
    for line in section.data() {
        match reader.entries(line, &mut reading.notes) {
            Ok(own) => entries.extend(own),
            Err(reason) => reading.skip(&line.row, reason),
        }
    }
    let dating = Dating {
        order: told.date_order,
        calendar: Calendar(told.holidays),
    };
    let is_dated = told.purpose == Purpose::Trades
        || entries
            .iter()
            .any(|entry| entry.certainty != entries::Certainty::Sure);
    let date_order = if is_dated {
        dating.date(&mut entries, &grid, asker, reading)?
    } else {
        None
    };
    let is_newest_first = timing::is_newest_first(&entries, &grid);
    if is_newest_first {
        timing::reverse_rows(&mut entries);
    }
    timing::sort_oldest_first(&mut entries);
    closing::settle_bare_closes(&mut entries, reading);
    closing::settle_closes(&mut entries, &grid, &sides, asker)?;

    let mut transfers = Vec::new();
    for line in section.lines.iter().filter(|line| !line.names_series) {
        match transfers::transfer(&grid, line, date_order.or(told.date_order)) {
            Some(transfer) if told.purpose == Purpose::Trades => transfers.push(transfer),
            Some(_) => reading.skip(&line.row, Cause::NotData.into()),
            None => reading.skip(&line.row, transfers::why_unused(&grid, line)),
        }
    }
    checks::check(
        &mut entries,
        &transfers,
        &grid,
        is_newest_first,
        &mut reading.notes,
    );
    Ok(Read {
        part: part_of(&grid),
        entries,
        transfers,
        date_order,
    })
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
