//! Prices to act on, as they are shown: on their tick, and with their distance.

use crate::account::UnderlyingRisk;
use crate::basics::{Date, Decimal};
use crate::market::{OnTick, Quoted};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Style, Text, price, text};

/// "921.70 (−53.3 pts)"
pub fn with_distance(level: OnTick) -> Text {
    let points = Style::NUMBER.signed().of(level.points);
    text!("{0} ({1} {2})", price(level.price), points, common::POINTS)
}

/// One of the prices at which an underlying brings a call or a force close.
pub fn level_of(risk: &UnderlyingRisk, exact: Decimal, today: Date) -> OnTick {
    Quoted::at(risk.price, risk.symbol.as_ref(), Some(today)).short_of(exact)
}
