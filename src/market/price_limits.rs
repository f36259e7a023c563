//! The day's ceiling and floor, and whether an order fits them.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::calendar::{Calendar, Holidays};
use super::series_notes::note_series;
use super::symbol::Symbol;
use crate::basics::{
    Cause, Date, Decimal, Note, NoteCode, Notes, PositivePrice, Price, Result, Share, SignedPrice,
    Within, as_percent, ceil_to, floor_to, normalized, required, value_of, with_code,
};

/// A symbol and its previous settlement.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PriceLimitsRequest {
    /// A series, or a combination of two.
    pub symbol: Symbol,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// For a combination order, that of the near series.
    pub previous_settlement: Price,
    /// For a combination order.
    pub previous_far_settlement: Option<Price>,
    /// For an option: the previous index close, or for a dollar option the previous exchange rate.
    pub previous_index_close: Option<PositivePrice>,
    /// An order's price to check.
    pub order: Option<SignedPrice>,
    /// Overrules the contract's limit, or gives one that is unknown.
    pub daily_limit: Option<Share>,
    /// Likewise for a combination order, in price either way.
    pub band: Option<PositivePrice>,
    /// The least step of the price. The symbol's unless given.
    pub tick: Option<PositivePrice>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// What the exchange would make of an order's price.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OrderVerdict {
    /// The exchange would take the price.
    Ok,
    /// Over the day's ceiling.
    AboveCeiling,
    /// Under the day's floor.
    BelowFloor,
    /// Not a multiple of the tick.
    OffTick,
}

with_code!(OrderVerdict::Ok, "ok");

/// An order's price, checked.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OrderCheck {
    /// The order's price.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Whether it is allowed.
    pub verdict: OrderVerdict,
    /// The nearest allowed price at or under it, or else the lowest allowed.
    #[serde(serialize_with = "normalized")]
    pub nearest_below: Decimal,
    /// The nearest allowed price at or over it, or else the highest allowed.
    #[serde(serialize_with = "normalized")]
    pub nearest_above: Decimal,
}

/// The range that a price may trade in today.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PriceLimits {
    /// The previous settlement; for a combination, far minus near.
    #[serde(serialize_with = "normalized")]
    pub reference: Decimal,
    /// The share that the range is of the reference, or for an option of the index.
    #[serde(serialize_with = "normalized")]
    pub daily_limit: Option<Decimal>,
    /// How far the price may move either way.
    #[serde(serialize_with = "normalized")]
    pub range: Decimal,
    /// The day's upper limit.
    #[serde(serialize_with = "normalized")]
    pub ceiling: Decimal,
    /// The day's lower limit.
    #[serde(serialize_with = "normalized")]
    pub floor: Decimal,
    /// The highest price that is on a tick and within the limits.
    #[serde(serialize_with = "normalized")]
    pub highest_order: Decimal,
    /// The lowest such price.
    #[serde(serialize_with = "normalized")]
    pub lowest_order: Decimal,
    /// After the first limit has been reached, for contracts that have a second.
    #[serde(serialize_with = "normalized")]
    pub widened_ceiling: Option<Decimal>,
    /// The floor once the limits have been widened, for contracts that have a second step.
    #[serde(serialize_with = "normalized")]
    pub widened_floor: Option<Decimal>,
    /// The least step of the price.
    #[serde(serialize_with = "normalized")]
    pub tick: Decimal,
    /// The verdict on the request's order.
    pub order: Option<OrderCheck>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

fn check_order(price: Decimal, (floor, ceiling): (Decimal, Decimal), tick: Decimal) -> OrderCheck {
    let verdict = if price > ceiling {
        OrderVerdict::AboveCeiling
    } else if price < floor {
        OrderVerdict::BelowFloor
    } else if floor_to(price, tick) != price {
        OrderVerdict::OffTick
    } else {
        OrderVerdict::Ok
    };
    let allowed = |price: Decimal| price.min(floor_to(ceiling, tick)).max(ceil_to(floor, tick));
    let nearest_below = allowed(floor_to(price, tick));
    let nearest_above = allowed(ceil_to(price, tick));
    OrderCheck {
        price,
        verdict,
        nearest_below,
        nearest_above,
    }
}

/// Works out the ceiling and floor, and checks an order against them and the tick.
///
/// Fails when the contract's limit is unknown and the request does not give it.
///
/// ```
/// use tfex_calc::{PriceLimitsRequest, price_limits};
///
/// let request = PriceLimitsRequest::builder()
///     .symbol("S50H27".parse()?)
///     .previous_settlement("1000".parse()?)
///     .build();
/// assert_eq!(price_limits(&request)?.ceiling, "1300".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn price_limits(request: &PriceLimitsRequest) -> Result<PriceLimits> {
    let series = &request.symbol.near;
    let previous = *request.previous_settlement;
    let mut notes = Vec::new();
    let terms = series.terms(request.date);
    let tick = value_of(request.tick).unwrap_or_else(|| terms.tick_noted(&mut notes));
    for series in [series].into_iter().chain(&request.symbol.far) {
        note_series(
            series,
            "symbol",
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
    }
    notes.check_overruled("tick", value_of(request.tick), Some(*terms.tick));
    notes.check_overruled(
        "dailyLimit",
        request.daily_limit.map(|limit| as_percent(*limit)),
        terms.daily_limit.map(|limit| as_percent(*limit)),
    );
    notes.check_overruled(
        "band",
        value_of(request.band),
        value_of(terms.combination_band),
    );
    let is_combination = request.symbol.far.is_some();
    let (reference, daily_limit, range) = if is_combination {
        let far = *required(request.previous_far_settlement, "previousFarSettlement")?;
        (
            far - previous,
            None,
            *request
                .band
                .or(terms.combination_band)
                .ok_or_else(|| Cause::RuleUnknown.at("band"))?,
        )
    } else {
        let limit = *request
            .daily_limit
            .or(terms.daily_limit)
            .ok_or_else(|| Cause::RuleUnknown.at("dailyLimit"))?;
        notes.note_if(
            request.daily_limit.is_none() && terms.assumes("limit"),
            NoteCode::DailyLimitAssumed,
        );
        let base = match series.option {
            Some(_) => *required(request.previous_index_close, "previousIndexClose")?,
            None => *PositivePrice::new(previous).within("previousSettlement")?,
        };
        (previous, Some(limit), base * limit)
    };
    let ceiling = reference + range;
    let floor = if is_combination {
        reference - range
    } else {
        (reference - range).max(tick).min(ceiling)
    };
    // Rounded inward, so that an order at a limit on show is never past the true one.
    let step = Decimal::new(1, tick.scale().max(2));
    let widened = value_of(terms.widened_limit)
        .filter(|&widened| daily_limit.is_some_and(|first| widened > first));
    Ok(PriceLimits {
        reference,
        daily_limit,
        range,
        ceiling: floor_to(ceiling, step),
        floor: ceil_to(floor, step),
        highest_order: floor_to(ceiling, tick),
        lowest_order: ceil_to(floor, tick),
        widened_ceiling: widened.map(|limit| floor_to(previous + previous * limit, step)),
        widened_floor: widened.map(|limit| ceil_to(previous - previous * limit, step)),
        tick,
        order: request
            .order
            .map(|price| check_order(*price, (floor, ceiling), tick)),
        notes,
    })
}
