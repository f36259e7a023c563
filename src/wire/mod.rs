//! The JSON contract: requests from JSON, results to JSON, and each calculation by its name.

pub(crate) mod calculations;
mod conversions;
mod deserializer;
mod rates;
#[cfg(test)]
mod schema;

use serde::Serialize;
use serde_json::Value;

pub use calculations::calculate;
pub(crate) use deserializer::from_value;

use crate::basics::{Cause, Result};

/// The most JSON that a call reads: room for a 5 MB table whose every character is escaped.
const MOST_BYTES: usize = 32 * 1024 * 1024;

pub(crate) fn parse_json(text: &str) -> Result<Value> {
    if text.len() > MOST_BYTES {
        return Err(Cause::FileTooLarge.into());
    }
    serde_json::from_str(text)
        .map_err(|error| Cause::NotJson.with(format_args!("{}:{}", error.line(), error.column())))
}

/// A model's arithmetic can give −0, which JavaScript shows as such.
fn drop_signs_of_zeros(json: &mut Value) {
    match json {
        Value::Number(number) if number.is_f64() && number.as_f64() == Some(0.0) => {
            *json = 0.0.into()
        }
        Value::Array(items) => items.iter_mut().for_each(drop_signs_of_zeros),
        Value::Object(fields) => fields.values_mut().for_each(drop_signs_of_zeros),
        _ => {}
    }
}

pub(crate) fn to_value(result: &impl Serialize) -> Value {
    let mut json = serde_json::to_value(result).expect("every key of a result is text");
    drop_signs_of_zeros(&mut json);
    json
}
