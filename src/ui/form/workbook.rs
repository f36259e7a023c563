//! An opened Excel workbook. `www/js/workbook.js` turns its sheets into text.

use serde::Deserialize;

use crate::basics::{Cause, List, Result};
use crate::ui::i18n::phrases::shell::HIDDEN_SHEET;
use crate::ui::i18n::{Text, ToText, text};

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Worksheet {
    pub name: Option<String>,
    pub text: String,
    pub is_hidden: bool,
}

impl Worksheet {
    pub fn label(&self) -> Text {
        let name = self.name.as_deref().unwrap_or_default();
        if self.is_hidden {
            text!(HIDDEN_SHEET, name)
        } else {
            name.to_text()
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Workbook {
    /// Of the field that it was opened for.
    pub path: String,
    /// The hidden ones are last, so one is used unasked only when no other can be read.
    pub sheets: List<Worksheet, 1, 1000>,
    pub chosen: usize,
}

impl Workbook {
    pub fn new(path: String, mut sheets: Vec<Worksheet>) -> Result<Self> {
        sheets.retain(|sheet| !sheet.text.trim().is_empty());
        // A partition keeps the order as a stable sort would, and adds far less to the wasm.
        let (hidden, mut sheets): (Vec<_>, Vec<_>) =
            sheets.into_iter().partition(|sheet| sheet.is_hidden);
        sheets.extend(hidden);
        let sheets = sheets.try_into().map_err(|_| Cause::NothingRead)?;
        Ok(Self {
            path,
            sheets,
            chosen: 0,
        })
    }

    pub fn chosen_sheet(&self) -> &Worksheet {
        &self.sheets[self.chosen]
    }
}
