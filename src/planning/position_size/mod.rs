//! How many futures an account can trade, given its stop.

mod trade;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::ratio;
use crate::account::{MovingEquity, RateOverrides, has_margin_policy};
use crate::basics::{
    Amount, Cause, Count, Date, Decimal, LossLimit, Multiplier, Note, NoteCode, Notes,
    PositivePrice, Result, Share, Side, normalized, satang, value_of, with_code,
};
use crate::market::{Client, Fee, Holidays, Levels, Schedule, Series, Sheet};

/// A trade in one future, and the account that is to carry it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PositionSizeRequest {
    /// The future.
    pub symbol: Series,
    /// Whether it is to be bought or sold.
    pub side: Side,
    /// The opening price.
    pub entry: PositivePrice,
    /// The price at which a loss is taken.
    pub stop: PositivePrice,
    /// The price at which a profit is taken.
    pub target: Option<PositivePrice>,
    /// The baht in the account that no other position uses.
    pub equity: Amount,
    /// The most to lose at the stop: baht, or a share of the equity such as "2%".
    pub max_loss: LossLimit,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// Without it, trading is free.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// "newest" unless given: the newest shipped figure for each contract.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// `individual` unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// The price of a stock future's share: `entry` unless given.
    pub share_price: Option<PositivePrice>,
    /// The commission on those shares. Without it, they trade free.
    pub shares_schedule: Option<Schedule>,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

has_margin_policy!(PositionSizeRequest);

/// What one more contract would exceed. Where it would exceed both, the risk.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SizeLimit {
    /// The most to lose.
    Risk,
    /// The equity, which must cover the initial margin and the opening commission.
    Margin,
}

with_code!(SizeLimit::Risk, "risk");

/// The position closed past its stop, because the price jumped over it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StopGap {
    /// How far past the stop, as a share of it.
    #[serde(serialize_with = "normalized")]
    pub share: Decimal,
    /// The closing price, on a tick.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// In baht, with both commissions.
    #[serde(serialize_with = "normalized")]
    pub loss: Decimal,
    /// Negative when the account owes money.
    #[serde(serialize_with = "normalized")]
    pub equity_left: Decimal,
}

/// Buying the shares in place of a stock future. Their price is taken to move by as many baht as the future's.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SharePurchase {
    /// As many as the contracts stand for.
    #[serde(serialize_with = "normalized")]
    pub shares: Decimal,
    /// Their price and the opening commission.
    #[serde(serialize_with = "normalized")]
    pub money_needed: Decimal,
    /// Commission and VAT to buy them and to sell at the stop.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// In baht, with the fees.
    #[serde(serialize_with = "normalized")]
    pub loss_at_stop: Decimal,
    /// The result at the stop over the money needed, which is negative.
    #[serde(serialize_with = "normalized")]
    pub return_at_stop: Option<Decimal>,
    /// In baht, after both commissions. `None` without a target, like the next.
    #[serde(serialize_with = "normalized")]
    pub profit_at_target: Option<Decimal>,
    /// That profit over the money needed.
    #[serde(serialize_with = "normalized")]
    pub return_at_target: Option<Decimal>,
}

/// The most contracts that fit, and what they risk. With no contracts, the amounts are 0 and the prices `None`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PositionSize {
    /// The number of contracts.
    pub contracts: i64,
    /// What keeps it from being one more.
    pub limited_by: SizeLimit,
    /// The most to lose, in baht.
    #[serde(serialize_with = "normalized")]
    pub loss_limit: Decimal,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// In baht, with both commissions as on two days.
    #[serde(serialize_with = "normalized")]
    pub loss_at_stop: Decimal,
    /// That loss with one more contract.
    #[serde(serialize_with = "normalized")]
    pub loss_with_one_more: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// Commission and VAT to close at the stop.
    pub closing_fee: Fee,
    /// Both of them.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// The margin levels of one contract.
    pub margin_per_contract: Levels,
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial_margin: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance_margin: Decimal,
    /// The initial margin and the opening commission.
    #[serde(serialize_with = "normalized")]
    pub money_needed: Decimal,
    /// That money with one more contract.
    #[serde(serialize_with = "normalized")]
    pub money_with_one_more: Decimal,
    /// Entry price × multiplier × contracts.
    #[serde(serialize_with = "normalized")]
    pub value: Decimal,
    /// The value over the equity.
    #[serde(serialize_with = "normalized")]
    pub leverage: Option<Decimal>,
    /// The result at the stop over the money needed, which is negative.
    #[serde(serialize_with = "normalized")]
    pub return_at_stop: Option<Decimal>,
    /// In baht, after both commissions. `None` without a target, like the next two.
    #[serde(serialize_with = "normalized")]
    pub profit_at_target: Option<Decimal>,
    /// That profit over the loss at the stop.
    #[serde(serialize_with = "normalized")]
    pub reward_to_risk: Option<Decimal>,
    /// That profit over the money needed.
    #[serde(serialize_with = "normalized")]
    pub return_at_target: Option<Decimal>,
    /// The nearest closing price on a tick at which there is no loss.
    #[serde(serialize_with = "normalized")]
    pub break_even: Option<Decimal>,
    /// Past this price, the call comes. `None` when it would be under zero.
    #[serde(serialize_with = "normalized")]
    pub margin_call_price: Option<Decimal>,
    /// Past this price, the broker may close the position.
    #[serde(serialize_with = "normalized")]
    pub force_close_price: Option<Decimal>,
    /// Whether the equity is under the maintenance margin by the time that the price reaches the stop.
    pub call_before_stop: bool,
    /// What gaps of 1, 2, 5 and 10% through the stop would cost.
    pub gaps: Vec<StopGap>,
    /// For a stock future that is bought.
    pub share_purchase: Option<SharePurchase>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl PositionSizeRequest {
    fn check_sides(&self) -> Result<()> {
        let (against, in_favour) = match self.side {
            Side::Long => (Cause::NotBelowEntry, Cause::NotAboveEntry),
            Side::Short => (Cause::NotAboveEntry, Cause::NotBelowEntry),
        };
        let gain = |price: PositivePrice| self.side.sign() * (*price - *self.entry);
        if gain(self.stop) >= Decimal::ZERO {
            return Err(against.with(self.entry).within("stop"));
        }
        if self
            .target
            .is_some_and(|target| gain(target) <= Decimal::ZERO)
        {
            return Err(in_favour.with(self.entry).within("target"));
        }
        Ok(())
    }
}

