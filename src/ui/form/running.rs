//! Runs the core on a page's fields, and puts each error beside the field to blame.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_aux::serde_introspection::serde_introspect;
use serde_json::Value;

use super::field::Field;
use super::key::Key;
use super::layout::{Layout, Outcome, Problem};
use super::page::Page;
use crate::basics::{CalcError, Cause, Result};
use crate::store::Inputs;
use crate::ui::i18n::phrases::cautions::UNKNOWN_SYMBOL;
use crate::ui::i18n::{Text, ToText, error_text, text};
use crate::wire::calculations::Calculation;
use crate::wire::{from_value, to_value};

impl Page<'_> {
    /// The form serves several calculations, and each takes the fields that it knows.
    fn request_of(&self, names: &[&str]) -> Value {
        let fields = self.request.as_object().into_iter().flatten();
        let taken = fields.filter(|(key, value)| names.contains(&key.as_str()) && !value.is_null());
        Value::Object(
            taken
                .map(|(key, value)| (key.clone(), value.clone()))
                .collect(),
        )
    }

    #[cfg(test)]
    fn left_out_of(&self, names: &[&str]) -> Vec<String> {
        let of_fields = self
            .layout
            .fields
            .iter()
            .filter_map(|field| field.key.split(['.', '[']).next());
        let of_request = self
            .request
            .as_object()
            .into_iter()
            .flatten()
            .map(|(key, _)| key.as_str());
        of_fields
            .chain(of_request)
            .filter(|key| !names.contains(key))
            .map(str::to_owned)
            .collect()
    }

    /// Runs a calculation that only shapes the form.
    pub fn consult<R: DeserializeOwned, T>(&self, calculation: &Calculation<R, T>) -> Result<T> {
        (calculation.run)(&from_value(&self.request_of(serde_introspect::<R>()))?)
    }

    /// [`consult`](Self::consult), with some fields of the request replaced.
    pub fn consult_with<R: DeserializeOwned, T>(
        &self,
        calculation: &Calculation<R, T>,
        changes: &Value,
    ) -> Result<(R, T)> {
        let mut json = self.request_of(serde_introspect::<R>());
        for (key, value) in changes.as_object().into_iter().flatten() {
            json[key] = value.clone();
        }
        let request = from_value(&json)?;
        (calculation.run)(&request).map(|result| (request, result))
    }

    /// Whether a slow calculation should be left until the typing pauses, when the page is described again.
    pub fn waits_for_pause(&mut self) -> bool {
        self.layout.is_waiting = self.env.is_typing;
        self.layout.is_waiting
    }

    /// Runs a calculation whose failure the calculator deals with itself. Returns the request and its result.
    pub fn attempt<R: DeserializeOwned, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
    ) -> Result<(R, T)> {
        let names = serde_introspect::<R>();
        let json = self.request_of(names);
        let request = from_value(&json)?;
        let result = (calculation.run)(&request)?;
        if self.env.reports_results {
            let outcome = Outcome {
                function: calculation.name,
                request: json,
                result: to_value(&result),
                #[cfg(test)]
                left_out: self.left_out_of(names),
            };
            self.layout.outcomes.push(outcome);
        }
        Ok((request, result))
    }

    /// Runs a calculation that the answer depends on.
    pub fn run<R: DeserializeOwned, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
    ) -> Option<(R, T)> {
        self.attempt(calculation)
            .inspect_err(|error| self.refuse(error))
            .ok()
    }

    /// The field that takes the errors of `key`: itself, its source, or the first inside it.
    fn blamed(&self, key: &str) -> Option<usize> {
        let source = self
            .derived
            .iter()
            .find(|(derived, _)| Inputs::is_under(key, derived.as_str()));
        let key = source.map_or(key, |(_, source)| source.as_str());
        let fields = &self.layout.fields;
        let is_related =
            |field: &Field| Inputs::is_under(key, &field.key) || Inputs::is_under(&field.key, key);
        fields
            .iter()
            .position(|field| field.key == key)
            .or_else(|| fields.iter().position(is_related))
    }

    fn message(&self, error: &CalcError) -> Text {
        match self
            .blamed(error.detail())
            .filter(|_| error.cause() == Cause::Conflict)
        {
            Some(rival) => error_text(error, self.layout.fields[rival].full_label()),
            None => error.to_text(),
        }
    }

    /// An error's message after the name of its field.
    pub fn explain(&self, error: &CalcError) -> Text {
        match self.blamed(error.field()) {
            Some(index) => text!(
                "{0} – {1}",
                self.layout.fields[index].full_label(),
                self.message(error)
            ),
            None => self.message(error),
        }
    }

    /// Shows an error beside its field, and leaves the answer standing.
    pub fn mark(&mut self, error: &CalcError) {
        let message = self.message(error);
        if let Some(index) = self.blamed(error.field()) {
            self.layout.fields[index].error.get_or_insert(message);
        }
    }

    /// Says beside a field that its value is odd, though possible.
    pub fn note_saying(&mut self, key: impl Into<Key>, message: impl ToText) {
        if let Some(field) = self.field(key) {
            field.notes.push(message.to_text());
        }
    }

    /// [`mark`](Self::mark), in the page's own words.
    pub fn mark_saying(&mut self, key: impl Into<Key>, message: impl ToText) {
        if let Some(field) = self.field(key) {
            field.error = Some(message.to_text());
        }
    }

    /// Shows an error beside its field, and in place of the answer.
    pub fn refuse(&mut self, error: &CalcError) {
        self.refuse_saying(error, self.message(error));
    }

    /// [`refuse`](Self::refuse), in the page's own words.
    pub fn refuse_saying(&mut self, error: &CalcError, message: Text) {
        let field = self.blamed(error.field());
        if let Some(index) = field {
            self.layout.fields[index]
                .error
                .get_or_insert(message.clone());
        }
        if error.cause() == Cause::NotOnSheet {
            let corrections = self.corrections(error.field());
            if !corrections.is_empty() {
                self.warn_with(text!(UNKNOWN_SYMBOL, error.detail()), corrections);
            }
        }
        if !self
            .layout
            .problems
            .iter()
            .any(|problem| problem.field == field)
        {
            self.layout.problems.push(Problem { field, message });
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

    pub fn finish(mut self) -> Layout {
        self.warn_of_another_day();
        self.warn_of_other_sheets();
        let misspelt =
            |field: &Field| Some((field.misspelling()?.within(&field.key), field.is_aside));
        let errors: Vec<_> = self.layout.fields.iter().filter_map(misspelt).collect();
        for (error, is_aside) in &errors {
            if *is_aside {
                self.mark(error)
            } else {
                self.refuse(error)
            }
        }
        if !self.layout.problems.is_empty() {
            self.layout.outcomes.clear();
        }
        self.layout
    }
}
