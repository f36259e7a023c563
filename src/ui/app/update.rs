//! What each input of the reader, and each event of the host, does.

use std::rc::Rc;

use web_sys::Element;

use super::host::Host;
use super::route::Arrival;
use super::settings::{Place, Settings};
use super::state::State;
use crate::basics::Result;
use crate::basics::text::member_path;
use crate::store::{Inputs, SavedCalculation, TradeChange};
use crate::ui::components::{Input, Notice, SavedInput};
use crate::ui::form::{Field, PORTFOLIO, Workbook};
use crate::ui::i18n::phrases::portfolio;
use crate::ui::i18n::phrases::shell::{
    COPY_FROM_ADDRESS_BAR, FILE_NOT_OPENED, LINK_COPIED, RELOAD, TOO_LARGE_FOR_LINK, UNKNOWN_PAGE,
    UPDATE_READY,
};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::{BROKER, calculator_named, trade_in_words};
use crate::ui::report::Action;

/// Takes the focus when the page changes under the reader.
const TITLE: &str = ".title [tabindex]";
const MOST_TRADES_NAMED: usize = 2;
const CAUTIONS: &str = ".cautions";

pub enum HostEvent {
    /// A file's text, for the field at a path or, with an empty one, for the saved calculations.
    FileRead(String, Result<String>),
    WorkbookRead(Workbook),
    /// Asks for the starting inputs again.
    Restart,
    /// The date in Bangkok may have changed, or another tab may have stored something.
    Wake,
    OpenAddress(String, Arrival),
    Configure(Settings),
    /// The width, or the device's colour scheme, has changed.
    Refit(u32),
    Announce(String),
}

/// What is left to do after a change.
#[derive(PartialEq)]
enum Then {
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

impl State {
    pub fn start(host: Host, settings: Settings) -> Self {
        let mut state = Self::new(host, settings.clone());
        match settings.place {
            Place::Element => state.configure(settings, true),
            Place::Site | Place::File => state.open_address(&settings.address, Arrival::Link),
        }
        state
    }

    /// Returns whether to draw again.
    pub fn on_input(&mut self, input: Input) -> bool {
        self.update(|state| state.apply_input(input))
    }

    /// Returns whether to draw again.
    pub fn on_host_event(&mut self, event: HostEvent) -> bool {
        self.update(|state| state.apply_host_event(event))
    }

    /// Storage is read before each change and written after it, so that two tabs never lose each other's work.
    fn update(&mut self, apply: impl FnOnce(&mut Self) -> Then) -> bool {
        let has_news = self.load();
        let earlier_notice = self.notice.clone();
        let then = apply(self);
        let then = if has_news && matches!(then, Then::Nothing | Then::Redraw) {
            Then::Refresh
        } else {
            then
        };
        self.is_new_form |= std::mem::take(&mut self.is_first_frame);
        if matches!(then, Then::Recalculate | Then::NewForm | Then::NewPage)
            && self.notice == earlier_notice
        {
            // An offer to update stays until it is answered. Any other notice was about what is now past.
            self.notice
                .take_if(|notice| !matches!(notice.reply, Some((_, Input::Reload))));
        }
        if !matches!(then, Then::Nothing | Then::Redraw) {
            self.store();
            self.recalculate(matches!(then, Then::NewForm | Then::NewPage));
            self.write_address(then == Then::NewPage);
        }
        then != Then::Nothing || self.is_new_form
    }

