//! What an account has made since an earlier day's prices.

use std::collections::HashMap;

use super::history::TradeHistory;
use super::positions::OpenPosition;
use super::request::AccountSummaryRequest;
use crate::basics::{Cause, Date, Decimal, Result, satang};
use crate::market::{Calendar, Series};

/// What one series held at the end of the earlier day, and what has been traded since.
#[derive(Clone, Default)]
struct SinceThen {
    held_then: i64,
    /// Sales less purchases, in points × contracts.
    cash: Decimal,
}

impl AccountSummaryRequest {
    pub(super) fn previous_day(&self) -> Result<Date> {
        match self.previous_date {
            Some(date) if date >= self.date => Err(Cause::NotApplicable.at("previousDate")),
            Some(date) => Ok(date),
            None => Ok(Calendar(&self.holidays).business_days_back(self.date, 1)),
        }
    }
}

/// Gives each position its profit since `previous_day`, and returns the whole account's, closed series included.
///
/// A trade without a date was made before. A figure is `None` when it needs a price that is unknown.
pub(super) fn add_day_profits(
    request: &AccountSummaryRequest,
    previous_day: Date,
    history: &TradeHistory,
    positions: &mut [OpenPosition],
) -> Option<Decimal> {
    let mut changes = vec![SinceThen::default(); history.series.len()];
    for entry in &history.entries {
        let change = &mut changes[entry.place];
        if entry.date > Some(previous_day) {
            change.cash -= entry.price * Decimal::from(entry.quantity);
        } else {
            change.held_then += entry.quantity;
        }
    }
    let previous_prices: HashMap<&Series, Decimal> = request
        .prices
        .iter()
        .filter_map(|one| Some((&one.symbol, *one.previous_price?)))
        .collect();

    let mut open = positions.iter_mut().peekable();
    let mut profits = Vec::new();
    for (one, change) in history.series.iter().zip(changes) {
        let position = open.next_if(|position| position.symbol == *one.series);
        let value_now = match &position {
            Some(position) if position.is_price_assumed => None,
            Some(position) => Some(position.price * Decimal::from(position.quantity)),
            None => Some(Decimal::ZERO),
        };
        let value_then = match change.held_then {
            0 => Some(Decimal::ZERO),
            held => previous_prices
                .get(one.series)
                .map(|price| price * Decimal::from(held)),
        };
        let profit = value_now
            .zip(value_then)
            .map(|(now, then)| satang((now - then + change.cash) * one.multiplier));
        if let Some(position) = position {
            position.day_profit = profit;
        }
        profits.push(profit);
    }
    profits.into_iter().sum()
}
