//! Legs held together: their costs, and their profit at expiry.

use serde::{Deserialize, Serialize};

use super::leg::HeldLeg;
use crate::basics::{
    Date, Decimal, Note, OptionKind, Share, ascending, limit_decimals, normalized, satang,
};
use crate::market::{Fee, Fees, Order, Schedule, Traded};

/// The profit at one price at expiry.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PayoffPoint {
    /// The underlying's price at expiry.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// Commission, exercise fees and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// In baht, after the fees.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
}

pub(crate) struct Position<'a> {
    pub(crate) legs: Vec<HeldLeg>,
    pub(crate) option_fees: Fees<'a>,
    future_fees: Fees<'a>,
    pub(crate) opening: Fee,
    /// The whole fee for exercising each leg.
    pub(crate) exercise_fees: Vec<Decimal>,
    futures: Vec<Order>,
}

impl<'a> Position<'a> {
    /// Futures pay `schedule` too, and share its tiers, unless they have their own.
    pub(crate) fn new(
        legs: Vec<HeldLeg>,
        (schedule, futures_schedule): (&'a Option<Schedule>, &'a Option<Schedule>),
        vat_rate: Option<Share>,
        notes: &mut Vec<Note>,
    ) -> Self {
        let orders = |of_options: bool| -> Vec<Order> {
            legs.iter()
                .filter(|leg| leg.strike.is_some() == of_options)
                .map(HeldLeg::order)
                .collect()
        };
        let options = orders(true);
        let futures = orders(false);
        let series = legs.iter().find_map(|leg| leg.symbol.as_ref());
        let mut fees_of =
            |orders: &[Order], named: (&str, &'a Option<Schedule>), product| match orders {
                [] => Fees::new(None, vat_rate),
                _ => Fees::noted(named, product, vat_rate, notes),
            };
        let option_fees = fees_of(
            &options,
            ("schedule", schedule),
            Some(Traded::options(series)),
        );
        let named = if futures_schedule.is_some() {
            ("futuresSchedule", futures_schedule)
        } else {
            ("schedule", schedule)
        };
        let future_fees = fees_of(
            &futures,
            named,
            series.map(|series| Traded::futures(Some(series))),
        );
        let opening = if futures_schedule.is_some() || options.is_empty() {
            option_fees
                .charge_day(&options)
                .plus(future_fees.charge_day(&futures))
        } else {
            option_fees.charge_day(&[options, futures.clone()].concat())
        };
        let exercise_fee = |leg: &HeldLeg| leg.exercise_fee(option_fees);
        Self {
            exercise_fees: legs.iter().map(exercise_fee).collect(),
            legs,
            option_fees,
            future_fees,
            opening,
            futures,
        }
    }

    pub(crate) fn expiries(&self) -> Vec<Date> {
        ascending(
            &self
                .legs
                .iter()
                .filter_map(|leg| leg.expiry)
                .collect::<Vec<_>>(),
        )
    }

    fn gross(&self, spot: Decimal) -> Decimal {
        self.legs
            .iter()
            .map(|leg| leg.units() * (leg.value_at(spot) - leg.price))
            .sum()
    }

    fn exercise_cost(&self, spot: Decimal) -> Decimal {
        let paying = self
            .legs
            .iter()
            .zip(&self.exercise_fees)
            .filter(|(_, fee)| !fee.is_zero());
        paying
            .map(|(leg, &fee)| fee.min(leg.units() * leg.value_at(spot)))
            .sum()
    }

    /// The fee for closing the futures, if there are any, with each order changed first.
    pub(crate) fn closing_fee(&self, change: impl Fn(Order) -> Order) -> Option<Fee> {
        let orders: Vec<Order> = self.futures.iter().map(|&order| change(order)).collect();
        (!orders.is_empty()).then(|| self.future_fees.charge_day(&orders))
    }

    fn closing_cost(&self, change: impl Fn(Order) -> Order) -> Decimal {
        self.closing_fee(change)
            .map_or(Decimal::ZERO, |fee| fee.total)
    }

    /// The fee for closing the futures, as a fixed part and a part for each point, at prices near `price`.
    pub(crate) fn closing_line(&self, price: Decimal) -> (Decimal, Decimal) {
        let units: Decimal = self
            .futures
            .iter()
            .map(|order| {
                Order {
                    price: Decimal::ONE,
                    ..*order
                }
                .value()
            })
            .sum();
        let fixed = self.closing_cost(|order| Order {
            price,
            multiplier: Decimal::ZERO,
            ..order
        });
        (
            fixed,
            units * self.future_fees.value_rate() * (Decimal::ONE + self.future_fees.vat_rate),
        )
    }

    /// The profit at `spot` on the straight stretch that holds `within`, with no rounding to bend it.
    pub(crate) fn on_line(&self, spot: Decimal, within: Decimal) -> Decimal {
        let (fixed, per_point) = self.closing_line(within);
        self.gross(spot) - self.opening.total - self.exercise_cost(spot) - fixed - per_point * spot
    }

    pub(crate) fn point(&self, price: Decimal) -> PayoffPoint {
        let gross = self.gross(price);
        let fees = self.opening.total
            + self.exercise_cost(price)
            + self.closing_cost(|order| Order { price, ..order });
        let profit = satang(gross - fees);
        let gross = satang(gross);
        PayoffPoint {
            price: limit_decimals(price),
            gross,
            fees: gross - profit,
            profit,
        }
    }

    /// Zero and every price where the profit bends: strikes, where the exercise fee stops growing, and a fee's step.
    pub(crate) fn kinks(&self) -> Vec<Decimal> {
        let mut kinks = vec![Decimal::ZERO];
        kinks.extend(self.future_fees.price_step());
        for (leg, fee) in self.legs.iter().zip(&self.exercise_fees) {
            if let Some((kind, strike)) = leg.option() {
                let fee_in_points = fee / leg.units();
                let fully_paid = if kind == OptionKind::Call {
                    strike + fee_in_points
                } else {
                    strike - fee_in_points
                };
                kinks.extend([strike, fully_paid.max(Decimal::ZERO)]);
            }
        }
        ascending(&kinks)
    }

    /// The prices that a chart must show.
    pub(crate) fn anchors(&self, spot: Option<Decimal>) -> Vec<Decimal> {
        self.legs
            .iter()
            .map(|leg| leg.strike.unwrap_or(leg.price))
            .chain(spot)
            .collect()
    }
}
