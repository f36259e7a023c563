//! Margin sheets: what they hold, and which row a series pays.

pub(crate) mod label;
mod levels;
mod scope;
mod shipped;
mod source;

use std::sync::Arc;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::{Calendar, Series, Underlying, note_series};
use crate::basics::text::position_among;
use crate::basics::{ColumnRoles, Date, Decimal, Note, NoteCode, Notes, Result, with_code};

pub use levels::Levels;
pub use scope::Scope;
pub(crate) use scope::scope_of;
pub(crate) use shipped::{SHEETS, multiples_of};
pub use source::{Credit, MarginRates, MarginSheet, SeriesSize, SheetRow};
pub(crate) use source::{Provenance, Source};
#[cfg(feature = "ui")]
pub(crate) use {label::contracts_named, shipped::shipped_underlyings};

const SPOT_MONTH_BUSINESS_DAYS: usize = 10;

/// The id that stands for the newest shipped figure of each contract.
pub(crate) const NEWEST: &str = "newest";
/// Before a shipped sheet's id, this stands for what `newest` gave while that sheet was the newest.
pub(crate) const UP_TO: &str = "up-to-";

/// Whose rates apply, on a sheet that has both.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Client {
    /// A retail client.
    Individual,
    /// An institutional client.
    Institution,
}

with_code!(Client::Individual, "individual");

/// The margin rates to use: [shipped](Self::shipped), or made from a [`PastedSheet`]. It serializes as whichever it is.
///
/// The default is `newest`.
#[derive(Debug, Clone, PartialEq)]
pub struct Sheet {
    /// Newest first.
    sources: Vec<Arc<Source>>,
    pub(crate) origin: SheetOrigin,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum SheetOrigin {
    Shipped(String),
    Pasted(PastedSheet),
}

impl Default for Sheet {
    fn default() -> Self {
        Self {
            sources: SHEETS.clone(),
            origin: SheetOrigin::Shipped(NEWEST.to_owned()),
        }
    }
}

impl Sheet {
    pub(crate) fn is_shipped(&self) -> bool {
        matches!(self.origin, SheetOrigin::Shipped(_))
    }

    /// The row that `series` pays on `date`.
    pub(crate) fn row_on(
        &self,
        series: &Series,
        date: Option<Date>,
        calendar: Calendar,
        notes: &mut Vec<Note>,
    ) -> Option<(&Source, &SheetRow)> {
        let spot_month = self
            .row_for(series, true)
            .filter(|(_, row)| row.series.is_spot_month());
        if spot_month.is_some() {
            let last_day = calendar.last_trading_day(series, &mut Vec::new());
            if date >= Some(calendar.business_days_back(last_day, SPOT_MONTH_BUSINESS_DAYS)) {
                return spot_month;
            }
            if date.is_none() {
                notes.note_with(NoteCode::SpotMonthUndated, &series.underlying);
            }
        }
        self.row_for(series, false)
    }

    /// Notes `series` as every calculation does, except that a stock on this sheet is known.
    pub(crate) fn note_series(
        &self,
        series: &Series,
        field: &str,
        date: Option<Date>,
        calendar: Calendar,
        notes: &mut Vec<Note>,
    ) {
        let mut own = Vec::new();
        note_series(series, field, date, calendar, &mut own);
        own.retain(|note| {
            note.code() != NoteCode::UnknownUnderlying || !self.lists(&series.underlying)
        });
        notes.extend(own);
    }

    /// Whether a gold contract's rate, from `source`, is older than the sharp rise that was reported for another.
    pub(crate) fn lags_gold(&self, source: &Source, underlying: &Underlying) -> bool {
        let reports_gold = |other: &Arc<Source>| {
            other.provenance == Provenance::Reported
                && other.sheet.effective > source.sheet.effective
                && other.sheet.rows.iter().any(|row| row.underlying.is_gold())
        };
        underlying.is_gold() && self.sources.iter().any(reports_gold)
    }

    fn lists(&self, underlying: &Underlying) -> bool {
        self.sources
            .iter()
            .any(|source| source.rows_of(underlying).next().is_some())
    }

    fn row_for(&self, series: &Series, is_spot_month: bool) -> Option<(&Source, &SheetRow)> {
        self.sources
            .iter()
            .find_map(|source| Some((source.as_ref(), source.row_for(series, is_spot_month)?)))
    }

    /// The newest table of credits.
    pub(crate) fn credits(&self) -> &[Credit] {
        self.sources
            .iter()
            .map(|source| source.sheet.credits.as_slice())
            .find(|credits| !credits.is_empty())
            .unwrap_or(&[])
    }

    pub(crate) fn size_of(&self, series: &Series) -> Option<Decimal> {
        let mut sizes = self.sources.iter().flat_map(|source| &source.sheet.sizes);
        let is_for = |size: &&SeriesSize| {
            size.underlying == series.underlying && size.series.covers(series.maturity, false)
        };
        sizes.find(is_for).map(|size| size.size)
    }

    pub(crate) fn own(pasted: PastedSheet, sheet: MarginSheet, lost_rows: usize) -> Self {
        Self {
            sources: vec![Source::new(sheet, Provenance::Pasted { lost_rows })],
            origin: SheetOrigin::Pasted(pasted),
        }
    }

    /// The shipped rates with this id: a sheet's date; `newest`, for the newest rate of each contract; or `up-to-` and a
    /// sheet's date, for the same without any later sheet. Fails on any other, and lists the ids.
    ///
    /// ```
    /// assert!(tfex_calc::Sheet::shipped("2023-07-12").is_ok());
    /// ```
    pub fn shipped(id: &str) -> Result<Self> {
        let dates: Vec<&str> = SHEETS
            .iter()
            .map(|source| source.sheet.effective.as_deref().unwrap_or(""))
            .collect();
        let sources = match id.strip_prefix(UP_TO) {
            Some(last) => &SHEETS[position_among(last, &dates)?..],
            None => match position_among(id, &[&[NEWEST], &dates[..]].concat())? {
                0 => &SHEETS,
                at => &SHEETS[at - 1..at],
            },
        };
        Ok(Self {
            sources: sources.to_vec(),
            origin: SheetOrigin::Shipped(id.to_owned()),
        })
    }
}

/// A broker's sheet as text.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[builder(on(String, into))]
#[non_exhaustive]
pub struct PastedSheet {
    /// The table, as pasted or decoded from a file.
    pub text: String,
    /// Which sheet to use when the text holds several. The newest unless given.
    pub effective: Option<Date>,
    /// What each column holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
}
