//! Calculations that answer the same question must agree.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use tfex_calc::Decimal;

use crate::support::*;

const TODAY: &str = "2026-12-21";
const LEVELS: [&str; 3] = ["initial", "maintenance", "forceClose"];

fn price() -> impl Strategy<Value = String> {
    (9500..10_100_i64).prop_map(|tenths| Decimal::new(tenths, 1).to_string())
}

fn futures() -> impl Strategy<Value = Vec<Value>> {
    let future = (
        select(&["S50F27", "S50H27", "S50M27"][..]),
        quantity(100),
        price(),
    );
    let leg = future.prop_map(
        |(symbol, quantity, price)| json!({"symbol": symbol, "quantity": quantity, "price": price}),
    );
    prop::collection::vec(leg, 1..6)
}

/// Options at prices that a volatility of 10% to 30% gives.
fn options() -> impl Strategy<Value = Vec<Value>> {
    let option = (
        select(&["F27", "H27"][..]),
        select(&["C", "P"][..]),
        92..105,
        quantity(20),
        0.1..0.3,
    );
    let leg = option.prop_map(
        |(month, kind, tens, quantity, volatility): (_, _, i32, _, f64)| {
            let symbol = format!("S50{month}{kind}{tens}0");
            let value = result(
                "optionValue",
                &with(
                    &market(),
                    json!({"symbol": symbol, "volatility": volatility}),
                ),
            );
            json!({"symbol": symbol, "quantity": quantity, "price": value["value"]})
        },
    );
    prop::collection::vec(leg, 1..4)
}

fn market() -> Value {
    json!({"date": TODAY, "spot": 980, "rate": "1.25%"})
}

fn rates() -> impl Strategy<Value = Value> {
    select(vec![
        json!({}),
        json!({"sheet": "2023-07-12"}),
        json!({"sheet": {"text": "S50,12250,8610,3710,3062.5,2152.5,927.5"}}),
        json!({"overrides": [{"underlying": "S50", "initial": 14000}]}),
    ])
}

fn levels(name: &str, request: &Value, rates: &Value) -> [Decimal; 3] {
    let margin = result(name, &with(request, rates.clone()));
    LEVELS.map(|level| decimal(&margin[level]))
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn futures_alone_need_the_same_margin_by_both_methods(futures in futures(), rates in rates()) {
        prop_assert_eq!(
            levels("optionMargin", &with(&market(), json!({"legs": futures})), &rates),
            levels("margin", &json!({"positions": futures}), &rates)
        );
    }

    #[test]
    fn options_never_lower_the_margin_of_futures(futures in futures(), options in options(), rates in rates()) {
        let alone = levels("margin", &json!({"positions": futures}), &rates);
        let together = levels("optionMargin", &with(&market(), json!({"legs": ([futures, options].concat())})), &rates);
        prop_assert!(together.iter().zip(alone).all(|(together, alone)| *together >= alone));
    }

    #[test]
    fn a_larger_multiplier_is_as_risky_as_more_contracts(options in options()) {
        let fivefold: Vec<Value> =
            options.iter().map(|leg| with(leg, json!({"quantity": leg["quantity"].as_i64().unwrap() * 5}))).collect();
        let larger = result("optionMargin", &with(&market(), json!({"legs": options, "multiplier": 1000})));
        let more = result("optionMargin", &with(&market(), json!({"legs": fivefold})));
        for (larger, more) in items(&larger["scenarios"]).iter().zip(items(&more["scenarios"])) {
            prop_assert!((float(&larger["loss"]) - float(&more["loss"])).abs() < 1e-6);
        }
    }

    #[test]
    fn the_order_of_lots_changes_nothing(futures in futures()) {
        let reversed: Vec<Value> = futures.iter().rev().cloned().collect();
        let room = |positions: &[Value]| result("margin", &json!({"positions": positions, "equity": 500_000}))["room"].clone();
        prop_assert_eq!(room(&futures), room(&reversed));
    }

    #[test]
    fn a_ledger_and_a_margin_agree_on_a_day(
        (symbol, open) in select(&[("RSS3U23", 55), ("S50U23", 930), ("PTTU23", 35)][..]),
        quantity in quantity(9),
        day in 1..29,
        change in -9..9_i64,
    ) {
        let date = format!("2023-09-{day:02}");
        let held = json!({"symbol": symbol, "quantity": quantity, "price": open});
        let marked = json!({"prices": [open + change], "dates": [date], "deposit": 90_000, "sheet": "2023-07-12"});
        let ledger = result("ledger", &with(&held, marked));
        let position = with(&held, json!({"marketPrice": open + change}));
        let margin = result("margin", &json!({"positions": [position], "date": date, "equity": 90_000, "sheet": "2023-07-12"}));
        let day = &ledger["days"][0];
        prop_assert_eq!(
            [&day["balance"], &day["status"], &day["topUp"], &day["margin"]["initial"]],
            [&margin["equity"], &margin["status"], &margin["topUp"], &margin["initial"]]
        );
    }

    #[test]
    fn nothing_shows_a_profit_on_being_bought(futures in futures(), options in options()) {
        let outlook = result("outlook", &with(&market(), json!({"legs": ([futures, options].concat())})));
        prop_assert!(float(&outlook["atSpot"]["profit"]).abs() < 0.01, "{}", outlook["atSpot"]);
    }

    #[test]
    fn the_cost_moves_the_profit_and_nothing_else(options in options(), shift in -50..50) {
        let held: Vec<Value> = options.iter().map(|leg| with(leg, json!({"price": 0, "marketPrice": leg["price"]}))).collect();
        let [bought, free] = [&options, &held].map(|legs| result("outlook", &with(&market(), json!({"legs": legs, "spotShift": shift}))));
        prop_assert_eq!(&bought["greeks"], &free["greeks"]);
        let saved = float(&free["whatIf"]["profit"]) - float(&bought["whatIf"]["profit"]);
        prop_assert!((saved + float(&bought["netPremium"])).abs() < 0.01);
    }
}
