//! What the browser keeps: named calculations and settings. Everything still works when it keeps nothing.

use super::host::Host;
use super::stored::Stored;
use crate::basics::Result;
use crate::store::{SavedCalculation, SavedList};
use crate::ui::i18n::phrases::shell::{
    DELETED, IMPORTED, NO_STORAGE, NOT_SAVED, SAVED_AS, STORED_UNREADABLE,
};
use crate::ui::i18n::{Text, ToText, text};

const SAVED_KEY: &str = "tfex-calc.saved";

pub struct Storage {
    host: Host,
    /// The language, the theme, and what holds for every page.
    pub settings: Stored,
    pub portfolio: Stored,
    pub saved: SavedList,
    pub name: String,
    pub last_deleted: Option<SavedCalculation>,
    /// Set once a write has failed, after which this list is newer than the stored one.
    is_unstored: bool,
    pub message: Option<Text>,
}

impl Storage {
    pub fn new(host: Host) -> Self {
        let mut storage = Self {
            settings: Stored::new(host.clone(), "tfex-calc.settings", "settings", false),
            portfolio: Stored::new(host.clone(), "tfex-calc.portfolio", "portfolio", true),
            host,
            saved: SavedList::default(),
            name: String::new(),
            last_deleted: None,
            is_unstored: false,
            message: None,
        };
        if let Err(error) = storage.refresh() {
            storage.message = Some(text!(STORED_UNREADABLE, error));
        }
        storage
    }

    /// Another tab may have saved since.
    pub fn refresh(&mut self) -> Result<()> {
        if let Some(text) = self.host.read(SAVED_KEY).filter(|_| !self.is_unstored) {
            self.saved = SavedList::read(&text)?;
        }
        Ok(())
    }

    /// All or nothing. A stored list that cannot be read is left as it is.
    fn change(&mut self, done: Text, change: impl FnOnce(&mut SavedList) -> Result<()>) {
        let is_readable = self.refresh().is_ok();
        let mut saved = self.saved.clone();
        self.message = Some(match change(&mut saved) {
            Err(error) => text!(NOT_SAVED, error),
            Ok(()) => {
                self.is_unstored = !(is_readable && self.host.write(SAVED_KEY, &saved.write()));
                self.saved = saved;
                if self.is_unstored {
                    NO_STORAGE.to_text()
                } else {
                    done
                }
            }
        });
    }

    pub fn save(&mut self, calculation: &SavedCalculation) {
        self.change(text!(SAVED_AS, calculation.name), |saved| {
            saved.add(calculation.clone())
        });
        if self.saved.0.contains(calculation) {
            self.name.clear();
        }
    }

    pub fn delete(&mut self, index: usize) {
        let Some(deleted) = self.saved.0.get(index).cloned() else {
            return;
        };
        self.change(text!(DELETED, deleted.name), |saved| {
            saved.0.retain(|other| *other != deleted);
            Ok(())
        });
        self.last_deleted = Some(deleted);
    }

    pub fn restore(&mut self) {
        if let Some(deleted) = self.last_deleted.take() {
            self.save(&deleted);
        }
    }

    pub fn import(&mut self, file: &SavedList) {
        self.change(text!(IMPORTED, file.0.len()), |saved| {
            file.0.iter().try_for_each(|one| saved.add(one.clone()))
        });
    }
}
