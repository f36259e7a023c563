//! What a field is, as constant data.

use super::{Field, Page};
use crate::market::suggest::Wanted;
use crate::store::Inputs;
use crate::ui::session::Env;
use crate::ui::text::Word;

pub(in crate::ui) type Choices = &'static [(&'static str, Word)];

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui) enum Control {
    Number,
    /// A phone's number keypad has no minus, so these get the full keyboard.
    SignedNumber,
    /// Shown in percent, and stored with its sign, as requests take it.
    Percent,
    /// Buy or sell, and a count.
    Quantity,
    Date,
    Symbol(Wanted),
    Underlying,
    Select(Choices),
    Toggle(Choices),
    Check,
    Slider,
    /// Text to paste, or a file to open.
    Table,
    Lines,
}

/// What an edit has just changed.
pub(in crate::ui) struct Edit<'a> {
    pub(in crate::ui) path: &'a str,
    pub(in crate::ui) previous: &'a str,
    pub(in crate::ui) env: &'a Env,
    /// The prefix of this mode's paths, and its example without that prefix.
    pub(in crate::ui) scope: &'a str,
    pub(in crate::ui) example: &'a dyn Fn() -> Inputs,
}

/// Changes other inputs to follow an edit.
pub(in crate::ui) type Effect = fn(&mut Inputs, &Edit);

#[derive(Clone, Copy)]
pub(in crate::ui) struct Spec {
    /// The field's name in the request.
    pub(in crate::ui) key: &'static str,
    pub(in crate::ui) label: Word,
    pub(in crate::ui) control: Control,
    pub(in crate::ui) unit: Option<Word>,
    pub(in crate::ui) hint: Option<Word>,
    /// Used while the field is empty.
    pub(in crate::ui) default: &'static str,
    pub(in crate::ui) is_wide: bool,
    pub(in crate::ui) effect: Option<Effect>,
    /// Changes the field to suit the other inputs.
    pub(in crate::ui) adapter: Option<fn(&Page, &mut Field)>,
}

/// Effects cannot be compared, and do not change how a field looks.
impl PartialEq for Spec {
    fn eq(&self, other: &Self) -> bool {
        (self.control, self.default, self.is_wide) == (other.control, other.default, other.is_wide)
    }
}

/// A list of specs, built at compile time.
macro_rules! specs {
    ($($spec:expr),* $(,)?) => {
        const { &[$($spec),*] }
    };
}

impl Spec {
    pub(in crate::ui) const fn new(key: &'static str, label: Word, control: Control) -> Self {
        let is_wide = matches!(control, Control::Select(_) | Control::Check | Control::Table | Control::Lines);
        Self { key, label, control, unit: None, hint: None, default: "", is_wide, effect: None, adapter: None }
    }

    pub(in crate::ui) const fn number(key: &'static str, label: Word, unit: Word) -> Self {
        Self { unit: Some(unit), ..Self::bare_number(key, label) }
    }

    pub(in crate::ui) const fn bare_number(key: &'static str, label: Word) -> Self {
        Self::new(key, label, Control::Number)
    }

    pub(in crate::ui) const fn percent(key: &'static str, label: Word) -> Self {
        Self::new(key, label, Control::Percent)
    }

    pub(in crate::ui) const fn date(key: &'static str, label: Word) -> Self {
        Self::new(key, label, Control::Date)
    }

    /// The first choice is the default.
    pub(in crate::ui) const fn toggle(key: &'static str, label: Word, choices: Choices) -> Self {
        Self::new(key, label, Control::Toggle(choices)).or(choices[0].0)
    }

    /// The first choice is the default.
    pub(in crate::ui) const fn select(key: &'static str, label: Word, choices: Choices) -> Self {
        Self::new(key, label, Control::Select(choices)).or(choices[0].0)
    }

    pub(in crate::ui) const fn named(self, key: &'static str, label: Word) -> Self {
        Self { key, label, ..self }
    }

    pub(in crate::ui) const fn signed(self) -> Self {
        Self { control: Control::SignedNumber, ..self }
    }

    pub(in crate::ui) const fn hint(self, hint: Word) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub(in crate::ui) const fn or(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub(in crate::ui) const fn wide(self, is_wide: bool) -> Self {
        Self { is_wide, ..self }
    }

    pub(in crate::ui) const fn adapted(self, adapter: fn(&Page, &mut Field)) -> Self {
        Self { adapter: Some(adapter), ..self }
    }

    pub(in crate::ui) const fn then(self, effect: Effect) -> Self {
        Self { effect: Some(effect), ..self }
    }
}

/// Rows that the reader can add and remove.
pub(in crate::ui) struct ListSpec {
    pub(in crate::ui) key: &'static str,
    /// Such as "Leg {0}".
    pub(in crate::ui) row_name: Word,
    pub(in crate::ui) least: usize,
    pub(in crate::ui) most: usize,
    pub(in crate::ui) fields: &'static [Spec],
    /// Rare fields, folded away under each row, and the fold's title.
    pub(in crate::ui) more: Option<(Word, &'static [Spec])>,
    /// Each button that adds a row, with the field that it fills in.
    pub(in crate::ui) adders: &'static [(Word, &'static str, &'static str)],
}
