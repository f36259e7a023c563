//! A report can list one trade as a deal, an order and a position. This chooses the sections that have each once.

use super::asking::Asker;
use super::entries::Entry;
use super::grid::Grid;
use super::section::{Part, Section};
use super::steps::{Read, read_section};
use super::transfers::why_unused;
use super::{Purpose, Told, figures, strangers};
use crate::basics::{Cause, Choice, ColumnRole, Date, Question, QuestionKind, Result};
use crate::import::table::Reading;

/// No report has more, and each is held against the others.
const MOST_SECTIONS: usize = 100;

/// Whether a section of one part tells of trades that one of another has too.
fn repeats(part: Part, other: Part, purpose: Purpose) -> bool {
    match (purpose, part, other) {
        (Purpose::Positions, Part::Holdings, _) => false,
        (Purpose::Positions, _, Part::Holdings) => true,
        (_, Part::Closed | Part::Holdings | Part::Orders, Part::Trades) => true,
        (_, Part::Orders, Part::Closed | Part::Holdings) => true,
        _ => false,
    }
}

fn question_about(section: &Section) -> Question {
    let names: Vec<&str> = section
        .header
        .iter()
        .map(String::as_str)
        .filter(|name| !name.is_empty())
        .collect();
    Question {
        kind: QuestionKind::Section,
        column: names.join(", "),
        cell: None,
        examples: section.data().take(2).map(|line| line.row.text()).collect(),
        choices: vec![Choice::Used, Choice::Unused],
    }
}

/// A section with no symbol that can be read. Its rows are told why, by the column that is headed as the symbol.
fn skip_unnamed(section: &Section, told: &Told, reading: &mut Reading) -> Result<()> {
    let mut grid = Grid::of(section, 0)?;
    figures::find_by_headings(&mut grid);
    let has_figures = section.lines.iter().any(|line| line.row.has_number());
    if !grid.has(ColumnRole::Symbol)
        && !section.header.is_empty()
        && has_figures
        && told.columns.is_empty()
    {
        let missing = strangers::missing(&grid, ColumnRole::Symbol);
        section
            .lines
            .iter()
            .for_each(|line| reading.skip(&line.row, missing.clone().moved_to("")));
        return Ok(());
    }
    section
        .lines
        .iter()
        .for_each(|line| reading.skip(&line.row, why_unused(&grid, line)));
    Ok(())
}

/// A report of a period has no deal for a position that was opened before it, so that entry is taken from where it is.
fn opened_before<'a>(start: Option<Date>, section: &'a Section<'a>, told: &Told) -> Vec<Entry<'a>> {
    let read = read_section(
        section,
        told,
        &mut Asker::new(told.answers),
        &mut Reading::default(),
    );
    let mut entries = read.map(|read| read.entries).unwrap_or_default();
    entries.retain(|entry| {
        entry.entered_at.is_none()
            && entry.time.is_some()
            && entry.date.is_some()
            && entry.date < start
    });
    entries
}

pub(super) fn read_once<'a>(
    sections: &'a [Section<'a>],
    told: &Told,
    asker: &mut Asker,
    reading: &mut Reading,
) -> Result<Vec<Read<'a>>> {
    let mut listing = Vec::new();
    for section in sections {
        match section.title {
            _ if section.data().next().is_none() => skip_unnamed(section, told, reading)?,
            Some(Part::WorkingOrders) => section.skip_all(Cause::NotMatched, reading),
            _ => listing.push(section),
        }
    }
    if listing.len() > MOST_SECTIONS {
        return Err(Cause::TooMany.with(MOST_SECTIONS).within("text"));
    }
    // A section with no title shows what it is only when it is read.
    let part_of = |section: &'a Section<'a>| match section.title {
        Some(part) => part,
        None if listing.len() == 1 => Part::Trades,
        None => read_section(
            section,
            told,
            &mut Asker::new(told.answers),
            &mut Reading::default(),
        )
        .map_or(Part::Trades, |read| read.part),
    };
    let parts: Vec<Part> = listing.iter().map(|section| part_of(section)).collect();

    let mut used = Vec::new();
    let mut repeated = Vec::new();
    for (at, (&section, &part)) in listing.iter().zip(&parts).enumerate() {
        let repeating = parts
            .iter()
            .position(|&other| repeats(part, other, told.purpose));
        // Positions above the trades may be those that the trades started from.
        let is_first_holding = part == Part::Holdings && repeating > Some(at);
        let is_repeat = match repeating {
            Some(_) if section.title.is_some() && !is_first_holding => true,
            Some(_) => asker.ask(question_about(section))? == Choice::Unused,
            None => false,
        };
        if is_repeat {
            repeated.push((section, part));
        } else {
            used.push(read_section(section, told, asker, reading)?);
        }
    }
    let start = used
        .iter()
        .flat_map(|read| &read.entries)
        .filter_map(|entry| entry.date)
        .min();
    for (section, part) in repeated {
        let has_entries = told.purpose == Purpose::Trades && part != Part::Orders;
        let entries = if has_entries {
            opened_before(start, section, told)
        } else {
            Vec::new()
        };
        let mut taken: Vec<usize> = entries.iter().map(|entry| entry.line.row.line).collect();
        taken.sort_unstable();
        for line in section
            .lines
            .iter()
            .filter(|line| taken.binary_search(&line.row.line).is_err())
        {
            reading.skip(
                &line.row,
                if line.names_series {
                    Cause::ListedElsewhere
                } else {
                    Cause::NotData
                }
                .into(),
            );
        }
        used.push(Read {
            part,
            entries,
            transfers: Vec::new(),
            date_order: None,
        });
    }
    Ok(used)
}
