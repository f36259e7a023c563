//! The prices that the finder trades at: a board's bids and offers, or the model's.

use std::collections::BTreeMap;

use strum::VariantArray;

use super::FindStrategiesRequest;
use crate::basics::{
    Cause, Decimal, Note, NoteCode, Notes, OptionKind, Result, Within, ascending, or_zero,
    required, to_float, value_of, years,
};
use crate::import::{Board, Reading};
use crate::market::{Calendar, Series, StrikeRule, Underlying, note_series};
use crate::options::Valuation;
use crate::options::black_scholes::Model;

/// An iron condor of this many strikes already has 1.6 million combinations.
const MOST_STRIKES: usize = 80;

pub(super) struct Quote {
    pub(super) series: Series,
    pub(super) multiplier: Decimal,
    bid: Option<Decimal>,
    offer: Option<Decimal>,
    /// What its own price implies, where that can be trusted.
    pub(super) volatility: Option<f64>,
}

impl Quote {
    /// Buy at the offer, and sell at the bid.
    pub(super) fn price_for(&self, quantity: i64) -> Option<Decimal> {
        if quantity > 0 { self.offer } else { self.bid }
    }
}

pub(super) struct Market {
    pub(super) valuation: Valuation,
    /// From today to expiry.
    pub(super) model: Model,
    pub(super) options: BTreeMap<(OptionKind, Decimal), Quote>,
    pub(super) future: Option<Quote>,
    /// In rising order.
    pub(super) strikes: Vec<Decimal>,
    pub(super) volatility: Option<f64>,
    /// `None` without a board.
    pub(super) reading: Option<Reading>,
}

/// The mean volatility of the two options nearest the money. A call's and a put's errors of carry cancel in it.
fn central_volatility(quotes: &[Quote], spot: Decimal) -> Option<f64> {
    let mut implied: Vec<(Decimal, f64)> = quotes
        .iter()
        .filter_map(|quote| Some(((quote.series.strike()? - spot).abs(), quote.volatility?)))
        .collect();
    implied.sort_by_key(|&(distance, _)| distance);
    let nearest = implied.iter().take(2).map(|&(_, volatility)| volatility);
    nearest.reduce(f64::midpoint)
}

impl FindStrategiesRequest {
    /// One price for buyers and sellers alike.
    fn quote_at(&self, series: Series, price: Decimal) -> Result<Quote> {
        Ok(Quote {
            multiplier: series.size(None, Some(self.date)).within("expiry")?,
            series,
            bid: Some(price),
            offer: Some(price),
            volatility: None,
        })
    }

    fn model_quotes(&self, model: &Model) -> Result<Vec<Quote>> {
        let volatility = *required(self.volatility, "volatility")?;
        let mut quotes = Vec::new();
        for strike in StrikeRule::on(Some(self.date)).strikes(*self.spot) {
            for &kind in OptionKind::VARIANTS {
                let series = Series::set50_option(self.expiry.month(), kind, strike);
                if let Some(price) = model.quote(&series, volatility) {
                    quotes.push(self.quote_at(series, price)?);
                }
            }
        }
        Ok(quotes)
    }

    fn read_board(&self, text: &str) -> Result<Board> {
        Board::read(text, &self.columns).map_err(|error| match error.field() {
            "text" => error.moved_to("board"),
            _ => error,
        })
    }

    fn board_quotes(
        &self,
        board: &Board,
        model: &Model,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Quote>> {
        let month = self.expiry.month();
        let listed = board.quotes_in(month);
        if listed.is_empty() {
            return Err(Cause::NoBidOrOffer.with(month).within("board"));
        }
        let mut quotes = Vec::new();
        for sides in listed {
            if sides.is_crossed {
                notes.note_with(NoteCode::QuoteCrossed, &sides.series);
                continue;
            }
            let (kind, strike) = sides.series.as_option()?;
            let implied = |price| model.volatility_of(kind, to_float(strike), to_float(price));
            quotes.push(Quote {
                bid: sides.bid,
                offer: sides.offer,
                volatility: sides.middle.and_then(implied).filter(|&own| own > 0.0),
                ..self.quote_at(sides.series.clone(), Decimal::ZERO)?
            });
        }
        Ok(quotes)
    }
}

impl Market {
    pub(super) fn of(request: &FindStrategiesRequest, notes: &mut Vec<Note>) -> Result<Self> {
        let month = request.expiry.month();
        let calendar = Calendar(&request.holidays);
        let days = request.date.days_ahead(request.expiry).within("expiry")?;
        let future = Series::future(&Underlying::set50(), month);
        note_series(&future, "expiry", Some(request.date), calendar, notes);
        let last_day = calendar.last_trading_day(&future, notes);
        notes.check_overruled("expiry", Some(request.expiry), Some(last_day));
        let valuation = Valuation {
            spot: to_float(*request.spot),
            rate: *request.rate,
            dividend_yield: or_zero(request.dividend_yield),
        };
        let model = valuation.model(years(days));

        let read = |text: &String| request.read_board(text);
        let board = request.board.as_ref().map(read).transpose()?;
        let quotes = match &board {
            Some(board) => request.board_quotes(board, &model, notes)?,
            None => request.model_quotes(&model)?,
        };
        notes.note_if(board.is_none(), NoteCode::ModelPrices);
        if board.as_ref().is_some_and(Board::names_no_month) {
            notes.note_at("board", NoteCode::BoardMonthAssumed, month);
        }
        let strikes: Vec<Decimal> = quotes
            .iter()
            .filter_map(|one| one.series.strike())
            .collect();
        let strikes = ascending(&strikes);
        if strikes.len() > MOST_STRIKES {
            return Err(Cause::TooMany.with(MOST_STRIKES).within("board"));
        }

        let futures_price = value_of(request.futures_price)
            .or_else(|| model.quote(&future, 0.0).filter(|_| board.is_none()));
        notes.note_if(futures_price.is_none(), NoteCode::NoFuturesPrice);
        Ok(Self {
            valuation,
            model,
            volatility: value_of(request.volatility)
                .or_else(|| central_volatility(&quotes, *request.spot)),
            options: quotes
                .into_iter()
                .filter_map(|quote| Some((quote.series.option?, quote)))
                .collect(),
            future: futures_price
                .map(|price| request.quote_at(future, price))
                .transpose()?,
            strikes,
            reading: board.map(|board| board.reading),
        })
    }
}
