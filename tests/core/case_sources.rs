//! Each table of cases says where its figures are from and how closely they must hold, as `docs/cases.md` asks.

use std::path::Path;

use serde_json::{Value, json};
use tfex_calc::Decimal;

use crate::cases::all_tables;
use crate::support::*;

fn is_in_project(path: &str) -> bool {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path).is_file()
}

fn has_section(document: &str, section: &str) -> bool {
    if !is_in_project(document) {
        let manual = project_file("docs/cases.md");
        let (_, documents) = manual.split_once("## Documents").unwrap();
        return documents.contains(&format!("\n| {document} |"))
            && section.contains(|letter: char| letter.is_ascii_digit());
    }
    let text = project_file(document);
    if document.ends_with(".md") {
        text.contains(&format!("## {section}\n"))
    } else {
        !section.is_empty() && text.contains(section)
    }
}

/// The widest difference that an expectation allows.
fn tolerance(want: &Value) -> f64 {
    match want {
        Value::String(text) if text.starts_with('~') => {
            let decimals = text[1..].parse::<Decimal>().unwrap().scale();
            format!("0.5e-{decimals}").parse().unwrap()
        }
        Value::Object(near) if near.contains_key("within") => float(&near["within"]),
        Value::Object(fields) => fields.values().map(tolerance).fold(0.0, f64::max),
        Value::Array(items) => items.iter().map(tolerance).fold(0.0, f64::max),
        _ => 0.0,
    }
}

/// The first field of a table that is missing or untrue.
fn wrong_field(table: &Value) -> Option<&'static str> {
    let text = |field: &str| table[field].as_str().unwrap_or_default();
    let expected = column(&table["cases"], "expect");
    let has_figures = |expect: &Value| expect.as_object().is_some_and(|fields| !fields.is_empty());
    let figures_are_named = match text("figures") {
        "printed" | "script" | "worked" | "read" | "regression" => true,
        "none" => !items(&expected).iter().any(has_figures),
        _ => false,
    };
    let is_section = |section: &Value| has_section(text("document"), section.as_str().unwrap());
    let sections = table["sections"].as_array();
    let checks = [
        ("figures", figures_are_named),
        (
            "script",
            (text("figures") == "script") == is_in_project(text("script")),
        ),
        (
            "document or sections",
            sections.is_some_and(|all| !all.is_empty() && all.iter().all(is_section)),
        ),
        (
            "tolerance",
            table["tolerance"].as_f64() == Some(tolerance(&expected)),
        ),
    ];
    checks
        .into_iter()
        .find(|(_, holds)| !holds)
        .map(|(field, _)| field)
}

#[test]
fn every_table_names_its_source_and_its_tolerance() {
    for table in all_tables() {
        assert_eq!(
            wrong_field(&table),
            None,
            "in the table of {}",
            table["cases"][0]["name"]
        );
    }
}

#[test]
fn a_vague_source_or_a_wrong_tolerance_is_caught() {
    let table = json!({
        "figures": "worked", "document": "docs/formulas.md", "sections": ["Margin"], "tolerance": 0.005,
        "cases": [{"expect": {"initial": "~1.25"}}],
    });
    assert_eq!(wrong_field(&table), None);
    for (change, field) in [
        (json!({"figures": null}), "figures"),
        (json!({"figures": "none"}), "figures"),
        (
            json!({"figures": "script", "script": "scripts/lost.js"}),
            "script",
        ),
        (
            json!({"document": "Brokers' guides", "sections": ["1"]}),
            "document or sections",
        ),
        (json!({"sections": []}), "document or sections"),
        (json!({"sections": ["The rules"]}), "document or sections"),
        (json!({"tolerance": null}), "tolerance"),
        (json!({"tolerance": 0}), "tolerance"),
    ] {
        assert_eq!(
            wrong_field(&with(&table, change.clone())),
            Some(field),
            "{change}"
        );
    }
}
