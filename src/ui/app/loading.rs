//! Which page a message leads to, and what the reader is told while that page's code is not here.

use super::route::page_of_link;
use super::state::{State, TITLE};
use super::update::HostEvent;
use crate::store::Link;
use crate::ui::components::{Input, Notice, SavedInput};
use crate::ui::form::{Calculator, PORTFOLIO};
use crate::ui::i18n::phrases::loading::{LOADING, NOT_LOADED, TRY_AGAIN};
use crate::ui::i18n::text;
use crate::ui::pages::{BROKER, calculator_named, page_named};
use crate::ui::report::Action;

const FAULTS_BUTTON: &str = ".notice.fault button";

fn page_of_action(action: &Action) -> Option<&'static Calculator> {
    match action {
        Action::HandOver(handover) => calculator_named(handover.calculator()),
        Action::Record(_) | Action::StartAccount => calculator_named(PORTFOLIO),
        Action::OpenBroker(..) => Some(&BROKER),
        Action::Set(_)
        | Action::Explain(..)
        | Action::Adjust(_)
        | Action::OpenTab(..)
        | Action::Correct(_)
        | Action::FocusField(_)
        | Action::EditLegs(_)
        | Action::Focus(_) => None,
    }
}

pub fn page_of_address(hash: &str) -> Option<&'static Calculator> {
    page_of_link(&Link::read(hash).0)
}

pub fn page_of_event(event: &HostEvent) -> Option<&'static Calculator> {
    match event {
        HostEvent::OpenAddress { hash, .. } => page_of_address(hash),
        _ => None,
    }
}

fn loading_notice(page: &Calculator) -> Notice {
    Notice {
        text: text!(LOADING, page.title),
        is_fault: false,
        reply: None,
    }
}

fn failure_notice(page: &Calculator) -> Notice {
    Notice {
        text: text!(NOT_LOADED, page.title),
        is_fault: true,
        reply: Some((TRY_AGAIN, Input::LoadAgain)),
    }
}

impl State {
    pub fn page_of_input(&self, input: &Input) -> Option<&'static Calculator> {
        match input {
            Input::Act(action) => page_of_action(action),
            Input::Go(name, _) => page_named(name),
            Input::OpenAnyway(hash) => page_of_address(hash),
            Input::Saved(SavedInput::Open(index)) => {
                calculator_named(&self.storage.saved.own.0.get(*index)?.calculator)
            }
            _ => None,
        }
    }

    pub fn say_loading(&mut self, page: &Calculator) {
        // A dialog would cover the notice, and the link that had the keyboard goes with it.
        self.focus = self.dialog.take().map(|_| TITLE.into());
        self.notice = Some(loading_notice(page));
    }

    pub fn say_not_loaded(&mut self, page: &Calculator) {
        self.focus = Some(FAULTS_BUTTON.into());
        self.notice = Some(failure_notice(page));
    }

    pub fn stop_saying_of(&mut self, page: &Calculator) {
        self.notice
            .take_if(|notice| [loading_notice(page), failure_notice(page)].contains(notice));
    }
}
