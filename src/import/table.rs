//! A user's text as rows, and the record of how they were understood.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::columns::Columns;
use super::row::Row;
use super::{html, json, split};
use crate::basics::{
    AnsweredQuestion, Answers, CalcError, Cause, ColumnRole, ColumnRoles, Note, NoteCode, Notes,
    Result, Within, with_code,
};

pub(crate) const MAX_BYTES: usize = 5 * 1024 * 1024;
const QUOTED_LETTERS: usize = 120;

pub(super) fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        Err(Cause::FileTooLarge.into())
    } else {
        Ok(())
    }
}

/// A table as text: cells separated by tabs, commas or semicolons, or JSON, or HTML.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[builder(on(String, into))]
#[non_exhaustive]
pub struct TextRequest {
    /// The table, as pasted or decoded from a file.
    pub text: String,
    /// What each column holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
    /// The answers to the questions that reading a list of positions has raised.
    #[serde(default)]
    #[builder(default)]
    pub answers: Answers,
}

/// Why a column of a list was not used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum UnusedReason {
    /// Its heading names something that a trade does not need, such as an account or a remark.
    NotNeeded,
    /// Its heading is not known, and its cells could be no side, status, quantity, price or charge.
    Unknown,
    /// Another column says the same.
    Repeats,
    /// It is a rate, and not a charge.
    Rate,
    /// It is the sum of charges that are counted.
    Total,
    /// It is a part of a total that is counted.
    InTotal,
    /// The request's answers or columns leave it out.
    Answered,
}

with_code!(UnusedReason::InTotal, "in-total");

/// A column that was not used.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct UnusedColumn {
    /// Its heading, or `#3` for the third column when it has none.
    pub column: String,
    /// Why it was not used.
    pub reason: UnusedReason,
}

/// A row that was not used.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SkippedRow {
    /// Counted from 1.
    pub line: usize,
    /// The row as it was read.
    pub text: String,
    /// Why it was not used.
    pub reason: CalcError,
}

impl SkippedRow {
    /// Whether the answer may have needed it, unlike a title or an order that matched nothing.
    pub(crate) fn is_lost(&self) -> bool {
        !matches!(
            self.reason.cause(),
            Cause::NotData | Cause::NoQuote | Cause::NotMatched | Cause::ListedElsewhere
        )
    }
}

/// How a table was understood.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reading {
    /// The header cells of the columns that were used.
    pub columns: Vec<String>,
    /// What each column was taken to hold. A request's `columns` can correct it.
    pub roles: Vec<ColumnRole>,
    /// Of a list of trades or positions: the columns that hold anything and were not used.
    #[serde(default)]
    pub unused_columns: Vec<UnusedColumn>,
    /// Of such a list: the questions that the request's answers settled.
    #[serde(default)]
    pub answered: Vec<AnsweredQuestion>,
    /// The rows that were not used.
    pub skipped: Vec<SkippedRow>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl Reading {
    pub(super) fn skip(&mut self, row: &Row, reason: CalcError) {
        let text = row.text().chars().take(QUOTED_LETTERS).collect();
        self.skipped.push(SkippedRow {
            line: row.line,
            text,
            reason,
        });
    }

    pub(super) fn use_columns(&mut self, columns: &Columns, header: Option<&Row>) {
        self.roles = columns.roles();
        if let Some(header) = header {
            let used = header
                .cells
                .iter()
                .zip(&self.roles)
                .filter(|(_, role)| **role != ColumnRole::Unused);
            self.columns = used.map(|(cell, _)| cell.clone()).collect();
        }
    }

    /// Why nothing was read: what was wrong with the first row that looked like data.
    pub(super) fn failure(&self) -> CalcError {
        let is_telling = |reason: &&CalcError| {
            !matches!(
                reason.cause(),
                Cause::NotData | Cause::UnknownName | Cause::ListedElsewhere
            )
        };
        let telling = self.skipped.iter().map(|row| &row.reason).find(is_telling);
        telling
            .map_or(Cause::NothingRead.into(), CalcError::clone)
            .moved_to("text")
    }
}

#[derive(Clone)]
pub(crate) struct Table {
    pub(super) rows: Vec<Row>,
    /// A reader adds to it, and it outlasts a reader that fails.
    pub(super) reading: Reading,
}

impl Table {
    pub(crate) fn read(text: &str) -> Result<Self> {
        check_size(text.len()).within("text")?;
        let text = text.trim_start_matches('\u{FEFF}');
        let (separator, lines) = split::separator_of(text);
        let (rows, separator) = match text {
            _ if json::looks_like_json(text) => (json::rows_of(text), None),
            _ if html::looks_like_html(text) => (html::rows_of(text), None),
            _ => (split::rows_of(lines, separator), separator),
        };
        let mut rows = rows.within("text")?;
        let mut reading = Reading::default();
        reading.notes.note_if(
            split::convert_decimal_commas(&mut rows, separator).within("text")?,
            NoteCode::DecimalCommas,
        );
        Ok(Self { rows, reading })
    }

    /// The columns that a request names, if it names any.
    pub(super) fn given_columns(
        &mut self,
        roles: &[ColumnRole],
        takes: &[ColumnRole],
    ) -> Result<Option<Columns>> {
        if roles.is_empty() {
            return Ok(None);
        }
        let mut widths: Vec<usize> = self
            .rows
            .iter()
            .filter(|row| row.has_number())
            .map(|row| row.width)
            .collect();
        widths.sort_unstable();
        let usual_width = widths
            .get(widths.len().saturating_sub(1) / 2)
            .copied()
            .unwrap_or_default();
        let columns = Columns::given(roles, takes, usual_width)?;
        self.reading.use_columns(&columns, None);
        Ok(Some(columns))
    }
}
