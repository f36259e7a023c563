//! Which field is to blame for an error, and how to name it.

use super::column_names::table_error;
use super::field::Field;
use crate::basics::{CalcError, Cause};
use crate::store::Inputs;
use crate::ui::i18n::{Text, error_text, text};
use crate::ui::report::Key;

#[derive(PartialEq)]
pub struct FieldName {
    key: String,
    pub path: String,
    pub label: Text,
    full_label: Text,
}

/// In the order of the form's fields.
#[derive(PartialEq)]
pub struct FieldNames {
    fields: Vec<FieldName>,
    derived: Vec<(Key, Key)>,
}

impl FieldNames {
    pub(super) fn new(fields: &[Field], derived: &[(Key, Key)]) -> Self {
        let name = |field: &Field| FieldName {
            key: field.key.clone(),
            path: field.path.clone(),
            label: field.label.clone(),
            full_label: field.full_label(),
        };
        Self {
            fields: fields.iter().map(name).collect(),
            derived: derived.to_vec(),
        }
    }

    /// The very field that an error names.
    pub fn named_by(&self, error: &CalcError) -> Option<&FieldName> {
        self.fields.iter().find(|field| field.key == error.field())
    }

    /// The index of the field that takes the errors of `key`: itself, its source, or the first inside it.
    pub(super) fn blamed(&self, key: &str) -> Option<usize> {
        let source = self
            .derived
            .iter()
            .find(|(derived, _)| Inputs::is_under(key, derived.as_str()));
        let key = source.map_or(key, |(_, source)| source.as_str());
        let is_related = |field: &FieldName| {
            Inputs::is_under(key, &field.key) || Inputs::is_under(&field.key, key)
        };
        let own = self.fields.iter().position(|field| field.key == key);
        own.or_else(|| self.fields.iter().position(is_related))
    }

    /// An error's message, which names another field or a column as the reader knows it.
    pub(super) fn message(&self, error: &CalcError) -> Text {
        let rival = self
            .blamed(error.detail())
            .filter(|_| error.cause() == Cause::Conflict);
        match rival {
            Some(rival) => error_text(error, self.fields[rival].full_label.clone()),
            None => table_error(error),
        }
    }

    /// An error's message after the name of its field.
    pub fn explain(&self, error: &CalcError) -> Text {
        match self.blamed(error.field()) {
            Some(index) => text!(
                "{0} – {1}",
                self.fields[index].full_label,
                self.message(error)
            ),
            None => self.message(error),
        }
    }
}
