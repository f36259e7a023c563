//! A whole account, from its deposits and trades.

mod adjusted;
mod day_profit;
mod extreme_days;
mod fees;
mod gap;
mod history;
mod lots;
mod margins;
mod positions;
mod request;
mod risk;
mod so_far;
mod standing;

pub use adjusted::AdjustedPosition;
pub use extreme_days::ExtremeDay;
pub(crate) use fees::ImpliedFee;
pub(crate) use history::open_series;
pub use history::{MonthResult, SeriesResult, SettledPosition};
pub(crate) use lots::Lots;
pub use positions::OpenPosition;
pub(crate) use request::MOST_FILLS;
pub use request::{
    AccountSchedule, AccountSummaryRequest, CostMethod, Fill, SeriesPrice, Transfer,
};
pub use risk::{RiskPoint, UnderlyingRisk};
#[cfg(any(feature = "ui", fuzzing))]
pub(crate) use so_far::made_by;

pub use gap::GapCause;
pub use standing::{AccountSummary, account_summary};
