//! `TryFrom<Value>` for each request and its parts, and `Value: From` for each result and its parts.

use serde_json::Value;

use super::{from_value, to_value};
use crate::account::{
    AccountSchedule, AccountSummary, AccountSummaryRequest, AppliedRate, CreditLine, Fill,
    FuturesPosition, Ledger, LedgerDay, LedgerRequest, Margin, MarginLine, MarginRequest,
    MarginScenario, OptionMargin, OptionMarginRequest, RateOverride, SeriesPrice, SeriesRoom,
    TradeResult, TradeResultRequest, Transfer,
};
use crate::basics::{CalcError, Result};
use crate::futures::{
    AdjustContractRequest, AdjustContractsRequest, AdjustedContract, AdjustedContracts, Arbitrage,
    ArbitrageRequest, BlockTrade, BlockTradeRequest, CalendarSpread, CalendarSpreadRequest,
    CorporateAction, Dividend, DividendValue, FairPrice, FairPriceRequest, FairPrices,
    FairPricesRequest, FairSpread, PairLeg, PairSpread, PairSpreadRequest, SeriesFairPrice,
    SeriesRate, SeriesToAdjust, SpreadLeg,
};
use crate::import::{
    BoardQuote, OptionBoard, OptionBoardRequest, Portfolio, PortfolioRow, PriceList,
    PriceListRequest, Reading, SheetReading, SkippedRow, TextRequest, TradeList, TradesRequest,
};
use crate::market::{
    CombinationLeg, Commission, CommissionRequest, Contract, ContractRequest, Credit, Fee,
    FeeRates, Holding, Levels, ListedMonth, ListedSeries, ListedSeriesRequest, MarginRates,
    MarginSheet, MonthNet, NearestMonthLimit, OrderCheck, PastedSheet, PositionLimit,
    PositionLimitRequest, PriceLimits, PriceLimitsRequest, SeriesSize, Session, SheetRow, Tier,
    TierCharge,
};
use crate::options::{
    AllocateExerciseRequest, BatchRequest, CoinAllocation, CoinPosition, ExerciseAllocation,
    ExpirySettlement, ExpirySettlementRequest, FinalSettlementPrice, FinalSettlementPriceRequest,
    Greeks, HeldLeg, LadderRung, Leg, Moneyness, MoneynessRequest, OptionBounds,
    OptionBoundsRequest, OptionPriceRequest, OptionValue, OptionValueRequest, Outlook, OutlookLeg,
    OutlookPoint, OutlookRequest, OutlookRow, Parity, ParityRequest, Payoff, PayoffPoint,
    PayoffRequest, SettlementValue,
};

macro_rules! from_json {
    ($($request:ty,)*) => {$(
        impl TryFrom<Value> for $request {
            type Error = CalcError;

            /// Reads the object that the JavaScript function takes. Fails on the first wrong or unknown field.
            fn try_from(json: Value) -> Result<Self, CalcError> {
                from_value(&json)
            }
        }
    )*};
}

macro_rules! to_json {
    ($($result:ty,)*) => {$(
        impl From<&$result> for Value {
            /// The object that the JavaScript function returns.
            fn from(result: &$result) -> Self {
                to_value(result)
            }
        }
    )*};
}

from_json! {
    AccountSchedule, AccountSummaryRequest, Fill, SeriesPrice, TradesRequest, Transfer,
    AdjustContractRequest, AdjustContractsRequest, AllocateExerciseRequest, ArbitrageRequest,
    BatchRequest, BlockTradeRequest, CalendarSpreadRequest, CoinPosition, CommissionRequest,
    ContractRequest, CorporateAction, Dividend, ExpirySettlementRequest, FairPriceRequest,
    FairPricesRequest, FeeRates, FinalSettlementPriceRequest, FuturesPosition, Holding,
    LedgerRequest, Leg, ListedSeriesRequest, MarginRequest, MoneynessRequest,
    OptionBoardRequest, OptionBoundsRequest, OptionMarginRequest, OptionPriceRequest,
    OptionValueRequest, OutlookRequest, PairLeg, PairSpreadRequest, ParityRequest, PastedSheet,
    PayoffRequest, PositionLimitRequest, PriceLimitsRequest, PriceListRequest, RateOverride,
    SeriesRate, SeriesToAdjust, TextRequest, Tier, TradeResultRequest,
}

to_json! {
    AccountSummary, TradeList,
    AdjustedContract, AdjustedContracts, AppliedRate, Arbitrage, BlockTrade, BoardQuote,
    CalendarSpread, CoinAllocation, CombinationLeg, Commission, Contract, Credit, CreditLine,
    DividendValue, ExerciseAllocation, ExpirySettlement, FairPrice, FairPrices, FairSpread, Fee,
    FinalSettlementPrice, Greeks, HeldLeg, LadderRung, Ledger, LedgerDay, Levels, ListedMonth,
    ListedSeries, Margin, MarginLine, MarginRates, MarginScenario, MarginSheet, Moneyness,
    MonthNet, NearestMonthLimit, OptionBoard, OptionBounds, OptionMargin, OptionValue,
    OrderCheck, Outlook, OutlookLeg, OutlookPoint, OutlookRow, PairSpread, Parity, Payoff,
    PayoffPoint, Portfolio, PortfolioRow, PositionLimit, PriceLimits, PriceList, Reading,
    SeriesFairPrice, SeriesRoom, SeriesSize, Session, SettlementValue, SheetReading, SheetRow,
    SkippedRow, SpreadLeg, TierCharge, TradeResult,
}
