//! The one error type: which field, and why.

use serde::{Deserialize, Serialize};
use std::fmt::{self, Display};
use strum::{EnumMessage, VariantArray};

use super::Question;
use super::serialization::{filled, with_code};

pub(crate) type Result<T, E = CalcError> = std::result::Result<T, E>;

/// Why an input was refused. Each variant's documentation is its message, with `{0}` where a figure or a name goes.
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
pub enum Cause {
    /// This is required.
    Required,
    /// There is no such field. The fields are: {0}.
    UnknownField,
    /// Expected a JSON {0}.
    WrongType,
    /// Choose one of: {0}.
    UnknownChoice,
    /// Give this or {0}, not both.
    Conflict,
    /// This does not apply here. Leave it out.
    NotApplicable,
    /// This is not a number. Write it like 1,250.50.
    NotANumber,
    /// This could mean two things. Use a point for decimals and commas only between thousands.
    AmbiguousNumber,
    /// This is not a percentage. Remove the % sign.
    UnexpectedPercent,
    /// Use at most {0} decimals.
    TooManyDecimals,
    /// This must be a whole number.
    NotWhole,
    /// This cannot be zero.
    Zero,
    /// This must be more than zero.
    NotPositive,
    /// This cannot be negative.
    Negative,
    /// This must be at least {0}.
    TooSmall,
    /// This must be at most {0}.
    TooLarge,
    /// Give at least {0}.
    TooFew,
    /// Too many: the limit is {0}.
    TooMany,
    /// Too long: the limit is {0} characters.
    TooLong,
    /// There must be {0} of these, one for each.
    LengthMismatch,
    /// This is not a date. Write it day first, like 29/12/2026 or 29 Dec 2026.
    NotADate,
    /// This year could be Buddhist or common. Write all four digits.
    AmbiguousYear,
    /// The year must be from 2000 to 2099 (Buddhist 2543 to 2642).
    DateOutOfRange,
    /// This is before the valuation date, {0}.
    BeforeDate,
    /// This is more than 10 years ahead.
    TooFarAhead,
    /// This must come after {0}.
    OutOfOrder,
    /// This series ended on {0}.
    Expired,
    /// This is not a symbol. It needs the underlying, a month letter (FGHJKMNQUVXZ) and a year, like S50H27 or S50H27C980.
    NotASymbol,
    /// An underlying has 1 to 6 letters or digits, like S50 or PTT.
    NotAnUnderlying,
    /// There are no options on {0}.
    NoOptions,
    /// This applies to stock futures only.
    NotAStockFuture,
    /// A combination names the near month first, then a later one.
    ReversedCombination,
    /// This is a combination order. Give each series on its own.
    NeedsSeries,
    /// Give a combination order: the near series, then the far one, like PTTH27M27.
    NeedsCombination,
    /// This must be a future, not an option.
    NeedsFuture,
    /// This must be an option, like S50H27C980.
    NeedsOption,
    /// This method covers SET50 contracts only.
    NeedsSet50,
    /// The months listed for this contract are unknown. Give one series and its expiry.
    MonthsUnknown,
    /// The size of {0} is unknown. Type it.
    SizeUnknown,
    /// The exchange's figure for this contract is unknown. Type it.
    RuleUnknown,
    /// All must have the same underlying, here {0}.
    MixedUnderlyings,
    /// The legs expire on different days, so only a model can value them. Use outlook.
    MixedExpiries,
    /// Two months of one underlying are a calendar spread.
    SameUnderlying,
    /// The first tier must start at contract 1.
    FirstTier,
    /// Dividends must be worth less than the share.
    DividendTooLarge,
    /// A series ending in Z has had three adjustments, and there is no fourth letter.
    NoFourthAdjustment,
    /// These figures give a result too large or too small to be real.
    ResultOutOfRange,
    /// No volatility gives this price: it is under the option's lower bound, {0}.
    BelowLowerBound,
    /// No volatility gives this price: it is at or over the option's upper bound, {0}.
    AboveUpperBound,
    /// On expiry day a price implies no volatility.
    NoTimeLeft,
    /// The margin sheet has no rate for {0}. Type its rate or bring a newer sheet.
    NotOnSheet,
    /// The levels are out of order: initial must be at least maintenance, and maintenance at least force-close.
    LevelsOutOfOrder,
    /// This is over the limit of 5 MB.
    FileTooLarge,
    /// This is not a text file. Save it as CSV or .xlsx, or copy and paste the cells.
    NotText,
    /// A quotation mark on line {0} is never closed. Remove it.
    UnclosedQuote,
    /// No row could be read. Check the header and the columns.
    NothingRead,
    /// It is not clear which column is which. Add a header row, like: {0}.
    ColumnsUnclear,
    /// A title or a note, not data.
    NotData,
    /// The name is not a known contract.
    UnknownName,
    /// This repeats an earlier one with other figures.
    Duplicate,
    /// There is no quote.
    NoQuote,
    /// This is not valid JSON (line and column {0}).
    NotJson,
    /// It is damaged or incomplete.
    Damaged,
    /// It was made by a newer version of tfex-calc (format {0}).
    NewerVersion,
    /// This contract is priced in dollars, so it needs the exchange rate: its multiplier is {0} × baht per dollar.
    PricedInDollars,
    /// The bid and the offer are too far apart to imply a price.
    QuoteTooWide,
    /// The board has several expiries, and one time cannot serve them all. Give the date.
    SeveralExpiries,
    /// The table has several series. Choose one of: {0}.
    SeveralSeries,
    /// Say which column holds this: {0}.
    ColumnMissing,
    /// Nothing of this order was matched.
    NotMatched,
    /// It is not clear how much of this order was matched. Copy the Matched column too.
    MatchedUnknown,
    /// This workbook is too large once unpacked. Copy the cells that you need, or save that sheet as CSV.
    WorkbookTooLarge,
    /// It could not be read as an Excel workbook. Copy the cells, or save the sheet as CSV.
    WorkbookUnreadable,
    /// {0} is past its last trading day. Give its final settlement price.
    NeedsFinalPrice,
    /// For this side, this must be below the entry price, {0}.
    NotBelowEntry,
    /// For this side, this must be above the entry price, {0}.
    NotAboveEntry,
    /// This is after the last trading day, {0}.
    AfterExpiry,
    /// The board has no bid or offer for {0}. Choose its month (an old board needs its own date first), or copy the Bid and Offer columns too.
    NoBidOrOffer,
    /// This is not a time. Write it like 14:05 or 14:05:30.
    NotATime,
    /// {0} Answer with one of: {1}.
    NeedsAnswer,
    /// No column holds this: {0}. The columns that were seen are: {1}.
    ColumnNotFound,
    /// Another part of the report has this trade.
    ListedElsewhere,
    /// {0} has no price now. Give it, since the answer depends on it.
    NeedsPrice,
}

