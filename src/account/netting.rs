//! The lots of one series, netted into one holding.

use super::FuturesPosition;
use super::policy::MarginPolicy;
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Decimal, Note, NoteCode, Notes, Result, Within, limit_decimals, value_of,
};
use crate::market::Series;

/// A lot, and its index in the request.
pub(super) type Lot<'a> = (usize, &'a FuturesPosition);

pub(super) struct NetSeries<'a> {
    pub(super) series: &'a Series,
    pub(super) quantity: i64,
    /// Baht gained when the price rises by 1. Unknown when the size is.
    pub(super) exposure: Option<Decimal>,
    /// The price now.
    pub(super) price: Option<Decimal>,
    /// What the lots have made since the equity was marked.
    pub(super) gain: Decimal,
}

/// A series has one price now, however many lots give it.
fn market_price(lots: &[Lot]) -> Result<Option<Decimal>> {
    let first = lots.iter().find_map(|(_, lot)| lot.market_price);
    match lots
        .iter()
        .find(|(_, lot)| lot.market_price.is_some() && lot.market_price != first)
    {
        Some((index, _)) => {
            Err(Cause::Duplicate.at(&member_path("positions", *index, "marketPrice")))
        }
        None => Ok(value_of(first)),
    }
}

/// The one price at which the lots together would show what they show apart.
fn average_price(lots: &[Lot], size: impl Fn(&FuturesPosition) -> Decimal) -> Option<Decimal> {
    let mut value = Decimal::ZERO;
    let mut units = Decimal::ZERO;
    for (_, lot) in lots {
        if let Some(price) = lot.price {
            let lot_units = size(lot) * Decimal::from(*lot.quantity);
            value += *price * lot_units;
            units += lot_units;
        }
    }
    value
        .checked_div(units)
        .map(limit_decimals)
        .filter(|average| *average > Decimal::ZERO)
}

impl<'a> NetSeries<'a> {
    /// Nets lots that are all in one series. The result does not depend on their order.
    pub(super) fn of(
        lots: &[Lot<'a>],
        policy: &MarginPolicy,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let (first, FuturesPosition { symbol: series, .. }) = lots[0];
        let own_size = policy.size_of(series, None);
        let typed_size = lots
            .iter()
            .filter_map(|(_, lot)| value_of(lot.multiplier))
            .max();
        let usual_size = typed_size
            .map_or(own_size.clone(), Ok)
            .within_item("positions", first);
        let size = |lot: &FuturesPosition| {
            value_of(lot.multiplier)
                .or(usual_size.clone().ok())
                .unwrap_or(Decimal::ONE)
        };
        let exposure: Decimal = lots
            .iter()
            .map(|(_, lot)| size(lot) * Decimal::from(*lot.quantity))
            .sum();
        if typed_size.is_some_and(|typed| own_size.is_ok_and(|own| own != typed)) {
            notes.note_at(
                &member_path("positions", first, "multiplier"),
                NoteCode::RatePerContract,
                series,
            );
        }

        let marks = || {
            lots.iter()
                .filter_map(|(_, lot)| Some((value_of(lot.price)?, lot)))
        };
        let market_price = market_price(lots)?;
        let mut gain = Decimal::ZERO;
        let price = if let Some(now) = market_price {
            if marks().any(|(mark, _)| mark != now) {
                usual_size.clone()?;
            }
            gain = marks()
                .map(|(mark, lot)| (now - mark) * size(lot) * Decimal::from(*lot.quantity))
                .sum();
            Some(now)
        } else if marks().map(|(mark, _)| mark).min() == marks().map(|(mark, _)| mark).max() {
            marks().next().map(|(mark, _)| mark)
        } else {
            notes.note_at(
                &member_path("positions", first, "price"),
                NoteCode::LotsAveraged,
                series,
            );
            average_price(lots, size)
        };
        Ok(Self {
            series,
            quantity: lots.iter().map(|(_, lot)| *lot.quantity).sum(),
            exposure: usual_size.is_ok().then_some(exposure),
            price,
            gain,
        })
    }
}
