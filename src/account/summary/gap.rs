//! Why the broker's equity may differ from the one that is worked out.

use serde::{Deserialize, Serialize};

use super::positions::OpenPosition;
use crate::basics::{Decimal, Note, NoteCode, dec, with_code};

/// A gap under this share of the futures' value could be a change of their prices.
const USUAL_MOVE: Decimal = dec!(0.01);
/// The broker's prices of the options may differ from the reader's by this share.
const OPTIONS_LEEWAY: Decimal = dec!(0.1);
/// Most deposits and withdrawals are in whole hundreds.
const ROUND_SUM: Decimal = dec!(100);

/// Something that could explain a gap between the broker's equity and the one that is worked out.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GapCause {
    /// A deposit or a withdrawal is missing: none was given, or the gap is a round sum.
    Transfer,
    /// The gap is about the options' market value, which some brokers count in the equity.
    OptionsValue,
    /// The broker's equity is at other prices: one is missing, or the gap is within 1% of the futures' value.
    Prices,
    /// The broker's equity is lower, and some fees were left out or are an example's.
    Fees,
    /// A trade is missing or mistyped, which can explain any gap.
    Trade,
}

with_code!(GapCause::OptionsValue, "options-value");

/// The likeliest first.
pub(super) fn gap_causes(
    gap: Decimal,
    deposits: Decimal,
    positions: &[OpenPosition],
    notes: &[Note],
) -> Vec<GapCause> {
    if gap.is_zero() {
        return Vec::new();
    }
    let has_note = |code| notes.iter().any(|note| note.code() == code);
    let options_value: Decimal = positions.iter().map(|one| one.market_value).sum();
    let futures = positions.iter().filter(|one| one.symbol.option.is_none());
    let futures_value: Decimal = futures.map(|one| (one.units() * one.price).abs()).sum();
    let are_fees_unsure = has_note(NoteCode::FeesLeftOut) || has_note(NoteCode::ExampleSchedule);
    let causes = [
        (
            GapCause::Transfer,
            deposits.is_zero() || (gap % ROUND_SUM).is_zero(),
        ),
        (
            GapCause::OptionsValue,
            (gap - options_value).abs() <= options_value.abs() * OPTIONS_LEEWAY,
        ),
        (
            GapCause::Prices,
            has_note(NoteCode::PriceAssumed) || gap.abs() <= futures_value * USUAL_MOVE,
        ),
        (GapCause::Fees, gap < Decimal::ZERO && are_fees_unsure),
        (GapCause::Trade, true),
    ];
    causes
        .into_iter()
        .filter_map(|(cause, fits)| fits.then_some(cause))
        .collect()
}
