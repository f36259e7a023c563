//! What a link carries, and what stays with the reader.

use serde_json::{Value, json};

use super::session::Session;
use super::tests::{opened, opened_with, pages, typed};
use crate::store::Inputs;
use crate::ui::i18n::Lang;
use crate::ui::pages::calculator_named;

fn linked_and_kept(session: &mut Session) -> (Inputs, Inputs) {
    let layout = session.layout();
    session.linked_and_kept(&layout)
}

fn has_text(inputs: &Inputs, wanted: &str) -> bool {
    inputs.iter().any(|(_, text)| text.contains(wanted))
}

fn results(session: &mut Session) -> Vec<Value> {
    let outcomes = session.layout().outcomes.into_iter();
    outcomes.map(|outcome| outcome.result).collect()
}

#[test]
fn a_ledgers_link_has_nothing_of_the_other_tabs() {
    let margin = calculator_named("margin").unwrap();
    let mut session = opened(margin, "futures", "2026-12-21", Lang::English);
    typed(&mut session, "equity", "777,777");
    session.choose_mode("ledger");
    let (linked, kept) = linked_and_kept(&mut session);
    let tabs_own = |path: &str| path.starts_with("ledger.") || ["mode", "sheet"].contains(&path);
    assert_eq!(linked, linked.filtered(tabs_own));
    assert_eq!(kept.get("equity"), "777,777");
}

#[test]
fn a_link_leaves_out_the_choice_that_was_not_made() {
    let positions = json!([{"symbol": "AOTH27", "quantity": 1}]);
    let text = "Symbol,Quantity\nPTTH27,1";
    for (source, used, unused) in [("typed", "AOT", "PTT"), ("pasted", "PTT", "AOT")] {
        let inputs = json!({"source": source, "positions": positions, "text": text});
        let (linked, kept) = linked_and_kept(&mut opened_with("margin", inputs));
        assert!(
            has_text(&linked, used) && !has_text(&linked, unused),
            "{source}"
        );
        assert!(has_text(&kept, unused), "{source}");
    }
    for (schedule, is_carried) in [("own", true), ("none", false)] {
        let inputs =
            json!({"symbol": "S50H27", "schedule": schedule, "schedule.valueRate": "0.123%"});
        let (linked, _) = linked_and_kept(&mut opened_with("trade", inputs));
        assert_eq!(has_text(&linked, "0.123%"), is_carried, "{schedule}");
    }
}

#[test]
fn whatever_is_chosen_a_link_gives_the_same_results() {
    for (calculator, mode) in pages() {
        let example = || opened(calculator, mode, "2026-12-21", Lang::English);
        for field in &example().layout().fields {
            for (choice, _) in &field.choices {
                let mut session = example();
                session.set(&Inputs::of(&[("holidays", &"2027-01-28\n2027-03-30")]));
                typed(&mut session, &field.path, choice);
                let mut other = example();
                other.open_portable(calculator, &linked_and_kept(&mut session).0);
                let place = format!("{} {mode} {}={choice}", calculator.name, field.path);
                assert_eq!(results(&mut other), results(&mut session), "{place}");
            }
        }
    }
}