/// Finds the most contracts whose loss at the stop is within the limit, and whose margin the equity covers.
///
/// Fails on an option, on a stop or a target on the wrong side of the entry, and on a series without a margin rate.
///
/// ```
/// use tfex_calc::{PositionSizeRequest, Side, position_size};
///
/// let request = PositionSizeRequest::builder()
///     .symbol("S50H27".parse()?)
///     .side(Side::Long)
///     .entry("985".parse()?)
///     .stop("970".parse()?)
///     .equity("100000".parse()?)
///     .max_loss("7%".parse()?)
///     .build();
/// assert_eq!(position_size(&request)?.contracts, 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn position_size(request: &PositionSizeRequest) -> Result<PositionSize> {
    request.check_sides()?;
    let (entry, stop, equity) = (*request.entry, *request.stop, *request.equity);
    let target = value_of(request.target);
    let mut notes = Vec::new();
    let trade = request.trade(&mut notes)?;
    let tick = request.symbol.terms(request.date).tick_noted(&mut notes);
    let prices = [("entry", entry), ("stop", stop)].into_iter();
    for (field, price) in prices.chain(target.map(|target| ("target", target))) {
        notes.check_tick(field, price, tick);
        if (price - entry).abs() > entry / Decimal::TWO {
            notes.note_at(field, NoteCode::FarFromEntry, price);
        }
    }

    let loss_limit = request.max_loss.in_baht(equity);
    let contracts = trade.most_contracts(loss_limit);
    if contracts == Count::most() {
        return Err(Cause::ResultOutOfRange.at("equity"));
    }
    let trades = contracts > 0;
    let trip = trade.trip(contracts);
    let (opening_fee, closing_fee) = trip.fees_at(stop);
    let loss_at_stop = trade.loss(contracts);
    let loss_with_one_more = trade.loss(contracts + 1);
    let money_needed = trade.money_needed(contracts);
    let profit_at_target = target.map(|target| trip.net(target));

    let margin = trade.margin(contracts);
    notes.note_if(margin.force_close.is_none(), NoteCode::NoForceCloseLevel);
    let equity_once_open = equity - opening_fee.total;
    let once_open = MovingEquity {
        equity: equity_once_open,
        exposure: request.side.sign() * trade.multiplier * Decimal::from(contracts),
    };
    let price_at = |level| once_open.price_at(level, entry);
    let buys_stock = request.side == Side::Long && request.symbol.underlying.is_stock();

    Ok(PositionSize {
        contracts,
        limited_by: if loss_with_one_more > loss_limit {
            SizeLimit::Risk
        } else {
            SizeLimit::Margin
        },
        loss_limit,
        multiplier: trade.multiplier,
        loss_at_stop,
        loss_with_one_more,
        fees: opening_fee.total + closing_fee.total,
        opening_fee,
        closing_fee,
        margin_per_contract: trade.margin_each,
        initial_margin: margin.initial,
        maintenance_margin: margin.maintenance,
        money_needed,
        money_with_one_more: trade.money_needed(contracts + 1),
        value: satang(trip.opening.value()),
        leverage: ratio(trip.opening.value(), equity),
        return_at_stop: ratio(-loss_at_stop, money_needed),
        profit_at_target,
        reward_to_risk: profit_at_target.and_then(|profit| ratio(profit, loss_at_stop)),
        return_at_target: profit_at_target.and_then(|profit| ratio(profit, money_needed)),
        break_even: trip.break_even(tick, Decimal::ZERO).filter(|_| trades),
        margin_call_price: price_at(margin.maintenance),
        force_close_price: margin.force_close.and_then(price_at),
        call_before_stop: equity_once_open + trip.gross(stop) < margin.maintenance,
        gaps: if trades {
            trade.gaps(contracts, tick)
        } else {
            Vec::new()
        },
        share_purchase: (trades && buys_stock).then(|| trade.share_purchase(contracts, &mut notes)),
        notes,
    })
}
