//! An error as a program reads it: its figures, and its form in JSON.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::serialization::details_in;
use super::{CalcError, Cause, Figure, Question};

impl CalcError {
    /// The numbers, dates and names that the message mentions, in its order.
    ///
    /// ```
    /// use tfex_calc::{Days, Figure};
    ///
    /// assert_eq!(Days::new(9999).unwrap_err().figures(), [Figure::Number(3660.into())]);
    /// ```
    pub fn figures(&self) -> Vec<Figure> {
        use Cause::*;
        match (self.cause, &self.details[..]) {
            (UnknownField | UnknownChoice | Conflict | ColumnsUnclear | SeveralSeries, [names]) => {
                vec![Figure::list(names)]
            }
            (NeedsAnswer | ColumnNotFound, [subject, names]) => {
                vec![Figure::text(subject), Figure::list(names)]
            }
            (NotJson, [line_and_column]) => line_and_column.split(':').map(Figure::of).collect(),
            // An underlying's code may be all digits.
            (NoOptions | MixedUnderlyings, [underlying]) => vec![Figure::text(underlying)],
            (_, details) => details.iter().map(|detail| Figure::of(detail)).collect(),
        }
    }
}

/// What a calculation throws, as an `Error` named "CalcError".
#[derive(Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "CalcError"))]
pub(crate) struct SerializedError {
    code: Cause,
    /// The path of the field, such as `legs[0].price`.
    field: String,
    message: String,
    /// The numbers, dates and names that the message mentions, in its order.
    #[serde(skip_deserializing)]
    figures: Vec<Figure>,
    /// What to ask the reader, when the code is `needs-answer`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    question: Option<Box<Question>>,
}

impl From<CalcError> for SerializedError {
    fn from(error: CalcError) -> Self {
        Self {
            code: error.cause,
            message: error.to_string(),
            figures: error.figures(),
            field: error.field,
            question: error.question,
        }
    }
}

impl From<SerializedError> for CalcError {
    fn from(
        SerializedError {
            code,
            field,
            message,
            question,
            figures: _,
        }: SerializedError,
    ) -> Self {
        let message = message
            .strip_prefix(&format!("{field}: "))
            .unwrap_or(&message);
        Self {
            question,
            ..code
                .with_all(details_in(message, code.template()))
                .within(&field)
        }
    }
}

impl Serialize for CalcError {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        SerializedError::from(self.clone()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for CalcError {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        SerializedError::deserialize(deserializer).map(Self::from)
    }
}
