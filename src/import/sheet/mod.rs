//! Reads a margin sheet: rates, credits and adjusted sizes, under one effective date or several.

mod draft;
mod header;
mod lines;
mod pasted;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::cell::is_number;
use super::columns::Columns;
use super::row::{Row, column_named};
use super::table::{Reading, Table, TextRequest};
use crate::basics::{Cause, ColumnRole, Date, Heading, NoteCode, Notes, Result};
use crate::market::MarginSheet;
use crate::market::margin_sheet::label::read_label;
use draft::Draft;
use header::{MULTIPLIER, RatesRow, read_header, usual_columns};

pub(super) use header::ROLES;

const EFFECTIVE: &str =
    "EFFECTIVE|AS OF|LAST UPDATE|LAST UPDATED|มีผล|ตั้งแต่วันที่|ณ วันที่|ข้อมูลล่าสุด|ปรับปรุงล่าสุด";
const CREDIT: &str = "CREDIT|เครดิต|ส่วนลด";
const MOST_SHEETS: usize = 100;
const MOST_ROWS: usize = 10_000;
const HEADER_ROWS: usize = 3;

/// The sheets in a text, and what was skipped.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SheetReading {
    /// Newest first.
    pub sheets: Vec<MarginSheet>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
}

/// The table that the rows now being read belong to.
enum Section {
    Unknown,
    Rates(Columns),
    /// Credits or sizes, whose rows explain themselves.
    Other,
}

/// The date in a line such as "Effective from 12 July 2023 onwards".
fn effective_date(row: &Row) -> Option<Date> {
    let text = row
        .text()
        .replace(['*', ':', '(', ')'], " ")
        .replace("พ.ศ.", " ");
    // A row of rates may carry a remark with a date of its own.
    if !Heading::of(&text).has(EFFECTIVE) || row.filled().filter(|cell| is_number(cell)).count() > 2
    {
        return None;
    }
    let words: Vec<&str> = text.split_whitespace().take(60).collect();
    [1, 3].iter().find_map(|&length| {
        words
            .windows(length)
            .find_map(|run| run.join(" ").parse().ok())
    })
}

fn add(draft: &mut Draft, row: &Row, section: &Section, reading: &mut Reading) -> Result<()> {
    if row.is_summary() {
        return Err(Cause::NotData.into());
    }
    if let Some(added) = draft.add_other(row) {
        return added;
    }
    match (section, usual_columns(row)) {
        (Section::Rates(columns), _) => draft.add_rates(&RatesRow { row, columns }),
        (Section::Unknown, Some(columns)) => {
            draft.add_rates(&RatesRow {
                row,
                columns: &columns,
            })?;
            reading.use_columns(&columns, None);
            reading.notes.note_with(
                NoteCode::NoHeader,
                "Underlying, IM, MM, FM, Spread IM, MM, FM",
            );
            Ok(())
        }
        _ if names_a_contract(row) && row.filled().filter(|cell| is_number(cell)).count() >= 2 => {
            Err(Cause::ColumnsUnclear.with("Underlying, IM, MM, FM"))
        }
        _ => Err(Cause::NotData.into()),
    }
}

fn names_a_contract(row: &Row) -> bool {
    row.filled()
        .any(|cell| read_label(cell, None).is_ok_and(|(underlying, _)| underlying.is_known()))
}

fn section_begun(header: &[Vec<Heading>], width: usize) -> Option<Section> {
    let last = header.last()?;
    let is_table = last.iter().filter(|heading| !heading.is_empty()).count() > 2;
    let is_other = is_table
        && [CREDIT, MULTIPLIER]
            .iter()
            .any(|names| column_named(last, names).is_some());
    read_header(header, width)
        .map(Section::Rates)
        .or(is_other.then_some(Section::Other))
}

