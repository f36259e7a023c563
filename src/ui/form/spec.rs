//! What a field is, as constant data.

use super::env::Env;
use super::memo::Memo;
use crate::basics::text::item_path;
use crate::ui::report::Key;

use crate::store::Inputs;
use crate::ui::i18n::Phrase;

pub type Choices = &'static [(&'static str, Phrase)];

/// The symbols that a field takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Anything,
    Series,
    Futures,
    StockFutures,
    Options,
    Combinations,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Number,
    /// A number, or the exchange rate that gives it where the contract is priced in dollars.
    Multiplier,
    /// Shown in percent, and stored with its sign, as requests take it.
    Percent,
    /// A side, by these names, and a count.
    Quantity(Choices),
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

impl Control {
    /// Whether it changes key by key, and is not chosen at a stroke.
    pub fn is_typed(self) -> bool {
        !matches!(
            self,
            Self::Select(_) | Self::Toggle(_) | Self::Check | Self::Slider
        )
    }
}

/// What a field's value stands for. One that the reader did not type goes when that changes.
#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// A size, a date or a setting, which holds for any contract.
    Choice,
    /// The series or the underlying that the figures beside it are for.
    Contract,
    /// Such as a premium.
    OfSeries,
    /// Such as the spot price.
    OfUnderlying,
    /// Such as one volatility for all legs.
    OfPosition,
    /// Such as the equity.
    OfAccount,
}

impl Meaning {
    /// Whether an example's value would be wrong for the reader, and not just other than they would choose.
    pub fn is_figure(self) -> bool {
        !matches!(self, Self::Choice | Self::Contract)
    }
}

/// What an edit has just changed.
pub struct Edit<'a> {
    pub path: &'a str,
    pub previous: &'a str,
    pub env: &'a Env,
    pub memo: &'a Memo,
    /// The prefix of this mode's paths.
    pub scope: &'a str,
    /// The inputs that went with it, because they were for what it replaced.
    pub dropped: &'a Inputs,
}

impl Edit<'_> {
    /// Where this mode keeps the input of a field.
    pub fn path_of(&self, key: impl Into<Key>) -> String {
        [self.scope, key.into().as_str()].concat()
    }
}

/// Changes other inputs to follow an edit.
pub type Effect = fn(&mut Inputs, &Edit);

#[derive(Clone, Copy)]
pub struct Spec {
    /// The field's name in the request.
    pub key: &'static str,
    pub label: Phrase,
    pub control: Control,
    pub unit: Option<Phrase>,
    pub hint: Option<Phrase>,
    /// Used while the field is empty.
    pub default: &'static str,
    pub is_wide: bool,
    /// Whether it can be negative. A phone's number keypad has no minus, so it gets a button for one.
    pub is_signed: bool,
    pub meaning: Meaning,
    pub effect: Option<Effect>,
}

/// Effects cannot be compared, and do not change how a field looks.
impl PartialEq for Spec {
    fn eq(&self, other: &Self) -> bool {
        (self.control, self.default, self.is_wide) == (other.control, other.default, other.is_wide)
    }
}

impl Spec {
    pub const fn new(key: &'static str, label: Phrase, control: Control) -> Self {
        let is_wide = matches!(
            control,
            Control::Select(_) | Control::Check | Control::Table | Control::Lines
        );
        Self {
            key,
            label,
            control,
            unit: None,
            hint: None,
            default: "",
            is_wide,
            is_signed: false,
            meaning: Meaning::Choice,
            effect: None,
        }
    }

    pub const fn number(key: &'static str, label: Phrase, unit: Phrase) -> Self {
        Self {
            unit: Some(unit),
            ..Self::bare_number(key, label)
        }
    }

    pub const fn bare_number(key: &'static str, label: Phrase) -> Self {
        Self::new(key, label, Control::Number)
    }

    pub const fn percent(key: &'static str, label: Phrase) -> Self {
        Self::new(key, label, Control::Percent)
    }

    pub const fn date(key: &'static str, label: Phrase) -> Self {
        Self::new(key, label, Control::Date)
    }

    /// The first choice is the default.
    pub const fn toggle(key: &'static str, label: Phrase, choices: Choices) -> Self {
        Self::new(key, label, Control::Toggle(choices)).with_default(choices[0].0)
    }

    /// The first choice is the default.
    pub const fn select(key: &'static str, label: Phrase, choices: Choices) -> Self {
        Self::new(key, label, Control::Select(choices)).with_default(choices[0].0)
    }

    pub const fn counted_in(self, unit: Phrase) -> Self {
        Self {
            unit: Some(unit),
            ..self
        }
    }

    pub const fn labelled(self, label: Phrase) -> Self {
        Self { label, ..self }
    }

    pub const fn named(self, key: &'static str, label: Phrase) -> Self {
        Self { key, label, ..self }
    }

    pub fn takes_symbol(&self) -> bool {
        matches!(self.control, Control::Symbol(_))
    }

    pub const fn meaning(self, meaning: Meaning) -> Self {
        Self { meaning, ..self }
    }

    pub const fn signed(self) -> Self {
        Self {
            is_signed: true,
            ..self
        }
    }

    pub const fn hint(self, hint: Phrase) -> Self {
        Self {
            hint: Some(hint),
            ..self
        }
    }

    pub const fn with_default(self, default: &'static str) -> Self {
        Self { default, ..self }
    }

    pub const fn wide(self, is_wide: bool) -> Self {
        Self { is_wide, ..self }
    }

    /// Its key in a part of the request, such as `buy.`.
    pub fn under(self, prefix: &str) -> Key {
        Key::from(self).under(prefix)
    }

    pub const fn on_edit(self, effect: Effect) -> Self {
        Self {
            effect: Some(effect),
            ..self
        }
    }
}

impl From<Spec> for Key {
    fn from(spec: Spec) -> Self {
        Self::new(spec.key)
    }
}

/// Rows that the reader can add and remove.
#[derive(Clone, Copy, PartialEq)]
pub struct ListSpec {
    pub key: &'static str,
    /// Such as "Leg {0}".
    pub row_name: Phrase,
    pub least: usize,
    pub most: usize,
    pub fields: &'static [Spec],
    /// Rare fields, folded away under each row, and the fold's title.
    pub more: Option<(Phrase, &'static [Spec])>,
    /// Each button that adds a row, with the field that it fills in.
    pub adders: &'static [(Phrase, &'static str, &'static str)],
}

impl ListSpec {
    /// The key of a field in one of its rows.
    pub fn cell(self, row: usize, field: Spec) -> Key {
        field.under(&(item_path(self.key, row) + "."))
    }
}
