//! What has been typed on each page, and how edits change it. It needs no browser.

use std::rc::Rc;

use crate::store::{Inputs, is_of_journal, made_up_path};
use crate::ui::form::{
    Calculator, Edit, Env, Field, Layout, Mode, OWN_SHEET_TEXT, PORTFOLIO, Page, PastedBoard,
    is_shared,
};
use crate::ui::i18n::Lang;
use crate::ui::pages::{BOARD_FIELDS, BROKER, CALCULATORS, next_row};

pub const MODE: &str = "mode";
struct Form {
    calculator: &'static str,
    inputs: Inputs,
    is_example: bool,
    /// Whether it holds only what another page handed on.
    is_handed: bool,
    /// Whether it came from a link or a saved calculation.
    is_visiting: bool,
    /// Whether it has had the board that the reader last pasted, or has one of its own.
    has_board: bool,
}

pub struct Session {
    /// What is stored of the reader's portfolio.
    pub own_portfolio: Inputs,
    /// The calculator that "My broker" was opened over.
    pub under_broker: &'static Calculator,
    handed_on: Vec<(&'static str, Inputs)>,
    pub env: Env,
    pub calculator: &'static Calculator,
    pub shared: Inputs,
    /// A host's starting inputs, which stand in for that calculator's example.
    pub starting: Option<(&'static str, Inputs)>,
    /// The current calculator's is last.
    forms: Vec<Form>,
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
            handed_on: Vec::new(),
            forms: Vec::new(),
        }
    }

    fn form(&mut self) -> &mut Form {
        self.go(self.calculator);
        self.forms
            .last_mut()
            .expect("going to a calculator gives it a form")
    }

    pub fn inputs(&self) -> Inputs {
        self.forms
            .last()
            .map(|form| form.inputs.clone())
            .unwrap_or_default()
    }

    /// Whether the table at `path` holds this text. A margin sheet moves once it has been read.
    pub fn shows(&self, path: &str, text: &str) -> bool {
        let Some(Form { inputs, .. }) = self.forms.last() else {
            return false;
        };
        inputs
            .find(path)
            .map_or(inputs.get(OWN_SHEET_TEXT.as_str()), |typed| typed)
            == text
    }

    pub fn is_example(&self) -> bool {
        self.forms.last().is_none_or(|form| form.is_example)
    }

