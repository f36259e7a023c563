//! Where a field's value goes in the request.

use std::borrow::Cow;

use crate::basics::text::item_path;
use crate::store::Inputs;

/// A path such as `legs[0].price`. A page gets one from the spec of a field, so that it cannot misspell it.
#[derive(Debug, Clone, PartialEq)]
pub struct Key(Cow<'static, str>);

/// The day that a page calculates for.
pub(super) const DATE_KEY: Key = Key::new("date");
/// The reader's margin sheet, as last read.
pub const OWN_SHEET_TEXT: Key = Key::new("sheet.text");

/// The switch for the reader's own margin rates.
pub const MY_RATES_KEY: &str = "myRates";

const SHARED: [&str; 4] = ["broker", "holidays", "sheet", "sheetDraft"];

impl Key {
    /// For an input that has no field of its own.
    pub const fn new(path: &'static str) -> Self {
        Self(Cow::Borrowed(path))
    }

    pub fn under(&self, prefix: &str) -> Self {
        Self([prefix, &self.0].concat().into())
    }

    pub fn item(&self, index: usize) -> Self {
        Self(item_path(&self.0, index).into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<&Self> for Key {
    fn from(key: &Self) -> Self {
        key.clone()
    }
}

/// Whether an input holds for every page and mode, and is remembered: fees, margin rates and added holidays.
pub fn is_shared(path: &str) -> bool {
    SHARED.iter().any(|shared| Inputs::is_under(path, shared))
}
