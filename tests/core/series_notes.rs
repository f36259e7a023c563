//! Every calculation says the same about a series that is unknown, unlisted, expired or overruled.

use serde_json::{Value, json};

use crate::support::*;

const TODAY: &str = "2026-12-21";

/// A request of each calculation that takes a stock future and needs no time to expiry.
fn calls_on_a_future(symbol: &str) -> Vec<(&'static str, Value)> {
    let held = json!({"symbol": symbol, "quantity": 1, "price": 32});
    let trip = json!({"symbol": symbol, "side": "long", "contracts": 1, "open": 32, "close": 33});
    let rate = json!([{"underlying": &symbol[..symbol.len() - 3], "initial": 2000}]);
    let split = json!({"type": "split", "old": 1, "new": 2});
    let calls = [
        ("payoff", json!({"legs": [held]})),
        ("tradeResult", trip.clone()),
        ("blockTrade", with(&trip, json!({"days": 3, "rate": "5%"}))),
        ("contract", json!({"symbol": symbol})),
        (
            "priceLimits",
            json!({"symbol": symbol, "previousSettlement": 32}),
        ),
        (
            "positionLimit",
            json!({"positions": [{"symbol": symbol, "quantity": 1}]}),
        ),
        ("adjustContract", with(&held, json!({"action": split}))),
        (
            "adjustContracts",
            json!({"series": [held], "action": split}),
        ),
        ("margin", json!({"positions": [held], "overrides": rate})),
        (
            "ledger",
            with(&held, json!({"prices": [33], "overrides": rate})),
        ),
        (
            "fairPrice",
            json!({"symbol": symbol, "spot": 32, "rate": 0, "expiry": "2027-03-30"}),
        ),
        (
            "pairSpread",
            json!({"buy": {"symbol": symbol, "price": 32}, "sell": {"symbol": "AOTH27", "price": 40}}),
        ),
        (
            "calendarSpread",
            json!({"symbol": format!("{symbol}Z99"), "side": "long", "nearPrice": 32, "farPrice": 33}),
        ),
    ];
    calls
        .into_iter()
        .map(|(name, request)| (name, with(&request, json!({"date": TODAY}))))
        .collect()
}

fn calls_on_an_option(symbol: &str) -> Vec<(&'static str, Value)> {
    let option = json!({"symbol": symbol, "spot": 980, "days": 30, "rate": 0, "date": TODAY});
    let parity = json!({"symbol": symbol, "callPrice": 20, "putPrice": 20, "futuresPrice": 980, "days": 30, "rate": 0});
    vec![
        (
            "moneyness",
            json!({"symbol": symbol, "spot": 980, "date": TODAY}),
        ),
        ("optionValue", with(&option, json!({"volatility": "15%"}))),
        ("impliedVolatility", with(&option, json!({"price": 20}))),
        ("optionBounds", with(&option, json!({"price": 20}))),
        ("parity", with(&parity, json!({"date": TODAY}))),
    ]
}

#[test]
fn every_calculation_notes_a_series_that_cannot_be_traded() {
    for (calls, code) in [
        (calls_on_a_future("PTTTH27"), "unknown-underlying"),
        (calls_on_a_future("PTTH26"), "expired"),
        (calls_on_a_future("PTTF27"), "month-not-listed"),
        (calls_on_a_future("PTTH29"), "not-listed-yet"),
        (calls_on_an_option("S50H26C980"), "expired"),
        (calls_on_an_option("S50H28C980"), "not-listed-yet"),
        (calls_on_an_option("S50F10C980"), "month-not-listed"),
    ] {
        for (name, request) in calls {
            assert!(
                has_note(&result(name, &request), code),
                "{name} {request} lacks {code}"
            );
        }
    }
}

#[test]
fn a_listed_stock_is_not_remarked_on() {
    for symbol in ["PTTH27", "STECONH27", "TUFH27"] {
        for (name, request) in calls_on_a_future(symbol) {
            let result = result(name, &request);
            for code in [
                "unknown-underlying",
                "expired",
                "month-not-listed",
                "symbol-overruled",
            ] {
                assert!(!has_note(&result, code), "{name} {request} has {code}");
            }
        }
    }
}

#[test]
fn a_typed_value_is_noted_only_when_it_contradicts_the_symbol() {
    let leg = json!({"symbol": "S50H27P940", "quantity": 1, "price": 5});
    for (field, own, other) in [
        ("kind", "put", "call"),
        ("strike", "940", "900"),
        ("expiry", "2027-03-30", "2027-03-01"),
        ("multiplier", "200", "1000"),
    ] {
        for (value, is_noted) in [(own, false), (other, true)] {
            let payoff = result(
                "payoff",
                &json!({"legs": [with(&leg, json!({field: value}))]}),
            );
            assert_eq!(
                has_note(&payoff, "symbol-overruled"),
                is_noted,
                "payoff {field} {value}"
            );
            let option = json!({"symbol": "S50H27P940", "date": TODAY, "spot": 980, "rate": 0, "volatility": 0.2, field: value});
            assert_eq!(
                has_note(&result("optionValue", &option), "symbol-overruled"),
                is_noted,
                "value {field} {value}"
            );
        }
    }
}
