//! A future against its shares: the band of prices inside which neither trade pays.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::carry::{Carry, Dividends, FairPrice};
use crate::basics::{
    Cause, Count, Date, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice, Price, Rate,
    Result, Share, limit_decimals, normalized, or_zero, required, satang, value_of, with_code,
};
use crate::market::{Calendar, Fees, Holidays, Order, Product, Schedule, Series, Traded, size_of};

/// The fields of [`fair_price`](crate::fair_price), a market price, and the cost: typed, or from the two schedules.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ArbitrageRequest {
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// The last trading day. The symbol's unless given.
    pub expiry: Option<Date>,
    /// The interest rate, as a fraction a year.
    pub rate: Rate,
    /// Dividends that are expected.
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<Rate>,
    /// The share of a dividend that is withheld from whoever holds the shares: 10% for an individual. None unless given.
    pub dividend_tax: Option<Share>,
    /// The future's price now.
    pub market_price: PositivePrice,
    /// The round trip of shares and futures together.
    pub cost_per_share: Option<Price>,
    /// The commission on the shares.
    pub share_schedule: Option<Schedule>,
    /// The commission on the futures.
    pub futures_schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// The contract size. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// 1 unless given.
    pub contracts: Option<Count>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// The futures side of the trade. The shares take the other side.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ArbitrageAction {
    /// The price is within its bounds.
    None,
    /// Sell the future and buy the shares.
    SellFutures,
    /// Buy the future and sell borrowed shares.
    BuyFutures,
}

with_code!(ArbitrageAction::None, "none");

/// The bounds, and the trade that the market price calls for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Arbitrage {
    /// The fair price, with its working.
    pub fair: FairPrice,
    /// The number of contracts.
    pub contracts: i64,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The number of shares that the contracts stand for.
    #[serde(serialize_with = "normalized")]
    pub shares: Decimal,
    /// Baht for the round trip, when worked out from the schedules.
    #[serde(serialize_with = "normalized")]
    pub share_fees: Option<Decimal>,
    /// Commission and VAT on the futures.
    #[serde(serialize_with = "normalized")]
    pub futures_fees: Option<Decimal>,
    /// The cost of the whole trade, in baht a share.
    #[serde(serialize_with = "normalized")]
    pub cost_per_share: Decimal,
    /// The tax on the dividends, in baht a share at expiry. It raises the upper bound, since a short seller owes them in full.
    #[serde(default, serialize_with = "normalized")]
    pub tax_per_share: Decimal,
    /// The least price that leaves no arbitrage.
    #[serde(serialize_with = "normalized")]
    pub lower_bound: Decimal,
    /// The greatest price that leaves no arbitrage.
    #[serde(serialize_with = "normalized")]
    pub upper_bound: Decimal,
    /// The trade to make.
    pub action: ArbitrageAction,
    /// How far the market price is past the bound.
    #[serde(serialize_with = "normalized")]
    pub gap: Decimal,
    /// In baht after costs, and zero within the bounds.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl ArbitrageRequest {
    /// The round trips of the shares and of the futures.
    fn fees(
        &self,
        contracts: i64,
        multiplier: Decimal,
        notes: &mut Vec<Note>,
    ) -> Result<(Decimal, Decimal)> {
        if self.share_schedule.is_none() && self.futures_schedule.is_none() {
            return Err(Cause::Required.at("costPerShare"));
        }
        required(self.share_schedule.as_ref(), "shareSchedule")?;
        required(self.futures_schedule.as_ref(), "futuresSchedule")?;
        let product = self.symbol.as_ref().map(Traded::of);
        let shares = Fees::noted(
            ("shareSchedule", &self.share_schedule),
            Some(Product::Shares.into()),
            self.vat_rate,
            notes,
        );
        let futures = Fees::noted(
            ("futuresSchedule", &self.futures_schedule),
            product,
            self.vat_rate,
            notes,
        );
        notes.note(NoteCode::ClosingAtSpot);
        let at = |fees: Fees, price: PositivePrice| {
            fees.charge(Order::new(contracts, *price, multiplier)).total
        };
        Ok((
            at(shares, self.spot) * Decimal::TWO,
            at(futures, self.market_price) + at(futures, self.spot),
        ))
    }
}

/// Gives the arbitrage bounds round the fair price, the trade to make and its profit.
///
/// Fails as [`fair_price`](crate::fair_price) does, and unless the cost is given in exactly one way.
///
/// ```
/// use tfex_calc::{ArbitrageRequest, arbitrage};
///
/// let request = ArbitrageRequest::builder()
///     .symbol("PTTH27".parse()?)
///     .date("2026-12-21".parse()?)
///     .spot("32".parse()?)
///     .rate("0".parse()?)
///     .market_price("33".parse()?)
///     .cost_per_share("0.25".parse()?)
///     .build();
/// assert_eq!(arbitrage(&request)?.profit, "750".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn arbitrage(request: &ArbitrageRequest) -> Result<Arbitrage> {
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
    let fair = carry.fair_price(term, *request.rate, notes)?;
    let market_price = *request.market_price;
    let mut notes = fair.notes.clone();
    let multiplier = size_of(series, request.multiplier, Some(request.date))?;
    let contracts = value_of(request.contracts).unwrap_or(1);
    let shares = multiplier * Decimal::from(contracts);
    if let Some(series) = series {
        series.check_size(
            "multiplier",
            request.multiplier,
            Some(request.date),
            &mut notes,
        );
        let tick = series.terms(Some(request.date)).tick_noted(&mut notes);
        notes.check_tick("marketPrice", market_price, tick);
    }
    let (cost, fees) = match request.cost_per_share {
        Some(_) if request.share_schedule.is_some() || request.futures_schedule.is_some() => {
            return Err(Cause::Conflict
                .with("shareSchedule, futuresSchedule")
                .within("costPerShare"));
        }
        Some(cost) => (*cost, None),
        None => request
            .fees(contracts, multiplier, &mut notes)
            .map(|fees| ((fees.0 + fees.1) / shares, Some(fees)))?,
    };
    let lower = fair.fair_price - cost;
    let tax = limit_decimals(fair.dividend_pv * or_zero(request.dividend_tax) * fair.growth);
    let upper = fair.fair_price + tax + cost;
    let (action, gap) = match market_price {
        _ if market_price > upper => (ArbitrageAction::SellFutures, market_price - upper),
        _ if market_price < lower => (ArbitrageAction::BuyFutures, lower - market_price),
        _ => (ArbitrageAction::None, Decimal::ZERO),
    };
    let (share_fees, futures_fees) = fees.unzip();
    Ok(Arbitrage {
        fair,
        contracts,
        multiplier,
        shares,
        share_fees,
        futures_fees,
        cost_per_share: limit_decimals(cost),
        tax_per_share: tax,
        lower_bound: limit_decimals(lower),
        upper_bound: limit_decimals(upper),
        action,
        gap: limit_decimals(gap),
        profit: satang(gap * shares),
        notes,
    })
}
