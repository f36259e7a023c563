//! The rates of one date, and where they are from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Levels, Scope};
use crate::basics::{Decimal, Note, NoteCode, Notes, normalized};
use crate::market::{Series, Underlying};

/// What one contract pays alone, and what a long and a short month pay as a pair.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarginRates {
    /// For one contract.
    pub outright: Levels,
    /// For a long and a short in two months.
    pub spread: Option<Levels>,
}

/// A row of a margin sheet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SheetRow {
    /// What the contract is on.
    pub underlying: Underlying,
    /// Empty for all series, or like `U23X Z23X`, `M24 onwards` or `spot month`.
    pub series: Scope,
    /// The rates for retail clients.
    pub individual: MarginRates,
    /// The rates for institutions, where the sheet has them.
    pub institution: Option<MarginRates>,
}

/// A credit for holding two underlyings on opposite sides, in a ratio.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Credit {
    /// One underlying of the pair.
    pub first: Underlying,
    /// Its contracts in one set.
    pub first_contracts: i64,
    /// The other underlying.
    pub second: Underlying,
    /// Its contracts in one set.
    pub second_contracts: i64,
    /// The share of a set's margin that is taken off.
    #[serde(serialize_with = "normalized")]
    pub credit: Decimal,
}

/// The shares a contract of some adjusted series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SeriesSize {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The series that have this size.
    pub series: Scope,
    /// Shares a contract.
    #[serde(serialize_with = "normalized")]
    pub size: Decimal,
}

/// The rates of one date.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarginSheet {
    /// A date, or a month where no more is known. `None` when the sheet does not say.
    pub effective: Option<String>,
    /// The rates, by underlying and series.
    pub rows: Vec<SheetRow>,
    /// The pairs of underlyings that offset each other.
    pub credits: Vec<Credit>,
    /// The sizes of adjusted series.
    pub sizes: Vec<SeriesSize>,
}

/// Where a sheet's rates are from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Provenance {
    /// Shipped, from a broker's sheet.
    Printed,
    /// Shipped, from traders' own notes.
    Reported,
    /// The reader's or the host's, with the number of its rows that could not be read.
    Pasted { lost_rows: usize },
}

#[derive(Debug, PartialEq)]
pub(crate) struct Source {
    pub(crate) sheet: MarginSheet,
    pub(crate) provenance: Provenance,
    /// The sheet's rows by underlying, the most particular first.
    order: Vec<usize>,
}

impl Source {
    pub(super) fn new(sheet: MarginSheet, provenance: Provenance) -> Arc<Self> {
        let mut order: Vec<usize> = (0..sheet.rows.len()).collect();
        order.sort_by_key(|&at| (&sheet.rows[at].underlying, &sheet.rows[at].series));
        Arc::new(Self {
            sheet,
            provenance,
            order,
        })
    }

    /// Notes what is old or assumed about charging `series` the rates of `row`.
    pub(crate) fn note_use(&self, row: &SheetRow, series: &Series, notes: &mut Vec<Note>) {
        let effective = self.sheet.effective.as_deref().unwrap_or_default();
        match self.provenance {
            Provenance::Printed => notes.note_with(NoteCode::OldMarginRate, effective),
            Provenance::Reported => {
                notes.note_with(NoteCode::OldMarginRate, effective);
                notes.note_with(NoteCode::RateReported, effective);
            }
            Provenance::Pasted { lost_rows: 0 } => {}
            Provenance::Pasted { lost_rows } => {
                notes.note_at("sheet", NoteCode::SheetRowsSkipped, lost_rows);
            }
        }
        notes.note_if(
            series.maturity.adjustments > 0 && !row.series.names_its_series(),
            NoteCode::AdjustedRate,
        );
        notes.note_if(row.series.is_spot_month(), NoteCode::SpotMonthAssumed);
    }

    pub(super) fn rows_of(&self, underlying: &Underlying) -> impl Iterator<Item = &SheetRow> {
        let start = self
            .order
            .partition_point(|&at| self.sheet.rows[at].underlying < *underlying);
        let end = self
            .order
            .partition_point(|&at| self.sheet.rows[at].underlying <= *underlying);
        self.order[start..end]
            .iter()
            .map(|&at| &self.sheet.rows[at])
    }

    pub(super) fn row_for(&self, series: &Series, is_spot_month: bool) -> Option<&SheetRow> {
        self.rows_of(&series.underlying)
            .find(|row| row.series.covers(series.maturity, is_spot_month))
    }
}
