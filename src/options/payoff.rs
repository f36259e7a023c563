//! Profit and loss at expiry.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::axis::Axis;
use super::leg::{HeldLeg, LegDefaults, Legs, hold_legs};
use super::position::{PayoffPoint, Position};
use super::shape::{Extent, Shape};
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, List, Multiplier, Note, NoteCode, Notes, PositivePrice, Price, Result,
    Share, normalized, satang, value_of,
};
use crate::market::{Calendar, Fee, Holidays, Schedule};

/// A position whose legs expire together.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PayoffRequest {
    /// The options and futures of the position.
    pub legs: Legs,
    /// For all legs. Without it, the symbols' own, or else 200.
    pub multiplier: Option<Multiplier>,
    /// Without it, no commission, VAT or exercise fee is charged.
    pub schedule: Option<Schedule>,
    /// For the futures. Without it, they pay `schedule`.
    pub futures_schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// The underlying's price now.
    pub spot: Option<PositivePrice>,
    /// Prices to give the profit at.
    #[serde(default)]
    #[builder(default)]
    pub at: List<Price, 0, 1000>,
    /// Today, for a note on an expired series.
    pub date: Option<Date>,
    /// Of the legs that have no symbol.
    pub expiry: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// What a position earns at expiry, after any fees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Payoff {
    /// The options and futures of the position.
    pub legs: Vec<HeldLeg>,
    /// The last trading day.
    pub expiry: Option<Date>,
    /// Baht received; negative when paid.
    #[serde(serialize_with = "normalized")]
    pub net_premium: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// For closing the futures, if they end at their opening prices. `None` without futures.
    pub closing_fee: Option<Fee>,
    /// With VAT, if every long option were exercised.
    #[serde(serialize_with = "normalized")]
    pub exercise_fee: Decimal,
    /// In rising order, with the ends of `zero_ranges`.
    #[serde(serialize_with = "normalized")]
    pub break_evens: Vec<Decimal>,
    /// Stretches of prices at which the profit is exactly zero. The end may be "unlimited".
    #[serde(serialize_with = "normalized")]
    pub zero_ranges: Vec<(Decimal, Extent)>,
    /// Stretches of prices inside which there is a profit. The end may be "unlimited".
    #[serde(serialize_with = "normalized")]
    pub profit_ranges: Vec<(Decimal, Extent)>,
    /// Baht, or "unlimited".
    pub max_profit: Extent,
    /// Baht, positive for a loss, or "unlimited".
    pub max_loss: Extent,
    /// The profit at each price of `at`.
    pub points: Vec<PayoffPoint>,
    /// The profit if the underlying ends at the request's spot.
    pub at_spot: Option<PayoffPoint>,
    /// The profit at zero and wherever it bends.
    pub kinks: Vec<PayoffPoint>,
    /// Baht a point above the last kink.
    #[serde(serialize_with = "normalized")]
    pub last_slope: Decimal,
    /// Points to draw, with the kinks and break-evens among them.
    pub curve: Vec<PayoffPoint>,
    /// The profit at round prices.
    pub table: Vec<PayoffPoint>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

pub(crate) fn net_premium(position: &Position) -> Decimal {
    let options = position.legs.iter().filter(|leg| leg.strike.is_some());
    satang(options.map(|leg| -leg.units() * leg.price).sum())
}

/// Finds the exact break-evens and extremes of a position at expiry.
///
/// Fails when a leg lacks its kind or strike, or when the legs differ in underlying or expiry.
/// [`outlook`](crate::outlook) values legs that expire on different days.
///
/// ```
/// use tfex_calc::{Leg, PayoffRequest, payoff};
///
/// let call = Leg::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("1".parse()?)
///     .price("28".parse()?)
///     .build();
/// let request = PayoffRequest::builder().legs([call].try_into()?).build();
/// assert_eq!(payoff(&request)?.break_evens[0], "1008".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn payoff(request: &PayoffRequest) -> Result<Payoff> {
    let calendar = Calendar(&request.holidays);
    let spot = value_of(request.spot);
    let mut notes = Vec::new();
    let defaults = LegDefaults {
        multiplier: request.multiplier,
        expiry: request.expiry,
        date: request.date,
        calendar,
    };
    let legs = hold_legs(&request.legs, &defaults, &mut notes)?;
    let expiry = legs.iter().find_map(|leg| leg.expiry);
    if let Some(index) = legs
        .iter()
        .position(|leg| leg.expiry.is_some() && leg.expiry != expiry)
    {
        let field = if request.legs[index].expiry.is_some() {
            "expiry"
        } else {
            "symbol"
        };
        return Err(Cause::MixedExpiries.at(&member_path("legs", index, field)));
    }
    let position = Position::new(
        legs,
        (&request.schedule, &request.futures_schedule),
        request.vat_rate,
        &mut notes,
    );
    let shape = Shape::of(&position)?;
    let anchors = position.anchors(spot);
    let kinks = position.kinks();
    let axis = Axis::around(&anchors, &shape.break_evens);
    let points = |prices: &[Decimal]| prices.iter().map(|&price| position.point(price)).collect();
    let exercise_fee: Decimal = position.exercise_fees.iter().sum();
    notes.note_if(!exercise_fee.is_zero(), NoteCode::ExerciseFeeCapped);
    Ok(Payoff {
        expiry,
        net_premium: net_premium(&position),
        opening_fee: position.opening.clone(),
        closing_fee: position.closing_fee(|order| order),
        exercise_fee,
        points: points(&request.at.iter().map(|&price| *price).collect::<Vec<_>>()),
        at_spot: spot.map(|spot| position.point(spot)),
        curve: points(&axis.curve(&[&kinks, &anchors, &shape.break_evens])),
        table: points(&axis.table()),
        kinks: points(&kinks),
        last_slope: shape.last_slope,
        break_evens: shape.break_evens,
        zero_ranges: shape.zero_ranges,
        profit_ranges: shape.profit_ranges,
        max_profit: shape.max_profit,
        max_loss: shape.max_loss,
        legs: position.legs,
        notes,
    })
}
