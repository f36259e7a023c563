//! An account's summary, held against the calculations that it must agree with.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use tfex_calc::Decimal;

use crate::support::{decimal, float, quantity, result, seeded};

const DATE: &str = "2026-12-21";
const FUTURES: [&str; 5] = ["S50H27", "S50M27", "PTTH27", "GOH27", "USDH27"];
const SET50: [&str; 5] = [
    "S50H27",
    "S50M27",
    "S50H27C1020",
    "S50H27P940",
    "S50F27C980",
];
const LARGE: [(&str, &str); 6] = [
    ("S50H27", "980"),
    ("S50M27", "978"),
    ("BANKH27", "400"),
    ("S50H27P900", "12"),
    ("S50H27C1020", "14"),
    ("S50F27C980", "20"),
];

fn fills(symbols: &'static [&str], most: usize) -> impl Strategy<Value = Vec<Value>> {
    let fill = (select(symbols), 1..9_i64, any::<bool>(), 0..9999_i64).prop_map(|(symbol, count, is_sale, cents)| {
        let least = if symbol.contains("7C") || symbol.contains("7P") { 100_000 } else { 9_750_000 };
        let price = Decimal::new(least + cents * 7, 4);
        json!({"symbol": symbol, "quantity": if is_sale { -count } else { count }, "price": price})
    });
    prop::collection::vec(fill, 1..most)
}

fn account(fills: &[Value], deposit: Decimal) -> Value {
    json!({"date": DATE, "deposit": deposit, "fills": fills, "spot": 980, "rate": "1.25%", "volatility": "16%"})
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn both_methods_agree_on_the_total(fills in fills(&SET50, 30)) {
        let [fifo, average] = ["fifo", "average"].map(|method| {
            result("accountSummary", &json!({"date": DATE, "fills": fills, "method": method}))
        });
        let total = |summary: &Value| decimal(&summary["realisedProfit"]) + decimal(&summary["openProfit"]);
        prop_assert_eq!(total(&fifo), total(&average));
        prop_assert_eq!(&fifo["equity"], &average["equity"]);
        prop_assert_eq!(total(&average), decimal(&average["liquidationValue"]));
    }

    #[test]
    fn one_trade_each_way_is_a_trade_result(
        symbol in select(&["S50H27", "PTTH27", "S50H27C980"][..]),
        quantity in (-200..200_i64).prop_filter("no trade", |quantity| *quantity != 0),
        [open, close] in prop::array::uniform2(1..200_000_i64),
        schedule in select(&["s50-options-2010", "s50-futures-2021-online", "stock-futures-2025"][..]),
        same_day in any::<bool>(),
    ) {
        let [open, close] = [open, close].map(|price| Decimal::new(price, 3));
        let fills = json!([
            {"symbol": symbol, "quantity": quantity, "price": open, "date": if same_day { DATE } else { "2026-12-18" }},
            {"symbol": symbol, "quantity": -quantity, "price": close, "date": DATE},
        ]);
        let summary = result("accountSummary", &json!({"date": DATE, "fills": fills, "schedules": [{"rates": schedule}]}));
        let trade = result("tradeResult", &json!({
            "symbol": symbol, "side": if quantity > 0 { "long" } else { "short" }, "contracts": quantity.abs(),
            "open": open, "close": close, "schedule": schedule, "sameDay": same_day,
        }));
        prop_assert_eq!([&summary["equity"], &summary["fees"]], [&trade["net"], &trade["costs"]]);
    }

    #[test]
    fn futures_alone_need_what_margin_asks(fills in fills(&FUTURES, 12)) {
        let summary = result("accountSummary", &account(&fills, 100_000.into()));
        let positions: Vec<Value> =
            fills.iter().map(|fill| json!({"symbol": fill["symbol"], "quantity": fill["quantity"]})).collect();
        let margin = result("margin", &json!({"date": DATE, "positions": positions, "equity": summary["equity"]}));
        for level in ["initial", "maintenance", "forceClose"] {
            prop_assert_eq!(&summary["margin"][level], &margin[level]);
        }
        prop_assert_eq!([&summary["status"], &summary["topUp"]], [&margin["status"], &margin["topUp"]]);
    }

    /// Each option is priced again by `optionValue`, and the whole account is summed up again at those prices.
    #[test]
    fn equity_meets_maintenance_at_each_call_price(fills in fills(&SET50, 5), cushion in 1000..60_000_i64) {
        let bare = result("accountSummary", &account(&fills, Decimal::ZERO));
        let deposit = decimal(&bare["margin"]["maintenance"]) - decimal(&bare["equity"]) + Decimal::from(cushion);
        let mut request = account(&fills, deposit);
        let summary = result("accountSummary", &request);
        let risk = &summary["risks"][0];
        for call in [&risk["callBelow"], &risk["callAbove"]].into_iter().filter(|call| !call.is_null()) {
            let change = decimal(call) - decimal(&risk["price"]);
            let moved = |position: &Value| {
                let symbol = &position["symbol"];
                if symbol.as_str().unwrap().len() == "S50H27".len() {
                    return json!({"symbol": symbol, "price": decimal(&position["price"]) + change});
                }
                let quote = json!({"symbol": symbol, "price": position["price"], "spot": 980, "date": DATE, "rate": "1.25%"});
                let volatility = &result("impliedVolatility", &quote)["volatility"];
                let later = json!({"symbol": symbol, "volatility": volatility, "spot": call, "date": DATE, "rate": "1.25%"});
                json!({"symbol": symbol, "price": result("optionValue", &later)["value"]})
            };
            request["prices"] = summary["positions"].as_array().unwrap().iter().map(moved).collect();
            request["spot"] = call.clone();
            let there = result("accountSummary", &request);
            let gap = decimal(&there["equity"]) - decimal(&there["margin"]["maintenance"]);
            // The risk of options is in whole baht, and a multiple of it is charged.
            let allowed = if there["optionMargin"].is_null() { Decimal::new(1, 2) } else { 4.into() };
            prop_assert!(gap.abs() <= allowed, "{gap} at {call}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn one_long_option_far_out_of_the_money_hardly_moves_a_large_margin(
        held in prop::collection::btree_map(select(&LARGE[..]), quantity(4), 1..5),
        option in select(&["S50Z26P800", "S50Z26C1150", "S50F27P700", "S50H27P600", "S50H27C1400"][..]),
        (sheet, client) in select(&[("newest", "individual"), ("2012-04-30", "institution")][..]),
    ) {
        let fill = |((symbol, price), lots): (&(&str, &str), &i64)| json!({"symbol": symbol, "quantity": lots * 50, "price": price});
        let mut fills: Vec<Value> = held.iter().map(fill).collect();
        let margin = |fills: &[Value]| {
            let request = json!({"date": DATE, "fills": fills, "spot": 980, "rate": "1.25%", "sheet": sheet,
                "client": client, "overrides": [{"underlying": "BANK", "initial": 16520}]});
            float(&result("accountSummary", &request)["margin"]["initial"])
        };
        let before = margin(&fills);
        fills.push(json!({"symbol": option, "quantity": 1, "price": "0.1"}));
        let after = margin(&fills);
        prop_assert!((after - before).abs() <= before * 0.01 + 1000.0, "{before} became {after}");
    }
}
