//! A fee schedule or a margin sheet in a request: the id of a shipped one, or an object of one's own.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::from_value;
use crate::basics::CalcError;
use crate::basics::refusal::refusal;
use crate::market::{FeeRates, PastedSheet, Schedule, Sheet};

fn shipped_or_own<T, Own>(
    json: &Value,
    shipped: fn(&str) -> Result<T, CalcError>,
) -> Result<T, CalcError>
where
    Own: DeserializeOwned + TryInto<T, Error = CalcError>,
{
    match json.as_str() {
        Some(id) => shipped(id),
        None => from_value::<Own>(json)?.try_into(),
    }
}

impl<'de> Deserialize<'de> for Schedule {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        shipped_or_own::<Self, FeeRates>(&Value::deserialize(deserializer)?, Self::shipped)
            .map_err(refusal)
    }
}

impl Serialize for Schedule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.id() {
            Some(id) => serializer.serialize_str(id),
            None => self.rates().serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Sheet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Option::deserialize(deserializer)? {
            Some(json) => {
                shipped_or_own::<Self, PastedSheet>(&json, Self::shipped).map_err(refusal)
            }
            None => Ok(Self::default()),
        }
    }
}

impl Serialize for Sheet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.origin.serialize(serializer)
    }
}
