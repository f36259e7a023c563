//! A block trade: a stock future with the broker as counterparty, financed by interest.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::account::MarginPolicy;
use crate::basics::{
    Cause, Count, DAYS_A_YEAR, Date, Days, Decimal, Multiplier, Note, NoteCode, Notes,
    PositivePrice, Price, Result, Share, Side, dec, limit_decimals, normalized, or_zero, round,
    satang, value_of,
};
use crate::market::{Fee, Fees, Holidays, Order, Product, RoundTrip, Schedule, Series, Sheet};

const INTEREST_DECIMALS: u32 = 5;
const STOCK_PRICE_STEP: Decimal = dec!(0.01);

/// A block trade, opened and closed at the stock's prices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct BlockTradeRequest {
    /// Whether the position was opened by buying or by selling.
    pub side: Side,
    /// The number of contracts.
    pub contracts: Count,
    /// The stock's price at opening.
    pub open: PositivePrice,
    /// The stock's price at closing.
    pub close: PositivePrice,
    /// Calendar days held.
    pub days: Days,
    /// Yearly interest.
    pub rate: Share,
    /// The fewest days of interest that the broker charges.
    pub minimum_days: Option<Days>,
    /// Baht a share.
    pub minimum_interest: Option<Price>,
    /// Baht a share that went ex while the trade was open.
    pub dividend: Option<Price>,
    /// The part of it that a long receives or a short owes: all unless given.
    pub dividend_share: Option<Share>,
    /// The commission to charge.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// For the size and the margin.
    pub symbol: Option<Series>,
    /// The symbol's, or else 1,000, unless given.
    pub multiplier: Option<Multiplier>,
    /// The margin rates to use.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Baht a contract. Overrules the sheet.
    pub initial_margin: Option<PositivePrice>,
    /// Today, for a note on an expired series and for rates that rise in a series' last days.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A block trade's result.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BlockTrade {
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The number of shares that the contracts stand for.
    #[serde(serialize_with = "normalized")]
    pub shares: Decimal,
    /// The position's value in baht at opening.
    #[serde(serialize_with = "normalized")]
    pub value: Decimal,
    /// The days held, or the minimum if that is more.
    pub days_charged: i64,
    /// Before the minimum is applied.
    #[serde(serialize_with = "normalized")]
    pub accrued_interest: Decimal,
    /// In baht.
    #[serde(serialize_with = "normalized")]
    pub interest_per_share: Decimal,
    /// On all the shares, in baht.
    #[serde(serialize_with = "normalized")]
    pub interest: Decimal,
    /// The part of the dividend that goes into the closing price.
    #[serde(serialize_with = "normalized")]
    pub dividend_per_share: Decimal,
    /// The future's closing price.
    #[serde(serialize_with = "normalized")]
    pub closing_price: Decimal,
    /// After interest and dividend, before commission.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// Commission and VAT to close.
    pub closing_fee: Fee,
    /// All commission and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub costs: Decimal,
    /// The result in baht after costs.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// The stock's price, to the satang, at which there is no loss. `None` when there is none.
    #[serde(serialize_with = "normalized")]
    pub break_even: Option<Decimal>,
    /// Initial margin. `None` without a rate.
    #[serde(serialize_with = "normalized")]
    pub margin: Option<Decimal>,
    /// The initial margin of one contract, where it is known.
    #[serde(serialize_with = "normalized")]
    pub margin_per_contract: Option<Decimal>,
    /// The value over the margin.
    #[serde(serialize_with = "normalized")]
    pub leverage: Option<Decimal>,
    /// The net result as a fraction of the margin.
    #[serde(serialize_with = "normalized")]
    pub return_on_margin: Option<Decimal>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl BlockTradeRequest {
    fn margin_policy(&self) -> MarginPolicy<'_> {
        MarginPolicy::for_individuals(&self.sheet, &[], self.date, &self.holidays)
    }

    fn margin_per_contract(&self, notes: &mut Vec<Note>) -> Option<Decimal> {
        value_of(self.initial_margin).or_else(|| {
            let series = self.symbol.as_ref()?;
            let rate = self.margin_policy().rate_for(series, "symbol", notes).ok();
            if rate.is_none() {
                notes.note_at("initialMargin", NoteCode::NoMarginRate, series);
            }
            rate.map(|rate| rate.rates.outright.initial)
        })
    }
}

