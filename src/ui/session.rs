//! What has been typed on each page, and how edits change it. It needs no browser.

use super::kit::{Edit, Field, Layout, Page};
use super::pages::{CALCULATORS, Calculator};
use super::settings::Config;
use super::text::Lang;
use super::workbook::Workbook;
use crate::basics::Date;
use crate::store::{Inputs, made_up_path};

const MODE: &str = "mode";
const SHARED: [&str; 3] = ["holidays", "sheet", "sheetDraft"];

/// The facts from outside that a calculator may use.
pub(super) struct Env {
    pub(super) today: Date,
    pub(super) lang: Lang,
    pub(super) config: Config,
    /// Whether anyone listens for results.
    pub(super) reports_results: bool,
    /// The workbook that a table on this page is from.
    pub(super) workbook: Option<Workbook>,
    /// The calculators that the reader can go to.
    pub(super) offered: Vec<&'static Calculator>,
}

impl Env {
    pub(super) fn offers(&self, name: &str) -> bool {
        self.offered.iter().any(|calculator| calculator.name == name)
    }
}

/// Whether an input holds for every page and mode, and is remembered: added holidays and the margin sheet.
pub(super) fn is_shared(path: &str) -> bool {
    SHARED.iter().any(|shared| Inputs::is_under(path, shared))
}

struct Form {
    calculator: &'static str,
    inputs: Inputs,
    is_example: bool,
}

pub(super) struct Session {
    pub(super) env: Env,
    pub(super) calculator: &'static Calculator,
    pub(super) shared: Inputs,
    /// A host's starting inputs, which stand in for that calculator's example.
    pub(super) starting: Option<(&'static str, Inputs)>,
    /// The current calculator's is last.
    forms: Vec<Form>,
}

impl Calculator {
    /// The prefix of a mode's paths. The first mode has none, so that its inputs are just its request.
    fn scope(&self, mode: &str) -> String {
        let is_later_mode = self.modes.iter().skip(1).any(|(name, _)| *name == mode);
        if is_later_mode { [mode, "."].concat() } else { String::new() }
    }

    fn is_in_scope(&self, path: &str, scope: &str) -> bool {
        let own_scope = self.scope(path.split_once('.').map_or("", |(first, _)| first));
        own_scope == scope && path != MODE && !is_shared(path)
    }
}

impl Session {
    pub(super) fn new(env: Env, shared: Inputs) -> Self {
        Self { env, calculator: &CALCULATORS[0], shared, starting: None, forms: Vec::new() }
    }

    fn form(&mut self) -> &mut Form {
        self.go(self.calculator);
        self.forms.last_mut().expect("going to a calculator gives it a form")
    }

    pub(super) fn inputs(&self) -> Inputs {
        self.forms.last().map(|form| form.inputs.clone()).unwrap_or_default()
    }

    /// Whether the table at `path` holds this text. A margin sheet moves once it has been read.
    pub(super) fn shows(&self, path: &str, text: &str) -> bool {
        let Some(Form { inputs, .. }) = self.forms.last() else { return false };
        inputs.find(path).map_or(inputs.get("sheet.text"), |typed| typed) == text
    }

    pub(super) fn is_example(&self) -> bool {
        self.forms.last().is_none_or(|form| form.is_example)
    }

    pub(super) fn mode(&self) -> &'static str {
        let typed = self.forms.last().map_or("", |form| form.inputs.get(MODE));
        let mut names = self.calculator.modes.iter().map(|(name, _)| *name);
        names.clone().find(|name| *name == typed).or(names.next()).unwrap_or_default()
    }

    /// Shows a calculator as it was left, or else on its example.
    pub(super) fn go(&mut self, calculator: &'static Calculator) {
        match self.forms.iter().position(|form| form.calculator == calculator.name) {
            Some(at) => {
                self.calculator = calculator;
                self.forms[at..].rotate_left(1);
            }
            None => self.open(calculator, Inputs::default()),
        }
    }

    /// Shows a calculator with these inputs in place of its own. With none of its own, it shows its example.
    pub(super) fn open(&mut self, calculator: &'static Calculator, given: Inputs) {
        let is_example = given.iter().all(|(path, _)| path == MODE || is_shared(path));
        let mut inputs = self.shared.clone();
        self.starting_inputs(calculator).filter(|_| is_example).iter().for_each(|starting| inputs.merge("", starting));
        if !given.get("sheet.text").is_empty() {
            inputs.remove("sheet");
        }
        inputs.merge("", &given);
        self.forms.retain(|form| form.calculator != calculator.name);
        self.forms.push(Form { calculator: calculator.name, inputs, is_example });
        self.calculator = calculator;
        self.fill_empty_mode();
    }

    pub(super) fn starting_inputs(&self, calculator: &Calculator) -> Option<&Inputs> {
        self.starting.as_ref().filter(|(name, _)| *name == calculator.name).map(|(_, inputs)| inputs)
    }

