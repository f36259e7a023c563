//! A spread between two underlyings, sized to near equal value.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{
    Cause, Count, Date, Decimal, Multiplier, Note, Notes, PositivePrice, Result, Share, Side,
    Within, dec, divide, limit_decimals, normalized, round, satang, to_whole, value_of, with_code,
};
use crate::market::{
    Calendar, Fees, Holidays, Market, Order, Schedule, Series, Traded, note_series,
};

const USUAL_TOLERANCE: Decimal = dec!(0.01);
const MOST_CONTRACTS_TRIED: i64 = 1000;

/// One side of a pair.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PairLeg {
    /// The series.
    pub symbol: Series,
    /// The opening price.
    pub price: PositivePrice,
    /// The closing price. Without it, the opening one.
    pub close: Option<PositivePrice>,
    /// Without it, sized to match the other side.
    pub contracts: Option<Count>,
    /// Baht for each point of price.
    pub multiplier: Option<Multiplier>,
    /// The commission to charge.
    pub schedule: Option<Schedule>,
}

/// A future to buy and one to sell.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PairSpreadRequest {
    /// The future to buy.
    pub buy: PairLeg,
    /// The future to sell.
    pub sell: PairLeg,
    /// How far the two values may differ: 1% unless given.
    pub tolerance: Option<Share>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// Two underlyings of one market, or of two.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PairKind {
    /// Two underlyings of one market.
    InterCommodity,
    /// Underlyings of two markets.
    InterMarket,
}

with_code!(PairKind::InterCommodity, "inter-commodity");

/// One leg of a spread, opened and closed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SpreadLeg {
    /// The series.
    pub symbol: Series,
    /// The kind of underlying.
    pub market: Market,
    /// Whether the position was opened by buying or by selling.
    pub side: Side,
    /// The number of contracts.
    pub contracts: i64,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The opening price.
    #[serde(serialize_with = "normalized")]
    pub open: Decimal,
    /// The closing price.
    #[serde(serialize_with = "normalized")]
    pub close: Decimal,
    /// At the opening price.
    #[serde(serialize_with = "normalized")]
    pub value: Decimal,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
}

impl SpreadLeg {
    pub(super) fn new(
        symbol: &Series,
        side: Side,
        order: Order,
        close: Option<PositivePrice>,
    ) -> Self {
        let close = value_of(close).unwrap_or(order.price);
        Self {
            symbol: symbol.clone(),
            market: symbol.terms(None).market,
            side,
            contracts: order.contracts,
            multiplier: order.multiplier,
            open: order.price,
            close,
            value: satang(order.value()),
            gross: satang(
                side.sign()
                    * (Order {
                        price: close,
                        ..order
                    }
                    .value()
                        - order.value()),
            ),
        }
    }

    pub(super) fn order_at(&self, price: Decimal) -> Order {
        Order::new(self.contracts, price, self.multiplier)
    }
}

/// A pair, sized, and its result.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PairSpread {
    /// Whether the two are of one market.
    pub kind: PairKind,
    /// The leg bought.
    pub buy: SpreadLeg,
    /// The leg sold.
    pub sell: SpreadLeg,
    /// The difference in value, as a share of the larger.
    #[serde(serialize_with = "normalized")]
    pub mismatch: Decimal,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// Commission and VAT to open and close that leg.
    #[serde(serialize_with = "normalized")]
    pub buy_costs: Decimal,
    /// Commission and VAT to open and close the leg sold.
    #[serde(serialize_with = "normalized")]
    pub sell_costs: Decimal,
    /// All commission and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub costs: Decimal,
    /// The result in baht after costs.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

fn mismatch(one: Decimal, other: Decimal) -> Decimal {
    (one - other).abs() / one.max(other)
}

/// The whole number of contracts worth `each` that comes nearest to `value`.
fn matching(value: Decimal, each: Decimal) -> Result<i64> {
    let contracts = to_whole(round(divide(value, each)?, 0)).max(1);
    Ok(*Count::new(contracts).map_err(|_| Cause::ResultOutOfRange)?)
}

