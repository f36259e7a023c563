//! Text as rows of cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::row::Row;
use crate::basics::number::{is_in_thousands, read_typed};
use crate::basics::text::is_digits;
use crate::basics::{Cause, Date, Result};

const MAX_ROWS: usize = 50_000;
pub(super) const MAX_COLUMNS: usize = 1000;
/// With the empty ones between.
pub(super) const MOST_CELLS: usize = 5_000_000;
/// The lines that the separator is judged by.
const SAMPLE_LINES: usize = 200;

/// Whether the commas of `line` belong to a date, or to numbers with spaces between them: `1,001.5, 1,002.5`.
fn has_commas_in_values(line: &str) -> bool {
    let words = line
        .split_whitespace()
        .map(|word| word.trim_end_matches(','));
    let mut grouped = words.filter(|word| word.contains(',')).peekable();
    (grouped.peek().is_some() && grouped.all(|word| read_typed(word).is_ok()))
        || line.parse::<Date>().is_ok()
}

/// Whether `separator` stands between cells of `line`, and not inside quotes or values.
fn separates(separator: char, line: &str) -> bool {
    line.split('"')
        .step_by(2)
        .any(|unquoted| unquoted.contains(separator))
        && (separator != ',' || !has_commas_in_values(line))
}

/// The separator, and the text without the `sep=;` by which a file can name it for Excel. Its line end stays.
pub(super) fn separator_of(text: &str) -> (Option<char>, &str) {
    let named = text
        .strip_prefix("sep=")
        .and_then(|rest| rest.split_at_checked(1));
    match named.filter(|(_, rest)| rest.starts_with(['\r', '\n'])) {
        Some((mark, rest)) => (mark.chars().next(), rest),
        None => (guess_separator(text), text),
    }
}

/// Commas also stand in numbers and prose, so any other mark wins unless it is rare beside them.
fn guess_separator(text: &str) -> Option<char> {
    let lines = || {
        text.split(['\n', '\r'])
            .filter(|line| !line.is_empty())
            .take(SAMPLE_LINES)
    };
    let lines_with = |mark: char| lines().filter(|line| separates(mark, line)).count();
    let commas = lines_with(',');
    // Of equals, the last is taken.
    let (rarer_mark, count) = ['|', ';', '\t']
        .map(|mark| (mark, lines_with(mark)))
        .into_iter()
        .max_by_key(|(_, count)| *count)?;
    let commas_in_values = || lines().filter(|line| has_commas_in_values(line)).count();
    if count > 0 && count * 2 >= commas {
        Some(rarer_mark)
    } else {
        // One column of 1,001.25 is still one under "SET50, daily", but is two under "Day,Price".
        let has_header = || lines().any(|line| separates(',', line) && !line.contains(", "));
        (has_header() || commas > commas_in_values()).then_some(',')
    }
}

/// `="980"` and `'980` are how a file tells a spreadsheet to leave a cell alone.
fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix("=\"")
        .or_else(|| cell.strip_prefix('\''))
        .unwrap_or(cell)
        .trim_matches('"')
}

/// Rows that come from something other than lines of text, within the same limits.
#[derive(Default)]
pub(super) struct Rows {
    rows: Vec<Row>,
    cells: usize,
}

impl Rows {
    pub(super) fn push(&mut self, cells: Vec<String>) -> Result<()> {
        self.cells += cells.len();
        let row = Row::new(self.rows.len() + 1, cells);
        let limits = [
            (row.width, MAX_COLUMNS),
            (self.cells, MOST_CELLS),
            (self.rows.len(), MAX_ROWS),
        ];
        if let Some((_, most)) = limits.into_iter().find(|(count, most)| count > most) {
            return Err(Cause::TooMany.with(most));
        }
        self.rows
            .extend(Some(row).filter(|row| !row.cells.is_empty()));
        Ok(())
    }

    pub(super) fn finish(self) -> Vec<Row> {
        self.rows
    }
}

