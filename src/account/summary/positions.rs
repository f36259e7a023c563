//! An account's open positions, at the prices now.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::history::TradeHistory;
use super::request::{AccountSummaryRequest, SeriesPrice};
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Decimal, Note, NoteCode, Notes, Result, limit_decimals, normalized, satang, value_of,
};
use crate::market::Series;

/// What is held in one series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OpenPosition {
    /// The series.
    pub symbol: Series,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// What the open contracts cost, before fees.
    #[serde(serialize_with = "normalized")]
    pub average_price: Decimal,
    /// Its price now.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Whether that is only its last trade's price, for want of another.
    pub is_price_assumed: bool,
    /// In baht, from its cost to its price now.
    #[serde(serialize_with = "normalized")]
    pub open_profit: Decimal,
    /// What closing an option would bring; negative when short, and zero for a future.
    #[serde(serialize_with = "normalized")]
    pub market_value: Decimal,
    /// What its series has made since the account's `previous_date`, before fees. `None` when a price is unknown.
    #[serde(serialize_with = "normalized")]
    pub day_profit: Option<Decimal>,
}

impl OpenPosition {
    /// Baht gained when its price rises by one.
    pub(super) fn units(&self) -> Decimal {
        self.multiplier * Decimal::from(self.quantity)
    }
}

fn prices_now(request: &AccountSummaryRequest) -> Result<HashMap<&Series, Decimal>> {
    let mut prices = HashMap::new();
    for (index, SeriesPrice { symbol, price, .. }) in request.prices.iter().enumerate() {
        let Some(price) = value_of(*price) else {
            continue;
        };
        if symbol.option.is_none() && price.is_zero() {
            return Err(Cause::NotPositive.at(&member_path("prices", index, "price")));
        }
        if *prices.entry(symbol).or_insert(price) != price {
            return Err(Cause::Duplicate.at(&member_path("prices", index, "price")));
        }
    }
    Ok(prices)
}

pub(super) fn open_positions(
    request: &AccountSummaryRequest,
    history: &TradeHistory,
    notes: &mut Vec<Note>,
) -> Result<Vec<OpenPosition>> {
    let prices = prices_now(request)?;
    let mut positions = Vec::new();
    for one in history.series.iter().filter(|one| one.lots.quantity != 0) {
        // Kept apart, since adding a note searches the list.
        let mut own = Vec::new();
        let field = member_path("fills", one.first, "symbol");
        request
            .margin_policy()
            .note_series(one.series, &field, &mut own);
        let given = prices.get(one.series).copied();
        if given.is_none() {
            own.note_at("prices", NoteCode::PriceAssumed, one.series);
        }
        notes.append(&mut own);
        let price = given.unwrap_or(one.last_price);
        let quantity = Decimal::from(one.lots.quantity);
        // From the whole profit, so that both methods round to the same total.
        let whole_profit = satang((one.lots.cash + price * quantity) * one.multiplier);
        positions.push(OpenPosition {
            symbol: one.series.clone(),
            quantity: one.lots.quantity,
            multiplier: one.multiplier,
            average_price: limit_decimals(one.lots.cost / quantity),
            price,
            is_price_assumed: given.is_none(),
            open_profit: whole_profit - one.realised(),
            market_value: one
                .series
                .option
                .map_or(Decimal::ZERO, |_| satang(price * quantity * one.multiplier)),
            day_profit: None,
        });
    }
    Ok(positions)
}
