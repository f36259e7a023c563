//! A host's configuration of the element.

use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::basics::refusal::refusal;
use crate::basics::text::member_path;
use crate::basics::{Cause, Date, List, Result};
use crate::import::{TextRequest, read_margin_sheet};
use crate::market::{FeeRates, Holidays, Product, Schedule, Traded, Underlying};
use crate::ui::i18n::Lang;
use crate::wire::{from_value, parse_json};

/// A host's own fee schedule.
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct HostSchedule {
    pub id: String,
    pub name: String,
    pub product: Option<Product>,
    pub underlying: Option<Underlying>,
    pub from: Option<Date>,
    pub rates: HostRates,
}

impl HostSchedule {
    pub fn covers(&self, traded: &Traded) -> bool {
        traded.is_covered_by(self.product, self.underlying.as_ref())
    }
}

/// Checked, and kept as JSON to go into requests.
#[derive(Debug, Clone, PartialEq)]
pub struct HostRates {
    pub json: Value,
    pub rates: FeeRates,
}

impl<'de> Deserialize<'de> for HostRates {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let json = Value::deserialize(deserializer)?;
        let schedule = from_value::<FeeRates>(&json)
            .and_then(Schedule::try_from)
            .map_err(refusal)?;
        Ok(Self {
            json,
            rates: schedule.rates,
        })
    }
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Translations {
    th: String,
    en: String,
}

/// One text for both languages, or one for each.
#[derive(Debug, Clone, PartialEq)]
pub struct Disclaimer(Translations);

impl<'de> Deserialize<'de> for Disclaimer {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(text) => Ok(Self(Translations {
                th: text.clone(),
                en: text,
            })),
            json => from_value(&json).map(Self).map_err(refusal),
        }
    }
}

impl Disclaimer {
    pub fn get(&self, lang: Lang) -> &str {
        if lang == Lang::Thai {
            &self.0.th
        } else {
            &self.0.en
        }
    }
}

#[derive(Debug, Clone, Default, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Config {
    pub schedules: List<HostSchedule, 0, 50>,
    pub margin_sheet: Option<String>,
    pub holidays: Holidays,
    pub disclaimer: Option<Disclaimer>,
}

impl Config {
    pub fn schedule_for(&self, traded: &Traded) -> Option<&HostSchedule> {
        let scopes = self
            .schedules
            .iter()
            .map(|host| (host.product, host.underlying.as_ref()));
        self.schedules.get(traded.applicable_fee(scopes)?)
    }

    pub fn parse(text: &str) -> Result<Self> {
        if text.is_empty() {
            return Ok(Self::default());
        }
        let config: Self = from_value(&parse_json(text)?)?;
        for (index, schedule) in config.schedules.iter().enumerate() {
            if schedule.product.is_none() && schedule.underlying.is_none() {
                return Err(Cause::Required.at(&member_path("schedules", index, "product")));
            }
            let is_taken = ["own", "none"].contains(&schedule.id.as_str())
                || config.schedules[..index]
                    .iter()
                    .any(|other| other.id == schedule.id);
            if is_taken {
                return Err(Cause::Duplicate.at(&member_path("schedules", index, "id")));
            }
        }
        if let Some(text) = config.margin_sheet.clone() {
            let read = read_margin_sheet(&TextRequest::builder().text(text).build())
                .map_err(|error| error.moved_to("marginSheet"))?;
            if let Some(row) = read
                .reading
                .skipped
                .iter()
                .find(|row| row.reason.cause() == Cause::LevelsOutOfOrder)
            {
                return Err(row
                    .reason
                    .clone()
                    .moved_to(&format!("marginSheet:{}", row.line)));
            }
        }
        Ok(config)
    }
}
