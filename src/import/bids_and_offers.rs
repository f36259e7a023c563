//! The bids and offers of SET50 options on a board, a month at a time.

use super::board::{self, RawQuote};
use super::table::{Reading, Table};
use crate::basics::{ColumnRole, Decimal, Month, Result, to_float};
use crate::market::{SET50, Series};
use crate::options::black_scholes::Model;

pub(crate) struct TwoSides {
    pub(crate) series: Series,
    pub(crate) bid: Option<Decimal>,
    pub(crate) offer: Option<Decimal>,
    /// Halfway between them where they are near enough, or else the last price, brought within them.
    pub(crate) middle: Option<Decimal>,
    /// Whether the board had its bid above its offer. Then it has neither, and no middle.
    pub(crate) is_crossed: bool,
}

impl TwoSides {
    /// Buy at the offer, and sell at the bid.
    pub(crate) fn side(&self, is_buying: bool) -> Option<Decimal> {
        if is_buying { self.offer } else { self.bid }
    }

    /// What its own middle price implies, where it has one.
    pub(crate) fn volatility(&self, model: &Model) -> Option<f64> {
        let (kind, strike) = self.series.option?;
        let implied = model.volatility_of(kind, to_float(strike), to_float(self.middle?));
        implied.filter(|&own| own > 0.0)
    }
}

/// A board's volatility: the mean of its two options nearest the money. A call's and a put's errors of carry cancel in it.
pub(crate) fn board_volatility(quotes: &[TwoSides], model: &Model) -> Option<f64> {
    let distance = |quote: &TwoSides| Some((to_float(quote.series.strike()?) - model.spot).abs());
    let mut implied: Vec<(f64, f64)> = quotes
        .iter()
        .filter_map(|quote| distance(quote).zip(quote.volatility(model)))
        .collect();
    implied.sort_by(|(one, _), (other, _)| one.total_cmp(other));
    let nearest = implied.iter().take(2).map(|&(_, volatility)| volatility);
    nearest.reduce(f64::midpoint)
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
            let within_sides = |last: Decimal| {
                last.max(raw.bid.unwrap_or(last))
                    .min(raw.ask.unwrap_or(Decimal::MAX))
            };
            let middle = sides
                .map(|(bid, offer)| (bid + offer) / Decimal::TWO)
                .or(raw.last.map(within_sides));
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
