//! Runs the worked examples in `tests/cases/`, whose format is in `docs/cases.md`.

use serde_json::Value;

use crate::declared::DECLARED;
use crate::support::*;

pub fn all_tables() -> Vec<Value> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let mut paths: Vec<_> = folder.map(|file| file.unwrap().path()).collect();
    paths.sort();
    paths
        .iter()
        .flat_map(|path| {
            serde_json::from_slice::<Vec<Value>>(&std::fs::read(path).unwrap()).unwrap()
        })
        .collect()
}

pub fn all_cases() -> Vec<Value> {
    all_tables()
        .iter()
        .flat_map(|table| items(&table["cases"]))
        .cloned()
        .collect()
}

fn fault(case: &Value) -> Option<String> {
    let got = answer(case["call"].as_str().unwrap(), &case["input"]);
    let is_refused = got.get("code").is_some();
    if is_refused && case["mayRefuse"] == true {
        return None;
    }
    let want = &case[if is_refused { "error" } else { "expect" }];
    let figures_hold =
        is_refused == case.get("error").is_some() && (want.is_null() || agrees(want, &got));
    let note_holds = |code: &str| match code.strip_prefix('!') {
        Some(unwanted) => !has_note(&got, unwanted),
        None => has_note(&got, code),
    };
    let mut notes = case["notes"].as_array().into_iter().flatten();
    let holds = figures_hold && notes.all(|code| note_holds(code.as_str().unwrap()));
    (!holds).then(|| format!("{case}\n  got {got}"))
}

#[test]
fn every_worked_example_holds() {
    let cases = all_cases();
    let faults: Vec<String> = cases.iter().filter_map(fault).collect();
    assert!(cases.len() > 90, "the case files were not found");
    assert!(
        faults.is_empty(),
        "{} of {} cases failed:\n{}",
        faults.len(),
        cases.len(),
        faults.join("\n")
    );
}

/// Codes that no small JSON request can cause, each with the test that does.
const TESTED_ELSEWHERE: [(&str, &str); 7] = [
    ("file-too-large", "tests/core/tables.rs"),
    ("not-text", "tests/library/helpers.test.js"),
    ("not-json", "src/store/saved.rs"),
    ("damaged", "src/store/saved.rs"),
    ("newer-version", "src/store/saved.rs"),
    ("workbook-too-large", "tests/browser/tables.test.js"),
    ("workbook-unreadable", "tests/browser/tables.test.js"),
];

#[test]
fn every_code_has_a_case() {
    let cases = all_cases();
    let errors: String = cases
        .iter()
        .map(|case| format!("{}{}", case["error"], case["expect"]))
        .collect();
    for code in &DECLARED.unions["Cause"] {
        let has_test =
            |&(own, file): &(&str, &str)| own == *code && project_file(file).contains(code);
        assert!(
            errors.contains(&format!(r#""code":"{code}""#))
                || TESTED_ELSEWHERE.iter().any(has_test),
            "{code}"
        );
    }
    // No result carries `spread-rate-assumed` any more, and its case holds that.
    let notes: String = cases
        .iter()
        .map(|case| case["notes"].to_string())
        .collect::<String>()
        .replace("!spread-rate", "spread-rate");
    for code in &DECLARED.unions["NoteCode"] {
        assert!(notes.contains(&format!("\"{code}\"")), "{code}");
    }
}
