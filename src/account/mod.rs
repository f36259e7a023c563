//! An account: the result of a trade, the margin that positions need, and the balance day by day.

mod call_price;
mod clearing;
mod equity;
mod ledger;
mod margin;
mod netting;
mod offsets;
mod option_margin;
mod policy;
mod position;
mod rates;
mod summary;
mod trade;

pub(crate) use call_price::MovingEquity;
pub use equity::{MarginStatus, SeriesRoom};
pub use ledger::{Ledger, LedgerDay, LedgerRequest, ledger};
pub(crate) use margin::MOST_POSITIONS;
pub use margin::{Margin, MarginRequest, margin};
pub use offsets::{CreditLine, MarginLine};
pub use option_margin::{MarginScenario, OptionMargin, OptionMarginRequest, option_margin};
pub use position::FuturesPosition;

pub(crate) use policy::{MarginPolicy, has_margin_policy};
pub use rates::{AppliedRate, RateOverride, RateOverrides};

#[cfg(feature = "ui")]
pub(crate) use summary::Rolled;
#[cfg(any(feature = "ui", fuzzing))]
pub(crate) use summary::made_by;
pub use summary::{
    AccountAfter, AccountSchedule, AccountStress, AccountSummary, AccountSummaryRequest,
    AdjustedPosition, CallCount, CallRemedies, ClosedTrade, ClosingTrade, CostMethod, DayFigures,
    ExtremeDay, Fill, GapCause, GroupChange, GroupRisk, MonthFigures, MonthResult, OpenPosition,
    ResultFigures, RiskPoint, SeriesPrice, SeriesResult, SettledPosition, SideFigures,
    StressAccountRequest, TradingResults, Transfer, UnderlyingFigures, UnderlyingRisk,
    account_summary, meet_call, stress_account, trading_results,
};
pub(crate) use summary::{ImpliedFee, Lots, MOST_FILLS, open_series};
pub use trade::{TradeResult, TradeResultRequest, trade_result};
