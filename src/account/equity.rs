//! An account's equity against its margin.

use serde::{Deserialize, Serialize};

use super::call_price::MovingEquity;
use super::netting::NetSeries;
use crate::basics::{Decimal, Note, NoteCode, Notes, normalized, satang, to_whole, with_code};
use crate::market::{Levels, Series};

const MOST_EXACT_IN_JS: i64 = (1 << 53) - 1;

/// Equity under maintenance is a margin call. Under the force-close level, positions can be closed that day.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MarginStatus {
    /// At or above the maintenance margin.
    Ok,
    /// Under the maintenance margin.
    MarginCall,
    /// Under the force-close level.
    ForceClose,
}

with_code!(MarginStatus::Ok, "ok");

impl Levels {
    /// The status, and the deposit that brings the equity back to the initial margin when there is a call.
    pub(super) fn judge(&self, equity: Decimal, notes: &mut Vec<Note>) -> (MarginStatus, Decimal) {
        let status = match equity {
            _ if self.force_close > Some(equity) => MarginStatus::ForceClose,
            _ if equity < self.maintenance => MarginStatus::MarginCall,
            _ => return (MarginStatus::Ok, Decimal::ZERO),
        };
        notes.note_if(
            status == MarginStatus::ForceClose,
            NoteCode::ForceCloseTopUp,
        );
        (status, satang(self.initial - equity))
    }
}

/// What the equity allows in one series. Prices assume that all months of its underlying move alike, and nothing else does.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SeriesRoom {
    /// The series.
    pub symbol: Series,
    /// Net contracts.
    pub quantity: i64,
    /// How many more the excess equity would carry at the outright rate.
    pub more_contracts: Option<i64>,
    /// Baht that the account gains when the underlying rises by 1. `None` when a size is unknown.
    #[serde(serialize_with = "normalized")]
    pub exposure: Option<Decimal>,
    /// The price now. For lots at different prices, their average.
    #[serde(serialize_with = "normalized")]
    pub price: Option<Decimal>,
    /// The change in price past which the call comes. `None` when no move brings it.
    #[serde(serialize_with = "normalized")]
    pub move_to_call: Option<Decimal>,
    /// The change of price that brings the force close.
    #[serde(serialize_with = "normalized")]
    pub move_to_force_close: Option<Decimal>,
    /// `None` without a `price`, or when it would be under zero.
    #[serde(serialize_with = "normalized")]
    pub margin_call_price: Option<Decimal>,
    /// The price at which the force close comes.
    #[serde(serialize_with = "normalized")]
    pub force_close_price: Option<Decimal>,
}

/// `held` is in order of underlying, each series with the initial margin of one contract.
pub(super) fn room(
    held: &[(NetSeries, Decimal)],
    equity: Decimal,
    margin: Levels,
) -> Vec<SeriesRoom> {
    let excess = (equity - margin.initial).max(Decimal::ZERO);
    let mut rooms = Vec::new();
    for family in
        held.chunk_by(|(one, _), (next, _)| one.series.underlying == next.series.underlying)
    {
        let exposure: Option<Decimal> = family.iter().map(|(net, _)| net.exposure).sum();
        let moving = exposure.map(|exposure| MovingEquity { equity, exposure });
        let move_to = |level: Option<Decimal>| moving?.move_to(level?);
        for (net, initial_each) in family {
            let price_at = |level: Option<Decimal>| moving?.price_at(level?, net.price?);
            rooms.push(SeriesRoom {
                symbol: net.series.clone(),
                quantity: net.quantity,
                more_contracts: excess
                    .checked_div(*initial_each)
                    .map(|count| to_whole(count).min(MOST_EXACT_IN_JS)),
                exposure,
                price: net.price,
                move_to_call: move_to(Some(margin.maintenance)),
                move_to_force_close: move_to(margin.force_close),
                margin_call_price: price_at(Some(margin.maintenance)),
                force_close_price: price_at(margin.force_close),
            });
        }
    }
    rooms
}