    pub fn mode(&self) -> &'static Mode {
        self.calculator
            .mode(self.forms.last().map_or("", |form| form.inputs.get(MODE)))
    }

    pub fn scope(&self) -> String {
        self.calculator.scope(self.mode().name)
    }

    /// Shows a calculator as it was left, or else on its example.
    pub fn go(&mut self, calculator: &'static Calculator) {
        match self
            .forms
            .iter()
            .position(|form| form.calculator == calculator.name)
        {
            Some(at) => {
                self.calculator = calculator;
                self.forms[at..].rotate_left(1);
            }
            None => self.open(calculator, Inputs::default()),
        }
    }

    /// [`go`](Self::go), but figures that an earlier page handed on take the place of an example.
    pub fn navigate(&mut self, calculator: &'static Calculator) {
        self.go(calculator);
        let handed = self
            .handed_on
            .iter()
            .find(|(name, _)| *name == calculator.name)
            .cloned();
        if let Some((_, inputs)) =
            handed.filter(|_| self.form().is_example || self.form().is_handed)
        {
            self.open(calculator, inputs);
            self.form().is_handed = true;
        }
    }

    pub fn is_on_broker(&self) -> bool {
        *self.calculator == BROKER
    }

    /// Whether the page is the reader's own portfolio, or the example that stands for it.
    pub fn is_private(&self) -> bool {
        self.calculator.name == PORTFOLIO && !self.forms.last().is_some_and(|form| form.is_visiting)
    }

    /// Goes to a calculator as it was left, but from elsewhere never to someone else's portfolio.
    pub fn go_to_own(&mut self, calculator: &'static Calculator) {
        let is_from_elsewhere = self.calculator != calculator;
        self.go(calculator);
        if is_from_elsewhere && self.form().is_visiting {
            self.open(calculator, Inputs::default());
        }
    }

    fn own_portfolio_form(&mut self) -> Option<&mut Form> {
        self.forms
            .iter_mut()
            .find(|form| form.calculator == PORTFOLIO && !form.is_visiting)
    }

    pub fn note_own_portfolio(&mut self) {
        if let Some(form) = self
            .own_portfolio_form()
            .filter(|form| !form.is_example && !form.inputs.has_made_up_trades())
        {
            self.own_portfolio = form.inputs.filtered(is_of_journal);
        }
    }

    /// Makes the changes that another tab, or a file, made to the reader's portfolio.
    pub fn follow_portfolio(&mut self, before: &Inputs, after: &Inputs) {
        self.own_portfolio.follow_journal(before, after);
        let own = self.own_portfolio.clone();
        if let Some(form) = self.own_portfolio_form() {
            form.inputs = form.inputs.filtered(|path| !is_of_journal(path));
            form.inputs.merge("", &own);
            form.is_example = false;
        }
    }

    /// Makes changes to the inputs that hold for every page.
    pub fn follow_shared(&mut self, before: &Inputs, after: &Inputs) {
        let forms = self.forms.iter_mut().map(|form| &mut form.inputs);
        for inputs in forms.chain([&mut self.shared]) {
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
        self.forms.retain(|form| form.calculator != calculator.name);
        self.forms.push(Form {
            calculator: calculator.name,
            has_board: BOARD_FIELDS
                .iter()
                .any(|(.., path)| inputs.find(path).is_some()),
            inputs,
            is_example,
            is_handed: false,
            is_visiting,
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
            .form()
            .inputs
            .iter()
            .any(|(path, _)| is_in_scope(calculator, path, &scope))
        {
            let example = (self.mode().example)(&self.env).made_up();
            self.form().inputs.merge(&scope, &example);
        }
    }

    pub fn choose_mode(&mut self, mode: &str) {
        self.form().inputs.set(MODE, mode);
        self.fill_empty_mode();
    }

    /// Goes to another mode, and takes some figures along.
    pub fn switch(&mut self, mode: &str, carried: &Inputs) {
        self.choose_mode(mode);
        let scope = self.calculator.scope(mode);
        self.change(|inputs, _| inputs.merge(&scope, carried));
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
            .forms
            .last()
            .filter(|form| form.is_example)
            .map(|form| form.inputs.filtered(|path| path == MODE));
        self.forms.retain(|form| !form.is_example);
        if let Some(mode) = mode {
            self.open(self.calculator, mode);
        }
    }

    pub fn change(&mut self, change: impl FnOnce(&mut Inputs, &Env)) {
        let before = std::mem::take(&mut self.form().inputs);
        let mut inputs = before.clone();
        change(&mut inputs, &self.env);
        let own = |inputs: &Inputs| inputs.filtered(|path| !is_shared(path));
        if own(&inputs) != own(&before) {
            self.form().is_example = false;
            self.form().is_handed = false;
        }
        // Only what was edited spreads, so that the sheet in someone else's link never replaces the reader's own.
        self.follow_shared(&before.filtered(is_shared), &inputs.filtered(is_shared));
        self.form().inputs = inputs;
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
        let scope = &self.scope();
        let example = self.mode().example;
        self.change(|inputs, env| {
            inputs.remove(&made_up_path(&field.path));
            inputs.set(&field.path, stored);
            if let Some(effect) = field.spec.effect {
                effect(
                    inputs,
                    &Edit {
                        path: &field.path,
                        previous: field.value(),
                        env,
                        scope,
                        example,
                    },
                );
            }
        });
    }

    /// Adds a leg to the payoff page, in place of its example's.
    pub fn send_leg(&mut self, leg: &Inputs, market: &Inputs) {
        self.go(&CALCULATORS[0]);
        self.change(|inputs, env| {
            let row = next_row(inputs, env);
            inputs.set_row("legs", row, leg);
            inputs.merge("", market);
        });
    }

    fn board_path(&self) -> Option<&'static str> {
        let is_here = |(name, mode, _): &&(&str, &str, &str)| {
            (*name, *mode) == (self.calculator.name, self.mode().name)
        };
        BOARD_FIELDS.iter().find(is_here).map(|(.., path)| *path)
    }

    /// A board that can be read goes to the other pages, and one that is cleared is used no more.
    fn share_board(&mut self, text: &str) {
        if let Ok(board) = PastedBoard::read(text) {
            self.env.board = Some(Rc::new(board));
            for form in &mut self.forms {
                form.has_board = form.calculator == self.calculator.name;
            }
        } else if text.trim().is_empty() {
            self.env.board = None;
        }
    }

    /// After a reload, or from a link, a page can hold a board that was never pasted.
    fn adopt_board(&mut self) {
        if let Some(path) = self.board_path().filter(|_| self.env.board.is_none()) {
            let inputs = &self.form().inputs;
            if let Some(text) = inputs
                .find(path)
                .filter(|_| !inputs.is_made_up(path))
                .cloned()
            {
                self.share_board(&text);
            }
        }
    }

    fn take_board(&mut self) {
        if let Some((path, board)) = self
            .board_path()
            .zip(self.env.board.clone())
            .filter(|_| !self.form().has_board)
        {
            self.form().has_board = true;
            self.change(|inputs, _| inputs.set(path, &board.text));
        }
    }

    pub fn layout(&mut self) -> Layout {
        self.adopt_board();
        self.take_board();
        // An element's own inputs come back through its address when it is added to a page again.
        self.env.is_visiting = self.form().is_visiting && !self.env.reports_results;
        let inputs = self.form().inputs.clone();
        self.env.has_linked_sheet =
            inputs.find(OWN_SHEET_TEXT.as_str()) != self.shared.find(OWN_SHEET_TEXT.as_str());
        let mut page = Page::new(&self.env, &inputs, self.scope());
        (self.mode().describe)(&mut page);
        // An untouched example is marked as one as a whole.
        if !self.is_example() {
            page.warn_of_made_up_figures();
        }
        let layout = page.finish();
        if !self.is_example() && !layout.handed_on.is_empty() {
            self.handed_on.clone_from(&layout.handed_on);
        }
        layout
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
