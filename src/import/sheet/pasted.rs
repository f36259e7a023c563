//! A margin sheet in a request: shipped, or as text.

use serde_json::Value;

use super::read_margin_sheet;
use crate::basics::json::Read;
use crate::basics::text::position_among;
use crate::basics::*;
use crate::import::{ColumnRoles, TextRequest};
use crate::market::Sheet;

/// A broker's sheet as text.
#[apply(request!)]
pub struct PastedSheet {
    pub text: String,
    /// Which sheet to use when the text holds several. The newest unless given.
    pub effective: Option<Date>,
    /// What each column holds, in place of any header.
    pub columns: ColumnRoles,
}

impl TryFrom<PastedSheet> for Sheet {
    type Error = CalcError;

    fn try_from(pasted: PastedSheet) -> Result<Self> {
        let mut read = read_margin_sheet(&TextRequest { text: pasted.text, columns: pasted.columns })?;
        let dates: Vec<&str> = read.sheets.iter().map(|sheet| sheet.effective.as_deref().unwrap_or("")).collect();
        let chosen =
            pasted.effective.map_or(Ok(0), |date| position_among(&date.to_string(), &dates)).within("effective")?;
        let lost_rows = read.reading.skipped.iter().filter(|row| row.is_lost()).count();
        Ok(Self::own(read.sheets.swap_remove(chosen), lost_rows))
    }
}

impl Read for Sheet {
    fn stand_in() -> Self {
        Self::newest()
    }

    fn read(json: &Value) -> Result<Self> {
        json.as_str().map_or_else(|| PastedSheet::read(json)?.try_into(), Self::shipped)
    }

    fn absent() -> Option<Self> {
        Some(Self::newest())
    }
}

#[cfg(test)]
impl json::typescript::Typed for Sheet {
    fn typescript(all: &mut json::typescript::Declarations) -> String {
        format!("string | {}", PastedSheet::typescript(all))
    }
}
