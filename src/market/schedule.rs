//! Fee schedules: the shipped examples, and one's own.

use std::sync::LazyLock;

use serde_json::Value;

use super::Series;
use crate::basics::json::Read;
use crate::basics::text::{member_path, position_among};
use crate::basics::*;

pub(crate) const STANDARD_VAT: Decimal = dec!(0.07);
pub(crate) const STANDARD_EXERCISE_FEE: Decimal = dec!(10);

choice! {
    /// Under `marginal` tiers each contract pays its own tier's rate. Under `whole` tiers all pay that of the tier reached.
    pub enum TierMode { Marginal = "marginal", Whole = "whole" }
}

/// A rate that starts at a count of the day's contracts.
#[apply(request!)]
pub struct Tier {
    pub from: Count,
    pub per_contract: Price,
}

/// Commission a side, before VAT.
#[apply(request!)]
pub struct FeeRates {
    /// `marginal` unless given.
    pub mode: Option<TierMode>,
    /// In rising order, the first from 1.
    pub tiers: List<Tier, 0, 20>,
    /// A share of the value traded, on top of the tiers.
    pub value_rate: Option<FeeRate>,
    /// Above this price, `perContractAbove` replaces the tiers.
    pub above_price: Option<PositivePrice>,
    pub per_contract_above: Option<Price>,
    /// 7% unless given.
    pub vat_rate: Option<Share>,
    /// Baht an option exercised or declined: 10 unless given.
    pub exercise_fee: Option<Price>,
}

choice! {
    /// What a schedule is meant for.
    pub(crate) enum Product { Options = "options", Futures = "futures", StockFutures = "stock-futures", Shares = "shares" }
}

impl Product {
    pub(crate) fn of(series: &Series) -> Self {
        match (series.option, series.underlying.is_stock()) {
            (Some(_), _) => Self::Options,
            (None, true) => Self::StockFutures,
            (None, false) => Self::Futures,
        }
    }
}

choice! {
    pub(crate) enum Channel { Online = "online", Officer = "officer" }
}

#[apply(request!)]
pub(crate) struct ExampleSchedule {
    pub(crate) id: String,
    pub(crate) product: Product,
    /// A date, or a year where no more is known.
    pub(crate) from: String,
    pub(crate) channel: Option<Channel>,
    pub(crate) rates: FeeRates,
}

/// Oldest first within each product.
pub(crate) static EXAMPLE_SCHEDULES: LazyLock<List<ExampleSchedule, 1, 1000>> = LazyLock::new(|| {
    let json = serde_json::from_str(include_str!("data/fee-schedules.json")).unwrap_or_default();
    Read::read(&json).unwrap_or_else(|error| panic!("fee-schedules.json: {error}"))
});

/// Checked fee rates. In JSON, the id of a shipped example or an object of [`FeeRates`].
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
        if let Some(at) = rates.tiers.windows(2).position(|pair| pair[1].from <= pair[0].from) {
            return Err(Cause::OutOfOrder.with(*rates.tiers[at].from).within(&member_path("tiers", at + 1, "from")));
        }
        match (rates.above_price, rates.per_contract_above) {
            (Some(_), None) => Err(Cause::Required.at("perContractAbove")),
            (None, Some(_)) => Err(Cause::Required.at("abovePrice")),
            _ => Ok(Self { rates, example: None }),
        }
    }
}

impl Read for Schedule {
    fn stand_in() -> Self {
        Self { rates: FeeRates::stand_in(), example: None }
    }

    fn read(json: &Value) -> Result<Self> {
        let Some(id) = json.as_str() else { return FeeRates::read(json)?.try_into() };
        let ids: Vec<&str> = EXAMPLE_SCHEDULES.iter().map(|example| example.id.as_str()).collect();
        let example = &EXAMPLE_SCHEDULES[position_among(id, &ids)?];
        Ok(Self { rates: example.rates.clone(), example: Some(example) })
    }
}

#[cfg(test)]
impl json::typescript::Typed for Schedule {
    fn typescript(all: &mut json::typescript::Declarations) -> String {
        format!("string | {}", FeeRates::typescript(all))
    }
}

impl Schedule {
    /// The product that a shipped example is for.
    pub(crate) fn product(&self) -> Option<Product> {
        self.example.map(|example| example.product)
    }

    pub(crate) fn needs_price(&self) -> bool {
        self.rates.value_rate.is_some_and(|rate| !rate.is_zero()) || self.rates.above_price.is_some()
    }

    /// Notes that the rates are an old example, and whether they are meant for another product than `traded`.
    pub(crate) fn note(&self, field: &str, traded: Option<Product>, notes: &mut Vec<Note>) {
        if let Some(example) = self.example {
            notes.note_at(field, NoteCode::ExampleSchedule, &example.from);
            if traded.is_some_and(|traded| traded != example.product) {
                notes.note_at(field, NoteCode::ScheduleMismatch, &"");
            }
        }
    }
}

#[cfg(test)]
#[test]
fn shipped_schedules_are_sound() {
    for example in EXAMPLE_SCHEDULES.iter() {
        assert_eq!(Schedule::try_from(example.rates.clone()).err(), None, "{}", example.id);
    }
}
