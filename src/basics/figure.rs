//! What an error's or a note's message mentions, as data.

use serde::{Deserialize, Serialize};

use super::{Date, Decimal, normalized};

/// A number, date or name that the message of an error or a note mentions.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(tag = "type", content = "value", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Figure {
    /// A limit, a price, a count or a year. A percentage is a fraction.
    Number(#[serde(serialize_with = "normalized")] Decimal),
    /// A day.
    Date(Date),
    /// A symbol, a code, a month or other text.
    Text(String),
    /// Choices, fields, columns or symbols.
    List(Vec<String>),
}

impl Figure {
    /// Reads what a number or a date displays. Anything else is text.
    pub(super) fn of(shown: &str) -> Self {
        let number = match shown.strip_suffix('%') {
            Some(percent) => percent
                .parse()
                .map(|percent: Decimal| percent / Decimal::ONE_HUNDRED),
            None => shown.parse(),
        };
        let date = || {
            shown
                .parse()
                .ok()
                .filter(|date: &Date| date.to_string() == shown)
        };
        match number {
            Ok(number) => Self::Number(number.normalize()),
            Err(_) => date().map_or_else(|| Self::text(shown), Self::Date),
        }
    }

    pub(super) fn text(shown: &str) -> Self {
        Self::Text(shown.to_owned())
    }

    pub(super) fn list(shown: &str) -> Self {
        Self::List(shown.split(", ").map(str::to_owned).collect())
    }
}
