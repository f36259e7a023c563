//! Adds trades from before the account was started, which its equity and positions include already.

use super::fields::DEPOSIT;
use crate::account::{AccountSummaryRequest, Fill, account_summary};
use crate::basics::{Date, Money, Quantity};
use crate::store::{Journal, TradeChange};

fn is_starting_position(fill: &Fill, started_on: Date) -> bool {
    fill.date.is_none_or(|date| date == started_on) && fill.fee.is_some_and(|fee| fee.is_zero())
}

/// What is left of a starting position once earlier trades have `bought` some of it.
fn unexplained(start: Fill, bought: i64, started_on: Date) -> Option<Fill> {
    // Trades that close more than they open need it before them. Any others must not mix with its cost.
    let comes_first = bought.signum() == -start.quantity.signum();
    Some(Fill {
        quantity: Quantity::new(*start.quantity - bought).ok()?,
        date: (!comes_first).then_some(started_on),
        ..start
    })
}

/// `change`, but with the equity and the starting positions kept as they were by the trades up to `started_on`.
///
/// `None` when it has no such trades, or the account has no answer with them.
pub fn as_history(
    change: &TradeChange,
    journal: &Journal,
    request: &AccountSummaryRequest,
    started_on: Date,
) -> Option<TradeChange> {
    let is_earlier = |fill: &Fill| fill.date.is_some_and(|date| date <= started_on);
    let (earlier, later): (Vec<Fill>, Vec<Fill>) = change.add.iter().cloned().partition(is_earlier);
    let mut updated = change.restore.iter().flat_map(|trade| &trade.fill);
    if earlier.is_empty() && !updated.any(is_earlier) {
        return None;
    }
    let after = |change: &TradeChange| {
        Some(AccountSummaryRequest {
            fills: change.applied_to(journal).ok()?.0.own().1.try_into().ok()?,
            ..request.clone()
        })
    };
    let equity = account_summary(&after(&TradeChange::adding(later))?)
        .ok()?
        .equity;

    let mut history = change.clone();
    let (trades, fills) = journal.own();
    let mut explained = Vec::new();
    for (trade, start) in trades.into_iter().zip(fills) {
        let in_series = earlier.iter().filter(|fill| fill.symbol == start.symbol);
        let bought = in_series
            .map(|fill| *fill.quantity)
            .reduce(|sum, more| sum + more);
        let is_left = !change.remove.contains(&trade) && !explained.contains(&start.symbol);
        if let Some(bought) = bought.filter(|_| is_left && is_starting_position(&start, started_on))
        {
            explained.push(start.symbol.clone());
            history.remove.push(trade);
            history.add.extend(unexplained(start, bought, started_on));
        }
    }
    let without_deposit = AccountSummaryRequest {
        deposit: None,
        stated_equity: Some(Money::new(equity).ok()?),
        ..after(&history)?
    };
    let deposit = account_summary(&without_deposit).ok()?.equity_gap?;
    history
        .set
        .set(DEPOSIT.key, &deposit.normalize().to_string());
    Some(history)
}
