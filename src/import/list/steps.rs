//! Reads one section: finds its columns, reads its rows, dates them and checks them.

use super::asking::Asker;
use super::entries::{Certainty, Entry, RowReader};
use super::grid::Grid;
use super::section::{Part, Section};
use super::sides::Sides;
use super::timing::{self, Dating};
use super::told::{POSITION_ROLES, Purpose, Told};
use super::transfers::{self, Transfer};
use super::{charges, checks, closing, figures, signs, strangers, typed_lines};
use crate::basics::{Cause, ColumnRole, NoteCode, Notes, Result};
use crate::import::dates::DateOrder;
use crate::import::table::{Reading, UnusedReason};
use crate::market::Calendar;

/// A section that has been read.
pub(super) struct Read<'a> {
    pub(super) part: Part,
    pub(super) entries: Vec<Entry<'a>>,
    pub(super) transfers: Vec<Transfer<'a>>,
    pub(super) date_order: Option<DateOrder>,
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

pub(super) fn read_section<'a>(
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
            .any(|entry| entry.certainty != Certainty::Sure);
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
