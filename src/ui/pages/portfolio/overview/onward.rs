//! The buttons that take the account's positions to the payoff page.

use crate::account::{AccountSummary, OpenPosition};
use crate::market::{SET50, Underlying};
use crate::store::Origin;
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::i18n::text;
use crate::ui::pages::portfolio::account::Account;
use crate::ui::report::{HandedLeg, HandedMarket, Handover, Offer, Position, Sourced};

/// The button that opens one underlying's positions on the payoff page.
fn to_payoff(
    account: &Account,
    summary: &AccountSummary,
    underlying: &Underlying,
) -> Option<Offer> {
    let origin = if account.entries.journal.is_example() {
        Origin::Example
    } else {
        Origin::Typed
    };
    let leg = |held: &OpenPosition| HandedLeg {
        symbol: Some(held.symbol.clone()),
        kind: None,
        strike: None,
        expiry: None,
        multiplier: Some(held.multiplier)
            .filter(|size| held.symbol.multiplier(None) != Some(*size)),
        quantity: held.quantity,
        cost: Some(Sourced::new(held.average_price, origin)),
        price_now: Some(Sourced::new(held.price, origin)),
        volatility: None,
    };
    let held = summary
        .positions
        .iter()
        .filter(|held| held.symbol.underlying == *underlying);
    // The account's index and volatility are SET50's.
    let market = match underlying.code() {
        SET50 => account.market,
        _ => HandedMarket {
            spot: None,
            volatility: None,
            dividend_yield: None,
            ..account.market
        },
    };
    let position = Position {
        legs: held.map(leg).collect(),
        market,
        rates: account.rates.clone(),
    };
    account.onward.offer(
        text!(words::TO_PAYOFF, underlying),
        Handover::Payoff(position, None),
    )
}

pub fn offers(account: &Account, summary: &AccountSummary) -> Vec<Offer> {
    let positions = summary.positions.iter();
    let mut underlyings: Vec<&Underlying> = positions.map(|one| &one.symbol.underlying).collect();
    underlyings.sort();
    underlyings.dedup();
    let offer = |underlying| to_payoff(account, summary, underlying);
    underlyings.into_iter().filter_map(offer).collect()
}