    fn apply_input(&mut self, input: Input) -> Then {
        let name = self.session.calculator.name;
        match input {
            Input::Act(action) => return self.act(action),
            Input::Saved(input) => return self.use_saved(input),
            Input::Type { path, shown } => return self.edit(&path, |field| field.stored(&shown)),
            Input::ChooseSide { path, side } => {
                return self.edit(&path, |field| field.stored_with_side(side));
            }
            Input::ChooseSheet(index) => return self.choose_sheet(index),
            Input::AddRow { list, index, row } => return self.add_row(&list, index, &row),
            Input::RemoveRow { list, index } => {
                self.session
                    .change(|inputs, _| inputs.remove_row(&list, index));
                self.focus = Some(format!("[data-list=\"{list}\"] .add"));
                // The later rows move up into other folds, which must open if they are filled.
                return Then::NewForm;
            }
            Input::ChooseMode(mode) => {
                self.session.choose_mode(mode);
                return Then::NewForm;
            }
            Input::ShowExample => {
                self.session.show_example();
                self.focus = Some(TITLE.into());
                return Then::NewPage;
            }
            Input::Go(to) => {
                let Some(calculator) = calculator_named(to).filter(|_| to != name) else {
                    return Then::Nothing;
                };
                self.session.navigate(calculator);
                return Then::NewPage;
            }
            Input::SetLang(lang) => {
                self.session.set_lang(lang);
                self.storage
                    .settings
                    .change(|settings| settings.set("lang", lang.code()));
                return Then::Recalculate;
            }
            Input::Suggest(path) if path == self.suggesting => return Then::Nothing,
            Input::Suggest(path) => self.suggesting = path,
            Input::CloseBroker => {
                self.session.go(self.session.under_broker);
                self.focus = Some(TITLE.into());
                return Then::NewForm;
            }
            Input::ReplaceSettings(settings) => {
                self.session
                    .follow_shared(&self.session.shared.clone(), &settings);
                return Then::NewForm;
            }
            Input::ShowCautions => self.focus = Some(CAUTIONS.into()),
            Input::ToggleTheme => {
                self.theme = if self.shown_theme() == "dark" {
                    "light"
                } else {
                    "dark"
                };
                self.storage
                    .settings
                    .change(|settings| settings.set("theme", self.theme));
            }
            Input::DownloadTable(table) => {
                let csv = table.csv(self.session.env.lang);
                self.host.download(
                    &format!("tfex-calc-{name}.csv"),
                    "text/csv;charset=utf-8",
                    &csv,
                );
            }
            Input::DownloadPicture(block) => {
                if let Some(svg) = block
                    .cast::<Element>()
                    .and_then(|block| block.query_selector("svg").ok()?)
                {
                    self.host.save_chart(&svg, &format!("tfex-calc-{name}.png"));
                }
            }
            Input::CopyLink => match self
                .link(self.session.portable_inputs(&self.layout))
                .write()
            {
                Ok(hash) => self.host.copy_link(&hash),
                Err(_) => self.notify(TOO_LARGE_FOR_LINK, true),
            },
            Input::Print => self.host.print(),
            Input::OpenAnyway(hash) => self.open_address(&hash, Arrival::DespiteDamage),
            Input::Dismiss => self.notice = None,
            Input::Reload => self.host.reload(),
        }
        Then::Redraw
    }

    fn apply_host_event(&mut self, event: HostEvent) -> Then {
        match event {
            HostEvent::FileRead(path, text) if path.is_empty() => {
                self.notice = self.import(text);
                return Then::Refresh;
            }
            HostEvent::FileRead(path, Ok(text)) => return self.edit(&path, |_| text),
            HostEvent::FileRead(path, Err(error)) => {
                if let Some(field) = Rc::make_mut(&mut self.layout)
                    .fields
                    .iter_mut()
                    .find(|field| field.path == path)
                {
                    field.error = Some(text!(FILE_NOT_OPENED, error));
                }
            }
            HostEvent::WorkbookRead(workbook) => return self.open_workbook(workbook),
            HostEvent::Restart => {
                self.session.open(self.offered[0], Inputs::default());
                return Then::NewForm;
            }
            HostEvent::Wake if self.host.today() == self.session.env.today.to_string() => {
                return Then::Nothing;
            }
            HostEvent::Wake => return Then::Recalculate,
            HostEvent::OpenAddress(hash, arrival) => self.open_address(&hash, arrival),
            HostEvent::Configure(settings) => self.configure(settings, false),
            HostEvent::Refit(width) => self.settings.width = width,
            HostEvent::Announce(notice) => self.announce(&notice),
        }
        Then::Redraw
    }

    fn act(&mut self, action: Action) -> Then {
        self.focus = Some(TITLE.into());
        match action {
            Action::Set(changes) => {
                self.session.set(&changes);
                self.focus = Some(CAUTIONS.into());
                Then::Recalculate
            }
            Action::Switch(mode, carried) => {
                self.session.switch(mode, &carried);
                Then::NewPage
            }
            Action::Carry(name, inputs) => {
                let Some(calculator) = calculator_named(name) else {
                    return Then::Nothing;
                };
                self.session.open(calculator, inputs);
                Then::NewPage
            }
            Action::Fill(name, inputs) => {
                let Some(calculator) = calculator_named(name) else {
                    return Then::Nothing;
                };
                self.session.go_to_own(calculator);
                self.session.set(&inputs);
                Then::NewPage
            }
            Action::Record(change) => self.record(&change),
            Action::OpenBroker(inputs) => self.open_broker(&inputs),
            Action::SendLeg { leg, market } => {
                self.session.send_leg(&leg, &market);
                Then::NewPage
            }
            Action::Focus(name) => {
                self.focus = Some(format!("[name=\"{name}\"]"));
                Then::Redraw
            }
        }
    }

    fn open_broker(&mut self, inputs: &Inputs) -> Then {
        // An entry of its own, so that Back closes it.
        self.write_address(true);
        self.session.under_broker = self.session.calculator;
        self.session.go(&BROKER);
        self.session.set(inputs);
        if let Some((empty, _)) = inputs.iter().find(|(_, text)| text.is_empty()) {
            self.focus = Some(format!("[name=\"{empty}\"]"));
        }
        Then::NewForm
    }

