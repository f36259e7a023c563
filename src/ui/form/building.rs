//! How a page adds its fields.

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::field::Field;
use super::known_keys::DATE;
use super::layout::{Part, Row, Section};
use super::spec::{Control, ListSpec, Spec};
use super::typed::Form;
use super::workbook::Worksheet;
use crate::basics::Date;
use crate::store::{Inputs, set_at};
use crate::ui::i18n::phrases::common::{BAHT_PER_DOLLAR, MULTIPLIER};
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Inset, Key, Offer};
use crate::wire::to_value;

impl Form<'_> {
    pub fn section(&mut self, title: Phrase, specs: &[Spec]) {
        self.layout.sections.push(Section {
            title,
            is_folded: false,
            parts: Vec::new(),
        });
        self.add(specs);
    }

    /// A section of rare inputs, closed until it is wanted.
    pub fn fold(&mut self, title: Phrase, specs: &[Spec]) {
        self.layout.sections.push(Section {
            title,
            is_folded: true,
            parts: Vec::new(),
        });
        self.add(specs);
    }

    /// Makes one fold of all the sections that `add` adds.
    pub fn fold_together(&mut self, title: Phrase, add: impl FnOnce(&mut Self)) {
        let (sections, fields) = (self.layout.sections.len(), self.layout.fields.len());
        add(self);
        let added = self.layout.sections.drain(sections..);
        let parts = added.flat_map(|section| section.parts).collect();
        self.layout.sections.push(Section {
            title,
            is_folded: true,
            parts,
        });
        for field in &mut self.layout.fields[fields..] {
            field.is_folded = true;
        }
    }

    /// Makes a field for the calculator to finish and [`put`](Self::put).
    pub fn prepare(&self, spec: Spec, prefix: &str) -> Field {
        self.prepare_at(spec, prefix, self.path(spec.under(prefix)))
    }

    /// [`prepare`](Self::prepare), for an input that is not kept under its key.
    pub fn prepare_at(&self, spec: Spec, prefix: &str, path: String) -> Field {
        let key = spec.under(prefix);
        let typed = self.inputs.find(&path).cloned();
        let mut field = Field::new(spec, key.as_str().to_owned(), path, typed);
        field.origin = self.inputs.origin(&field.path);
        field.is_folded = self
            .layout
            .sections
            .last()
            .is_some_and(|section| section.is_folded);
        if key == DATE {
            field.default = self.env.day(0);
            field.pinned = Some(field.value().to_owned());
        }
        if let (Control::Date, None, Ok(date)) =
            (spec.control, spec.hint, field.value().parse::<Date>())
        {
            field.hint = Some(date.to_text());
        }
        if let Some(workbook) = self
            .env
            .workbook
            .as_ref()
            .filter(|workbook| workbook.path == field.path)
        {
            field.sheets = workbook.sheets.iter().map(Worksheet::label).collect();
            field.chosen_sheet = workbook.chosen;
        }
        if spec.control == Control::Multiplier && !self.was_typed(&key) {
            self.ask_for_exchange_rate(&mut field);
        }
        field
    }

    /// A contract that is priced in dollars has no fixed multiplier, so the field asks for the rate that gives one.
    fn ask_for_exchange_rate(&self, field: &mut Field) {
        let prefix = field.key.strip_suffix("multiplier").unwrap_or_default();
        let terms = self
            .series(Key::new("symbol").under(prefix))
            .map(|series| series.terms(None));
        let Some(terms) = terms.filter(|terms| terms.is_priced_in_dollars()) else {
            return;
        };
        let key = Key::new("bahtPerDollar").under(prefix);
        field.path = self.path(&key);
        field.typed = self.typed(&key).into();
        field.label = BAHT_PER_DOLLAR.to_text();
        if let Ok(multiplier) = field
            .value()
            .parse()
            .and_then(|rate| terms.multiplier_at(rate))
        {
            field.converted = Some(multiplier.to_string());
            field.hint = Some(text!("{0} {1}", MULTIPLIER, *multiplier));
        }
    }

    fn register(&mut self, field: Field) -> usize {
        match (
            field.spec.control,
            field.converted.as_deref().unwrap_or(field.value()),
        ) {
            (_, "") => {}
            (Control::Check, value) => set_at(&mut self.json, &field.key, (value == "true").into()),
            (_, value) => set_at(&mut self.json, &field.key, value.into()),
        }
        self.layout.fields.push(field);
        self.layout.fields.len() - 1
    }

    fn place(&mut self, part: Part) {
        if let Some(section) = self.layout.sections.last_mut() {
            section.parts.push(part);
        }
    }

    pub fn put(&mut self, field: Field) {
        let index = self.register(field);
        self.place(Part::Field(index));
    }

    pub fn hint(&mut self, hint: impl ToText) {
        self.place(Part::Inset(Inset::Hint(hint.to_text())));
    }

    pub fn buttons(&mut self, offers: Vec<Offer>) {
        self.place(Part::Inset(Inset::Buttons(offers)));
    }

    /// Gives what a link must carry at `key`, where the page has followed a default of the reader's.
    pub fn pin(&mut self, key: impl Into<Key>, value: impl Serialize) {
        let path = self.path(key);
        let pinned = Inputs::from_json(&json!({&path: value})).unwrap_or_default();
        match self.layout.pins.iter_mut().find(|(own, _)| *own == path) {
            Some((_, earlier)) => earlier.merge("", &pinned),
            None => self.layout.pins.push((path, pinned)),
        }
    }

    /// Keeps out of links whatever under `key` is not on show.
    pub fn alternative(&mut self, key: impl Into<Key>) {
        self.layout.alternatives.push(self.path(key));
    }

    /// Keeps out of links an input that only helps to fill in others.
    pub fn unlink(&mut self, key: impl Into<Key>) {
        self.layout.unlinked.push(self.path(key));
    }

    pub fn add_under(&mut self, prefix: &str, specs: &[Spec]) {
        for &spec in specs {
            self.put(self.prepare(spec, prefix));
        }
    }

    pub fn add(&mut self, specs: &[Spec]) {
        self.add_under("", specs);
    }

    /// Adds fields to the request now, to be drawn in the answer where its report puts them.
    pub fn add_unplaced(&mut self, specs: &[Spec]) {
        for &spec in specs {
            self.put_unplaced(self.prepare(spec, ""));
        }
    }

    pub fn put_unplaced(&mut self, field: Field) {
        self.register(Field {
            is_folded: false,
            ..field
        });
    }

    fn row_fields(
        &mut self,
        row: &Key,
        name: &Text,
        specs: &[Spec],
        is_folded: bool,
    ) -> Vec<usize> {
        let prefix = format!("{}.", row.as_str());
        let register = |&spec: &Spec| {
            let field = self.prepare(spec, &prefix);
            let is_folded = is_folded || field.is_folded;
            self.register(Field {
                row_name: Some(name.clone()),
                is_folded,
                hint: None,
                ..field
            })
        };
        specs.iter().map(register).collect()
    }

    pub fn list_under(&mut self, prefix: &str, spec: ListSpec) {
        let key = Key::new(spec.key).under(prefix);
        let path = self.path(&key);
        let mut rows = Vec::new();
        for index in 0..self.inputs.rows(&path).max(spec.least) {
            let row = key.item(index);
            let name = text!(spec.row_name, index + 1);
            self.set(&row, Value::Object(Map::new()));
            let fields = self.row_fields(&row, &name, spec.fields, false);
            let more = self.row_fields(&row, &name, spec.more.map_or(&[], |(_, more)| more), true);
            rows.push(Row { name, fields, more });
        }
        self.place(Part::List { spec, path, rows });
    }

    pub fn list(&mut self, spec: ListSpec) {
        self.list_under("", spec);
    }

    /// Says that the answer rests on the reader's own margin sheet, which a link must then carry.
    pub fn rest_on_own_sheet(&mut self) {
        self.layout.uses_own_sheet = true;
    }

    /// Puts into the request something that no field holds as it is.
    pub fn set(&mut self, key: impl Into<Key>, value: impl Serialize) {
        set_at(&mut self.json, key.into().as_str(), to_value(&value));
    }

    /// [`set`](Self::set), for a value made from the field `source`, which takes its errors.
    pub fn derive(&mut self, key: Key, source: impl Into<Key>, value: impl Serialize) {
        self.set(&key, value);
        self.derived.push((key, source.into()));
    }

    /// Tells the fields under `prefix` apart from others with the same labels.
    pub fn name_fields(&mut self, prefix: &str, name: Phrase) {
        for field in self
            .layout
            .fields
            .iter_mut()
            .filter(|field| field.key.starts_with(prefix))
        {
            field.row_name.get_or_insert(name.to_text());
        }
    }

    /// Shows in an empty field what was used for it.
    pub fn placeholder(&mut self, key: impl Into<Key>, value: impl ToText) {
        if let Some(field) = self.field(key) {
            field.placeholder = Some(value.to_text());
        }
    }
}
