//! The net result of opening and closing a position.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{
    Count, Date, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice, Price, Result, Share,
    Side, dec, normalized, value_of,
};
use crate::market::{
    Calendar, Fee, Fees, Holidays, Order, RoundTrip, Schedule, Series, Traded, note_series,
    set50_option_multiplier, size_of,
};

/// A trade in options or futures.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TradeResultRequest {
    /// Whether the position was opened by buying or by selling.
    pub side: Side,
    /// The number of contracts.
    pub contracts: Count,
    /// The opening price.
    pub open: Price,
    /// The closing price.
    pub close: Price,
    /// For the multiplier and the tick.
    pub symbol: Option<Series>,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// The symbol's unless given. With neither, 0.1 for a multiplier of 200 and otherwise 0.01.
    pub tick: Option<PositivePrice>,
    /// Without it, trading is free.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// Whether both sides fall on one day, and so count towards the same tiers.
    #[serde(default)]
    #[builder(default)]
    pub same_day: bool,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A trade's result, in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TradeResult {
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The least step of the price.
    #[serde(serialize_with = "normalized")]
    pub tick: Decimal,
    /// The result in baht before costs.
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
    /// The nearest closing price on a tick at which there is no loss. `None` when there is none.
    #[serde(serialize_with = "normalized")]
    pub break_even: Option<Decimal>,
    /// The net result at the break-even price, which is on a tick.
    #[serde(serialize_with = "normalized")]
    pub net_at_break_even: Option<Decimal>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl TradeResultRequest {
    fn tick(&self, multiplier: Decimal, notes: &mut Vec<Note>) -> Decimal {
        let listed = value_of(self.tick)
            .or_else(|| Some(self.symbol.as_ref()?.terms(self.date).tick_noted(notes)));
        listed.unwrap_or_else(|| {
            let tick = if multiplier == set50_option_multiplier() {
                dec!(0.1)
            } else {
                dec!(0.01)
            };
            notes.note_with(NoteCode::TickAssumed, tick);
            tick
        })
    }
}

/// Gives the result of a round trip after commission and VAT, and the closing price that breaks even.
///
/// Fails when there is neither a symbol nor a multiplier.
///
/// ```
/// use tfex_calc::{Side, TradeResultRequest, trade_result};
///
/// let request = TradeResultRequest::builder()
///     .symbol("S50H27".parse()?)
///     .side(Side::Long)
///     .contracts("2".parse()?)
///     .open("980".parse()?)
///     .close("985".parse()?)
///     .build();
/// assert_eq!(trade_result(&request)?.gross, "2000".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn trade_result(request: &TradeResultRequest) -> Result<TradeResult> {
    let series = request.symbol.as_ref();
    let close = *request.close;
    let mut notes = Vec::new();
    let multiplier = size_of(series, request.multiplier, request.date)?;
    let tick = request.tick(multiplier, &mut notes);
    notes.check_tick("open", *request.open, tick);
    notes.check_tick("close", close, tick);
    if let Some(series) = series {
        note_series(
            series,
            "symbol",
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
        series.check_size("multiplier", request.multiplier, request.date, &mut notes);
        notes.check_overruled(
            "tick",
            value_of(request.tick),
            Some(*series.terms(request.date).tick),
        );
    }
    let fees = Fees::noted(
        ("schedule", &request.schedule),
        series.map(Traded::of),
        request.vat_rate,
        &mut notes,
    );
    let order = Order::new(*request.contracts, *request.open, multiplier);
    let [opening, closing] = [0, 1].map(|index| {
        if request.same_day {
            fees.within_day(&[order; 2], index)
        } else {
            order
        }
    });
    let trip = RoundTrip {
        side: request.side,
        opening,
        closing,
        fees,
    };
    let (opening_fee, closing_fee) = trip.fees_at(close);
    let break_even = trip.break_even(tick, Decimal::ZERO);
    Ok(TradeResult {
        multiplier,
        tick,
        gross: trip.gross(close),
        costs: opening_fee.total + closing_fee.total,
        opening_fee,
        closing_fee,
        net: trip.net(close),
        break_even,
        net_at_break_even: break_even.map(|price| trip.net(price)),
        notes,
    })
}