    fn fill_empty_mode(&mut self) {
        let calculator = self.calculator;
        let scope = self.calculator.scope(self.mode());
        if !self.form().inputs.iter().any(|(path, _)| calculator.is_in_scope(path, &scope)) {
            let example = (calculator.example)(&self.env, self.mode()).made_up();
            self.form().inputs.merge(&scope, &example);
        }
    }

    pub(super) fn choose_mode(&mut self, mode: &str) {
        self.form().inputs.set(MODE, mode);
        self.fill_empty_mode();
    }

    /// Goes to another mode, and takes some figures along.
    pub(super) fn switch(&mut self, mode: &str, carried: &Inputs) {
        self.choose_mode(mode);
        let scope = self.calculator.scope(mode);
        self.change(&|inputs, _| inputs.merge(&scope, carried));
    }

    /// Puts the example back in the current mode, and leaves the other modes alone.
    pub(super) fn show_example(&mut self) {
        let calculator = self.calculator;
        let scope = self.calculator.scope(self.mode());
        let is_hosted = self.starting_inputs(calculator).is_some();
        self.open(calculator, self.inputs().filtered(|path| !is_hosted && !calculator.is_in_scope(path, &scope)));
    }

    /// Examples are written in the reader's language, so a change of it makes them again.
    pub(super) fn set_lang(&mut self, lang: Lang) {
        if std::mem::replace(&mut self.env.lang, lang) == lang {
            return;
        }
        let mode =
            self.forms.last().filter(|form| form.is_example).map(|form| form.inputs.filtered(|path| path == MODE));
        self.forms.retain(|form| !form.is_example);
        if let Some(mode) = mode {
            self.open(self.calculator, mode);
        }
    }

    pub(super) fn change(&mut self, change: &dyn Fn(&mut Inputs, &Env)) {
        let before = std::mem::take(&mut self.form().inputs);
        let mut inputs = before.clone();
        change(&mut inputs, &self.env);
        let own = |inputs: &Inputs| inputs.filtered(|path| !is_shared(path));
        self.form().is_example = self.is_example() && own(&inputs) == own(&before);
        // Only what was edited spreads, so that the sheet in someone else's link never replaces the reader's own.
        let was_shared = before.filtered(is_shared);
        let shared = inputs.filtered(is_shared);
        for other in self.forms.iter_mut().map(|form| &mut form.inputs).chain([&mut self.shared]) {
            other.follow(&was_shared, &shared);
        }
        self.form().inputs = inputs;
    }

    /// Sets some inputs, and removes those that are empty.
    pub(super) fn set(&mut self, changes: &Inputs) {
        self.change(&|inputs, _| {
            for (path, text) in changes.iter() {
                if text.is_empty() { inputs.remove(path) } else { inputs.set(path, text) }
            }
        });
    }

    /// Stores what the control called `name` now shows.
    pub(super) fn type_into(&mut self, field: &Field, name: &str, shown: &str) {
        let calculator = self.calculator;
        let mode = self.mode();
        self.change(&|inputs, env| {
            let scope = &calculator.scope(mode);
            let example = &|| (calculator.example)(env, mode).made_up();
            inputs.remove(&made_up_path(&field.path));
            inputs.set(&field.path, &field.stored(name, shown));
            if let Some(effect) = field.spec.effect {
                effect(inputs, &Edit { path: &field.path, previous: field.value(), env, scope, example });
            }
        });
    }

    pub(super) fn layout(&mut self) -> Layout {
        let inputs = self.form().inputs.clone();
        let mode = self.mode();
        let mut page = Page::new(&self.env, &inputs, self.calculator.scope(mode));
        (self.calculator.describe)(&mut page, mode);
        // An untouched example is marked as one as a whole.
        if !self.is_example() {
            page.warn_of_made_up_figures();
        }
        page.finish()
    }

    /// The inputs that a link or a saved calculation must carry.
    pub(super) fn portable_inputs(&self, layout: &Layout) -> Inputs {
        let is_needed = |path: &str| match path {
            _ if Inputs::is_under(path, "sheetDraft") => false,
            "sheet" => layout.fields.iter().any(|field| field.path == path),
            _ => layout.uses_own_sheet || !Inputs::is_under(path, "sheet"),
        };
        let all = self.inputs();
        let mut inputs = all.filtered(|path| is_needed(path) && !all.is_stale_mark(path));
        // Left to their defaults, these would follow the next reader's own sheet, day and release.
        for field in &layout.fields {
            if let Some(pinned) = &field.pinned {
                inputs.set(&field.path, pinned);
            }
        }
        inputs
    }

    /// The first of a host's starting inputs that no field takes.
    pub(super) fn unused_input(&self, given: &Inputs, layout: &Layout) -> Option<String> {
        let scope = self.calculator.scope(self.mode());
        let is_unused = |path: &&str| match *path {
            MODE => given.get(MODE) != self.mode(),
            _ => self.calculator.is_in_scope(path, &scope) && !layout.fields.iter().any(|field| field.path == *path),
        };
        given.iter().map(|(path, _)| path).find(is_unused).map(str::to_owned)
    }
}
