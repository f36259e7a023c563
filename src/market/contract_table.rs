//! The shipped table of contracts: a row for each, and another for each change of its terms.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use crate::basics::data::shipped;
use crate::basics::{
    Cause, Count, Date, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice, Result, Share,
    limit_decimals, with_code,
};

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
    pub(super) from: Option<Date>,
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
    pub(super) dollars_a_point: Option<PositivePrice>,
}

pub(crate) static CONTRACTS: LazyLock<Vec<Terms>> =
    LazyLock::new(|| shipped(include_str!("data/contracts.csv")));

pub(super) fn is_in_contract_table(code: &str) -> bool {
    CONTRACTS.iter().any(|terms| terms.underlying == code)
}

pub(super) fn has_options(code: &str) -> bool {
    CONTRACTS
        .iter()
        .any(|terms| terms.is_for_options() && terms.underlying == code)
}

impl Terms {
    pub(super) fn is_for_options(&self) -> bool {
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
