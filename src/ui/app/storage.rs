//! What the browser keeps: the portfolio, settings and named calculations. Everything still works when it keeps nothing.

use std::mem::take;
use std::rc::Rc;

use super::stored::{BrowserStorage, Stored};
use crate::basics::{Date, Result};
use crate::store::{Inputs, SavedCalculation, SavedList};
use crate::ui::form::is_shared;
use crate::ui::i18n::phrases::handover::{YOUR_CALCULATIONS, YOUR_PORTFOLIO, YOUR_SETTINGS};
use crate::ui::i18n::phrases::shell::{
    DELETED, IMPORTED, NO_STORAGE, NOT_SAVED, SAVED_AS, STORED_UNREADABLE,
};
use crate::ui::i18n::{Phrase, Text, ToText, text};

/// Among the settings: the day of the next reminder, while anything has been stored since the last export.
const EXPORT_DUE: &str = "exportDue";

/// The reader's fees, margin rates and holidays. A sheet that could not be read is not worth keeping.
pub fn kept_settings(inputs: &Inputs) -> Inputs {
    inputs.filtered(|path| is_shared(path) && !Inputs::is_under(path, "sheetDraft"))
}

pub struct Storage {
    /// The language, the theme, and what holds for every page.
    pub settings: Stored<Inputs>,
    pub portfolio: Stored<Inputs>,
    pub saved: Stored<SavedList>,
    pub name: String,
    pub last_deleted: Option<SavedCalculation>,
    pub message: Option<Text>,
    /// Whether the browser has cleared something that is not yet written back.
    is_restoring: bool,
}

impl Storage {
    pub fn new(browser: Rc<dyn BrowserStorage>) -> Self {
        let saved = Stored::new(browser.clone(), "saved", true);
        let fault = saved.fault.clone();
        Self {
            settings: Stored::new(browser.clone(), "settings", false),
            portfolio: Stored::new(browser, "portfolio", true),
            saved,
            name: String::new(),
            last_deleted: None,
            message: fault.map(|fault| text!(STORED_UNREADABLE, fault)),
            is_restoring: false,
        }
    }

    /// The names of what a reload would lose. The language and the theme are not worth a warning.
    pub fn unwritten(&self) -> Vec<Phrase> {
        let settings = self.settings.written().map(kept_settings);
        let has_settings = settings.unwrap_or_default() == kept_settings(&self.settings.own);
        [
            (YOUR_PORTFOLIO, self.portfolio.is_written()),
            (YOUR_SETTINGS, has_settings),
            (YOUR_CALCULATIONS, self.saved.is_written()),
        ]
        .into_iter()
        .filter_map(|(name, is_written)| (!is_written).then_some(name))
        .collect()
    }

    /// Writes whatever the browser lacks. Returns whether that put back what it had cleared.
    pub fn write(&mut self) -> bool {
        let was_cleared =
            take(&mut self.portfolio.was_cleared) | take(&mut self.settings.was_cleared);
        // The list can be long, so it is not read at every key as the others are.
        if was_cleared || !self.saved.is_written() {
            self.saved.read();
        }
        if was_cleared | take(&mut self.saved.was_cleared) {
            self.is_restoring |= !self.unwritten().is_empty();
        }
        // Where there is room for only some, the trades come first.
        self.portfolio.write();
        self.settings.write();
        self.saved.write();
        if self.saved.is_written() {
            self.message.take_if(|said| *said == NO_STORAGE.to_text());
        }
        self.unwritten().is_empty() && take(&mut self.is_restoring)
    }

    pub fn export_due(&self) -> Option<Date> {
        self.settings.own.find(EXPORT_DUE)?.parse().ok()
    }

    pub fn set_export_due(&mut self, due: Option<Date>) {
        match due {
            Some(due) => self.settings.own.set(EXPORT_DUE, &due.to_string()),
            None => self.settings.own.remove(EXPORT_DUE),
        }
    }

    /// All or nothing.
    fn change(&mut self, done: Text, change: impl FnOnce(&mut SavedList) -> Result<()>) {
        self.saved.read();
        self.is_restoring |= self.saved.was_cleared && !self.saved.is_written();
        let mut saved = self.saved.own.clone();
        self.message = Some(match change(&mut saved) {
            Err(error) => text!(NOT_SAVED, error),
            Ok(()) => {
                self.saved.own = saved;
                self.saved.write();
                if self.saved.is_written() {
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
        if self.saved.own.0.contains(calculation) {
            self.name.clear();
        }
    }

    pub fn delete(&mut self, index: usize) {
        let Some(deleted) = self.saved.own.0.get(index).cloned() else {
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

    /// `came` names each thing that the file brought.
    pub fn import(&mut self, file: &SavedList, came: Vec<Text>) {
        self.change(text!(IMPORTED, Text::join(came, ", ")), |saved| {
            file.0.iter().try_for_each(|one| saved.add(one.clone()))
        });
    }
}
