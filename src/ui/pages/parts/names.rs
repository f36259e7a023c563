//! What the core's kinds and sides are called.

use crate::basics::OptionKind;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::common;

pub fn kind_name(kind: OptionKind) -> Phrase {
    if kind == OptionKind::Call {
        common::CALL
    } else {
        common::PUT
    }
}

pub fn holding_name(is_long: bool) -> Phrase {
    if is_long { common::LONG } else { common::SHORT }
}

/// Of an order or a trade, which may close a position.
pub fn side_name(is_long: bool) -> Phrase {
    if is_long { common::BUY } else { common::SELL }
}
