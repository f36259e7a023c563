//! A reader's answers to the questions about a list.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::{Choice, List, Question};

/// The answer to a question, which it names by its `column` and `cell`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[builder(on(String, into))]
#[non_exhaustive]
pub struct Answer {
    /// As the question has it.
    pub column: String,
    /// As the question has it.
    pub cell: Option<String>,
    /// One of the question's choices.
    pub choice: Choice,
}

/// Up to 500 answers. Those that no question needs are passed over.
pub type Answers = List<Answer, 0, 500>;

/// A question that the request's answers settled.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AnsweredQuestion {
    /// What would have been asked.
    pub question: Question,
    /// What it was answered with.
    pub choice: Choice,
}

impl Answer {
    /// That a column is unused answers the questions about each of its cells.
    pub(crate) fn settles(&self, question: &Question) -> bool {
        // A blank cell comes through JSON as one that is left out.
        let cell = |cell: &Option<String>| cell.clone().unwrap_or_default();
        self.column.trim() == question.column
            && question.choices.contains(&self.choice)
            && (self.choice == Choice::Unused || cell(&self.cell).trim() == cell(&question.cell))
    }
}
