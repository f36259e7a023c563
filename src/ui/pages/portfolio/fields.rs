//! The portfolio's own tabs and fields.

use crate::basics::{Date, Decimal};
use crate::store::Inputs;
use crate::ui::form::{Control, ListSpec, Meaning, Spec};
use crate::ui::i18n::phrases::{common, portfolio as words, start, tables};
use crate::ui::i18n::{Lang, typed_date};
use crate::ui::report::Key;

pub const ACCOUNT_TAB: &str = "account";
pub const SAFETY_TAB: &str = "safety";
pub const REMEDIES_TAB: &str = "call";
pub const RESULTS_TAB: &str = "results";

/// The day on which the account was started from the broker's screen, if it was.
pub const STARTED_ON: Key = Key::new("startedOn");
/// Where the trades are in the request. No field holds them.
pub const FILLS: Key = Key::new("fills");

pub const TRANSFER_DATE: Spec = Spec::date("date", tables::DATE);
pub const TRANSFER_AMOUNT: Spec = Spec::number("amount", words::TRANSFER_AMOUNT, common::BAHT)
    .signed()
    .wide(true);
pub const IS_ADJUSTMENT: Spec = Spec::new("isAdjustment", start::IS_ADJUSTMENT, Control::Check);
pub const STATED_EQUITY: Spec = Spec::number("statedEquity", start::STATED_EQUITY, common::BAHT)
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
    more: Some((start::ADJUSTMENT, &[IS_ADJUSTMENT])),
    adders: &[(words::ADD_TRANSFER, "amount", "")],
};

/// The inputs that put a transfer into a row of the list.
pub fn transfer_in_row(row: usize, date: Date, amount: Decimal, lang: Lang) -> Inputs {
    let cell = |spec| TRANSFERS.cell(row, spec);
    Inputs::of(&[
        (cell(TRANSFER_DATE).as_str(), &typed_date(date, lang)),
        (cell(TRANSFER_AMOUNT).as_str(), &amount.normalize()),
    ])
}