/// The rows that are not empty.
pub(super) fn rows_of(text: &str, separator: Option<char>) -> Result<Vec<Row>> {
    let mut reader = ReaderBuilder::new()
        .delimiter(separator.map_or(b'\t', |mark| mark as u8))
        .build();
    let mut input = text.as_bytes();
    let mut buffer = vec![0; text.len() + 1];
    let mut filled = 0;
    let mut rows = Vec::new();
    let mut cells = Vec::new();
    let mut line = 1;
    let line_end = if text.contains('\n') { b'\n' } else { b'\r' };
    loop {
        let (result, read, written) = reader.read_field(input, &mut buffer[filled..]);
        let (consumed, rest) = input.split_at(read);
        line += consumed.iter().filter(|&&byte| byte == line_end).count();
        (input, filled) = (rest, filled + written);
        let record_end = match result {
            ReadFieldResult::Field { record_end } => record_end,
            ReadFieldResult::InputEmpty => continue,
            ReadFieldResult::OutputFull | ReadFieldResult::End => return Ok(rows),
        };
        let cell = String::from_utf8_lossy(&buffer[..std::mem::take(&mut filled)]);
        // A quote that is never closed would take all the later rows into one cell.
        if read == 0 && cell.trim().contains(char::from(line_end)) && !text.ends_with('"') {
            return Err(
                Cause::UnclosedQuote.with(line - cell.matches(char::from(line_end)).count())
            );
        }
        if cells.len() < MAX_COLUMNS {
            cells.push(unquoted(&cell).to_owned());
        } else if !cell.trim().is_empty() {
            return Err(Cause::TooMany.with(MAX_COLUMNS));
        }
        if record_end {
            let row = Row::new(
                line - usize::from(consumed.last() == Some(&line_end)),
                std::mem::take(&mut cells),
            );
            if !row.cells.is_empty() {
                rows.push(row);
            }
            if rows.len() > MAX_ROWS {
                return Err(Cause::TooMany.with(MAX_ROWS));
            }
        }
    }
}

/// Whether `cell` is a number with `decimal` before its decimals and any `thousands` between its thousands.
fn is_written_with(cell: &str, decimal: char, thousands: char) -> bool {
    let unsigned = cell
        .trim_start_matches(['-', '+', '−'])
        .trim_end_matches('%');
    let has_exponent = |(_, exponent): &(&str, &str)| exponent.parse::<i8>().is_ok();
    let unsigned = unsigned
        .split_once(['e', 'E'])
        .filter(has_exponent)
        .map_or(unsigned, |(mantissa, _)| mantissa);
    let (whole, decimals) = unsigned.split_once(decimal).unwrap_or((unsigned, "0"));
    let is_grouped = [thousands, ' ', '\u{A0}', '\u{202F}']
        .iter()
        .any(|&mark| is_in_thousands(whole, mark));
    is_digits(decimals) && (is_digits(whole) || is_grouped)
}

/// Rewrites a table of decimal commas with points, if some cell proves that style and none contradicts it.
///
/// Semicolons come from spreadsheets that use decimal commas, so there `2.100` needs proof of one style or the other.
pub(super) fn convert_decimal_commas(rows: &mut [Row], separator: Option<char>) -> Result<bool> {
    let styles = |cell: &String| {
        (
            is_written_with(cell, ',', '.'),
            is_written_with(cell, '.', ','),
        )
    };
    let cells = || {
        rows.iter()
            .flat_map(|row| &row.cells)
            .filter(|cell| cell.contains([',', '.']))
    };
    let has_commas = cells().any(|cell| styles(cell) == (true, false));
    let has_points = cells().any(|cell| styles(cell) == (false, true));
    let could_be_thousands = |cell: &String| cell.contains('.') && styles(cell) == (true, true);
    if separator == Some(';') && !has_commas && !has_points && cells().any(could_be_thousands) {
        return Err(Cause::AmbiguousNumber.into());
    }
    let converts = has_commas && !has_points;
    if converts {
        for cell in rows
            .iter_mut()
            .flat_map(|row| &mut row.cells)
            .filter(|cell| styles(cell).0)
        {
            *cell = cell.replace('.', "").replace(',', ".");
        }
    }
    Ok(converts)
}
