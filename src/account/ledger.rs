//! A future marked to market, day by day.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::equity::MarginStatus;
use super::policy::{MarginPolicy, has_margin_policy};
use super::rates::{AppliedRate, RateOverrides};
use crate::basics::{
    Amount, Cause, Date, Decimal, List, Multiplier, Note, NoteCode, Notes, PositivePrice, Quantity,
    Result, Within, normalized, satang, value_of,
};
use crate::market::{Client, Holidays, Levels, Series, Sheet};

/// One future and its daily settlement prices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct LedgerRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Series,
    /// Negative when short.
    pub quantity: Quantity,
    /// The opening price.
    pub price: PositivePrice,
    /// Oldest first.
    pub prices: List<PositivePrice, 1, 2000>,
    /// One for each price, to label the days and to choose each day's rate.
    #[serde(default)]
    #[builder(default)]
    pub dates: List<Date, 0, 2000>,
    /// The opening balance: the initial margin unless given.
    pub deposit: Option<Amount>,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// The margin rates to use.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Whose column of the sheet applies. An individual's unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// Today, for a note on an expired series when there are no `dates`.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

has_margin_policy!(LedgerRequest);

/// One day's marking.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LedgerDay {
    /// From 1.
    pub day: usize,
    /// Known when the prices came with dates.
    pub date: Option<Date>,
    /// The day's settlement price.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// From the price before.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// The day's profit, in baht.
    #[serde(serialize_with = "normalized")]
    pub mark_to_market: Decimal,
    /// Before any top-up.
    #[serde(serialize_with = "normalized")]
    pub balance: Decimal,
    /// That day's margin, which may rise in a series' last days.
    pub margin: Levels,
    /// How the equity stands against the margin.
    pub status: MarginStatus,
    /// The deposit that brings the equity back to the initial margin.
    #[serde(serialize_with = "normalized")]
    pub top_up: Decimal,
    /// The balance after any top-up.
    #[serde(serialize_with = "normalized")]
    pub closing_balance: Decimal,
}

/// An account over several days. Each call is met in full before the next day.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Ledger {
    /// The rate and the margin of the first day.
    pub rate: AppliedRate,
    /// The position's margin when it is opened.
    pub margin: Levels,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// What was paid in at the start.
    #[serde(serialize_with = "normalized")]
    pub deposit: Decimal,
    /// One for each price.
    pub days: Vec<LedgerDay>,
    /// The number of days that needed a top-up.
    pub calls: usize,
    /// Their sum, in baht.
    #[serde(serialize_with = "normalized")]
    pub top_ups: Decimal,
    /// Before commission.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// At the end of the last day.
    #[serde(serialize_with = "normalized")]
    pub balance: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl LedgerRequest {
    fn policy_on(&self, day: usize) -> MarginPolicy<'_> {
        MarginPolicy {
            date: self.dates.get(day).copied(),
            ..self.margin_policy()
        }
    }

    fn margin_on(&self, day: usize, notes: &mut Vec<Note>) -> Result<(AppliedRate, Levels)> {
        let rate = self
            .policy_on(day)
            .rate_for(&self.symbol, "symbol", notes)?;
        let margin = (rate.rates.outright * self.quantity.abs().into()).rounded();
        Ok((rate, margin))
    }

    fn check_dates(&self) -> Result<()> {
        if !self.dates.is_empty() && self.dates.len() != self.prices.len() {
            return Err(Cause::LengthMismatch
                .with(self.prices.len())
                .within("dates"));
        }
        match self.dates.windows(2).position(|pair| pair[1] <= pair[0]) {
            Some(at) => Err(Cause::OutOfOrder.with(self.dates[at])).within_item("dates", at + 1),
            None => Ok(()),
        }
    }
}

/// Marks a future to each settlement price, with the calls and top-ups on the way.
///
/// Fails when the series has no rate or no known size, or the dates do not rise.
///
/// ```
/// use tfex_calc::{LedgerRequest, ledger};
///
/// let request = LedgerRequest::builder()
///     .symbol("S50H27".parse()?)
///     .quantity("1".parse()?)
///     .price("980".parse()?)
///     .prices(["985".parse()?, "982".parse()?].try_into()?)
///     .build();
/// assert_eq!(ledger(&request)?.profit, "400".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn ledger(request: &LedgerRequest) -> Result<Ledger> {
    request.check_dates()?;
    let mut notes = Vec::new();
    let (rate, margin) = request.margin_on(0, &mut notes)?;
    let at_the_end = MarginPolicy {
        date: request.dates.last().copied().or(request.date),
        ..request.margin_policy()
    };
    at_the_end.note_series(&request.symbol, "symbol", &mut notes);
    let policy = request.policy_on(0);
    let multiplier = policy.size_of(&request.symbol, request.multiplier)?;
    notes.check_overruled(
        "multiplier",
        value_of(request.multiplier),
        policy.size_of(&request.symbol, None).ok(),
    );
    let deposit = value_of(request.deposit).unwrap_or(margin.initial);
    if deposit < margin.initial {
        notes.note_at("deposit", NoteCode::UnderInitialMargin, margin.initial);
    }
    let mut previous = *request.price;
    let mut closing_balance = deposit;
    let mut days = Vec::new();
    for (index, &price) in request.prices.iter().enumerate() {
        let change = *price - std::mem::replace(&mut previous, *price);
        let mark_to_market = satang(change * multiplier * Decimal::from(*request.quantity));
        let balance = closing_balance + mark_to_market;
        let (_, margin) = request.margin_on(index, &mut notes)?;
        let (status, top_up) = margin.judge(balance, &mut notes);
        closing_balance = balance + top_up;
        let day = index + 1;
        let date = request.dates.get(index).copied();
        let price = *price;
        days.push(LedgerDay {
            day,
            date,
            price,
            change,
            mark_to_market,
            balance,
            margin,
            status,
            top_up,
            closing_balance,
        });
    }
    Ok(Ledger {
        rate,
        margin,
        multiplier,
        deposit,
        calls: days
            .iter()
            .filter(|day| day.status != MarginStatus::Ok)
            .count(),
        top_ups: days.iter().map(|day| day.top_up).sum(),
        profit: days.iter().map(|day| day.mark_to_market).sum(),
        balance: closing_balance,
        days,
        notes,
    })
}
