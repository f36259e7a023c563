//! The colour of a figure.

use crate::basics::{Decimal, satang};
use crate::ui::i18n::Figure;

/// How a figure, cell or zone is coloured. Its text always says the same thing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Tone {
    Plain,
    Gain,
    Loss,
    Warning,
    Muted,
    Marked,
    /// A cell shaded from −4, the worst loss, to 4, the best profit.
    Heat(i8),
}

impl Tone {
    pub fn of(amount: impl Figure) -> Self {
        match satang(amount.decimal()).cmp(&Decimal::ZERO) {
            std::cmp::Ordering::Greater => Self::Gain,
            std::cmp::Ordering::Equal => Self::Plain,
            std::cmp::Ordering::Less => Self::Loss,
        }
    }

    pub fn class(self) -> Option<&'static str> {
        match self {
            Self::Plain | Self::Heat(0) => None,
            Self::Gain => Some("gain"),
            Self::Loss => Some("loss"),
            Self::Warning => Some("warning"),
            Self::Muted => Some("muted"),
            Self::Marked => Some("marked"),
            Self::Heat(level) => {
                let classes = if level < 0 {
                    ["down-1", "down-2", "down-3", "down-4"]
                } else {
                    ["up-1", "up-2", "up-3", "up-4"]
                };
                Some(classes[usize::from(level.unsigned_abs().min(4)) - 1])
            }
        }
    }
}
