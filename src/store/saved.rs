//! Named calculations and settings, as JSON for a file or the browser's storage.

use serde_json::{Value, json};

use super::{Inputs, VERSION, check_version, migrate};
use crate::basics::{Cause, Result};
use crate::wire::parse_json;

const FORMAT: &str = "tfex-calc";
const MOST_SAVED: usize = 500;
const LONGEST_NAME: usize = 100;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct SavedCalculation {
    pub(crate) name: String,
    pub(crate) calculator: String,
    pub(crate) inputs: Inputs,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct SavedList(pub(crate) Vec<SavedCalculation>);

/// The file's version, and what it holds at `key`.
fn unwrap(text: &str, key: &str) -> Result<(u64, Value)> {
    let mut file = parse_json(text.trim_start_matches('\u{FEFF}')).map_err(|_| Cause::Damaged)?;
    let version = check_version(
        file["version"]
            .as_u64()
            .filter(|_| file["format"] == FORMAT),
    )?;
    Ok((version, file[key].take()))
}

fn wrap(key: &str, content: Value) -> String {
    json!({"format": FORMAT, "version": VERSION, key: content}).to_string()
}

/// What applies to every page: language, theme, added holidays and the reader's margin sheet.
pub(crate) fn read_settings(text: &str) -> Result<Inputs> {
    Inputs::from_json(&unwrap(text, "settings")?.1)
}

pub(crate) fn write_settings(settings: &Inputs) -> String {
    wrap("settings", settings.to_json())
}

impl SavedCalculation {
    fn read(json: &Value) -> Option<Self> {
        let name = json["name"].as_str()?.to_owned();
        let calculator = json["calculator"].as_str()?.to_owned();
        Some(Self {
            name,
            calculator,
            inputs: Inputs::from_json(&json["inputs"]).ok()?,
        })
    }

    fn write(&self) -> Value {
        json!({"name": self.name, "calculator": self.calculator, "inputs": self.inputs.to_json()})
    }
}

impl SavedList {
    /// All or nothing, so that a damaged file never half loads.
    pub(crate) fn read(text: &str) -> Result<Self> {
        let mut list = Self::default();
        let (version, calculations) = unwrap(text, "calculations")?;
        for item in calculations.as_array().ok_or(Cause::Damaged)? {
            let mut calculation = SavedCalculation::read(item).ok_or(Cause::Damaged)?;
            migrate(version, &calculation.calculator, &mut calculation.inputs);
            list.add(calculation)?;
        }
        Ok(list)
    }

    pub(crate) fn write(&self) -> String {
        wrap(
            "calculations",
            Value::Array(self.0.iter().map(SavedCalculation::write).collect()),
        )
    }

    /// Never replaces a calculation: another of the same name is kept beside it, and an exact copy is dropped.
    pub(crate) fn add(&mut self, calculation: SavedCalculation) -> Result<()> {
        if calculation.name.chars().nth(LONGEST_NAME).is_some() {
            return Err(Cause::TooLong.with(LONGEST_NAME));
        }
        if !self.0.contains(&calculation) {
            if self.0.len() == MOST_SAVED {
                return Err(Cause::TooMany.with(MOST_SAVED));
            }
            self.0.push(calculation);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(name: &str, price: &str) -> SavedCalculation {
        SavedCalculation {
            name: name.into(),
            calculator: "payoff".into(),
            inputs: Inputs::of(&[("legs[0].price", &price)]),
        }
    }

    #[test]
    fn adding_loses_nothing_and_repeats_nothing() {
        let mut list = SavedList::default();
        for one in [
            named("แผน A", "1"),
            named("แผน A", "2"),
            named("แผน A", "1"),
        ] {
            list.add(one).unwrap();
        }
        assert_eq!(list.0, [named("แผน A", "1"), named("แผน A", "2")]);
        assert_eq!(SavedList::read(&list.write()), Ok(list));
    }

    #[test]
    fn a_wrong_file_names_its_cause() {
        assert_eq!(parse_json("{").unwrap_err().cause().code(), "not-json");
        let cases = [
            ("", "damaged"),
            ("[1]", "damaged"),
            (
                r#"{"format": "other", "version": 1, "calculations": []}"#,
                "damaged",
            ),
            (
                r#"{"format": "tfex-calc", "version": 1, "calculations": [{"name": 5}]}"#,
                "damaged",
            ),
            (
                r#"{"format": "tfex-calc", "version": 3, "calculations": []}"#,
                "newer-version",
            ),
        ];
        for (text, code) in cases {
            assert_eq!(
                SavedList::read(text).map_err(|error| error.cause().code()),
                Err(code),
                "{text}"
            );
        }
    }
}
