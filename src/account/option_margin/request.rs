//! What the margin of options is asked for.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::account::{MarginPolicy, RateOverrides, has_margin_policy};
use crate::basics::{
    Date, ModelRate, Money, Multiplier, PositivePrice, Result, Volatility, required,
};
use crate::market::{Client, Holidays, Sheet};
use crate::options::Legs;

/// SET50 options, alone or with futures, at today's prices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OptionMarginRequest {
    /// Each is valued at its `market_price`, or else at its `price`.
    pub legs: Legs,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// For every leg. Without it, each starts from its own, or from the one that its price implies.
    pub volatility: Option<Volatility>,
    /// What the result's `volatility` is raised to: 18.150/16.839 of it unless given. It is lowered by as much.
    pub raised_volatility: Option<Volatility>,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// The clearing house's rate for SET50 futures. It overrules `sheet` and `overrides`.
    pub clearing_rate: Option<PositivePrice>,
    /// Where the rate of SET50 futures is from: "newest" unless given.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Whose multiples apply: `individual` unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// For all legs. Without it, the symbols' own, or else 200.
    pub multiplier: Option<Multiplier>,
    /// The account's equity in baht, to judge against the margin.
    pub equity: Option<Money>,
    /// Of the legs that have no symbol.
    pub expiry: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

has_margin_policy!(OptionMarginRequest);

impl OptionMarginRequest {
    /// Asks for the margin of some options under another request's policy, which must have a date.
    pub(crate) fn under(
        policy: MarginPolicy,
        legs: Legs,
        spot: PositivePrice,
        rate: ModelRate,
    ) -> Result<Self> {
        Ok(Self::builder()
            .legs(legs)
            .spot(spot)
            .rate(rate)
            .sheet(policy.sheet.clone())
            .overrides(policy.overrides.to_vec().try_into()?)
            .maybe_client(policy.client)
            .date(required(policy.date, "date")?)
            .holidays(policy.holidays.clone())
            .build())
    }
}
