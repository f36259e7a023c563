//! What each action does.

use super::action::{Action, SavedAction};
use super::app::{Notice, Root};
use super::opening::Arrival;
use super::pages::{CALCULATORS, calculator_named};
use super::shelf::NAME_CONTROL;
use super::text::Say;
use super::text::words::shell::*;
use super::workbook::{SHEET_SUFFIX, Workbook};
use crate::basics::Result;
use crate::basics::text::item_path;
use crate::store::{Inputs, SavedCalculation};

/// Takes the focus when the page changes under the reader.
const TITLE: &str = ".title [tabindex]";
const CAUTIONS: &str = ".cautions";

/// What is left to do after an action.
#[derive(PartialEq)]
pub(super) enum Then {
    Nothing,
    Redraw,
    Recalculate,
    /// Recalculate, with a form that is new to the reader.
    NewForm,
    /// A new form, and a new entry in the history.
    NewPage,
}

impl Root {
    fn type_into(&mut self, name: &str, shown: &str) -> Then {
        let Some(field) = self.layout.fields.iter().find(|field| field.is_named(name)) else { return Then::Nothing };
        let shared = self.session.shared.clone();
        self.session.type_into(field, name, shown);
        if self.session.shared != shared {
            self.shelf.change_settings(&|settings| {
                settings.follow(&shared, &self.session.shared);
                settings.remove("sheetDraft");
            });
        }
        Then::Recalculate
    }

    fn file_read(&mut self, path: &str, text: Result<String>) -> Then {
        match (text, self.layout.fields.iter_mut().find(|field| field.path == path)) {
            (Ok(text), _) => return self.type_into(path, &text),
            (Err(error), Some(field)) => field.error = Some(say!(FILE_NOT_OPENED, &error)),
            (Err(_), None) => {}
        }
        Then::Redraw
    }

    fn choose_sheet(&mut self, index: usize) -> Then {
        let Some(workbook) = self.session.env.workbook.as_mut().filter(|workbook| index < workbook.sheets.len()) else {
            return Then::Nothing;
        };
        workbook.chosen = index;
        let path = workbook.path.clone();
        let text = workbook.sheets[index].text.clone();
        self.type_into(&path, &text)
    }

    /// Starts on the first sheet that can be read, since many workbooks begin with a cover.
    fn open_workbook(&mut self, workbook: Workbook) -> Then {
        let path = workbook.path.clone();
        let count = workbook.sheets.len();
        self.session.env.workbook = Some(workbook);
        for index in 0..count {
            self.choose_sheet(index);
            if self.session.layout().fields.iter().any(|field| field.path == path && field.error.is_none()) {
                return Then::Recalculate;
            }
        }
        self.choose_sheet(0)
    }

    fn open(&mut self, name: &str, inputs: Inputs) -> Then {
        let Some(calculator) = calculator_named(name) else {
            self.notify(say!(UNKNOWN_PAGE, &name), true);
            return Then::Redraw;
        };
        self.session.open(calculator, inputs);
        Then::NewPage
    }

    fn send_leg(&mut self, leg: &Inputs, market: &Inputs) {
        self.session.go(&CALCULATORS[0]);
        let is_example = self.session.is_example();
        self.session.change(&|inputs, _| {
            if is_example {
                inputs.remove("legs");
            }
            inputs.remove("strategy");
            inputs.set_row("legs", inputs.rows("legs"), leg);
            inputs.merge("", market);
        });
    }

    fn use_shelf(&mut self, action: SavedAction) -> Then {
        match action {
            SavedAction::Name(name) => self.shelf.name = name,
            SavedAction::Save => {
                let calculator = self.session.calculator;
                let typed = self.shelf.name.trim();
                let unnamed = || say!("{0} {1}", &calculator.title, &self.session.env.today).say(self.session.env.lang);
                let name = if typed.is_empty() { unnamed() } else { typed.to_owned() };
                let inputs = self.session.portable_inputs(&self.layout);
                self.shelf.save(&SavedCalculation { name, calculator: calculator.name.into(), inputs });
            }
            SavedAction::Open(index) => {
                let saved = self.shelf.saved.0.get(index).cloned();
                return saved.map_or(Then::Nothing, |saved| self.open(&saved.calculator, saved.inputs));
            }
            SavedAction::Delete(index) => {
                self.shelf.delete(index);
                self.focus = Some(".shelf summary".into());
            }
            SavedAction::Restore => self.shelf.restore(),
            SavedAction::Export => self.shelf.export(),
        }
        Then::Redraw
    }

    fn announce(&mut self, notice: &str) {
        match notice {
            "copied" => self.notify(LINK_COPIED, false),
            "copy-failed" => self.notify(COPY_FROM_ADDRESS_BAR, false),
            _ => {
                self.notice = Some(Notice {
                    text: UPDATE_READY.into_text(),
                    is_fault: false,
                    reply: Some((RELOAD, Action::Reload)),
                })
            }
        }
    }

