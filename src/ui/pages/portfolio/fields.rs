//! The portfolio's own fields.

use crate::ui::form::{ListSpec, Meaning, Spec};
use crate::ui::i18n::phrases::{common, portfolio as words, tables};
use crate::ui::report::Key;

/// Where the trades are in the request. No field holds them.
pub const FILLS: Key = Key::new("fills");

pub const TRANSFER_DATE: Spec = Spec::date("date", tables::DATE);
pub const TRANSFER_AMOUNT: Spec = Spec::number("amount", words::TRANSFER_AMOUNT, common::BAHT)
    .signed()
    .wide(true);
pub const DEPOSIT: Spec = Spec::number("deposit", words::DEPOSIT, common::BAHT)
    .meaning(Meaning::OfAccount)
    .wide(true);
pub const METHOD: Spec = Spec::toggle(
    "method",
    words::METHOD,
    &[("fifo", words::FIFO), ("average", words::AVERAGE)],
)
.hint(words::METHOD_HINT)
.wide(true);
pub const TRANSFERS: ListSpec = ListSpec {
    key: "transfers",
    row_name: words::TRANSFER_NAME,
    least: 0,
    most: 200,
    fields: &[TRANSFER_DATE, TRANSFER_AMOUNT],
    more: None,
    adders: &[(words::ADD_TRANSFER, "amount", "")],
};
