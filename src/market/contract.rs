//! A symbol taken apart.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::calendar::{Calendar, Holidays};
use super::contract_table::{Averaging, Market, Settlement};
use super::hours::{Hours, Session};
use super::series_notes::note_series;
use super::symbol::{Series, Symbol, Underlying};
use crate::basics::{
    Date, Decimal, Month, Multiplier, Note, NoteCode, Notes, OptionKind, PositivePrice, Result,
    Within, normalized, value_of, with_code,
};

/// A symbol to look up.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ContractRequest {
    /// A series, or a combination of two.
    pub symbol: Symbol,
    /// The day whose rules apply. Without it, those of the series' last month.
    pub date: Option<Date>,
    /// Overrules the size, or gives that of an adjusted series.
    pub multiplier: Option<Multiplier>,
    /// Gives the multiplier of Gold-D, which is priced in dollars.
    pub baht_per_dollar: Option<PositivePrice>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// What a symbol names. `spread` is a combination order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ContractType {
    /// One futures series.
    Future,
    /// One option series.
    Option,
    /// A combination of two futures months.
    Spread,
}

with_code!(ContractType::Future, "future");

/// One of the two series of a combination order.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CombinationLeg {
    /// The series.
    pub symbol: Series,
    /// The contract month.
    pub month: Month,
    /// How many times it has been adjusted for corporate actions.
    pub adjustments: u8,
    /// The last day on which the series trades.
    pub last_trading_day: Date,
}

/// A contract's terms. What is unknown is `None` or empty. For a combination, they are those of its near series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Contract {
    /// The symbol as the exchange writes it.
    pub symbol: Symbol,
    /// Future, option or combination.
    pub r#type: ContractType,
    /// What the contract is on.
    pub underlying: Underlying,
    /// The kind of underlying.
    pub market: Market,
    /// The contract month.
    pub month: Month,
    /// Call or put.
    pub kind: Option<OptionKind>,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Option<Decimal>,
    /// How many corporate actions the series has been through.
    pub adjustments: u8,
    /// A combination's near series.
    pub near: Option<CombinationLeg>,
    /// A combination's far series.
    pub far: Option<CombinationLeg>,
    /// Baht per 1.00 of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Option<Decimal>,
    /// The least step of the price.
    #[serde(serialize_with = "normalized")]
    pub tick: Decimal,
    /// What one tick is worth, in baht.
    #[serde(serialize_with = "normalized")]
    pub tick_value: Option<Decimal>,
    /// The last day on which the series trades.
    pub last_trading_day: Date,
    /// When trading stops on the last day.
    pub last_trading_time: Option<String>,
    /// Calendar days from the date; negative after expiry.
    pub days_left: Option<i64>,
    /// Until the last trading day, when the request has a date.
    pub business_days_left: Option<usize>,
    /// How far the price may move in a day, as a fraction.
    #[serde(serialize_with = "normalized")]
    pub daily_limit: Option<Decimal>,
    /// The limit after the first one has been reached.
    #[serde(serialize_with = "normalized")]
    pub widened_limit: Option<Decimal>,
    /// The trading hours.
    pub sessions: Vec<Session>,
    /// The falls of the SET index that halt trading.
    #[serde(serialize_with = "normalized")]
    pub halt_levels: Vec<Decimal>,
    /// Cash or delivery.
    pub settlement: Settlement,
    /// How the final settlement price is averaged.
    pub final_price_method: Option<Averaging>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Takes a future, option, adjusted series or combination order apart.
///
/// ```
/// use tfex_calc::{ContractRequest, contract};
///
/// let request = ContractRequest::builder().symbol("S50Z26C980".parse()?).build();
/// assert_eq!(contract(&request)?.last_trading_day, "2026-12-29".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn contract(request: &ContractRequest) -> Result<Contract> {
    let Symbol { near: series, far } = &request.symbol;
    let date = request.date;
    let terms = series.terms(date);
    let calendar = Calendar(&request.holidays);
    let mut notes = Vec::new();
    let mut leg = |series: &Series| {
        note_series(series, "symbol", date, calendar, &mut notes);
        CombinationLeg {
            symbol: series.clone(),
            month: series.month(),
            adjustments: series.maturity.adjustments,
            last_trading_day: calendar.last_trading_day(series, &mut notes),
        }
    };
    let near = leg(series);
    let far = far.as_ref().map(leg);
    let last_trading_day = near.last_trading_day;
    let in_baht = request
        .baht_per_dollar
        .map(|rate| terms.multiplier_at(rate))
        .transpose()
        .within("bahtPerDollar")?;
    let multiplier = series.size(request.multiplier.or(in_baht), date).ok();
    series.check_size("multiplier", request.multiplier, date, &mut notes);
    let tick = terms.tick_noted(&mut notes);
    let hours = Hours::of(terms, series.rules_date(date));
    if let Some(code) = hours.and_then(|hours| hours.note) {
        notes.note(code);
    }
    notes.note_if(terms.assumes("limit"), NoteCode::DailyLimitAssumed);
    notes.note_if(terms.assumes("method"), NoteCode::MethodChangeUnknown);
    notes.note_if(terms.assumes("settlement"), NoteCode::SettlementAssumed);
    Ok(Contract {
        symbol: request.symbol.clone(),
        r#type: match (&far, series.option) {
            (Some(_), _) => ContractType::Spread,
            (None, Some(_)) => ContractType::Option,
            (None, None) => ContractType::Future,
        },
        underlying: series.underlying.clone(),
        market: terms.market,
        month: series.month(),
        kind: series.option.map(|(kind, _)| kind),
        strike: series.option.map(|(_, strike)| strike),
        adjustments: series.maturity.adjustments,
        near: far.is_some().then_some(near),
        far,
        multiplier,
        tick,
        tick_value: multiplier.map(|multiplier| multiplier * tick),
        last_trading_day,
        last_trading_time: terms.last_day_close.clone(),
        days_left: date.map(|date| date.days_until(last_trading_day)),
        business_days_left: date.map(|date| calendar.business_days_between(date, last_trading_day)),
        daily_limit: value_of(terms.daily_limit),
        widened_limit: value_of(terms.widened_limit),
        sessions: hours.map_or(Vec::new(), Hours::sessions),
        halt_levels: hours.map_or(Vec::new(), Hours::halt_levels),
        settlement: terms.settlement,
        final_price_method: terms.final_price,
        notes,
    })
}
