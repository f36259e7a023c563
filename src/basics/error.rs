//! The one error type: which field, and why.

use std::fmt::{self, Display};

use serde_json::Value;

use super::json::{Write, write_object};

pub(crate) type Result<T> = std::result::Result<T, CalcError>;

choice! {
    /// Why an input was refused.
    pub enum Cause {
        Required = "required": "This is required.",
        UnknownField = "unknown-field": "There is no such field. The fields are: {0}.",
        WrongType = "wrong-type": "Expected a JSON {0}.",
        UnknownChoice = "unknown-choice": "Choose one of: {0}.",
        Conflict = "conflict": "Give this or {0}, not both.",
        NotApplicable = "not-applicable": "This does not apply here. Leave it out.",
        NotANumber = "not-a-number": "This is not a number. Write it like 1,250.50.",
        AmbiguousNumber = "ambiguous-number": "This could mean two things. Use a point for decimals and commas only between thousands.",
        UnexpectedPercent = "unexpected-percent": "This is not a percentage. Remove the % sign.",
        TooManyDecimals = "too-many-decimals": "Use at most {0} decimals.",
        NotWhole = "not-whole": "This must be a whole number.",
        Zero = "zero": "This cannot be zero.",
        NotPositive = "not-positive": "This must be more than zero.",
        Negative = "negative": "This cannot be negative.",
        TooSmall = "too-small": "This must be at least {0}.",
        TooLarge = "too-large": "This must be at most {0}.",
        TooFew = "too-few": "Give at least {0}.",
        TooMany = "too-many": "Too many: the limit is {0}.",
        TooLong = "too-long": "Too long: the limit is {0} characters.",
        LengthMismatch = "length-mismatch": "There must be {0} of these, one for each.",
        NotADate = "not-a-date": "This is not a date. Write it day first, like 29/12/2026 or 29 Dec 2026.",
        AmbiguousYear = "ambiguous-year": "This year could be Buddhist or common. Write all four digits.",
        DateOutOfRange = "date-out-of-range": "The year must be from 2000 to 2099 (Buddhist 2543 to 2642).",
        BeforeDate = "before-date": "This is before the valuation date, {0}.",
        TooFarAhead = "too-far-ahead": "This is more than 10 years ahead.",
        OutOfOrder = "out-of-order": "This must come after {0}.",
        Expired = "expired": "This series ended on {0}.",
        NotASymbol = "not-a-symbol": "This is not a symbol. It needs the underlying, a month letter (FGHJKMNQUVXZ) and a year, like S50H27 or S50H27C980.",
        NotAnUnderlying = "not-an-underlying": "An underlying has 1 to 6 letters or digits, like S50 or PTT.",
        NoOptions = "no-options": "There are no options on {0}.",
        NotAStockFuture = "not-a-stock-future": "This applies to stock futures only.",
        ReversedCombination = "reversed-combination": "A combination names the near month first, then a later one.",
        NeedsSeries = "needs-series": "This is a combination order. Give each series on its own.",
        NeedsCombination = "needs-combination": "Give a combination order: the near series, then the far one, like PTTH27M27.",
        NeedsFuture = "needs-future": "This must be a future, not an option.",
        NeedsOption = "needs-option": "This must be an option, like S50H27C980.",
        NeedsSet50 = "needs-set50": "This method covers SET50 contracts only.",
        MonthsUnknown = "months-unknown": "The months listed for this contract are unknown. Give one series and its expiry.",
        SizeUnknown = "size-unknown": "The size of {0} is unknown. Type it.",
        RuleUnknown = "rule-unknown": "The exchange's figure for this contract is unknown. Type it.",
        MixedUnderlyings = "mixed-underlyings": "All must have the same underlying, here {0}.",
        MixedExpiries = "mixed-expiries": "The legs expire on different days, so only a model can value them. Use outlook.",
        SameUnderlying = "same-underlying": "Two months of one underlying are a calendar spread.",
        FirstTier = "first-tier": "The first tier must start at contract 1.",
        DividendTooLarge = "dividend-too-large": "Dividends must be worth less than the share.",
        NoFourthAdjustment = "no-fourth-adjustment": "A series ending in Z has had three adjustments, and there is no fourth letter.",
        ResultOutOfRange = "result-out-of-range": "These figures give a result too large or too small to be real.",
        BelowLowerBound = "below-lower-bound": "No volatility gives this price: it is under the option's lower bound, {0}.",
        AboveUpperBound = "above-upper-bound": "No volatility gives this price: it is at or over the option's upper bound, {0}.",
        NoTimeLeft = "no-time-left": "On expiry day a price implies no volatility.",
        NotOnSheet = "not-on-sheet": "The margin sheet has no rate for {0}. Type its rate or bring a newer sheet.",
        LevelsOutOfOrder = "levels-out-of-order": "The levels are out of order: initial must be at least maintenance, and maintenance at least force-close.",
        FileTooLarge = "file-too-large": "This is over the limit of 5 MB.",
        NotText = "not-text": "This is not a text file. Save it as CSV or .xlsx, or copy and paste the cells.",
        UnclosedQuote = "unclosed-quote": "A quotation mark on line {0} is never closed. Remove it.",
        NothingRead = "nothing-read": "No row could be read. Check the header and the columns.",
        ColumnsUnclear = "columns-unclear": "It is not clear which column is which. Add a header row, like: {0}.",
        NotData = "not-data": "A title or a note, not data.",
        UnknownName = "unknown-name": "The name is not a known contract.",
        Duplicate = "duplicate": "This repeats an earlier one with other figures.",
        NoQuote = "no-quote": "There is no quote.",
        NotJson = "not-json": "This is not valid JSON (line and column {0}).",
        Damaged = "damaged": "It is damaged or incomplete.",
        NewerVersion = "newer-version": "It was made by a newer version of tfex-calc (format {0}).",
        PricedInDollars = "priced-in-dollars": "This contract is priced in dollars, so it needs the exchange rate: its multiplier is {0} × baht per dollar.",
        QuoteTooWide = "quote-too-wide": "The bid and the offer are too far apart to imply a price.",
        SeveralExpiries = "several-expiries": "The board has several expiries, and one time cannot serve them all. Give the date.",
        SeveralSeries = "several-series": "The table has several series. Choose one of: {0}.",
        ColumnMissing = "column-missing": "Say which column holds this: {0}.",
        NotMatched = "not-matched": "Nothing of this order was matched.",
        MatchedUnknown = "matched-unknown": "It is not clear how much of this order was matched. Copy the Matched column too.",
        WorkbookTooLarge = "workbook-too-large": "This workbook is too large once unpacked. Copy the cells that you need, or save that sheet as CSV.",
        WorkbookUnreadable = "workbook-unreadable": "It could not be read as an Excel workbook. Copy the cells, or save the sheet as CSV.",
    }
}

