//! An account as one group of underlyings moves it.

use super::margins::Margins;
use super::positions::OpenPosition;
use super::risk::RiskPoint;
use super::search::{FARTHEST_FALL, FARTHEST_RISE, first_move};
use crate::account::option_margin::OptionScenarios;
use crate::basics::{Decimal, Result, limit_decimals};
use crate::market::{Levels, PriceGroup, SET50};

/// SET50 options that can be valued again.
struct ValuedOptions<'a> {
    scenarios: &'a OptionScenarios,
    spot: Decimal,
    /// The margin of everything that does not move with them.
    other_margin: Levels,
}

pub(super) struct GroupExposure<'a> {
    pub(super) group: PriceGroup,
    pub(super) positions: Vec<&'a OpenPosition>,
    /// The futures' value, negative when short.
    pub(super) futures_value: Decimal,
    options: Option<ValuedOptions<'a>>,
}

impl<'a> GroupExposure<'a> {
    /// In the order of their first positions.
    pub(super) fn all(
        positions: &'a [OpenPosition],
        margins: &'a Margins,
        spot: Option<Decimal>,
    ) -> Vec<Self> {
        let mut groups: Vec<(PriceGroup, Vec<&OpenPosition>)> = Vec::new();
        for position in positions {
            let group = PriceGroup::of(&position.symbol);
            match groups.iter_mut().find(|(other, _)| *other == group) {
                Some((_, members)) => members.push(position),
                None => groups.push((group, vec![position])),
            }
        }
        let exposure = |(group, positions): (PriceGroup, Vec<&'a OpenPosition>)| {
            let futures = positions.iter().filter(|one| one.symbol.option.is_none());
            let valued = margins
                .options
                .as_ref()
                .zip(spot)
                .filter(|_| group == PriceGroup::Equity);
            Self {
                futures_value: futures.map(|one| one.units() * one.price).sum(),
                options: valued.map(|((scenarios, _), spot)| ValuedOptions {
                    scenarios,
                    spot,
                    other_margin: margins.apart_from_options(),
                }),
                group,
                positions,
            }
        };
        groups.into_iter().map(exposure).collect()
    }

    /// Whether it holds an option that no model here can value. That is a long one, which moves neither equity nor margin.
    pub(super) fn has_unvalued_options(&self) -> bool {
        let mut options = self
            .positions
            .iter()
            .filter(|one| one.symbol.option.is_some());
        options.any(|one| self.options.is_none() || one.symbol.underlying.code() != SET50)
    }

    /// The future that stands for the group: the nearest on SET50, or else the first. With SET50 options the index does.
    pub(super) fn leading_future(&self) -> Option<&'a OpenPosition> {
        let futures = || {
            self.positions
                .iter()
                .copied()
                .filter(|one| one.symbol.option.is_none())
        };
        let on_set50 = futures().filter(|one| one.symbol.underlying.code() == SET50);
        let leading = on_set50
            .min_by_key(|one| &one.symbol)
            .or_else(|| futures().next());
        leading.filter(|_| self.options.is_none())
    }

    /// The price of that future, or the index.
    pub(super) fn price(&self) -> Option<Decimal> {
        let spot = self.options.as_ref().map(|options| options.spot);
        spot.or_else(|| Some(self.leading_future()?.price))
    }

    /// The account after each price of the group has changed by a share of itself.
    pub(super) fn moved(&self, from: &RiskPoint, change: Decimal) -> Result<RiskPoint> {
        let point = from.with_gain(self.futures_value * change);
        match &self.options {
            Some(options) if !change.is_zero() => point.with_options_moved(
                options.scenarios,
                options.spot * change,
                options.other_margin,
            ),
            _ => Ok(point),
        }
    }

    /// The fall and the rise, both positive, at which the equity meets a level of the margin that it is not yet under.
    pub(super) fn moves_to(
        &self,
        now: &RiskPoint,
        level: fn(Levels) -> Option<Decimal>,
    ) -> Result<[Option<Decimal>; 2]> {
        let Some(level_now) = level(now.margin).filter(|level| now.equity >= *level) else {
            return Ok([None; 2]);
        };
        if self.options.is_some() {
            let is_under = |change| {
                self.moved(now, change)
                    .map(|point| level(point.margin) > Some(point.equity))
            };
            let changes = [
                first_move(FARTHEST_FALL, is_under)?,
                first_move(FARTHEST_RISE, is_under)?,
            ];
            return Ok(changes.map(|change| Some(change?.abs())));
        }
        let size = (now.equity - level_now)
            .checked_div(self.futures_value.abs())
            .map(limit_decimals);
        Ok(if self.futures_value > Decimal::ZERO {
            [size.filter(|fall| *fall <= -FARTHEST_FALL), None]
        } else {
            [None, size.filter(|rise| *rise <= FARTHEST_RISE)]
        })
    }
}
