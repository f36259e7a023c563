//! What the tests share.
//!
//! Only the fields that an expectation names are compared. "12.5" must be that exact decimal, "~12.50" must round to
//! it, `{near, within}` must be that close, and `{atLeast}` no less. A refusal is expected as `{code, field}`.

use std::path::{Path, PathBuf};

use proptest::prelude::{Strategy, prop_oneof};
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use tfex_calc::{Decimal, calculate};

fn as_float(got: &Value) -> Option<f64> {
    got.as_f64().or_else(|| got.as_str()?.parse().ok())
}

pub fn agrees(want: &Value, got: &Value) -> bool {
    let decimal = |json: &Value| json.as_str()?.parse::<Decimal>().ok();
    let is_near =
        |target: f64, within: f64| as_float(got).is_some_and(|got| (got - target).abs() <= within);
    match want {
        Value::String(text) if text.starts_with('~') => {
            let target: Decimal = text[1..].parse().unwrap();
            is_near(
                text[1..].parse().unwrap(),
                0.5001 / 10_f64.powi(target.scale() as i32),
            )
        }
        Value::String(_) if decimal(want).is_some() => decimal(want) == decimal(got),
        Value::Number(number) => number.as_f64() == got.as_f64(),
        Value::Object(near) if near.contains_key("within") => is_near(
            want["near"].as_f64().unwrap(),
            want["within"].as_f64().unwrap(),
        ),
        Value::Object(least) if least.contains_key("atLeast") => {
            as_float(got) >= want["atLeast"].as_f64()
        }
        Value::Object(fields) => fields
            .iter()
            .all(|(key, want)| got.get(key).is_some_and(|got| agrees(want, got))),
        Value::Array(items) => got.as_array().is_some_and(|got| {
            got.len() == items.len() && items.iter().zip(got).all(|(want, got)| agrees(want, got))
        }),
        _ => want == got,
    }
}

/// The result, or the refusal as `{code, field}`.
pub fn answer(name: &str, request: &Value) -> Value {
    calculate(name, request)
        .unwrap_or_else(|error| json!({"code": error.cause().code(), "field": error.field()}))
}

#[track_caller]
pub fn result(name: &str, request: &Value) -> Value {
    calculate(name, request).unwrap_or_else(|error| panic!("{name} {request}\n  failed: {error}"))
}

#[track_caller]
pub fn check(name: &str, request: Value, want: Value) {
    let got = answer(name, &request);
    assert!(
        agrees(&want, &got),
        "{name} {:.2000}\n  want {want}\n  got {:.4000}",
        request.to_string(),
        got.to_string()
    );
}

pub fn refusal(code: &str, field: &str) -> Value {
    json!({"code": code, "field": field})
}

/// `base` with the fields of `changes` added or replaced.
pub fn with(base: &Value, changes: Value) -> Value {
    let mut merged = base.clone();
    merged
        .as_object_mut()
        .unwrap()
        .extend(changes.as_object().unwrap().clone());
    merged
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array()
        .unwrap_or_else(|| panic!("not a list: {list}"))
}

/// One field of each item.
pub fn column(list: &Value, field: &str) -> Value {
    items(list).iter().map(|item| item[field].clone()).collect()
}

pub fn decimal(json: &Value) -> Decimal {
    json.as_str()
        .and_then(|text| text.parse().ok())
        .unwrap_or_else(|| panic!("not a decimal: {json}"))
}

pub fn float(json: &Value) -> f64 {
    as_float(json).unwrap_or_else(|| panic!("not a number: {json}"))
}

pub fn has_note(result: &Value, code: &str) -> bool {
    let lists = [&result["notes"], &result["reading"]["notes"]];
    lists
        .into_iter()
        .filter_map(Value::as_array)
        .flatten()
        .any(|note| note["code"] == code)
}

pub fn project_file(path: &str) -> String {
    std::fs::read_to_string(format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Those at `path` or in any folder below it.
pub fn rust_files(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| rust_files(&entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => vec![path.into()],
        Err(_) => Vec::new(),
    }
}

/// The same cases on every run. For a longer search, set `SEED` and `PROPTEST_CASES`.
pub fn seeded(cases: u32) -> Config {
    let seed = std::env::var("SEED").map_or(50, |seed| seed.parse().unwrap());
    Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Contracts held, long or short.
pub fn quantity(most: i64) -> impl Strategy<Value = i64> {
    prop_oneof![1..=most, -most..=-1]
}
