//! Trades that a page writes for the reader.

use crate::account::Fill;
use crate::basics::{Date, Decimal, Price, Quantity};
use crate::market::Series;

/// At the fee and multiplier that its series has. `None` past a trade's bounds.
pub fn fill_of(series: &Series, quantity: i64, price: Decimal, date: Option<Date>) -> Option<Fill> {
    Some(Fill {
        symbol: series.clone(),
        quantity: Quantity::new(quantity).ok()?,
        price: Price::new(price).ok()?,
        date,
        time: None,
        fee: None,
        multiplier: None,
    })
}
