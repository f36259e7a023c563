//! Futures: fair prices, arbitrage, corporate actions, spreads and block trades.

mod adjustment;
mod arbitrage;
mod block_trade;
mod calendar_spread;
mod carry;
mod fair_price;
mod pair_spread;

pub use adjustment::{
    ActionType, AdjustContractRequest, AdjustContractsRequest, AdjustedContract, AdjustedContracts,
    CorporateAction, SeriesToAdjust, adjust_contract, adjust_contracts,
};
pub use arbitrage::{Arbitrage, ArbitrageAction, ArbitrageRequest, arbitrage};
pub use block_trade::{BlockTrade, BlockTradeRequest, block_trade};
pub use calendar_spread::{CalendarSpread, CalendarSpreadRequest, FairSpread, calendar_spread};
pub use carry::{Dividend, DividendStatus, DividendValue, Dividends, FairPrice};
pub use fair_price::{
    FairPriceRequest, FairPrices, FairPricesRequest, SeriesFairPrice, SeriesRate, fair_price,
    fair_prices,
};
pub use pair_spread::{PairKind, PairLeg, PairSpread, PairSpreadRequest, SpreadLeg, pair_spread};
