//! The underlyings that are known to exist.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use serde::Deserialize;

use super::Underlying;
use super::margin_sheet::SHEETS;
use crate::basics::data::shipped;
use crate::basics::{Note, NoteCode, Notes};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Stock {
    underlying: Underlying,
}

/// The stocks that are on no shipped sheet.
pub(crate) fn newer_stocks() -> impl Iterator<Item = Underlying> {
    shipped::<Stock>(include_str!("data/stocks.csv"))
        .into_iter()
        .map(|stock| stock.underlying)
}

static KNOWN_STOCKS: LazyLock<BTreeSet<Underlying>> = LazyLock::new(|| {
    let rows = SHEETS.iter().flat_map(|source| &source.sheet.rows);
    rows.map(|row| row.underlying.clone())
        .chain(newer_stocks())
        .collect()
});

impl Underlying {
    pub(crate) fn is_known(&self) -> bool {
        !self.is_stock() || KNOWN_STOCKS.contains(self)
    }
}

pub(crate) fn note_underlying(underlying: &Underlying, field: &str, notes: &mut Vec<Note>) {
    if !underlying.is_known() {
        notes.note_at(field, NoteCode::UnknownUnderlying, underlying);
    }
}
