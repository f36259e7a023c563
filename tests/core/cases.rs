//! Runs the worked examples in `tests/cases/`.

use serde_json::Value;

use crate::support::*;

pub fn all_cases() -> Vec<Value> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let mut paths: Vec<_> = folder.map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths.iter().flat_map(|path| serde_json::from_slice::<Vec<Value>>(&std::fs::read(path).unwrap()).unwrap()).collect()
}

fn fault(case: &Value) -> Option<String> {
    let got = answer(case["call"].as_str().unwrap(), &case["input"]);
    let want = &case[if got.get("code").is_some() { "error" } else { "expect" }];
    (want.is_null() || !agrees(want, &got)).then(|| format!("{case}\n  got {got}"))
}

#[test]
fn every_worked_example_holds() {
    let cases = all_cases();
    let faults: Vec<String> = cases.iter().filter_map(fault).collect();
    assert!(cases.len() > 90, "the case files were not found");
    assert!(faults.is_empty(), "{} of {} cases failed:\n{}", faults.len(), cases.len(), faults.join("\n"));
}
