//! The exchange's rules: symbols, contract terms, the calendar, fee schedules and margin sheets.
//! Their figures are dated files in `data/`.

mod calendar;
mod commission;
mod contract;
mod contract_table;
mod expiry;
mod hours;
mod known;
mod listing;
pub(crate) mod margin_sheet;
mod night;
mod past_moves;
mod position_limit;
mod price_group;
mod price_limits;
mod round_trip;
mod schedule;
mod series_notes;
mod symbol;
mod terms;
mod tick;

pub use calendar::Holidays;
pub(crate) use calendar::{Calendar, note_holidays};
pub use commission::{Commission, CommissionRequest, Fee, TierCharge, commission};
pub(crate) use commission::{Fees, Order};
pub use contract::{CombinationLeg, Contract, ContractRequest, ContractType, contract};
pub use contract_table::{Averaging, Market, Settlement};
pub(crate) use contract_table::{CONTRACTS, LastDayRule, Terms};
pub use hours::Session;
pub(crate) use known::newer_stocks;
pub(crate) use listing::cycle_from;
pub use listing::{ListedMonth, ListedSeries, ListedSeriesRequest, listed_series};
pub(crate) use listing::{StrikeRule, listed_months, strikes_around};
pub use margin_sheet::{
    Client, Credit, Levels, MarginRates, MarginSheet, PastedSheet, Scope, SeriesSize, Sheet,
    SheetRow,
};
#[cfg(feature = "ui")]
pub(crate) use past_moves::counted_spans;
pub(crate) use past_moves::{PastDay, Way, check_span};
pub use position_limit::{
    Holding, MonthNet, NearestMonthLimit, PositionLimit, PositionLimitRequest, position_limit,
};
pub use price_group::PriceGroup;
pub use price_limits::{OrderCheck, OrderVerdict, PriceLimits, PriceLimitsRequest, price_limits};
pub(crate) use round_trip::RoundTrip;
pub(crate) use schedule::{
    Channel, EXAMPLE_SCHEDULES, ExampleSchedule, NO_DATE, STANDARD_VAT, Traded,
};
pub use schedule::{FeeRates, Product, Schedule, Tier, TierMode};
pub(crate) use series_notes::note_series;
pub(crate) use symbol::{Maturity, SET50};
pub use symbol::{Series, Symbol, Underlying};
pub(crate) use terms::{option_size, set50_option_multiplier, size_of};
#[cfg(feature = "ui")]
pub(crate) use tick::OnTick;
pub(crate) use tick::Quoted;
