//! Margin for short SET50 options, estimated from the worst of 16 scenarios.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::option_scenarios::OptionScenarios;
use super::policy::{MarginPolicy, has_margin_policy};
use super::{MarginStatus, RateOverrides};
use crate::basics::{
    Date, Decimal, ModelRate, Money, Multiplier, Note, PositivePrice, Result, Volatility,
    normalized, required,
};
use crate::market::{Client, Holidays, Levels, Sheet};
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

/// One scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarginScenario {
    /// The move, in scan ranges.
    pub ranges: f64,
    /// The underlying's price in this scenario.
    pub index: f64,
    /// What the result's `volatility` becomes. Each leg's changes in the same proportion.
    pub volatility: f64,
    /// The share of its loss that counts.
    pub weight: f64,
    /// Baht against the market prices, after the weight.
    pub loss: f64,
    /// What would really be lost, before the weight.
    pub full_loss: f64,
}

/// An estimate: each level is its multiple × `risk` + `buy_back_cost`, and never under zero or that of `futures_alone`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptionMargin {
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance: Decimal,
    /// Equity under this lets the broker close positions.
    #[serde(serialize_with = "normalized")]
    pub force_close: Option<Decimal>,
    /// What the risk is multiplied by for each level.
    pub multiples: Levels,
    /// `scenario_risk` + `spread_charge`.
    #[serde(serialize_with = "normalized")]
    pub risk: Decimal,
    /// The worst weighted loss in whole baht, and at least `least_risk`.
    #[serde(serialize_with = "normalized")]
    pub scenario_risk: Decimal,
    /// Pairs of a long and a short month, with options counted by delta.
    pub spread_pairs: f64,
    /// The clearing house's rate for one such pair.
    #[serde(serialize_with = "normalized")]
    pub spread_rate: Decimal,
    /// The pairs at that rate, in whole baht.
    #[serde(serialize_with = "normalized")]
    pub spread_charge: Decimal,
    /// The margin of the position's futures without its options. `None` when it has none.
    pub futures_alone: Option<Levels>,
    /// The least risk that the short contracts are charged.
    #[serde(serialize_with = "normalized")]
    pub least_risk: Decimal,
    /// Negative when the long options are worth more.
    #[serde(serialize_with = "normalized")]
    pub buy_back_cost: Decimal,
    /// The clearing house's margin for one future, which sets the scan range.
    #[serde(serialize_with = "normalized")]
    pub clearing_rate: Decimal,
    /// That of the future which the clearing rate is for.
    #[serde(serialize_with = "normalized")]
    pub rated_multiplier: Decimal,
    /// In index points.
    pub scan_range: f64,
    /// The request's, or that of the option whose value depends on it most.
    pub volatility: f64,
    /// What that becomes in the scenarios in which it rises.
    pub raised_volatility: f64,
    /// Where each leg's scenarios start. `None` for a future.
    #[serde(default)]
    pub leg_volatilities: Vec<Option<f64>>,
    /// Each move of price and volatility that was tried.
    pub scenarios: Vec<MarginScenario>,
    /// `None` without `equity`, like `top_up`.
    pub status: Option<MarginStatus>,
    /// The deposit that brings the equity back to the initial margin.
    #[serde(serialize_with = "normalized")]
    pub top_up: Option<Decimal>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl OptionMargin {
    pub(crate) fn levels(&self) -> Levels {
        Levels {
            initial: self.initial,
            maintenance: self.maintenance,
            force_close: self.force_close,
        }
    }
}

/// Estimates the margin of a position with short SET50 options. Long options alone need none.
///
/// Fails on another underlying, on an expired leg, and when no volatility is given or implied.
///
/// ```
/// use tfex_calc::{Leg, OptionMarginRequest, option_margin};
///
/// let call = Leg::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("-1".parse()?)
///     .price("28".parse()?)
///     .build();
/// let request = OptionMarginRequest::builder()
///     .legs([call].try_into()?)
///     .date("2026-12-21".parse()?)
///     .spot("980".parse()?)
///     .rate("1.25%".parse()?)
///     .build();
/// assert_eq!(option_margin(&request)?.buy_back_cost, "5600".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn option_margin(request: &OptionMarginRequest) -> Result<OptionMargin> {
    let mut margin = OptionScenarios::of(request)?.margin()?;
    if let Some(equity) = request.equity {
        let (status, top_up) = margin.levels().judge(*equity, &mut margin.notes);
        margin.status = Some(status);
        margin.top_up = Some(top_up);
    }
    Ok(margin)
}
