//! What is typed into a form: text by path, such as `legs[0].price`, each with its origin.

use std::fmt::Display;
use std::rc::Rc;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value};

use super::origin::Origin;
use crate::basics::text::{is_digits, item_path};
use crate::basics::{Cause, Result};
use crate::wire::to_value;

pub(super) const MOST_INPUTS: usize = 5000;
const MOST_ROWS: usize = 1000;
const DEEPEST_PATH: usize = 5;

#[derive(Debug, Clone, PartialEq)]
struct Input {
    path: Rc<str>,
    text: Rc<str>,
    origin: Origin,
}

/// In order of path.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Inputs(Vec<Input>);

/// `legs[0]` as its name and index.
fn split_step(step: &str) -> (&str, Option<usize>) {
    let indexed = step.strip_suffix(']').and_then(|rest| rest.split_once('['));
    let index =
        indexed.filter(|(_, index)| is_digits(index) && (*index == "0" || !index.starts_with('0')));
    index
        .and_then(|(name, index)| Some((name, Some(index.parse().ok()?))))
        .unwrap_or((step, None))
}

fn is_path(path: &str) -> bool {
    let is_name = |name: &str| {
        name.len() < 40
            && name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
    };
    let is_step = |(name, index): (&str, Option<usize>)| is_name(name) && index < Some(MOST_ROWS);
    path.split('.').count() <= DEEPEST_PATH && path.split('.').map(split_step).all(is_step)
}

/// Puts `value` at `path`, making the objects and arrays on the way.
pub(crate) fn set_at(mut json: &mut Value, path: &str, value: Value) {
    for (name, index) in path.split('.').map(split_step) {
        if !json.is_object() {
            *json = Value::Object(Map::new());
        }
        json = &mut json[name];
        if let Some(index) = index {
            let mut items = if let Value::Array(items) = json.take() {
                items
            } else {
                Vec::new()
            };
            items.resize(items.len().max(index + 1), Value::Null);
            *json = Value::Array(items);
            json = &mut json[index];
        }
    }
    *json = value;
}

/// The value at `path`, or null.
pub(crate) fn get_at<'a>(json: &'a Value, path: &str) -> &'a Value {
    path.split('.')
        .map(split_step)
        .fold(json, |json, (name, index)| {
            index.map_or(&json[name], |index| &json[name][index])
        })
}

/// The row of `list` that `path` is in, and the rest of the path.
fn row_of<'a>(path: &'a str, list: &str) -> Option<(usize, &'a str)> {
    let (index, rest) = path
        .strip_prefix(list)?
        .strip_prefix('[')?
        .split_once(']')?;
    Some((index.parse().ok()?, rest))
}

/// The row of `list` that `path` is in.
pub(crate) fn row_in(list: &str, path: &str) -> Option<usize> {
    row_of(path, list).map(|(row, _)| row)
}

/// As an object whose keys are paths.
impl Serialize for Inputs {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl Input {
    fn moved_to(&self, path: &str) -> Self {
        Self {
            path: path.into(),
            ..self.clone()
        }
    }
}

impl Inputs {
    pub(crate) fn of(pairs: &[(&str, &dyn Display)]) -> Self {
        let mut inputs = Self::default();
        for (path, value) in pairs {
            inputs.set(path, &value.to_string());
        }
        inputs
    }

    fn position(&self, path: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|input| (*input.path).cmp(path))
    }

    pub(crate) fn find(&self, path: &str) -> Option<&Rc<str>> {
        self.position(path).ok().map(|at| &self.0[at].text)
    }

    pub(crate) fn get(&self, path: &str) -> &str {
        self.find(path).map_or("", |text| text)
    }

    /// Of an input that is not there, typing.
    pub(crate) fn origin(&self, path: &str) -> Origin {
        self.position(path)
            .map_or(Origin::Typed, |at| self.0[at].origin)
    }

    pub(crate) fn paths_from(&self, origin: Origin) -> impl Iterator<Item = &str> {
        let inputs = self.0.iter().filter(move |input| input.origin == origin);
        inputs.map(|input| &*input.path)
    }

    fn put(&mut self, input: Input) {
        match self.position(&input.path) {
            Ok(at) => self.0[at] = input,
            Err(at) => self.0.insert(at, input),
        }
    }

    /// Sets what the reader typed or chose.
    pub(crate) fn set(&mut self, path: &str, text: &str) {
        self.set_from(path, text, Origin::Typed);
    }

    pub(crate) fn set_from(&mut self, path: &str, text: &str, origin: Origin) {
        self.put(Input {
            path: path.into(),
            text: text.into(),
            origin,
        });
    }

    pub(crate) fn set_origin(&mut self, path: &str, origin: Origin) {
        if let Ok(at) = self.position(path) {
            self.0[at].origin = origin;
        }
    }

    /// Gives `origin` to those that have none but typing.
    pub(crate) fn untyped(mut self, origin: Origin) -> Self {
        for input in self
            .0
            .iter_mut()
            .filter(|input| input.origin == Origin::Typed)
        {
            input.origin = origin;
        }
        self
    }

    pub(crate) fn with_origin(mut self, origin: Origin) -> Self {
        for input in &mut self.0 {
            input.origin = origin;
        }
        self
    }

