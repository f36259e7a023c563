//! What has been typed on each page, and how edits change it. It needs no browser.

mod board;
mod handover;
mod home;
mod own_portfolio;

use std::rc::Rc;

use crate::store::{Inputs, Origin, is_of_journal};
use crate::ui::form::{
    Calculator, Contracts, Edit, Env, Field, Form, Layout, Memo, Mode, OWN_SHEET_TEXT, PORTFOLIO,
    is_shared,
};
use crate::ui::i18n::Lang;
use crate::ui::pages::{BOARD_FIELDS, BROKER, CALCULATORS};
use crate::ui::report::Handover;

pub const MODE: &str = "mode";

/// What has been typed for one calculator.
struct PageState {
    calculator: &'static str,
    inputs: Inputs,
    is_example: bool,
    /// Whether it holds only what another page handed on.
    is_handed: bool,
    /// Whether it came from a link or a saved calculation.
    is_visiting: bool,
    /// Whether it has had the board that the reader last pasted, or has one of its own.
    has_board: bool,
    /// As last shown.
    fields: Vec<Field>,
    contracts: Contracts,
}

pub struct Session {
    /// What is stored of the reader's portfolio.
    pub own_portfolio: Inputs,
    /// The calculator that "My broker" was opened over.
    pub under_broker: &'static Calculator,
    /// What an earlier page left for another to start from.
    handed_on: Option<Handover>,
    /// Of the mode on show.
    memo: Rc<Memo>,
    memo_of: (&'static str, &'static str),
    pub env: Env,
    pub calculator: &'static Calculator,
    pub shared: Inputs,
    /// A host's starting inputs, which stand in for that calculator's example.
    pub starting: Option<(&'static str, Inputs)>,
    /// The current calculator's is last.
    pages: Vec<PageState>,
}

pub fn is_in_scope(calculator: &Calculator, path: &str, scope: &str) -> bool {
    let own_scope = calculator.scope(path.split_once('.').map_or("", |(first, _)| first));
    own_scope == scope && path != MODE && !is_shared(path)
}

impl Session {
    pub fn new(env: Env, shared: Inputs) -> Self {
        Self {
            env,
            calculator: &CALCULATORS[0],
            shared,
            starting: None,
            own_portfolio: Inputs::default(),
            under_broker: &CALCULATORS[0],
            handed_on: None,
            memo: Rc::default(),
            memo_of: ("", ""),
            pages: Vec::new(),
        }
    }

    fn page(&mut self) -> &mut PageState {
        self.go(self.calculator);
        self.pages
            .last_mut()
            .expect("going to a calculator gives it a form")
    }

    pub fn inputs(&self) -> Inputs {
        self.pages
            .last()
            .map(|page| page.inputs.clone())
            .unwrap_or_default()
    }

    /// Whether the table at `path` holds this text. A margin sheet moves once it has been read.
    pub fn shows(&self, path: &str, text: &str) -> bool {
        let Some(PageState { inputs, .. }) = self.pages.last() else {
            return false;
        };
        inputs
            .find(path)
            .map_or(inputs.get(OWN_SHEET_TEXT.as_str()), |typed| typed)
            == text
    }

    pub fn is_example(&self) -> bool {
        self.pages.last().is_none_or(|page| page.is_example)
    }

    pub fn mode(&self) -> &'static Mode {
        let chosen = self.pages.last().map_or("", |page| page.inputs.get(MODE));
        self.glance().unwrap_or(self.calculator.mode(chosen))
    }

    pub fn scope(&self) -> String {
        self.calculator.scope(self.mode().name)
    }

    /// Shows a calculator as it was left, or else on its example.
    pub fn go(&mut self, calculator: &'static Calculator) {
        match self
            .pages
            .iter()
            .position(|page| page.calculator == calculator.name)
        {
            Some(at) => {
                self.calculator = calculator;
                self.pages[at..].rotate_left(1);
            }
            None => self.open(calculator, Inputs::default()),
        }
    }

    pub fn is_on_broker(&self) -> bool {
        *self.calculator == BROKER
    }

    /// Makes changes to the inputs that hold for every page.
    pub fn follow_shared(&mut self, before: &Inputs, after: &Inputs) {
        let pages = self.pages.iter_mut().map(|page| &mut page.inputs);
        for inputs in pages.chain([&mut self.shared]) {
            inputs.follow(before, after);
        }
    }

    /// Shows a calculator with these inputs in place of its own. With none of its own, it shows its example.
    pub fn open(&mut self, calculator: &'static Calculator, given: Inputs) {
        let mut is_example = given
            .iter()
            .all(|(path, _)| path == MODE || is_shared(path));
        let mut inputs = self.shared.clone();
        if let Some(starting) = self.starting_inputs(calculator).filter(|_| is_example) {
            inputs.merge("", starting);
        }
        let is_visiting = calculator.name == PORTFOLIO && !is_example;
        let has_own = calculator.name == PORTFOLIO
            && !self.own_portfolio.is_empty()
            && self.starting_inputs(calculator).is_none();
        if is_example && has_own {
            inputs.merge("", &self.own_portfolio);
            is_example = false;
        }
        if !given.get(OWN_SHEET_TEXT.as_str()).is_empty() {
            inputs.remove("sheet");
        }
        inputs.merge("", &given);
        if calculator.name == PORTFOLIO {
            inputs = inputs.into_journal();
        }
        self.pages.retain(|page| page.calculator != calculator.name);
        self.pages.push(PageState {
            calculator: calculator.name,
            has_board: BOARD_FIELDS
                .iter()
                .any(|(.., path)| inputs.find(path).is_some()),
            inputs,
            is_example,
            is_handed: false,
            is_visiting,
            fields: Vec::new(),
            contracts: Contracts::default(),
        });
        self.calculator = calculator;
        self.fill_empty_mode();
    }