    /// Actions that change the inputs or the page.
    fn edit(&mut self, action: Action) -> Then {
        match action {
            Action::Switch(mode, carried) => {
                self.session.switch(mode, &carried);
                self.focus = Some(TITLE.into());
                return Then::NewPage;
            }
            Action::AddRow { list, index, row } => {
                self.session.change(&|inputs, _| inputs.set_row(&list, index, &row));
                let given_field = row.iter().find(|(key, text)| *key != "quantity" && !text.is_empty());
                let start = item_path(&list, index) + "." + given_field.map_or("", |(key, _)| key);
                self.focus = Some(format!("[name^=\"{start}\"]:not([name*=\".quantity\"])"));
            }
            Action::Set(changes) => {
                self.session.set(&changes);
                self.focus = Some(CAUTIONS.into());
            }
            Action::Wake if self.host.today() == self.session.env.today.to_string() => return Then::Nothing,
            Action::Wake => {}
            Action::RemoveRow { list, index } => {
                self.session.change(&|inputs, _| inputs.remove_row(&list, index));
                self.focus = Some(format!("[data-list=\"{list}\"] .add"));
                // The later rows move up into other folds, which must open if they are filled.
                return Then::NewForm;
            }
            Action::ChooseMode(mode) => {
                self.session.choose_mode(mode);
                return Then::NewForm;
            }
            Action::ShowExample => {
                self.session.show_example();
                self.focus = Some(TITLE.into());
                return Then::NewPage;
            }
            Action::Restart => {
                self.session.open(self.session.env.offered[0], Inputs::default());
                return Then::NewForm;
            }
            Action::Go(name) if name == self.session.calculator.name => return Then::Nothing,
            Action::Go(name) => {
                calculator_named(name).into_iter().for_each(|calculator| self.session.go(calculator));
                return Then::NewPage;
            }
            Action::Carry(name, inputs) => {
                self.focus = Some(TITLE.into());
                return self.open(name, inputs);
            }
            Action::SendLeg { leg, market } => {
                self.send_leg(&leg, &market);
                self.focus = Some(TITLE.into());
                return Then::NewPage;
            }
            _ => return Then::Nothing,
        }
        Then::Recalculate
    }

    pub(super) fn apply(&mut self, action: Action) -> Then {
        let lang = self.session.env.lang;
        let name = self.session.calculator.name;
        match action {
            Action::Type(control, shown) if control == NAME_CONTROL => return self.use_shelf(SavedAction::Name(shown)),
            Action::Type(control, shown) if control.ends_with(SHEET_SUFFIX) => {
                return self.choose_sheet(shown.parse().unwrap_or(0));
            }
            Action::WorkbookRead(workbook) => return self.open_workbook(workbook),
            Action::Type(control, shown) => return self.type_into(&control, &shown),
            Action::FileRead(path, text) if path.is_empty() => self.shelf.import(text),
            Action::FileRead(path, text) => return self.file_read(&path, text),
            Action::Focus(path) => self.focus = Some(format!("[name=\"{path}\"]")),
            Action::ShowCautions => self.focus = Some(CAUTIONS.into()),
            Action::Entered(Some(control)) if control != self.suggesting => self.suggesting = control,
            Action::SetLang(lang) => {
                self.session.set_lang(lang);
                self.shelf.change_settings(&|settings| settings.set("lang", lang.code()));
                return Then::Recalculate;
            }
            Action::ToggleTheme => {
                self.theme = if self.shown_theme() == "dark" { "light" } else { "dark" };
                self.shelf.change_settings(&|settings| settings.set("theme", self.theme));
            }
            Action::DownloadTable(table) => {
                self.host.download(&format!("tfex-calc-{name}.csv"), "text/csv;charset=utf-8", &table.csv(lang))
            }
            Action::DownloadPicture(button) => {
                if let Some(svg) = button.parent_element().and_then(|block| block.query_selector("svg").ok()?) {
                    self.host.save_chart(&svg, &format!("tfex-calc-{name}.png"));
                }
            }
            Action::CopyLink => match self.link(self.session.portable_inputs(&self.layout)).write() {
                Ok(hash) => self.host.copy_link(&hash),
                Err(_) => self.notify(TOO_LARGE_FOR_LINK, true),
            },
            Action::Print => self.host.print(),
            Action::Saved(action) => return self.use_shelf(action),
            Action::OpenAddress(hash) => self.open_address(&hash, Arrival::Link),
            Action::Revisit(hash) => self.open_address(&hash, Arrival::History),
            Action::OpenAnyway(hash) => self.open_address(&hash, Arrival::DespiteDamage),
            Action::Configure(settings) => self.configure(settings, false),
            Action::Refit(width) => self.settings.width = width,
            Action::Announce(notice) => self.announce(&notice),
            Action::Dismiss => self.notice = None,
            Action::Reload => self.host.reload(),
            edit => return self.edit(edit),
        }
        Then::Redraw
    }
}
