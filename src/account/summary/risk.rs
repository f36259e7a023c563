//! What a move of one underlying does to an account, while the others stay where they are.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::margins::Margins;
use super::positions::OpenPosition;
use super::search::{FARTHEST_FALL, FARTHEST_RISE, first_move};
use crate::account::call_price::{MovingEquity, price_after};
use crate::account::option_margin::OptionScenarios;
use crate::basics::{Decimal, Result, dec, normalized, satang};
use crate::market::{Levels, SET50, Series, Underlying};

/// The least and the most that a curve shows on each side.
const CURVE_REACH: (Decimal, Decimal) = (dec!(0.1), dec!(0.5));
const CURVE_STEPS: i64 = 10;

/// The account at one price of an underlying.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RiskPoint {
    /// The underlying's price.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The account's equity there.
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// The equity with the options' market value.
    #[serde(serialize_with = "normalized")]
    pub liquidation_value: Decimal,
    /// The account's margin there.
    pub margin: Levels,
}

impl RiskPoint {
    /// After the futures have made so many baht.
    pub(super) fn with_gain(&self, gain: Decimal) -> Self {
        Self {
            equity: self.equity + satang(gain),
            liquidation_value: self.liquidation_value + satang(gain),
            ..self.clone()
        }
    }

    /// With the options valued again after SET50 has moved so many points. `others` is the rest of the margin.
    pub(super) fn with_options_moved(
        self,
        scenarios: &OptionScenarios,
        points: Decimal,
        others: Levels,
    ) -> Result<Self> {
        let moved = scenarios.moved(points)?;
        Ok(Self {
            liquidation_value: self.liquidation_value + scenarios.buy_back_cost()
                - moved.buy_back_cost(),
            margin: others + moved.margin()?.levels(),
            ..self
        })
    }
}

/// The prices of one underlying that bring a call. One is `None` when no price on that side does, or it has come already.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct UnderlyingRisk {
    /// What moves. All its futures move by the same number of points, and its options are valued again.
    pub underlying: Underlying,
    /// The future that the prices are of, or `None` for the index itself.
    pub symbol: Option<Series>,
    /// The price now.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Where a fall brings the margin call.
    #[serde(serialize_with = "normalized")]
    pub call_below: Option<Decimal>,
    /// Where a rise brings it.
    #[serde(serialize_with = "normalized")]
    pub call_above: Option<Decimal>,
    /// Where a fall brings the force close.
    #[serde(serialize_with = "normalized")]
    pub force_close_below: Option<Decimal>,
    /// Where a rise brings it.
    #[serde(serialize_with = "normalized")]
    pub force_close_above: Option<Decimal>,
    /// Points to draw, in rising order of price.
    pub curve: Vec<RiskPoint>,
}

/// An account as one underlying moves it.
pub(super) struct Exposure<'a> {
    underlying: &'a Underlying,
    symbol: Option<&'a Series>,
    now: RiskPoint,
    /// Baht gained on the futures when the price rises by one.
    units: Decimal,
    /// The options that move, and the margin of everything that does not move with them.
    options: Option<(&'a OptionScenarios, Levels)>,
}

impl<'a> Exposure<'a> {
    /// One for each underlying that has futures or valued options. `now` is the account, whatever its price.
    pub(super) fn all(
        positions: &'a [OpenPosition],
        margins: &'a Margins,
        spot: Option<Decimal>,
        now: &RiskPoint,
    ) -> Vec<Self> {
        let mut families: BTreeMap<&Underlying, Vec<&OpenPosition>> = BTreeMap::new();
        for position in positions {
            families
                .entry(&position.symbol.underlying)
                .or_default()
                .push(position);
        }
        let exposure = |(underlying, family): (&'a Underlying, Vec<&'a OpenPosition>)| {
            let futures = || family.iter().filter(|one| one.symbol.option.is_none());
            let scenarios = margins
                .options
                .as_ref()
                .filter(|_| underlying.code() == SET50)
                .map(|(scenarios, _)| scenarios);
            let (symbol, price) = match scenarios {
                Some(_) => (None, spot?),
                None => futures()
                    .min_by_key(|one| &one.symbol)
                    .map(|near| (Some(&near.symbol), near.price))?,
            };
            Some(Self {
                underlying,
                symbol,
                now: RiskPoint {
                    price,
                    ..now.clone()
                },
                units: futures().map(|one| one.units()).sum(),
                options: scenarios.map(|scenarios| (scenarios, margins.apart_from_options())),
            })
        };
        families.into_iter().filter_map(exposure).collect()
    }

    fn at(&self, change: Decimal) -> Result<RiskPoint> {
        let point = RiskPoint {
            price: self.now.price + change,
            ..self.now.with_gain(self.units * change)
        };
        match self.options {
            Some((scenarios, others)) => point.with_options_moved(scenarios, change, others),
            None => Ok(point),
        }
    }

    /// The prices, below and above, at which the equity meets a level of the margin.
    fn crossings(&self, level: fn(Levels) -> Option<Decimal>) -> Result<[Option<Decimal>; 2]> {
        let RiskPoint {
            price,
            equity,
            margin,
            ..
        } = self.now;
        let Some(level_now) = level(margin).filter(|level| equity >= *level) else {
            return Ok([None; 2]);
        };
        if self.options.is_some() {
            let is_under = |change| {
                self.at(change)
                    .map(|point| level(point.margin) > Some(point.equity))
            };
            let changes = [
                first_move(price * FARTHEST_FALL, is_under)?,
                first_move(price * FARTHEST_RISE, is_under)?,
            ];
            return Ok(changes.map(|change| price_after(price, change?)));
        }
        let exposure = self.units;
        let crossing = MovingEquity { equity, exposure }.price_at(level_now, price);
        Ok(if exposure > Decimal::ZERO {
            [crossing, None]
        } else {
            [None, crossing]
        })
    }

    pub(super) fn risk(&self) -> Result<UnderlyingRisk> {
        let price = self.now.price;
        let [call_below, call_above] = self.crossings(|levels| Some(levels.maintenance))?;
        let [force_close_below, force_close_above] = self.crossings(|levels| levels.force_close)?;
        let (least, most) = (price * CURVE_REACH.0, price * CURVE_REACH.1);
        let distances = [call_below, call_above, force_close_below, force_close_above]
            .into_iter()
            .flatten()
            .map(|at| (at - price).abs());
        let farthest = distances
            .filter(|distance| *distance < most)
            .max()
            .unwrap_or_default();
        let step = (farthest * dec!(1.2)).clamp(least, most) / Decimal::from(CURVE_STEPS);
        let step = step.round_sf(2).unwrap_or(step);
        let curve = (-CURVE_STEPS..=CURVE_STEPS).map(|steps| self.at(step * Decimal::from(steps)));
        Ok(UnderlyingRisk {
            underlying: self.underlying.clone(),
            symbol: self.symbol.cloned(),
            price,
            call_below,
            call_above,
            force_close_below,
            force_close_above,
            curve: curve.collect::<Result<_>>()?,
        })
    }
}
