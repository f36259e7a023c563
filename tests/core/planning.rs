//! Position size and hedges, held against the calculations that they plan for.

use proptest::prelude::*;
use serde_json::{Value, json};
use tfex_calc::Decimal;

use crate::support::{check, decimal, items, refusal, result, seeded, with};

fn trade() -> Value {
    json!({"symbol": "S50H27", "side": "long", "entry": 985, "stop": 970, "equity": 50000, "maxLoss": 7000,
        "schedule": "s50-futures-2021-online", "sheet": "2025-09"})
}

#[test]
fn a_larger_size_can_fit_where_a_smaller_does_not() {
    // One tick is 20 baht. 25 contracts lose 500 + 2 × 2,089.18, and 26 only 520 + 2 × 1,671.98 = 3,863.96.
    let tight = with(&trade(), json!({"stop": "984.9", "equity": 1_000_000}));
    for (limit, contracts) in [("3863.95", 20), ("3863.96", 26)] {
        let request = with(&tight, json!({"maxLoss": limit}));
        check("positionSize", request, json!({"contracts": contracts}));
    }
}

#[test]
fn a_percent_is_of_the_equity() {
    for limit in ["14%", "14 %", "๑๔%"] {
        let request = with(&trade(), json!({"maxLoss": limit}));
        check(
            "positionSize",
            request,
            json!({"lossLimit": "7000", "contracts": 2}),
        );
    }
    let request = with(&trade(), json!({"maxLoss": "101%"}));
    check("positionSize", request, refusal("too-large", "maxLoss"));
}

#[test]
fn prices_on_the_wrong_side_are_refused() {
    for (changes, code, field) in [
        (json!({"stop": 985}), "not-below-entry", "stop"),
        (json!({"side": "short"}), "not-above-entry", "stop"),
        (json!({"target": 985}), "not-above-entry", "target"),
        (
            json!({"side": "short", "stop": 990, "target": 986}),
            "not-below-entry",
            "target",
        ),
        (json!({"symbol": "S50H27C980"}), "needs-future", "symbol"),
    ] {
        check(
            "positionSize",
            with(&trade(), changes),
            refusal(code, field),
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn the_size_is_the_most_that_trade_result_and_margin_allow(
        is_long: bool,
        ticks in 1..300_i64,
        equity in 0..1_300_000_i64,
        limit in 0..60_000_i64,
        schedule in prop_oneof![Just("s50-futures-2021-online"), Just("s50-options-2010")],
    ) {
        let side = if is_long { "long" } else { "short" };
        let sign = if is_long { 1 } else { -1 };
        let stop = Decimal::new(9850 - sign * ticks, 1).to_string();
        let changes = json!({"side": side, "stop": stop, "equity": equity, "maxLoss": limit, "schedule": schedule});
        let size = result("positionSize", &with(&trade(), changes));

        let round_trip = |contracts: i64| result("tradeResult", &json!({"symbol": "S50H27", "side": side,
            "contracts": contracts, "open": 985, "close": stop, "schedule": schedule}));
        let account = |contracts: i64| {
            let once_open = Decimal::from(equity) - decimal(&round_trip(contracts)["openingFee"]["total"]);
            result("margin", &json!({"sheet": "2025-09", "equity": once_open.to_string(),
                "positions": [{"symbol": "S50H27", "quantity": sign * contracts, "price": 985}]}))
        };
        let fits = |&contracts: &i64| -decimal(&round_trip(contracts)["net"]) <= limit.into()
            && decimal(&account(contracts)["excess"]) >= Decimal::ZERO;
        let most = (1..=130).rev().find(fits).unwrap_or(0);

        prop_assert_eq!(&size["contracts"], most);
        if most > 0 {
            prop_assert_eq!(decimal(&size["lossAtStop"]), -decimal(&round_trip(most)["net"]));
            prop_assert_eq!(&size["breakEven"], &round_trip(most)["breakEven"]);
            for price in ["marginCallPrice", "forceClosePrice"] {
                prop_assert_eq!(&size[price], &account(most)["room"][0][price]);
            }
        }
    }

    #[test]
    fn a_hedge_adds_what_payoff_gives_for_its_contracts(value in 200_000..9_000_000_i64, beta in 50..200_i64) {
        let hedged = result("hedge", &json!({"symbol": "S50H27", "value": value, "price": 978, "spot": 982,
            "beta": Decimal::new(beta, 2).to_string(), "putPrice": 25,
            "schedule": "s50-futures-2021-online", "optionsSchedule": "s50-options-2010"}));
        let puts = &hedged["puts"];
        for row in items(&hedged["table"]) {
            let profit = |leg: Value, schedule: &str| {
                let request = json!({"legs": [leg], "schedule": schedule, "at": [row["price"]]});
                decimal(&result("payoff", &request)["points"][0]["profit"])
            };
            let futures = json!({"symbol": "S50H27", "quantity": hedged["contracts"], "price": 978});
            let bought = json!({"symbol": puts["symbol"], "quantity": puts["contracts"], "price": 25});
            let unhedged = decimal(&row["unhedged"]);
            prop_assert_eq!(decimal(&row["withFutures"]), unhedged + profit(futures, "s50-futures-2021-online"));
            prop_assert_eq!(decimal(&row["withPuts"]), unhedged + profit(bought, "s50-options-2010"));
        }
    }
}
