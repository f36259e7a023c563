//! What has been typed on each page, and how edits change it. It needs no browser.

use crate::store::{Inputs, made_up_path};
use crate::ui::form::{
    Calculator, Edit, Env, Field, Layout, Mode, OWN_SHEET_TEXT, Page, is_shared,
};
use crate::ui::i18n::Lang;
use crate::ui::pages::CALCULATORS;

pub const MODE: &str = "mode";
struct Form {
    calculator: &'static str,
    inputs: Inputs,
    is_example: bool,
}

pub struct Session {
    pub env: Env,
    pub calculator: &'static Calculator,
    pub shared: Inputs,
    /// A host's starting inputs, which stand in for that calculator's example.
    pub starting: Option<(&'static str, Inputs)>,
    /// The current calculator's is last.
    forms: Vec<Form>,
}

fn is_in_scope(calculator: &Calculator, path: &str, scope: &str) -> bool {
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

    fn scope(&self) -> String {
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

    /// Shows a calculator with these inputs in place of its own. With none of its own, it shows its example.
    pub fn open(&mut self, calculator: &'static Calculator, given: Inputs) {
        let is_example = given
            .iter()
            .all(|(path, _)| path == MODE || is_shared(path));
        let mut inputs = self.shared.clone();
        if let Some(starting) = self.starting_inputs(calculator).filter(|_| is_example) {
            inputs.merge("", starting);
        }
        if !given.get(OWN_SHEET_TEXT.as_str()).is_empty() {
            inputs.remove("sheet");
        }
        inputs.merge("", &given);
        self.forms.retain(|form| form.calculator != calculator.name);
        self.forms.push(Form {
            calculator: calculator.name,
            inputs,
            is_example,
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
        self.form().is_example = self.is_example() && own(&inputs) == own(&before);
        // Only what was edited spreads, so that the sheet in someone else's link never replaces the reader's own.
        let was_shared = before.filtered(is_shared);
        let shared = inputs.filtered(is_shared);
        for other in self
            .forms
            .iter_mut()
            .map(|form| &mut form.inputs)
            .chain([&mut self.shared])
        {
            other.follow(&was_shared, &shared);
        }
        self.form().inputs = inputs;
    }

    /// Sets some inputs, and removes those that are empty.
    pub fn set(&mut self, changes: &Inputs) {
        self.change(|inputs, _| {
            for (path, text) in changes.iter() {
                if text.is_empty() {
                    inputs.remove(path)
                } else {
                    inputs.set(path, text)
                }
            }
        });
    }

    /// Stores a field's new text, and lets the other inputs follow it.
    pub fn edit(&mut self, field: &Field, stored: &str) {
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
        let is_example = self.is_example();
        self.change(|inputs, _| {
            if is_example {
                inputs.remove("legs");
            }
            inputs.remove("strategy");
            inputs.set_row("legs", inputs.rows("legs"), leg);
            inputs.merge("", market);
        });
    }

    pub fn layout(&mut self) -> Layout {
        let inputs = self.form().inputs.clone();
        let mut page = Page::new(&self.env, &inputs, self.scope());
        (self.mode().describe)(&mut page);
        // An untouched example is marked as one as a whole.
        if !self.is_example() {
            page.warn_of_made_up_figures();
        }
        page.finish()
    }

    /// The inputs that a link or a saved calculation must carry.
    pub fn portable_inputs(&self, layout: &Layout) -> Inputs {
        let is_needed = |path: &str| match path {
            _ if Inputs::is_under(path, "sheetDraft") => false,
            "sheet" => layout.field(path).is_some(),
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
    pub fn unused_input(&self, given: &Inputs, layout: &Layout) -> Option<String> {
        let scope = self.scope();
        let is_unused = |path: &&str| match *path {
            MODE => given.get(MODE) != self.mode().name,
            _ => is_in_scope(self.calculator, path, &scope) && layout.field(path).is_none(),
        };
        given
            .iter()
            .map(|(path, _)| path)
            .find(is_unused)
            .map(str::to_owned)
    }
}
