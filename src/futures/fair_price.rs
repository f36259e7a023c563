//! The fair price of one future, or of all that are listed.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::carry::{Carry, Dividends, FairPrice};
use crate::basics::text;
use crate::basics::{Cause, Date, List, Note, NoteCode, Notes, PositivePrice, Rate, Result, Within, required};
use crate::market::{Calendar, Holidays, ListedSeriesRequest, Series, Underlying, listed_series};

/// A future, by symbol or expiry, and its underlying today.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FairPriceRequest {
    pub spot: PositivePrice,
    pub date: Date,
    pub symbol: Option<Series>,
    /// Overrules the symbol's last trading day.
    pub expiry: Option<Date>,
    /// Yearly, compounded yearly.
    pub rate: Rate,
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    /// For an index, in place of `dividends`.
    pub dividend_yield: Option<Rate>,
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// Gives a future's fair price, with each dividend's present value.
///
/// Fails when the expiry is before the date, or the dividends are worth as much as the share.
///
/// ```
/// use tfex_calc::{fair_price, json};
///
/// let future = json!({"spot": "186", "date": "2008-11-24", "symbol": "PTTZ08", "rate": "3.97%"});
/// assert_eq!(fair_price(&future.try_into()?)?.fair_price.round_dp(2).to_string(), "186.70");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn fair_price(request: &FairPriceRequest) -> Result<FairPrice> {
    let series = request.symbol.as_ref().map(Series::as_future).transpose()?;
    let mut notes = Vec::new();
    let term = Calendar(&request.holidays).expiry_of(series, request.expiry, request.date, &mut notes)?;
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
    pub symbol: Series,
    pub rate: Option<Rate>,
}

/// An underlying today.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct FairPricesRequest {
    pub underlying: Underlying,
    pub spot: PositivePrice,
    pub date: Date,
    /// For each series that has none in `rates`.
    pub rate: Option<Rate>,
    #[serde(default)]
    #[builder(default)]
    pub rates: List<SeriesRate, 0, 50>,
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    pub dividend_yield: Option<Rate>,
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
    pub symbol: Series,
    pub fair: FairPrice,
}

/// The fair prices of the listed series, nearest first.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FairPrices {
    pub series: Vec<SeriesFairPrice>,
    pub notes: Vec<Note>,
}

/// Gives the fair price of every series that is listed on the date.
///
/// Fails when a series has no rate, a rate is for a series that is not listed, or the listed months are unknown.
pub fn fair_prices(request: &FairPricesRequest) -> Result<FairPrices> {
    let underlying = request.underlying.clone();
    let holidays = request.holidays.clone();
    let listed = listed_series(&ListedSeriesRequest { underlying, date: request.date, spot: None, holidays })?;
    if listed.months.is_empty() {
        return Err(Cause::MonthsUnknown.at("underlying"));
    }
    if let Some(index) = request.rates.iter().position(|rate| !listed.futures.contains(&rate.symbol)) {
        let symbols: Vec<String> = listed.futures.iter().map(Series::to_string).collect();
        return Err(Cause::UnknownChoice.with(symbols.join(", ")).within(&text::member_path("rates", index, "symbol")));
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
        let own_rate = request.rates.iter().filter(|rate| rate.symbol == month.symbol).find_map(|rate| rate.rate);
        let rate = *required(own_rate.or(request.rate), "rate")?;
        let fair = carry.fair_price((month.last_trading_day, month.days_left), rate, Vec::new())?;
        notes.merge(&fair.notes);
        series.push(SeriesFairPrice { symbol: month.symbol, fair });
    }
    Ok(FairPrices { series, notes })
}
