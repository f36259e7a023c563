//! All that a running calculator knows, and how its answer reaches the host.

use std::rc::Rc;

use serde_json::{Value, json};

use super::host::Host;
use super::new_rows::Untouched;
use super::session::Session;
use super::settings::{Place, Settings};
use super::storage::Storage;
use crate::basics::Month;
use crate::ui::components::{Dialog, Notice};
use crate::ui::form::{Calculator, Env, Layout, Outcome, Workbook, is_shared};
use crate::ui::i18n::{Lang, Phrase, Text, ToText};

/// Takes the focus when the page changes under the reader.
pub const TITLE: &str = ".title [tabindex]";
pub const CAUTIONS: &str = ".cautions";

/// What is left to do after a change.
#[derive(PartialEq)]
pub enum Needed {
    Nothing,
    Redraw,
    /// Recalculate, though the reader has changed nothing.
    Refresh,
    Recalculate,
    /// Recalculate, with a form that is new to the reader.
    NewForm,
    /// A new form, and a new entry in the history.
    NewPage,
}

/// How much of the calculation on show outlasts the page.
#[derive(Clone, Copy, PartialEq)]
pub enum Addressed {
    InFull,
    /// A reload restores it, and a copy of the address does not.
    InHistoryOnly,
    /// A reload loses some or all of it.
    Incompletely,
}

pub struct State {
    pub host: Host,
    pub settings: Settings,
    pub session: Session,
    pub layout: Rc<Layout>,
    pub storage: Storage,
    /// The names of what the browser would not store.
    pub unwritten: Vec<Phrase>,
    pub addressed: Addressed,
    /// The calculators that the reader can go to.
    pub offered: Vec<&'static Calculator>,
    /// `light`, `dark`, or empty to follow the device.
    pub theme: &'static str,
    /// One calculator without the navigation, for an iframe.
    pub is_embedded: bool,
    pub notice: Option<Notice>,
    /// What is wrong with the element's attributes.
    pub setup_faults: Vec<Text>,
    /// A starting input that no field takes.
    pub unused_input: Option<String>,
    pub dialog: Option<Dialog>,
    pub untouched: Untouched,
    /// The first frame has only the answer and the open fields, so that they show sooner.
    pub is_first_frame: bool,
    pub is_new_form: bool,
    /// A selector of what takes the keyboard after the next render.
    pub focus: Option<String>,
    last_emitted: Vec<Value>,
}

pub fn theme_named(name: &str) -> Option<&'static str> {
    ["light", "dark"].into_iter().find(|theme| *theme == name)
}

impl State {
    pub fn new(host: Host, settings: Settings) -> Self {
        let storage = Storage::new(Rc::new(host.clone()));
        let stored = &storage.settings.own;
        let lang = [stored.get("lang"), &settings.browser_lang]
            .into_iter()
            .find_map(Lang::from_tag);
        let today = host
            .today()
            .parse()
            .unwrap_or(Month::new(2000, 1).first_day());
        let env = Env {
            reports_results: settings.place == Place::Element,
            ..Env::new(today, lang.unwrap_or(Lang::English))
        };
        let mut session = Session::new(env, stored.filtered(is_shared));
        session.own_portfolio = storage.portfolio.own.clone();
        Self {
            session,
            layout: Rc::default(),
            unwritten: Vec::new(),
            addressed: Addressed::InFull,
            offered: Vec::new(),
            theme: theme_named(stored.get("theme")).unwrap_or_default(),
            is_embedded: false,
            notice: None,
            setup_faults: Vec::new(),
            unused_input: None,
            dialog: None,
            untouched: Untouched::default(),
            is_first_frame: settings.place != Place::Element,
            is_new_form: true,
            focus: None,
            last_emitted: Vec::new(),
            settings,
            storage,
            host,
        }
    }

    pub fn offer(&mut self, calculators: Vec<&'static Calculator>) {
        self.session.env.offered = calculators
            .iter()
            .map(|calculator| calculator.name)
            .collect();
        self.offered = calculators;
    }

    pub fn notify(&mut self, text: impl ToText, is_fault: bool) {
        self.notice = Some(Notice {
            text: text.to_text(),
            is_fault,
            reply: None,
        });
    }

    pub fn shown_theme(&self) -> &'static str {
        theme_named(self.theme).unwrap_or_else(|| {
            if self.host.prefers_dark() {
                "dark"
            } else {
                "light"
            }
        })
    }

    pub fn recalculate(&mut self, is_new_form: bool) {
        self.session.env.today = self.host.today().parse().unwrap_or(self.session.env.today);
        let is_on_show = |workbook: &Workbook| {
            self.session
                .shows(&workbook.path, &workbook.chosen_sheet().text)
        };
        if !self.session.env.workbook.as_ref().is_some_and(is_on_show) {
            self.session.env.workbook = None;
        }
        let mut layout = self.session.layout();
        if layout.is_waiting {
            layout.hold_place_of(&self.layout);
        }
        if is_new_form {
            self.untouched = Untouched::default();
        }
        self.untouched.ask_to_fill_in(&mut layout);
        self.emit(std::mem::take(&mut layout.outcomes));
        self.layout = Rc::new(layout);
        self.is_new_form |= is_new_form;
        self.dialog.take_if(|_| is_new_form);
    }

    /// Fires an event for each result, unless they are all as they were.
    fn emit(&mut self, outcomes: Vec<Outcome>) {
        let calculator = self.session.calculator.name;
        let detail = |Outcome {
                          function,
                          request,
                          result,
                          ..
                      }| json!({"calculator": calculator, "function": function, "request": request, "result": result});
        // The main result comes last, for a host that keeps only the latest.
        let details: Vec<Value> = outcomes
            .into_iter()
            .rev()
            .filter(|_| self.setup_faults.is_empty())
            .map(detail)
            .collect();
        if details != self.last_emitted {
            for detail in &details {
                self.host.emit_result(detail);
            }
        }
        self.last_emitted = details;
    }

    pub fn rendered(&mut self) {
        let lang = self.session.env.lang;
        let title = format!("{} · tfex-calc", self.session.calculator.title.get(lang));
        self.host.describe(lang.code(), &title, self.shown_theme());
        self.host
            .after_render(std::mem::take(&mut self.is_new_form), self.focus.take());
    }
}
