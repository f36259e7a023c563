//! Keeps the reader's settings and portfolio in step with the browser's storage, which other tabs write too.

use super::settings::Place;
use super::state::{Needed, State};
use super::storage::kept_settings;
use crate::store::{Inputs, SavedCalculation};
use crate::ui::components::{Input, Notice, SavedInput};
use crate::ui::i18n::phrases::{handover, shell};
use crate::ui::i18n::{ToText, text};
use crate::ui::pages::calculator_named;

const SAVED_LIST: &str = ".saved-calculations summary";
const UNWRITTEN_ALERT: &str = ".unwritten";

impl State {
    /// Takes in what other tabs have stored. Returns whether there was anything.
    pub fn load(&mut self) -> bool {
        let settings = self.storage.settings.read();
        if let Some((before, after)) = &settings {
            self.session
                .follow_shared(&kept_settings(before), &kept_settings(after));
        }
        let journal = self.storage.portfolio.read();
        if let Some((before, after)) = &journal {
            self.session.follow_portfolio(before, after);
        }
        settings.is_some() || journal.is_some()
    }

    /// Notes what the reader has changed since `load`, for `store` to write.
    pub fn note_changes(&mut self) {
        let shared = kept_settings(&self.session.shared);
        let was_shared = kept_settings(&self.storage.settings.own);
        self.storage.settings.own.follow(&was_shared, &shared);
        self.session.note_own_portfolio();
        let journal = &self.session.own_portfolio;
        if shared != was_shared || *journal != self.storage.portfolio.own {
            self.storage.portfolio.own.clone_from(journal);
            if self.settings.place != Place::Element {
                self.guard_storage();
            }
        }
    }

    /// Writes whatever the browser lacks, however long it has waited. Returns whether to draw again.
    pub fn store(&mut self) -> bool {
        if self.settings.place == Place::Element {
            return false;
        }
        let is_restored = self.storage.write();
        if is_restored {
            self.notice = Some(Notice {
                text: handover::RESTORED.to_text(),
                is_fault: false,
                reply: Some((handover::DOWNLOAD_BACKUP, Input::Saved(SavedInput::Export))),
            });
        }
        let was_unwritten = std::mem::replace(&mut self.unwritten, self.storage.unwritten());
        is_restored || self.unwritten != was_unwritten
    }

    fn open(&mut self, name: &str, inputs: Inputs) -> Needed {
        let Some(calculator) = calculator_named(name) else {
            self.notify(text!(shell::UNKNOWN_PAGE, name), true);
            return Needed::Redraw;
        };
        self.session.open_portable(calculator, &inputs);
        Needed::NewPage
    }

    pub fn use_saved(&mut self, input: SavedInput) -> Needed {
        match input {
            SavedInput::Show => {
                self.dialog = None;
                self.focus = Some(SAVED_LIST.into());
            }
            SavedInput::ShowUnwritten => self.focus = Some(UNWRITTEN_ALERT.into()),
            SavedInput::Name(name) => self.storage.name = name,
            SavedInput::Save => {
                let calculator = self.session.calculator;
                let env = &self.session.env;
                let name = match self.storage.name.trim() {
                    "" => text!("{0} {1}", calculator.title, env.today).translate(env.lang),
                    typed => typed.to_owned(),
                };
                let inputs = self.session.portable_inputs(&self.layout);
                self.storage.save(&SavedCalculation {
                    name,
                    calculator: calculator.name.into(),
                    inputs,
                });
                self.guard_storage();
            }
            SavedInput::Open(index) => {
                let saved = self.storage.saved.own.0.get(index).cloned();
                return saved.map_or(Needed::Nothing, |saved| {
                    self.open(&saved.calculator, saved.inputs)
                });
            }
            SavedInput::Delete(index) => {
                self.storage.delete(index);
                self.focus = Some(SAVED_LIST.into());
            }
            SavedInput::Restore => self.storage.restore(),
            SavedInput::Export => self.export(),
            SavedInput::Import(text) => {
                self.dialog = None;
                self.focus = Some(SAVED_LIST.into());
                return self.import(Ok(text));
            }
        }
        Needed::Redraw
    }
}
