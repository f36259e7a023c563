//! Requests from JSON and results to JSON.
//!
//! Serde's derives report a failure as text. A form needs the field's path and the cause as data, so these traits
//! work on `serde_json::Value` instead.

#[macro_use]
mod derive;
#[cfg(test)]
pub(crate) mod typescript;

use std::ops::Deref;
use std::str::SplitAsciiWhitespace;

use serde_json::{Map, Value};

use super::{CalcError, Cause, Decimal, Result, Within};

pub(crate) trait Read: Sized {
    fn read(json: &Value) -> Result<Self>;

    /// Fills the place of a field that failed, until the whole struct is dropped. See [`Fields`].
    fn stand_in() -> Self;

    /// What a field that was left out stands for, if it may be left out.
    fn absent() -> Option<Self> {
        None
    }
}

pub(crate) trait Write {
    fn write(&self) -> Value;
}

/// The input of a calculation.
pub(crate) trait Request: Read {
    const FIELDS: FieldNames;
}

/// The Rust names of a struct's fields, each followed by a space. One string is much smaller in wasm than a list.
pub(crate) type FieldNames = &'static str;

/// `r#type` becomes `type`, and `ex_date` becomes `exDate`.
fn json_letters(rust_name: &str) -> impl Iterator<Item = char> {
    let mut previous = b' ';
    rust_name.trim_start_matches("r#").bytes().filter_map(move |letter| {
        let starts_word = std::mem::replace(&mut previous, letter) == b'_';
        (letter != b'_').then(|| char::from(if starts_word { letter.to_ascii_uppercase() } else { letter }))
    })
}

pub(crate) fn json_name(rust_name: &str) -> String {
    json_letters(rust_name).collect()
}

pub(crate) fn has_field(names: FieldNames, key: &str) -> bool {
    names.split_ascii_whitespace().any(|name| json_letters(name).eq(key.chars()))
}

pub(crate) fn wrong_type(expected: &str) -> CalcError {
    Cause::WrongType.with(expected)
}

pub(crate) fn as_text(json: &Value) -> Result<&str> {
    json.as_str().ok_or_else(|| wrong_type("string"))
}

/// An object whose keys are all known, read in the order of its struct's fields.
///
/// It keeps the first error for the end, so that a struct is built in place. Returning early from each field took a
/// tenth of the page's download.
pub(crate) struct Fields<'a> {
    object: &'a Value,
    names: SplitAsciiWhitespace<'static>,
    current: String,
    error: Option<CalcError>,
}

impl<'a> Fields<'a> {
    pub(crate) fn of(json: &'a Value, names: FieldNames) -> Self {
        let known = || json_name(names.trim()).replace(' ', ", ").replace("r#", "");
        let error = match json.as_object().map(|object| object.keys().find(|key| !has_field(names, key))) {
            None => Some(wrong_type("object")),
            Some(unknown) => unknown.map(|key| Cause::UnknownField.with(known()).within(key)),
        };
        Self { object: json, names: names.split_ascii_whitespace(), current: String::new(), error }
    }

    /// The next field's value, unless one has failed already.
    fn advance(&mut self) -> Option<&'a Value> {
        self.current.clear();
        self.current.extend(json_letters(self.names.next()?));
        self.error.is_none().then(|| &self.object[self.current.as_str()])
    }

    fn fail(&mut self, error: CalcError) {
        self.error = Some(error.within(&self.current));
    }

    #[inline(never)]
    pub(crate) fn read_next<T: Read>(&mut self) -> T {
        match self.advance().map(read_or_absent) {
            Some(Ok(value)) => return value,
            Some(Err(error)) => self.fail(error),
            None => {}
        }
        T::stand_in()
    }

    #[inline(never)]
    pub(crate) fn finish(self) -> Result<()> {
        self.error.map_or(Ok(()), Err)
    }
}

/// A form sends an untouched field as blank text, so that counts as left out, like `null`.
fn is_blank(json: &Value) -> bool {
    json.is_null() || json.as_str().is_some_and(|text| text.trim().is_empty())
}

