//! The planned trade at any size, and the search for the largest that fits.

use super::{PositionSizeRequest, SharePurchase, StopGap};
use crate::basics::{Count, Decimal, Note, Result, Side, dec, nearest_to, satang};
use crate::market::{Fees, Levels, Order, Product, RoundTrip, Traded};
use crate::planning::ratio;

/// How far past the stop a price may open, as shares of it.
const GAPS: [Decimal; 4] = [dec!(0.01), dec!(0.02), dec!(0.05), dec!(0.1)];

/// The trade at any size.
pub(super) struct Trade<'a> {
    request: &'a PositionSizeRequest,
    pub(super) multiplier: Decimal,
    fees: Fees<'a>,
    pub(super) margin_each: Levels,
}

impl Trade<'_> {
    pub(super) fn trip(&self, contracts: i64) -> RoundTrip<'_> {
        let order = Order::new(contracts, *self.request.entry, self.multiplier);
        RoundTrip::on_two_days(self.request.side, order, self.fees)
    }

    pub(super) fn margin(&self, contracts: i64) -> Levels {
        (self.margin_each * Decimal::from(contracts)).rounded()
    }

    pub(super) fn loss(&self, contracts: i64) -> Decimal {
        -self.trip(contracts).net(*self.request.stop)
    }

    pub(super) fn money_needed(&self, contracts: i64) -> Decimal {
        self.margin(contracts).initial + self.fees.charge(self.trip(contracts).opening).total
    }

    /// Whole tiers make the cost fall where a tier starts, so each tier is searched by itself, from the highest.
    pub(super) fn most_contracts(&self, loss_limit: Decimal) -> i64 {
        let fits = |contracts| {
            self.loss(contracts) <= loss_limit
                && self.money_needed(contracts) <= *self.request.equity
        };
        let tiers = self
            .request
            .schedule
            .iter()
            .flat_map(|own| own.rates.tiers.iter());
        let starts = [1].into_iter().chain(tiers.map(|tier| *tier.from));
        let mut too_many = Count::most() + 1;
        for start in starts.rev() {
            if !fits(start) {
                too_many = start;
                continue;
            }
            let mut most = start;
            while most + 1 < too_many {
                let middle = most.midpoint(too_many);
                if fits(middle) {
                    most = middle
                } else {
                    too_many = middle
                }
            }
            return most;
        }
        0
    }

    pub(super) fn gaps(&self, contracts: i64, tick: Decimal) -> Vec<StopGap> {
        let request = self.request;
        let gap = |share: Decimal| {
            let price = nearest_to(
                *request.stop * (Decimal::ONE - request.side.sign() * share),
                tick,
            );
            let loss = -self.trip(contracts).net(price);
            StopGap {
                share,
                price,
                loss,
                equity_left: *request.equity - loss,
            }
        };
        GAPS.map(gap).to_vec()
    }

    pub(super) fn share_purchase(&self, contracts: i64, notes: &mut Vec<Note>) -> SharePurchase {
        let request = self.request;
        let price = *request.share_price.unwrap_or(request.entry);
        let moved_like = |future: Decimal| (price + future - *request.entry).max(Decimal::ZERO);
        let fees = Fees::noted(
            ("sharesSchedule", &request.shares_schedule),
            Some(Product::Shares.into()),
            request.vat_rate,
            notes,
        );
        let order = Order::new(contracts, price, self.multiplier);
        let trip = RoundTrip::on_two_days(Side::Long, order, fees);
        let stop = moved_like(*request.stop);
        let (opening_fee, closing_fee) = trip.fees_at(stop);
        let money_needed = satang(order.value()) + opening_fee.total;
        let profit_at_target = request.target.map(|target| trip.net(moved_like(*target)));
        SharePurchase {
            shares: self.multiplier * Decimal::from(contracts),
            money_needed,
            fees: opening_fee.total + closing_fee.total,
            loss_at_stop: -trip.net(stop),
            return_at_stop: ratio(trip.net(stop), money_needed),
            profit_at_target,
            return_at_target: profit_at_target.and_then(|profit| ratio(profit, money_needed)),
        }
    }
}

impl PositionSizeRequest {
    pub(super) fn trade(&self, notes: &mut Vec<Note>) -> Result<Trade<'_>> {
        let policy = self.margin_policy();
        let (multiplier, margin_each) =
            policy.one_contract(&self.symbol, self.multiplier, notes)?;
        let traded = Some(Traded::of(&self.symbol));
        Ok(Trade {
            request: self,
            multiplier,
            fees: Fees::noted(("schedule", &self.schedule), traded, self.vat_rate, notes),
            margin_each,
        })
    }
}
