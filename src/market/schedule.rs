//! Fee schedules: the shipped examples, and one's own.

use std::sync::LazyLock;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::{Series, Underlying};
use crate::basics::text::{member_path, position_among};
use crate::basics::{
    CalcError, Cause, Count, Decimal, FeeRate, List, Note, NoteCode, Notes, PositivePrice, Price,
    Result, Share, dec, with_code,
};

/// Stands for the date of an example that has none.
pub(crate) const NO_DATE: &str = "undated";
pub(crate) const STANDARD_VAT: Decimal = dec!(0.07);
pub(crate) const STANDARD_EXERCISE_FEE: Decimal = dec!(10);

/// Under `marginal` tiers each contract pays its own tier's rate. Under `whole` tiers all pay that of the tier reached.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TierMode {
    /// Each contract pays the rate of the tier that it falls in.
    Marginal,
    /// Every contract pays the rate of the highest tier reached.
    Whole,
}

with_code!(TierMode::Marginal, "marginal");

/// A rate that starts at a count of the day's contracts.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Tier {
    /// The first contract of the day that the tier applies to.
    pub from: Count,
    /// Baht for each contract in the tier.
    pub per_contract: Price,
}

/// Commission a side, before VAT.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FeeRates {
    /// `marginal` unless given.
    pub mode: Option<TierMode>,
    /// In rising order, the first from 1.
    #[serde(default)]
    #[builder(default)]
    pub tiers: List<Tier, 0, 20>,
    /// A share of the value traded, on top of the tiers.
    pub value_rate: Option<FeeRate>,
    /// Above this price, `per_contract_above` replaces the tiers.
    pub above_price: Option<PositivePrice>,
    /// Baht a contract when the price is over `above_price`.
    pub per_contract_above: Option<Price>,
    /// 7% unless given.
    pub vat_rate: Option<Share>,
    /// Baht an option exercised or declined: 10 unless given.
    pub exercise_fee: Option<Price>,
}

/// What a schedule is meant for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Product {
    /// Options on anything.
    Options,
    /// Futures on anything but a single stock.
    Futures,
    /// Futures on a single stock.
    StockFutures,
    /// The shares themselves.
    Shares,
}

with_code!(Product::StockFutures, "stock-futures");

impl Product {
    pub(crate) fn of(series: &Series) -> Self {
        match (series.option, series.underlying.is_stock()) {
            (Some(_), _) => Self::Options,
            (None, true) => Self::StockFutures,
            (None, false) => Self::Futures,
        }
    }
}

/// What a fee is charged on.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Traded {
    pub(crate) product: Product,
    /// Unknown for a trade that was typed without a symbol.
    underlying: Option<Underlying>,
}

impl Traded {
    pub(crate) fn of(series: &Series) -> Self {
        Self {
            product: Product::of(series),
            underlying: Some(series.underlying.clone()),
        }
    }

    /// The options on the underlying of `series`.
    pub(crate) fn options(series: Option<&Series>) -> Self {
        Self {
            product: Product::Options,
            underlying: series.map(|series| series.underlying.clone()),
        }
    }

    /// The futures on the underlying of `series`.
    pub(crate) fn futures(series: Option<&Series>) -> Self {
        series.map_or(Product::Futures.into(), |series| {
            Self::of(&Series::future(&series.underlying, series.month()))
        })
    }

    /// Whether a schedule for this product, this underlying or both applies. Without a symbol, SET50's do.
    pub(crate) fn is_covered_by(
        &self,
        product: Option<Product>,
        underlying: Option<&Underlying>,
    ) -> bool {
        let own = self.underlying.clone().unwrap_or_else(Underlying::set50);
        product.is_none_or(|product| product == self.product)
            && underlying.is_none_or(|underlying| *underlying == own)
    }

    /// The index of the fee that applies, among fees that are each for a product, an underlying, both or anything.
    ///
    /// One for the underlying comes before one for the product. Of two that fit alike, the first applies.
    pub(crate) fn applicable_fee<'a>(
        &self,
        fees: impl IntoIterator<Item = (Option<Product>, Option<&'a Underlying>)>,
    ) -> Option<usize> {
        fees.into_iter()
            .enumerate()
            .filter(|&(_, (product, underlying))| self.is_covered_by(product, underlying))
            .min_by_key(|(_, (product, underlying))| (underlying.is_none(), product.is_none()))
            .map(|(index, _)| index)
    }
}

