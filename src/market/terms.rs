//! The terms of each contract, as they stood on a date.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::{SET50, Series, Underlying};
use crate::basics::data::shipped;
use crate::basics::{
    Cause, Count, Date, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice, Result, Share,
    limit_decimals, required, value_of, with_code,
};

/// Stands for any stock in the data files.
pub(super) const ANY_STOCK: &str = "*";

/// The market that an underlying belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Market {
    /// SET50 and the sector indexes.
    Index,
    /// A single stock.
    Stock,
    /// Gold and silver.
    Metal,
    /// An exchange rate.
    Currency,
    /// Rubber.
    Agriculture,
    /// A bond or a money-market rate.
    InterestRate,
    /// Oil.
    Energy,
}

with_code!(Market::Index, "index");

/// How a contract settles at expiry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Settlement {
    /// The difference is paid in baht.
    Cash,
    /// The goods are delivered, or else cash is paid.
    DeliveryOrCash,
    /// The goods are delivered.
    Delivery,
}

with_code!(Settlement::Cash, "cash");

/// How the final settlement price is averaged. `trimmed` drops the three highest and the three lowest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Averaging {
    /// The mean without the three highest and the three lowest values.
    Trimmed,
    /// The plain mean.
    Mean,
    /// The mean weighted by volume.
    VolumeWeighted,
}

with_code!(Averaging::Trimmed, "trimmed");

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LastDayRule {
    SecondLast,
    ThirdWednesday,
    Osaka,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct Terms {
    pub(crate) underlying: String,
    options: Option<bool>,
    from: Option<Date>,
    pub(crate) market: Market,
    pub(crate) multiplier: Option<Multiplier>,
    pub(crate) tick: PositivePrice,
    pub(crate) months: Option<Count>,
    pub(crate) quarters: Option<Count>,
    pub(crate) even_months: Option<Count>,
    pub(crate) daily_limit: Option<Share>,
    pub(crate) widened_limit: Option<Share>,
    pub(crate) combination_band: Option<PositivePrice>,
    pub(crate) last_day: LastDayRule,
    pub(crate) settlement: Settlement,
    pub(crate) final_price: Option<Averaging>,
    assumed: Option<String>,
    pub(crate) last_day_close: Option<String>,
    pub(crate) launched: Option<Date>,
    /// The year after which no series traded.
    pub(crate) ended_in: Option<Count>,
    /// For a contract that is priced in dollars, and so has no fixed multiplier.
    dollars_a_point: Option<PositivePrice>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct AdjustedSize {
    underlying: Underlying,
    series: String,
    size: Multiplier,
}

pub(crate) static CONTRACTS: LazyLock<Vec<Terms>> =
    LazyLock::new(|| shipped(include_str!("data/contracts.csv")));
static SIZES: LazyLock<Vec<AdjustedSize>> =
    LazyLock::new(|| shipped(include_str!("data/adjusted-sizes.csv")));

pub(super) fn is_in_contract_table(code: &str) -> bool {
    CONTRACTS.iter().any(|terms| terms.underlying == code)
}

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

    fn is_for_options(&self) -> bool {
        self.options == Some(true)
    }

    pub(crate) fn is_equity(&self) -> bool {
        matches!(self.market, Market::Index | Market::Stock)
    }

    pub(crate) fn assumes(&self, what: &str) -> bool {
        self.assumed
            .as_ref()
            .is_some_and(|assumed| assumed.split(' ').any(|term| term == what))
    }

    pub(crate) fn tick_noted(&self, notes: &mut Vec<Note>) -> Decimal {
        notes.note_if(self.assumes("tick-date"), NoteCode::TickChangeUnknown);
        if self.assumes("tick") {
            notes.note_with(NoteCode::TickAssumed, *self.tick);
        }
        *self.tick
    }

    pub(crate) fn is_priced_in_dollars(&self) -> bool {
        self.dollars_a_point.is_some()
    }

    /// The multiplier of a contract that is priced in dollars.
    pub(crate) fn multiplier_at(&self, baht_per_dollar: PositivePrice) -> Result<Multiplier> {
        let dollars = self.dollars_a_point.ok_or(Cause::NotApplicable)?;
        Multiplier::new(limit_decimals(*dollars * *baht_per_dollar))
            .map_err(|_| Cause::ResultOutOfRange.into())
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

pub(super) fn has_options(underlying: &Underlying) -> bool {
    CONTRACTS
        .iter()
        .any(|terms| terms.is_for_options() && terms.underlying == underlying.code())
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
