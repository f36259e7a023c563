//! What the finder is asked, and the forecast that it comes to.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::account::{MarginPolicy, RateOverrides};
use crate::basics::{
    Amount, Cause, ColumnRoles, Date, Decimal, ModelRate, PositivePrice, Price, Rate, Result,
    ReturnRate, Share, Volatility, Within, from_float, required, round, to_float, with_code,
};
use crate::market::{Holidays, Schedule, Sheet};
use crate::options::expected_move;

/// A view of the index, in expected moves from the spot.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MarketView {
    /// Two down.
    SharpFall,
    /// One down.
    Fall,
    /// No move.
    Flat,
    /// One up.
    Rise,
    /// Two up.
    SharpRise,
}

with_code!(MarketView::SharpFall, "sharp-fall");

impl MarketView {
    fn expected_moves(self) -> f64 {
        match self {
            Self::SharpFall => -2.0,
            Self::Fall => -1.0,
            Self::Flat => 0.0,
            Self::Rise => 1.0,
            Self::SharpRise => 2.0,
        }
    }
}

/// What makes one combination better than another.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ranking {
    /// The profit at the target over the most that can be lost.
    #[default]
    Return,
    /// The chance of any profit at expiry.
    Chance,
}

with_code!(Ranking::Chance, "chance");

/// A month of SET50 options and a forecast. Give one of `target`, `change` and `view`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FindStrategiesRequest {
    /// Bids and offers, as pasted or decoded from a file. Without it, the model prices the listed strikes.
    pub board: Option<String>,
    /// What each column of the board holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
    /// Today.
    pub date: Date,
    /// The last trading day of the month to search.
    pub expiry: Date,
    /// The index now.
    pub spot: PositivePrice,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The index's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// Required without a board. With one, that of the quotes nearest the money unless given.
    pub volatility: Option<Volatility>,
    /// The price of that month's future, for the strategies that hold one. Without a board, the model's unless given.
    pub futures_price: Option<PositivePrice>,
    /// The index that is expected.
    pub target: Option<Price>,
    /// The move that is expected, as a share of the spot.
    pub change: Option<Rate>,
    /// The move that is expected, as the volatility sizes it.
    pub view: Option<MarketView>,
    /// When it is expected: `expiry` unless given. Before that, the model values the legs.
    pub target_date: Option<Date>,
    /// The most that one set of legs may lose, in baht. An uncovered short's initial margin is held to it instead.
    pub max_loss: Amount,
    /// The least chance of profit to keep.
    pub least_chance: Option<Share>,
    /// The least return to keep. Ranked by chance, the likeliest would otherwise risk much to make little.
    pub least_return: Option<ReturnRate>,
    /// `return` unless given. It chooses the best of each strategy, and orders them.
    pub rank_by: Option<Ranking>,
    /// Whether to try short options that nothing covers.
    #[serde(default)]
    #[builder(default)]
    pub uncovered: bool,
    /// Without it, no commission, VAT or exercise fee is charged.
    pub schedule: Option<Schedule>,
    /// For the futures. Without it, they pay `schedule`.
    pub futures_schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// Where the margin rate of SET50 futures is from: "newest" unless given.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

impl FindStrategiesRequest {
    pub(super) fn margin_policy(&self) -> MarginPolicy<'_> {
        MarginPolicy::for_individuals(
            &self.sheet,
            &self.overrides,
            Some(self.date),
            &self.holidays,
        )
    }
}

/// Where the index is expected to be, and when.
pub(super) struct Forecast {
    pub(super) target: Decimal,
    /// From the request's date.
    pub(super) days: i64,
    pub(super) is_before_expiry: bool,
    pub(super) expected_move: Option<f64>,
}

impl Forecast {
    pub(super) fn of(request: &FindStrategiesRequest, volatility: Option<f64>) -> Result<Self> {
        let day = request.target_date.unwrap_or(request.expiry);
        if day > request.expiry {
            return Err(Cause::AfterExpiry.with(request.expiry).within("targetDate"));
        }
        let days = request.date.days_ahead(day).within("targetDate")?;
        let is_before_expiry = day < request.expiry;
        if is_before_expiry
            || request.least_chance.is_some()
            || request.rank_by == Some(Ranking::Chance)
        {
            required(volatility, "volatility")?;
        }

        let spot = *request.spot;
        let expected_move =
            volatility.map(|volatility| expected_move(to_float(spot), volatility, days));
        let target = match (request.target, request.change, request.view) {
            (Some(target), None, None) => *target,
            (None, Some(change), None) => round(spot * (Decimal::ONE + *change), 2),
            (None, None, Some(view)) => {
                let points = view.expected_moves() * required(expected_move, "volatility")?;
                round(spot + from_float(points).within("volatility")?, 2).max(Decimal::ZERO)
            }
            (None, None, None) => return Err(Cause::Required.at("target")),
            (Some(_), Some(_), _) => return Err(Cause::Conflict.with("target").within("change")),
            (Some(_), ..) => return Err(Cause::Conflict.with("target").within("view")),
            (None, ..) => return Err(Cause::Conflict.with("change").within("view")),
        };
        Ok(Self {
            target,
            days,
            is_before_expiry,
            expected_move,
        })
    }
}
