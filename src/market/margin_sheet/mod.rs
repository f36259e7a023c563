//! Margin sheets: what they hold, and which row a series pays.

pub(crate) mod label;
mod shipped;

use std::ops::{Add, Mul};
use std::sync::Arc;

use serde_json::Value;
pub(crate) use shipped::{SHEETS, multiples_of};
#[cfg(feature = "ui")]
pub(crate) use {label::contracts_named, shipped::shipped_underlyings};

use super::{Calendar, Maturity, Series, Underlying, note_series};
use crate::basics::json::Write;
use crate::basics::text::position_among;
use crate::basics::*;

pub(super) mod exports {

    pub use super::{Client, Credit, Levels, MarginRates, MarginSheet, Scope, SeriesSize, Sheet, SheetRow};
}

const SPOT_MONTH_BUSINESS_DAYS: usize = 10;

/// The id that stands for the newest shipped figure of each contract.
pub(crate) const NEWEST: &str = "newest";
/// Before a shipped sheet's id, this stands for what `newest` gave while that sheet was the newest.
pub(crate) const UP_TO: &str = "up-to-";

choice! {
    /// Whose rates apply, on a sheet that has both.
    pub enum Client { Individual = "individual", Institution = "institution" }
}

/// The three margin levels, in baht.
#[apply(output!)]
pub struct Levels {
    pub initial: Decimal,
    pub maintenance: Decimal,
    /// Null where the sheet has none.
    pub force_close: Option<Decimal>,
}

impl Copy for Levels {}

impl Levels {
    pub(crate) const ZERO: Self =
        Self { initial: Decimal::ZERO, maintenance: Decimal::ZERO, force_close: Some(Decimal::ZERO) };

    pub(crate) fn checked(initial: Decimal, maintenance: Decimal, force_close: Option<Decimal>) -> Result<Self> {
        if initial < maintenance || force_close > Some(maintenance) {
            return Err(Cause::LevelsOutOfOrder.into());
        }
        Ok(Self { initial, maintenance, force_close })
    }

    pub(crate) fn map(self, change: &dyn Fn(Decimal) -> Decimal) -> Self {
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
        self.map(&satang)
    }
}

impl Add for Levels {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            initial: self.initial + other.initial,
            maintenance: self.maintenance + other.maintenance,
            force_close: self.force_close.zip(other.force_close).map(|(one, other)| one + other),
        }
    }
}

impl Mul<Decimal> for Levels {
    type Output = Self;

    fn mul(self, factor: Decimal) -> Self {
        self.map(&|level| level * factor)
    }
}

/// What one contract pays alone, and what a long and a short month pay as a pair.
#[apply(output!)]
pub struct MarginRates {
    pub outright: Levels,
    pub spread: Option<Levels>,
}

impl Copy for MarginRates {}

/// The series that a row is for. In JSON: empty for all, `U23X Z23X`, `M24 onwards` or `spot month`.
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

impl std::fmt::Display for Scope {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.0 {
            Reach::SpotMonth => out.write_str("spot month"),
            Reach::Only(listed) => out.write_str(&listed.iter().map(Maturity::to_string).collect::<Vec<_>>().join(" ")),
            Reach::Onwards(first) => write!(out, "{} onwards", Maturity { month: first.0, adjustments: 0 }),
            Reach::All => Ok(()),
        }
    }
}

impl Write for Scope {
    fn write(&self) -> Value {
        self.to_string().into()
    }
}

typescript_as!(Scope, "string");

/// A row of a margin sheet.
#[apply(output!)]
pub struct SheetRow {
    pub underlying: Underlying,
    /// Empty for all series, or like `U23X Z23X`, `M24 onwards` or `spot month`.
    pub series: Scope,
    pub individual: MarginRates,
    pub institution: Option<MarginRates>,
}

/// A credit for holding two underlyings on opposite sides, in a ratio.
#[apply(output!)]
pub struct Credit {
    pub first: Underlying,
    pub first_contracts: i64,
    pub second: Underlying,
    pub second_contracts: i64,
    pub credit: Decimal,
}

/// The shares a contract of some adjusted series.
#[apply(output!)]
pub struct SeriesSize {
    pub underlying: Underlying,
    pub series: Scope,
    pub size: Decimal,
}

