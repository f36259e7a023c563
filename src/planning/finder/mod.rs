//! The best combination of each strategy for a view of SET50.
//!
//! `market` has the prices, `search` tries every combination on the quick sums of `piece`, and `found` works out
//! each winner as `payoff` and `outlook` do.

mod found;
mod market;
mod piece;
mod request;
mod same_shape;
mod search;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

pub use found::{FoundLeg, FoundStrategy};
pub use request::{FindStrategiesRequest, MarketView, Ranking};

use crate::basics::{Date, Decimal, Note, NoteCode, Notes, Result, normalized};
use crate::import::Board;
use crate::import::Reading;
use crate::options::Strategy;
use market::Market;
use request::Forecast;
use same_shape::mark_same_shapes;
use search::Search;

/// The best of each strategy that makes a profit at the target and can lose no more than the limit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FoundStrategies {
    /// The best first, by the request's ranking.
    pub strategies: Vec<FoundStrategy>,
    /// The index that is expected.
    #[serde(serialize_with = "normalized")]
    pub target: Decimal,
    /// Its distance from the spot, as a share of that.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// The day on which it is expected.
    pub target_date: Date,
    /// Calendar days from the request's date to then.
    pub days_to_target: i64,
    /// The request's, or that of the quotes nearest the money. `None` when no quote implies one.
    pub volatility: Option<f64>,
    /// Spot × volatility × √(days to the target ÷ 365), in points.
    pub expected_move: Option<f64>,
    /// Whether the prices are the model's, for want of a board.
    pub from_model: bool,
    /// The strikes that have a price.
    #[serde(serialize_with = "normalized")]
    pub strikes: Vec<Decimal>,
    /// How many combinations were tried.
    pub combinations: usize,
    /// How the board was understood, and what was skipped.
    pub reading: Option<Reading>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Tries every combination of the named strategies in one month of SET50 options, and keeps the best of each.
///
/// Fails when the board has no bid or offer in that month or more than 80 strikes, when the dates are out of order,
/// and when a volatility is needed and none is given or implied.
///
/// ```
/// use tfex_calc::{FindStrategiesRequest, Strategy, find_strategies};
///
/// let board = "Symbol,Bid,Offer\nS50H27C980,27.5,28\nS50H27C1000,20.2,20.6";
/// let request = FindStrategiesRequest::builder()
///     .board(board.to_owned())
///     .date("2026-12-21".parse()?)
///     .expiry("2027-03-30".parse()?)
///     .spot("980".parse()?)
///     .rate("1.25%".parse()?)
///     .target("1010".parse()?)
///     .max_loss("5000".parse()?)
///     .build();
/// let best = &find_strategies(&request)?.strategies[0];
/// assert_eq!(best.strategy, Strategy::BullCallSpread);
/// assert_eq!(best.profit_at_target, "2440".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn find_strategies(request: &FindStrategiesRequest) -> Result<FoundStrategies> {
    find_on_board(request, &request.read_board())
}

/// [`find_strategies`], for a caller that keeps the request's board as it was read.
pub(crate) fn find_on_board(
    request: &FindStrategiesRequest,
    board: &Result<Option<Board>>,
) -> Result<FoundStrategies> {
    let mut notes = Vec::new();
    let market = Market::of(request, board, &mut notes)?;
    let forecast = Forecast::of(request, market.volatility)?;
    let mut search = Search::new(request, &market, &forecast);
    let is_wanted = |strategy: &Strategy| {
        strategy.is_in_one_month() && (request.uncovered || !strategy.is_uncovered())
    };

    let mut strategies = Vec::new();
    for strategy in Strategy::VARIANTS.iter().copied().filter(is_wanted) {
        if let Some(best) = search.best_of(strategy)? {
            strategies.extend(FoundStrategy::of(strategy, &best, &search, &mut notes)?);
        }
    }
    strategies.sort_by(|one, other| match request.rank_by.unwrap_or_default() {
        Ranking::Return => other.return_on_risk.cmp(&one.return_on_risk),
        Ranking::Chance => {
            let chance = |found: &FoundStrategy| found.probability_of_profit.unwrap_or_default();
            chance(other).total_cmp(&chance(one))
        }
    });
    mark_same_shapes(&mut strategies);

    let from_model = market.reading.is_none();
    // The model's prices are not stale, though rounding them to a tick can make a spread free.
    if search.unable_to_lose > 0 && !from_model {
        notes.note_with(NoteCode::StaleQuotes, search.unable_to_lose);
    }
    if forecast.is_before_expiry && market.unfitted() > 0 && !from_model {
        notes.note_with(NoteCode::QuotesUnfitted, market.unfitted());
    }
    Ok(FoundStrategies {
        strategies,
        target: forecast.target,
        change: super::ratio(forecast.target - *request.spot, *request.spot).unwrap_or_default(),
        target_date: request.date.plus_days(forecast.days),
        days_to_target: forecast.days,
        volatility: market.volatility,
        expected_move: forecast.expected_move,
        from_model,
        combinations: search.combinations,
        strikes: market.strikes,
        reading: market.reading,
        notes,
    })
}
