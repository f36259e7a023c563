//! The picture that every mode shows.

use crate::basics::{Decimal, dec};
use crate::ui::i18n::phrases::{arbitrage as words, common};
use crate::ui::i18n::{Phrase, Style};
use crate::ui::report::{Scale, Tone};

/// That of SET50 options.
pub const OPTION_TICK: Decimal = dec!(0.1);

/// A price against its bounds, with what to do below, between and above them.
pub fn band(
    zones: [Phrase; 3],
    (lower, upper): (Decimal, Decimal),
    marker: (Phrase, Decimal),
) -> Scale {
    Scale {
        title: words::BAND_TITLE,
        style: Style::PRICE,
        zones: vec![
            (zones[0], Tone::Gain),
            (zones[1], Tone::Plain),
            (zones[2], Tone::Gain),
        ],
        edges: vec![(common::LOWER_BOUND, lower), (common::UPPER_BOUND, upper)],
        marker,
    }
}