/// The rates of one date.
#[apply(output!)]
pub struct MarginSheet {
    /// A date, or a month where no more is known. Null when the sheet does not say.
    pub effective: Option<String>,
    pub rows: Vec<SheetRow>,
    pub credits: Vec<Credit>,
    pub sizes: Vec<SeriesSize>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Source {
    pub(crate) sheet: MarginSheet,
    is_shipped: bool,
    /// How many rows of a pasted sheet could not be read.
    lost_rows: usize,
    /// The sheet's rows by underlying, the most particular first.
    order: Vec<usize>,
}

impl Source {
    fn new(sheet: MarginSheet, is_shipped: bool, lost_rows: usize) -> Arc<Self> {
        let key = |at: usize| (&sheet.rows[at].underlying, &sheet.rows[at].series);
        let order = sorted_order(sheet.rows.len(), &|a, b| key(a).cmp(&key(b)));
        Arc::new(Self { sheet, is_shipped, lost_rows, order })
    }

    /// Notes what is old or assumed about charging `series` the rates of `row`.
    pub(crate) fn note_use(&self, row: &SheetRow, series: &Series, notes: &mut Vec<Note>) {
        if let (true, Some(effective)) = (self.is_shipped, &self.sheet.effective) {
            notes.note_with(NoteCode::OldMarginRate, effective);
        }
        if self.lost_rows > 0 {
            notes.note_at("sheet", NoteCode::SheetRowsSkipped, &self.lost_rows);
        }
        notes.note_if(series.maturity.adjustments > 0 && !row.series.names_its_series(), NoteCode::AdjustedRate);
        notes.note_if(row.series.is_spot_month(), NoteCode::SpotMonthAssumed);
    }

    fn rows_of(&self, underlying: &Underlying) -> impl Iterator<Item = &SheetRow> {
        let start = self.order.partition_point(|&at| self.sheet.rows[at].underlying < *underlying);
        let end = self.order.partition_point(|&at| self.sheet.rows[at].underlying <= *underlying);
        self.order[start..end].iter().map(|&at| &self.sheet.rows[at])
    }

    fn row_for(&self, series: &Series, is_spot_month: bool) -> Option<&SheetRow> {
        self.rows_of(&series.underlying).find(|row| row.series.covers(series.maturity, is_spot_month))
    }
}

/// The rates to use. In JSON, `newest`, the date of a shipped sheet, `up-to-` and such a date, or a [`PastedSheet`](crate::PastedSheet).
#[derive(Debug, Clone, PartialEq)]
pub struct Sheet(Vec<Arc<Source>>);

impl Sheet {
    pub(crate) fn newest() -> Self {
        Self(SHEETS.clone())
    }

    pub(crate) fn is_shipped(&self) -> bool {
        self.0.iter().all(|source| source.is_shipped)
    }

    /// The row that `series` pays on `date`.
    pub(crate) fn row_on(
        &self,
        series: &Series,
        date: Option<Date>,
        calendar: Calendar,
        notes: &mut Vec<Note>,
    ) -> Option<(&Source, &SheetRow)> {
        let spot_month = self.row_for(series, true).filter(|(_, row)| row.series.is_spot_month());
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
        own.retain(|note| note.code() != NoteCode::UnknownUnderlying || !self.lists(&series.underlying));
        notes.extend(own);
    }

    fn lists(&self, underlying: &Underlying) -> bool {
        self.0.iter().any(|source| source.rows_of(underlying).next().is_some())
    }

    fn row_for(&self, series: &Series, is_spot_month: bool) -> Option<(&Source, &SheetRow)> {
        self.0.iter().find_map(|source| Some((source.as_ref(), source.row_for(series, is_spot_month)?)))
    }

    /// The newest table of credits.
    pub(crate) fn credits(&self) -> &[Credit] {
        self.0.iter().map(|source| source.sheet.credits.as_slice()).find(|credits| !credits.is_empty()).unwrap_or(&[])
    }

    pub(crate) fn size_of(&self, series: &Series) -> Option<Decimal> {
        let mut sizes = self.0.iter().flat_map(|source| &source.sheet.sizes);
        let is_for =
            |size: &&SeriesSize| size.underlying == series.underlying && size.series.covers(series.maturity, false);
        sizes.find(is_for).map(|size| size.size)
    }

    pub(crate) fn own(sheet: MarginSheet, lost_rows: usize) -> Self {
        Self(vec![Source::new(sheet, false, lost_rows)])
    }

    pub(crate) fn shipped(id: &str) -> Result<Self> {
        let dates = SHEETS.iter().map(|source| source.sheet.effective.as_deref().unwrap_or(""));
        if let Some(last) = id.strip_prefix(UP_TO) {
            return Ok(Self(SHEETS[position_among(last, &dates.collect::<Vec<_>>())?..].to_vec()));
        }
        let ids: Vec<&str> = [NEWEST].into_iter().chain(dates).collect();
        Ok(match position_among(id, &ids)? {
            0 => Self::newest(),
            at => Self(vec![SHEETS[at - 1].clone()]),
        })
    }
}
