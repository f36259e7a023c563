//! Which of an underlying's series a row is for.

use std::cmp::Reverse;

use crate::basics::{CalcError, Heading, Month, Result, serde_as_text};
use crate::market::Maturity;

const ONWARDS: &str = "ONWARDS|ONWARD|FROM|เป็นต้นไป|ตั้งแต่";
const SPOT_MONTH: &str = "SPOT MONTH";

/// The series that a row is for. As text: empty for all, `U23X Z23X`, `M24 onwards` or `spot month`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Scope(Reach);

/// From the most particular to the least, which is the order that rows are tried in.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    SpotMonth,
    Only(Vec<Maturity>),
    Onwards(Reverse<Month>),
    All,
}

impl Scope {
    pub(crate) const ALL: Self = Self(Reach::All);

    pub(super) fn only(maturity: Maturity) -> Self {
        Self(Reach::Only(vec![maturity]))
    }

    /// Adds the series that `other` names to those that this names.
    pub(crate) fn extend(&mut self, other: &Self) {
        if let (Reach::Only(own), Reach::Only(more)) = (&mut self.0, &other.0) {
            own.extend(more);
        }
    }

    pub(super) fn covers(&self, maturity: Maturity, is_spot_month: bool) -> bool {
        match &self.0 {
            Reach::SpotMonth => is_spot_month,
            Reach::Only(listed) => listed.contains(&maturity),
            Reach::Onwards(first) => maturity.month >= first.0,
            Reach::All => true,
        }
    }

    pub(crate) fn names_its_series(&self) -> bool {
        matches!(self.0, Reach::Only(_))
    }

    pub(crate) fn is_spot_month(&self) -> bool {
        self.0 == Reach::SpotMonth
    }
}

pub(crate) fn scope_of(text: &str) -> Scope {
    let heading = Heading::of(text);
    let listed: Vec<Maturity> = heading.words().filter_map(Maturity::parse).collect();
    Scope(match listed.first() {
        _ if heading.has(SPOT_MONTH) => Reach::SpotMonth,
        Some(first) if heading.has(ONWARDS) => Reach::Onwards(Reverse(first.month)),
        Some(_) => Reach::Only(listed),
        None => Reach::All,
    })
}

impl std::str::FromStr for Scope {
    type Err = CalcError;

    fn from_str(text: &str) -> Result<Self> {
        Ok(scope_of(text))
    }
}

serde_as_text!(Scope);

impl std::fmt::Display for Scope {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.0 {
            Reach::SpotMonth => out.write_str("spot month"),
            Reach::Only(listed) => out.write_str(
                &listed
                    .iter()
                    .map(Maturity::to_string)
                    .collect::<Vec<_>>()
                    .join(" "),
            ),
            Reach::Onwards(first) => write!(
                out,
                "{} onwards",
                Maturity {
                    month: first.0,
                    adjustments: 0
                }
            ),
            Reach::All => Ok(()),
        }
    }
}
