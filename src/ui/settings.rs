//! What the page or element round the calculator says about it, and a host's configuration.

use serde_json::Value;

use super::text::Lang;
use crate::api::parse_json;
use crate::basics::json::Read;
use crate::basics::text::member_path;
use crate::basics::*;
use crate::import::*;
use crate::market::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Site,
    File,
    /// Has no address or storage of its own.
    Element,
}

/// Described in `www/tfex-calc.d.ts`. What is not given is empty.
#[derive(Clone, PartialEq)]
pub(super) struct Settings {
    pub(super) place: Place,
    pub(super) width: u32,
    pub(super) browser_lang: String,
    pub(super) address: String,
    pub(super) calculator: String,
    pub(super) lang: String,
    pub(super) theme: String,
    pub(super) inputs: String,
    pub(super) config: String,
}

impl Settings {
    pub(super) fn read(text: &str) -> Self {
        let json: Value = serde_json::from_str(text).unwrap_or_default();
        let text = |key: &str| json[key].as_str().unwrap_or_default().trim().to_owned();
        let place = match json["place"].as_str() {
            Some("site") => Place::Site,
            Some("file") => Place::File,
            _ => Place::Element,
        };
        Self {
            place,
            width: json["width"].as_u64().unwrap_or_default() as u32,
            browser_lang: text("browserLang"),
            address: text("address"),
            calculator: text("calculator"),
            lang: text("lang"),
            theme: text("theme"),
            inputs: text("inputs"),
            config: text("config"),
        }
    }
}

/// A host's own fee schedule.
#[apply(request!)]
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

impl Read for HostRates {
    fn stand_in() -> Self {
        Self(Value::Null, FeeRates::stand_in())
    }

    fn read(json: &Value) -> Result<Self> {
        Ok(Self(json.clone(), Schedule::try_from(FeeRates::read(json)?)?.rates))
    }
}

#[apply(request!)]
pub(super) struct Translations {
    th: String,
    en: String,
}

/// One text for both languages, or one for each.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Disclaimer(Translations);

impl Read for Disclaimer {
    fn stand_in() -> Self {
        Self(Translations::stand_in())
    }

    fn read(json: &Value) -> Result<Self> {
        let both = |text: &str| Ok(Translations { th: text.into(), en: text.into() });
        json.as_str().map_or_else(|| Translations::read(json), both).map(Self)
    }
}

impl Disclaimer {
    pub(super) fn say(&self, lang: Lang) -> &str {
        if lang == Lang::Thai { &self.0.th } else { &self.0.en }
    }
}

typescript_as!(HostRates, "FeeRates");
typescript_as!(Disclaimer, "string | { th: string; en: string }");

#[apply(request!)]
pub(super) struct Config {
    pub(super) schedules: List<HostSchedule, 0, 50>,
    pub(super) margin_sheet: Option<String>,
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
        let config = Self::read(&parse_json(text)?)?;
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
