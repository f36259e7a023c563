//! One run of a calculator: the fields that it shows, the request that they make, and what came of it.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_aux::serde_introspection::serde_introspect;
use serde_json::{Map, Value};

use super::{Block, Caution, Control, Field, ListSpec, Report, Spec};
use crate::basics::text::item_path;
use crate::basics::*;
use crate::store::{Inputs, get_at, set_at};
use crate::ui::session::{Env, is_shared};
use crate::ui::text::words::cautions::UNKNOWN_SYMBOL;
use crate::ui::text::{Say, Text, Word, typed_date};
use crate::wire::calculations::Calculation;
use crate::wire::{from_value, to_value};

/// A row of a list, as indexes of its fields.
pub(in crate::ui) struct Row {
    pub(super) name: Text,
    pub(super) fields: Vec<usize>,
    pub(super) more: Vec<usize>,
}

pub(in crate::ui) enum Part {
    Field(usize),
    List { spec: &'static ListSpec, path: String, rows: Vec<Row> },
}

pub(in crate::ui) struct Section {
    pub(super) title: Word,
    pub(super) is_folded: bool,
    pub(super) parts: Vec<Part>,
}

/// A calculation that succeeded, for the `tfex-result` event.
pub(in crate::ui) struct Outcome {
    pub(in crate::ui) function: &'static str,
    /// The fields that the function takes. The form's others are left out of its request.
    #[cfg(test)]
    pub(in crate::ui) takes: &'static [&'static str],
    pub(in crate::ui) request: Value,
    pub(in crate::ui) result: Value,
}

/// What a run leaves for the views.
#[derive(Default)]
pub(in crate::ui) struct Layout {
    pub(in crate::ui) fields: Vec<Field>,
    pub(super) sections: Vec<Section>,
    pub(super) report: Report,
    pub(in crate::ui) cautions: Vec<Caution>,
    /// What stands in the way of an answer: the field to blame, where there is one, and the message.
    pub(in crate::ui) problems: Vec<(Option<usize>, Text)>,
    pub(in crate::ui) outcomes: Vec<Outcome>,
    /// Whether the answer rests on the reader's own margin sheet, which a link must then carry.
    pub(in crate::ui) uses_own_sheet: bool,
}

pub(in crate::ui) struct Page<'a> {
    pub(in crate::ui) env: &'a Env,
    pub(in crate::ui) inputs: &'a Inputs,
    /// The prefix of the paths of the current mode's inputs.
    scope: String,
    request: Value,
    layout: Layout,
    /// Parts of the request that were made from another field, which takes their errors.
    stand_ins: Vec<(&'static str, &'static str)>,
}

impl std::ops::Deref for Page<'_> {
    type Target = Layout;

    fn deref(&self) -> &Layout {
        &self.layout
    }
}

impl std::ops::DerefMut for Page<'_> {
    fn deref_mut(&mut self) -> &mut Layout {
        &mut self.layout
    }
}

impl<'a> Page<'a> {
    pub(in crate::ui) fn new(env: &'a Env, inputs: &'a Inputs, scope: String) -> Self {
        Self {
            env,
            inputs,
            scope,
            request: Value::Object(Map::new()),
            layout: Layout::default(),
            stand_ins: Vec::new(),
        }
    }

    pub(in crate::ui) fn path(&self, key: &str) -> String {
        if is_shared(key) { key.to_owned() } else { [&self.scope, key].concat() }
    }

