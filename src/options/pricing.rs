//! One option's value, Greeks and implied volatility.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::black_scholes::{Greeks, Model, normal_cdf};
use super::moneyness::kind_and_strike;
use crate::basics::{
    Cause, DAYS_A_YEAR, Date, Decimal, ModelDays, ModelLevel, ModelPrice, ModelRate, Multiplier,
    Note, NoteCode, Notes, OptionKind, Result, Volatility, Years, or_zero, required, to_float,
    value_of, years,
};
use crate::market::{Calendar, Holidays, Series, note_series, option_size};

/// An option and a volatility. Give the time as `years`, as `days`, or as a `date` with an `expiry` or `symbol`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OptionValueRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// Call or put. The symbol's unless given.
    pub kind: Option<OptionKind>,
    /// The exercise price. The symbol's unless given.
    pub strike: Option<ModelLevel>,
    /// The underlying's price now.
    pub spot: ModelLevel,
    /// The volatility, as a fraction a year.
    pub volatility: Volatility,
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
    /// The symbol's, or else 200, unless given.
    pub multiplier: Option<Multiplier>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// An option and its price. The other fields are those of [`option_value`](crate::option_value).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OptionPriceRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// Call or put. The symbol's unless given.
    pub kind: Option<OptionKind>,
    /// The exercise price. The symbol's unless given.
    pub strike: Option<ModelLevel>,
    /// The underlying's price now.
    pub spot: ModelLevel,
    /// The option's price now.
    pub price: ModelPrice,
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
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// The model's figures for one option, in points. Theta is for a day; vega and rho are for a percentage point.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptionValue {
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    pub strike: f64,
    /// The volatility, as a fraction a year.
    pub volatility: f64,
    /// The model's price, in points.
    pub value: f64,
    /// The change of value for one point of the underlying.
    pub delta: f64,
    /// The change of delta for one point of the underlying.
    pub gamma: f64,
    /// The change of value in one calendar day.
    pub theta: f64,
    /// The change of value for one percentage point of volatility.
    pub vega: f64,
    /// The change of value for one percentage point of interest.
    pub rho: f64,
    /// Baht for each point of price.
    pub multiplier: f64,
    /// The same figures in baht a contract.
    pub baht: Greeks,
    /// The least price that leaves no arbitrage.
    pub lower_bound: f64,
    /// The greatest price that leaves no arbitrage.
    pub upper_bound: f64,
    /// The time to expiry, in years of 365 days.
    pub years: f64,
    /// Calendar days to expiry.
    pub days: f64,
    /// The underlying's forward price at expiry.
    pub forward: f64,
    /// What one baht at expiry is worth today.
    pub discount: f64,
    /// `None` when no time or volatility is left.
    pub d1: Option<f64>,
    /// `d1` − volatility × √years
    pub d2: Option<f64>,
    /// N(d₁) for a call, N(−d₁) for a put.
    pub n1: Option<f64>,
    /// N(`d2`) for a call, and N(−`d2`) for a put.
    pub n2: Option<f64>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// The ways in which a request may give the time to expiry.
pub(crate) struct Term<'a> {
    pub(crate) years: Option<Years>,
    pub(crate) days: Option<ModelDays>,
    pub(crate) date: Option<Date>,
    pub(crate) expiry: Option<Date>,
    pub(crate) symbol: Option<&'a Series>,
    pub(crate) holidays: &'a [Date],
}

impl Term<'_> {
    /// Notes the symbol, and whether the time typed in `field` ends on another day than it does.
    fn check_symbol(&self, field: &str, typed_days: f64, notes: &mut Vec<Note>) {
        let Some(series) = self.symbol else { return };
        let calendar = Calendar(self.holidays);
        note_series(series, "symbol", self.date, calendar, notes);
        let expiry = calendar.last_trading_day(series, &mut Vec::new());
        if self
            .date
            .is_some_and(|date| (date.days_until(expiry) as f64 - typed_days).abs() >= 1.0)
        {
            notes.note_at(field, NoteCode::SymbolOverruled, expiry);
        }
    }

    pub(crate) fn in_years(&self, notes: &mut Vec<Note>) -> Result<f64> {
        match (self.years, self.days, self.expiry) {
            (Some(_), Some(_), _) => Err(Cause::Conflict.with("years").within("days")),
            (Some(_), _, Some(_)) => Err(Cause::Conflict.with("years").within("expiry")),
            (_, Some(_), Some(_)) => Err(Cause::Conflict.with("days").within("expiry")),
            (Some(years), ..) => {
                self.check_symbol("years", *years * DAYS_A_YEAR as f64, notes);
                Ok(*years)
            }
            (_, Some(days), _) => {
                self.check_symbol("days", *days, notes);
                Ok(*days / DAYS_A_YEAR as f64)
            }
            (.., None) if self.symbol.is_none() => Err(Cause::Required.at("days")),
            _ => {
                let date = required(self.date, "date")?;
                Ok(years(
                    Calendar(self.holidays)
                        .expiry_of(self.symbol, self.expiry, date, notes)?
                        .1,
                ))
            }
        }
    }
}

