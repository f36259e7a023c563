//! What must hold for any ordinary input.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use tfex_calc::{Decimal, Symbol};

use crate::support::*;

const MONTH_LETTERS: &[u8] = b"FGHJKMNQUVXZ";

fn mirrored(holdings: &[Value]) -> Vec<Value> {
    holdings
        .iter()
        .map(|one| with(one, json!({"quantity": -one["quantity"].as_i64().unwrap()})))
        .collect()
}

fn legs() -> impl Strategy<Value = Vec<Value>> {
    let leg = (
        select(&["call", "put", "future"][..]),
        8..13_i64,
        quantity(30),
        0..600_i64,
    );
    let leg = leg.prop_map(|(kind, tens, quantity, tenths)| match kind {
        "future" => json!({"kind": kind, "quantity": quantity, "price": Decimal::new(700 + tenths, 1).to_string()}),
        _ => json!({"kind": kind, "quantity": quantity, "price": Decimal::new(tenths / 3, 1).to_string(), "strike": tens * 10}),
    });
    prop::collection::vec(leg, 1..7)
}

fn schedule() -> impl Strategy<Value = &'static str> {
    select(
        &[
            "",
            "s50-options-2010",
            "s50-futures-2021-online",
            "stock-futures-2010",
            "stock-futures-2025",
        ][..],
    )
}

fn profits(position: &Value, prices: &[Value]) -> Vec<Decimal> {
    let payoff = result("payoff", &with(position, json!({"at": prices})));
    items(&payoff["points"])
        .iter()
        .map(|point| decimal(&point["profit"]))
        .collect()
}

fn option() -> impl Strategy<Value = Value> {
    (any::<bool>(), 700.0..1300.0, 0.02..2.0, 0.08..0.8, -0.02..0.1, 0.0..0.08).prop_map(
        |(is_call, strike, years, volatility, rate, dividend_yield): (bool, f64, f64, f64, f64, f64)| {
            json!({
                "kind": if is_call { "call" } else { "put" }, "spot": 1000.0, "strike": strike, "years": years,
                "volatility": volatility, "rate": rate, "dividendYield": dividend_yield,
            })
        },
    )
}

/// Series with calendar spreads, rows of their own and chains of credits.
fn portfolio() -> impl Strategy<Value = Vec<Value>> {
    let underlyings = [
        "S50", "ENERG", "COMM", "BANK", "GF", "GO", "USD", "USDJPY", "RSS3", "PTT", "PTTEP", "TOP",
    ];
    let plain = (
        select(underlyings.to_vec()),
        select(&["U23", "Z23", "H24"][..]),
    )
        .prop_map(|(a, b)| format!("{a}{b}"));
    let adjusted =
        select(&["INTUCHU23X", "INTUCHZ23X", "INTUCHH24", "DTACU23X"][..]).prop_map(String::from);
    let position = (prop_oneof![3 => plain, 1 => adjusted], quantity(25));
    prop::collection::vec(
        position.prop_map(|(symbol, quantity)| json!({"symbol": symbol, "quantity": quantity})),
        1..14,
    )
}

fn margin_levels(positions: &[Value]) -> [Decimal; 3] {
    let margin = result("margin", &json!({"positions": positions}));
    ["initial", "maintenance", "forceClose"].map(|level| decimal(&margin[level]))
}

