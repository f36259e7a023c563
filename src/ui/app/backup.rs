//! The exported file, and the reminders to make one. Safari deletes a site's storage after seven days of disuse.

use super::state::{Needed, State};
use super::storage::kept_settings;
use crate::basics::Result;
use crate::store::is_trade;
use crate::store::{SavedCalculation, SavedFile};
use crate::ui::components::{Input, Notice, SavedInput};
use crate::ui::form::PORTFOLIO;
use crate::ui::i18n::phrases::{broker, handover, portfolio, shell};
use crate::ui::i18n::{ToText, text};
use crate::ui::pages::calculator_named;

const FIRST_REMINDER_DAYS: i64 = 2;
const LATER_REMINDER_DAYS: i64 = 7;

impl State {
    pub fn export(&mut self) {
        // A list that cannot be read again is exported as it was last seen.
        self.storage.saved.read();
        let file = SavedFile {
            calculations: self.storage.saved.own.clone(),
            settings: kept_settings(&self.session.shared),
            portfolio: self.session.own_portfolio.clone(),
        };
        self.download("tfex-calc-saved.json", "application/json", file.write());
        self.storage.set_export_due(None);
    }

    /// Once something has been stored that would be missed.
    pub fn guard_storage(&mut self) {
        self.host.ask_to_keep_storage();
        if self.storage.export_due().is_none() {
            let due = self.session.env.today.plus_days(FIRST_REMINDER_DAYS);
            self.storage.set_export_due(Some(due));
        }
    }

    pub fn remind_to_export(&mut self) {
        let today = self.session.env.today;
        let is_due = self.storage.export_due().is_some_and(|due| due <= today);
        if is_due && self.notice.is_none() && !self.is_embedded {
            self.storage
                .set_export_due(Some(today.plus_days(LATER_REMINDER_DAYS)));
            self.notice = Some(Notice {
                text: handover::NOT_BACKED_UP.to_text(),
                is_fault: false,
                reply: Some((handover::DOWNLOAD_BACKUP, Input::Saved(SavedInput::Export))),
            });
        }
    }

    pub fn import(&mut self, text: Result<String>) -> Needed {
        self.notice = self.take_in(text);
        Needed::Refresh
    }

    /// Nothing of the reader's own is replaced unasked.
    fn take_in(&mut self, text: Result<String>) -> Option<Notice> {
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
        let saved = calculations.0.len();
        let trades = portfolio.iter().filter(|(path, _)| is_trade(path)).count();
        let mut came = Vec::new();
        let own = self.session.own_portfolio.clone();
        if !own.has_trades() && !portfolio.is_empty() {
            self.session.follow_portfolio(&own, &portfolio);
            came.push(text!(shell::PORTFOLIO_CAME, trades));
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
            came.push(text!(shell::PORTFOLIO_CAME_APART, trades));
        }
        let own = kept_settings(&self.session.shared);
        let settings = kept_settings(&settings);
        if own.is_empty() && !settings.is_empty() {
            came.push(shell::SETTINGS_CAME.to_text());
        }
        if saved > 0 || came.is_empty() {
            came.insert(0, text!(shell::CALCULATIONS_CAME, saved));
        }
        self.storage.import(&calculations, came);
        self.host.ask_to_keep_storage();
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
