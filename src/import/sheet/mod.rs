//! Reads a broker's margin sheet: rates, credits and adjusted sizes, under one effective date or several.

use super::header::{Columns, MULTIPLIER};
use super::label::{read_label, scope_of};
use super::*;
use crate::basics::table::{Heading, Row, column_named, is_blank, read_table};

const EFFECTIVE: &str = "EFFECTIVE|AS OF|มีผล|ตั้งแต่วันที่|ณ วันที่";
const CREDIT: &str = "CREDIT|เครดิต|ส่วนลด";
const MOST_SHEETS: usize = 100;
const MOST_ROWS: usize = 10_000;
const HEADER_ROWS: usize = 3;

/// The sheets in a text, and what was skipped.
#[apply(output!)]
pub struct SheetReading {
    /// Newest first.
    pub sheets: Vec<MarginSheet>,
    pub reading: Reading,
}

/// The table that the rows now being read belong to.
enum Section {
    Unknown,
    Rates(Columns),
    Credits,
    Sizes,
}

/// Where each row is, by a key. A sorted list, since another kind of map would add kilobytes to the download.
#[derive(Default)]
struct Places(Vec<(String, usize)>);

impl Places {
    fn search(&self, key: &str) -> std::result::Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| known.as_str().cmp(key))
    }

    fn find(&self, key: &str) -> Option<usize> {
        self.search(key).ok().map(|at| self.0[at].1)
    }

    /// The key's place, which is `place` unless it has one.
    fn claim(&mut self, key: String, place: usize) -> usize {
        let at = self.search(&key).unwrap_or_else(|at| {
            self.0.insert(at, (key, place));
            at
        });
        self.0[at].1
    }
}

#[derive(Default)]
struct Draft {
    effective: Option<Date>,
    rows: Vec<SheetRow>,
    row_of: Places,
    /// What the row above was for, even if its figures were skipped. A row without a name belongs to it.
    above: Option<(Underlying, Scope)>,
    credits: Vec<Credit>,
    sizes: Vec<SeriesSize>,
}

/// The date in a line such as "Effective from 12 July 2023 onwards".
fn effective_date(row: &Row) -> Option<Date> {
    let text = row.text().replace(['*', ':', '(', ')'], " ").replace("พ.ศ.", " ");
    // A row of rates may carry a remark with a date of its own.
    let is_rates = row.filled().filter(|cell| cell.parse::<Price>().is_ok()).count() > 2;
    if is_rates || !Heading::of(&text).has(EFFECTIVE) {
        return None;
    }
    let words: Vec<&str> = text.split_whitespace().take(60).collect();
    [1, 3].iter().find_map(|&length| words.windows(length).find_map(|run| run.join(" ").parse().ok()))
}

/// Text copied from a PDF has only spaces between its cells: a name and its rates, or the words of a credit.
fn split_at_spaces(row: &mut Row) {
    let [cell] = &row.cells[..] else { return };
    let words: Vec<&str> = cell.split_whitespace().collect();
    let figures = words.iter().rev().take_while(|word| is_blank(word) || word.parse::<Price>().is_ok()).count();
    let name_end = match words[..] {
        [.., _, _, "A", _, _, "B", _] => 1,
        _ if (3..words.len()).contains(&figures) => words.len() - figures,
        _ => return,
    };
    let (name, rest) = words.split_at(name_end);
    row.cells = [name.join(" ")].into_iter().chain(rest.iter().map(|&word| word.to_owned())).collect();
}

/// `ENERG 1 A SET50 2 B 70` at the end of a row.
fn read_credit(row: &Row) -> Option<Result<Credit>> {
    let cells: Vec<&str> = row.filled().collect();
    let [.., first, first_contracts, "A", second, second_contracts, "B", credit] = cells[..] else { return None };
    // A spreadsheet may hold 70% as 0.7.
    let percent_sign = if credit.starts_with("0.") || credit.ends_with('%') { "" } else { "%" };
    let read = || {
        Ok(Credit {
            first: read_label(first, None)?.0,
            first_contracts: *first_contracts.parse::<Count>()?,
            second: read_label(second, None)?.0,
            second_contracts: *second_contracts.parse::<Count>()?,
            credit: *[credit, percent_sign].concat().parse::<Share>()?,
        })
    };
    Some(read())
}

/// `DELTA`, `U23X Z23X`, `10,000`.
fn read_size(row: &Row) -> Option<Result<SeriesSize>> {
    let [name, series, size] = row.filled().collect::<Vec<_>>()[..] else { return None };
    let series = Some(scope_of(series)).filter(Scope::names_its_series)?;
    let read = || Ok(SeriesSize { underlying: read_label(name, None)?.0, series, size: *size.parse::<Multiplier>()? });
    Some(read())
}

impl MarginRates {
    fn is_repeated_by(self, later: Self) -> bool {
        self == Self { spread: later.spread.or(self.spread), ..later }
    }
}

impl Draft {
    fn add_rates(&mut self, row: &Row, columns: &Columns) -> Result<()> {
        let (underlying, series) = match (columns.name(row), self.above.take()) {
            ("", Some(above)) if columns.is_spread_row(row) => above,
            (name, above) => read_label(name, above.as_ref().map(|(underlying, _)| underlying))?,
        };
        self.above = Some((underlying.clone(), series.clone()));
        let individual = columns.rates(row, Client::Individual)?;
        let institution = columns.rates(row, Client::Institution)?;
        let key = format!("{underlying} {series}");
        let earlier = self.row_of.find(&key).map(|at| &mut self.rows[at]);
        let new = SheetRow { underlying, series, individual: required(individual.or(institution), "IM")?, institution };
        match (earlier, columns.is_spread_row(row)) {
            (None, true) => return Err(Cause::Required.at("Outright")),
            (Some(earlier), true) => {
                earlier.individual.spread = Some(new.individual.outright);
                if let Some(rates) = &mut earlier.institution {
                    rates.spread = institution.map(|spread| spread.outright);
                }
            }
            (Some(earlier), false) if earlier.individual.is_repeated_by(new.individual) => {}
            (Some(_), false) => return Err(Cause::Duplicate.into()),
            (None, false) => {
                self.row_of.claim(key, self.rows.len());
                self.rows.push(new);
            }
        }
        Ok(())
    }

