//! How much a warning weighs. A reader stops reading a wall of them.

use crate::basics::NoteCode;

/// The gravest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// Red and in full: a call, a loss without limit, or figures that may be of something else.
    Danger,
    /// One line for them all, which names the gravest and opens the rest.
    Doubt,
    /// It goes with the working.
    Qualifies,
}

impl Weight {
    /// Every code is named, so that a new one does not compile until it has been weighed.
    pub fn of(code: NoteCode) -> Self {
        use NoteCode::*;
        match code {
            DatesUnread | DatesAmbiguous | OtherSeries | SheetRowsSkipped | NoHeader
            | SideAssumed | ProfitDiffers | FeesUnread | SeriesAdjusted | GoldRateBehind
            | UnknownUnderlying | Expired | MarginUnknown => Self::Danger,
            OldMarginRate | RateReported | HolidaysUnknown | MonthNotListed | NotListedYet
            | NoLongerListed | TermsAssumed | SymbolOverruled | ScheduleMismatch | ModelFigures
            | LotsAveraged | HedgeRounded | SpotMonthUndated | RatePerContract | OrdersCounted
            | VatAdded | DateFromAbove | ModelPrices | StaleQuotes | QuotesUnfitted
            | QuoteCrossed | FarFromEntry | BoardMonthAssumed | FewTrades | PartlyClosed
            | LongHoliday | FeesLeftOut | PriceAssumed | DatedLater | NoMarginRate
            | UnderInitialMargin => Self::Doubt,
            OffTick | NotABusinessDay | HolidaysProvisional | OsakaHolidays | MonthsUnknown
            | BandUnknown | TickChangeUnknown | TickAssumed | StrikeChangeAssumed
            | SettlementAssumed | MethodChangeUnknown | LimitChangeUnknown | LimitPerStock
            | ReportableLevelOld | ExampleSchedule | ExerciseFeeCapped | BelowIntrinsic
            | YieldAssumed | ClosingAtSpot | SizeRounded | RightsAboveClose | CoinRules
            | LimitValue | SpreadRateAssumed | CreditOrderAssumed | AdjustedRate
            | SpotMonthAssumed | OneClientType | NoForceCloseLevel | ForceCloseTopUp
            | MarginEstimate | SeveralLegsUnchecked | BlockTradeUnchecked | DecimalCommas
            | HoursChangeUnknown | DailyLimitAssumed | OptionTermsAssumed | ShortYears
            | ExpiriesFromSymbols | ClearingRateDerived | TierModeAssumed | RateAssumed
            | OptionsOutsideEquity | FifoAssumed | NoFuturesPrice | BetaAssumed | NightSession
            | ChanceFromHistory | GroupMovesAlike | DeadlineAssumed | FewestUnproven => {
                Self::Qualifies
            }
        }
    }
}