fn read_or_absent<T: Read>(json: &Value) -> Result<T> {
    if is_blank(json) { T::absent().ok_or_else(|| Cause::Required.into()) } else { T::read(json) }
}

pub(crate) fn write_object(names: FieldNames, values: &[&dyn Write]) -> Value {
    let mut object = Map::new();
    for (name, value) in names.split_ascii_whitespace().zip(values) {
        object.insert(json_name(name), value.write());
    }
    Value::Object(object)
}

/// A list of `MIN` to `MAX` items. With a `MIN` of 0 it may be left out of a request.
#[derive(Debug, Clone, PartialEq)]
pub struct List<T, const MIN: usize, const MAX: usize>(Vec<T>);

fn check_length(length: usize, min: usize, max: usize) -> Result<()> {
    if length < min {
        Err(Cause::TooFew.with(min))
    } else if length > max {
        Err(Cause::TooMany.with(max))
    } else {
        Ok(())
    }
}

impl<T, const MIN: usize, const MAX: usize> TryFrom<Vec<T>> for List<T, MIN, MAX> {
    type Error = CalcError;

    fn try_from(items: Vec<T>) -> Result<Self> {
        check_length(items.len(), MIN, MAX).map(|()| Self(items))
    }
}

impl<T, const MAX: usize> Default for List<T, 0, MAX> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T, const MIN: usize, const MAX: usize> Deref for List<T, MIN, MAX> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Read, const MIN: usize, const MAX: usize> Read for List<T, MIN, MAX> {
    fn stand_in() -> Self {
        Self(Vec::new())
    }

    fn read(json: &Value) -> Result<Self> {
        let items = json.as_array().ok_or_else(|| wrong_type("array"))?;
        check_length(items.len(), MIN, MAX)?;
        let mut list = Vec::with_capacity(items.len());
        for (index, item) in items.iter().enumerate() {
            list.push(read_or_absent(item).within_item("", index)?);
        }
        Ok(Self(list))
    }

    fn absent() -> Option<Self> {
        (MIN == 0).then(|| Self(Vec::new()))
    }
}

impl<T: Read> Read for Option<T> {
    fn stand_in() -> Self {
        None
    }

    fn read(json: &Value) -> Result<Self> {
        T::read(json).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }
}

impl Read for bool {
    fn stand_in() -> Self {
        false
    }

    fn read(json: &Value) -> Result<Self> {
        json.as_bool().or_else(|| json.as_str()?.parse().ok()).ok_or_else(|| wrong_type("boolean"))
    }

    fn absent() -> Option<Self> {
        Some(false)
    }
}

impl Read for String {
    fn stand_in() -> Self {
        Self::new()
    }

    fn read(json: &Value) -> Result<Self> {
        as_text(json).map(str::to_owned)
    }
}

impl Write for Decimal {
    fn write(&self) -> Value {
        self.normalize().to_string().into()
    }
}

impl Write for f64 {
    fn write(&self) -> Value {
        // Adding zero turns -0.0 into 0.0.
        (self + 0.0).into()
    }
}

macro_rules! write_as_is {
    ($($type:ty),*) => {$(
        impl Write for $type {
            fn write(&self) -> Value {
                Clone::clone(self).into()
            }
        }
    )*};
}
write_as_is!(bool, u8, i64, usize, String, &str, Value);

impl<T: Write> Write for Option<T> {
    fn write(&self) -> Value {
        self.as_ref().map_or(Value::Null, T::write)
    }
}

fn write_array(items: &mut dyn Iterator<Item = Value>) -> Value {
    Value::Array(items.collect())
}

impl<T: Write> Write for Vec<T> {
    fn write(&self) -> Value {
        write_array(&mut self.iter().map(T::write))
    }
}

impl<A: Write, B: Write> Write for (A, B) {
    fn write(&self) -> Value {
        Value::Array(vec![self.0.write(), self.1.write()])
    }
}
