//! The home page, which shows the reader's own portfolio and keeps no inputs of its own.

use super::Session;
use crate::store::Inputs;
use crate::ui::form::Mode;
use crate::ui::pages::{GLANCE, HOME, with_code};

impl Session {
    pub fn is_on_home(&self) -> bool {
        *self.calculator == HOME
    }

    pub fn has_account(&self) -> bool {
        let own = &self.own_portfolio;
        own.has_trades() || own.has_money()
    }

    /// On the home page of a reader who has an account, once the code that shows it has arrived.
    pub fn glance(&self) -> Option<&'static Mode> {
        let is_wanted = self.is_on_home() && self.has_account();
        with_code(&GLANCE).modes.first().filter(|_| is_wanted)
    }

    pub fn awaits_glance(&self) -> bool {
        self.is_on_home() && self.has_account() && self.glance().is_none()
    }

    pub(super) fn inputs_of_home(&self) -> Inputs {
        let mut inputs = self.shared.clone();
        inputs.merge("", &self.own_portfolio);
        inputs
    }
}