    pub(in crate::ui) fn typed(&self, key: &str) -> &'a str {
        self.inputs.get(&self.path(key))
    }

    /// Also true of a field that has been emptied, which must stay while the reader is in it.
    pub(in crate::ui) fn was_typed(&self, key: &str) -> bool {
        self.inputs.find(&self.path(key)).is_some()
    }

    pub(in crate::ui) fn is_short(&self, key: &str) -> bool {
        super::split_side(self.typed(key)).0 == Some(Side::Short)
    }

    pub(in crate::ui) fn has_inputs_under(&self, key: &str) -> bool {
        let parent = self.path(key);
        self.inputs.iter().any(|(path, _)| path != parent && Inputs::is_under(path, &parent))
    }

    pub(in crate::ui) fn rows(&self, list: &str) -> usize {
        self.inputs.rows(&self.path(list))
    }

    /// The value of a field that has been added, with its default.
    pub(in crate::ui) fn value(&self, key: &str) -> &str {
        self.fields.iter().find(|field| field.key == key).map_or("", Field::value)
    }

    pub(in crate::ui) fn field(&mut self, key: &str) -> Option<&mut Field> {
        self.fields.iter_mut().find(|field| field.key == key)
    }

    pub(in crate::ui) fn section(&mut self, title: Word, specs: &'static [Spec]) {
        self.sections.push(Section { title, is_folded: false, parts: Vec::new() });
        self.add(specs);
    }

    /// A section of rare inputs, closed until it is wanted.
    pub(in crate::ui) fn fold(&mut self, title: Word, specs: &'static [Spec]) {
        self.sections.push(Section { title, is_folded: true, parts: Vec::new() });
        self.add(specs);
    }

    pub(in crate::ui) fn prepare(&self, spec: &'static Spec, prefix: &str) -> Field {
        let key = [prefix, spec.key].concat();
        let path = self.path(&key);
        let typed = self.inputs.find(&path).cloned();
        let mut field = Field::new(spec, key, path, typed);
        field.is_made_up = self.inputs.is_made_up(&field.path);
        field.is_folded = self.sections.last().is_some_and(|section| section.is_folded);
        if field.key == "date" {
            field.default = typed_date(self.env.today, self.env.lang);
            field.pinned = Some(field.value().to_owned());
        }
        if let (Control::Date, None, Ok(date)) = (spec.control, spec.hint, field.value().parse::<Date>()) {
            field.hint = Some(date.text());
        }
        if let Some(workbook) = self.env.workbook.as_ref().filter(|workbook| workbook.path == field.path) {
            field.sheets = workbook.sheets.iter().map(|sheet| sheet.name.clone().unwrap_or_default()).collect();
            field.chosen_sheet = workbook.chosen;
        }
        if let Some(adapter) = spec.adapter {
            adapter(self, &mut field);
        }
        field
    }

    fn register(&mut self, field: Field) -> usize {
        match (field.spec.control, field.converted.as_deref().unwrap_or(field.value())) {
            (_, "") => {}
            (Control::Check, value) => set_at(&mut self.request, &field.key, (value == "true").into()),
            (_, value) => set_at(&mut self.request, &field.key, value.into()),
        }
        self.fields.push(field);
        self.fields.len() - 1
    }

    fn place(&mut self, part: Part) {
        if let Some(section) = self.sections.last_mut() {
            section.parts.push(part);
        }
    }

    /// Adds a field that [`prepare`](Self::prepare) made and the calculator has finished.
    pub(in crate::ui) fn put(&mut self, field: Field) {
        let index = self.register(field);
        self.place(Part::Field(index));
    }

    pub(in crate::ui) fn add_under(&mut self, prefix: &str, specs: &'static [Spec]) {
        for spec in specs {
            self.put(self.prepare(spec, prefix));
        }
    }

    pub(in crate::ui) fn add(&mut self, specs: &'static [Spec]) {
        self.add_under("", specs);
    }

    /// Adds fields to the request now, to be drawn later by [`controls`](Self::controls).
    pub(in crate::ui) fn add_unplaced(&mut self, specs: &'static [Spec]) -> Vec<usize> {
        specs.iter().map(|spec| self.register(Field { is_folded: false, ..self.prepare(spec, "") })).collect()
    }

    pub(in crate::ui) fn controls(&mut self, fields: Vec<usize>) {
        self.report.blocks.push(Block::Controls(fields));
    }

    pub(in crate::ui) fn list_under(&mut self, prefix: &str, spec: &'static ListSpec) {
        let key = [prefix, spec.key].concat();
        let mut rows = Vec::new();
        for index in 0..self.rows(&key).max(spec.least) {
            let row_key = item_path(&key, index);
            let name = say!(spec.row_name, index + 1);
            self.set(&row_key, Value::Object(Map::new()));
            let mut fields = |specs: &'static [Spec], is_folded: bool| {
                let mut indexes = Vec::new();
                for spec in specs {
                    let field = self.prepare(spec, &[&row_key, "."].concat());
                    let row_name = Some(name.clone());
                    let is_folded = is_folded || field.is_folded;
                    indexes.push(self.register(Field { row_name, is_folded, hint: None, ..field }));
                }
                indexes
            };
            let shown = fields(spec.fields, false);
            let more = fields(spec.more.map_or(&[], |(_, more)| more), true);
            let fields = shown;
            rows.push(Row { name, fields, more });
        }
        self.place(Part::List { spec, path: self.path(&key), rows });
    }

    pub(in crate::ui) fn list(&mut self, spec: &'static ListSpec) {
        self.list_under("", spec);
    }

    /// Puts into the request something that no field holds as it is.
    pub(in crate::ui) fn set(&mut self, key: &str, value: Value) {
        set_at(&mut self.request, key, value);
    }

    /// [`set`](Self::set), for a value made from the field `source`.
    pub(in crate::ui) fn derive(&mut self, key: &'static str, source: &'static str, value: &impl Serialize) {
        self.stand_in(key, source);
        self.set(key, to_value(value));
    }

    /// Lets `source` take the errors of `key`.
    pub(in crate::ui) fn stand_in(&mut self, key: &'static str, source: &'static str) {
        self.stand_ins.push((key, source));
    }

    /// Tells the fields under `prefix` apart from others with the same labels.
    pub(in crate::ui) fn name_fields(&mut self, prefix: &str, name: Word) {
        let unnamed = self.fields.iter_mut().filter(|field| field.key.starts_with(prefix) && field.row_name.is_none());
        unnamed.for_each(|field| field.row_name = Some(name.text()));
    }

    pub(in crate::ui) fn imply(&mut self, key: &str, value: impl Say) {
        if let Some(field) = self.field(key) {
            field.implied = Some(value.text());
        }
    }

    /// The form serves several calculations, and each takes the fields that it knows.
    fn request_for(&self, names: &'static [&'static str]) -> Value {
        let mut request = Map::new();
        for (key, value) in self.request.as_object().into_iter().flatten() {
            if names.contains(&key.as_str()) && !value.is_null() {
                request.insert(key.clone(), value.clone());
            }
        }
        Value::Object(request)
    }

    fn record(&mut self, function: &'static str, names: &'static [&'static str], result: &impl Serialize) {
        if self.env.reports_results {
            let outcome = Outcome {
                function,
                #[cfg(test)]
                takes: names,
                request: self.request_for(names),
                result: to_value(result),
            };
            self.outcomes.push(outcome);
        }
    }

    /// Runs a calculation that only shapes the form.
    #[inline(never)]
    pub(in crate::ui) fn consult<R: DeserializeOwned, T>(&self, calculation: &Calculation<R, T>) -> Result<T> {
        (calculation.run)(&from_value(&self.request_for(serde_introspect::<R>()))?)
    }

    /// Runs a calculation whose failure the calculator deals with itself.
    pub(in crate::ui) fn attempt<R: DeserializeOwned, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
    ) -> Result<T> {
        let result = self.consult(calculation)?;
        self.record(calculation.name, serde_introspect::<R>(), &result);
        Ok(result)
    }

    /// Runs a calculation that the answer depends on.
    pub(in crate::ui) fn run<R: DeserializeOwned, T: Serialize>(
        &mut self,
        calculation: &Calculation<R, T>,
    ) -> Option<T> {
        self.attempt(calculation).map_err(|error| self.refuse(&error)).ok()
    }

    /// The field that takes the errors and notes of `key`: itself, its source, or the first inside it.
    fn blamed(&self, key: &str) -> Option<usize> {
        let source = self.stand_ins.iter().find(|(derived, _)| Inputs::is_under(key, derived));
        let key = source.map_or(key, |(_, source)| source);
        let find = |test: &dyn Fn(&str) -> bool| self.fields.iter().position(|field| test(&field.key));
        find(&|own| own == key).or_else(|| find(&|own| Inputs::is_under(key, own) || Inputs::is_under(own, key)))
    }

    fn message(&self, error: &CalcError) -> Text {
        let rival = self.blamed(error.detail()).filter(|_| error.cause() == Cause::Conflict);
        rival.map_or_else(|| error.text(), |rival| error.said_with(self.fields[rival].full_label()))
    }

    /// An error's message after the name of its field.
    pub(in crate::ui) fn explain(&self, error: &CalcError) -> Text {
        let field = self.blamed(error.field()).map(|index| &self.fields[index]);
        let message = self.message(error);
        field.map_or_else(|| message.clone(), |field| say!("{0} – {1}", field.full_label(), &message))
    }

    /// Shows an error beside its field, and leaves the answer standing.
    pub(in crate::ui) fn mark(&mut self, error: &CalcError) {
        if let (Some(index), message) = (self.blamed(error.field()), self.message(error)) {
            self.fields[index].error.get_or_insert(message);
        }
    }

    /// Shows an error beside its field, and in place of the answer.
    pub(in crate::ui) fn refuse(&mut self, error: &CalcError) {
        self.refuse_saying(error, self.message(error));
    }

    /// [`refuse`](Self::refuse), in the page's own words.
    pub(in crate::ui) fn refuse_saying(&mut self, error: &CalcError, message: Text) {
        if let Some(index) = self.blamed(error.field()) {
            self.fields[index].error.get_or_insert(message.clone());
        }
        if error.cause() == Cause::NotOnSheet {
            let corrections = self.corrections(error.field());
            if !corrections.is_empty() {
                self.warn_with(say!(UNKNOWN_SYMBOL, error.detail()), corrections);
            }
        }
        let problem = (self.blamed(error.field()), message);
        if !self.problems.iter().any(|(index, _)| *index == problem.0) {
            self.problems.push(problem);
        }
    }

    /// The text that the request has at `key`.
    pub(super) fn sent(&self, key: &str) -> Option<&str> {
        get_at(&self.request, key).as_str()
    }

    pub(in crate::ui) fn finish(mut self) -> Layout {
        self.warn_of_another_day();
        self.warn_of_other_sheets();
        for index in 0..self.fields.len() {
            if let Some(error) = self.fields[index].misspelling() {
                self.refuse(&error.within(&self.fields[index].key.clone()));
            }
        }
        if !self.problems.is_empty() {
            self.outcomes.clear();
        }
        self.layout
    }
}
