//! Remarks on a result: what is odd, old, assumed or an estimate.

use serde::{Deserialize, Serialize};
use std::fmt::{self, Display};
use strum::{EnumMessage, VariantArray};

use super::serialization::{details_in, with_code};

use super::{Decimal, Figure};

/// What a note is about. Each variant's documentation is its message, with `{0}` where a figure or a name goes.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    EnumMessage,
    VariantArray,
)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NoteCode {
    /// The price is not a multiple of the tick, {0}.
    OffTick,
    /// This series ended on {0}.
    Expired,
    /// The exchange does not list this month for {0}.
    MonthNotListed,
    /// This series is not listed yet on this date.
    NotListedYet,
    /// The exchange is closed on {0}.
    NotABusinessDay,
    /// Holidays in {0} are unknown, so only weekends and added holidays are skipped.
    HolidaysUnknown,
    /// Holidays in {0} are provisional.
    HolidaysProvisional,
    /// The last trading day moves when Osaka is closed, and those days are unknown here.
    OsakaHolidays,
    /// The months listed for this contract are unknown.
    MonthsUnknown,
    /// The daily limit of this combination order is unknown. Type it to see the limits.
    BandUnknown,
    /// Assumed: a tick of 0.01. It was 0.1 in 2009, and the date of the change is unknown.
    TickChangeUnknown,
    /// Assumed: a tick of {0}.
    TickAssumed,
    /// Assumed: the strike step of 10 dates from 1 July 2025.
    StrikeChangeAssumed,
    /// Assumed: how this contract settles. Check with your broker.
    SettlementAssumed,
    /// Assumed: volume weighting. It was a plain mean in 2008, and the date of the change is unknown.
    MethodChangeUnknown,
    /// Assumed: today's position limit. It was lower in 2009, and the date of the change is unknown.
    LimitChangeUnknown,
    /// The position limit is now set for each stock. This is the lowest that it can be.
    LimitPerStock,
    /// Today's reportable level is unknown. This is the level of 2009.
    ReportableLevelOld,
    /// The commission is an example ({0}). It is negotiable, so check your own rate.
    ExampleSchedule,
    /// This commission schedule is for another contract. Choose one that fits, or type your own rates.
    ScheduleMismatch,
    /// Assumed: the exercise fee with its VAT never exceeds the exercise value.
    ExerciseFeeCapped,
    /// The premium is under the intrinsic value. That can happen to a European option, or the quote is stale.
    BelowIntrinsic,
    /// Assumed: the dividend yield compounds yearly, like the interest rate.
    YieldAssumed,
    /// Assumed: closing commission is charged at today's price.
    ClosingAtSpot,
    /// Assumed: the new size is rounded to the nearest share.
    SizeRounded,
    /// The subscription price is not under the close, so the rights are worthless and the exchange may not adjust.
    RightsAboveClose,
    /// Assumed: one coin a contract, whole contracts only, and series at the money are left out.
    CoinRules,
    /// The legs expire on different days. These are a model's figures at the first expiry, {0}.
    ModelFigures,
    /// With no time or no volatility left, these are the model's limits.
    LimitValue,
    /// A margin rate here dates from {0} and is out of date. Bring today's from your broker.
    OldMarginRate,
    /// The margin sheet has no rate for {0}. Type it to see the margin.
    NoMarginRate,
    /// This is under the initial margin, {0}, so the position could not be opened.
    UnderInitialMargin,
    /// Assumed: the spread rate is the same share of the outright rate as on the sheet before.
    SpreadRateAssumed,
    /// Assumed: credits apply in the sheet's order, and its GOLD is GF.
    CreditOrderAssumed,
    /// An adjusted series has no row of its own on the sheet, so the ordinary rate is used.
    AdjustedRate,
    /// Assumed: the spot month rate applies from 10 business days before the last trading day.
    SpotMonthAssumed,
    /// This sheet has no separate rates for institutions.
    OneClientType,
    /// A rate here has no force-close level.
    NoForceCloseLevel,
    /// Assumed: after a force-close call, the top-up is also to the initial margin.
    ForceCloseTopUp,
    /// The margin is an estimate, by a method that was fitted to one day's published margins. Your broker's figure decides.
    MarginEstimate,
    /// No published figure has checked the margin method for several legs.
    SeveralLegsUnchecked,
    /// Assumed: a short owes the dividend. Only longs without dividends were checked against a broker's figures.
    BlockTradeUnchecked,
    /// The table uses commas for decimals, and was read that way.
    DecimalCommas,
    /// Some dates could not be read, so the prices are taken in the order given. The oldest must come first.
    DatesUnread,
    /// There is no header, so the columns were read as: {0}.
    NoHeader,
    /// Assumed: the afternoon opened at 14:15. It opened at 14:30 in 2011, and the date of the change is unknown.
    HoursChangeUnknown,
    /// Assumed: this contract's first daily limit.
    DailyLimitAssumed,
    /// {0} is not a known contract or stock. It is worked out as a stock future, so check the symbol.
    UnknownUnderlying,
    /// The exchange no longer lists {0}.
    NoLongerListed,
    /// Assumed: {0} has the terms of the dollar future, where its own are unknown. Check them with your broker.
    TermsAssumed,
    /// Assumed: {0} options are European, settle in cash, and end with the future.
    OptionTermsAssumed,
    /// This overrules the symbol, which gives {0}.
    SymbolOverruled,
    /// The dates could be day first or month first. The first row is read as {0}.
    DatesAmbiguous,
    /// Years of two digits are read as the last part of a date: 26 as 2026, and 69 as Buddhist 2569.
    ShortYears,
    /// These are the prices of {0}, which is not the series asked for.
    OtherSeries,
    /// This is a list of orders, so only what was matched is counted. Positions from other days are not in it.
    OrdersCounted,
    /// Rows of your margin sheet that could not be read: {0}. A rate that matters may be among them.
    SheetRowsSkipped,
    /// Quotes that have a symbol are valued at their own expiry, not by this.
    ExpiriesFromSymbols,
    /// Assumed: the clearing house's rate is your initial margin for SET50 futures ÷ {0}.
    ClearingRateDerived,
    /// The lots of {0} have different prices. The equity is taken to be marked at each lot's own, so the call price starts from their average.
    LotsAveraged,
    /// Margin rates are for a contract, so the multiplier typed for {0} does not change its margin.
    RatePerContract,
    /// One future hedges {0} options of each kind, so the contracts are raised to a multiple of that.
    HedgeRounded,
    /// Assumed: the tier that is reached applies from the first contract.
    TierModeAssumed,
    /// {0} needs more margin in a series' last days. Without dates, that rate is not applied.
    SpotMonthUndated,
    /// Some trades have no fee and no schedule, so they count as free.
    FeesLeftOut,
    /// {0} has no price now, so it is valued at your last trade in it.
    PriceAssumed,
    /// The margin cannot be worked out yet, so there is no verdict on the account.
    MarginUnknown,
    /// Assumed: the options are valued with no interest.
    RateAssumed,
    /// Assumed: premiums are cash in the equity, and the options' market value is in the margin.
    OptionsOutsideEquity,
    /// Assumed: your broker closes the oldest contracts first. The total profit is the same either way.
    FifoAssumed,
    /// The table has commission and no VAT, so 7% is added.
    VatAdded,
    /// The charges of some trades could not be told apart, so those trades have no fee of their own.
    FeesUnread,
    /// The option prices are the model's, not quotes. The market's will differ.
    ModelPrices,
    /// Combinations that seem unable to lose, and are left out: {0}. Some quotes on the board are stale, so check the prices before you trade.
    StaleQuotes,
    /// The board names no month, so it is taken to be of {0}.
    BoardMonthAssumed,
    /// Without the future's price, the strategies that hold a future are left out.
    NoFuturesPrice,
    /// Assumed: the shares move exactly as their beta says, pay no dividend, and are hedged until expiry.
    BetaAssumed,
    /// {0} is more than half the entry price away from it. Check that it is of this contract.
    FarFromEntry,
    /// A margin rate here is one that traders reported on {0}. It is not from a broker's sheet.
    RateReported,
    /// The margin of {0} may be three times this now: GO's is reported to have risen that much since. Check with your broker.
    GoldRateBehind,
    /// This is dated {0}, which has not come yet, so it is left out.
    DatedLater,
    /// {0} was adjusted while you held it, and is now a series of another name and size. Until it is converted, the profit and the margin are wrong.
    SeriesAdjusted,
    /// The bid of {0} is above its offer, so both are left out. Copy the board again.
    QuoteCrossed,
    /// Options whose quotes fit no volatility, and which are left out for a date before expiry: {0}. Check the index and the dividend yield.
    QuotesUnfitted,
    /// The list gives no side for some rows, so they are read as purchases. Check that none is a sale or a short.
    SideAssumed,
    /// Trades of the night session are dated the next trading day.
    NightSession,
    /// The list's own profit or balance is not what its trades give ({0}). Check the sides, and that no trade is missing.
    ProfitDiffers,
    /// A row with no date takes that of the row above it.
    DateFromAbove,
    /// A long holiday is near: the exchange reopens on {0}. World prices move meanwhile, and no position can be closed.
    LongHoliday,
    /// The chance is a count of past moves, not a forecast. It ignores moves within a day, and rises in margin and volatility.
    ChanceFromHistory,
    /// Assumed: stocks and sectors move by the same share as SET50. One stock can move much further.
    GroupMovesAlike,
    /// Assumed: a call must be met by 15:55 on the next business day. Your broker's limit can be earlier.
    DeadlineAssumed,
    /// Closing these is enough. There are too many other choices to try them all, so fewer might be too.
    FewestUnproven,
    /// Closed trades so far: {0}. With fewer than 30, the win rate and the averages are mostly luck.
    FewTrades,
    /// A position that is only partly closed is not counted until nothing of it is left.
    PartlyClosed,
}

