//! The calculators' names and modes, from which `scripts/types` makes the element's type and the browser tests' list.

use std::collections::HashSet;

use serde_json::{Value, json};

use super::form::JOBS;
use super::pages::{CALCULATORS, calculator_named};

/// Writes them to `PAGES_FILE`, if that is set.
#[test]
fn every_calculator_has_a_name_of_its_own() {
    let mut names = HashSet::new();
    let mut pages = Vec::new();
    for calculator in CALCULATORS.iter() {
        assert!(names.insert(calculator.name), "{}", calculator.name);
        let modes: Vec<&str> = calculator.modes.iter().map(|mode| mode.name).collect();
        pages.push(json!({"name": calculator.name, "modes": modes}));
    }
    if let Some(path) = std::env::var_os("PAGES_FILE") {
        std::fs::write(path, Value::from(pages).to_string()).unwrap();
    }
}

#[test]
fn every_job_names_a_tab_of_a_page() {
    for job in JOBS {
        let page = calculator_named(job.page).expect(job.page);
        assert_eq!(job.mode, job.mode.map(|mode| page.mode(mode).name));
    }
}
