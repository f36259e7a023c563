//! Puts each error beside the field to blame.

use super::field_names::FieldNames;
use super::known_keys::COLUMNS;
use super::layout::Problem;
use super::spec::Control;
use super::typed::Form;
use crate::basics::{CalcError, Cause};
use crate::store::Inputs;
use crate::ui::i18n::phrases::cautions::UNKNOWN_SYMBOL;
use crate::ui::i18n::phrases::tables::{CHOOSE_COLUMNS, COLUMNS_MAY_BE_WRONG};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::{Action, Key, Offer};

impl Form<'_> {
    /// Of the fields so far.
    pub fn names(&self) -> FieldNames {
        FieldNames::new(&self.layout.fields, &self.derived)
    }

    fn blame(&mut self, error: &CalcError, wording: Option<Text>) -> Problem {
        let names = self.names();
        let message = wording.unwrap_or_else(|| names.message(error));
        let field = names.blamed(error.field());
        if let Some(index) = field {
            self.layout.fields[index]
                .error
                .get_or_insert(message.clone());
        }
        Problem { field, message }
    }

    /// Shows an error beside its field, and leaves the answer standing.
    pub fn mark(&mut self, error: &CalcError) {
        self.blame(error, None);
    }

    /// [`mark`](Self::mark), in the page's own words.
    pub fn mark_saying(&mut self, key: impl Into<Key>, message: impl ToText) {
        if let Some(field) = self.field(key) {
            field.error = Some(message.to_text());
        }
    }

    /// Shows an error beside its field, and in place of the answer.
    pub fn refuse(&mut self, error: &CalcError) {
        self.refuse_saying(error, None);
    }

    /// [`refuse`](Self::refuse), in any words of the page's own.
    pub fn refuse_saying(&mut self, error: &CalcError, wording: Option<Text>) {
        let problem = self.blame(error, wording);
        if error.cause() == Cause::NotOnSheet {
            let corrections = self.corrections(error.field());
            if !corrections.is_empty() {
                self.alert(text!(UNKNOWN_SYMBOL, error.detail()), corrections);
            }
        }
        if self
            .field_at(error.field())
            .is_some_and(|field| field.spec.control == Control::Table)
        {
            self.offer_columns(&COLUMNS);
        }
        if self
            .layout
            .problems
            .iter()
            .all(|earlier| earlier.field != problem.field)
        {
            self.layout.problems.push(problem);
        }
    }

    /// Leads to the selects under `key`, for a table that could not be read.
    pub fn offer_columns(&mut self, key: &Key) {
        let mut fields = self.layout.fields.iter();
        if let Some(first) = fields.find(|field| Inputs::is_under(&field.key, key.as_str())) {
            let choose = Offer::new(CHOOSE_COLUMNS, Action::Focus(first.path.clone()));
            self.alert(COLUMNS_MAY_BE_WRONG, vec![choose]);
        }
    }

    /// Holds back the answer until the field at `path`, which is not wrong, has been filled in.
    pub fn wait_for(&mut self, path: &str, message: impl ToText) {
        let field = self
            .layout
            .fields
            .iter()
            .position(|field| field.path == path);
        self.layout.problems.push(Problem {
            field,
            message: message.to_text(),
        });
    }

    /// The core reports only its first error. This lets every field show its own.
    pub(super) fn mark_misspellings(&mut self) {
        for index in 0..self.layout.fields.len() {
            let field = &self.layout.fields[index];
            match field.misspelling().map(|error| error.within(&field.key)) {
                Some(error) if field.is_aside => self.mark(&error),
                Some(error) => self.refuse(&error),
                None => {}
            }
        }
    }
}
