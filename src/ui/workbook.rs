//! An opened Excel workbook. `www/js/workbook.js` turns its sheets into text.

use serde::Deserialize;

use crate::basics::*;

/// The name of a table's choice of sheet ends in this.
pub(super) const SHEET_SUFFIX: &str = ":sheet";

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct Worksheet {
    pub(super) name: Option<String>,
    pub(super) text: String,
}

#[derive(Clone, PartialEq)]
pub(super) struct Workbook {
    /// Of the field that it was opened for.
    pub(super) path: String,
    pub(super) sheets: List<Worksheet, 1, 1000>,
    pub(super) chosen: usize,
}

impl Workbook {
    pub(super) fn new(path: String, mut sheets: Vec<Worksheet>) -> Result<Self> {
        sheets.retain(|sheet| !sheet.text.trim().is_empty());
        let sheets = sheets.try_into().map_err(|_| Cause::NothingRead)?;
        Ok(Self { path, sheets, chosen: 0 })
    }
}
