//! Runs the worked examples in `cases/`.
//!
//! Only the fields that a case names are compared. "12.5" must be that exact decimal, "~12.50" must round to it,
//! and `{near, within}` must be that close.

use serde_json::Value;
use tfex_calc::{Decimal, calculate};

fn as_float(got: &Value) -> Option<f64> {
    got.as_f64().or_else(|| got.as_str()?.parse().ok())
}

fn agrees(want: &Value, got: &Value) -> bool {
    let decimal = |json: &Value| json.as_str()?.parse::<Decimal>().ok();
    let is_near = |target: f64, within: f64| as_float(got).is_some_and(|got| (got - target).abs() <= within);
    match want {
        Value::String(text) if text.starts_with('~') => {
            let target: Decimal = text[1..].parse().unwrap();
            is_near(text[1..].parse().unwrap(), 0.5001 / 10_f64.powi(target.scale() as i32))
        }
        Value::String(_) if decimal(want).is_some() => decimal(want) == decimal(got),
        Value::Number(number) => number.as_f64() == got.as_f64(),
        Value::Object(near) if near.contains_key("within") => {
            is_near(want["near"].as_f64().unwrap(), want["within"].as_f64().unwrap())
        }
        Value::Object(fields) => fields.iter().all(|(key, want)| got.get(key).is_some_and(|got| agrees(want, got))),
        Value::Array(items) => got
            .as_array()
            .is_some_and(|got| got.len() == items.len() && items.iter().zip(got).all(|(want, got)| agrees(want, got))),
        _ => want == got,
    }
}

fn fault(case: &Value) -> Option<String> {
    let (want, got) = match calculate(case["call"].as_str().unwrap(), &case["input"]) {
        Ok(result) => (&case["expect"], result),
        Err(error) => (&case["error"], serde_json::json!({"field": error.field(), "code": error.cause().code()})),
    };
    (want.is_null() || !agrees(want, &got)).then(|| format!("{case}\n  got {got}"))
}

#[test]
fn every_worked_example_holds() {
    let mut cases = Vec::new();
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap() {
        cases.extend(serde_json::from_slice::<Vec<Value>>(&std::fs::read(file.unwrap().path()).unwrap()).unwrap());
    }
    let faults: Vec<String> = cases.iter().filter_map(fault).collect();
    assert!(cases.len() > 90, "the case files were not found");
    assert!(faults.is_empty(), "{} of {} cases failed:\n{}", faults.len(), cases.len(), faults.join("\n"));
}
