//! The bids and offers of SET50 options on a board, a month at a time.

use super::board::{self, RawQuote};
use super::table::{Reading, Table};
use crate::basics::{ColumnRole, Decimal, Month, Result};
use crate::market::{SET50, Series};

pub(crate) struct TwoSides {
    pub(crate) series: Series,
    pub(crate) bid: Option<Decimal>,
    pub(crate) offer: Option<Decimal>,
    /// Halfway between them where they are near enough, or else the last price.
    pub(crate) middle: Option<Decimal>,
    /// Whether the board had its bid above its offer. Then it has neither, and no middle.
    pub(crate) is_crossed: bool,
}

impl TwoSides {
    /// Buy at the offer, and sell at the bid.
    pub(crate) fn side(&self, is_buying: bool) -> Option<Decimal> {
        if is_buying { self.offer } else { self.bid }
    }
}

pub(crate) struct Board {
    rows: Vec<RawQuote>,
    pub(crate) reading: Reading,
}

impl Board {
    pub(crate) fn read(text: &str, columns: &[ColumnRole]) -> Result<Self> {
        let mut table = Table::read(text)?;
        Ok(Self {
            rows: board::read(&mut table, columns, Ok)?,
            reading: table.reading,
        })
    }

    pub(crate) fn names_no_month(&self) -> bool {
        self.rows.iter().any(|raw| raw.series.is_none())
    }

    /// Those that have a bid or an offer. A row that names no month is taken to be of this one.
    pub(crate) fn quotes_in(&self, month: Month) -> Vec<TwoSides> {
        let is_wanted = |raw: &&RawQuote| {
            let is_of_month =
                |series: &Series| series.month() == month && series.underlying.code() == SET50;
            raw.bid.or(raw.ask).is_some() && raw.series.as_ref().is_none_or(is_of_month)
        };
        let two_sides = |raw: &RawQuote| {
            let is_crossed = raw.is_crossed();
            let sides = raw.bid.zip(raw.ask).filter(|_| !raw.is_wide());
            let middle = sides
                .map(|(bid, offer)| (bid + offer) / Decimal::TWO)
                .or(raw.last);
            let [bid, offer, middle] =
                [raw.bid, raw.ask, middle].map(|price| price.filter(|_| !is_crossed));
            TwoSides {
                series: Series::set50_option(month, raw.kind, raw.strike),
                bid,
                offer,
                middle,
                is_crossed,
            }
        };
        self.rows.iter().filter(is_wanted).map(two_sides).collect()
    }
}
