//! The terms of each contract, as they stood on a date.

use std::sync::LazyLock;

use serde::Deserialize;

use super::{CONTRACTS, SET50, Series, Terms, Underlying};
use crate::basics::data::shipped;
use crate::basics::{Cause, Date, Decimal, Multiplier, Note, Notes, Result, required, value_of};

/// Stands for any stock in the data files.
pub(super) const ANY_STOCK: &str = "*";

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct AdjustedSize {
    underlying: Underlying,
    series: String,
    size: Multiplier,
}

static SIZES: LazyLock<Vec<AdjustedSize>> =
    LazyLock::new(|| shipped(include_str!("data/adjusted-sizes.csv")));

/// How the data files name an underlying.
pub(super) fn data_key(underlying: &Underlying) -> &str {
    if underlying.is_stock() {
        ANY_STOCK
    } else {
        underlying.code()
    }
}

/// The last of the rows, oldest first, that had begun by `date`. A row without a date has always held.
pub(super) fn in_force<'a, T>(
    rows: impl Iterator<Item = &'a T>,
    from: fn(&T) -> Option<Date>,
    date: Date,
) -> Option<&'a T> {
    rows.filter(|row| from(row) <= Some(date)).last()
}

impl Terms {
    pub(crate) fn find(
        underlying: &Underlying,
        options: bool,
        date: Date,
    ) -> Option<&'static Self> {
        let key = data_key(underlying);
        let rows = CONTRACTS
            .iter()
            .filter(|terms| terms.underlying == key && terms.is_for_options() == options);
        in_force(rows, |terms| terms.from, date)
    }
}

/// Baht a point of a SET50 option, which is what an option typed without a symbol is taken to be.
pub(crate) fn set50_option_multiplier() -> Decimal {
    let newest = CONTRACTS
        .iter()
        .rfind(|terms| terms.is_for_options() && terms.underlying == SET50);
    value_of(newest.and_then(|terms| terms.multiplier))
        .expect("the contract table gives the size of a SET50 option")
}

/// The multiplier of an option that may have been typed without a symbol.
pub(crate) fn option_size(
    series: Option<&Series>,
    typed: Option<Multiplier>,
    notes: &mut Vec<Note>,
) -> Decimal {
    let own = series.and_then(|series| series.multiplier(None));
    notes.check_overruled("multiplier", value_of(typed), own);
    value_of(typed)
        .or(own)
        .unwrap_or_else(set50_option_multiplier)
}

impl Series {
    /// The day whose rules apply: `date`, but no later than the series' own month.
    pub(crate) fn rules_date(&self, date: Option<Date>) -> Date {
        let end = self.month().last_day();
        date.map_or(end, |date| date.min(end))
    }

    pub(crate) fn terms(&self, date: Option<Date>) -> &'static Terms {
        let terms = Terms::find(
            &self.underlying,
            self.option.is_some(),
            self.rules_date(date),
        );
        terms.expect("each contract's first row has no date")
    }

    /// Unknown for some contracts, and for an adjusted series that no sheet gives.
    pub(crate) fn multiplier(&self, date: Option<Date>) -> Option<Decimal> {
        if self.maturity.adjustments == 0 {
            return value_of(self.terms(date).multiplier);
        }
        let maturity = self.maturity.to_string();
        let lists = |row: &&AdjustedSize| {
            row.underlying == self.underlying && row.series.split(' ').any(|one| one == maturity)
        };
        SIZES.iter().find(lists).map(|row| *row.size)
    }

    /// Notes a typed multiplier that is not the series' own.
    pub(crate) fn check_size(
        &self,
        field: &str,
        typed: Option<Multiplier>,
        date: Option<Date>,
        notes: &mut Vec<Note>,
    ) {
        notes.check_overruled(field, value_of(typed), self.multiplier(date));
    }

    /// The multiplier that the reader typed, or else the series' own.
    pub(crate) fn size(&self, typed: Option<Multiplier>, date: Option<Date>) -> Result<Decimal> {
        let size = value_of(typed).or_else(|| self.multiplier(date));
        size.ok_or_else(|| match self.terms(date).dollars_a_point {
            Some(dollars) => Cause::PricedInDollars.with(*dollars).within("multiplier"),
            None => Cause::SizeUnknown.with(self).within("multiplier"),
        })
    }
}

/// The multiplier of a request that gives a symbol, a multiplier or both.
pub(crate) fn size_of(
    series: Option<&Series>,
    typed: Option<Multiplier>,
    date: Option<Date>,
) -> Result<Decimal> {
    series.map_or_else(
        || required(value_of(typed), "multiplier"),
        |series| series.size(typed, date),
    )
}

impl Underlying {
    /// Whether it is SET50, a sector or a stock.
    pub(super) fn is_equity(&self) -> bool {
        let key = data_key(self);
        CONTRACTS
            .iter()
            .any(|terms| terms.underlying == key && terms.is_equity())
    }
}
