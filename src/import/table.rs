//! The one reader of pasted and opened tables. Each kind of table finds its own header among the rows.

mod decode;
mod price_list;
mod split;

pub use decode::decode_text;
pub use price_list::*;
use serde_json::{Map, Value};

use super::json::Read;
use super::text::plain;
use super::{CalcError, Cause, Note, NoteCode, Notes, Result, Within, apply};

pub(crate) const MAX_BYTES: usize = 5 * 1024 * 1024;
const MAX_ROWS: usize = 50_000;
const MAX_COLUMNS: usize = 1000;
const QUOTED_LETTERS: usize = 120;
/// Headings of prices that are not the present one.
pub(crate) const PAST_PRICE: &str = "PRIOR|PREV|PREVIOUS|OPEN|HIGH|LOW|ก่อน|เปิด|สูง|ต่ำ";
const SUMMARY: &str = "TOTAL|SUM|AVERAGE|MEAN|รวม|เฉลี่ย";

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES { Err(Cause::FileTooLarge.into()) } else { Ok(()) }
}

/// A table as text, its cells separated by tabs, commas or semicolons.
#[apply(request!)]
pub struct TextRequest {
    pub text: String,
}

/// A row that was not used.
#[apply(output!)]
pub struct SkippedRow {
    /// Counted from 1.
    pub line: usize,
    pub text: String,
    pub reason: CalcError,
}

/// How a table was understood.
#[apply(output!)]
pub struct Reading {
    /// The header cells of the columns that were used.
    pub columns: Vec<String>,
    pub skipped: Vec<SkippedRow>,
    pub notes: Vec<Note>,
}

impl Reading {
    pub(crate) fn skip(&mut self, row: &Row, reason: CalcError) {
        let text = row.text().chars().take(QUOTED_LETTERS).collect();
        self.skipped.push(SkippedRow { line: row.line, text, reason });
    }

    pub(crate) fn use_columns(&mut self, header: &Row, columns: &[Option<usize>]) {
        let used = (0..header.cells.len()).filter(|&column| columns.contains(&Some(column)));
        self.columns = used.map(|column| header.cell(column).to_owned()).collect();
    }

