//! A portfolio among a form's inputs.
//!
//! Each trade is one input, `trades.t00012`, and each price is under its symbol, `now.S50H27`. No path depends on a
//! position in a list, so the changes of two tabs can be merged input by input.

use super::inputs::Inputs;
use super::origin::Origin;
use super::trade::{FIELDS, is_trade, number_of, text_of, trade_path};
use crate::account::Fill;
use crate::basics::Date;
use crate::basics::number::read_text;
use crate::basics::text::member_path;
use crate::market::Series;

/// What is kept of the page. The rest is half-typed, or belongs to one visit.
const KEPT: [&str; 14] = [
    "trades",
    "now",
    "final",
    "pricedOn",
    "earlier",
    "earlierOn",
    "startedOn",
    "deposit",
    "transfers",
    "method",
    "spot",
    "volatility",
    "rate",
    "dividendYield",
];

pub(crate) fn is_of_journal(path: &str) -> bool {
    KEPT.iter().any(|kept| Inputs::is_under(path, kept))
}

/// A path cannot hold the point of a strike.
fn path_under(parent: &str, symbol: &Series) -> String {
    format!("{parent}.{}", symbol.to_string().replace('.', "_"))
}

pub(crate) fn price_path(series: &Series) -> String {
    path_under("now", series)
}

/// One for all the series of a month.
pub(crate) fn final_price_path(series: &Series) -> String {
    path_under(
        "final",
        &Series {
            option: None,
            ..series.clone()
        },
    )
}

/// Where the day is kept on which the price at `path` was given.
pub(crate) fn priced_on_path(path: &str) -> String {
    format!("pricedOn.{}", path.strip_prefix("now.").unwrap_or(path))
}

impl Inputs {
    pub(crate) fn has_trades(&self) -> bool {
        self.iter().any(|(path, _)| is_trade(path))
    }

    /// Whether a deposit or a transfer has been typed.
    pub(crate) fn has_money(&self) -> bool {
        !self.get("deposit").is_empty() || self.rows("transfers") > 0
    }

    pub(crate) fn has_made_up_trades(&self) -> bool {
        self.paths_from(Origin::Example).any(is_trade)
    }

    pub(crate) fn push_texts(&mut self, trades: Vec<String>) {
        let last = self.iter().filter_map(|(path, _)| number_of(path)).max();
        for (number, text) in (u64::from(last.unwrap_or(0)) + 1..).zip(trades) {
            self.set(&trade_path(number), &text);
        }
    }

    pub(crate) fn push_trades(&mut self, fills: &[Fill]) {
        self.push_texts(fills.iter().map(text_of).collect());
    }

    /// [`follow`](Self::follow), but a trade that this tab could not store keeps a place when another tab's takes its own.
    pub(crate) fn follow_journal(&mut self, before: &Self, after: &Self) {
        let is_displaced = |(path, text): &(&str, &str)| {
            is_trade(path)
                && before.find(path).is_none()
                && after.find(path).is_some_and(|other| **other != **text)
        };
        let displaced = self.iter().filter(is_displaced);
        let displaced = displaced.map(|(_, text)| text.to_owned()).collect();
        self.follow(before, after);
        self.push_texts(displaced);
    }

    /// Sets a price, and the day on which it was given.
    pub(crate) fn set_price(&mut self, path: &str, price: impl ToString, day: Date) {
        self.set(path, &price.to_string());
        self.set(&priced_on_path(path), &day.to_string());
    }

    /// Takes a request's `fills` and `prices`, as a host or a link written by hand has them, into the journal.
    pub(crate) fn into_journal(mut self) -> Self {
        let cell = |list: &str, row: usize, name: &str| self.get(&member_path(list, row, name));
        let trade = |row| {
            let mut cells = FIELDS.map(|name| cell("fills", row, name).to_owned());
            cells[0] = cells[0]
                .parse::<Date>()
                .map_or(cells[0].clone(), |date| date.to_string());
            // A comma that is not between thousands must still be refused when the trade is read.
            let plain = |cell: String| {
                read_text(&cell, false).map_or(cell.replace(',', ";"), |number| number.to_string())
            };
            cells.map(plain).join(",")
        };
        let trades: Vec<String> = (0..self.rows("fills")).map(trade).collect();
        let mut prices = Self::default();
        for row in 0..self.rows("prices") {
            let Ok(series) = cell("prices", row, "symbol").parse() else {
                continue;
            };
            for (path, name) in [
                (price_path(&series), "price"),
                (final_price_path(&series), "finalPrice"),
            ] {
                if !cell("prices", row, name).is_empty() {
                    prices.set(&path, cell("prices", row, name));
                }
            }
            match cell("prices", row, "previousPrice") {
                "" => {}
                previous => prices.set_earlier_price(&series, previous),
            }
        }
        self.remove("fills");
        self.remove("prices");
        self.merge("", &prices);
        self.push_texts(trades);
        self
    }
}
