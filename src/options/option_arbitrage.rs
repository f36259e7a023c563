//! An option's own price bounds, and put-call parity against the future.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::moneyness::kind_and_strike;
use super::pricing::Term;
use crate::basics::{
    Cause, Count, Date, Decimal, ModelDays, ModelRate, Multiplier, Note, NoteCode, Notes,
    OptionKind, PositivePrice, Price, Result, Share, Years, from_float, limit_decimals, normalized,
    or_zero, required, satang, to_whole, value_of, with_code,
};
use crate::market::{Fees, Holidays, Order, Schedule, Series, Traded, option_size};

/// An option and its price. Give the time as for [`option_value`](crate::option_value).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OptionBoundsRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// Call or put. The symbol's unless given.
    pub kind: Option<OptionKind>,
    /// The exercise price. The symbol's unless given.
    pub strike: Option<PositivePrice>,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The option's price now.
    pub price: Price,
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

/// Where a price stands against its bounds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BoundsVerdict {
    /// No arbitrage.
    Within,
    /// Under the lower bound.
    #[serde(rename = "below-lower-bound")]
    Below,
    /// Over the upper bound.
    #[serde(rename = "above-upper-bound")]
    Above,
}

with_code!(BoundsVerdict::Within, "within");

/// The range that an option's price must be in, whatever the volatility.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OptionBounds {
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// The time to expiry, in years of 365 days.
    pub years: f64,
    /// The spot less the dividends that it will pay.
    #[serde(serialize_with = "normalized")]
    pub discounted_spot: Decimal,
    /// The strike's present value.
    #[serde(serialize_with = "normalized")]
    pub discounted_strike: Decimal,
    /// The least price that leaves no arbitrage.
    #[serde(serialize_with = "normalized")]
    pub lower_bound: Decimal,
    /// The greatest price that leaves no arbitrage.
    #[serde(serialize_with = "normalized")]
    pub upper_bound: Decimal,
    /// How the price stands against the bounds.
    pub verdict: BoundsVerdict,
    /// Points past the bound.
    #[serde(serialize_with = "normalized")]
    pub gap: Decimal,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The gap in baht a contract, before costs.
    #[serde(serialize_with = "normalized")]
    pub gap_baht: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Refused unless small enough that the prices it multiplies stay in range.
fn discount_factor(rate: f64, years: f64) -> Result<Decimal> {
    let factor = (-rate * years).exp();
    if factor < 1e3 {
        from_float(factor)
    } else {
        Err(Cause::ResultOutOfRange.at("rate"))
    }
}

/// Checks a European option's price against its lower and upper bounds.
///
/// ```
/// use tfex_calc::{BoundsVerdict, OptionBoundsRequest, option_bounds};
///
/// let request = OptionBoundsRequest::builder()
///     .symbol("S50H27C900".parse()?)
///     .spot("980".parse()?)
///     .price("70".parse()?)
///     .days("30".parse()?)
///     .rate("0".parse()?)
///     .build();
/// assert_eq!(option_bounds(&request)?.verdict, BoundsVerdict::Below);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn option_bounds(request: &OptionBoundsRequest) -> Result<OptionBounds> {
    let mut notes = Vec::new();
    let (kind, strike) = kind_and_strike(
        &request.symbol,
        request.kind,
        value_of(request.strike),
        |strike| strike,
        &mut notes,
    )?;
    let price = *request.price;
    let term = Term {
        years: request.years,
        days: request.days,
        date: request.date,
        expiry: request.expiry,
        symbol: request.symbol.as_ref(),
        holidays: &request.holidays,
    };
    let years = term.in_years(&mut notes)?;
    let discounted = |amount: Decimal, rate: f64| {
        discount_factor(rate, years).map(|factor| limit_decimals(amount * factor))
    };
    let discounted_spot = discounted(*request.spot, or_zero(request.dividend_yield))?;
    let discounted_strike = discounted(strike, *request.rate)?;
    let lower_bound = kind.intrinsic(discounted_strike, discounted_spot);
    let upper_bound = if kind == OptionKind::Call {
        discounted_spot
    } else {
        discounted_strike
    };
    let (verdict, gap) = match price {
        _ if price < lower_bound => (BoundsVerdict::Below, lower_bound - price),
        _ if price > upper_bound => (BoundsVerdict::Above, price - upper_bound),
        _ => (BoundsVerdict::Within, Decimal::ZERO),
    };
    let multiplier = option_size(request.symbol.as_ref(), request.multiplier, &mut notes);
    Ok(OptionBounds {
        kind,
        strike,
        years,
        discounted_spot,
        discounted_strike,
        lower_bound,
        upper_bound,
        verdict,
        gap,
        multiplier,
        gap_baht: satang(gap * multiplier),
        notes,
    })
}

