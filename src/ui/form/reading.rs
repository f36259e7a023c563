//! Shows how a pasted table was understood.

use std::rc::Rc;

use super::column_names::column_name;
use super::typed::Form;
use crate::basics::CalcError;
use crate::import::Reading;
use crate::ui::i18n::phrases::shell::{COLUMNS_USED, LINE, REASON, ROW_TEXT, SKIPPED_ROWS};
use crate::ui::i18n::phrases::tables::{MORE_ROWS_SKIPPED, ROW_SKIPPED};
use crate::ui::i18n::{Text, ToText, text, texts};
use crate::ui::report::{Block, Key, Table, Tone};

const FIRST_ROWS_SHOWN: usize = 3;
const SKIPPED_ROWS_SAID: usize = 3;
const LONGEST_ROW_SAID: usize = 48;

pub fn why_skipped(reason: &CalcError) -> Text {
    if reason.field().is_empty() {
        reason.to_text()
    } else {
        text!("{0}: {1}", column_name(reason.field()), reason)
    }
}

impl Form<'_> {
    /// Shows under a pasted table what its first rows were read as.
    pub fn first_rows(&mut self, key: impl Into<Key>, rows: impl Iterator<Item = Text>) {
        if let Some(field) = self.field(key) {
            field.first_rows = rows.take(FIRST_ROWS_SHOWN).collect();
        }
    }

    /// Shows how a pasted table was understood: `read` is what was taken from it, and the rest was skipped.
    pub fn reading(
        &mut self,
        key: impl Into<Key>,
        reading: &Reading,
        summary: Text,
        read: Vec<Table>,
    ) {
        let columns =
            (!reading.columns.is_empty()).then(|| text!(COLUMNS_USED, reading.columns.join(", ")));
        let lost: Vec<_> = reading.skipped.iter().filter(|row| row.is_lost()).collect();
        if let Some(field) = self.field(key) {
            field.hint = Some(Text::join([summary].into_iter().chain(columns), " "));
        }
        self.notes(&reading.notes);
        for row in lost.iter().take(SKIPPED_ROWS_SAID) {
            let start: String = row.text.chars().take(LONGEST_ROW_SAID).collect();
            self.alert(
                text!(ROW_SKIPPED, row.line, start, why_skipped(&row.reason)),
                Vec::new(),
            );
        }
        if lost.len() > SKIPPED_ROWS_SAID {
            self.alert(
                text!(MORE_ROWS_SKIPPED, lost.len() - SKIPPED_ROWS_SAID),
                Vec::new(),
            );
        }
        let mut skipped = Table::new(
            text!(SKIPPED_ROWS, reading.skipped.len()),
            &[LINE, ROW_TEXT, REASON],
        );
        skipped.is_folded = lost.is_empty();
        for row in &reading.skipped {
            let tone = if row.is_lost() {
                Tone::Loss
            } else {
                Tone::Muted
            };
            skipped
                .row(texts![row.line, row.text])
                .cell(why_skipped(&row.reason), tone);
        }
        let tables = read
            .into_iter()
            .chain([skipped])
            .filter(|table| !table.rows.is_empty());
        self.layout
            .readings
            .extend(tables.map(|table| Block::Table(Rc::new(table))));
    }
}