proptest! {
    #![proptest_config(seeded(128))]

    #[test]
    fn long_and_short_mirror_each_other(legs in legs()) {
        let [long, short] = [legs.clone(), mirrored(&legs)].map(|legs| result("payoff", &json!({"legs": legs})));
        prop_assert_eq!(&long["breakEvens"], &short["breakEvens"]);
        prop_assert_eq!((&long["maxProfit"], &long["maxLoss"]), (&short["maxLoss"], &short["maxProfit"]));
        for (long, short) in items(&long["curve"]).iter().zip(items(&short["curve"])) {
            prop_assert_eq!(decimal(&long["profit"]), -decimal(&short["profit"]));
        }
    }

    /// A fee on value and its VAT are each rounded, which can leave a satang or two.
    #[test]
    fn profit_is_zero_at_each_break_even(legs in legs(), schedule in schedule()) {
        let position = json!({"legs": legs, "schedule": schedule});
        let mut break_evens = items(&result("payoff", &position)["breakEvens"]).to_vec();
        // Where the fee steps up, the profit can jump across zero.
        break_evens.retain(|price| schedule != "stock-futures-2025" || price != "100");
        let tolerance = Decimal::new(if schedule.starts_with("stock") { 2 } else { 0 }, 2);
        for profit in profits(&position, &break_evens) {
            prop_assert!(profit.abs() <= tolerance, "{profit} at one of {break_evens:?}");
        }
    }

    #[test]
    fn no_price_beats_the_extremes_or_the_profit_ranges(legs in legs(), schedule in schedule(), offset in 0.0..2.0) {
        let position = json!({"legs": legs, "schedule": schedule});
        let payoff = result("payoff", &position);
        let prices: Vec<f64> = (0..100).map(|step| f64::from(step * 2) + offset).chain([0.0, 1e6]).collect();
        let bound = |json: &Value| if json == "unlimited" { f64::INFINITY } else { float(json) };
        for (price, profit) in prices.iter().zip(profits(&position, items(&json!(prices)))) {
            let profit = float(&profit.to_string().into());
            prop_assert!(profit <= bound(&payoff["maxProfit"]) + 0.025, "{profit} at {price}");
            prop_assert!(-profit <= bound(&payoff["maxLoss"]) + 0.025, "{profit} at {price}");
            let holds_price = |range: &Value| (bound(&range[0])..=bound(&range[1])).contains(price);
            let is_in_range = items(&payoff["profitRanges"]).iter().any(holds_price);
            prop_assert!(profit.abs() < 0.025 || is_in_range == (profit > 0.0), "{profit} at {price}");
        }
    }

    #[test]
    fn marginal_commission_is_the_same_however_a_day_is_split(orders in prop::collection::vec(1..70_i64, 1..8)) {
        let charge = |contracts: i64, earlier: i64| {
            let order = json!({"schedule": "s50-options-2008", "contracts": contracts, "alreadyTraded": earlier});
            decimal(&result("commission", &order)["commission"])
        };
        let split: Decimal = (0..orders.len()).map(|at| charge(orders[at], orders[..at].iter().sum())).sum();
        prop_assert_eq!(split, charge(orders.iter().sum(), 0));
    }

    #[test]
    fn symbols_survive_printing_and_parsing(
        stock in "[A-Z]{1,5}[A-Z0-9]?",
        contract in select(&["S50", "GF", "GF10", "RSS3", "TGB5", "BB3", "USDJPY"][..]),
        month in 0..1100_usize,
        later in 1..100_usize,
        letter in "[XYZ]?",
        option in "[CP][1-9][0-9]{0,3}(\\.5)?",
    ) {
        let [near, far] = [month, month + later].map(|at| format!("{}{:02}", char::from(MONTH_LETTERS[at % 12]), at / 12));
        // Only a stock's series can be adjusted.
        let is_stock = result("contract", &json!({"symbol": format!("{stock}{near}")}))["market"] == "stock";
        let letter = if is_stock { letter.as_str() } else { "" };
        for text in [
            format!("{stock}{near}{letter}"),
            format!("{stock}{near}{letter}{far}{letter}"),
            format!("{contract}{near}"),
            format!("{contract}{near}{far}"),
            format!("S50{near}{option}"),
        ] {
            prop_assert_eq!(text.to_lowercase().parse::<Symbol>().map(|symbol| symbol.to_string()), Ok(text));
        }
    }

    #[test]
    fn an_adjustment_keeps_the_value_to_within_half_a_share(
        kind in select(&["split", "bonus", "special-dividend", "rights"][..]),
        (old, new, paid) in (1..20, 1..20, 0.0..30.0),
        (satang, size, quantity) in (1..50_000_i64, 100..20_000, quantity(50)),
    ) {
        let action = json!({"type": kind, "old": old, "new": new, "close": 36, "dividend": paid, "subscription": paid});
        let price = Decimal::new(satang, 2).to_string();
        let series = json!({"symbol": "PTTH27", "price": price, "size": size, "quantity": quantity, "action": action});
        let after = result("adjustContract", &series);
        let change = (float(&after["valueAfter"]) - float(&after["valueBefore"])).abs();
        prop_assert!(change <= float(&after["price"]) / 2.0 * quantity.abs() as f64 + 0.01, "{after}");
    }

    #[test]
    fn an_allocation_never_uses_more_than_was_handed_in(
        series in prop::collection::vec((select(&["call", "put"][..]), 95..105, quantity(6)), 1..9),
        (coins, cash) in (0..15, 0..1500),
    ) {
        let positions: Vec<_> =
            series.iter().map(|(kind, strike, quantity)| json!({"kind": kind, "strike": strike, "quantity": quantity})).collect();
        let all = result("allocateExercise", &json!({"spot": 100, "coins": coins, "cash": cash, "positions": positions}));
        for (resource, handed_in, left) in [("coins", coins, &all["coinsLeft"]), ("cash", cash, &all["cashLeft"])] {
            let takers = items(&all["positions"]).iter().filter(|position| position["needs"] == resource);
            let used: f64 = takers.map(|position| float(&position["used"])).sum();
            prop_assert!(float(left) >= 0.0 && used + float(left) == f64::from(handed_in), "{all}");
        }
        let enough = json!({"spot": 100, "coins": all["coinsNeeded"], "cash": all["cashNeeded"], "positions": positions});
        let settled = result("allocateExercise", &enough);
        prop_assert!(items(&settled["positions"]).iter().all(|position| position["unsettled"] == 0), "{settled}");
    }

    #[test]
    fn calls_and_puts_keep_parity(option in option()) {
        let value = |kind| float(&result("optionValue", &with(&option, json!({"kind": kind})))["value"]);
        let discounted = |amount, rate| float(&option[amount]) * (-float(&option[rate]) * float(&option["years"])).exp();
        let gap = value("call") - value("put") - discounted("spot", "dividendYield") + discounted("strike", "rate");
        prop_assert!(gap.abs() < 1e-10, "{gap}");
    }

    #[test]
    fn greeks_match_finite_differences(option in option()) {
        let greeks = result("optionValue", &option);
        for (greek, of, field, step, unit) in [
            ("delta", "value", "spot", 1e-3, 1.0),
            ("gamma", "delta", "spot", 1e-3, 1.0),
            ("theta", "value", "years", 1e-6, -1.0 / 365.0),
            ("vega", "value", "volatility", 1e-6, 0.01),
            ("rho", "value", "rate", 1e-6, 0.01),
        ] {
            let moved = |by: f64| float(&result("optionValue", &with(&option, json!({field: float(&option[field]) + by})))[of]);
            let slope = (moved(step) - moved(-step)) / (2.0 * step) * unit;
            prop_assert!((slope - float(&greeks[greek])).abs() < 1e-7, "{greek} should be {slope}: {greeks}");
        }
    }

    /// Far from the money a price hardly depends on the volatility, so the error is weighed by vega.
    #[test]
    fn a_price_gives_back_its_volatility(mut option in option()) {
        let priced = result("optionValue", &option);
        let volatility = float(&option.as_object_mut().unwrap().remove("volatility").unwrap());
        let implied = result("impliedVolatility", &with(&option, json!({"price": priced["value"]})));
        let error = (float(&implied["volatility"]) - volatility).abs();
        prop_assert!(error * float(&priced["vega"]).min(0.01) < 1e-13, "{implied}");
        prop_assert!((float(&implied["value"]) - float(&priced["value"])).abs() < 1e-10, "{implied}");
    }

    #[test]
    fn the_order_of_positions_does_not_matter(
        (positions, shuffled) in portfolio().prop_flat_map(|positions| (Just(positions.clone()), Just(positions).prop_shuffle())),
    ) {
        prop_assert_eq!(margin_levels(&positions), margin_levels(&shuffled));
    }

    #[test]
    fn offsets_never_raise_margin_above_the_outrights(positions in portfolio()) {
        let apart: Vec<_> = positions.chunks(1).map(margin_levels).collect();
        for (level, together) in margin_levels(&positions).into_iter().enumerate() {
            prop_assert!((Decimal::ZERO..=apart.iter().map(|levels| levels[level]).sum()).contains(&together));
        }
    }

    #[test]
    fn mirroring_a_portfolio_leaves_its_margin(positions in portfolio()) {
        prop_assert_eq!(margin_levels(&positions), margin_levels(&mirrored(&positions)));
    }
}
