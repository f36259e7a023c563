//! Named prices along one line.

use super::tone::Tone;
use crate::basics::Decimal;
use crate::ui::i18n::Phrase;

#[derive(Clone, PartialEq)]
pub struct Level {
    pub name: Phrase,
    pub price: Decimal,
    /// The baht made or lost there.
    pub result: Option<Decimal>,
    pub tone: Tone,
}

#[derive(Clone, PartialEq)]
pub struct PriceLine {
    pub title: Phrase,
    /// From the highest price.
    pub levels: Vec<Level>,
}

impl PriceLine {
    pub fn new(title: Phrase, mut levels: Vec<Level>) -> Self {
        levels.sort_by_key(|level| -level.price);
        Self { title, levels }
    }
}
