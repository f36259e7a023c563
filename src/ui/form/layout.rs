//! What one run of a calculator leaves for the components to draw.

use serde_json::Value;

use super::field::Field;
use super::spec::ListSpec;
use crate::store::Inputs;
use crate::ui::i18n::{Phrase, Text};
use crate::ui::report::{Block, Caution, Inset, Key, Report};

/// A row of a list, as indexes of its fields.
#[derive(Clone, PartialEq)]
pub struct Row {
    pub name: Text,
    pub fields: Vec<usize>,
    /// Those that are folded away.
    pub more: Vec<usize>,
}

#[derive(Clone, PartialEq)]
pub enum Part {
    Field(usize),
    Inset(Inset),
    List {
        spec: ListSpec,
        path: String,
        rows: Vec<Row>,
    },
}

#[derive(Clone, PartialEq)]
pub struct Section {
    pub title: Phrase,
    pub is_folded: bool,
    pub parts: Vec<Part>,
}

/// Something that stands in the way of an answer.
#[derive(Clone, PartialEq)]
pub struct Problem {
    /// The index of the field to blame.
    pub field: Option<usize>,
    pub message: Text,
}

/// A calculation that succeeded, for the `tfex-result` event.
#[derive(Clone, PartialEq)]
pub struct Outcome {
    pub function: &'static str,
    pub request: Value,
    pub result: Value,
    /// What the form had that this function does not take.
    #[cfg(test)]
    pub left_out: Vec<String>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Layout {
    pub fields: Vec<Field>,
    pub sections: Vec<Section>,
    pub report: Report,
    pub cautions: Vec<Caution>,
    /// What only qualifies the answer.
    pub remarks: Vec<Text>,
    /// What was read from pasted text. It stays on show when there is no answer, since it may be why.
    pub readings: Vec<Block>,
    pub problems: Vec<Problem>,
    pub outcomes: Vec<Outcome>,
    /// Whether the answer is put off until the typing pauses.
    pub is_waiting: bool,
    /// Whether the answer rests on the reader's own margin sheet, which a link must then carry.
    pub uses_own_sheet: bool,
    /// Paths that follow the reader's own defaults, each with the inputs that a link carries in its place.
    pub pins: Vec<(String, Inputs)>,
    /// Paths under which a link carries only the fields on show. The others belong to a choice that was not made.
    pub alternatives: Vec<String>,
    /// Paths of inputs that only help to fill in others, and so are in no link.
    pub unlinked: Vec<String>,
}

impl Layout {
    /// Keeps the earlier answer's parts in place, so that the page stands still until the next one is ready.
    pub fn hold_place_of(&mut self, earlier: &Self) {
        self.report = Report {
            headlines: std::mem::take(&mut self.report.headlines),
            ..earlier.report.clone()
        };
        self.cautions.clone_from(&earlier.cautions);
        self.remarks.clone_from(&earlier.remarks);
        self.readings.clone_from(&earlier.readings);
    }

    /// The field whose input is kept at `path`.
    pub fn field(&self, path: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.path == path)
    }

    pub fn fields_named(&self, keys: &[Key]) -> Vec<Field> {
        let named = |key: &Key| self.fields.iter().find(|field| field.key == key.as_str());
        keys.iter().filter_map(named).cloned().collect()
    }

    pub fn fields_at(&self, indexes: &[usize]) -> Vec<Field> {
        indexes
            .iter()
            .map(|&index| self.fields[index].clone())
            .collect()
    }
}