impl From<Product> for Traded {
    fn from(product: Product) -> Self {
        Self {
            product,
            underlying: None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Channel {
    Online,
    Officer,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct ExampleSchedule {
    pub(crate) id: String,
    pub(crate) product: Product,
    /// The one underlying that it is for, where it is not for the whole product.
    pub(crate) underlying: Option<Underlying>,
    /// A date, or a month or year where no more is known.
    from: Option<String>,
    #[serde(default)]
    mode_assumed: bool,
    pub(crate) channel: Option<Channel>,
    pub(crate) rates: FeeRates,
}

impl ExampleSchedule {
    pub(crate) fn date(&self) -> &str {
        self.from.as_deref().unwrap_or(NO_DATE)
    }

    pub(crate) fn covers(&self, traded: &Traded) -> bool {
        traded.is_covered_by(Some(self.product), self.underlying.as_ref())
    }
}

/// Oldest first within each product and underlying.
pub(crate) static EXAMPLE_SCHEDULES: LazyLock<Vec<ExampleSchedule>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("data/fee-schedules.json"))
        .expect("the shipped data is sound")
});

/// Checked fee rates: a [shipped example](Self::shipped), or made from [`FeeRates`]. It serializes as whichever it is.
#[derive(Debug, Clone, PartialEq)]
pub struct Schedule {
    pub(crate) rates: FeeRates,
    example: Option<&'static ExampleSchedule>,
}

impl TryFrom<FeeRates> for Schedule {
    type Error = CalcError;

    fn try_from(rates: FeeRates) -> Result<Self> {
        if rates.tiers.is_empty() && rates.value_rate.is_none() {
            return Err(Cause::TooFew.with(1).within("tiers"));
        }
        if rates.tiers.first().is_some_and(|first| *first.from != 1) {
            return Err(Cause::FirstTier.at("tiers[0].from"));
        }
        if let Some(at) = rates
            .tiers
            .windows(2)
            .position(|pair| pair[1].from <= pair[0].from)
        {
            return Err(Cause::OutOfOrder
                .with(*rates.tiers[at].from)
                .within(&member_path("tiers", at + 1, "from")));
        }
        match (rates.above_price, rates.per_contract_above) {
            (Some(_), None) => Err(Cause::Required.at("perContractAbove")),
            (None, Some(_)) => Err(Cause::Required.at("abovePrice")),
            _ => Ok(Self {
                rates,
                example: None,
            }),
        }
    }
}

impl Schedule {
    /// The shipped example with this id. Fails on any other, and lists the ids.
    ///
    /// ```
    /// assert!(tfex_calc::Schedule::shipped("s50-futures-2021-online").is_ok());
    /// ```
    pub fn shipped(id: &str) -> Result<Self> {
        let ids: Vec<&str> = EXAMPLE_SCHEDULES
            .iter()
            .map(|example| example.id.as_str())
            .collect();
        let example = &EXAMPLE_SCHEDULES[position_among(id, &ids)?];
        Ok(Self {
            rates: example.rates.clone(),
            example: Some(example),
        })
    }

    /// The id of a shipped example, and `None` for rates of one's own.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Schedule::shipped("mgo-2026")?.id(), Some("mgo-2026"));
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn id(&self) -> Option<&str> {
        self.example.map(|example| example.id.as_str())
    }

    /// What it charges.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Schedule::shipped("s50-options-2010")?.rates().tiers.len(), 3);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn rates(&self) -> &FeeRates {
        &self.rates
    }

    /// The product that a shipped example is for.
    pub(crate) fn product(&self) -> Option<Product> {
        self.example.map(|example| example.product)
    }

    pub(crate) fn needs_price(&self) -> bool {
        self.rates.value_rate.is_some_and(|rate| !rate.is_zero())
            || self.rates.above_price.is_some()
    }

    /// Notes that the rates are an old example, and whether they are meant for something other than `traded`.
    pub(crate) fn note(&self, field: &str, traded: Option<Traded>, notes: &mut Vec<Note>) {
        if let Some(example) = self.example {
            notes.note_at(field, NoteCode::ExampleSchedule, example.date());
            if example.mode_assumed {
                notes.note_at(field, NoteCode::TierModeAssumed, "");
            }
            if traded.is_some_and(|traded| !example.covers(&traded)) {
                notes.note_at(field, NoteCode::ScheduleMismatch, "");
            }
        }
    }
}

#[cfg(test)]
#[test]
fn shipped_schedules_are_sound() {
    for example in EXAMPLE_SCHEDULES.iter() {
        assert_eq!(
            Schedule::try_from(example.rates.clone()).err(),
            None,
            "{}",
            example.id
        );
    }
}
