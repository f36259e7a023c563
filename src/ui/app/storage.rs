//! What the browser keeps: named calculations and settings. Everything still works when it keeps nothing.

use super::host::Host;
use super::stored::Stored;
use crate::basics::{Date, Result};
use crate::store::{SavedCalculation, SavedList};
use crate::ui::i18n::phrases::shell::{
    DELETED, IMPORTED, NO_STORAGE, NOT_SAVED, SAVED_AS, STORED_UNREADABLE,
};
use crate::ui::i18n::{Text, ToText, text};

const SAVED_KEY: &str = "tfex-calc.saved";
/// Among the settings: the day of the next reminder, while anything has been stored since the last export.
const EXPORT_DUE: &str = "exportDue";

pub struct Storage {
    host: Host,
    /// The language, the theme, and what holds for every page.
    pub settings: Stored,
    pub portfolio: Stored,
    pub saved: SavedList,
    pub name: String,
    pub last_deleted: Option<SavedCalculation>,
    /// The stored text when it was last read or written. After a failed write, `saved` has more than it.
    saved_text: Option<String>,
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
            saved_text: None,
            message: None,
        };
        if let Err(error) = storage.refresh() {
            storage.message = Some(text!(STORED_UNREADABLE, error));
        }
        storage
    }

    /// Takes in what other tabs have saved or removed, and returns whether there was anything.
    pub fn refresh(&mut self) -> Result<bool> {
        let text = self.host.read(SAVED_KEY);
        let Some(text) = text.filter(|text| Some(text) != self.saved_text.as_ref()) else {
            return Ok(false);
        };
        let before = self
            .saved_text
            .as_deref()
            .map(SavedList::read)
            .transpose()?;
        self.saved
            .follow(&before.unwrap_or_default(), SavedList::read(&text)?);
        self.saved_text = Some(text);
        Ok(true)
    }

    pub fn export_due(&self) -> Option<Date> {
        self.settings.known().find(EXPORT_DUE)?.parse().ok()
    }

    pub fn set_export_due(&mut self, due: Option<Date>) {
        self.settings.change(|settings| match due {
            Some(due) => settings.set(EXPORT_DUE, &due.to_string()),
            None => settings.remove(EXPORT_DUE),
        });
    }

    /// All or nothing. A stored list that cannot be read is left as it is.
    fn change(&mut self, done: Text, change: impl FnOnce(&mut SavedList) -> Result<()>) {
        let is_readable = self.refresh().is_ok();
        let mut saved = self.saved.clone();
        self.message = Some(match change(&mut saved) {
            Err(error) => text!(NOT_SAVED, error),
            Ok(()) => {
                let text = saved.write();
                self.saved = saved;
                if is_readable && self.saved.fits() && self.host.write(SAVED_KEY, &text) {
                    self.saved_text = Some(text);
                    done
                } else {
                    NO_STORAGE.to_text()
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