/// A call, a put and a future of one strike and month. Give the time as for [`option_value`](crate::option_value).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ParityRequest {
    /// Either option, for the strike and the expiry.
    pub symbol: Option<Series>,
    /// The exercise price. The symbol's unless given.
    pub strike: Option<PositivePrice>,
    /// The call's price now.
    pub call_price: Price,
    /// The put's price now.
    pub put_price: Price,
    /// The future's price now.
    pub futures_price: PositivePrice,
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
    /// Of each option: 1 unless given. It is raised to the next number that whole futures hedge.
    pub contracts: Option<Count>,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// The commission on the options.
    pub schedule: Option<Schedule>,
    /// The commission on the futures.
    pub futures_schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A conversion sells the call and buys the put and the future. A reversal is the opposite.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ParityAction {
    /// The gap does not cover the costs.
    None,
    /// Sell the call, and buy the put and the future.
    Conversion,
    /// Buy the call, and sell the put and the future.
    Reversal,
}

with_code!(ParityAction::None, "none");

/// How far a call and a put are from parity, and what that is worth.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Parity {
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// The time to expiry, in years of 365 days.
    pub years: f64,
    /// What one baht at expiry is worth today.
    #[serde(serialize_with = "normalized")]
    pub discount: Decimal,
    /// Call minus put.
    #[serde(serialize_with = "normalized")]
    pub market_difference: Decimal,
    /// Futures minus strike, discounted.
    #[serde(serialize_with = "normalized")]
    pub fair_difference: Decimal,
    /// The market's difference less the fair one, in points.
    #[serde(serialize_with = "normalized")]
    pub gap: Decimal,
    /// The fair difference less and plus the costs in points.
    #[serde(serialize_with = "normalized")]
    pub lower_bound: Decimal,
    /// The greatest call less put that leaves no arbitrage.
    #[serde(serialize_with = "normalized")]
    pub upper_bound: Decimal,
    /// Of each option.
    pub contracts: i64,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// Fewer than `contracts` where a future is larger than an option, as it was until May 2014.
    pub futures_contracts: i64,
    /// Baht for each point of the future.
    #[serde(serialize_with = "normalized")]
    pub futures_multiplier: Decimal,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// Commission and VAT on the calls and the puts.
    #[serde(serialize_with = "normalized")]
    pub option_fees: Decimal,
    /// Commission and VAT on the futures.
    #[serde(serialize_with = "normalized")]
    pub futures_fees: Decimal,
    /// Counted in full, though it is paid only if the long option ends in the money.
    #[serde(serialize_with = "normalized")]
    pub exercise_fee: Decimal,
    /// All commission and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub costs: Decimal,
    /// The trade to make.
    pub action: ParityAction,
    /// After costs, in today's baht. 0 when there is no trade.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl ParityRequest {
    /// How many options of each kind one future hedges.
    fn options_a_future(&self) -> i64 {
        let day = self.date.or(self.expiry);
        let undated =
            || day.map(|day| Series::set50_option(day.month(), OptionKind::Call, Decimal::ONE));
        let ratio = self.symbol.clone().or_else(undated).and_then(|option| {
            let future = Series::future(&option.underlying, option.month());
            Some(future.multiplier(day)? / option.multiplier(day)?)
        });
        ratio.map_or(1, to_whole).max(1)
    }
}

