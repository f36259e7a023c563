//! What a reader of lists asks when it cannot tell, and what it is told.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use super::with_code;

/// What a question is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum QuestionKind {
    /// What a column of figures, dates or symbols holds.
    Column,
    /// Whether a word means a purchase or a sale.
    Side,
    /// Whether the rows that have a word were matched.
    Status,
    /// Whether words such as "Long Close" mean a purchase or a sale.
    Closing,
    /// Whether to take the sides from a column that another contradicts.
    Conflict,
    /// Whether the day or the month comes first.
    DateOrder,
    /// Whether a part of the text has trades of its own, or repeats those of another. Its `column` is its header.
    Section,
}

with_code!(QuestionKind::DateOrder, "date-order");

/// One answer to a question.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Choice {
    /// Go by this column, or read this section.
    Used,
    /// Pass over the whole column, or the section.
    Unused,
    /// A purchase.
    Buy,
    /// A sale.
    Sell,
    /// The trade opens a position.
    Open,
    /// The trade closes one.
    Close,
    /// The order was matched in full.
    Matched,
    /// Leave such rows out.
    NotMatched,
    /// The series traded.
    Symbol,
    /// The contracts traded or held.
    Quantity,
    /// The contracts of an order that were not matched.
    Unmatched,
    /// The price traded at.
    Price,
    /// The price at which the row's position was closed.
    ExitPrice,
    /// The price now.
    Last,
    /// One of the charges, before VAT.
    Charge,
    /// All the charges together, with VAT.
    Fee,
    /// The day of the trade.
    Date,
    /// 01/02/2027 is 1 February.
    DayFirst,
    /// 01/02/2027 is 2 January.
    MonthFirst,
}

with_code!(Choice::NotMatched, "not-matched");

/// Something that a list does not settle.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Question {
    /// What it is about.
    pub kind: QuestionKind,
    /// The column's heading. One without a heading is `#3`, and the second of two alike is `Price #2`.
    pub column: String,
    /// The cell, where the question is about one word and not the whole column.
    pub cell: Option<String>,
    /// Some cells of the column.
    pub examples: Vec<String>,
    /// What it can be answered with.
    pub choices: Vec<Choice>,
}

impl Display for Question {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let column = &self.column;
        let cell = self.cell.as_deref().unwrap_or_default();
        let examples = self.examples.join(", ");
        match self.kind {
            QuestionKind::Column => write!(out, "What does the column {column} hold ({examples})?"),
            QuestionKind::Side | QuestionKind::Closing => {
                write!(
                    out,
                    "In the column {column}, is \"{cell}\" a purchase or a sale?"
                )
            }
            QuestionKind::Status => write!(
                out,
                "In the column {column}, what does \"{cell}\" say of its row?"
            ),
            QuestionKind::Conflict => write!(
                out,
                "Does the column {column} ({examples}) give the side? Another disagrees."
            ),
            QuestionKind::DateOrder => write!(
                out,
                "In the column {column} ({examples}), is the day or the month first?"
            ),
            QuestionKind::Section => write!(
                out,
                "Are the rows under \"{column}\" more trades, or do they repeat the others?"
            ),
        }
    }
}
