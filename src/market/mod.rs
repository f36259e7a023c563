//! The exchange's rules: symbols, contract terms, the calendar, fee schedules and margin sheets.
//! Their figures are dated files in `data/`.

mod calendar;
mod commission;
mod contract;
mod hours;
mod known;
mod listing;
pub(crate) mod margin_sheet;
mod position_limit;
mod price_limits;
mod round_trip;
mod schedule;
mod series_notes;
#[cfg(feature = "ui")]
pub(crate) mod suggest;
mod symbol;
mod terms;

pub use calendar::*;
pub use commission::*;
pub use contract::*;
pub use hours::Session;
pub use listing::*;
pub use margin_sheet::exports::*;
pub use position_limit::*;
pub use price_limits::*;
pub(crate) use round_trip::RoundTrip;
pub use schedule::*;
pub(crate) use series_notes::{note_series, note_underlying};
pub use symbol::*;
pub use terms::*;
