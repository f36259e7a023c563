//! Implied volatility and Greeks for every quote on an option board.

use super::black_scholes::Model;
use super::board_text::{RawQuote, read_board};
use super::*;
use crate::basics::*;
use crate::market::*;

/// A board as text. Give the time as for `optionValue`; a row with a symbol takes its own expiry when there is a `date`.
#[apply(request!)]
pub struct OptionBoardRequest {
    pub text: String,
    pub spot: ModelLevel,
    pub years: Option<Years>,
    pub days: Option<ModelDays>,
    pub date: Option<Date>,
    pub expiry: Option<Date>,
    pub rate: ModelRate,
    pub dividend_yield: Option<ModelRate>,
    /// One volatility for all the Greeks, as on the exchange's board. Without it, each quote's own.
    pub volatility: Option<Volatility>,
    pub holidays: Holidays,
}

choice! {
    /// Which figure stands for a quote: the last price, or else the middle of bid and ask, or else the one there is.
    pub enum PriceSource { Last = "last", Mid = "mid", Bid = "bid", Ask = "ask" }
}

/// One option on the board.
#[apply(output!)]
pub struct BoardQuote {
    /// As read, or the SET50 series that ends on the board's expiry.
    pub symbol: Option<Series>,
    pub kind: OptionKind,
    pub strike: Decimal,
    pub expiry: Option<Date>,
    pub price: Decimal,
    pub price_source: PriceSource,
    pub implied_volatility: Option<f64>,
    /// Why there is no implied volatility.
    pub problem: Option<CalcError>,
    pub greeks: Option<Greeks>,
}

/// A board, in order of expiry, kind and strike.
#[apply(output!)]
pub struct OptionBoard {
    pub quotes: Vec<BoardQuote>,
    pub reading: Reading,
    pub notes: Vec<Note>,
}

fn price_of(raw: &RawQuote) -> (Decimal, PriceSource) {
    match (raw.last, raw.bid, raw.ask) {
        (Some(last), ..) => (last, PriceSource::Last),
        (None, Some(bid), Some(ask)) => ((bid + ask) / Decimal::TWO, PriceSource::Mid),
        (None, Some(bid), None) => (bid, PriceSource::Bid),
        (None, None, ask) => (ask.unwrap_or_default(), PriceSource::Ask),
    }
}

impl OptionBoardRequest {
    fn quote(&self, raw: RawQuote, shared_years: &Result<f64>, notes: &mut Vec<Note>) -> Result<BoardQuote> {
        let (calendar, (price, price_source)) = (Calendar(&self.holidays), price_of(&raw));
        let (expiry, years) = match raw.series.as_ref().zip(self.date) {
            Some((series, date)) => {
                calendar.expiry_of(Some(series), None, date, notes).map(|(day, days)| (Some(day), years(days)))?
            }
            None => (self.expiry, shared_years.clone()?),
        };
        let listed = || {
            let series = Series::set50_option(expiry?.month(), raw.kind, raw.strike);
            (Some(calendar.last_trading_day(&series, &mut Vec::new())) == expiry).then_some(series)
        };
        let (model, strike) =
            (Model::new(*self.spot, years, *self.rate, or_zero(self.dividend_yield)), to_float(raw.strike));
        let implied = model.implied_volatility(raw.kind, strike, to_float(price));
        let implied_volatility = implied.as_ref().ok().copied();
        Ok(BoardQuote {
            symbol: raw.series.clone().or_else(listed),
            kind: raw.kind,
            strike: raw.strike,
            expiry,
            price,
            price_source,
            implied_volatility,
            problem: implied.err(),
            greeks: given(self.volatility)
                .or(implied_volatility)
                .map(|volatility| model.greeks(raw.kind, strike, volatility)),
        })
    }
}

/// Reads a pasted board and gives each quote's implied volatility and Greeks.
///
/// Fails when the text is over 5 MB or 2,000 quotes, or holds no quote.
pub fn option_board(request: &OptionBoardRequest) -> Result<OptionBoard> {
    let mut notes = Vec::new();
    let shared_years = term_of!(request, None).in_years(&mut notes);
    let read = read_board(&request.text, &mut |raw| request.quote(raw, &shared_years, &mut notes));
    // Rows that all failed for want of a time are the fault of that field, not of the text.
    let (quotes, reading) =
        read.map_err(|error| shared_years.err().filter(|time| time.cause() == error.cause()).unwrap_or(error))?;
    let key = |at: usize| (quotes[at].expiry, quotes[at].kind, quotes[at].strike);
    let order = sorted_order(quotes.len(), &|a, b| key(a).cmp(&key(b)));
    Ok(OptionBoard { quotes: order.iter().map(|&at| quotes[at].clone()).collect(), reading, notes })
}