/// Gives a block trade's interest, closing price, costs, margin, net result and break-even.
///
/// Fails when interest or dividend would take the closing price under zero.
///
/// ```
/// use tfex_calc::{BlockTradeRequest, Side, block_trade};
///
/// let request = BlockTradeRequest::builder()
///     .symbol("PTTH27".parse()?)
///     .side(Side::Long)
///     .contracts("100".parse()?)
///     .open("36.50".parse()?)
///     .close("38".parse()?)
///     .days("10".parse()?)
///     .rate("5%".parse()?)
///     .build();
/// assert_eq!(block_trade(&request)?.interest, "5000".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn block_trade(request: &BlockTradeRequest) -> Result<BlockTrade> {
    let side = request.side;
    let open = *request.open;
    let mut notes = Vec::new();
    let multiplier = match &request.symbol {
        Some(series) => {
            let on_sheet = request.sheet.size_of(series.as_stock_future()?);
            request
                .margin_policy()
                .note_series(series, "symbol", &mut notes);
            notes.check_overruled(
                "multiplier",
                value_of(request.multiplier),
                on_sheet.or(series.multiplier(None)),
            );
            value_of(request.multiplier)
                .or(on_sheet)
                .map_or_else(|| series.size(None, None), Ok)?
        }
        None => value_of(request.multiplier).unwrap_or(Decimal::ONE_THOUSAND),
    };
    let days_charged = or_zero(request.minimum_days).max(*request.days);
    let accrued = open * *request.rate * Decimal::from(days_charged) / Decimal::from(DAYS_A_YEAR);
    let interest_per_share = round(
        accrued.max(or_zero(request.minimum_interest)),
        INTEREST_DECIMALS,
    );
    let dividend_per_share = limit_decimals(
        or_zero(request.dividend) * value_of(request.dividend_share).unwrap_or(Decimal::ONE),
    );
    notes.note_if(
        side == Side::Short || !dividend_per_share.is_zero(),
        NoteCode::BlockTradeUnchecked,
    );
    let offset = dividend_per_share - side.sign() * interest_per_share;
    let closing_price = *request.close + offset;
    if closing_price < Decimal::ZERO {
        return Err(Cause::TooSmall.with(-offset).within("close"));
    }
    let fees = Fees::noted(
        ("schedule", &request.schedule),
        Some(Product::StockFutures.into()),
        request.vat_rate,
        &mut notes,
    );
    let order = Order::new(*request.contracts, open, multiplier);
    let trip = RoundTrip::on_two_days(side, order, fees);
    let (opening_fee, closing_fee) = trip.fees_at(closing_price);
    let net = trip.net(closing_price);
    let shares = Order {
        price: Decimal::ONE,
        ..order
    }
    .value();
    let margin_per_contract = request.margin_per_contract(&mut notes);
    let margin = margin_per_contract.map(|each| satang(each * Decimal::from(order.contracts)));
    let over_margin = |amount: Decimal| Some(round(amount.checked_div(margin?)?, 6));
    Ok(BlockTrade {
        multiplier,
        shares,
        value: satang(order.value()),
        days_charged,
        accrued_interest: round(accrued, INTEREST_DECIMALS),
        interest_per_share,
        interest: satang(interest_per_share * shares),
        dividend_per_share,
        closing_price,
        gross: trip.gross(closing_price),
        costs: opening_fee.total + closing_fee.total,
        opening_fee,
        closing_fee,
        net,
        break_even: trip.break_even(STOCK_PRICE_STEP, offset),
        margin,
        margin_per_contract,
        leverage: over_margin(order.value()),
        return_on_margin: over_margin(net),
        notes,
    })
}
