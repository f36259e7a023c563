//! A portfolio among a form's inputs.
//!
//! Each trade is one input, `trades.t00012`, and each price is under its symbol, `now.S50H27`. No path depends on a
//! position in a list, so the changes of two tabs can be merged input by input.

use std::collections::{BTreeSet, HashMap};

use crate::account::{Fill, made_by, open_series};
use crate::wire::from_value;
use serde_json::{Map, Value};

use super::inputs::Inputs;
use super::origin::Origin;
use crate::basics::number::read_text;
use crate::basics::text::member_path;
use crate::basics::{Cause, Date, Result};
use crate::market::{Calendar, Series};

/// With their prices, so many still fit in a link and in the browser's storage.
pub(crate) const MOST_TRADES: usize = 4000;

const TRADES: &str = "trades.t";
/// A trade's text has these, with commas between.
const FIELDS: [&str; 7] = [
    "date",
    "symbol",
    "quantity",
    "price",
    "fee",
    "multiplier",
    "time",
];
/// What is kept of the page. The rest is half-typed, or belongs to one visit.
const KEPT: [&str; 11] = [
    "trades",
    "now",
    "final",
    "pricedOn",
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

/// The text of a trade, from a fill as JSON.
pub(crate) fn trade_text(fill: &Value) -> String {
    let cell = |name: &str| match &fill[name] {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    FIELDS.map(cell).join(",").trim_end_matches(',').to_owned()
}

pub(crate) fn fill_of(trade: &str) -> Value {
    let cells = FIELDS
        .into_iter()
        .zip(trade.splitn(FIELDS.len(), ','))
        .filter(|(_, cell)| !cell.is_empty());
    Value::Object(
        cells
            .map(|(name, cell)| (name.to_owned(), cell.into()))
            .collect::<Map<_, _>>(),
    )
}

fn place_in_day(trade: &str) -> Option<i64> {
    let cell = |name| {
        trade
            .split(',')
            .zip(FIELDS)
            .find(|(_, own)| *own == name)
            .map(|(cell, _)| cell)
    };
    let time = cell("time")?.parse().ok()?;
    Some(cell("symbol")?.parse::<Series>().ok()?.place_in_day(time))
}

fn number_of(path: &str) -> Option<u32> {
    path.strip_prefix(TRADES)?.parse().ok()
}

/// A change of the trades. Applying it gives the change that undoes it.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct TradeChange {
    /// The texts of new trades.
    pub(crate) add: Vec<String>,
    /// Trades by path and text. One that another tab has changed since is left alone.
    pub(crate) remove: Inputs,
    /// Trades to put in these places, or at the end where one is taken.
    pub(crate) restore: Inputs,
    /// Other inputs to set, or if empty to remove.
    pub(crate) set: Inputs,
}

impl Inputs {
    /// Each trade's path and text: by date and time. One without a time follows those of its day that were entered before it.
    pub(crate) fn trades(&self) -> Vec<(&str, &str)> {
        let mut latest = HashMap::new();
        let mut trades = Vec::new();
        for (path, text) in self.iter().filter(|(path, _)| number_of(path).is_some()) {
            let date = text.split(',').next();
            let latest = latest.entry(date).or_insert(None);
            let place = place_in_day(text).or(*latest);
            *latest = place.max(*latest);
            trades.push(((date, place), (path, text)));
        }
        trades.sort_by_key(|(moment, _)| *moment);
        trades.into_iter().map(|(_, trade)| trade).collect()
    }

    pub(crate) fn push_trades(&mut self, texts: &[String]) -> Self {
        let last = self
            .iter()
            .filter_map(|(path, _)| number_of(path))
            .max()
            .unwrap_or(0);
        let mut pushed = Self::default();
        for (number, text) in (u64::from(last) + 1..).zip(texts) {
            pushed.set(&format!("{TRADES}{number:06}"), text);
        }
        self.merge("", &pushed);
        pushed
    }

    /// [`follow`](Self::follow), but a trade that this tab could not store keeps a place when another tab's takes its own.
    pub(crate) fn follow_journal(&mut self, before: &Self, after: &Self) {
        let is_displaced = |(path, text): &(&str, &str)| {
            before.find(path).is_none() && after.find(path).is_some_and(|other| **other != **text)
        };
        let displaced = self.trades().into_iter().filter(is_displaced);
        let displaced: Vec<String> = displaced.map(|(_, text)| text.to_owned()).collect();
        self.follow(before, after);
        self.push_trades(&displaced);
    }

    fn open_series(&self, today: Date) -> BTreeSet<Series> {
        let fills: Vec<Fill> = self
            .trades()
            .iter()
            .filter(|(path, _)| self.origin(path) != Origin::Example)
            .filter_map(|(_, text)| from_value(&fill_of(text)).ok())
            .filter(made_by(today, Calendar(&[])))
            .collect();
        open_series(&fills)
            .into_iter()
            .map(|(series, _)| series.clone())
            .collect()
    }

    /// Sets a price, and the day on which it was given.
    pub(crate) fn set_price(&mut self, path: &str, price: impl ToString, day: Date) {
        self.set(path, &price.to_string());
        self.set(&priced_on_path(path), &day.to_string());
    }

    pub(crate) fn has_made_up_trades(&self) -> bool {
        self.paths_from(Origin::Example)
            .any(|path| number_of(path).is_some())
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
        }
        self.remove("fills");
        self.remove("prices");
        self.merge("", &prices);
        self.push_trades(&trades);
        self
    }
}

