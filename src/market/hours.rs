//! Trading sessions and halts.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::Terms;
use super::terms::in_force;
use crate::basics::data::shipped;
use crate::basics::number::read_text;
use crate::basics::{Date, Decimal, NoteCode};

/// A trading session, in Bangkok time. One that closes before it opens runs overnight, and counts to the next day.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Session {
    /// Empty when unknown.
    pub pre_open: String,
    /// In Bangkok time, as `09:45`.
    pub open: String,
    /// In Bangkok time. Earlier than `open` when it is on the next day.
    pub close: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct Hours {
    contracts: String,
    from: Option<Date>,
    sessions: String,
    halts: Option<String>,
    pub(super) note: Option<NoteCode>,
}

static HOURS: LazyLock<Vec<Hours>> = LazyLock::new(|| shipped(include_str!("data/hours.csv")));

impl Hours {
    pub(super) fn of(terms: &Terms, date: Date) -> Option<&'static Self> {
        let name = if terms.is_equity() {
            "equity"
        } else {
            &terms.underlying
        };
        let rows = HOURS
            .iter()
            .filter(|hours| hours.contracts.split(' ').any(|contract| contract == name));
        in_force(rows, |hours| hours.from, date)
    }

    pub(super) fn sessions(&self) -> Vec<Session> {
        let session = |times: &str| {
            let mut times = times.split('/').map(str::to_owned);
            Some(Session {
                pre_open: times.next()?,
                open: times.next()?,
                close: times.next()?,
            })
        };
        self.sessions.split(' ').filter_map(session).collect()
    }

    pub(super) fn halt_levels(&self) -> Vec<Decimal> {
        let levels = self.halts.iter().flat_map(|halts| halts.split(' '));
        levels
            .filter_map(|level| read_text(level, true).ok())
            .collect()
    }
}
