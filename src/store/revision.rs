//! Tells a later state of what is stored from one that began after the browser cleared its storage.

use serde_json::{Value, json};

use crate::wire::parse_json;

/// Written beside what the browser stores. The default stands for a text that has none.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Revision {
    /// Chosen at random by the tab that first wrote to the empty storage.
    origin: u64,
    number: u64,
}

impl Revision {
    pub(crate) fn first(origin: u64) -> Self {
        Self { origin, number: 1 }
    }

    pub(crate) fn next(self) -> Self {
        Self {
            number: self.number.saturating_add(1),
            ..self
        }
    }

    /// Whether its writer had seen `earlier`, so that what it lacks was removed on purpose.
    /// An older release writes no revision, and is taken at its word.
    pub(crate) fn follows(self, earlier: Self) -> bool {
        self == Self::default() || (self.origin == earlier.origin && self.number > earlier.number)
    }

    pub(crate) fn of(text: &str) -> Self {
        let file = parse_json(text).unwrap_or_default();
        let part = |name: &str| file["revision"][name].as_u64().unwrap_or_default();
        Self {
            origin: part("origin"),
            number: part("number"),
        }
    }

    pub(super) fn to_json(self) -> Value {
        json!({"origin": self.origin, "number": self.number})
    }
}
