//! One trade of a portfolio, and the text that it is stored as.

use std::rc::Rc;

use serde_json::{Map, Value};

use super::inputs::Inputs;
use super::origin::Origin;
use crate::account::Fill;
use crate::basics::Result;
use crate::wire::{from_value, to_value};

const PREFIX: &str = "trades.t";
/// A trade's text has these, with commas between.
pub(super) const FIELDS: [&str; 7] = [
    "date",
    "symbol",
    "quantity",
    "price",
    "fee",
    "multiplier",
    "time",
];

/// Trades are numbered in the order that they were entered.
pub(super) fn number_of(path: &str) -> Option<u32> {
    path.strip_prefix(PREFIX)?.parse().ok()
}

pub(super) fn trade_path(number: u64) -> String {
    format!("{PREFIX}{number:06}")
}

pub(crate) fn is_trade(path: &str) -> bool {
    number_of(path).is_some()
}

pub(super) fn text_of(fill: &Fill) -> String {
    let json = to_value(fill);
    let cell = |name: &str| match &json[name] {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    FIELDS.map(cell).join(",").trim_end_matches(',').to_owned()
}

fn json_of(text: &str) -> Value {
    let cells = FIELDS.into_iter().zip(text.splitn(FIELDS.len(), ','));
    let filled = cells.filter(|(_, cell)| !cell.is_empty());
    filled
        .map(|(name, cell)| (name.to_owned(), cell.into()))
        .collect::<Map<_, _>>()
        .into()
}

#[derive(Debug)]
pub(crate) struct Trade {
    /// Where it is kept among the inputs.
    pub(crate) path: String,
    pub(crate) text: String,
    /// A link or a file can bring a trade that cannot be read. It stays until the reader mends or deletes it.
    pub(crate) fill: Result<Fill>,
    pub(crate) is_example: bool,
}

/// The fill follows from the text.
impl PartialEq for Trade {
    fn eq(&self, other: &Self) -> bool {
        (&self.path, &self.text, self.is_example) == (&other.path, &other.text, other.is_example)
    }
}

impl Eq for Trade {}

impl Trade {
    pub(super) fn read(path: &str, text: &str, is_example: bool) -> Rc<Self> {
        Rc::new(Self {
            path: path.to_owned(),
            text: text.to_owned(),
            fill: from_value(&json_of(text)),
            is_example,
        })
    }

    pub(super) fn write(&self, inputs: &mut Inputs) {
        let origin = if self.is_example {
            Origin::Example
        } else {
            Origin::Typed
        };
        inputs.set_from(&self.path, &self.text, origin);
    }

    /// Another trade in this one's place.
    pub(crate) fn corrected(&self, fill: &Fill) -> Rc<Self> {
        Self::read(&self.path, &text_of(fill), false)
    }

    /// Its cells as they were written, by a fill's names for them.
    pub(crate) fn cells(&self) -> Value {
        json_of(&self.text)
    }
}
