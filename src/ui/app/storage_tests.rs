//! What is kept when the browser's storage is full, cleared, or shared with another tab.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::storage::Storage;
use super::stored::BrowserStorage;
use crate::store::{Inputs, SavedCalculation};
use crate::ui::i18n::phrases::handover::{YOUR_CALCULATIONS, YOUR_PORTFOLIO, YOUR_SETTINGS};

const NOTHING: [&str; 0] = [];

#[derive(Default)]
struct Browser {
    texts: RefCell<HashMap<String, String>>,
    is_full: Cell<bool>,
    last_number: Cell<u64>,
}

impl BrowserStorage for Browser {
    fn read(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn write(&self, key: &str, text: &str) -> bool {
        if !self.is_full.get() {
            self.texts.borrow_mut().insert(key.into(), text.into());
        }
        !self.is_full.get()
    }

    fn random_number(&self) -> u64 {
        self.last_number.set(self.last_number.get() + 1);
        self.last_number.get()
    }
}

impl Browser {
    fn clear(&self) {
        self.texts.borrow_mut().clear();
    }
}

fn new_tab(browser: &Rc<Browser>) -> Storage {
    Storage::new(browser.clone())
}

/// Returns whether the tab put back what was cleared.
fn wake(tab: &mut Storage) -> bool {
    tab.settings.read();
    tab.portfolio.read();
    tab.saved.read();
    tab.write()
}

/// Adds a trade, a fee and a saved calculation, each marked with `name`.
fn keep(tab: &mut Storage, name: &str) {
    wake(tab);
    tab.portfolio.own.push_texts(vec![name.into()]);
    tab.settings.own.set(&format!("broker.{name}"), name);
    tab.save(&SavedCalculation {
        name: name.into(),
        calculator: "payoff".into(),
        inputs: Inputs::default(),
    });
    tab.write();
}

fn delete_all(tab: &mut Storage) {
    tab.portfolio.own = Inputs::default();
    tab.settings.own = Inputs::default();
    tab.saved.own.0.clear();
    tab.write();
}

#[track_caller]
fn assert_has(tab: &Storage, expected: &[&str]) {
    let trades = tab.portfolio.own.iter().map(|(_, text)| text).collect();
    let fees = tab.settings.own.iter().map(|(_, text)| text).collect();
    let saved = tab.saved.own.0.iter().map(|one| &*one.name).collect();
    let mut found: [Vec<&str>; 3] = [trades, fees, saved];
    found.iter_mut().for_each(|names| names.sort());
    assert_eq!(found, [expected; 3]);
}

/// A browser, and a tab that has stored `a` in it.
fn in_use() -> (Rc<Browser>, Storage) {
    let browser = Rc::default();
    let mut tab = new_tab(&browser);
    keep(&mut tab, "a");
    (browser, tab)
}

#[test]
fn what_a_full_storage_refused_is_named_until_it_is_written() {
    let (browser, mut tab) = in_use();
    browser.is_full.set(true);
    keep(&mut tab, "b");
    wake(&mut tab);
    assert!(tab.unwritten() == [YOUR_PORTFOLIO, YOUR_SETTINGS, YOUR_CALCULATIONS]);
    assert!(tab.message.is_some());
    assert_has(&new_tab(&browser), &["a"]);

    browser.is_full.set(false);
    assert!(!wake(&mut tab));
    assert!(tab.unwritten().is_empty() && tab.message.is_none());
    assert_has(&new_tab(&browser), &["a", "b"]);
}

#[test]
fn the_language_alone_is_kept_without_a_word() {
    let browser = Rc::<Browser>::default();
    let mut tab = new_tab(&browser);
    browser.is_full.set(true);
    tab.settings.own.set("lang", "th");
    tab.write();
    assert!(tab.unwritten().is_empty());

    browser.is_full.set(false);
    tab.write();
    browser.clear();
    assert!(!wake(&mut tab));
    assert_eq!(new_tab(&browser).settings.own.get("lang"), "th");
}

#[test]
fn a_cleared_storage_is_written_back_and_that_is_said_once() {
    let (browser, mut tab) = in_use();
    browser.clear();
    assert_eq!([wake(&mut tab), wake(&mut tab)], [true, false]);
    assert_has(&new_tab(&browser), &["a"]);
}

#[test]
fn a_storage_that_is_cleared_and_full_is_written_back_later() {
    let (browser, mut tab) = in_use();
    browser.clear();
    browser.is_full.set(true);
    assert!(!wake(&mut tab));
    assert_eq!(tab.unwritten().len(), 3);
    browser.is_full.set(false);
    assert!(wake(&mut tab));
    assert_has(&new_tab(&browser), &["a"]);
}

#[test]
fn another_tabs_deletion_is_followed_even_after_a_clearing() {
    for is_cleared in [false, true] {
        let (browser, mut asleep) = in_use();
        let mut other = new_tab(&browser);
        if is_cleared {
            browser.clear();
            wake(&mut other);
        }
        delete_all(&mut other);
        assert!(!wake(&mut asleep));
        assert_has(&asleep, &NOTHING);
        assert_has(&new_tab(&browser), &NOTHING);
    }
}

#[test]
fn a_tab_that_opens_on_the_cleared_storage_deletes_nothing() {
    let (browser, mut asleep) = in_use();
    browser.clear();
    let mut later = new_tab(&browser);
    keep(&mut later, "b");
    keep(&mut later, "c");
    assert!(wake(&mut asleep));
    wake(&mut later);
    for tab in [asleep, later, new_tab(&browser)] {
        assert_has(&tab, &["a", "b", "c"]);
    }
}

#[test]
fn an_old_copy_that_is_written_back_first_deletes_nothing() {
    let (browser, mut old) = in_use();
    let mut newer = new_tab(&browser);
    keep(&mut newer, "b");
    browser.clear();
    wake(&mut old);
    wake(&mut newer);
    assert_has(&new_tab(&browser), &["a", "b"]);
}

#[test]
fn a_deletion_by_a_release_without_revisions_is_followed() {
    let (browser, mut tab) = in_use();
    let emptied = r#"{"format": "tfex-calc", "version": 2, "portfolio": {}}"#;
    browser.write("tfex-calc.portfolio", emptied);
    wake(&mut tab);
    assert!(tab.portfolio.own.is_empty());
}

#[test]
fn a_portfolio_that_cannot_be_read_is_left_alone_and_warned_of() {
    let (browser, mut tab) = in_use();
    browser.write("tfex-calc.portfolio", "{");
    wake(&mut tab);
    assert_has(&tab, &["a"]);
    assert!(tab.unwritten() == [YOUR_PORTFOLIO]);
    assert_eq!(browser.read("tfex-calc.portfolio").unwrap(), "{");
}
