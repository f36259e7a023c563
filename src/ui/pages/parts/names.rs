//! What the core's kinds and sides are called.

use crate::basics::{Decimal, OptionKind};
use crate::ui::i18n::phrases::common;
use crate::ui::i18n::{Phrase, Text, ToText, price, text};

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

/// "Buy 2 S50H27 @ 980.00"
pub fn order_in_words(quantity: i64, name: impl ToText, at: Decimal) -> Text {
    text!(
        "{0} {1} {2} @ {3}",
        side_name(quantity > 0),
        quantity.abs(),
        name,
        price(at)
    )
}
