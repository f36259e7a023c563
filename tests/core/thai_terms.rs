//! The phrases keep to the table of Thai terms in `docs/architecture.md`.

use std::fs;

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
    let phrase_files = fs::read_dir("src/ui/i18n/phrases")
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut uses = Vec::new();
    for path in phrase_files.chain(["src/ui/i18n/messages.rs".into()]) {
        let source = fs::read_to_string(&path).unwrap();
        for (number, line) in (1..).zip(source.lines()) {
            for term in terms.iter().filter(|&term| line.contains(term)) {
                uses.push(format!("{}:{number}: {term}", path.display()));
            }
        }
    }
    assert!(uses.is_empty(), "replaced terms:\n{}", uses.join("\n"));
}
