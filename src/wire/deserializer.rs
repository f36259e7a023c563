//! Reads a request from JSON, and fails with the cause and the path of the field.
//!
//! `serde_json`'s own deserializer gives only a message, and reports a missing field after all the others. This one
//! refuses an unknown field first, and then reads the struct's fields in their order. Null and blank text mean "left out".

use std::fmt::Display;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::forward_to_deserialize_any;
use serde_json::{Map, Value};
use strum::VariantArray;

use crate::basics::text::position_among;
use crate::basics::{CalcError, Cause, Result, Within};

pub(crate) fn from_value<T: DeserializeOwned>(json: &Value) -> Result<T> {
    T::deserialize(Present(json))
}

impl de::Error for CalcError {
    /// Takes back what `basics::refusal::refusal` passed on.
    fn custom<T: Display>(message: T) -> Self {
        let message = format!("{message:#}");
        let parts: Vec<&str> = message.splitn(3, '\t').collect();
        let cause = Cause::VARIANTS
            .iter()
            .find(|cause| cause.code() == parts[0]);
        match (cause, &parts[1..]) {
            (Some(cause), [detail, field]) => cause.with(detail).within(field),
            _ => Cause::Damaged.into(),
        }
    }
}

/// Reads a field or an item, which may have been left out.
fn read_part<'de, S: DeserializeSeed<'de>>(seed: S, json: &Value) -> Result<S::Value> {
    let is_blank = json.is_null() || json.as_str().is_some_and(|text| text.trim().is_empty());
    if is_blank {
        seed.deserialize(LeftOut)
    } else {
        seed.deserialize(Present(json))
    }
}

struct LeftOut;

impl<'de> de::Deserializer<'de> for LeftOut {
    type Error = CalcError;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value> {
        Err(Cause::Required.into())
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_none()
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_bool(false)
    }

    forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct
        seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

struct Present<'a>(&'a Value);

impl Present<'_> {
    fn text(&self) -> Result<&str> {
        self.0
            .as_str()
            .ok_or_else(|| Cause::WrongType.with("string"))
    }
}

impl<'de> de::Deserializer<'de> for Present<'_> {
    type Error = CalcError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        // Numbers, and a part that is kept as JSON to be read later, need no rule of ours.
        self.0
            .clone()
            .deserialize_any(visitor)
            .map_err(|_| Cause::WrongType.with("number or string"))
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let items = self
            .0
            .as_array()
            .ok_or_else(|| Cause::WrongType.with("array"))?;
        visitor.visit_seq(Items { items, next: 0 })
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_some(self)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let flag = self.0.as_bool().or_else(|| self.0.as_str()?.parse().ok());
        visitor.visit_bool(flag.ok_or_else(|| Cause::WrongType.with("boolean"))?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_str(self.text()?)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        codes: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_enum(StrDeserializer::new(
            codes[position_among(self.text()?, codes)?],
        ))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let object = self
            .0
            .as_object()
            .ok_or_else(|| Cause::WrongType.with("object"))?;
        if let Some(unknown) = object.keys().find(|key| !names.contains(&key.as_str())) {
            return Err(Cause::UnknownField.with(names.join(", ")).within(unknown));
        }
        visitor.visit_map(Fields { object, names })
    }

    forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct newtype_struct
        tuple tuple_struct map identifier ignored_any
    }
}

struct Items<'a> {
    items: &'a [Value],
    next: usize,
}

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = CalcError;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let index = self.next;
        let Some(item) = self.items.get(index) else {
            return Ok(None);
        };
        self.next += 1;
        read_part(seed, item).map(Some).within_item("", index)
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.items.len() - self.next)
    }
}

struct Fields<'a> {
    object: &'a Map<String, Value>,
    /// Those still to be read.
    names: &'a [&'a str],
}

impl<'de> MapAccess<'de> for Fields<'_> {
    type Error = CalcError;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.names
            .first()
            .map(|name| seed.deserialize(StrDeserializer::new(name)))
            .transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        let name = self.names[0];
        self.names = &self.names[1..];
        read_part(seed, self.object.get(name).unwrap_or(&Value::Null)).within(name)
    }
}