with_code!(Cause::Required, "required");

impl Cause {
    pub(crate) fn template(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }

    /// The error, with the figure or name that its message mentions.
    pub(crate) fn with(self, detail: impl Display) -> CalcError {
        self.with_all([detail.to_string()])
    }

    pub(crate) fn with_all(self, details: impl IntoIterator<Item = String>) -> CalcError {
        CalcError {
            cause: self,
            field: String::new(),
            details: details
                .into_iter()
                .filter(|detail| !detail.is_empty())
                .collect(),
            question: None,
        }
    }

    pub(crate) fn at(self, field: &str) -> CalcError {
        CalcError::from(self).within(field)
    }
}

/// A refused input.
///
/// ```
/// use tfex_calc::{Cause, MoneynessRequest, json};
///
/// let error = MoneynessRequest::try_from(json!({"kind": "put", "strike": "1,5", "spot": 980})).unwrap_err();
/// assert_eq!((error.field(), error.cause()), ("strike", Cause::AmbiguousNumber));
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CalcError {
    pub(super) cause: Cause,
    pub(super) field: String,
    pub(super) details: Vec<String>,
    pub(super) question: Option<Box<Question>>,
}

impl CalcError {
    /// Why the input was refused.
    ///
    /// ```
    /// let error = "1,5".parse::<tfex_calc::Price>().unwrap_err();
    /// assert_eq!(error.cause(), tfex_calc::Cause::AmbiguousNumber);
    /// ```
    pub fn cause(&self) -> Cause {
        self.cause
    }

    /// The stable name of its cause.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Count::new(0).unwrap_err().code(), "not-positive");
    /// ```
    pub fn code(&self) -> &'static str {
        self.cause.code()
    }

    /// The path of the field as it is in JSON, such as `legs[0].marketPrice`. Empty for the request as a whole.
    ///
    /// ```
    /// let error = tfex_calc::calculate("payoff", &tfex_calc::json!({"legs": [{}]})).unwrap_err();
    /// assert_eq!(error.field(), "legs[0].quantity");
    /// ```
    pub fn field(&self) -> &str {
        &self.field
    }

    /// What is wrong, in English. `Display` puts the field before it.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Days::new(9999).unwrap_err().message(), "This must be at most 3660.");
    /// ```
    pub fn message(&self) -> String {
        filled(self.cause.template(), &self.details)
    }

    /// What to ask the reader, when the cause is [`Cause::NeedsAnswer`].
    ///
    /// ```
    /// use tfex_calc::{TradesRequest, read_trades};
    ///
    /// let request = TradesRequest::builder().text("Symbol,Flag,Qty,Price\nS50H27,1st-B,2,980").build();
    /// let error = read_trades(&request).unwrap_err();
    /// assert_eq!(error.question().unwrap().column, "Flag");
    /// ```
    pub fn question(&self) -> Option<&Question> {
        self.question.as_deref()
    }

    pub(crate) fn asking(question: Question) -> Self {
        let choices: Vec<&str> = question
            .choices
            .iter()
            .map(|choice| choice.code())
            .collect();
        let error = Cause::NeedsAnswer.with_all([question.to_string(), choices.join(", ")]);
        Self {
            question: Some(Box::new(question)),
            ..error
        }
    }

    pub(crate) fn details(&self) -> &[String] {
        &self.details
    }

    /// The first figure or name that its message mentions.
    pub(crate) fn detail(&self) -> &str {
        self.details.first().map_or("", String::as_str)
    }

    pub(crate) fn within(mut self, parent: &str) -> Self {
        let field = &self.field;
        let dot = if field.is_empty() || parent.is_empty() || field.starts_with('[') {
            ""
        } else {
            "."
        };
        self.field = [parent, dot, field].concat();
        self
    }

    /// The same cause, blamed on another field.
    pub(crate) fn moved_to(mut self, field: &str) -> Self {
        field.clone_into(&mut self.field);
        self
    }
}

impl From<Cause> for CalcError {
    fn from(cause: Cause) -> Self {
        cause.with("")
    }
}

impl Display for CalcError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let separator = if self.field().is_empty() { "" } else { ": " };
        write!(out, "{}{separator}{}", self.field(), self.message())
    }
}

impl std::error::Error for CalcError {}