    /// Sets a path that came from outside, if it is well formed and there is room.
    pub(crate) fn accept(&mut self, path: &str, text: &str) -> Result<()> {
        if !is_path(path) {
            return Err(Cause::NotApplicable.at(path));
        }
        self.set(path, text);
        if self.0.len() > MOST_INPUTS {
            Err(Cause::TooMany.with(MOST_INPUTS))
        } else {
            Ok(())
        }
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (&str, &str)> {
        self.0.iter().map(|input| (&*input.path, &*input.text))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn filtered(&self, keep: impl Fn(&str) -> bool) -> Self {
        Self(
            self.0
                .iter()
                .filter(|input| keep(&input.path))
                .cloned()
                .collect(),
        )
    }

    /// Those whose paths pass the test, and the others.
    pub(crate) fn partition(self, test: impl Fn(&str) -> bool) -> (Self, Self) {
        let (passed, others) = self.0.into_iter().partition(|input| test(&input.path));
        (Self(passed), Self(others))
    }

    /// Whether `path` is `parent` or lies inside it.
    pub(crate) fn is_under(path: &str, parent: &str) -> bool {
        path.strip_prefix(parent)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
    }

    pub(crate) fn remove(&mut self, parent: &str) {
        self.0.retain(|input| !Self::is_under(&input.path, parent));
    }

    /// Takes over `other`'s inputs, each with `prefix` before its path.
    pub(crate) fn merge(&mut self, prefix: &str, other: &Self) {
        for input in &other.0 {
            self.put(input.moved_to(&[prefix, &input.path].concat()));
        }
    }

    /// Those whose paths start with `prefix`, without it.
    pub(crate) fn within(&self, prefix: &str) -> Self {
        let inner = |input: &Input| Some(input.moved_to(input.path.strip_prefix(prefix)?));
        Self(self.0.iter().filter_map(inner).collect())
    }

    /// Sets some inputs, and removes those that are empty.
    pub(crate) fn apply(&mut self, changes: &Self) {
        for change in &changes.0 {
            if change.text.is_empty() {
                self.remove(&change.path);
            } else {
                self.put(change.clone());
            }
        }
    }

    /// Makes the changes that turned `before` into `after`, and no others.
    pub(crate) fn follow(&mut self, before: &Self, after: &Self) {
        self.0
            .retain(|Input { path, .. }| before.find(path).is_none() || after.find(path).is_some());
        self.merge(
            "",
            &after.filtered(|path| after.find(path) != before.find(path)),
        );
    }

    pub(crate) fn rows(&self, list: &str) -> usize {
        // The inputs are in order, so a list's are together.
        let (Ok(start) | Err(start)) = self.position(list);
        let alike = self.0[start..]
            .iter()
            .take_while(|input| input.path.starts_with(list));
        let last = alike.filter_map(|input| row_in(list, &input.path)).max();
        last.map_or(0, |row| row + 1)
    }

    pub(crate) fn set_row(&mut self, list: &str, index: usize, row: &Self) {
        self.merge(&(item_path(list, index) + "."), row);
    }

    pub(crate) fn push_row(&mut self, list: &str, row: &[(&str, &dyn Display)]) {
        self.set_row(list, self.rows(list), &Self::of(row));
    }

    pub(crate) fn remove_row(&mut self, list: &str, removed: usize) {
        for input in std::mem::take(&mut self.0) {
            match row_of(&input.path, list) {
                Some((index, _)) if index == removed => {}
                Some((index, rest)) if index > removed => {
                    self.put(input.moved_to(&(item_path(list, index - 1) + rest)));
                }
                _ => self.put(input),
            }
        }
    }

    fn flatten(&mut self, path: &str, json: &Value) -> Result<()> {
        let dot = if path.is_empty() { "" } else { "." };
        match json {
            Value::Null => Ok(()),
            Value::Object(fields) => fields
                .iter()
                .try_for_each(|(key, field)| self.flatten(&[path, dot, key].concat(), field)),
            Value::Array(items) => items
                .iter()
                .enumerate()
                .try_for_each(|(index, item)| self.flatten(&item_path(path, index), item)),
            Value::String(text) => self.accept(path, text),
            other => self.accept(path, &other.to_string()),
        }
    }

    /// Reads an object shaped like a request, or one whose keys are paths.
    pub(crate) fn from_json(json: &Value) -> Result<Self> {
        if !json.is_object() {
            return Err(Cause::WrongType.with("object"));
        }
        let mut inputs = Self::default();
        inputs.flatten("", json).map(|()| inputs)
    }

    pub(crate) fn to_json(&self) -> Value {
        to_value(self)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_request_becomes_paths_and_back() {
        let request =
            json!({"legs": [{"price": "28", "quantity": "-1"}, {"price": "3"}], "spot": "980"});
        let inputs = Inputs::from_json(&request).unwrap();
        assert_eq!(
            (inputs.get("legs[0].quantity"), inputs.rows("legs")),
            ("-1", 2)
        );
        let mut rebuilt = Value::Null;
        for (path, text) in inputs.iter() {
            set_at(&mut rebuilt, path, text.into());
        }
        assert_eq!(rebuilt, request);
        assert_eq!(Inputs::from_json(&inputs.to_json()), Ok(inputs));
    }

    #[test]
    fn removing_a_row_moves_the_later_ones_up() {
        let mut inputs = Inputs::default();
        for row in 0..12 {
            inputs.push_row("legs", &[("price", &row)]);
        }
        inputs.remove_row("legs", 1);
        let prices: Vec<&str> = (0..inputs.rows("legs"))
            .map(|row| inputs.get(&format!("legs[{row}].price")))
            .collect();
        assert_eq!(
            prices,
            ["0", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"]
        );
    }

    #[test]
    fn paths_from_outside_are_checked() {
        for path in [
            "",
            "a b",
            "legs[1000].price",
            "legs[-1]",
            "legs[01]",
            "a.b.c.d.e.f",
            "<b>",
            "a..b",
        ] {
            assert!(Inputs::default().accept(path, "1").is_err(), "{path}");
        }
    }
}
