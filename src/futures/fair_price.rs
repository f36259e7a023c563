//! The fair price of one future, or of all that are listed.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::carry::{Carry, Dividends, FairPrice};
use crate::basics::text;
use crate::basics::{
    Cause, Date, List, Note, NoteCode, Notes, PositivePrice, Rate, Result, required,
};
use crate::market::{Calendar, Holidays, ListedSeriesRequest, Series, Underlying, listed_series};

/// A future, by symbol or expiry, and its underlying today.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FairPriceRequest {
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// Overrules the symbol's last trading day.
    pub expiry: Option<Date>,
    /// Yearly, compounded yearly.
    pub rate: Rate,
    /// Dividends that are expected.
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    /// For an index, in place of `dividends`.
    pub dividend_yield: Option<Rate>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// Gives a future's fair price, with each dividend's present value.
///
/// Fails when the expiry is before the date, or the dividends are worth as much as the share.
///
/// ```
/// use tfex_calc::{FairPriceRequest, fair_price};
///
/// let request = FairPriceRequest::builder()
///     .symbol("PTTZ08".parse()?)
///     .date("2008-11-24".parse()?)
///     .spot("186".parse()?)
///     .rate("3.97%".parse()?)
///     .build();
/// assert_eq!(fair_price(&request)?.fair_price.round_dp(2), "186.70".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fair_price(request: &FairPriceRequest) -> Result<FairPrice> {
    let series = request.symbol.as_ref().map(Series::as_future).transpose()?;
    let mut notes = Vec::new();
    let term =
        Calendar(&request.holidays).expiry_of(series, request.expiry, request.date, &mut notes)?;
    let carry = Carry {
        spot: *request.spot,
        date: request.date,
        dividends: &request.dividends,
        dividend_yield: request.dividend_yield,
    };
    carry.fair_price(term, *request.rate, notes)
}

/// The interest rate of one series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SeriesRate {
    /// The series.
    pub symbol: Series,
    /// The interest rate, as a fraction a year.
    pub rate: Option<Rate>,
}

/// An underlying today.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FairPricesRequest {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// For each series that has none in `rates`.
    pub rate: Option<Rate>,
    /// Series that have an interest rate of their own.
    #[serde(default)]
    #[builder(default)]
    pub rates: List<SeriesRate, 0, 50>,
    /// Dividends that are expected.
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<Rate>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// One listed series and its fair price.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SeriesFairPrice {
    /// The series.
    pub symbol: Series,
    /// Its fair price, with the working.
    pub fair: FairPrice,
}

/// The fair prices of the listed series, nearest first.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FairPrices {
    /// Every listed series, nearest first.
    pub series: Vec<SeriesFairPrice>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Gives the fair price of every series that is listed on the date.
///
/// Fails when a series has no rate, a rate is for a series that is not listed, or the listed months are unknown.
///
/// ```
/// use tfex_calc::{FairPricesRequest, fair_prices};
///
/// let request = FairPricesRequest::builder()
///     .underlying("PTT".parse()?)
///     .date("2026-12-21".parse()?)
///     .spot("32".parse()?)
///     .rate("1.25%".parse()?)
///     .build();
/// assert_eq!(fair_prices(&request)?.series[0].symbol, "PTTZ26".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fair_prices(request: &FairPricesRequest) -> Result<FairPrices> {
    let underlying = request.underlying.clone();
    let holidays = request.holidays.clone();
    let listed = listed_series(&ListedSeriesRequest {
        underlying,
        date: request.date,
        spot: None,
        holidays,
    })?;
    if listed.months.is_empty() {
        return Err(Cause::MonthsUnknown.at("underlying"));
    }
    if let Some(index) = request
        .rates
        .iter()
        .position(|rate| !listed.futures.contains(&rate.symbol))
    {
        let symbols: Vec<String> = listed.futures.iter().map(Series::to_string).collect();
        return Err(Cause::UnknownChoice
            .with(symbols.join(", "))
            .within(&text::member_path("rates", index, "symbol")));
    }
    let carry = Carry {
        spot: *request.spot,
        date: request.date,
        dividends: &request.dividends,
        dividend_yield: request.dividend_yield,
    };
    let mut series = Vec::new();
    let mut notes = listed.notes;
    notes.retain(|note| note.code() != NoteCode::NotABusinessDay);
    for month in listed.months {
        let own_rate = request
            .rates
            .iter()
            .filter(|rate| rate.symbol == month.symbol)
            .find_map(|rate| rate.rate);
        let rate = *required(own_rate.or(request.rate), "rate")?;
        let fair = carry.fair_price((month.last_trading_day, month.days_left), rate, Vec::new())?;
        notes.merge(&fair.notes);
        series.push(SeriesFairPrice {
            symbol: month.symbol,
            fair,
        });
    }
    Ok(FairPrices { series, notes })
}
