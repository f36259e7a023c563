//! The known underlyings, and which of them a mistyped one may have meant.

use crate::basics::Month;
use crate::market::margin_sheet::{contracts_named, shipped_underlyings};
use crate::market::{CONTRACTS, Series, Underlying, cycle_from, newer_stocks};

const MOST_CORRECTIONS: usize = 3;

/// The contracts in the table, then the stocks on the newest margin sheets.
pub fn known_underlyings() -> Vec<Underlying> {
    let mut known: Vec<Underlying> = Vec::new();
    let listed = CONTRACTS.iter().filter(|terms| terms.ended_in.is_none());
    let contracts = listed.filter_map(|terms| terms.underlying.parse().ok());
    for underlying in contracts.chain(shipped_underlyings()).chain(newer_stocks()) {
        if !known.contains(&underlying) {
            known.push(underlying);
        }
    }
    known
}

/// The known underlyings that `typed` names or is one slip from. Those that list `month` come first.
pub fn likely_underlyings(typed: &Underlying, month: Option<Month>) -> Vec<Underlying> {
    let code = typed.code();
    let named: Vec<Underlying> = contracts_named(code).collect();
    let without_lookalikes = |code: &str| code.replace('O', "0").replace('I', "1");
    let slips = |known: &Underlying| {
        strsim::osa_distance(&without_lookalikes(code), &without_lookalikes(known.code()))
    };
    let lacks_month = |known: &Underlying| {
        month.is_some_and(|month| {
            !cycle_from(month, Series::future(known, month).terms(None)).contains(&month)
        })
    };
    let mut likely = known_underlyings();
    let fewest = if named.is_empty() {
        likely.iter().map(slips).min().filter(|&fewest| fewest <= 1)
    } else {
        None
    };
    likely.retain(|known| named.contains(known) || Some(slips(known)) == fewest);
    likely.sort_by_key(lacks_month);
    likely.truncate(MOST_CORRECTIONS);
    likely
}
