//! Version 1 left a fee schedule or the margin rates out when they were the default. This puts in the defaults that it had.

use super::inputs::Inputs;
use crate::market::{Product, SET50, Series, Symbol};

const OPTIONS: &str = "s50-options-2010";
const FUTURES: &str = "s50-futures-2021-online";
const STOCK_FUTURES: &str = "stock-futures-2025";
const SHARES: &str = "stock-2017-online";
const NONE: &str = "none";
const NEWEST_SHEET: &str = "up-to-2025-09";

/// Only SET50 and stocks had a schedule of their own.
fn schedule_of(series: &Series) -> &'static str {
    match Product::of(series) {
        Product::StockFutures => STOCK_FUTURES,
        _ if series.underlying.code() != SET50 => NONE,
        Product::Options => OPTIONS,
        _ => FUTURES,
    }
}

fn series_at(inputs: &Inputs, path: &str) -> Option<Series> {
    inputs
        .get(path)
        .parse::<Symbol>()
        .ok()
        .map(|symbol| symbol.near)
}

/// The path of each schedule on a page, its default, and an input that the same tab cannot do without.
fn schedules(calculator: &str, inputs: &Inputs) -> Vec<(&'static str, &'static str, &'static str)> {
    let by_symbol = |path, otherwise| {
        series_at(inputs, path)
            .as_ref()
            .map_or(otherwise, schedule_of)
    };
    match calculator {
        "payoff" => {
            let mut legs = (0..inputs.rows("legs"))
                .filter_map(|row| series_at(inputs, &format!("legs[{row}].symbol")));
            let future = legs.find(|series| series.option.is_none());
            vec![
                ("schedule", NONE, "legs"),
                (
                    "futuresSchedule",
                    future.as_ref().map_or(FUTURES, schedule_of),
                    "legs",
                ),
            ]
        }
        "expiry" => vec![("schedule", by_symbol("symbol", OPTIONS), "symbol")],
        "arbitrage" => vec![
            ("shareSchedule", SHARES, "spot"),
            (
                "futuresSchedule",
                by_symbol("symbol", STOCK_FUTURES),
                "spot",
            ),
            ("parity.schedule", OPTIONS, "parity"),
            ("parity.futuresSchedule", FUTURES, "parity"),
        ],
        "spread" => vec![
            ("schedule", by_symbol("symbol", STOCK_FUTURES), "symbol"),
            (
                "pair.buy.schedule",
                by_symbol("pair.buy.symbol", STOCK_FUTURES),
                "pair",
            ),
            (
                "pair.sell.schedule",
                by_symbol("pair.sell.symbol", STOCK_FUTURES),
                "pair",
            ),
        ],
        "block-trade" => vec![("schedule", STOCK_FUTURES, "open")],
        "commission" => vec![("schedule", OPTIONS, "contracts")],
        "trade" => vec![("schedule", by_symbol("symbol", OPTIONS), "open")],
        _ => Vec::new(),
    }
}

pub(super) fn migrate(calculator: &str, inputs: &mut Inputs) {
    let has = |inputs: &Inputs, parent: &str| {
        inputs
            .iter()
            .any(|(path, text)| Inputs::is_under(path, parent) && !text.is_empty())
    };
    for (path, default, needed) in schedules(calculator, inputs) {
        if has(inputs, needed) && !has(inputs, path) {
            inputs.set(path, default);
        }
    }
    // The margin of options took no sheet, so its links carry none.
    let is_on_shipped_rates =
        (has(inputs, "legs") || has(inputs, "options.legs")) && !has(inputs, "sheet");
    if inputs.get("sheet") == "newest" || is_on_shipped_rates {
        inputs.set("sheet", NEWEST_SHEET);
    }
}
