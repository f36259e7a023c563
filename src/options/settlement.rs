//! The cash that changes hands when a position is held to expiry.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::MoneyState;
use crate::basics::{
    Cause, Decimal, Multiplier, Note, NoteCode, Notes, PositivePrice, Price, Quantity, Result,
    Share, normalized, required, satang, with_code,
};
use crate::market::{Calendar, Fee, Fees, Order, Schedule, Series, Traded, note_series};

/// A position and the final settlement price.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ExpirySettlementRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Series,
    /// Negative when short.
    pub quantity: Quantity,
    /// The final settlement price.
    pub final_price: PositivePrice,
    /// The opening price. A future needs it; for an option it gives the result after the premium.
    pub price: Option<Price>,
    /// Whether the holder of an option declines to exercise.
    #[serde(default)]
    #[builder(default)]
    pub decline: bool,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// For a future's commission. An option's holder pays the standard exercise fee without it.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
}

/// What becomes of a position at expiry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ExpiryOutcome {
    /// A long option in the money, and exercised.
    Exercised,
    /// A long option that its holder did not exercise.
    Declined,
    /// A short option in the money.
    Assigned,
    /// An option that ends with no intrinsic value.
    Worthless,
    /// A future, closed at the final price.
    Closed,
}

with_code!(ExpiryOutcome::Exercised, "exercised");

/// The settlement of one position. Cash is positive when received.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExpirySettlement {
    /// What happens to the position.
    pub outcome: ExpiryOutcome,
    /// `None` for a future.
    pub state: Option<MoneyState>,
    /// An option's intrinsic value, or a future's move from its opening price.
    #[serde(serialize_with = "normalized")]
    pub points: Decimal,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// Before the fee.
    #[serde(serialize_with = "normalized")]
    pub value: Decimal,
    /// The exercise fee or the commission, before any cap.
    pub listed_fee: Fee,
    /// What is paid, with VAT.
    #[serde(serialize_with = "normalized")]
    pub fee: Decimal,
    /// Baht received after the fee; negative when paid.
    #[serde(serialize_with = "normalized")]
    pub cash: Decimal,
    /// What the other side of an option receives or pays.
    #[serde(serialize_with = "normalized")]
    pub counterparty_cash: Option<Decimal>,
    /// For an option with a `price`: the premium, positive when it was received.
    #[serde(serialize_with = "normalized")]
    pub premium: Option<Decimal>,
    /// The cash plus that premium. The opening commission is not counted.
    #[serde(serialize_with = "normalized")]
    pub profit: Option<Decimal>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Settles an option or a future at the final settlement price.
///
/// Fails when a future has no opening price, or when anyone but an option's holder declines.
///
/// ```
/// use tfex_calc::{ExpirySettlementRequest, expiry_settlement};
///
/// let request = ExpirySettlementRequest::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("1".parse()?)
///     .final_price("1000".parse()?)
///     .build();
/// assert_eq!(expiry_settlement(&request)?.value, "4000".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn expiry_settlement(request: &ExpirySettlementRequest) -> Result<ExpirySettlement> {
    let series = &request.symbol;
    let quantity = *request.quantity;
    let final_price = *request.final_price;
    let multiplier = series.size(request.multiplier, None)?;
    let mut notes = Vec::new();
    note_series(series, "symbol", None, Calendar(&[]), &mut notes);
    series.check_size("multiplier", request.multiplier, None, &mut notes);
    let units = multiplier * Decimal::from(quantity);
    let is_long = quantity > 0;
    if request.decline && !(is_long && series.option.is_some()) {
        return Err(Cause::NotApplicable.at("decline"));
    }
    let Some((kind, strike)) = series.option else {
        let fees = Fees::noted(
            ("schedule", &request.schedule),
            Some(Traded::of(series)),
            request.vat_rate,
            &mut notes,
        );
        notes.note_if(
            series.terms(None).assumes("settlement"),
            NoteCode::SettlementAssumed,
        );
        let points = final_price - *required(request.price, "price")?;
        let value = satang(points * units);
        let listed_fee = fees.charge(Order::new(quantity.abs(), final_price, multiplier));
        return Ok(ExpirySettlement {
            outcome: ExpiryOutcome::Closed,
            state: None,
            points,
            multiplier,
            value,
            fee: listed_fee.total,
            cash: value - listed_fee.total,
            listed_fee,
            counterparty_cash: None,
            premium: None,
            profit: None,
            notes,
        });
    };
    let points = kind.intrinsic(strike, final_price);
    let listed_fee =
        Fees::new(request.schedule.as_ref(), request.vat_rate).exercise(quantity.abs());
    let worth = satang(points * units.abs());
    let capped_fee = listed_fee.total.min(worth);
    let zero = Decimal::ZERO;
    let (outcome, value, fee, counterparty_cash) = match points {
        _ if points.is_zero() => (ExpiryOutcome::Worthless, zero, zero, zero),
        _ if request.decline => (ExpiryOutcome::Declined, zero, listed_fee.total, zero),
        _ if is_long => (ExpiryOutcome::Exercised, worth, capped_fee, -worth),
        _ => (ExpiryOutcome::Assigned, -worth, zero, worth - capped_fee),
    };
    notes.note_if(
        outcome == ExpiryOutcome::Exercised && fee < listed_fee.total,
        NoteCode::ExerciseFeeCapped,
    );
    let premium = request.price.map(|price| satang(-*price * units));
    Ok(ExpirySettlement {
        outcome,
        state: Some(MoneyState::of(kind, strike, final_price)),
        points,
        multiplier,
        value,
        listed_fee,
        fee,
        cash: value - fee,
        counterparty_cash: Some(counterparty_cash),
        premium,
        profit: premium.map(|premium| premium + value - fee),
        notes,
    })
}
