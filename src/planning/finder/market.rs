//! The prices that the finder trades at: a board's bids and offers, or the model's.

use std::collections::BTreeMap;

use strum::VariantArray;

use super::FindStrategiesRequest;
use crate::basics::{
    Cause, Decimal, Note, NoteCode, Notes, OptionKind, Result, Within, ascending, or_zero,
    required, to_float, value_of, years,
};
use crate::import::{Board, Reading, TwoSides, board_volatility};
use crate::market::{Calendar, Series, StrikeRule, Underlying, note_series};
use crate::options::Valuation;
use crate::options::black_scholes::Model;

/// An iron condor of this many strikes already has 1.6 million combinations.
const MOST_STRIKES: usize = 80;

pub(super) struct Quote {
    pub(super) sides: TwoSides,
    pub(super) multiplier: Decimal,
}

impl Quote {
    /// The volatility to value an option at: its own, or else the `usual` one, held to those whose value today lies
    /// within its quotes. `None` when no volatility's does.
    pub(super) fn fitted_volatility(&self, model: &Model, usual: f64) -> Option<f64> {
        let (kind, strike) = self.sides.series.option?;
        let strike = to_float(strike);
        let wanted = self.sides.volatility(model).unwrap_or(usual);
        let value = model.value(kind, strike, wanted);
        let under_bid = self.sides.bid.map(to_float).filter(|&bid| value < bid);
        let over_offer = self
            .sides
            .offer
            .map(to_float)
            .filter(|&offer| value > offer);
        match under_bid.or(over_offer) {
            Some(edge) => model.volatility_of(kind, strike, edge),
            None => Some(wanted),
        }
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

/// One price for buyers and sellers alike.
fn at_one_price(series: Series, price: Decimal) -> TwoSides {
    TwoSides {
        series,
        bid: Some(price),
        offer: Some(price),
        middle: None,
        is_crossed: false,
    }
}

impl FindStrategiesRequest {
    fn quote(&self, sides: TwoSides) -> Result<Quote> {
        let multiplier = sides.series.size(None, Some(self.date)).within("expiry")?;
        Ok(Quote { sides, multiplier })
    }

    fn model_quotes(&self, model: &Model) -> Result<Vec<TwoSides>> {
        let volatility = *required(self.volatility, "volatility")?;
        let mut quotes = Vec::new();
        for strike in StrikeRule::on(Some(self.date)).strikes(*self.spot) {
            for &kind in OptionKind::VARIANTS {
                let series = Series::set50_option(self.expiry.month(), kind, strike);
                if let Some(price) = model.quote(&series, volatility) {
                    quotes.push(at_one_price(series, price));
                }
            }
        }
        Ok(quotes)
    }

    pub(crate) fn read_board(&self) -> Result<Option<Board>> {
        let read = self
            .board
            .as_ref()
            .map(|text| Board::read(text, &self.columns));
        read.transpose().map_err(|error| match error.field() {
            "text" => error.moved_to("board"),
            _ => error,
        })
    }

    fn board_quotes(&self, board: &Board, notes: &mut Vec<Note>) -> Result<Vec<TwoSides>> {
        let month = self.expiry.month();
        let mut quotes = board.quotes_in(month);
        if quotes.is_empty() {
            return Err(Cause::NoBidOrOffer.with(month).within("board"));
        }
        for crossed in quotes.extract_if(.., |quote| quote.is_crossed) {
            notes.note_with(NoteCode::QuoteCrossed, crossed.series);
        }
        Ok(quotes)
    }
}

impl Market {
    pub(super) fn of(
        request: &FindStrategiesRequest,
        board: &Result<Option<Board>>,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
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

        let board = board.as_ref().map_err(Clone::clone)?.as_ref();
        let quotes = match board {
            Some(board) => request.board_quotes(board, notes)?,
            None => request.model_quotes(&model)?,
        };
        notes.note_if(board.is_none(), NoteCode::ModelPrices);
        if board.is_some_and(Board::names_no_month) {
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
        let volatility = value_of(request.volatility).or_else(|| board_volatility(&quotes, &model));
        let mut options = BTreeMap::new();
        for sides in quotes {
            options.insert(sides.series.as_option()?, request.quote(sides)?);
        }
        Ok(Self {
            valuation,
            model,
            volatility,
            options,
            future: futures_price
                .map(|price| request.quote(at_one_price(future, price)))
                .transpose()?,
            strikes,
            reading: board.map(|board| board.reading.clone()),
        })
    }

    /// How many options the model cannot value within their quotes.
    pub(super) fn unfitted(&self) -> usize {
        let usual = self.volatility.unwrap_or_default();
        let is_unfitted = |quote: &&Quote| quote.fitted_volatility(&self.model, usual).is_none();
        self.options.values().filter(is_unfitted).count()
    }
}
