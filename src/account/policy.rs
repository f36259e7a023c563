//! Which margin rates apply: the sheet, the reader's own rates, the kind of client and the day.

use super::rates::{AppliedRate, RateOverride};
use crate::basics::{
    Cause, Date, Decimal, Multiplier, Note, NoteCode, Notes, Result, Within, value_of,
};
use crate::market::{Calendar, Client, Holidays, Levels, Series, Sheet};

/// Everything that decides a series' margin rate. Each request that needs margin gives one from `margin_policy()`.
#[derive(Clone, Copy)]
pub(crate) struct MarginPolicy<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(crate) overrides: &'a [RateOverride],
    pub(crate) client: Option<Client>,
    pub(crate) date: Option<Date>,
    pub(crate) holidays: &'a Holidays,
}

/// Writes `margin_policy()` for a request that has the policy's five fields, so that none can be forgotten.
macro_rules! has_margin_policy {
    ($request:ty) => {
        impl $request {
            pub(crate) fn margin_policy(&self) -> $crate::account::MarginPolicy<'_> {
                $crate::account::MarginPolicy {
                    sheet: &self.sheet,
                    overrides: &self.overrides,
                    client: self.client,
                    date: self.date.into(),
                    holidays: &self.holidays,
                }
            }
        }
    };
}
pub(crate) use has_margin_policy;

impl<'a> MarginPolicy<'a> {
    /// For a request that has no `client`.
    pub(crate) fn for_individuals(
        sheet: &'a Sheet,
        overrides: &'a [RateOverride],
        date: Option<Date>,
        holidays: &'a Holidays,
    ) -> Self {
        Self {
            sheet,
            overrides,
            client: None,
            date,
            holidays,
        }
    }

    fn calendar(&self) -> Calendar<'_> {
        Calendar(self.holidays)
    }

    /// The rate of `series`, which the request names in `field`.
    pub(crate) fn rate_for(
        &self,
        series: &Series,
        field: &str,
        notes: &mut Vec<Note>,
    ) -> Result<AppliedRate> {
        series.as_future().map_err(|error| error.moved_to(field))?;
        let found = self.sheet.row_on(series, self.date, self.calendar(), notes);
        let is_institution = self.client == Some(Client::Institution);
        let on_sheet = found.map(|(_, row)| {
            row.institution
                .filter(|_| is_institution)
                .unwrap_or(row.individual)
        });
        let underlying = series.underlying.clone();
        if let Some(index) = self
            .overrides
            .iter()
            .rposition(|rate| rate.underlying == underlying)
        {
            let rates = self.overrides[index]
                .rates(on_sheet)
                .within_item("overrides", index)?;
            return Ok(AppliedRate {
                underlying,
                series: None,
                effective: None,
                overruled: true,
                rates,
            });
        }
        let ((source, row), rates) = found
            .zip(on_sheet)
            .ok_or_else(|| Cause::NotOnSheet.with(series).within(field))?;
        source.note_use(row, series, notes);
        if self.sheet.lags_gold(source, &underlying) {
            notes.note_with(NoteCode::GoldRateBehind, &underlying);
        }
        notes.note_if(
            is_institution && row.institution.is_none(),
            NoteCode::OneClientType,
        );
        let effective = source.sheet.effective.clone();
        Ok(AppliedRate {
            underlying,
            series: Some(row.series.clone()),
            effective,
            overruled: false,
            rates,
        })
    }

    /// The multiplier and the margin of the one future that a request names in `symbol`.
    pub(crate) fn one_contract(
        &self,
        series: &Series,
        typed_size: Option<Multiplier>,
        notes: &mut Vec<Note>,
    ) -> Result<(Decimal, Levels)> {
        let rate = self.rate_for(series, "symbol", notes)?;
        self.note_series(series, "symbol", notes);
        let size = self.size_of(series, typed_size)?;
        if self.size_of(series, None).is_ok_and(|own| own != size) {
            notes.note_at("multiplier", NoteCode::RatePerContract, series);
        }
        Ok((size, rate.rates.outright))
    }

    pub(super) fn size_of(&self, series: &Series, typed: Option<Multiplier>) -> Result<Decimal> {
        value_of(typed)
            .or_else(|| self.sheet.size_of(series))
            .map_or_else(|| series.size(None, self.date), Ok)
    }

    /// Notes a series that cannot be traded. A stock on the sheet counts as known.
    pub(crate) fn note_series(&self, series: &Series, field: &str, notes: &mut Vec<Note>) {
        self.sheet
            .note_series(series, field, self.date, self.calendar(), notes);
    }
}
