//! The rates of a pasted sheet.

use super::read_margin_sheet;
use crate::basics::text::position_among;
use crate::basics::{CalcError, Result, Within};
use crate::import::TextRequest;
use crate::market::{PastedSheet, Sheet};

impl TryFrom<PastedSheet> for Sheet {
    type Error = CalcError;

    fn try_from(pasted: PastedSheet) -> Result<Self> {
        let mut read = read_margin_sheet(
            &TextRequest::builder()
                .text(pasted.text.clone())
                .columns(pasted.columns.clone())
                .build(),
        )?;
        let dates: Vec<&str> = read
            .sheets
            .iter()
            .map(|sheet| sheet.effective.as_deref().unwrap_or(""))
            .collect();
        let chosen = pasted
            .effective
            .map_or(Ok(0), |date| position_among(&date.to_string(), &dates))
            .within("effective")?;
        let lost_rows = read
            .reading
            .skipped
            .iter()
            .filter(|row| row.is_lost())
            .count();
        Ok(Self::own(
            pasted,
            read.sheets.swap_remove(chosen),
            lost_rows,
        ))
    }
}