/// Checks put-call parity against the future, and gives the conversion or reversal that pays after costs.
///
/// ```
/// use tfex_calc::{ParityRequest, parity};
///
/// let request = ParityRequest::builder()
///     .strike("980".parse()?)
///     .call_price("30".parse()?)
///     .put_price("25".parse()?)
///     .futures_price("982".parse()?)
///     .days("30".parse()?)
///     .rate("0".parse()?)
///     .build();
/// assert_eq!(parity(&request)?.gap, "3".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn parity(request: &ParityRequest) -> Result<Parity> {
    let mut notes = Vec::new();
    let own_strike = request
        .symbol
        .as_ref()
        .map(Series::as_option)
        .transpose()?
        .map(|(_, strike)| strike);
    notes.check_overruled("strike", value_of(request.strike), own_strike);
    let strike = required(value_of(request.strike).or(own_strike), "strike")?;
    let options_a_future = request.options_a_future();
    let asked = value_of(request.contracts).unwrap_or(1);
    let futures_contracts = (asked + options_a_future - 1) / options_a_future;
    let contracts = futures_contracts * options_a_future;
    if contracts != asked {
        notes.note_at("contracts", NoteCode::HedgeRounded, options_a_future);
    }
    let term = Term {
        years: request.years,
        days: request.days,
        date: request.date,
        expiry: request.expiry,
        symbol: request.symbol.as_ref(),
        holidays: &request.holidays,
    };
    let years = term.in_years(&mut notes)?;
    let discount = discount_factor(*request.rate, years)?;
    let multiplier = option_size(request.symbol.as_ref(), request.multiplier, &mut notes);
    let order = |price: Decimal| Order::new(contracts, price, multiplier);

    let series = request.symbol.as_ref();
    let options = Fees::noted(
        ("schedule", &request.schedule),
        Some(Traded::options(series)),
        request.vat_rate,
        &mut notes,
    );
    let futures_schedule = match request.futures_schedule {
        Some(_) => ("futuresSchedule", &request.futures_schedule),
        None => ("schedule", &request.schedule),
    };
    let futures = Fees::noted(
        futures_schedule,
        Some(Traded::futures(series)),
        request.vat_rate,
        &mut notes,
    );
    let option_fees = options
        .charge_day(&[order(*request.call_price), order(*request.put_price)])
        .total;
    let futures_multiplier = multiplier * Decimal::from(options_a_future);
    let futures_order = Order::new(
        futures_contracts,
        *request.futures_price,
        futures_multiplier,
    );
    let futures_fees = futures.charge(futures_order).total * Decimal::TWO;
    let exercise_fee = if options.are_charged() {
        options.exercise(contracts).total
    } else {
        Decimal::ZERO
    };
    let costs = option_fees + futures_fees + exercise_fee;

    let market_difference = *request.call_price - *request.put_price;
    let fair_difference = (*request.futures_price - strike) * discount;
    let gap = market_difference - fair_difference;
    let units = order(Decimal::ONE).value();
    let gross = satang(gap.abs() * units);
    let action = match gap {
        _ if gross <= costs => ParityAction::None,
        _ if gap > Decimal::ZERO => ParityAction::Conversion,
        _ => ParityAction::Reversal,
    };
    Ok(Parity {
        strike,
        years,
        discount: limit_decimals(discount),
        market_difference,
        fair_difference: limit_decimals(fair_difference),
        gap: limit_decimals(gap),
        lower_bound: limit_decimals(fair_difference - costs / units),
        upper_bound: limit_decimals(fair_difference + costs / units),
        contracts,
        multiplier,
        futures_contracts,
        futures_multiplier,
        gross,
        option_fees,
        futures_fees,
        exercise_fee,
        costs,
        action,
        profit: (gross - costs).max(Decimal::ZERO),
        notes,
    })
}
