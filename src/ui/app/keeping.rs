//! Keeps the reader's settings and portfolio in step with the browser's storage, which other tabs write too.

use super::settings::Place;
use super::state::{State, Then};
use crate::basics::Result;
use crate::store::{Inputs, SavedCalculation, SavedFile};
use crate::ui::components::{Input, Notice, SavedInput};
use crate::ui::form::{PORTFOLIO, is_shared};
use crate::ui::i18n::phrases::{broker, portfolio, shell};
use crate::ui::i18n::{ToText, text};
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
        let is_stored = self
            .storage
            .portfolio
            .change(|journal| journal.clone_from(&self.session.own_portfolio));
        if !is_stored && self.settings.place != Place::Element {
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
            // A list that cannot be read again is exported as it was last seen.
            SavedInput::Export => {
                drop(self.storage.refresh());
                self.export();
            }
        }
        Then::Redraw
    }

    fn export(&self) {
        let file = SavedFile {
            calculations: self.storage.saved.clone(),
            settings: kept_settings(&self.session.shared),
            portfolio: self.session.own_portfolio.clone(),
        };
        self.host
            .download("tfex-calc-saved.json", "application/json", &file.write());
    }

    /// Nothing of the reader's own is replaced unasked.
    pub fn import(&mut self, text: Result<String>) -> Option<Notice> {
        let SavedFile {
            mut calculations,
            settings,
            portfolio,
        } = match text.and_then(|text| SavedFile::read(&text)) {
            Ok(file) => file,
            Err(error) => {
                self.storage.message = Some(text!(shell::FILE_NOT_OPENED, error));
                return None;
            }
        };
        let own = self.session.own_portfolio.clone();
        if own.trades().is_empty() && !portfolio.is_empty() {
            self.session.follow_portfolio(&own, &portfolio);
        } else if !portfolio.is_empty() && portfolio != own {
            let name = portfolio::IMPORTED_NAME
                .get(self.session.env.lang)
                .to_owned();
            let calculator = calculator_named(PORTFOLIO)?.name.into();
            calculations.0.push(SavedCalculation {
                name,
                calculator,
                inputs: portfolio,
            });
        }
        self.storage.import(&calculations);
        let own = kept_settings(&self.session.shared);
        let settings = kept_settings(&settings);
        if own.is_empty() {
            self.session.follow_shared(&own, &settings);
        } else if !settings.is_empty() && settings != own {
            let reply = Some((broker::REPLACE_MINE, Input::ReplaceSettings(settings)));
            return Some(Notice {
                text: broker::FILE_HAS_OTHERS.to_text(),
                is_fault: false,
                reply,
            });
        }
        None
    }
}
