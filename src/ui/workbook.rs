//! An opened Excel workbook. `www/js/workbook.js` turns its sheets into text.

use crate::api::parse_json;
use crate::basics::json::Read;
use crate::basics::*;

/// The name of a table's choice of sheet ends in this.
pub(super) const SHEET_SUFFIX: &str = ":sheet";

#[apply(request!)]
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
    pub(super) fn read(path: String, sheets: &str) -> Result<Self> {
        let sheets = Read::read(&parse_json(sheets)?).map_err(|_| Cause::NothingRead)?;
        Ok(Self { path, sheets, chosen: 0 })
    }
}
