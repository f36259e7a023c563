//! Listed series that complete what has been typed into a symbol field, and what a mistyped one may have meant.

use crate::basics::text::plain;
use crate::basics::{Date, Month, PositivePrice};
use crate::market::margin_sheet::{contracts_named, shipped_underlyings};
use crate::market::{CONTRACTS, cycle_from, newer_stocks};
use crate::market::{
    Holidays, ListedSeries, ListedSeriesRequest, Series, Underlying, listed_series,
};

const MOST_SUGGESTIONS: usize = 100;
const MOST_UNDERLYINGS: usize = 12;
const MOST_CORRECTIONS: usize = 3;

/// The symbols that a field takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Anything,
    Series,
    Futures,
    StockFutures,
    Options,
    Combinations,
}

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

fn listed_symbols(listed: &ListedSeries, wanted: Wanted) -> Vec<String> {
    let mut symbols = Vec::new();
    if !matches!(wanted, Wanted::Options | Wanted::Combinations) {
        symbols.extend(listed.futures.iter().map(Series::to_string));
    }
    if matches!(wanted, Wanted::Anything | Wanted::Series | Wanted::Options) {
        symbols.extend(listed.options.iter().map(Series::to_string));
    }
    if matches!(wanted, Wanted::Anything | Wanted::Combinations) {
        for (index, near) in listed.futures.iter().enumerate() {
            symbols.extend(
                listed.futures[index + 1..]
                    .iter()
                    .map(|far| format!("{near}{}", far.maturity)),
            );
        }
    }
    symbols
}

/// The browser narrows these further, so a whole symbol still offers its neighbours once it is cut back.
pub fn suggest(
    typed: &str,
    wanted: Wanted,
    date: Date,
    spot: PositivePrice,
    holidays: &Holidays,
) -> Vec<String> {
    let typed = plain(typed);
    let mut underlyings = known_underlyings();
    underlyings.retain(|one| one.code().starts_with(&typed) || typed.starts_with(one.code()));
    if underlyings.is_empty() {
        underlyings.extend(typed.parse().ok());
    }
    underlyings.retain(|one| wanted != Wanted::StockFutures || one.is_stock());
    let mut symbols = Vec::new();
    for underlying in underlyings.into_iter().take(MOST_UNDERLYINGS) {
        let request = ListedSeriesRequest {
            underlying,
            date,
            spot: Some(spot),
            holidays: holidays.clone(),
        };
        symbols.extend(
            listed_series(&request).map_or(Vec::new(), |listed| listed_symbols(&listed, wanted)),
        );
    }
    symbols.retain(|symbol| symbol.starts_with(&typed));
    symbols.truncate(MOST_SUGGESTIONS);
    symbols
}
