//! A change of a portfolio's trades, which can be undone.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::inputs::Inputs;
use super::journal::Journal;
use super::origin::Origin;
use super::portfolio::price_path;
use super::trade::{Trade, is_trade, number_of, text_of, trade_path};
use crate::account::Fill;
use crate::basics::{Cause, Date, Result};

/// With their prices, so many still fit in a link and in the browser's storage.
const MOST_TRADES: usize = 4000;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct TradeChange {
    pub(crate) add: Vec<Fill>,
    /// One that another tab has changed since is left alone.
    pub(crate) remove: Vec<Rc<Trade>>,
    /// Trades to put in their own places, or at the end where one is taken.
    pub(crate) restore: Vec<Rc<Trade>>,
    /// Other inputs to set, or if empty to remove.
    pub(crate) set: Inputs,
}

impl TradeChange {
    pub(crate) fn adding(add: Vec<Fill>) -> Self {
        Self {
            add,
            ..Self::default()
        }
    }

    pub(crate) fn setting(set: Inputs) -> Self {
        Self {
            set,
            ..Self::default()
        }
    }

    pub(crate) fn removing(remove: Vec<Rc<Trade>>) -> Self {
        Self {
            remove,
            ..Self::default()
        }
    }

    /// Whether it records a deposit, a withdrawal or an adjustment.
    pub(crate) fn moves_money(&self) -> bool {
        let is_money = |path| path == "deposit" || Inputs::is_under(path, "transfers");
        self.set
            .iter()
            .any(|(path, text)| is_money(path) && !text.is_empty())
    }

    /// The trades after it, and the change of them that undoes it. Fails when there would be too many.
    pub(crate) fn applied_to(&self, journal: &Journal) -> Result<(Journal, Self)> {
        let by_path = |trade: &Rc<Trade>| (trade.path.clone(), trade.clone());
        let mut trades: BTreeMap<_, _> = journal.trades().iter().map(by_path).collect();
        let mut undo = Self::default();
        for trade in &self.remove {
            if trades.get(&trade.path) == Some(trade) {
                undo.restore.extend(trades.remove(&trade.path));
            }
        }
        // The reader's first trade takes the place of the example's, which then cannot come back.
        if journal.is_example() && (!self.add.is_empty() || trades.is_empty()) {
            trades.retain(|_, trade| !trade.is_example);
            undo.restore.clear();
        }
        let mut added: Vec<String> = self.add.iter().map(text_of).collect();
        for trade in &self.restore {
            if trades.contains_key(&trade.path) {
                added.push(trade.text.clone());
            } else {
                trades.extend([by_path(trade)]);
                undo.remove.push(trade.clone());
            }
        }
        if !added.is_empty() && trades.len() + added.len() > MOST_TRADES {
            return Err(Cause::TooMany.with(MOST_TRADES));
        }
        let last = trades.keys().filter_map(|path| number_of(path)).max();
        for (number, text) in (u64::from(last.unwrap_or(0)) + 1..).zip(added) {
            let trade = Trade::read(&trade_path(number), &text, false);
            trades.extend([by_path(&trade)]);
            undo.remove.push(trade);
        }
        Ok((Journal::of(trades.into_values()), undo))
    }

    /// Changes a portfolio's inputs, and returns the change that undoes it.
    pub(crate) fn apply(&self, inputs: &mut Inputs, today: Date) -> Result<Self> {
        let before = Journal::read(inputs);
        let (after, mut undo) = self.applied_to(&before)?;
        let leaves_example = before.is_example() && !after.is_example();
        *inputs = inputs.filtered(|path| {
            !(is_trade(path) || (leaves_example && inputs.origin(path) == Origin::Example))
        });
        for trade in after.trades() {
            trade.write(inputs);
        }
        // The price of a closed position would be taken for today's when its series is traded again.
        let mut set = Inputs::default();
        for closed in before
            .open_series(today)
            .difference(&after.open_series(today))
        {
            set.set(&price_path(closed), "");
        }
        set.merge("", &self.set);
        for (path, _) in set.iter() {
            undo.set.set(path, inputs.get(path));
        }
        inputs.apply(&set);
        // An account without trades is still the reader's own, and not the example.
        if inputs.get("method").is_empty() {
            // Trades that came without a method keep the one that they were worked out by.
            let is_new = leaves_example || before.trades().is_empty();
            inputs.set("method", if is_new { "average" } else { "fifo" });
        }
        Ok(undo)
    }
}

/// Adds trades by their stored texts.
#[cfg(test)]
pub(crate) fn adding(texts: &[&str]) -> TradeChange {
    let fill = |text: &&str| Trade::read("", text, false).fill.clone().unwrap();
    TradeChange::adding(texts.iter().map(fill).collect())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn today() -> Date {
        "2026-12-21".parse().unwrap()
    }

    fn texts(inputs: &Inputs) -> Vec<String> {
        Journal::read(inputs)
            .trades()
            .iter()
            .map(|trade| trade.text.clone())
            .collect()
    }

    #[test]
    fn a_deletion_is_undone_even_when_its_place_has_been_taken() {
        let mut inputs = Inputs::default();
        let delete = adding(&[",S50H27,1,980"])
            .apply(&mut inputs, today())
            .unwrap();
        let undo = delete.apply(&mut inputs, today()).unwrap();
        adding(&[",PTTH27,2,32"])
            .apply(&mut inputs, today())
            .unwrap();
        delete.apply(&mut inputs, today()).unwrap();
        undo.apply(&mut inputs, today()).unwrap();
        assert_eq!(texts(&inputs), [",PTTH27,2,32", ",S50H27,1,980"]);
    }

    #[test]
    fn a_price_goes_when_its_position_is_closed_and_not_before() {
        for (date, price) in [("2026-12-22", ""), ("2027-12-18", "970")] {
            let mut inputs = Inputs::of(&[("now.S50H27", &970)]);
            inputs.push_trades(&adding(&["2026-12-18,S50H27,5,980"]).add);
            adding(&[&format!("{date},S50H27,-5,990")])
                .apply(&mut inputs, today())
                .unwrap();
            assert_eq!(inputs.get("now.S50H27"), price);
        }
    }

    #[test]
    fn only_a_new_account_starts_on_average_cost() {
        let mut older = Inputs::default();
        older.push_trades(&adding(&[",S50H27,1,980"]).add);
        for (mut inputs, method) in [(Inputs::default(), "average"), (older, "fifo")] {
            adding(&[",S50H27,1,990"])
                .apply(&mut inputs, today())
                .unwrap();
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
        inputs.push_trades(&adding(&entered).add);
        assert_eq!(texts(&inputs), [3, 2, 0, 1].map(|at| entered[at]));
    }

    #[test]
    fn trades_past_the_limit_change_nothing() {
        let mut inputs = Inputs::default();
        inputs.push_trades(&adding(&[",S50H27,1,980"; MOST_TRADES]).add);
        let full = inputs.clone();
        assert_eq!(
            adding(&[",S50H27,1,980"]).apply(&mut inputs, today()).err(),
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
