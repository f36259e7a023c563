//! Two months of one underlying, traded as one combination order.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::carry::{Carry, Dividends, FairPrice};
use super::pair_spread::SpreadLeg;
use crate::basics::{
    CalcError, Cause, Count, Date, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice,
    Price, Rate, Result, Share, Side, SignedPrice, normalized, required, value_of,
};
use crate::market::{
    Calendar, Fee, Fees, Holidays, Order, PriceLimits, PriceLimitsRequest, Schedule, Series,
    Symbol, Traded, note_series, price_limits,
};

/// A combination order and the prices of its two series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CalendarSpreadRequest {
    /// Such as `PTTH27M27`.
    pub symbol: Symbol,
    /// `long` buys the far series and sells the near.
    pub side: Side,
    /// 1 unless given.
    pub contracts: Option<Count>,
    /// The near series' opening price.
    pub near_price: PositivePrice,
    /// The far series' opening price.
    pub far_price: PositivePrice,
    /// The closing prices. Without them, the opening ones.
    pub near_close: Option<PositivePrice>,
    /// The far series' closing price. Its opening price unless given.
    pub far_close: Option<PositivePrice>,
    /// With `previous_far_settlement`, gives the day's limits.
    pub previous_settlement: Option<Price>,
    /// The far series' last daily settlement price.
    pub previous_far_settlement: Option<Price>,
    /// The limit either way, where it is unknown or has changed.
    pub band: Option<PositivePrice>,
    /// With `date` and `rate`, gives the fair value.
    pub spot: Option<PositivePrice>,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// The interest rate, as a fraction a year.
    pub rate: Option<Rate>,
    /// The far series' rate. Without it, `rate`.
    pub far_rate: Option<Rate>,
    /// Dividends that are expected.
    #[serde(default)]
    #[builder(default)]
    pub dividends: Dividends,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<Rate>,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// The commission to charge.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// The fair prices of the two series, and far minus near.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FairSpread {
    /// The near series' fair price.
    pub near: FairPrice,
    /// The far series' fair price.
    pub far: FairPrice,
    /// The far less the near.
    #[serde(serialize_with = "normalized")]
    pub value: Decimal,
}

/// What a combination order does, and its result.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CalendarSpread {
    /// The leg in the nearer month.
    pub near: SpreadLeg,
    /// The leg in the later month.
    pub far: SpreadLeg,
    /// Far minus near.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The far close less the near close.
    #[serde(serialize_with = "normalized")]
    pub closing_price: Decimal,
    /// The day's limits, when the previous settlements were given.
    pub limits: Option<PriceLimits>,
    /// The fair value, when the spot was given.
    pub fair: Option<FairSpread>,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// For both legs.
    pub opening_fee: Fee,
    /// Commission and VAT to close.
    pub closing_fee: Fee,
    /// All commission and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub costs: Decimal,
    /// The result in baht after costs.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl CalendarSpreadRequest {
    fn limits(&self, price: Decimal, notes: &mut Vec<Note>) -> Result<Option<PriceLimits>> {
        if self.previous_settlement.is_none() && self.previous_far_settlement.is_none() {
            return Ok(None);
        }
        let request = PriceLimitsRequest {
            symbol: self.symbol.clone(),
            date: self.date,
            previous_settlement: required(self.previous_settlement, "previousSettlement")?,
            previous_far_settlement: self.previous_far_settlement,
            previous_index_close: None,
            order: SignedPrice::new(price).ok(),
            daily_limit: None,
            band: self.band,
            tick: None,
            holidays: self.holidays.clone(),
        };
        match price_limits(&request) {
            Err(error) if error.cause() == Cause::RuleUnknown => {
                notes.note_at("band", NoteCode::BandUnknown, "");
                Ok(None)
            }
            limits => limits.map(Some),
        }
    }

    fn fair(&self, far: &Series, notes: &mut Vec<Note>) -> Result<Option<FairSpread>> {
        let Some(spot) = self.spot else {
            return Ok(None);
        };
        let date = required(self.date, "date")?;
        let rate = required(self.rate, "rate")?;
        let mut fair_price = |series: &Series, rate: Rate| {
            let term = Calendar(&self.holidays).expiry_of(Some(series), None, date, notes)?;
            let carry = Carry {
                spot: *spot,
                date,
                dividends: &self.dividends,
                dividend_yield: self.dividend_yield,
            };
            carry
                .fair_price(term, *rate, Vec::new())
                .inspect(|fair| notes.merge(&fair.notes))
        };
        let near = fair_price(&self.symbol.near, rate)?;
        let far = fair_price(far, self.far_rate.unwrap_or(rate))?;
        Ok(Some(FairSpread {
            value: far.fair_price - near.fair_price,
            near,
            far,
        }))
    }
}

/// Takes a calendar spread apart, with its limits, its fair value and its result after both legs' costs.
///
/// Fails when the symbol is not a combination order.
///
/// ```
/// use tfex_calc::{CalendarSpreadRequest, Side, calendar_spread};
///
/// let request = CalendarSpreadRequest::builder()
///     .symbol("S50H27M27".parse()?)
///     .side(Side::Long)
///     .near_price("980".parse()?)
///     .far_price("982.5".parse()?)
///     .build();
/// assert_eq!(calendar_spread(&request)?.price, "2.5".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn calendar_spread(request: &CalendarSpreadRequest) -> Result<CalendarSpread> {
    let far_series = request
        .symbol
        .far
        .as_ref()
        .ok_or_else(|| Cause::NeedsCombination.at("symbol"))?;
    let contracts = value_of(request.contracts).unwrap_or(1);
    let mut notes = Vec::new();
    let mut leg = |series: &Series, side, (field, price): (&str, PositivePrice), close| {
        note_series(
            series,
            "symbol",
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
        series.check_size("multiplier", request.multiplier, request.date, &mut notes);
        notes.check_tick(field, *price, *series.terms(request.date).tick);
        let order = Order::new(
            contracts,
            *price,
            series.size(request.multiplier, request.date)?,
        );
        Ok::<_, CalcError>(SpreadLeg::new(series, side, order, close))
    };
    let near_side = if request.side == Side::Long {
        Side::Short
    } else {
        Side::Long
    };
    let near = leg(
        &request.symbol.near,
        near_side,
        ("nearPrice", request.near_price),
        request.near_close,
    )?;
    let far = leg(
        far_series,
        request.side,
        ("farPrice", request.far_price),
        request.far_close,
    )?;
    let fees = Fees::noted(
        ("schedule", &request.schedule),
        Some(Traded::of(far_series)),
        request.vat_rate,
        &mut notes,
    );
    let opening_fee = fees.charge_day(&[near.order_at(near.open), far.order_at(far.open)]);
    let closing_fee = fees.charge_day(&[near.order_at(near.close), far.order_at(far.close)]);
    let price = far.open - near.open;
    let gross = near.gross + far.gross;
    let costs = opening_fee.total + closing_fee.total;
    Ok(CalendarSpread {
        price,
        closing_price: far.close - near.close,
        limits: request.limits(price, &mut notes)?,
        fair: request.fair(far_series, &mut notes)?,
        near,
        far,
        gross,
        opening_fee,
        closing_fee,
        costs,
        net: gross - costs,
        notes,
    })
}
