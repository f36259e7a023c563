//! Margin sheets: what they hold, and which row a series pays.

pub(crate) mod label;
mod shipped;

use std::iter::Sum;
use std::ops::{Add, Mul, Sub};
use std::sync::Arc;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::{Calendar, Maturity, Series, Underlying, note_series};
use crate::basics::text::position_among;
use crate::basics::{
    CalcError, Cause, ColumnRoles, Date, Decimal, Month, Note, NoteCode, Notes, Result, normalized,
    satang, serde_as_text, with_code,
};

pub(crate) use shipped::{SHEETS, multiples_of};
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

/// The three margin levels, in baht.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Levels {
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance: Decimal,
    /// `None` where the sheet has none.
    #[serde(serialize_with = "normalized")]
    pub force_close: Option<Decimal>,
}

impl Levels {
    pub(crate) const ZERO: Self = Self {
        initial: Decimal::ZERO,
        maintenance: Decimal::ZERO,
        force_close: Some(Decimal::ZERO),
    };

    pub(crate) fn checked(
        initial: Decimal,
        maintenance: Decimal,
        force_close: Option<Decimal>,
    ) -> Result<Self> {
        if initial < maintenance || force_close > Some(maintenance) {
            return Err(Cause::LevelsOutOfOrder.into());
        }
        Ok(Self {
            initial,
            maintenance,
            force_close,
        })
    }

    pub(crate) fn map(self, change: impl Fn(Decimal) -> Decimal) -> Self {
        Self {
            initial: change(self.initial),
            maintenance: change(self.maintenance),
            force_close: self.force_close.map(change),
        }
    }

    /// Each level raised to that of `floor`.
    pub(crate) fn at_least(self, floor: Self) -> Self {
        Self {
            initial: self.initial.max(floor.initial),
            maintenance: self.maintenance.max(floor.maintenance),
            force_close: self.force_close.max(floor.force_close),
        }
    }

    pub(crate) fn rounded(self) -> Self {
        self.map(satang)
    }
}

impl Add for Levels {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            initial: self.initial + other.initial,
            maintenance: self.maintenance + other.maintenance,
            force_close: self
                .force_close
                .zip(other.force_close)
                .map(|(one, other)| one + other),
        }
    }
}

impl Sub for Levels {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.map(|level| -level))
    }
}

impl Sum for Levels {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::ZERO, Add::add)
    }
}

impl Mul<Decimal> for Levels {
    type Output = Self;

    fn mul(self, factor: Decimal) -> Self {
        self.map(|level| level * factor)
    }
}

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

/// The series that a row is for. As text: empty for all, `U23X Z23X`, `M24 onwards` or `spot month`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Scope(Reach);

/// From the most particular to the least, which is the order that rows are tried in.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    SpotMonth,
    Only(Vec<Maturity>),
    Onwards(std::cmp::Reverse<Month>),
    All,
}

impl Scope {
    pub(crate) const ALL: Self = Self(Reach::All);

    /// Adds the series that `other` names to those that this names.
    pub(crate) fn extend(&mut self, other: &Self) {
        if let (Reach::Only(own), Reach::Only(more)) = (&mut self.0, &other.0) {
            own.extend(more);
        }
    }

    fn covers(&self, maturity: Maturity, is_spot_month: bool) -> bool {
        match &self.0 {
            Reach::SpotMonth => is_spot_month,
            Reach::Only(listed) => listed.contains(&maturity),
            Reach::Onwards(first) => maturity.month >= first.0,
            Reach::All => true,
        }
    }

    pub(crate) fn names_its_series(&self) -> bool {
        matches!(self.0, Reach::Only(_))
    }

    pub(crate) fn is_spot_month(&self) -> bool {
        self.0 == Reach::SpotMonth
    }
}

impl std::str::FromStr for Scope {
    type Err = CalcError;

    fn from_str(text: &str) -> Result<Self> {
        Ok(label::scope_of(text))
    }
}

serde_as_text!(Scope);

impl std::fmt::Display for Scope {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.0 {
            Reach::SpotMonth => out.write_str("spot month"),
            Reach::Only(listed) => out.write_str(
                &listed
                    .iter()
                    .map(Maturity::to_string)
                    .collect::<Vec<_>>()
                    .join(" "),
            ),
            Reach::Onwards(first) => write!(
                out,
                "{} onwards",
                Maturity {
                    month: first.0,
                    adjustments: 0
                }
            ),
            Reach::All => Ok(()),
        }
    }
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
    fn new(sheet: MarginSheet, provenance: Provenance) -> Arc<Self> {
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

    fn rows_of(&self, underlying: &Underlying) -> impl Iterator<Item = &SheetRow> {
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

    fn row_for(&self, series: &Series, is_spot_month: bool) -> Option<&SheetRow> {
        self.rows_of(&series.underlying)
            .find(|row| row.series.covers(series.maturity, is_spot_month))
    }
}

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
