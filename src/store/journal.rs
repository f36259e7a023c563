//! A portfolio's trades, read once from its inputs.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use super::inputs::Inputs;
use super::origin::Origin;
use super::trade::{Trade, is_trade};
use crate::account::{Fill, made_by, open_series};
use crate::basics::Date;
use crate::market::{Calendar, Series};

/// By date and time. A trade without a time follows those of its day that were entered before it.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Journal(Vec<Rc<Trade>>);

impl Journal {
    pub(crate) fn read(inputs: &Inputs) -> Self {
        let read = |(path, text)| Trade::read(path, text, inputs.origin(path) == Origin::Example);
        Self::of(inputs.iter().filter(|(path, _)| is_trade(path)).map(read))
    }

    /// `entered` are in the order that they were.
    pub(super) fn of(entered: impl Iterator<Item = Rc<Trade>>) -> Self {
        let mut latest = HashMap::new();
        let mut trades = Vec::new();
        for trade in entered {
            let fill = trade.fill.as_ref().ok();
            let date = fill.and_then(|fill| fill.date);
            let latest = latest.entry(date).or_insert(None);
            let place = fill
                .and_then(|fill| Some(fill.symbol.place_in_day(fill.time?)))
                .or(*latest);
            *latest = place.max(*latest);
            trades.push(((date, place), trade));
        }
        trades.sort_by_key(|(moment, _)| *moment);
        Self(trades.into_iter().map(|(_, trade)| trade).collect())
    }

    pub(crate) fn trades(&self) -> &[Rc<Trade>] {
        &self.0
    }

    pub(crate) fn is_example(&self) -> bool {
        self.0.iter().any(|trade| trade.is_example)
    }

    /// Of the trades that can be read.
    pub(crate) fn fills(&self) -> impl Iterator<Item = &Fill> {
        self.0.iter().filter_map(|trade| trade.fill.as_ref().ok())
    }

    /// The trades that can be read and are not the example's, and their fills.
    pub(crate) fn own(&self) -> (Vec<Rc<Trade>>, Vec<Fill>) {
        let own = self.0.iter().filter(|trade| !trade.is_example);
        own.filter_map(|trade| Some((trade.clone(), trade.fill.clone().ok()?)))
            .unzip()
    }

    pub(super) fn open_series(&self, today: Date) -> BTreeSet<Series> {
        let (_, mut fills) = self.own();
        fills.retain(made_by(today, Calendar(&[])));
        open_series(&fills)
            .into_iter()
            .map(|(series, _)| series.clone())
            .collect()
    }
}
