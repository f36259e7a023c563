//! `TryFrom<Value>` for requests and `Value: From` for results. `calculations.rs` applies them to each calculation.

use serde_json::Value;

use crate::{account::*, futures::*, import::*, market::*, options::*};

macro_rules! from_json {
    (#[shared] $request:ty) => {};
    ($($request:ty),+) => {$(
        impl TryFrom<Value> for $request {
            type Error = $crate::basics::CalcError;

            /// Reads the object that the JavaScript function takes. Fails on the first wrong or unknown field.
            fn try_from(json: Value) -> std::result::Result<Self, Self::Error> {
                $crate::wire::from_value(&json)
            }
        }
    )+};
}
pub(super) use from_json;

macro_rules! to_json {
    (#[shared] $result:ty) => {};
    ($($result:ty),+) => {$(
        impl From<&$result> for Value {
            /// The object that the JavaScript function returns.
            fn from(result: &$result) -> Self {
                $crate::wire::to_value(result)
            }
        }
    )+};
}
pub(super) use to_json;

// The batches' request, and some parts of requests and results, convert too. A new part needs only serde.

from_json! {
    AccountSchedule, BatchRequest, CoinPosition, CorporateAction, Dividend, FeeRates, Fill,
    FuturesPosition, Holding, Leg, PairLeg, PastedSheet, RateOverride, SeriesPrice, SeriesRate,
    SeriesToAdjust, Tier, Transfer
}

to_json! {
    AppliedRate, BoardQuote, CoinAllocation, CombinationLeg, Credit, CreditLine, DividendValue,
    FairSpread, Fee, Greeks, HeldLeg, LadderRung, LedgerDay, Levels, ListedMonth, MarginLine,
    MarginRates, MarginScenario, MarginSheet, MonthNet, NearestMonthLimit, OrderCheck, OutlookLeg,
    OutlookPoint, OutlookRow, PayoffPoint, PortfolioRow, Reading, SeriesFairPrice, SeriesRoom,
    SeriesSize, Session, SettlementValue, SheetRow, SkippedRow, SpreadLeg, TierCharge
}
