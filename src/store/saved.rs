//! Named calculations and settings, as JSON for a file or the browser's storage.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::{Value, json};

use super::inputs::{Inputs, MOST_INPUTS};
use super::origin_lists::write_origins;
use super::portfolio::is_of_journal;
use super::revision::Revision;
use super::version::{VERSION, check_version, migrate};
use crate::basics::{CalcError, Cause, Result};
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

/// `content` goes straight to text, since a portfolio is written at each key.
fn wrap(key: &str, content: &impl Serialize, revision: Revision) -> String {
    #[derive(Serialize)]
    struct Stored<'a, T> {
        format: &'a str,
        version: u64,
        revision: Value,
        #[serde(flatten)]
        content: BTreeMap<&'a str, T>,
    }
    let stored = Stored {
        format: FORMAT,
        version: VERSION,
        revision: revision.to_json(),
        content: [(key, content)].into(),
    };
    serde_json::to_string(&stored).expect("every key is text")
}

/// The reader's `settings` or `portfolio`, as the browser stores them.
pub(crate) fn read_inputs(text: &str, name: &str) -> Result<Inputs> {
    Inputs::from_json(&unwrap(text, name)?.1)
}

/// Fails on more than could be read back.
pub(crate) fn write_inputs(inputs: &Inputs, name: &str, revision: Revision) -> Result<String> {
    if inputs.iter().count() > MOST_INPUTS {
        return Err(Cause::TooMany.with(MOST_INPUTS));
    }
    Ok(wrap(name, inputs, revision))
}

/// Everything that the reader keeps, for export and import.
pub(crate) struct SavedFile {
    pub(crate) calculations: SavedList,
    /// Fees, margin rates and holidays.
    pub(crate) settings: Inputs,
    pub(crate) portfolio: Inputs,
}

impl SavedFile {
    pub(crate) fn read(text: &str) -> Result<Self> {
        let part = |name| match unwrap(text, name)?.1 {
            Value::Null => Ok(Inputs::default()),
            json => Inputs::from_json(&json).map_err(|_| CalcError::from(Cause::Damaged)),
        };
        Ok(Self {
            calculations: SavedList::read(text)?,
            settings: part("settings")?,
            portfolio: part("portfolio")?.filtered(is_of_journal),
        })
    }

    pub(crate) fn write(&self) -> String {
        let calculations: Vec<Value> = self
            .calculations
            .0
            .iter()
            .map(SavedCalculation::write)
            .collect();
        let mut file = json!({"format": FORMAT, "version": VERSION, "calculations": calculations});
        for (name, inputs) in [("settings", &self.settings), ("portfolio", &self.portfolio)] {
            if !inputs.is_empty() {
                file[name] = inputs.to_json();
            }
        }
        file.to_string()
    }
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
        json!({"name": self.name, "calculator": self.calculator, "inputs": write_origins(&self.inputs).to_json()})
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

    /// Fails on more than could be read back, which following another tab can lead to.
    pub(crate) fn write(&self, revision: Revision) -> Result<String> {
        if self.0.len() > MOST_SAVED {
            return Err(Cause::TooMany.with(MOST_SAVED));
        }
        let calculations: Vec<Value> = self.0.iter().map(SavedCalculation::write).collect();
        Ok(wrap("calculations", &calculations, revision))
    }

    /// Becomes `after`, but for what was added to or removed from this list since it was `before`.
    pub(crate) fn follow(&mut self, before: &Self, mut after: Self) {
        after
            .0
            .retain(|one| self.0.contains(one) || !before.0.contains(one));
        self.0
            .retain(|one| !before.0.contains(one) && !after.0.contains(one));
        self.0.splice(0..0, after.0);
    }

    /// Never replaces a calculation: another of the same name is kept beside it, and an exact copy is dropped.
    pub(crate) fn add(&mut self, calculation: SavedCalculation) -> Result<()> {
        if calculation.name.chars().nth(LONGEST_NAME).is_some() {
            return Err(Cause::TooLong.with(LONGEST_NAME));
        }
        if !self.0.contains(&calculation) {
            if self.0.len() >= MOST_SAVED {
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
        let text = list.write(Revision::default()).unwrap();
        assert_eq!(SavedList::read(&text), Ok(list));
    }

    #[test]
    fn following_another_tab_keeps_the_changes_of_both() {
        let list = |names: &[&str]| SavedList(names.iter().map(|name| named(name, "1")).collect());
        let before = list(&["kept", "removed here", "removed there"]);
        let mut here = list(&["kept", "removed there", "new here", "new in both"]);
        here.follow(
            &before,
            list(&["kept", "removed here", "new in both", "new there"]),
        );
        assert_eq!(
            here,
            list(&["kept", "new in both", "new there", "new here"])
        );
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
                r#"{"format": "tfex-calc", "version": 4, "calculations": []}"#,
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
