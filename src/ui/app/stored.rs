//! One thing in the browser's storage, and this tab's copy of it.

use std::rc::Rc;

use crate::basics::{CalcError, Cause, Result};
use crate::store::{Inputs, Revision, SavedList, read_inputs, write_inputs};

/// Texts by key, which every tab shares.
pub trait BrowserStorage {
    fn read(&self, key: &str) -> Option<String>;
    /// Returns whether it was written.
    fn write(&self, key: &str, text: &str) -> bool;
    fn random_number(&self) -> u64;
}

/// `name` is what the stored text calls it.
pub trait Content: Clone + Default + PartialEq {
    fn from_text(text: &str, name: &str) -> Result<Self>;
    fn to_text(&self, name: &str, revision: Revision) -> Result<String>;
    /// Makes the changes that turned `before` into `after`, and keeps its own.
    fn take_changes(&mut self, before: &Self, after: &Self);
}

impl Content for Inputs {
    fn from_text(text: &str, name: &str) -> Result<Self> {
        read_inputs(text, name)
    }

    fn to_text(&self, name: &str, revision: Revision) -> Result<String> {
        write_inputs(self, name, revision)
    }

    fn take_changes(&mut self, before: &Self, after: &Self) {
        self.follow_journal(before, after);
    }
}

impl Content for SavedList {
    fn from_text(text: &str, _: &str) -> Result<Self> {
        Self::read(text)
    }

    fn to_text(&self, _: &str, revision: Revision) -> Result<String> {
        self.write(revision)
    }

    fn take_changes(&mut self, before: &Self, after: &Self) {
        self.follow(before, after.clone());
    }
}

pub struct Stored<T> {
    browser: Rc<dyn BrowserStorage>,
    /// Its key is this after `tfex-calc.`.
    name: &'static str,
    /// Damaged settings are cheap to lose, and trades are not.
    is_precious: bool,
    /// This tab's copy, with any changes that are not written yet.
    pub own: T,
    /// What the browser held when it was last read or written.
    text: Option<String>,
    /// Why `text` cannot be read.
    pub fault: Option<CalcError>,
    /// The last text that could be read. It outlasts a clearing, to be compared with what another tab writes back.
    last_seen: Option<(T, Revision)>,
    /// Set on finding that the browser has dropped what it held.
    pub was_cleared: bool,
}

impl<T: Content> Stored<T> {
    pub fn new(browser: Rc<dyn BrowserStorage>, name: &'static str, is_precious: bool) -> Self {
        let mut stored = Self {
            browser,
            name,
            is_precious,
            own: T::default(),
            text: None,
            fault: None,
            last_seen: None,
            was_cleared: false,
        };
        stored.read();
        stored
    }

    fn key(&self) -> String {
        format!("tfex-calc.{}", self.name)
    }

    /// What a reload would find.
    pub fn written(&self) -> Option<&T> {
        let (content, _) = self.last_seen.as_ref()?;
        (self.text.is_some() && self.fault.is_none()).then_some(content)
    }

    pub fn is_written(&self) -> bool {
        self.own == *self.written().unwrap_or(&T::default())
    }

    /// Takes in another tab's changes, and returns the content before and after them.
    pub fn read(&mut self) -> Option<(T, T)> {
        let text = self.browser.read(&self.key());
        if text == self.text {
            return None;
        }
        self.text = text;
        self.fault = None;
        // No tab ever removes a key: one that deletes everything writes an empty content.
        let Some(text) = &self.text else {
            self.was_cleared = true;
            return None;
        };
        let after = T::from_text(text, self.name)
            .map_err(|fault| self.fault = Some(fault))
            .ok()?;
        let revision = Revision::of(text);
        let before = match self.last_seen.replace((after.clone(), revision)) {
            Some((before, earlier)) if revision.follows(earlier) => before,
            // Its writer never saw this tab's copy, so it adds to that and removes nothing.
            Some(_) => {
                self.was_cleared = true;
                T::default()
            }
            None => T::default(),
        };
        self.own.take_changes(&before, &after);
        Some((before, after))
    }

    /// What a newer version stored, or something precious that cannot be read, is never written over.
    fn is_locked(&self) -> bool {
        self.fault
            .as_ref()
            .is_some_and(|fault| self.is_precious || fault.cause() == Cause::NewerVersion)
    }

    /// Writes this tab's copy, if the browser lacks any of it and will take it.
    pub fn write(&mut self) {
        if self.is_written() || self.is_locked() {
            return;
        }
        let revision = match &self.last_seen {
            Some((_, revision)) => revision.next(),
            None => Revision::first(self.browser.random_number()),
        };
        if let Ok(text) = self.own.to_text(self.name, revision)
            && self.browser.write(&self.key(), &text)
        {
            self.text = Some(text);
            self.fault = None;
            self.last_seen = Some((self.own.clone(), revision));
        }
    }
}
