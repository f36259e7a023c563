//! Remarks on a result: what is odd, old, assumed or an estimate.

use std::fmt::Display;

use serde_json::Value;

use super::Decimal;
use super::json::{Write, write_object};

choice! {
    /// What a note is about.
    pub enum NoteCode {
        OffTick = "off-tick": "The price is not a multiple of the tick, {0}.",
        Expired = "expired": "This series ended on {0}.",
        MonthNotListed = "month-not-listed": "The exchange does not list this month for {0}.",
        NotListedYet = "not-listed-yet": "This series is not listed yet on this date.",
        NotABusinessDay = "not-a-business-day": "The exchange is closed on {0}.",
        HolidaysUnknown = "holidays-unknown": "Holidays in {0} are unknown, so only weekends and added holidays are skipped.",
        HolidaysProvisional = "holidays-provisional": "Holidays in {0} are provisional.",
        OsakaHolidays = "osaka-holidays": "The last trading day moves when Osaka is closed, and those days are unknown here.",
        MonthsUnknown = "months-unknown": "The months listed for this contract are unknown.",
        BandUnknown = "band-unknown": "The daily limit of this combination order is unknown. Type it to see the limits.",
        TickChangeUnknown = "tick-change-unknown": "Assumed: a tick of 0.01. It was 0.1 in 2009, and the date of the change is unknown.",
        TickAssumed = "tick-assumed": "Assumed: a tick of {0}.",
        StrikeChangeAssumed = "strike-change-assumed": "Assumed: the strike step of 10 dates from 1 July 2025.",
        SettlementAssumed = "settlement-assumed": "Assumed: how this contract settles. Check with your broker.",
        MethodChangeUnknown = "method-change-unknown": "Assumed: volume weighting. It was a plain mean in 2008, and the date of the change is unknown.",
        LimitChangeUnknown = "limit-change-unknown": "Assumed: today's position limit. It was lower in 2009, and the date of the change is unknown.",
        LimitPerStock = "limit-per-stock": "The position limit is now set for each stock. This is the lowest that it can be.",
        ReportableLevelOld = "reportable-level-old": "Today's reportable level is unknown. This is the level of 2009.",
        ExampleSchedule = "example-schedule": "The commission is an example ({0}). It is negotiable, so check your own rate.",
        ScheduleMismatch = "schedule-mismatch": "This commission schedule is for another contract. Choose one that fits, or type your own rates.",
        ExerciseFeeCapped = "exercise-fee-capped": "Assumed: the exercise fee with its VAT never exceeds the exercise value.",
        BelowIntrinsic = "below-intrinsic": "The premium is under the intrinsic value. That can happen to a European option, or the quote is stale.",
        YieldAssumed = "yield-assumed": "Assumed: the dividend yield compounds yearly, like the interest rate.",
        ClosingAtSpot = "closing-at-spot": "Assumed: closing commission is charged at today's price.",
        SizeRounded = "size-rounded": "Assumed: the new size is rounded to the nearest share.",
        RightsAboveClose = "rights-above-close": "The subscription price is not under the close, so the rights are worthless and the exchange may not adjust.",
        CoinRules = "coin-rules": "Assumed: one coin a contract, whole contracts only, and series at the money are left out.",
        ModelFigures = "model-figures": "The legs expire on different days. These are a model's figures at the first expiry, {0}.",
        LimitValue = "limit-value": "With no time or no volatility left, these are the model's limits.",
        OldMarginRate = "old-margin-rate": "A margin rate here dates from {0} and is out of date. Bring today's from your broker.",
        NoMarginRate = "no-margin-rate": "The margin sheet has no rate for {0}. Type it to see the margin.",
        UnderInitialMargin = "under-initial-margin": "This is under the initial margin, {0}, so the position could not be opened.",
        SpreadRateAssumed = "spread-rate-assumed": "Assumed: the spread rate is the same share of the outright rate as on the sheet before.",
        CreditOrderAssumed = "credit-order-assumed": "Assumed: credits apply in the sheet's order, and its GOLD is GF.",
        AdjustedRate = "adjusted-rate": "An adjusted series has no row of its own on the sheet, so the ordinary rate is used.",
        SpotMonthAssumed = "spot-month-assumed": "Assumed: the spot month rate applies from 10 business days before the last trading day.",
        OneClientType = "one-client-type": "This sheet has no separate rates for institutions.",
        NoForceCloseLevel = "no-force-close-level": "A rate here has no force-close level.",
        ForceCloseTopUp = "force-close-top-up": "Assumed: after a force-close call, the top-up is also to the initial margin.",
        MarginEstimate = "margin-estimate": "The margin is an estimate, by a method that was fitted to one day's published margins. Your broker's figure decides.",
        SeveralLegsUnchecked = "several-legs-unchecked": "No published figure has checked the margin method for several legs.",
        BlockTradeUnchecked = "block-trade-unchecked": "Assumed: a short owes the dividend. Only longs without dividends were checked against a broker's figures.",
        DecimalCommas = "decimal-commas": "The table uses commas for decimals, and was read that way.",
        DatesUnread = "dates-unread": "Some dates could not be read, so the prices are taken in the order given. The oldest must come first.",
        NoHeader = "no-header": "There is no header, so the columns were read as: {0}.",
        HoursChangeUnknown = "hours-change-unknown": "Assumed: the afternoon opened at 14:15. It opened at 14:30 in 2011, and the date of the change is unknown.",
        DailyLimitAssumed = "daily-limit-assumed": "Assumed: this contract's first daily limit.",
        UnknownUnderlying = "unknown-underlying": "{0} is not a known contract or stock. It is worked out as a stock future, so check the symbol.",
        NoLongerListed = "no-longer-listed": "The exchange no longer lists {0}.",
        TermsAssumed = "terms-assumed": "Assumed: {0} has the terms of the dollar future, where its own are unknown. Check them with your broker.",
        OptionTermsAssumed = "option-terms-assumed": "Assumed: {0} options are European, settle in cash, and end with the future.",
        SymbolOverruled = "symbol-overruled": "This overrules the symbol, which gives {0}.",
        DatesAmbiguous = "dates-ambiguous": "The dates could be day first or month first. The first row is read as {0}.",
        ShortYears = "short-years": "Years of two digits are read as the last part of a date: 26 as 2026, and 69 as Buddhist 2569.",
        OtherSeries = "other-series": "These are the prices of {0}, which is not the series asked for.",
        OrdersCounted = "orders-counted": "This is a list of orders, so only what was matched is counted. Positions from other days are not in it.",
        SheetRowsSkipped = "sheet-rows-skipped": "Rows of your margin sheet that could not be read: {0}. A rate that matters may be among them.",
        ExpiriesFromSymbols = "expiries-from-symbols": "Quotes that have a symbol are valued at their own expiry, not by this.",
        ClearingRateDerived = "clearing-rate-derived": "Assumed: the clearing house's rate is your initial margin for SET50 futures ÷ {0}.",
        LotsAveraged = "lots-averaged": "The lots of {0} have different prices. The equity is taken to be marked at each lot's own, so the call price starts from their average.",
        RatePerContract = "rate-per-contract": "Margin rates are for a contract, so the multiplier typed for {0} does not change its margin.",
        HedgeRounded = "hedge-rounded": "One future hedges {0} options of each kind, so the contracts are raised to a multiple of that.",
        TierModeAssumed = "tier-mode-assumed": "Assumed: the tier that is reached applies from the first contract.",
        SpotMonthUndated = "spot-month-undated": "{0} needs more margin in a series' last days. Without dates, that rate is not applied.",
    }
}

