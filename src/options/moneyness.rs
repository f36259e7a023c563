//! In, at or out of the money.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::axis::round_step;
use crate::basics::{
    Date, Decimal, Multiplier, Note, NoteCode, Notes, OptionKind, PositivePrice, Price, Result,
    normalized, or_zero, required, satang, value_of, with_code,
};
use crate::market::{
    Calendar, Holidays, SET50, Series, StrikeRule, note_series, option_size, strikes_around,
};

/// An option, by symbol or by kind and strike, and the price of its underlying.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct MoneynessRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Option<Series>,
    /// Call or put. The symbol's unless given.
    pub kind: Option<OptionKind>,
    /// The exercise price. The symbol's unless given.
    pub strike: Option<PositivePrice>,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The option's price, which gives its time value.
    pub premium: Option<Price>,
    /// The symbol's, or else 200, unless given.
    pub multiplier: Option<Multiplier>,
    /// Selects the exchange's strike step for the ladder. The newest unless given.
    pub date: Option<Date>,
    /// Overrules the ladder's step.
    pub strike_step: Option<PositivePrice>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// In, at or out of the money.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum MoneyState {
    /// In the money.
    #[serde(rename = "ITM")]
    In,
    /// At the money.
    #[serde(rename = "ATM")]
    At,
    /// Out of the money.
    #[serde(rename = "OTM")]
    Out,
}

with_code!(MoneyState::In, "ITM");

impl MoneyState {
    pub(crate) fn of(kind: OptionKind, strike: Decimal, spot: Decimal) -> Self {
        match kind.depth(strike, spot).cmp(&Decimal::ZERO) {
            std::cmp::Ordering::Greater => Self::In,
            std::cmp::Ordering::Equal => Self::At,
            std::cmp::Ordering::Less => Self::Out,
        }
    }
}

/// The call and the put at one strike.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LadderRung {
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// How the call stands.
    pub call: MoneyState,
    /// The call's intrinsic value, in points.
    #[serde(serialize_with = "normalized")]
    pub call_intrinsic: Decimal,
    /// How the put stands.
    pub put: MoneyState,
    /// The put's intrinsic value, in points.
    #[serde(serialize_with = "normalized")]
    pub put_intrinsic: Decimal,
}

/// What an option's premium is made of.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Moneyness {
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// The underlying's price now.
    #[serde(serialize_with = "normalized")]
    pub spot: Decimal,
    /// In, at or out of the money.
    pub state: MoneyState,
    /// Points between spot and strike.
    #[serde(serialize_with = "normalized")]
    pub distance: Decimal,
    /// What exercise now would bring, in points.
    #[serde(serialize_with = "normalized")]
    pub intrinsic: Decimal,
    /// The premium less the intrinsic value, when the premium was given.
    #[serde(serialize_with = "normalized")]
    pub time_value: Option<Decimal>,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// Baht a contract.
    #[serde(serialize_with = "normalized")]
    pub intrinsic_baht: Decimal,
    /// The time value of one contract.
    #[serde(serialize_with = "normalized")]
    pub time_value_baht: Option<Decimal>,
    /// The strikes round the spot.
    pub ladder: Vec<LadderRung>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// The kind and strike that were typed, or else those of the symbol.
pub(super) fn kind_and_strike<T: PartialEq + std::fmt::Display + Copy>(
    symbol: &Option<Series>,
    kind: Option<OptionKind>,
    strike: Option<T>,
    convert: fn(Decimal) -> T,
    notes: &mut Vec<Note>,
) -> Result<(OptionKind, T)> {
    let (own_kind, own_strike) = symbol.as_ref().map(Series::as_option).transpose()?.unzip();
    let own_strike = own_strike.map(convert);
    notes.check_overruled(
        "kind",
        kind.map(OptionKind::code),
        own_kind.map(OptionKind::code),
    );
    notes.check_overruled("strike", strike, own_strike);
    Ok((
        required(kind.or(own_kind), "kind")?,
        required(strike.or(own_strike), "strike")?,
    ))
}

fn ladder(request: &MoneynessRequest, notes: &mut Vec<Note>) -> Vec<LadderRung> {
    let rule = StrikeRule::on(request.date);
    let spot = *request.spot;
    // The exchange's step suits an index, and would leave nothing to see round a price of 12.
    let fitting_step = round_step(spot / Decimal::ONE_HUNDRED);
    let is_set50 = request
        .symbol
        .as_ref()
        .is_none_or(|series| series.underlying.code() == SET50);
    let usual_step = if is_set50 && spot >= *rule.step * Decimal::TEN {
        *rule.step
    } else {
        fitting_step
    };
    if let (Some(code), None, true) = (rule.note, request.strike_step, is_set50) {
        notes.note(code);
    }
    let rung = |strike| LadderRung {
        strike,
        call: MoneyState::of(OptionKind::Call, strike, spot),
        call_intrinsic: OptionKind::Call.intrinsic(strike, spot),
        put: MoneyState::of(OptionKind::Put, strike, spot),
        put_intrinsic: OptionKind::Put.intrinsic(strike, spot),
    };
    strikes_around(
        spot,
        value_of(request.strike_step).unwrap_or(usual_step),
        *rule.each_side,
    )
    .into_iter()
    .map(rung)
    .collect()
}

/// Splits a premium into intrinsic and time value, and lists the strikes round the spot.
///
/// Fails when neither a symbol nor a kind and strike is given.
///
/// ```
/// use tfex_calc::{MoneynessRequest, moneyness};
///
/// let request = MoneynessRequest::builder()
///     .symbol("S50H27P1000".parse()?)
///     .spot("980.92".parse()?)
///     .build();
/// assert_eq!(moneyness(&request)?.intrinsic, "19.08".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn moneyness(request: &MoneynessRequest) -> Result<Moneyness> {
    let mut notes = Vec::new();
    let (kind, strike) = kind_and_strike(
        &request.symbol,
        request.kind,
        value_of(request.strike),
        |strike| strike,
        &mut notes,
    )?;
    let spot = *request.spot;
    let multiplier = option_size(request.symbol.as_ref(), request.multiplier, &mut notes);
    let intrinsic = kind.intrinsic(strike, spot);
    let time_value = request.premium.map(|premium| *premium - intrinsic);
    if time_value.is_some_and(|value| value < Decimal::ZERO) {
        notes.note_at("premium", NoteCode::BelowIntrinsic, "");
    }
    if let Some(series) = &request.symbol {
        note_series(
            series,
            "symbol",
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
        notes.check_tick(
            "premium",
            or_zero(request.premium),
            *series.terms(request.date).tick,
        );
    }
    Ok(Moneyness {
        kind,
        strike,
        spot,
        state: MoneyState::of(kind, strike, spot),
        distance: (spot - strike).abs(),
        intrinsic,
        time_value,
        multiplier,
        intrinsic_baht: satang(intrinsic * multiplier),
        time_value_baht: time_value.map(|value| satang(value * multiplier)),
        ladder: ladder(request, &mut notes),
        notes,
    })
}