    pub fn starting_inputs(&self, calculator: &Calculator) -> Option<&Inputs> {
        self.starting
            .as_ref()
            .filter(|(name, _)| *name == calculator.name)
            .map(|(_, inputs)| inputs)
    }

    fn fill_empty_mode(&mut self) {
        let calculator = self.calculator;
        let scope = self.scope();
        if !self
            .page()
            .inputs
            .iter()
            .any(|(path, _)| is_in_scope(calculator, path, &scope))
        {
            let example = (self.mode().example)(&self.env).untyped(Origin::Example);
            self.page().inputs.merge(&scope, &example);
        }
    }

    pub fn choose_mode(&mut self, mode: &str) {
        self.page().inputs.set(MODE, mode);
        self.page().contracts = Contracts::default();
        self.fill_empty_mode();
    }

    /// Puts the example back in the current mode, and leaves the other modes alone.
    pub fn show_example(&mut self) {
        let calculator = self.calculator;
        let scope = self.scope();
        let is_hosted = self.starting_inputs(calculator).is_some();
        self.open(
            calculator,
            self.inputs()
                .filtered(|path| !is_hosted && !is_in_scope(calculator, path, &scope)),
        );
    }

    /// Examples are written in the reader's language, so a change of it makes them again.
    pub fn set_lang(&mut self, lang: Lang) {
        if std::mem::replace(&mut self.env.lang, lang) == lang {
            return;
        }
        let mode = self
            .pages
            .last()
            .filter(|page| page.is_example)
            .map(|page| page.inputs.filtered(|path| path == MODE));
        self.pages.retain(|page| !page.is_example);
        if let Some(mode) = mode {
            self.open(self.calculator, mode);
        }
    }

    pub fn change(&mut self, change: impl FnOnce(&mut Inputs, &Env)) {
        let before = std::mem::take(&mut self.page().inputs);
        let mut inputs = before.clone();
        change(&mut inputs, &self.env);
        if self.calculator.name == PORTFOLIO {
            inputs.keep_earlier_prices(&before, self.env.today);
        }
        let is_own = |path: &str| !is_shared(path);
        if inputs.filtered(is_own) != before.filtered(is_own) {
            self.page().is_example = false;
            self.page().is_handed = false;
        }
        // Only what was edited spreads, so that the sheet in someone else's link never replaces the reader's own.
        self.follow_shared(&before.filtered(is_shared), &inputs.filtered(is_shared));
        self.page().inputs = inputs;
    }

    /// Sets some inputs, and removes those that are empty.
    pub fn set(&mut self, changes: &Inputs) {
        self.change(|inputs, _| inputs.apply(changes));
    }

    /// Stores a field's new text, and lets the other inputs follow it.
    pub fn edit(&mut self, field: &Field, stored: &str) {
        if self.board_path() == Some(&field.path) {
            self.share_board(stored);
        }
        self.store_text(field, stored);
    }

    fn store_text(&mut self, field: &Field, stored: &str) {
        let (scope, memo) = (&self.scope(), &self.memo.clone());
        let PageState {
            contracts,
            fields,
            inputs,
            ..
        } = self.page();
        let dropped = &contracts.outdated_by(field, stored, fields, inputs);
        self.change(|inputs, env| {
            *inputs = inputs.filtered(|path| dropped.find(path).is_none());
            inputs.set(&field.path, stored);
            if let Some(effect) = field.spec.effect {
                let edit = Edit {
                    path: &field.path,
                    previous: field.value(),
                    env,
                    memo,
                    scope,
                    dropped,
                };
                effect(inputs, &edit);
            }
        });
    }

    pub fn layout(&mut self) -> Layout {
        self.adopt_board();
        self.take_board();
        // An element's own inputs come back through its address when it is added to a page again.
        self.env.is_visiting = self.page().is_visiting && !self.env.reports_results;
        let inputs = if self.is_on_home() {
            self.inputs_of_home()
        } else {
            self.page().inputs.clone()
        };
        self.env.has_linked_sheet =
            inputs.find(OWN_SHEET_TEXT.as_str()) != self.shared.find(OWN_SHEET_TEXT.as_str());
        let layout = self.run_steps(inputs);
        self.page().contracts.remember(&layout.fields);
        self.page().fields.clone_from(&layout.fields);
        if !self.is_example() && layout.report.handed_on.is_some() {
            self.handed_on.clone_from(&layout.report.handed_on);
        }
        layout
    }

    fn run_steps(&mut self, inputs: Inputs) -> Layout {
        let on_show = (self.calculator.name, self.mode().name);
        if std::mem::replace(&mut self.memo_of, on_show) != on_show {
            self.memo = Rc::default();
        }
        let given = (inputs, self.env.clone(), self.is_example());
        let layout = self.memo.get(given, |(inputs, env, is_example)| {
            let mut form = Form::new(env, inputs, &self.memo, self.scope());
            self.mode().steps.run(&mut form);
            form.finish(*is_example)
        });
        Layout::clone(&layout)
    }

    /// The first of a host's starting inputs that no field takes.
    pub fn unused_input(&self, given: &Inputs, layout: &Layout) -> Option<String> {
        let scope = self.scope();
        let is_unused = |path: &&str| match *path {
            MODE => given.get(MODE) != self.mode().name,
            _ if self.calculator.name == PORTFOLIO
                && (is_of_journal(path)
                    || ["fills", "prices"]
                        .iter()
                        .any(|list| Inputs::is_under(path, list))) =>
            {
                false
            }
            _ => is_in_scope(self.calculator, path, &scope) && layout.field(path).is_none(),
        };
        given
            .iter()
            .map(|(path, _)| path)
            .find(is_unused)
            .map(str::to_owned)
    }
}