/// A remark that comes with a result and does not stop it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Note {
    code: NoteCode,
    field: String,
    detail: String,
}

impl Note {
    /// What the note is about.
    pub fn code(&self) -> NoteCode {
        self.code
    }

    /// The path of the field that it concerns, or empty.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The note in English.
    pub fn message(&self) -> String {
        self.code.template().replace("{0}", self.detail())
    }

    pub(crate) fn detail(&self) -> &str {
        &self.detail
    }
}

impl Write for Note {
    fn write(&self) -> Value {
        write_object("code field message", &[&self.code, &self.field, &self.message()])
    }
}

typescript_interface!(Note [" A remark on a result: something odd, old, assumed or estimated."]
    code [] NoteCode, false;
    field [" The path of the field that it concerns, or empty."] String, false;
    message [] String, false;
);

/// Adds notes to a list, each once.
pub(crate) trait Notes {
    fn note_at(&mut self, field: &str, code: NoteCode, detail: &dyn Display);

    fn note(&mut self, code: NoteCode) {
        self.note_at("", code, &"");
    }

    fn note_if(&mut self, applies: bool, code: NoteCode) {
        if applies {
            self.note(code);
        }
    }

    fn note_with(&mut self, code: NoteCode, detail: &dyn Display) {
        self.note_at("", code, detail);
    }

    fn check_tick(&mut self, field: &str, price: Decimal, tick: Decimal) {
        if !(price % tick).is_zero() {
            self.note_at(field, NoteCode::OffTick, &tick);
        }
    }

    /// Notes a typed value that contradicts the one that the symbol implies.
    fn check_overruled<T: PartialEq + Display>(&mut self, field: &str, typed: Option<T>, implied: Option<T>) {
        if let (Some(typed), Some(implied)) = (typed, implied)
            && typed != implied
        {
            self.note_at(field, NoteCode::SymbolOverruled, &implied);
        }
    }

    fn merge(&mut self, others: &[Note]) {
        for other in others {
            self.note_at(&other.field, other.code, &other.detail);
        }
    }
}

impl Notes for Vec<Note> {
    fn note_at(&mut self, field: &str, code: NoteCode, detail: &dyn Display) {
        let note = Note { code, field: field.to_owned(), detail: detail.to_string() };
        if !self.contains(&note) {
            self.push(note);
        }
    }
}
