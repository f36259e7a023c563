//! What each trade of an account pays.

use std::collections::HashMap;

use super::request::AccountSchedule;
use super::so_far::Trade;
use crate::basics::text::member_path;
use crate::basics::{Decimal, Note, NoteCode, Notes, round, satang};
use crate::market::{Fees, Order, STANDARD_VAT, Schedule, Series, TierMode, Traded};

/// The index of the schedule that a series pays.
pub(super) fn schedule_for(schedules: &[AccountSchedule], series: &Series) -> Option<usize> {
    let scopes = schedules
        .iter()
        .map(|one| (one.product, one.underlying.as_ref()));
    Traded::of(series).applicable_fee(scopes)
}

/// An order's fee with VAT. Its day has `earlier` contracts before it under the schedule, and `whole_day` in all.
pub(super) fn fee_within_day(
    schedule: &Schedule,
    order: Order,
    earlier: i64,
    whole_day: i64,
) -> Decimal {
    let is_whole = schedule.rates.mode == Some(TierMode::Whole);
    let already_traded = if is_whole {
        whole_day - order.contracts
    } else {
        earlier
    };
    Fees::new(Some(schedule), None)
        .charge(Order {
            already_traded,
            ..order
        })
        .total
}

/// Each trade's fee with VAT. `terms` has the index of each one's schedule, and its multiplier.
pub(super) fn fees_of(
    schedules: &[AccountSchedule],
    trades: &[Trade],
    terms: &[(Option<usize>, Decimal)],
    notes: &mut Vec<Note>,
) -> Vec<Decimal> {
    let trades = || trades.iter().map(|(_, fill)| fill).zip(terms);
    let mut whole_days: HashMap<_, i64> = HashMap::new();
    for (fill, (schedule, _)) in trades() {
        *whole_days.entry((*schedule, fill.date)).or_default() += fill.quantity.abs();
    }
    let mut days_so_far: HashMap<_, i64> = HashMap::new();
    let mut is_used = vec![false; schedules.len()];
    let mut fees = Vec::with_capacity(terms.len());
    for (fill, &(schedule, multiplier)) in trades() {
        let contracts = fill.quantity.abs();
        let day = (schedule, fill.date);
        let earlier = days_so_far.entry(day).or_default();
        fees.push(match (fill.fee, schedule) {
            (Some(fee), _) => satang(*fee),
            (None, Some(index)) => {
                is_used[index] = true;
                let order = Order::new(contracts, *fill.price, multiplier);
                fee_within_day(&schedules[index].rates, order, *earlier, whole_days[&day])
            }
            (None, None) => {
                notes.note(NoteCode::FeesLeftOut);
                Decimal::ZERO
            }
        });
        *earlier += contracts;
    }
    for (index, schedule) in schedules
        .iter()
        .enumerate()
        .filter(|(index, _)| is_used[*index])
    {
        schedule
            .rates
            .note(&member_path("schedules", index, "rates"), None, notes);
    }
    fees
}

/// The commission before VAT that one trade's fee implies.
pub(crate) struct ImpliedFee {
    pub(crate) per_contract: Decimal,
    /// As a share of the value traded, where the contract's size is known.
    pub(crate) value_rate: Option<Decimal>,
}

impl ImpliedFee {
    pub(crate) fn of(series: &Series, contracts: i64, price: Decimal, fee: Decimal) -> Self {
        let commission = satang(fee / (Decimal::ONE + STANDARD_VAT));
        let value = series
            .multiplier(None)
            .map(|multiplier| Order::new(contracts, price, multiplier).value());
        Self {
            per_contract: round(commission / Decimal::from(contracts), 4),
            value_rate: value
                .and_then(|value| commission.checked_div(value))
                .map(|share| round(share, 8)),
        }
    }
}