    /// Why nothing was read: what was wrong with the first row that looked like data.
    pub(crate) fn failure(&self) -> CalcError {
        let is_telling = |reason: &&CalcError| !matches!(reason.cause(), Cause::NotData | Cause::UnknownName);
        let telling = self.skipped.iter().map(|row| &row.reason).find(is_telling);
        telling.map_or(Cause::NothingRead.into(), CalcError::clone).moved_to("text")
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Row {
    pub(crate) line: usize,
    pub(crate) cells: Vec<String>,
}

/// A header cell in capitals, with one space round each word, so that whole words can be looked for.
pub(crate) struct Heading(String);

impl Heading {
    pub(crate) fn of(cell: &str) -> Self {
        let mut spaced = String::from(" ");
        let is_in_word = |letter: char| letter.is_ascii_alphanumeric() || ('ก'..='๛').contains(&letter);
        for word in plain(cell).split(|letter| !is_in_word(letter)) {
            if !word.is_empty() {
                spaced.extend([word, " "]);
            }
        }
        Self(spaced)
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        self.0.split_ascii_whitespace()
    }

    /// Whether it holds one of `names`, which are separated by `|`. Thai has no spaces, so it matches anywhere.
    pub(crate) fn has(&self, names: &str) -> bool {
        let is_whole_word =
            |at: usize, name: &str| self.0[..at].ends_with(' ') && self.0[at + name.len()..].starts_with(' ');
        names
            .split('|')
            .any(|name| self.0.match_indices(name).any(|(at, _)| !name.is_ascii() || is_whole_word(at, name)))
    }
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub(crate) fn text(&self) -> String {
        self.filled().collect::<Vec<_>>().join(" ")
    }

    /// Splits a row typed with spaces between its values, if its first word `starts_data`.
    pub(crate) fn split_lone_cell(&mut self, starts_data: &dyn Fn(&str) -> bool) {
        let [cell] = &self.cells[..] else { return };
        let is_one_value = || super::number::read_typed(cell).is_ok();
        if cell.split_once(' ').is_some_and(|(first, _)| starts_data(first.trim_end_matches(','))) && !is_one_value() {
            self.cells = cell.split_whitespace().map(|word| word.trim_end_matches(',').to_owned()).collect();
        }
    }

    /// A spreadsheet's sum or average looks like one more row of data.
    pub(crate) fn is_summary(&self) -> bool {
        self.filled().next().is_some_and(|first| Heading::of(first).has(SUMMARY))
    }

    pub(crate) fn has_number(&self) -> bool {
        self.filled().any(|cell| super::number::read_typed(cell).is_ok())
    }

    /// The cells as headings. A row with a number in it is no header, and gives none.
    pub(crate) fn headings(&self) -> Vec<Heading> {
        if self.has_number() { Vec::new() } else { self.cells.iter().map(|cell| Heading::of(cell)).collect() }
    }

    /// The value in a column. A missing column, an empty cell and a dash all give `None`.
    pub(crate) fn value<T: Read>(&self, column: Option<usize>, name: &str) -> Result<Option<T>> {
        let cell = self.cell(column.unwrap_or(usize::MAX));
        if is_blank(cell) { Ok(None) } else { T::read(&cell.into()).map(Some).within(name) }
    }

    /// An unquoted `1,250` in a table of commas pushes the later cells along, so such a row cannot be trusted.
    pub(crate) fn check_width(&self, width: usize) -> Result<()> {
        let overflows = self.cells.iter().skip(width).any(|cell| super::number::read_typed(cell).is_ok());
        if overflows { Err(Cause::AmbiguousNumber.into()) } else { Ok(()) }
    }
}

pub(crate) fn is_blank(cell: &str) -> bool {
    cell.len() < 8 && matches!(plain(cell).as_str(), "" | "-" | "--" | "N/A" | "#N/A" | "NA" | "NULL" | "NAN")
}

/// The first column whose heading holds one of `names`.
pub(crate) fn column_named(headings: &[Heading], names: &str) -> Option<usize> {
    headings.iter().position(|heading| heading.has(names))
}

/// The rows of a user's table, and a reading to which its reader adds what it skips.
pub(crate) fn read_table(text: &str) -> Result<(Vec<Row>, Reading)> {
    check_size(text.len()).within("text")?;
    let text = text.trim_start_matches('\u{FEFF}');
    let separator = split::separator_of(text);
    let mut rows = split::rows_of(text, separator).within("text")?;
    let mut notes = Vec::new();
    notes.note_if(split::convert_decimal_commas(&mut rows, separator).within("text")?, NoteCode::DecimalCommas);
    Ok((rows, Reading { columns: Vec::new(), skipped: Vec::new(), notes }))
}

/// The rows of a shipped CSV file, as objects keyed by its header. Lines that start with `#` are comments.
fn shipped_objects(csv: &str) -> Vec<Value> {
    let rows = split::rows_of(csv, Some(',')).unwrap_or_default();
    let mut rows = rows.into_iter().filter(|row| !row.cell(0).starts_with('#'));
    let header = rows.next().map(|row| row.cells).unwrap_or_default();
    let object = |row: Row| {
        let mut object = Map::new();
        for (key, cell) in header.iter().zip(row.cells) {
            object.insert(key.clone(), cell.into());
        }
        Value::Object(object)
    };
    rows.map(object).collect()
}

/// Reads a data file that is compiled in. The tests read every such file, so a mistake in one fails them.
pub(crate) fn shipped<T: Read>(csv: &str) -> Vec<T> {
    let mut records = Vec::new();
    for object in &shipped_objects(csv) {
        records.push(T::read(object).unwrap_or_else(|error| panic!("shipped data: {error} in {object}")));
    }
    records
}
