//! Errors and notes give what their messages mention as data.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};
use tfex_calc::{CalcError, Figure, Rate, calculate};

use crate::cases::all_cases;
use crate::support::*;

/// Every error and note in what a calculation answers, at any depth.
fn remarks(call: &str, input: &Value) -> Vec<Value> {
    fn within(json: &Value) -> Vec<Value> {
        match json {
            Value::Object(fields) if fields.contains_key("message") => vec![json.clone()],
            Value::Object(fields) => fields.values().flat_map(within).collect(),
            Value::Array(items) => items.iter().flat_map(within).collect(),
            _ => Vec::new(),
        }
    }
    within(&calculate(call, input).unwrap_or_else(|error| json!(error)))
}

#[test]
fn each_type_of_figure_is_read() {
    let number = |value: &str| json!({"type": "number", "value": value});
    let text = |value: &str| json!({"type": "text", "value": value});
    let closed_trade = "Date,Symbol,Side,Qty,Entry Price,Exit Price,Profit\n2026-12-17,S50H27,Long,2,980,990,-4000";
    let examples = [
        ("payoff", json!({}), "required", json!([])),
        (
            "moneyness",
            json!({"kind": "put", "strike": 1, "spot": 2e9}),
            "too-large",
            json!([number("1000000000")]),
        ),
        (
            "moneyness",
            json!({"kind": "cal"}),
            "unknown-choice",
            json!([{"type": "list", "value": ["call", "put"]}]),
        ),
        (
            "contract",
            json!({"symbol": "PTTH26", "date": "2026-12-21"}),
            "expired",
            json!([{"type": "date", "value": "2026-03-30"}]),
        ),
        (
            "contract",
            json!({"symbol": "123H27"}),
            "unknown-underlying",
            json!([text("123")]),
        ),
        (
            "commission",
            json!({"schedule": "s50-futures-2021-online", "contracts": 1}),
            "example-schedule",
            json!([text("2021")]),
        ),
        (
            "readTrades",
            json!({"text": closed_trade}),
            "profit-differs",
            json!([text("S50H27"), number("-4000"), number("4000")]),
        ),
    ];
    for (call, input, code, figures) in examples {
        let all = remarks(call, &input);
        let found = all.iter().find(|remark| remark["code"] == code);
        assert_eq!(
            found.map(|remark| &remark["figures"]),
            Some(&figures),
            "{call} {input} gave {all:?}"
        );
    }
}

#[test]
fn a_percentage_is_a_fraction() {
    let error = "-60%".parse::<Rate>().unwrap_err();
    assert_eq!(error.message(), "This must be at least -50%.");
    assert_eq!(error.figures(), [Figure::Number("-0.5".parse().unwrap())]);
}

#[test]
fn an_error_that_was_stored_without_figures_has_them() {
    let stored = json!({"code": "not-json", "field": "", "message": "This is not valid JSON (line and column 2:7)."});
    let error: CalcError = serde_json::from_value(stored).unwrap();
    assert_eq!(error.figures(), [2, 7].map(|at| Figure::Number(at.into())));
}

#[test]
fn a_code_keeps_the_types_of_its_figures() {
    let mut types: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for case in all_cases() {
        for remark in remarks(case["call"].as_str().unwrap(), &case["input"]) {
            let code = remark["code"].as_str().unwrap().to_owned();
            types
                .entry(code)
                .or_default()
                .insert(column(&remark["figures"], "type").to_string());
        }
    }
    assert!(types.len() > 100, "the errors and notes were not found");
    types.retain(|code, seen| {
        seen.len() > 1 && !["out-of-order", "symbol-overruled"].contains(&code.as_str())
    });
    assert_eq!(types, BTreeMap::new());
}