struct Priced {
    model: Model,
    kind: OptionKind,
    strike: f64,
    multiplier: Decimal,
    notes: Vec<Note>,
}

/// The option and its market, as the two pricing requests both give them.
struct Quoted<'a> {
    symbol: &'a Option<Series>,
    kind: Option<OptionKind>,
    strike: Option<ModelLevel>,
    spot: ModelLevel,
    rate: ModelRate,
    dividend_yield: Option<ModelRate>,
    multiplier: Option<Multiplier>,
    term: Term<'a>,
}

impl Quoted<'_> {
    fn priced(self) -> Result<Priced> {
        let mut notes = Vec::new();
        let (kind, strike) = kind_and_strike(
            self.symbol,
            self.kind,
            value_of(self.strike),
            to_float,
            &mut notes,
        )?;
        let years = self.term.in_years(&mut notes)?;
        let model = Model::new(*self.spot, years, *self.rate, or_zero(self.dividend_yield));
        let multiplier = option_size(self.symbol.as_ref(), self.multiplier, &mut notes);
        Ok(Priced {
            model,
            kind,
            strike,
            multiplier,
            notes,
        })
    }
}

impl Priced {
    fn at(self, volatility: f64) -> OptionValue {
        let Self {
            model,
            kind,
            strike,
            multiplier,
            mut notes,
        } = self;
        let multiplier = to_float(multiplier);
        let greeks = model.greeks(kind, strike, volatility);
        let (lower_bound, upper_bound) = model.bounds(kind, strike);
        let (d1, d2) = model.d1_d2(strike, volatility).unzip();
        let weight = |d: f64| normal_cdf(if kind == OptionKind::Call { d } else { -d });
        notes.note_if(d1.is_none(), NoteCode::LimitValue);
        OptionValue {
            kind,
            strike,
            volatility,
            value: greeks.value,
            delta: greeks.delta,
            gamma: greeks.gamma,
            theta: greeks.theta,
            vega: greeks.vega,
            rho: greeks.rho,
            multiplier,
            baht: Greeks::ZERO.plus(multiplier, greeks),
            lower_bound,
            upper_bound,
            years: model.years,
            days: model.years * DAYS_A_YEAR as f64,
            forward: model.forward(),
            discount: model.discount,
            d1,
            d2,
            n1: d1.map(weight),
            n2: d2.map(weight),
            notes,
        }
    }
}

/// Gives the Black-Scholes value and Greeks of a European option. Expiry day and zero volatility give the limits.
///
/// Fails when the time is missing, is given twice, or has passed.
///
/// ```
/// use tfex_calc::{OptionKind, OptionValueRequest, option_value};
///
/// let request = OptionValueRequest::builder()
///     .kind(OptionKind::Call)
///     .spot("900".parse()?)
///     .strike("900".parse()?)
///     .days("30".parse()?)
///     .rate("2%".parse()?)
///     .volatility("18%".parse()?)
///     .build();
/// assert!((option_value(&request)?.value - 19.2597).abs() < 1e-4);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn option_value(request: &OptionValueRequest) -> Result<OptionValue> {
    let quoted = Quoted {
        symbol: &request.symbol,
        kind: request.kind,
        strike: request.strike,
        spot: request.spot,
        rate: request.rate,
        dividend_yield: request.dividend_yield,
        multiplier: request.multiplier,
        term: Term {
            years: request.years,
            days: request.days,
            date: request.date,
            expiry: request.expiry,
            symbol: request.symbol.as_ref(),
            holidays: &request.holidays,
        },
    };
    Ok(quoted.priced()?.at(*request.volatility))
}

/// Finds the volatility that a price implies, and the Greeks at that volatility.
///
/// Fails on `price`, with the bound that it breaks, when no volatility gives it.
///
/// ```
/// use tfex_calc::{OptionKind, OptionPriceRequest, implied_volatility};
///
/// let request = OptionPriceRequest::builder()
///     .kind(OptionKind::Call)
///     .spot("900".parse()?)
///     .strike("900".parse()?)
///     .days("30".parse()?)
///     .rate("2%".parse()?)
///     .price("19.2597".parse()?)
///     .build();
/// assert!((implied_volatility(&request)?.volatility - 0.18).abs() < 1e-4);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn implied_volatility(request: &OptionPriceRequest) -> Result<OptionValue> {
    let quoted = Quoted {
        symbol: &request.symbol,
        kind: request.kind,
        strike: request.strike,
        spot: request.spot,
        rate: request.rate,
        dividend_yield: request.dividend_yield,
        multiplier: request.multiplier,
        term: Term {
            years: request.years,
            days: request.days,
            date: request.date,
            expiry: request.expiry,
            symbol: request.symbol.as_ref(),
            holidays: &request.holidays,
        },
    };
    let priced = quoted.priced()?;
    let volatility = priced
        .model
        .implied_volatility(priced.kind, priced.strike, *request.price)?;
    Ok(priced.at(volatility))
}
