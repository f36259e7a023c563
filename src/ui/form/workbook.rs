//! An opened Excel workbook. `www/js/workbook.js` turns its sheets into text.

use serde::Deserialize;

use crate::basics::{Cause, List, Result};

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Worksheet {
    pub name: Option<String>,
    pub text: String,
}

#[derive(Clone, PartialEq)]
pub struct Workbook {
    /// Of the field that it was opened for.
    pub path: String,
    pub sheets: List<Worksheet, 1, 1000>,
    pub chosen: usize,
}

impl Workbook {
    pub fn new(path: String, mut sheets: Vec<Worksheet>) -> Result<Self> {
        sheets.retain(|sheet| !sheet.text.trim().is_empty());
        let sheets = sheets.try_into().map_err(|_| Cause::NothingRead)?;
        Ok(Self {
            path,
            sheets,
            chosen: 0,
        })
    }
}
