//! The running calculator: its state, and how each action leads to a new answer that the host is told of.

use yew::Callback;

use super::action::Action;
use super::bridge::Host;
use super::kit::Layout;
use super::opening::Arrival;
use super::pages::CALCULATORS;
use super::reaction::Then;
use super::session::{Env, Session, is_shared};
use super::settings::{Config, Place, Settings};
use super::shelf::Shelf;
use super::text::{Lang, Say, Text};
use super::workbook::Workbook;
use crate::basics::Month;

/// A message over the page, and it may be a button that answers it.
pub(super) struct Notice {
    pub(super) text: Text,
    pub(super) is_fault: bool,
    pub(super) reply: Option<(super::text::Word, Action)>,
}

pub(super) struct Root {
    pub(super) host: Host,
    pub(super) settings: Settings,
    pub(super) session: Session,
    pub(super) layout: Layout,
    pub(super) shelf: Shelf,
    /// `light`, `dark`, or empty to follow the device.
    pub(super) theme: &'static str,
    /// One calculator without the navigation, for an iframe.
    pub(super) is_embedded: bool,
    pub(super) notice: Option<Notice>,
    /// What is wrong with the element's attributes.
    pub(super) setup_faults: Vec<Text>,
    /// A starting input that no field takes.
    pub(super) unused_input: Option<String>,
    /// The name of the symbol field that suggestions are for.
    pub(super) suggesting: String,
    pub(super) send: Callback<Action>,
    pub(super) is_first_frame: bool,
    is_new_form: bool,
    /// A selector of what takes the keyboard after the next render.
    pub(super) focus: Option<String>,
    last_emitted: Vec<serde_json::Value>,
}

pub(super) fn theme_named(name: &str) -> Option<&'static str> {
    ["light", "dark"].into_iter().find(|theme| *theme == name)
}

impl Root {
    pub(super) fn notify(&mut self, text: impl Say, is_fault: bool) {
        self.notice = Some(Notice { text: text.text(), is_fault, reply: None });
    }

    pub(super) fn shown_theme(&self) -> &'static str {
        theme_named(self.theme).unwrap_or_else(|| if self.host.prefers_dark() { "dark" } else { "light" })
    }

    /// Runs the calculator, and fires an event for each result that differs from the last run's.
    pub(super) fn recalculate(&mut self, is_new_form: bool) {
        self.session.env.today = self.host.today().parse().unwrap_or(self.session.env.today);
        let is_on_show =
            |workbook: &Workbook| self.session.shows(&workbook.path, &workbook.sheets[workbook.chosen].text);
        if !self.session.env.workbook.as_ref().is_some_and(is_on_show) {
            self.session.env.workbook = None;
        }
        self.layout = self.session.layout();
        self.is_new_form |= is_new_form;
        let calculator = self.session.calculator.name;
        let mut emitted = Vec::new();
        // The main result comes last, for a host that keeps only the latest.
        for outcome in std::mem::take(&mut self.layout.outcomes).into_iter().rev() {
            emitted.push(serde_json::json!({
                "calculator": calculator,
                "function": outcome.function,
                "request": outcome.request,
                "result": outcome.result,
            }));
        }
        emitted.retain(|_| self.setup_faults.is_empty());
        if emitted != self.last_emitted {
            for detail in &emitted {
                self.host.emit_result(detail);
            }
        }
        self.last_emitted = emitted;
    }

    pub(super) fn start(host: Host, settings: Settings, send: Callback<Action>) -> Self {
        let shelf = Shelf::new(host.clone());
        let stored = shelf.settings();
        let env = Env {
            today: host.today().parse().unwrap_or(Month::new(2000, 1).first_day()),
            lang: [stored.get("lang"), &settings.browser_lang]
                .into_iter()
                .find_map(Lang::from_tag)
                .unwrap_or(Lang::English),
            config: Config::none(),
            workbook: None,
            offered: CALCULATORS.iter().collect(),
            reports_results: settings.place == Place::Element,
        };
        let mut root = Self {
            session: Session::new(env, stored.filtered(is_shared)),
            layout: Layout::default(),
            theme: theme_named(stored.get("theme")).unwrap_or_default(),
            is_embedded: false,
            notice: None,
            setup_faults: Vec::new(),
            unused_input: None,
            suggesting: String::new(),
            send,
            is_first_frame: settings.place != Place::Element,
            is_new_form: true,
            focus: None,
            last_emitted: Vec::new(),
            settings: settings.clone(),
            shelf,
            host,
        };
        match settings.place {
            Place::Element => root.configure(settings, true),
            _ => root.open_address(&settings.address, Arrival::Link),
        }
        root
    }

    /// Returns whether to draw again.
    pub(super) fn update(&mut self, action: Action) -> bool {
        self.is_new_form |= std::mem::take(&mut self.is_first_frame);
        let then = self.apply(action);
        if matches!(then, Then::Recalculate | Then::NewForm | Then::NewPage) {
            // An offer to update stays until it is answered. Any other notice was about what is now past.
            self.notice.take_if(|notice| !matches!(notice.reply, Some((_, Action::Reload))));
            self.recalculate(then != Then::Recalculate);
            self.write_address(then == Then::NewPage);
        }
        then != Then::Nothing || self.is_new_form
    }

    pub(super) fn rendered(&mut self) {
        let lang = self.session.env.lang;
        let calculator = self.session.calculator;
        self.host.describe(lang.code(), &format!("{} · tfex-calc", calculator.title.say(lang)), self.shown_theme());
        self.host.after_render(std::mem::take(&mut self.is_new_form), self.focus.take());
    }
}