impl Cause {
    /// The error, with the figure or name that its message mentions.
    pub(crate) fn with(self, detail: impl Display) -> CalcError {
        self.with_text(&detail)
    }

    fn with_text(self, detail: &dyn Display) -> CalcError {
        CalcError(Box::new(Parts { cause: self, field: String::new(), detail: detail.to_string() }))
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
pub struct CalcError(Box<Parts>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Parts {
    cause: Cause,
    field: String,
    detail: String,
}

impl CalcError {
    /// Why the input was refused.
    pub fn cause(&self) -> Cause {
        self.0.cause
    }

    /// The path of the field in the JSON request, such as `legs[0].price`. Empty for the request as a whole.
    pub fn field(&self) -> &str {
        &self.0.field
    }

    pub(crate) fn detail(&self) -> &str {
        &self.0.detail
    }

    pub(crate) fn within(mut self, parent: &str) -> Self {
        let field = &self.0.field;
        let dot = if field.is_empty() || parent.is_empty() || field.starts_with('[') { "" } else { "." };
        self.0.field = [parent, dot, field].concat();
        self
    }

    /// The same cause, blamed on another field.
    pub(crate) fn moved_to(mut self, field: &str) -> Self {
        field.clone_into(&mut self.0.field);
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
        write!(out, "{}{separator}{}", self.field(), self.cause().template().replace("{0}", self.detail()))
    }
}

impl std::error::Error for CalcError {}

impl Write for CalcError {
    fn write(&self) -> Value {
        write_object("code field message", &[&self.0.cause, &self.0.field, &self.to_string()])
    }
}

typescript_interface!(CalcError [" What a calculation throws, as an `Error` named \"CalcError\"."]
    code [] Cause, false;
    field [" The path of the field, such as `legs[0].price`."] String, false;
    message [] String, false;
);

/// Puts an error under the field that it came from.
pub(crate) trait Within {
    fn within(self, parent: &str) -> Self;
    fn within_item(self, list: &str, index: usize) -> Self;
}

impl<T> Within for Result<T> {
    fn within(self, parent: &str) -> Self {
        self.map_err(|error| error.within(parent))
    }

    fn within_item(self, list: &str, index: usize) -> Self {
        self.map_err(|error| error.within(&super::text::item_path(list, index)))
    }
}
