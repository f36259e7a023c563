//! A whole account, from its deposits and trades.

mod adjusted;
mod chance;
mod day_profit;
mod extreme_days;
mod fees;
mod gap;
mod groups;
mod history;
mod lots;
mod margins;
mod meet_call;
mod positions;
mod priced;
mod request;
mod results;
mod risk;
#[cfg(feature = "ui")]
mod roll;
mod search;
mod so_far;
mod standing;
mod stress;

pub use adjusted::AdjustedPosition;
pub use extreme_days::ExtremeDay;
pub(crate) use fees::ImpliedFee;
pub(crate) use history::open_series;
pub use history::{MonthResult, SeriesResult, SettledPosition};
pub(crate) use lots::Lots;
pub use positions::OpenPosition;
pub(crate) use request::MOST_FILLS;
pub use request::{
    AccountSchedule, AccountSummaryRequest, CostMethod, Fill, GroupChange, SeriesPrice,
    StressAccountRequest, Transfer,
};
pub use risk::{RiskPoint, UnderlyingRisk};
#[cfg(any(feature = "ui", fuzzing))]
pub(crate) use so_far::made_by;

pub use chance::CallCount;
pub use gap::GapCause;
pub use meet_call::{AccountAfter, CallRemedies, ClosingTrade, meet_call};
pub use results::{
    ClosedTrade, DayFigures, MonthFigures, ResultFigures, SideFigures, TradingResults,
    UnderlyingFigures, trading_results,
};
#[cfg(feature = "ui")]
pub(crate) use roll::Rolled;
pub use standing::{AccountSummary, account_summary};
pub use stress::{AccountStress, GroupRisk, stress_account};
