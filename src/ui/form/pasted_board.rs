//! The option board that the reader last pasted. It is read once, and serves every page.

use std::rc::Rc;

use crate::basics::{Cause, Decimal, Month, Result};
use crate::import::{Board, Quotes, TwoSides};
use crate::market::Series;

pub struct PastedBoard {
    pub text: Rc<str>,
    /// The prices now, of futures too.
    pub prices: Quotes,
    options: Option<Board>,
}

/// The rest follows from the text.
impl PartialEq for PastedBoard {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl PastedBoard {
    pub fn read(text: &str) -> Result<Self> {
        let prices = Quotes::read(text)?;
        if !prices.has_options() {
            return Err(Cause::NeedsOption.into());
        }
        Ok(Self {
            text: text.into(),
            prices,
            options: Board::read(text, &[]).ok(),
        })
    }

    pub fn names_no_month(&self) -> bool {
        self.prices.names_no_month()
    }

    pub fn quotes_in(&self, month: Month) -> Vec<TwoSides> {
        self.options
            .as_ref()
            .map(|board| board.quotes_in(month))
            .unwrap_or_default()
    }

    /// The offer for a buyer, and the bid for a seller.
    pub fn price_to_trade(&self, series: &Series, is_buying: bool) -> Option<Decimal> {
        let quotes = self.quotes_in(series.month());
        quotes
            .iter()
            .find(|quote| quote.series == *series)?
            .side(is_buying)
    }
}
