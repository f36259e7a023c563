//! Which inputs still hold an example's figures.
//!
//! Such an input has a twin, `legs[0].priceMadeUp`, with the same text. The twin moves with its row and travels in links.

use super::Inputs;

const SUFFIX: &str = "MadeUp";

/// The inputs that stand for the market or the account. Symbols, sizes and dates are choices, and cannot be wrong.
const FIGURES: [&str; 32] = [
    "amount",
    "beta",
    "callPrice",
    "cash",
    "close",
    "delta",
    "deposit",
    "dividend",
    "entry",
    "equity",
    "farClose",
    "farPrice",
    "finalPrice",
    "futuresPrice",
    "marketPrice",
    "maxLoss",
    "maxLossShare",
    "nearClose",
    "nearPrice",
    "open",
    "premium",
    "previousFarSettlement",
    "previousIndexClose",
    "previousSettlement",
    "price",
    "putPrice",
    "spot",
    "stop",
    "subscription",
    "target",
    "text",
    "value",
];

pub(crate) fn made_up_path(path: &str) -> String {
    [path, SUFFIX].concat()
}

/// The input that `path` marks as made up, or else `path` itself.
pub(crate) fn figure_path(path: &str) -> &str {
    path.strip_suffix(SUFFIX).unwrap_or(path)
}

impl Inputs {
    /// These inputs, with their figures marked as made up.
    pub(crate) fn made_up(mut self) -> Self {
        let figures = self.filtered(|path| {
            let is_of_journal = Self::is_under(path, "trades") || Self::is_under(path, "now");
            is_of_journal || FIGURES.contains(&path.rsplit('.').next().unwrap_or(path))
        });
        for (path, text) in figures.iter() {
            self.set(&made_up_path(path), text);
        }
        self
    }

    pub(crate) fn is_made_up(&self, path: &str) -> bool {
        !self.get(path).is_empty() && self.get(path) == self.get(&made_up_path(path))
    }

    /// Whether `path` is the twin of a figure that has since been replaced.
    pub(crate) fn is_stale_mark(&self, path: &str) -> bool {
        path.strip_suffix(SUFFIX)
            .is_some_and(|figure| !self.is_made_up(figure))
    }
}