/// The fewest contracts of the dearer and of the cheaper whose values are within `tolerance`, or else the closest.
fn fewest_matching(dearer: Decimal, cheaper: Decimal, tolerance: Decimal) -> Result<(i64, i64)> {
    let mut best = (Decimal::MAX, (1, matching(dearer, cheaper)?));
    for count in 1..=MOST_CONTRACTS_TRIED {
        let value = dearer * Decimal::from(count);
        let Ok(other) = matching(value, cheaper) else {
            break;
        };
        best = best.min((
            mismatch(value, cheaper * Decimal::from(other)),
            (count, other),
        ));
        if best.0 <= tolerance {
            break;
        }
    }
    Ok(best.1)
}

/// Sizes an inter-commodity or inter-market spread in whole contracts, and gives its result after both legs' costs.
///
/// Fails when both legs have one underlying, which [`calendar_spread`](super::calendar_spread) covers.
///
/// ```
/// use tfex_calc::{PairLeg, PairSpreadRequest, pair_spread};
///
/// let buy = PairLeg::builder().symbol("PTTH27".parse()?).price("32".parse()?).build();
/// let sell = PairLeg::builder().symbol("PTTEPH27".parse()?).price("96".parse()?).build();
/// let request = PairSpreadRequest::builder().buy(buy).sell(sell).build();
/// assert_eq!(pair_spread(&request)?.buy.contracts, 3);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn pair_spread(request: &PairSpreadRequest) -> Result<PairSpread> {
    let buy = &request.buy;
    let sell = &request.sell;
    let mut notes = Vec::new();
    let size = |leg: &PairLeg| leg.symbol.as_future()?.size(leg.multiplier, request.date);
    let buy_size = size(buy).within("buy")?;
    let sell_size = size(sell).within("sell")?;
    if buy.symbol.underlying == sell.symbol.underlying {
        return Err(Cause::SameUnderlying.at("sell.symbol"));
    }
    let buy_each = *buy.price * buy_size;
    let sell_each = *sell.price * sell_size;
    let tolerance = value_of(request.tolerance).unwrap_or(USUAL_TOLERANCE);
    let (bought, sold) = match (value_of(buy.contracts), value_of(sell.contracts)) {
        (Some(bought), Some(sold)) => Ok((bought, sold)),
        (Some(bought), None) => {
            matching(buy_each * Decimal::from(bought), sell_each).map(|sold| (bought, sold))
        }
        (None, Some(sold)) => {
            matching(sell_each * Decimal::from(sold), buy_each).map(|bought| (bought, sold))
        }
        (None, None) if buy_each >= sell_each => fewest_matching(buy_each, sell_each, tolerance),
        (None, None) => {
            fewest_matching(sell_each, buy_each, tolerance).map(|(sold, bought)| (bought, sold))
        }
    }
    .within("sell.price")?;
    let mut trade = |name: &str, leg: &PairLeg, side, order| {
        let field = |part: &str| format!("{name}.{part}");
        note_series(
            &leg.symbol,
            &field("symbol"),
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
        leg.symbol.check_size(
            &field("multiplier"),
            leg.multiplier,
            request.date,
            &mut notes,
        );
        notes.check_tick(
            &field("price"),
            *leg.price,
            *leg.symbol.terms(request.date).tick,
        );
        let product = Some(Traded::of(&leg.symbol));
        let fees = Fees::noted(
            (&field("schedule"), &leg.schedule),
            product,
            request.vat_rate,
            &mut notes,
        );
        let traded = SpreadLeg::new(&leg.symbol, side, order, leg.close);
        (
            fees.charge(order).total + fees.charge(traded.order_at(traded.close)).total,
            traded,
        )
    };
    let (buy_costs, buy) = trade(
        "buy",
        buy,
        Side::Long,
        Order::new(bought, *buy.price, buy_size),
    );
    let (sell_costs, sell) = trade(
        "sell",
        sell,
        Side::Short,
        Order::new(sold, *sell.price, sell_size),
    );
    let gross = buy.gross + sell.gross;
    let costs = buy_costs + sell_costs;
    Ok(PairSpread {
        kind: if buy.market == sell.market {
            PairKind::InterCommodity
        } else {
            PairKind::InterMarket
        },
        mismatch: limit_decimals(mismatch(
            buy_each * Decimal::from(bought),
            sell_each * Decimal::from(sold),
        )),
        buy,
        sell,
        gross,
        buy_costs,
        sell_costs,
        costs,
        net: gross - costs,
        notes,
    })
}
