//! The cost of carry: (spot − PV of dividends) × (1 + rate)^(days/365).

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{
    Cause, Date, Decimal, List, Note, NoteCode, Notes, Price, Rate, Result, Share, Within,
    from_float, limit_decimals, normalized, to_float, value_of, with_code, years,
};

/// A dividend a share.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Dividend {
    /// The first day on which the stock trades without it.
    pub ex_date: Date,
    /// Baht a share.
    pub amount: Price,
    /// Its own discount rate. Without it, the series'.
    pub rate: Option<Rate>,
}

/// Up to 1,000 dividends.
pub type Dividends = List<Dividend, 0, 1000>;

/// A dividend counts when its ex-date is after the valuation date and not after expiry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DividendStatus {
    /// It goes ex before the future expires.
    Counted,
    /// It has gone ex already.
    AlreadyEx,
    /// It goes ex after the future expires.
    AfterExpiry,
}

with_code!(DividendStatus::Counted, "counted");

/// A dividend and its present value.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DividendValue {
    /// The first day on which the stock trades without it.
    pub ex_date: Date,
    /// Baht a share.
    #[serde(serialize_with = "normalized")]
    pub amount: Decimal,
    /// The rate that it is discounted at.
    #[serde(serialize_with = "normalized")]
    pub rate: Decimal,
    /// From the valuation date to the ex-date.
    pub days: i64,
    /// Why it counts or does not.
    pub status: DividendStatus,
    /// Whether it lowers the fair price.
    pub counts: bool,
    /// `None` once it has gone ex, or when it is over 10 years ahead.
    #[serde(serialize_with = "normalized")]
    pub pv: Option<Decimal>,
}

/// A future's fair price, to 10 decimals.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FairPrice {
    /// The last trading day.
    pub expiry: Date,
    /// Calendar days to expiry.
    pub days: i64,
    /// The interest rate, as a fraction a year.
    #[serde(serialize_with = "normalized")]
    pub rate: Decimal,
    /// In the request's order.
    pub dividends: Vec<DividendValue>,
    /// The present value of those that count.
    #[serde(serialize_with = "normalized")]
    pub dividend_pv: Decimal,
    /// (1 + rate)^(days/365)
    #[serde(serialize_with = "normalized")]
    pub growth: Decimal,
    /// (spot − `dividend_pv`) × `growth`
    #[serde(serialize_with = "normalized")]
    pub fair_price: Decimal,
    /// The fair price less the spot.
    #[serde(serialize_with = "normalized")]
    pub basis: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

pub(super) struct Carry<'a> {
    pub(super) spot: Decimal,
    pub(super) date: Date,
    pub(super) dividends: &'a [Dividend],
    pub(super) dividend_yield: Option<Rate>,
}

/// A fractional power has no exact decimal. A float gives it to 15 digits, five more than are reported.
fn growth(rate: Decimal, days: i64) -> Result<Decimal> {
    from_float(to_float(Decimal::ONE + rate).powf(years(days)))
}

impl Carry<'_> {
    fn value(
        &self,
        dividend: &Dividend,
        expiry: Date,
        series_rate: Decimal,
    ) -> Result<DividendValue> {
        let ex_date = dividend.ex_date;
        let amount = *dividend.amount;
        let rate = value_of(dividend.rate).unwrap_or(series_rate);
        let status = match ex_date {
            _ if ex_date <= self.date => DividendStatus::AlreadyEx,
            _ if ex_date > expiry => DividendStatus::AfterExpiry,
            _ => DividendStatus::Counted,
        };
        let days_ahead = self.date.days_ahead(ex_date).ok().filter(|&days| days > 0);
        let pv = days_ahead
            .map(|days| growth(rate, days).map(|growth| amount / growth))
            .transpose()?;
        let counts = status == DividendStatus::Counted;
        Ok(DividendValue {
            ex_date,
            amount,
            rate,
            days: self.date.days_until(ex_date),
            status,
            counts,
            pv,
        })
    }

    pub(super) fn fair_price(
        &self,
        (expiry, days): (Date, i64),
        rate: Decimal,
        mut notes: Vec<Note>,
    ) -> Result<FairPrice> {
        let mut dividends = Vec::new();
        let mut dividend_pv = Decimal::ZERO;
        for dividend in self.dividends {
            let value = self.value(dividend, expiry, rate)?;
            dividend_pv += value.pv.filter(|_| value.counts).unwrap_or_default();
            dividends.push(DividendValue {
                pv: value.pv.map(limit_decimals),
                ..value
            });
        }
        if let Some(dividend_yield) = self.dividend_yield {
            if !dividends.is_empty() {
                return Err(Cause::Conflict.with("dividends").within("dividendYield"));
            }
            Share::new(*dividend_yield).within("dividendYield")?;
            dividend_pv = self.spot - self.spot / growth(*dividend_yield, days)?;
            notes.note(NoteCode::YieldAssumed);
        }
        if dividend_pv >= self.spot {
            return Err(Cause::DividendTooLarge.at("dividends"));
        }
        let growth = growth(rate, days)?;
        let fair_price = limit_decimals((self.spot - dividend_pv) * growth);
        let dividend_pv = limit_decimals(dividend_pv);
        let growth = limit_decimals(growth);
        let basis = fair_price - self.spot;
        Ok(FairPrice {
            expiry,
            days,
            rate,
            dividends,
            dividend_pv,
            growth,
            fair_price,
            basis,
            notes,
        })
    }
}
