//! The series and strikes that are listed on a date.

use std::iter::successors;
use std::sync::LazyLock;

use bon::Builder;
use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::calendar::{Calendar, Holidays, note_holidays};
use super::contract_table::Terms;
use super::known::note_underlying;
use super::symbol::{SET50, Series, Underlying};
use super::terms::in_force;
use crate::basics::data::shipped;
use crate::basics::{
    Count, Date, Decimal, Month, Note, NoteCode, Notes, OptionKind, PositivePrice, Result,
    ascending, nearest_to, normalized, or_zero,
};

/// An underlying and a date.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ListedSeriesRequest {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The index, for the strikes of SET50 options.
    pub spot: Option<PositivePrice>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A listed contract month.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListedMonth {
    /// The future's symbol, with which that month's option symbols start.
    pub symbol: Series,
    /// The contract month.
    pub month: Month,
    /// The last day on which the series trades.
    pub last_trading_day: Date,
    /// Calendar days to the last trading day.
    pub days_left: i64,
    /// Whether options are listed for the month.
    pub has_options: bool,
}

/// What can be traded on the date.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListedSeries {
    /// The listed futures, nearest first.
    pub futures: Vec<Series>,
    /// The listed months, nearest first.
    pub months: Vec<ListedMonth>,
    /// The strikes round the spot, in rising order.
    #[serde(serialize_with = "normalized")]
    pub strikes: Vec<Decimal>,
    /// A call and a put for each strike of each month that has options.
    pub options: Vec<Series>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct StrikeRule {
    from: Option<Date>,
    pub(crate) step: PositivePrice,
    pub(crate) each_side: Count,
    pub(crate) note: Option<NoteCode>,
}

static STRIKE_RULES: LazyLock<Vec<StrikeRule>> =
    LazyLock::new(|| shipped(include_str!("data/strikes.csv")));

impl StrikeRule {
    /// The rule on a date, or else the newest.
    pub(crate) fn on(date: Option<Date>) -> &'static Self {
        let dated = date.and_then(|date| in_force(STRIKE_RULES.iter(), |rule| rule.from, date));
        dated.unwrap_or(&STRIKE_RULES[STRIKE_RULES.len() - 1])
    }

    pub(crate) fn strikes(&self, spot: Decimal) -> Vec<Decimal> {
        strikes_around(spot, *self.step, *self.each_side)
    }
}

pub(crate) fn strikes_around(spot: Decimal, step: Decimal, each_side: i64) -> Vec<Decimal> {
    let strikes =
        (-each_side..=each_side).map(|steps| nearest_to(spot, step) + step * Decimal::from(steps));
    strikes
        .filter(|&strike| strike > Decimal::ZERO)
        .map(|strike| strike.normalize())
        .collect()
}

/// The months of the contract's cycle from `first` on: serial months, then even or quarterly ones.
pub(crate) fn cycle_from(first: Month, terms: &Terms) -> Vec<Month> {
    let mut later = successors(Some(first), |month| Some(month.next()));
    let mut months = Vec::new();
    for (count, every) in [
        (terms.months, 1),
        (terms.even_months, 2),
        (terms.quarters, 3),
    ] {
        months.extend(
            later
                .by_ref()
                .filter(|month| month.number() % every == 0)
                .take(or_zero(count) as usize),
        );
    }
    months
}

pub(crate) fn listed_months(terms: &Terms, date: Date, calendar: Calendar) -> Vec<Month> {
    if terms.launched > Some(date) {
        return Vec::new();
    }
    let this = date.month();
    let last_day = calendar.last_day_of(this, terms.last_day);
    let before_expiry = if date <= last_day {
        cycle_from(this, terms)
    } else {
        Vec::new()
    };
    let from_expiry = if date >= last_day {
        cycle_from(this.next(), terms)
    } else {
        Vec::new()
    };
    let mut months = ascending(&[before_expiry, from_expiry].concat());
    months.retain(|month| month.year() < 2100);
    months
}

/// Lists the futures, and for SET50 the options, that trade on a date. On a last trading day both the ending
/// series and its successor are listed.
///
/// ```
/// use tfex_calc::{ListedSeriesRequest, listed_series};
///
/// let request = ListedSeriesRequest::builder()
///     .underlying("PTT".parse()?)
///     .date("2026-12-21".parse()?)
///     .build();
/// assert_eq!(listed_series(&request)?.futures[1], "PTTH27".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn listed_series(request: &ListedSeriesRequest) -> Result<ListedSeries> {
    let date = request.date;
    let calendar = Calendar(&request.holidays);
    let mut notes = Vec::new();
    let months_of = |options| {
        Terms::find(&request.underlying, options, date)
            .map_or(Vec::new(), |terms| listed_months(terms, date, calendar))
    };
    let option_months = months_of(true);
    note_underlying(&request.underlying, "underlying", &mut notes);
    note_holidays(date.month(), &mut notes);
    if !calendar.is_business_day(date) {
        notes.note_at("date", NoteCode::NotABusinessDay, date);
    }
    let mut months = Vec::new();
    for month in months_of(false) {
        let symbol = Series::future(&request.underlying, month);
        let last_trading_day = calendar.last_trading_day(&symbol, &mut notes);
        let days_left = date.days_until(last_trading_day);
        let has_options = option_months.contains(&month);
        months.push(ListedMonth {
            symbol,
            month,
            last_trading_day,
            days_left,
            has_options,
        });
    }
    if let Some(terms) = Terms::find(&request.underlying, false, date) {
        if terms.launched > Some(date) {
            notes.note_at("underlying", NoteCode::NotListedYet, "");
        } else if terms
            .ended_in
            .is_some_and(|year| i64::from(date.month().year()) > *year)
        {
            notes.note_at("underlying", NoteCode::NoLongerListed, &request.underlying);
        } else if terms.assumes("months") {
            notes.note_at("underlying", NoteCode::TermsAssumed, &request.underlying);
        } else if months.is_empty() {
            notes.note(NoteCode::MonthsUnknown);
        }
    }

    let rule = StrikeRule::on(Some(date));
    // The strike step of other options is unknown.
    let index = request.spot.filter(|_| request.underlying.code() == SET50);
    let strikes = index.map_or(Vec::new(), |index| rule.strikes(*index));
    if let (Some(code), false) = (rule.note, strikes.is_empty()) {
        notes.note(code);
    }
    let mut options = Vec::new();
    for &month in &option_months {
        for &kind in OptionKind::VARIANTS {
            options.extend(
                strikes
                    .iter()
                    .map(|&strike| Series::set50_option(month, kind, strike)),
            );
        }
    }
    let futures = months.iter().map(|listed| listed.symbol.clone()).collect();
    Ok(ListedSeries {
        futures,
        months,
        strikes,
        options,
        notes,
    })
}