impl TradeChange {
    /// The reader's first trade takes the place of the example's. Fails when there would be too many.
    pub(crate) fn apply(&self, inputs: &mut Inputs, today: Date) -> Result<Self> {
        let was_example = inputs.has_made_up_trades();
        let is_removed = |path: &str| {
            self.remove
                .find(path)
                .is_some_and(|text| inputs.find(path) == Some(text))
        };
        let mut undo = Self {
            restore: inputs.filtered(is_removed),
            ..Self::default()
        };
        let mut changed = inputs.filtered(|path| !is_removed(path));
        if was_example && !(self.add.is_empty() && changed.has_made_up_trades()) {
            changed = changed.filtered(|path| changed.origin(path) != Origin::Example);
            undo.restore = Inputs::default();
        }
        let mut added = self.add.clone();
        for (path, text) in self.restore.iter() {
            if changed.find(path).is_none() {
                changed.set(path, text);
                undo.remove.set(path, text);
            } else {
                added.push(text.to_owned());
            }
        }
        if !added.is_empty() && changed.trades().len() + added.len() > MOST_TRADES {
            return Err(Cause::TooMany.with(MOST_TRADES));
        }
        undo.remove.merge("", &changed.push_trades(&added));
        // The price of a closed position would be taken for today's when its series is traded again.
        let mut set = Inputs::default();
        for closed in inputs
            .open_series(today)
            .difference(&changed.open_series(today))
        {
            set.set(&price_path(closed), "");
        }
        set.merge("", &self.set);
        for (path, _) in set.iter() {
            undo.set.set(path, changed.get(path));
        }
        changed.apply(&set);
        // An account without trades is still the reader's own, and not the example.
        if changed.get("method").is_empty() {
            // Trades that came without a method keep the one that they were worked out by.
            let is_new = was_example || inputs.trades().is_empty();
            changed.set("method", if is_new { "average" } else { "fifo" });
        }
        *inputs = changed;
        Ok(undo)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn adding(text: &str) -> TradeChange {
        TradeChange {
            add: vec![text.into()],
            ..TradeChange::default()
        }
    }

    fn today() -> Date {
        "2026-12-21".parse().unwrap()
    }

    fn texts(inputs: &Inputs) -> Vec<&str> {
        inputs.trades().into_iter().map(|(_, text)| text).collect()
    }

    #[test]
    fn a_deletion_is_undone_even_when_its_place_has_been_taken() {
        let mut inputs = Inputs::default();
        let delete = adding(",S50H27,1,980").apply(&mut inputs, today()).unwrap();
        let undo = delete.apply(&mut inputs, today()).unwrap();
        adding(",PTTH27,2,32").apply(&mut inputs, today()).unwrap();
        delete.apply(&mut inputs, today()).unwrap();
        undo.apply(&mut inputs, today()).unwrap();
        assert_eq!(texts(&inputs), [",PTTH27,2,32", ",S50H27,1,980"]);
    }

    #[test]
    fn a_price_goes_when_its_position_is_closed_and_not_before() {
        for (date, price) in [("2026-12-22", ""), ("2027-12-18", "970")] {
            let mut inputs = Inputs::of(&[("now.S50H27", &970)]);
            inputs.push_trades(&["2026-12-18,S50H27,5,980".into()]);
            adding(&format!("{date},S50H27,-5,990"))
                .apply(&mut inputs, today())
                .unwrap();
            assert_eq!(inputs.get("now.S50H27"), price);
        }
    }

    #[test]
    fn only_a_new_account_starts_on_average_cost() {
        let mut older = Inputs::default();
        older.push_trades(&[",S50H27,1,980".into()]);
        for (mut inputs, method) in [(Inputs::default(), "average"), (older, "fifo")] {
            adding(",S50H27,1,990").apply(&mut inputs, today()).unwrap();
            assert_eq!(inputs.get("method"), method);
        }
    }

    #[test]
    fn a_day_runs_from_the_night_before_it() {
        let entered = [
            "2026-12-21,GOH27,1,3,,,14:00:00",
            "2026-12-21,GOH27,1,4",
            "2026-12-21,GOH27,1,2,,,01:30:00",
            "2026-12-21,GOH27,1,1,,,22:00:00",
        ];
        let mut inputs = Inputs::default();
        inputs.push_trades(&entered.map(str::to_owned));
        assert_eq!(texts(&inputs), [3, 2, 0, 1].map(|at| entered[at]));
    }

    #[test]
    fn trades_past_the_limit_change_nothing() {
        let mut inputs = Inputs::default();
        inputs.push_trades(&vec![",S50H27,1,980".into(); MOST_TRADES]);
        let full = inputs.clone();
        assert_eq!(
            adding(",S50H27,1,980").apply(&mut inputs, today()).err(),
            Some(Cause::TooMany.with(MOST_TRADES))
        );
        assert_eq!(inputs, full);
    }

    #[test]
    fn a_request_becomes_a_journal() {
        let request = json!({
            "fills": [
                {"symbol": "GOH27", "quantity": 1, "price": "4,310.5", "date": "18/12/2569"},
                {"symbol": "S50H27", "quantity": -2, "price": "9,5"},
            ],
            "prices": [{"symbol": "goh27", "price": 4300}],
        });
        let inputs = Inputs::from_json(&request).unwrap().into_journal();
        assert_eq!(
            texts(&inputs),
            [",S50H27,-2,9;5,,,", "2026-12-18,GOH27,1,4310.5,,,"]
        );
        assert_eq!(inputs.get("now.GOH27"), "4300");
    }
}