    fn record(&mut self, change: &TradeChange) -> Then {
        let Some(portfolio) = calculator_named(PORTFOLIO) else {
            return Then::Nothing;
        };
        let is_here = self.session.calculator == portfolio;
        self.session.go_to_own(portfolio);
        let mut undo = Ok(TradeChange::default());
        self.session.change(|inputs, _| undo = change.apply(inputs));
        self.notice = match undo {
            Err(error) => Some(Notice {
                text: text!(portfolio::NOT_ADDED, error),
                is_fault: true,
                reply: None,
            }),
            Ok(undo) => {
                let text = match (undo.remove.trades().len(), undo.restore.trades().len()) {
                    (0, 0) => None,
                    (1.., 1..) => Some(portfolio::CORRECTED.to_text()),
                    (0, removed) => Some(text!(portfolio::REMOVED, removed)),
                    (1..=MOST_TRADES_NAMED, _) => {
                        let trades = undo
                            .remove
                            .trades()
                            .into_iter()
                            .map(|(_, trade)| trade_in_words(trade));
                        Some(text!(portfolio::ADDED_THESE, Text::join(trades, " · ")))
                    }
                    (added, _) => Some(text!(portfolio::ADDED, added)),
                };
                let prices = change
                    .set
                    .iter()
                    .filter(|(path, price)| Inputs::is_under(path, "now") && !price.is_empty())
                    .count();
                let text = text.map(|text| {
                    if prices > 0 {
                        text!(portfolio::AND_PRICES, text, prices)
                    } else {
                        text
                    }
                });
                let reply = Some((portfolio::UNDO, Input::Act(Action::Record(undo))));
                text.map(|text| Notice {
                    text,
                    is_fault: false,
                    reply,
                })
            }
        };
        if !is_here {
            return Then::NewPage;
        }
        let fills_form = !change.set.get("trade.corrects").is_empty();
        self.focus = fills_form.then(|| "[name=\"trade.price\"]".into());
        Then::Recalculate
    }

    /// `stored` gives the new text of the field at `path`.
    fn edit(&mut self, path: &str, stored: impl FnOnce(&Field) -> String) -> Then {
        let Some(field) = self.layout.field(path) else {
            return Then::Nothing;
        };

        self.session.edit(field, &stored(field));

        Then::Recalculate
    }

    fn add_row(&mut self, list: &str, index: usize, row: &Inputs) -> Then {
        self.session
            .change(|inputs, _| inputs.set_row(list, index, row));
        let given_field = row
            .iter()
            .find(|(key, text)| *key != "quantity" && !text.is_empty());
        let start = member_path(list, index, given_field.map_or("", |(key, _)| key));
        self.focus = Some(format!("[name^=\"{start}\"]:not([name*=\".quantity\"])"));
        Then::Recalculate
    }

    fn choose_sheet(&mut self, index: usize) -> Then {
        let Some(workbook) = self
            .session
            .env
            .workbook
            .as_mut()
            .filter(|workbook| index < workbook.sheets.len())
        else {
            return Then::Nothing;
        };
        workbook.chosen = index;
        let path = workbook.path.clone();
        let text = workbook.sheets[index].text.clone();
        self.edit(&path, |_| text)
    }

    /// Starts on the first sheet that can be read, since many workbooks begin with a cover.
    fn open_workbook(&mut self, workbook: Workbook) -> Then {
        let path = workbook.path.clone();
        let count = workbook.sheets.len();
        self.session.env.workbook = Some(workbook);
        for index in 0..count {
            self.choose_sheet(index);
            if self
                .session
                .layout()
                .field(&path)
                .is_some_and(|field| field.error.is_none())
            {
                return Then::Recalculate;
            }
        }
        self.choose_sheet(0)
    }

    fn open(&mut self, name: &str, inputs: Inputs) -> Then {
        let Some(calculator) = calculator_named(name) else {
            self.notify(text!(UNKNOWN_PAGE, name), true);
            return Then::Redraw;
        };
        self.session.open_portable(calculator, &inputs);
        Then::NewPage
    }

    fn use_saved(&mut self, input: SavedInput) -> Then {
        match input {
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
                self.focus = Some(".saved-calculations summary".into());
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

    fn announce(&mut self, notice: &str) {
        match notice {
            "copied" => {
                // The link stood in the address only in case it could not be copied.
                if self.session.is_private() {
                    self.write_address(false);
                }
                self.notify(LINK_COPIED, false);
            }
            "copy-failed" => self.notify(COPY_FROM_ADDRESS_BAR, false),
            _ => {
                let reply = Some((RELOAD, Input::Reload));
                self.notice = Some(Notice {
                    text: UPDATE_READY.to_text(),
                    is_fault: false,
                    reply,
                });
            }
        }
    }
}
