//! The phrases, wherever they are in `src/ui`, keep to the table of Thai terms in `docs/architecture.md`.

use std::fs;
use std::path::Path;

use crate::support::rust_files;

/// The table's last column.
fn replaced_terms() -> Vec<&'static str> {
    let (_, table) = include_str!("../../docs/architecture.md")
        .split_once("| English | Thai | Not |\n|---|---|---|\n")
        .expect("the table of Thai terms");
    table
        .lines()
        .map_while(|row| row.split('|').nth(3))
        .flat_map(|cell| cell.split(','))
        .map(str::trim)
        .filter(|term| !term.is_empty())
        .collect()
}

#[test]
fn no_phrase_uses_a_replaced_term() {
    let terms = replaced_terms();
    assert!(!terms.is_empty());
    let mut uses = Vec::new();
    for path in rust_files(Path::new("src/ui")) {
        let source = fs::read_to_string(&path).unwrap();
        for (number, line) in (1..).zip(source.lines()) {
            for term in terms.iter().filter(|&term| line.contains(term)) {
                uses.push(format!("{}:{number}: {term}", path.display()));
            }
        }
    }
    assert!(uses.is_empty(), "replaced terms:\n{}", uses.join("\n"));
}
