//! Positions that a corporate action has turned into another series.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::history::{SeriesHistory, TradeHistory};
use super::positions::OpenPosition;
use super::request::SeriesPrice;
use crate::basics::{Decimal, Note, NoteCode, Notes, limit_decimals, normalized};
use crate::market::{Series, Underlying};

/// An open position whose series has been adjusted. To convert it, close it at `price` and open `becomes` at `new_price`,
/// with no fee. That makes no profit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AdjustedPosition {
    /// The series as it was traded.
    pub symbol: Series,
    /// Contracts held, before and after; negative when short.
    pub quantity: i64,
    /// What they cost.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The series that they are now. `None`, like the next, until the account has a trade in it that gives its size.
    pub becomes: Option<Series>,
    /// The cost × the old size ÷ the new one.
    #[serde(serialize_with = "normalized")]
    pub new_price: Option<Decimal>,
}

/// An adjustment takes every series that is listed, so a further letter on the same or a later month shows one.
pub(super) fn adjusted_positions(
    history: &TradeHistory,
    prices: &[SeriesPrice],
    positions: &[OpenPosition],
    notes: &mut Vec<Note>,
) -> Vec<AdjustedPosition> {
    let traded = history.series.iter().map(|one| (one.series, Some(one)));
    let priced = prices.iter().map(|one| (&one.symbol, None));
    let mut lettered: HashMap<&Underlying, Vec<(&Series, Option<&SeriesHistory>)>> = HashMap::new();
    for (series, trades) in traded
        .chain(priced)
        .filter(|(series, _)| series.adjustments() > 0)
    {
        lettered
            .entry(&series.underlying)
            .or_default()
            .push((series, trades));
    }

    let mut adjusted = Vec::new();
    for position in positions {
        let held = &position.symbol;
        let later = lettered
            .get(&held.underlying)
            .into_iter()
            .flatten()
            .filter(|(series, _)| {
                series.month() >= held.month() && series.adjustments() > held.adjustments()
            });
        if later.clone().next().is_none() {
            continue;
        }
        // Kept apart, since adding a note searches the list.
        let mut own = Vec::new();
        own.note_with(NoteCode::SeriesAdjusted, held);
        notes.append(&mut own);
        let successor = later
            .filter_map(|(_, trades)| trades.filter(|one| one.series.month() == held.month()))
            .min_by_key(|one| one.series.adjustments());
        adjusted.push(AdjustedPosition {
            symbol: held.clone(),
            quantity: position.quantity,
            price: position.average_price,
            becomes: successor.map(|one| one.series.clone()),
            new_price: successor.map(|one| {
                limit_decimals(position.average_price * position.multiplier / one.multiplier)
            }),
        });
    }
    adjusted
}
