//! The expiry that a calculation runs to.

use super::{Calendar, Series, note_series};
use crate::basics::{Cause, Date, Note, Notes, Result, Within, required};

impl Calendar<'_> {
    /// The expiry that the reader typed, or else the series' own, and the days until it.
    pub(crate) fn expiry_of(
        self,
        series: Option<&Series>,
        typed: Option<Date>,
        date: Date,
        notes: &mut Vec<Note>,
    ) -> Result<(Date, i64)> {
        if let Some(series) = series {
            note_series(series, "symbol", Some(date), self, notes);
        }
        if let Some(expiry) = typed {
            notes.check_overruled(
                "expiry",
                typed,
                series.map(|series| self.last_trading_day(series, &mut Vec::new())),
            );
            return Ok((expiry, date.days_ahead(expiry).within("expiry")?));
        }
        let expiry = self.last_trading_day(required(series, "expiry")?, notes);
        if expiry < date {
            return Err(Cause::Expired.with(expiry).within("symbol"));
        }
        Ok((expiry, date.days_ahead(expiry).within("symbol")?))
    }
}
