//! What will happen to a position that is near its last day.

use super::account::Account;
use super::prices::{other_months, rolling};
use crate::account::{AccountSummary, AccountSummaryRequest, OpenPosition};
use crate::market::{Calendar, Settlement};
use crate::ui::i18n::phrases::{cautions, remedies as words};
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Offer, Report};

/// Enough to reach over a weekend into the whole of next week.
const NEAR_DAYS: i64 = 11;
const MOST_NAMED: usize = 3;

fn outcome(position: &OpenPosition, request: &AccountSummaryRequest) -> Phrase {
    let settlement = position.symbol.terms(Some(request.date)).settlement;
    match (position.symbol.option, settlement) {
        (Some(_), _) if position.quantity > 0 => words::LONG_OPTION_ENDS,
        (Some(_), _) => words::SHORT_OPTION_ENDS,
        (None, Settlement::Cash) => words::FUTURE_ENDS,
        (None, Settlement::Delivery | Settlement::DeliveryOrCash) => words::DELIVERY_COMES,
    }
}

/// What will happen to each, and the button that rolls it.
pub fn positions(
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) -> Vec<(Text, Option<Offer>)> {
    let calendar = Calendar(&request.holidays);
    let ending = |position: &'_ OpenPosition| {
        let last_day = calendar.last_trading_day(&position.symbol, &mut Vec::new());
        let when = match request.date.days_until(last_day) {
            0 => text!(words::ENDS_TODAY, position.symbol),
            days @ 1..=NEAR_DAYS => text!(words::ENDS_ON, position.symbol, last_day, days),
            _ => return None,
        };
        let can_roll = !other_months(&position.symbol, request.date, calendar).is_empty();
        let roll = can_roll.then(|| rolling(&position.symbol));
        Some((
            Text::join([when, outcome(position, request).to_text()], " "),
            roll,
        ))
    };
    summary.positions.iter().filter_map(ending).collect()
}

pub fn warn(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    if account.entries.journal.is_example() {
        return;
    }
    let ending = positions(request, summary);
    for (text, roll) in ending.iter().take(MOST_NAMED) {
        report.warn_with(text, roll.iter().cloned().collect());
    }
    if let Some((next, _)) = ending.get(MOST_NAMED) {
        report.warn(text!(cautions::MORE_ALIKE, ending.len() - MOST_NAMED, next));
    }
}
