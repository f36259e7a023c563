//! The inputs that mean the same on every page, and that the form itself looks at.

use crate::store::Inputs;
use crate::ui::report::Key;

/// The day that a page calculates for.
pub(super) const DATE: Key = Key::new("date");
/// The reader's choices for the columns of a page's pasted table.
pub const COLUMNS: Key = Key::new("columns");
pub(super) const SHEET: Key = Key::new("sheet");
/// The reader's margin sheet, as last read.
pub const OWN_SHEET_TEXT: Key = Key::new("sheet.text");
/// The box that a margin sheet is pasted into.
pub const SHEET_DRAFT_KEY: &str = "sheetDraft";
/// The switch for the reader's own margin rates.
pub const MY_RATES_KEY: &str = "myRates";

const SHARED: [&str; 4] = ["broker", "holidays", "sheet", SHEET_DRAFT_KEY];

/// Whether an input holds for every page and mode, and is remembered: fees, margin rates and added holidays.
pub fn is_shared(path: &str) -> bool {
    SHARED.iter().any(|shared| Inputs::is_under(path, shared))
}
