//! What users keep: a form's inputs, links, saved files and CSV. Every format carries a version, and none needs a browser.

mod csv;
mod inputs;
mod journal;
mod link;
mod made_up;
mod merge;
mod revision;
mod saved;
mod version_1;

pub(crate) use csv::{CsvCell, to_csv};
pub(crate) use inputs::{Inputs, get_at, set_at};
pub(crate) use journal::{
    TradeChange, fill_of, final_price_path, is_of_journal, price_path, priced_on_path, trade_text,
};
pub(crate) use link::{Link, fingerprint};
pub(crate) use made_up::{figure_path, made_up_path};
pub(crate) use merge::Merge;
pub(crate) use revision::Revision;
pub(crate) use saved::{SavedCalculation, SavedFile, SavedList, read_inputs, write_inputs};

use crate::basics::{Cause, Result};

/// The version of links, saved files and browser storage. Raising it needs a migration from every earlier one.
const VERSION: u64 = 3;

/// Brings a calculation's inputs up to date from the version that stored them. Version 3 only adds to version 2.
fn migrate(version: u64, calculator: &str, inputs: &mut Inputs) {
    if version < 2 {
        version_1::migrate(calculator, inputs);
    }
}

fn check_version(version: Option<u64>) -> Result<u64> {
    match version {
        Some(known @ 1..=VERSION) => Ok(known),
        Some(newer) if newer > VERSION => Err(Cause::NewerVersion.with(newer)),
        _ => Err(Cause::Damaged.into()),
    }
}
