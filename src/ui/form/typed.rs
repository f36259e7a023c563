//! A page's form, and what has been typed into it.
//!
//! `building` adds its fields, `requests` reads them, and `placing` puts the answer among them.

use std::any::TypeId;

use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::env::Env;
use super::field::{Field, split_side};
use super::known_keys::is_shared;
use super::layout::Layout;
use super::memo::Memo;
use super::spec::ListSpec;
use crate::basics::Side;
use crate::market::{Series, Symbol};
use crate::store::{Inputs, Origin, get_at};
use crate::ui::report::{Key, Offer};
use crate::wire::from_value;

pub struct Form<'a> {
    pub env: &'a Env,
    pub inputs: &'a Inputs,
    pub memo: &'a Memo,
    pub(super) layout: Layout,
    /// The prefix of the paths of the current mode's inputs.
    scope: String,
    /// The fields so far, as one JSON object.
    pub(super) json: Value,
    /// Parts of the request that were made from another field, which takes their errors.
    pub(super) derived: Vec<(Key, Key)>,
    /// The types of request that have been read, each with the names of its fields.
    pub(super) requests: Vec<(TypeId, &'static [&'static str])>,
    /// The button beside a warning of old margin rates.
    pub rate_remedy: Option<Offer>,
}

impl<'a> Form<'a> {
    pub fn new(env: &'a Env, inputs: &'a Inputs, memo: &'a Memo, scope: String) -> Self {
        Self {
            env,
            inputs,
            memo,
            layout: Layout::default(),
            scope,
            json: Value::Object(Map::new()),
            derived: Vec::new(),
            requests: Vec::new(),
            rate_remedy: None,
        }
    }

    /// Where a field's input is kept.
    pub fn path(&self, key: impl Into<Key>) -> String {
        let key = key.into();
        let scope = if is_shared(key.as_str()) {
            ""
        } else {
            &self.scope
        };
        [scope, key.as_str()].concat()
    }

    pub fn typed(&self, key: impl Into<Key>) -> &'a str {
        self.inputs.get(&self.path(key))
    }

    /// Also true of a field that has been emptied, which must stay while the reader is in it.
    pub fn was_typed(&self, key: impl Into<Key>) -> bool {
        self.inputs.find(&self.path(key)).is_some()
    }

    /// The text of a field that has been added, with its default.
    pub fn value(&self, key: impl Into<Key>) -> &str {
        let key = key.into();
        self.layout
            .fields
            .iter()
            .find(|field| field.key == key.as_str())
            .map_or("", Field::value)
    }

    /// Reads one field as a request would, so that it can shape the rest of the form.
    pub fn read<T: DeserializeOwned>(&self, key: impl Into<Key>) -> Option<T> {
        let key = key.into();
        let text = [self.value(&key), self.typed(&key)]
            .into_iter()
            .find(|text| !text.is_empty())?;
        from_value(&text.into()).ok()
    }

    /// The series in a symbol field, or the near one of a combination.
    pub fn series(&self, key: impl Into<Key>) -> Option<Series> {
        self.read::<Symbol>(key).map(|symbol| symbol.near)
    }

    pub fn is_short(&self, quantity: impl Into<Key>) -> bool {
        split_side(self.typed(quantity)).0 == Some(Side::Short)
    }

    pub fn has_inputs_under(&self, key: impl Into<Key>) -> bool {
        let parent = self.path(key);
        self.inputs
            .iter()
            .any(|(path, _)| path != parent && Inputs::is_under(path, &parent))
    }

    pub fn origin(&self, key: impl Into<Key>) -> Origin {
        self.inputs.origin(&self.path(key))
    }

    /// Reads the fields under `key` as one value, such as a row of a list.
    pub fn read_group<T: DeserializeOwned>(&self, key: impl Into<Key>) -> Option<T> {
        from_value(get_at(&self.json, key.into().as_str())).ok()
    }

    /// What has been put into the request so far.
    pub fn json(&self) -> &Value {
        &self.json
    }

    pub fn fields(&self) -> &[Field] {
        &self.layout.fields
    }

    pub fn fields_mut(&mut self) -> &mut [Field] {
        &mut self.layout.fields
    }

    pub fn rows(&self, list: ListSpec) -> usize {
        self.inputs.rows(&self.path(Key::new(list.key)))
    }

    pub fn field(&mut self, key: impl Into<Key>) -> Option<&mut Field> {
        self.field_at(key.into().as_str())
    }

    /// The field that an error or a note of the core names.
    pub(super) fn field_at(&mut self, named: &str) -> Option<&mut Field> {
        self.layout
            .fields
            .iter_mut()
            .find(|field| field.key == named)
    }
}