with_code!(NoteCode::OffTick, "off-tick");

/// A remark that comes with a result and does not stop it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "SerializedNote", into = "SerializedNote")]
pub struct Note {
    code: NoteCode,
    field: String,
    detail: String,
}

/// A remark on a result: something odd, old, assumed or estimated.
#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Note"))]
pub(crate) struct SerializedNote {
    code: NoteCode,
    /// The path of the field that it concerns, or empty.
    field: String,
    message: String,
    /// The numbers, dates and names that the message mentions, in its order.
    #[serde(skip_deserializing)]
    figures: Vec<Figure>,
}

impl From<Note> for SerializedNote {
    fn from(note: Note) -> Self {
        Self {
            code: note.code,
            message: note.message(),
            figures: note.figures(),
            field: note.field,
        }
    }
}

impl From<SerializedNote> for Note {
    fn from(
        SerializedNote {
            code,
            field,
            message,
            figures: _,
        }: SerializedNote,
    ) -> Self {
        Self {
            code,
            field,
            detail: details_in(&message, code.template()).concat(),
        }
    }
}

impl NoteCode {
    pub(crate) fn template(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }
}

impl Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message())
    }
}

impl Note {
    /// What the note is about.
    ///
    /// ```
    /// # use tfex_calc::{ContractRequest, NoteCode, contract};
    /// let result = contract(&ContractRequest::builder().symbol("PTTTH26".parse()?).build())?;
    /// assert_eq!(result.notes[0].code(), NoteCode::UnknownUnderlying);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn code(&self) -> NoteCode {
        self.code
    }

    /// The path of the field that it concerns, as it is in JSON, or empty.
    ///
    /// ```
    /// # use tfex_calc::{ContractRequest, contract};
    /// let result = contract(&ContractRequest::builder().symbol("PTTTH26".parse()?).build())?;
    /// assert_eq!(result.notes[0].field(), "symbol");
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The note in English.
    ///
    /// ```
    /// # use tfex_calc::{ContractRequest, contract};
    /// let result = contract(&ContractRequest::builder().symbol("PTTTH26".parse()?).build())?;
    /// assert!(result.notes[0].message().starts_with("PTTT is not a known contract"));
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn message(&self) -> String {
        self.code.template().replace("{0}", self.detail())
    }

    /// The numbers, dates and names that the message mentions, in its order.
    ///
    /// ```
    /// # use tfex_calc::{ContractRequest, Figure, contract};
    /// let result = contract(&ContractRequest::builder().symbol("PTTTH26".parse()?).build())?;
    /// assert_eq!(result.notes[0].figures(), [Figure::Text("PTTT".into())]);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn figures(&self) -> Vec<Figure> {
        use NoteCode::*;
        let detail = self.detail();
        match self.code {
            _ if detail.is_empty() => Vec::new(),
            NoHeader => vec![Figure::list(detail)],
            // These are dated by a day, a month or a year, and one code keeps one type.
            ExampleSchedule | OldMarginRate => vec![Figure::text(detail)],
            // An underlying's code may be all digits.
            UnknownUnderlying | MonthNotListed | SpotMonthUndated => vec![Figure::text(detail)],
            ProfitDiffers => {
                let (name, sums) = detail.rsplit_once(": ").unwrap_or_default();
                let sums = sums.split(" ≠ ").map(Figure::of);
                [Figure::text(name)].into_iter().chain(sums).collect()
            }
            _ => vec![Figure::of(detail)],
        }
    }

    pub(crate) fn detail(&self) -> &str {
        &self.detail
    }
}

/// Adds notes to a list, each once.
pub(crate) trait Notes {
    fn note_at(&mut self, field: &str, code: NoteCode, detail: impl Display);

    fn note(&mut self, code: NoteCode) {
        self.note_at("", code, "");
    }

    fn note_if(&mut self, applies: bool, code: NoteCode) {
        if applies {
            self.note(code);
        }
    }

    fn note_with(&mut self, code: NoteCode, detail: impl Display) {
        self.note_at("", code, detail);
    }

    fn check_tick(&mut self, field: &str, price: Decimal, tick: Decimal) {
        if !(price % tick).is_zero() {
            self.note_at(field, NoteCode::OffTick, tick);
        }
    }

    /// Notes a typed value that contradicts the one that the symbol implies.
    fn check_overruled<T: PartialEq + Display>(
        &mut self,
        field: &str,
        typed: Option<T>,
        implied: Option<T>,
    ) {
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
    fn note_at(&mut self, field: &str, code: NoteCode, detail: impl Display) {
        let note = Note {
            code,
            field: field.to_owned(),
            detail: detail.to_string(),
        };
        if !self.contains(&note) {
            self.push(note);
        }
    }
}
