//! The one list of calculations. Each gets its JavaScript name, its JSON conversions and its TypeScript types from here.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::conversions::{from_json, to_json};
use super::{from_value, to_value};
use crate::basics::Result;
use crate::basics::text::position_among;
use crate::{account::*, futures::*, import::*, market::*, options::*, planning::*};

/// A calculation and its name, so that the page and the API call the same function.
pub(crate) struct Calculation<R, T> {
    pub(crate) name: &'static str,
    pub(crate) run: fn(&R) -> Result<T>,
}

impl<R: DeserializeOwned, T: Serialize> Calculation<R, T> {
    fn call(&self, request: &Value) -> Result<Value> {
        Ok(to_value(&(self.run)(&from_value(request)?)?))
    }
}

/// Mark a request or a result `#[shared]` when an earlier line has it too, since a type can convert only once.
macro_rules! calculations {
    ($(
        #[doc = $summary:literal]
        $constant:ident = $name:literal:
            $run:ident($(#[$request_mark:ident])? $request:ident) -> $(#[$result_mark:ident])? $result:ident;
    )*) => {
        $(
            #[doc = $summary]
            pub(crate) const $constant: Calculation<$request, $result> = Calculation { name: $name, run: $run };
            from_json!($(#[$request_mark])? $request);
            to_json!($(#[$result_mark])? $result);
        )*

        const NAMES: &[&str] = &[$($constant.name),*];
        const CALLS: &[fn(&Value) -> Result<Value>] = &[$(|request| $constant.call(request)),*];

        #[cfg(test)]
        const ROUND_TRIPS: &[fn(&Value)] = &[$(|request| tests::round_trip(&$constant, request)),*];

        #[cfg(test)]
        pub(super) fn declare_all(schema: &mut super::schema::ApiSchema) {
            $(schema.declare(&$constant, $summary);)*
        }
    };
}

calculations! {
    /// Exact break-evens, extremes and profit of a position at expiry.
    PAYOFF = "payoff": payoff(PayoffRequest) -> Payoff;
    /// In, at or out of the money, intrinsic and time value, and a ladder of strikes.
    MONEYNESS = "moneyness": moneyness(MoneynessRequest) -> Moneyness;
    /// Commission and VAT on one order, tier by tier.
    COMMISSION = "commission": commission(CommissionRequest) -> Commission;
    /// The net result of opening and closing, and the price that breaks even.
    TRADE_RESULT = "tradeResult": trade_result(TradeResultRequest) -> TradeResult;
    /// A future's fair price, with dividends.
    FAIR_PRICE = "fairPrice": fair_price(FairPriceRequest) -> FairPrice;
    /// The fair price of every listed series of an underlying.
    FAIR_PRICES = "fairPrices": fair_prices(FairPricesRequest) -> FairPrices;
    /// A future's arbitrage bounds, the trade to make and its profit.
    ARBITRAGE = "arbitrage": arbitrage(ArbitrageRequest) -> Arbitrage;
    /// A symbol taken apart, with its contract's terms.
    CONTRACT = "contract": contract(ContractRequest) -> Contract;
    /// The series and strikes listed on a date.
    LISTED_SERIES = "listedSeries": listed_series(ListedSeriesRequest) -> ListedSeries;
    /// The day's ceiling and floor, and whether an order fits.
    PRICE_LIMITS = "priceLimits": price_limits(PriceLimitsRequest) -> PriceLimits;
    /// A holding against the position limit and the reportable level.
    POSITION_LIMIT = "positionLimit": position_limit(PositionLimitRequest) -> PositionLimit;
    /// The trimmed, plain or volume-weighted mean of the last values.
    FINAL_SETTLEMENT_PRICE = "finalSettlementPrice": final_settlement_price(FinalSettlementPriceRequest) -> FinalSettlementPrice;
    /// The cash from an option or future held to expiry.
    EXPIRY_SETTLEMENT = "expirySettlement": expiry_settlement(ExpirySettlementRequest) -> ExpirySettlement;
    /// A stock future after a corporate action.
    ADJUST_CONTRACT = "adjustContract": adjust_contract(AdjustContractRequest) -> AdjustedContract;
    /// Several series of one stock after a corporate action.
    ADJUST_CONTRACTS = "adjustContracts": adjust_contracts(AdjustContractsRequest) -> AdjustedContracts;
    /// A combination order's legs, limits, fair value and result.
    CALENDAR_SPREAD = "calendarSpread": calendar_spread(CalendarSpreadRequest) -> CalendarSpread;
    /// An inter-commodity or inter-market spread, sized to near equal value.
    PAIR_SPREAD = "pairSpread": pair_spread(PairSpreadRequest) -> PairSpread;
    /// The allocation of coins and cash to gold coin options at exercise.
    ALLOCATE_EXERCISE = "allocateExercise": allocate_exercise(AllocateExerciseRequest) -> ExerciseAllocation;
    /// Black-Scholes value and Greeks.
    OPTION_VALUE = "optionValue": option_value(OptionValueRequest) -> OptionValue;
    /// The volatility that a price implies, and the Greeks at it.
    IMPLIED_VOLATILITY = "impliedVolatility": implied_volatility(OptionPriceRequest) -> #[shared] OptionValue;
    /// Implied volatility and Greeks for each quote of a pasted board.
    OPTION_BOARD = "optionBoard": option_board(OptionBoardRequest) -> OptionBoard;
    /// A position before expiry: its profit by price and date, its Greeks and its chance of profit.
    OUTLOOK = "outlook": outlook(OutlookRequest) -> Outlook;
    /// An option's price against its lower and upper bounds.
    OPTION_BOUNDS = "optionBounds": option_bounds(OptionBoundsRequest) -> OptionBounds;
    /// Put-call parity against the future, with the conversion or reversal.
    PARITY = "parity": parity(ParityRequest) -> Parity;
    /// The margin of a portfolio of futures, and how an equity stands against it.
    MARGIN = "margin": margin(MarginRequest) -> Margin;
    /// An estimate of the margin for short SET50 options.
    OPTION_MARGIN = "optionMargin": option_margin(OptionMarginRequest) -> OptionMargin;
    /// A future marked to market day by day, with calls and top-ups.
    LEDGER = "ledger": ledger(LedgerRequest) -> Ledger;
    /// A block trade's interest, closing price, margin, result and break-even.
    BLOCK_TRADE = "blockTrade": block_trade(BlockTradeRequest) -> BlockTrade;
    /// An account's positions, profit, equity, margin and risk, from its deposits and trades.
    ACCOUNT_SUMMARY = "accountSummary": account_summary(AccountSummaryRequest) -> AccountSummary;
    /// An account after moves of its prices and its margin, and the moves that bring a call, with their chance.
    STRESS_ACCOUNT = "stressAccount": stress_account(StressAccountRequest) -> AccountStress;
    /// The deposit that meets a margin call, the fewest contracts to close instead, and the deadline.
    MEET_CALL = "meetCall": meet_call(#[shared] AccountSummaryRequest) -> CallRemedies;
    /// An account's closed trades, with their wins, losses, drawdown and fees, by month, underlying, side and day.
    TRADING_RESULTS = "tradingResults": trading_results(#[shared] AccountSummaryRequest) -> TradingResults;
    /// The most futures that fit a stop, a limit on the loss and the margin.
    POSITION_SIZE = "positionSize": position_size(PositionSizeRequest) -> PositionSize;
    /// The futures that offset a portfolio of shares, beside no hedge and puts.
    HEDGE = "hedge": hedge(HedgeRequest) -> Hedge;
    /// The best combination of each option strategy for a view of SET50.
    FIND_STRATEGIES = "findStrategies": find_strategies(FindStrategiesRequest) -> FoundStrategies;
    /// The trades in a journal, a deal list, a list of positions or a statement.
    READ_TRADES = "readTrades": read_trades(TradesRequest) -> TradeList;
    /// The sheets in a broker's margin table.
    READ_MARGIN_SHEET = "readMarginSheet": read_margin_sheet(TextRequest) -> SheetReading;
    /// The futures positions in a table.
    READ_PORTFOLIO = "readPortfolio": read_portfolio(#[shared] TextRequest) -> Portfolio;
    /// The prices in a pasted list.
    READ_PRICES = "readPrices": read_prices(PriceListRequest) -> PriceList;
}

/// Runs the calculation that has this name in JavaScript, such as `tradeResult`, on JSON.
///
/// Fails on an unknown name, and whenever that calculation does.
///
/// ```
/// use tfex_calc::{calculate, json};
///
/// let result = calculate("moneyness", &json!({"symbol": "S50H27P1000", "spot": "๙๘๐.๙๒"}))?;
/// assert_eq!(result["intrinsic"], "19.08");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn calculate(name: &str, request: &Value) -> Result<Value> {
    CALLS[position_among(name, NAMES)?](request)
}

#[cfg(test)]
mod tests {
    use std::fmt::Debug;

    use super::*;
    use crate::basics::CalcError;

    fn through_serde_json<T: Serialize + DeserializeOwned>(value: &T) -> T {
        serde_json::from_value(serde_json::to_value(value).unwrap()).unwrap()
    }

    /// Its bounds are what every request and result promises.
    pub(super) fn round_trip<R, T>(calculation: &Calculation<R, T>, json: &Value)
    where
        R: Clone
            + PartialEq
            + Debug
            + Serialize
            + DeserializeOwned
            + TryFrom<Value, Error = CalcError>,
        T: Clone + PartialEq + Debug + Serialize + DeserializeOwned,
        for<'a> &'a T: Into<Value>,
    {
        let request = R::try_from(json.clone()).unwrap();
        assert_eq!(through_serde_json(&request), request);
        let result = (calculation.run)(&request).unwrap();
        assert_eq!((calculation.run)(&request).unwrap(), result);
        assert_eq!(calculate(calculation.name, json), Ok((&result).into()));
        assert_eq!(to_value(&through_serde_json(&result)), to_value(&result));
    }

    #[test]
    fn every_request_and_result_converts_and_survives_serde() {
        let mut untried = NAMES.to_vec();
        for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap()
        {
            let tables: Vec<Value> =
                serde_json::from_slice(&std::fs::read(file.unwrap().path()).unwrap()).unwrap();
            let has_result = |case: &&Value| case["error"].is_null() && case["mayRefuse"].is_null();
            let cases = tables
                .iter()
                .flat_map(|table| table["cases"].as_array().unwrap());
            for case in cases.filter(has_result) {
                let name = case["call"].as_str().unwrap();
                ROUND_TRIPS[position_among(name, NAMES).unwrap()](&case["input"]);
                untried.retain(|other| *other != name);
            }
        }
        assert_eq!(untried, [""; 0]);
    }
}