    fn add(&mut self, row: &Row, section: &Section, reading: &mut Reading) -> Result<()> {
        if row.is_summary() {
            return Err(Cause::NotData.into());
        } else if let Some(credit) = read_credit(row) {
            self.credits.push(credit?);
        } else if let Some(size) = read_size(row) {
            self.sizes.push(size?);
        } else if let Section::Rates(columns) = section {
            self.add_rates(row, columns)?;
        } else if let (Section::Unknown, Some(columns)) = (section, Columns::usual(row)) {
            self.add_rates(row, &columns)?;
            reading.notes.note_with(NoteCode::NoHeader, &"Underlying, IM, MM, FM, Spread IM, MM, FM");
        } else {
            return Err(Cause::NotData.into());
        }
        Ok(())
    }

    /// Series listed one by one at the same rates become one row, so that their months pair as spreads.
    fn finish(self) -> MarginSheet {
        let mut rows: Vec<SheetRow> = Vec::new();
        let mut row_of = Places::default();
        for row in self.rows {
            let Reach::Only(listed) = &row.series.0 else {
                rows.push(row);
                continue;
            };
            let key = format!("{} {} {}", row.underlying, row.individual.write(), row.institution.write());
            let at = row_of.claim(key, rows.len());
            match rows.get_mut(at) {
                Some(SheetRow { series: Scope(Reach::Only(earlier)), .. }) => earlier.extend(listed),
                _ => rows.push(row),
            }
        }
        MarginSheet {
            effective: self.effective.map(|date| date.to_string()),
            rows,
            credits: self.credits,
            sizes: self.sizes,
        }
    }
}

fn section_begun(header: &[Vec<Heading>]) -> Option<Section> {
    let last = header.last()?;
    let is_about = |names| column_named(last, names).is_some();
    let is_table = last.iter().filter(|heading| heading.words().next().is_some()).count() > 2;
    let other = || match (is_about(CREDIT), is_about(MULTIPLIER)) {
        (true, _) if is_table => Some(Section::Credits),
        (_, true) if is_table => Some(Section::Sizes),
        _ => None,
    };
    Columns::from_header(header).map(Section::Rates).or_else(other)
}

/// Starts a sheet for `date`, or goes back to the one that has it. Returns which is being filled.
fn draft_for(date: Date, drafts: &mut Vec<Draft>, current: usize) -> Result<usize> {
    if drafts[current].effective.is_none() {
        drafts[current].effective = Some(date);
    }
    if let Some(at) = drafts.iter().position(|draft| draft.effective == Some(date)) {
        return Ok(at);
    }
    drafts.push(Draft { effective: Some(date), ..Draft::default() });
    if drafts.len() > MOST_SHEETS { Err(Cause::TooMany.with(MOST_SHEETS).within("text")) } else { Ok(drafts.len() - 1) }
}

pub(super) fn read_sheets(text: &str) -> Result<SheetReading> {
    let (mut rows, mut reading) = read_table(text)?;
    if rows.len() > MOST_ROWS {
        return Err(Cause::TooMany.with(MOST_ROWS).within("text"));
    }
    rows.iter_mut().for_each(split_at_spaces);
    let (mut drafts, mut current) = (vec![Draft::default()], 0);
    let (mut section, mut header) = (Section::Unknown, Vec::new());
    // Rows of words wait here until it is known whether they are the top of a header.
    let mut waiting: Vec<&Row> = Vec::new();
    let skip_all = |waiting: &mut Vec<&Row>, reading: &mut Reading| {
        waiting.drain(..).for_each(|row| reading.skip(row, Cause::NotData.into()));
    };
    for row in &rows {
        let has_figures = row.filled().skip(1).any(|cell| cell.starts_with(|first: char| first.is_numeric()));
        if let Some(date) = effective_date(row) {
            current = draft_for(date, &mut drafts, current)?;
        } else if has_figures || row.has_number() {
            skip_all(&mut waiting, &mut reading);
            header.clear();
            if let Err(reason) = drafts[current].add(row, &section, &mut reading) {
                reading.skip(row, reason);
            }
        } else {
            header.push(row.headings());
            header.drain(..header.len().saturating_sub(HEADER_ROWS));
            let Some(begun) = section_begun(&header) else {
                waiting.push(row);
                continue;
            };
            if let Section::Rates(columns) = &begun {
                reading.use_columns(row, &columns.used());
            }
            waiting.retain(|above| above.filled().count() == 1);
            section = begun;
            header.clear();
        }
    }
    skip_all(&mut waiting, &mut reading);
    drafts.retain(|draft| !draft.rows.is_empty());
    if drafts.is_empty() {
        return Err(reading.failure());
    }
    let order = sorted_order(drafts.len(), &|a, b| drafts[b].effective.cmp(&drafts[a].effective));
    let sheets = order.iter().map(|&at| std::mem::take(&mut drafts[at]).finish()).collect();
    Ok(SheetReading { sheets, reading })
}

/// Reads a broker's margin sheet, and lists each row that it skipped.
///
/// Fails when the text is over 5 MB or 10,000 rows, or holds no row of rates.
pub fn read_margin_sheet(request: &TextRequest) -> Result<SheetReading> {
    read_sheets(&request.text)
}
