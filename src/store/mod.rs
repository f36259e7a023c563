//! What users keep: a form's inputs, links, saved files and CSV. Every format carries a version, and none needs a browser.

mod csv;
mod earlier_prices;
mod inputs;
mod journal;
mod link;
mod merge;
mod origin;
mod origin_lists;
mod portfolio;
mod revision;
mod saved;
mod trade;
mod trade_change;
mod version;
mod version_1;
mod version_2;

pub(crate) use csv::{CsvCell, to_csv};
pub(crate) use inputs::{Inputs, get_at, row_in, set_at};
pub(crate) use journal::Journal;
pub(crate) use link::{Link, fingerprint};
pub(crate) use merge::Merge;
pub(crate) use origin::Origin;
pub(crate) use portfolio::{final_price_path, is_of_journal, price_path, priced_on_path};
pub(crate) use revision::Revision;
pub(crate) use saved::{SavedCalculation, SavedFile, SavedList, read_inputs, write_inputs};
pub(crate) use trade::{Trade, is_trade};
pub(crate) use trade_change::TradeChange;
#[cfg(test)]
pub(crate) use trade_change::adding;
