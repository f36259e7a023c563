//! What the page or element round the calculator says about it, and a host's configuration.

use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::text::Lang;
use crate::basics::serialization::refusal;
use crate::basics::text::member_path;
use crate::basics::*;
use crate::import::*;
use crate::market::*;
use crate::wire::{from_value, parse_json};

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Place {
    Site,
    File,
    /// Has no address or storage of its own.
    Element,
}

/// Described in `www/tfex-calc.d.ts`. What is not given is empty.
#[derive(Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Settings {
    pub(super) place: Place,
    pub(super) width: u32,
    pub(super) browser_lang: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) address: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) calculator: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) lang: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) theme: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) inputs: String,
    #[serde(default, deserialize_with = "trimmed")]
    pub(super) config: String,
}

/// An attribute that is not set is null.
fn trimmed<'de, D: Deserializer<'de>>(deserializer: D) -> std::result::Result<String, D::Error> {
    let text = Option::<String>::deserialize(deserializer)?;
    Ok(text.unwrap_or_default().trim().to_owned())
}

/// A host's own fee schedule.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct HostSchedule {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) product: Option<Product>,
    pub(super) underlying: Option<Underlying>,
    pub(super) from: Option<Date>,
    pub(super) rates: HostRates,
}

impl HostSchedule {
    pub(super) fn covers(&self, traded: &Traded) -> bool {
        traded.is_covered_by(self.product, self.underlying.as_ref())
    }
}

/// Checked, and kept as JSON to go into requests.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct HostRates(pub(super) Value, pub(super) FeeRates);

impl<'de> Deserialize<'de> for HostRates {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let json = Value::deserialize(deserializer)?;
        let schedule = from_value::<FeeRates>(&json).and_then(Schedule::try_from).map_err(refusal)?;
        Ok(Self(json, schedule.rates))
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct Translations {
    th: String,
    en: String,
}

/// One text for both languages, or one for each.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Disclaimer(Translations);

impl<'de> Deserialize<'de> for Disclaimer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(text) => Ok(Self(Translations { th: text.clone(), en: text })),
            json => from_value(&json).map(Self).map_err(refusal),
        }
    }
}

impl Disclaimer {
    pub(super) fn say(&self, lang: Lang) -> &str {
        if lang == Lang::Thai { &self.0.th } else { &self.0.en }
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct Config {
    #[serde(default)]
    pub(super) schedules: List<HostSchedule, 0, 50>,
    pub(super) margin_sheet: Option<String>,
    #[serde(default)]
    pub(super) holidays: Holidays,
    pub(super) disclaimer: Option<Disclaimer>,
}

impl Config {
    pub(super) fn none() -> Self {
        Self { schedules: List::default(), margin_sheet: None, holidays: List::default(), disclaimer: None }
    }

    pub(super) fn parse(text: &str) -> Result<Self> {
        if text.is_empty() {
            return Ok(Self::none());
        }
        let config: Self = from_value(&parse_json(text)?)?;
        for (index, schedule) in config.schedules.iter().enumerate() {
            if schedule.product.is_none() && schedule.underlying.is_none() {
                return Err(Cause::Required.at(&member_path("schedules", index, "product")));
            }
            let is_taken = ["own", "none"].contains(&schedule.id.as_str())
                || config.schedules[..index].iter().any(|other| other.id == schedule.id);
            if is_taken {
                return Err(Cause::Duplicate.at(&member_path("schedules", index, "id")));
            }
        }
        if let Some(text) = config.margin_sheet.clone() {
            let read = read_margin_sheet(&TextRequest { text, columns: List::default() })
                .map_err(|error| error.moved_to("marginSheet"))?;
            if let Some(row) = read.reading.skipped.iter().find(|row| row.reason.cause() == Cause::LevelsOutOfOrder) {
                return Err(row.reason.clone().moved_to(&format!("marginSheet:{}", row.line)));
            }
        }
        Ok(config)
    }
}
