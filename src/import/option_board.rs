//! Implied volatility and Greeks for every quote on an option board.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::board::{self, RawQuote};
use super::table::{Reading, Table};
use crate::basics::{
    CalcError, Cause, ColumnRoles, DAYS_A_YEAR, Date, Decimal, ModelDays, ModelLevel, ModelRate,
    Note, NoteCode, Notes, OptionKind, Result, Volatility, Years, dec, normalized, or_zero,
    to_float, value_of, with_code, years,
};
use crate::market::{Calendar, Holidays, Series};
use crate::options::black_scholes::Model;
use crate::options::{Greeks, Term};

const WIDEST_RATIO: Decimal = dec!(1.5);
const WIDEST_GAP: Decimal = dec!(2);

/// A board as text. Give the time as for [`option_value`](crate::option_value); a row with a symbol takes its own expiry when there is a `date`,
/// which a board of several expiries needs.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[builder(on(String, into))]
#[non_exhaustive]
pub struct OptionBoardRequest {
    /// The table, as pasted or decoded from a file.
    pub text: String,
    /// The underlying's price now.
    pub spot: ModelLevel,
    /// The time to expiry, in years of 365 days.
    pub years: Option<Years>,
    /// Calendar days to expiry.
    pub days: Option<ModelDays>,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// The last trading day. The symbol's unless given.
    pub expiry: Option<Date>,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// One volatility for all the Greeks, as on the exchange's board. Without it, each quote's own.
    pub volatility: Option<Volatility>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
    /// What each column holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
}

/// Which figure stands for a quote: the last price, or else the middle of bid and ask, or else the one there is.
/// A quote that is too wide to have a middle gives its bid, and implies nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PriceSource {
    /// The last trade.
    Last,
    /// Halfway between the bid and the offer.
    Mid,
    /// The bid.
    Bid,
    /// The offer.
    Ask,
}

with_code!(PriceSource::Last, "last");

/// One option on the board.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BoardQuote {
    /// As read, or the SET50 series that ends on the board's expiry.
    pub symbol: Option<Series>,
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// The last trading day.
    pub expiry: Option<Date>,
    /// The price that the model is solved for.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Which of the row's prices that is.
    pub price_source: PriceSource,
    /// The best bid.
    #[serde(serialize_with = "normalized")]
    pub bid: Option<Decimal>,
    /// The best offer.
    #[serde(serialize_with = "normalized")]
    pub ask: Option<Decimal>,
    /// `None` when no volatility gives the price.
    pub implied_volatility: Option<f64>,
    /// Why there is no implied volatility.
    pub problem: Option<CalcError>,
    /// The option's value and Greeks, in points.
    pub greeks: Option<Greeks>,
}

/// A board, in order of expiry, kind and strike.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptionBoard {
    /// By expiry, then kind, then strike.
    pub quotes: Vec<BoardQuote>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl RawQuote {
    /// A bid above its offer would have traded, so one of the two is wrong.
    pub(super) fn is_crossed(&self) -> bool {
        self.bid.zip(self.ask).is_some_and(|(bid, ask)| bid > ask)
    }

    /// Its symbol, or `C980` where the board names no month.
    pub(super) fn name(&self) -> String {
        let letter = if self.kind == OptionKind::Call {
            'C'
        } else {
            'P'
        };
        let bare = || format!("{letter}{}", self.strike.normalize());
        self.series.as_ref().map_or_else(bare, Series::to_string)
    }

    /// Whether the bid and the offer are too far apart to have a middle, as is common round the open.
    pub(super) fn is_wide(&self) -> bool {
        let sides = self.bid.zip(self.ask);
        sides.is_some_and(|(bid, ask)| ask > bid * WIDEST_RATIO && ask - bid > WIDEST_GAP)
    }
}

pub(super) fn is_too_wide(raw: &RawQuote) -> bool {
    raw.last.is_none() && raw.is_wide()
}

pub(super) fn price_of(raw: &RawQuote) -> (Decimal, PriceSource) {
    match (raw.last, raw.bid, raw.ask) {
        (None, Some(bid), Some(_)) if is_too_wide(raw) => (bid, PriceSource::Bid),
        (Some(last), ..) => (last, PriceSource::Last),
        (None, Some(bid), Some(ask)) => ((bid + ask) / Decimal::TWO, PriceSource::Mid),
        (None, Some(bid), None) => (bid, PriceSource::Bid),
        (None, None, ask) => (ask.unwrap_or_default(), PriceSource::Ask),
    }
}

