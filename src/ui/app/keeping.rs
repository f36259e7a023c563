//! Keeps the reader's settings and portfolio in step with the browser's storage, which other tabs write too.

use super::settings::Place;
use super::state::{State, Then};
use crate::store::{Inputs, SavedCalculation};
use crate::ui::components::SavedInput;
use crate::ui::form::is_shared;
use crate::ui::i18n::phrases::{portfolio, shell};
use crate::ui::i18n::text;
use crate::ui::pages::calculator_named;

const SAVED_LIST: &str = ".saved-calculations summary";

/// A sheet that could not be read is not worth keeping.
pub fn kept_settings(inputs: &Inputs) -> Inputs {
    inputs.filtered(|path| is_shared(path) && !Inputs::is_under(path, "sheetDraft"))
}

impl State {
    /// Takes in what other tabs have stored. Returns whether there was anything.
    pub fn load(&mut self) -> bool {
        let settings = self.storage.settings.changes();
        if let Some((before, after)) = &settings {
            self.session
                .follow_shared(&kept_settings(before), &kept_settings(after));
        }
        let journal = self.storage.portfolio.changes();
        if let Some((before, after)) = &journal {
            self.session.follow_portfolio(before, after);
        }
        settings.is_some() || journal.is_some()
    }

    /// Stores what the reader has changed since `load`.
    pub fn store(&mut self) {
        let shared = kept_settings(&self.session.shared);
        let was_shared = kept_settings(self.storage.settings.known());
        self.storage
            .settings
            .change(|settings| settings.follow(&was_shared, &shared));
        self.session.note_own_portfolio();
        let is_changed =
            shared != was_shared || self.session.own_portfolio != *self.storage.portfolio.known();
        let is_stored = self
            .storage
            .portfolio
            .change(|journal| journal.clone_from(&self.session.own_portfolio));
        if self.settings.place == Place::Element {
            return;
        }
        if is_changed {
            self.guard_storage();
        }
        if !is_stored {
            self.notify(portfolio::NOT_STORED, true);
        }
    }

    fn open(&mut self, name: &str, inputs: Inputs) -> Then {
        let Some(calculator) = calculator_named(name) else {
            self.notify(text!(shell::UNKNOWN_PAGE, name), true);
            return Then::Redraw;
        };
        self.session.open_portable(calculator, &inputs);
        Then::NewPage
    }

    pub fn use_saved(&mut self, input: SavedInput) -> Then {
        match input {
            SavedInput::Show => self.focus = Some(SAVED_LIST.into()),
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
                let saved = self.storage.saved.0.get(index).cloned();
                return saved.map_or(Then::Nothing, |saved| {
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
        Then::Redraw
    }
}
