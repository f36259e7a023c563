//! Exact calculators for options and futures on the Thailand Futures Exchange (TFEX).
//!
//! Each calculation is a pure function from a request to a result or a [`CalcError`]. A request is made with its
//! builder, and its fields can be changed afterwards. A result carries its intermediate values, and [`Note`]s on
//! whatever is old, assumed or an estimate. Both have `Serialize` and `Deserialize`, and [`calculate`] runs any
//! calculation on JSON.
//!
//! ```
//! use tfex_calc::{Leg, PayoffRequest, payoff};
//!
//! let long = Leg::builder()
//!     .symbol("S50H27C980".parse()?)
//!     .quantity("1".parse()?)
//!     .price("28.0".parse()?)
//!     .build();
//! let short = Leg::builder()
//!     .symbol("S50H27C1000".parse()?)
//!     .quantity("-1".parse()?)
//!     .price("20.2".parse()?)
//!     .build();
//! let mut request = PayoffRequest::builder().legs([long, short].try_into()?).build();
//! assert_eq!(payoff(&request)?.break_evens[0], "987.8".parse()?);
//!
//! request.legs[0].price = "30".parse()?;
//! assert_eq!(payoff(&request)?.break_evens[0], "989.8".parse()?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]
// Some helpers serve the page alone. The build with every feature still reports code that is really dead.
#![cfg_attr(not(feature = "ui"), allow(dead_code, unused_imports))]

mod basics;

mod account;
mod futures;
#[cfg(fuzzing)]
pub mod fuzzing;
mod import;
#[cfg(feature = "js")]
mod js;
mod market;
mod options;
mod planning;
#[cfg(any(feature = "ui", fuzzing))]
mod store;
#[cfg(feature = "ui")]
mod ui;
mod wire;

pub use account::{
    AccountSchedule, AccountSummary, AccountSummaryRequest, AdjustedPosition, AppliedRate,
    CostMethod, CreditLine, ExtremeDay, Fill, FuturesPosition, Ledger, LedgerDay, LedgerRequest,
    Margin, MarginLine, MarginRequest, MarginScenario, MarginStatus, MonthResult, OpenPosition,
    OptionMargin, OptionMarginRequest, RateOverride, RateOverrides, RiskPoint, SeriesPrice,
    SeriesResult, SeriesRoom, SettledPosition, TradeResult, TradeResultRequest, Transfer,
    UnderlyingRisk, account_summary, ledger, margin, option_margin, trade_result,
};
pub use basics::{
    Amount, Answer, AnsweredQuestion, Answers, Beta, CalcError, Cause, Choice, ColumnRole,
    ColumnRoles, Count, Date, Days, Decimal, Delta, FeeRate, Figure, List, LossLimit, ModelDays,
    ModelLevel, ModelPrice, ModelRate, Money, Month, Multiplier, Note, NoteCode, OptionKind,
    PositivePrice, Price, Quantity, Question, QuestionKind, Rate, ReturnRate, Rials, Share, Side,
    SignedPrice, Tally, Time, Volatility, VolatilityShift, Years,
};
pub use futures::{
    ActionType, AdjustContractRequest, AdjustContractsRequest, AdjustedContract, AdjustedContracts,
    Arbitrage, ArbitrageAction, ArbitrageRequest, BlockTrade, BlockTradeRequest, CalendarSpread,
    CalendarSpreadRequest, CorporateAction, Dividend, DividendStatus, DividendValue, Dividends,
    FairPrice, FairPriceRequest, FairPrices, FairPricesRequest, FairSpread, PairKind, PairLeg,
    PairSpread, PairSpreadRequest, SeriesFairPrice, SeriesRate, SeriesToAdjust, SpreadLeg,
    adjust_contract, adjust_contracts, arbitrage, block_trade, calendar_spread, fair_price,
    fair_prices, pair_spread,
};
pub use import::{
    BoardQuote, DateOrder, OptionBoard, OptionBoardRequest, Portfolio, PortfolioRow, PriceList,
    PriceListRequest, PriceRow, PriceSource, Reading, SheetReading, SkippedRow, TextRequest,
    TradeList, TradeRow, TradesRequest, TransferRow, UnusedColumn, UnusedReason, decode_text,
    option_board, read_margin_sheet, read_portfolio, read_prices, read_trades,
};
pub use market::{
    Averaging, Client, CombinationLeg, Commission, CommissionRequest, Contract, ContractRequest,
    ContractType, Credit, Fee, FeeRates, Holding, Holidays, Levels, ListedMonth, ListedSeries,
    ListedSeriesRequest, MarginRates, MarginSheet, Market, MonthNet, NearestMonthLimit, OrderCheck,
    OrderVerdict, PastedSheet, PositionLimit, PositionLimitRequest, PriceLimits,
    PriceLimitsRequest, Product, Schedule, Scope, Series, SeriesSize, Session, Settlement, Sheet,
    SheetRow, Symbol, Tier, TierCharge, TierMode, Underlying, commission, contract, listed_series,
    position_limit, price_limits,
};
pub use options::{
    AllocateExerciseRequest, BatchRequest, BoundsVerdict, CoinAllocation, CoinPosition,
    ExerciseAllocation, ExpiryOutcome, ExpirySettlement, ExpirySettlementRequest, Extent,
    FinalSettlementPrice, FinalSettlementPriceRequest, Greeks, HeldLeg, LadderRung, Leg, LegKind,
    Legs, MoneyState, Moneyness, MoneynessRequest, OptionBounds, OptionBoundsRequest,
    OptionPriceRequest, OptionValue, OptionValueRequest, Outlook, OutlookLeg, OutlookPoint,
    OutlookRequest, OutlookRow, Parity, ParityAction, ParityRequest, Payoff, PayoffPoint,
    PayoffRequest, Resource, SettlementValue, Strategy, ValueUse, allocate_exercise,
    expiry_settlement, final_settlement_price, implied_volatilities, implied_volatility, moneyness,
    option_bounds, option_value, option_values, outlook, parity, payoff,
};
pub use planning::{
    FindStrategiesRequest, FoundLeg, FoundStrategies, FoundStrategy, Hedge, HedgePoint,
    HedgeRequest, MarketView, PositionSize, PositionSizeRequest, PutHedge, Ranking, SharePurchase,
    SizeLimit, StopGap, find_strategies, hedge, position_size,
};
pub use serde_json::{Value, json};
pub use wire::calculate;