impl OptionBoardRequest {
    /// One spot and one typed time cannot serve several underlyings or expiries.
    fn check_series(&self, quotes: &[BoardQuote], notes: &mut Vec<Note>) -> Result<()> {
        let named = || quotes.iter().filter_map(|quote| quote.symbol.as_ref());
        let Some(first) = named().next() else {
            return Ok(());
        };
        if named().any(|series| series.underlying != first.underlying) {
            return Err(Cause::MixedUnderlyings
                .with(&first.underlying)
                .within("text"));
        }
        let Some(date) = self.date else {
            let has_several = named().any(|series| series.month() != first.month());
            return if has_several {
                Err(Cause::SeveralExpiries.at("date"))
            } else {
                Ok(())
            };
        };
        let typed_days = [
            ("years", self.years.map(|years| *years * DAYS_A_YEAR as f64)),
            ("days", value_of(self.days)),
            (
                "expiry",
                self.expiry.map(|expiry| date.days_until(expiry) as f64),
            ),
        ];
        for (field, days) in typed_days {
            let differs = |expiry: Date| {
                days.is_some_and(|days| (date.days_until(expiry) as f64 - days).abs() >= 1.0)
            };
            if quotes.iter().filter_map(|quote| quote.expiry).any(differs) {
                notes.note_at(field, NoteCode::ExpiriesFromSymbols, "");
            }
        }
        Ok(())
    }

    fn quote(
        &self,
        raw: RawQuote,
        shared_years: &Result<f64>,
        notes: &mut Vec<Note>,
    ) -> Result<BoardQuote> {
        let calendar = Calendar(&self.holidays);
        if raw.is_crossed() {
            notes.note_with(NoteCode::QuoteCrossed, raw.name());
            if raw.last.is_none() {
                return Err(Cause::NoQuote.into());
            }
        }
        let (price, price_source) = price_of(&raw);
        let (expiry, years) = match raw.series.as_ref().zip(self.date) {
            Some((series, date)) => calendar
                .expiry_of(Some(series), None, date, notes)
                .map(|(day, days)| (Some(day), years(days)))?,
            None => (self.expiry, shared_years.clone()?),
        };
        let listed = || {
            let series = Series::set50_option(expiry?.month(), raw.kind, raw.strike);
            (Some(calendar.last_trading_day(&series, &mut Vec::new())) == expiry).then_some(series)
        };
        let model = Model::new(*self.spot, years, *self.rate, or_zero(self.dividend_yield));
        let strike = to_float(raw.strike);
        let implied = if is_too_wide(&raw) {
            Err(Cause::QuoteTooWide.at("price"))
        } else {
            model.implied_volatility(raw.kind, strike, to_float(price))
        };
        let implied_volatility = implied.as_ref().ok().copied();
        Ok(BoardQuote {
            symbol: raw.series.clone().or_else(listed),
            kind: raw.kind,
            strike: raw.strike,
            expiry,
            price,
            price_source,
            bid: raw.bid,
            ask: raw.ask,
            implied_volatility,
            problem: implied.err(),
            greeks: value_of(self.volatility)
                .or(implied_volatility)
                .map(|volatility| model.greeks(raw.kind, strike, volatility)),
        })
    }
}

/// Reads a pasted board and gives each quote's implied volatility and Greeks.
///
/// Fails when the text is over 5 MB or 2,000 quotes, or holds no quote, and on several expiries without a `date`.
///
/// ```
/// use tfex_calc::{OptionBoardRequest, option_board};
///
/// let request = OptionBoardRequest::builder()
///     .text("Strike,Call last\n900,19.2597")
///     .spot("900".parse()?)
///     .days("30".parse()?)
///     .rate("2%".parse()?)
///     .build();
/// let quote = &option_board(&request)?.quotes[0];
/// assert!((quote.implied_volatility.unwrap() - 0.18).abs() < 1e-4);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn option_board(request: &OptionBoardRequest) -> Result<OptionBoard> {
    value_board(request, Table::read(&request.text))
}

/// [`option_board`], for a caller that keeps the request's text as it was split into cells.
pub(crate) fn value_board(
    request: &OptionBoardRequest,
    table: Result<Table>,
) -> Result<OptionBoard> {
    let mut notes = Vec::new();
    let term = Term {
        years: request.years,
        days: request.days,
        date: request.date,
        expiry: request.expiry,
        symbol: None,
        holidays: &request.holidays,
    };
    let shared_years = term.in_years(&mut notes);
    let mut table = table?;
    let read = board::read(&mut table, &request.columns, |raw| {
        request.quote(raw, &shared_years, &mut notes)
    });
    // Rows that all failed for want of a time are the fault of that field, not of the text.
    let mut quotes = read.map_err(|error| {
        shared_years
            .err()
            .filter(|time| time.cause() == error.cause())
            .unwrap_or(error)
    })?;
    request.check_series(&quotes, &mut notes)?;
    quotes.sort_by_key(|quote| (quote.expiry, quote.kind, quote.strike));
    Ok(OptionBoard {
        quotes,
        reading: table.reading,
        notes,
    })
}
