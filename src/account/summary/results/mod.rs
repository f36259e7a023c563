//! How an account's closed trades have done.

mod closed;
mod figures;
mod record;

pub use closed::ClosedTrade;
pub use figures::ResultFigures;
pub use record::{
    DayFigures, MonthFigures, SideFigures, TradingResults, UnderlyingFigures, trading_results,
};