/// Starts a sheet for `date`, or goes back to the one that has it. Returns which is being filled.
fn draft_for(date: Date, drafts: &mut Vec<Draft>, current: usize) -> Result<usize> {
    drafts[current].effective.get_or_insert(date);
    if let Some(at) = drafts
        .iter()
        .position(|draft| draft.effective == Some(date))
    {
        return Ok(at);
    }
    if drafts.len() == MOST_SHEETS {
        return Err(Cause::TooMany.with(MOST_SHEETS).within("text"));
    }
    drafts.push(Draft::default());
    draft_for(date, drafts, drafts.len() - 1)
}

pub(super) fn read(table: &mut Table, roles: &[ColumnRole]) -> Result<Vec<MarginSheet>> {
    if table.rows.len() > MOST_ROWS {
        return Err(Cause::TooMany.with(MOST_ROWS).within("text"));
    }
    table.rows = lines::mend(std::mem::take(&mut table.rows));
    let mut section = Section::Unknown;
    if let Some(columns) = table.given_columns(roles, ROLES)? {
        columns.require(&[ColumnRole::Symbol])?;
        columns.require(&[ColumnRole::Initial, ColumnRole::InstitutionInitial])?;
        columns.require(&[ColumnRole::Maintenance, ColumnRole::InstitutionMaintenance])?;
        section = Section::Rates(columns);
    }
    let Table { rows, reading } = table;
    let mut drafts = vec![Draft::default()];
    let mut current = 0;
    let mut header = Vec::new();
    // Rows of words wait here until it is known whether they are the top of a header.
    let mut waiting: Vec<&Row> = Vec::new();
    let mut titles = Vec::new();
    for row in rows.iter() {
        let has_figures = row
            .filled()
            .skip(1)
            .any(|cell| cell.starts_with(char::is_numeric));
        if let Some(date) = effective_date(row) {
            current = draft_for(date, &mut drafts, current)?;
        } else if has_figures || row.has_number() {
            titles.append(&mut waiting);
            header.clear();
            if let Err(reason) = add(&mut drafts[current], row, &section, reading) {
                reading.skip(row, reason);
            }
        } else {
            header.push(row.headings());
            header.drain(..header.len().saturating_sub(HEADER_ROWS));
            let Some(begun) = section_begun(&header, row.width).filter(|_| roles.is_empty()) else {
                waiting.push(row);
                continue;
            };
            if let Section::Rates(columns) = &begun {
                reading.use_columns(columns, Some(row));
            }
            titles.extend(
                waiting
                    .drain(..)
                    .filter(|above| above.lone_cell().is_some()),
            );
            section = begun;
            header.clear();
        }
    }
    for title in titles.into_iter().chain(waiting) {
        reading.skip(title, Cause::NotData.into());
    }
    drafts.sort_by_key(|draft| Reverse(draft.effective));
    let mut sheets: Vec<MarginSheet> = drafts
        .into_iter()
        .map(|draft| draft.finish(reading))
        .collect();
    sheets.retain(|sheet| !sheet.rows.is_empty());
    reading.skipped.sort_by_key(|row| row.line);
    if sheets.is_empty() {
        Err(reading.failure())
    } else {
        Ok(sheets)
    }
}

/// Reads a broker's margin sheet or the exchange's, and lists each row that it skipped.
///
/// Fails when the text is over 5 MB or 10,000 rows, or holds no row of rates.
///
/// ```
/// use tfex_calc::{TextRequest, read_margin_sheet};
///
/// let request = TextRequest::builder()
///     .text("Underlying,IM,MM,FM\nS50,12000,8400,3600")
///     .build();
/// assert_eq!(read_margin_sheet(&request)?.sheets[0].rows[0].individual.outright.maintenance, "8400".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_margin_sheet(request: &TextRequest) -> Result<SheetReading> {
    let mut table = Table::read(&request.text)?;
    let sheets = read(&mut table, &request.columns)?;
    Ok(SheetReading {
        sheets,
        reading: table.reading,
    })
}
