//! A field on show: its spec, what is typed in it, and how typing becomes an input.

use std::rc::Rc;

use super::{Control, Spec};
use crate::basics::number::read_typed;
use crate::basics::*;
use crate::market::{Symbol, Underlying};
use crate::ui::text::{Say, Text, Word};

/// The name of a quantity's buy or sell control ends in this.
pub(super) const SIDE_SUFFIX: &str = ":side";

const LONGEST_READING: usize = 24;

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::ui) struct SliderRange {
    pub(in crate::ui) min: Decimal,
    pub(in crate::ui) max: Decimal,
    pub(in crate::ui) step: Decimal,
}

#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Field {
    pub(in crate::ui) spec: &'static Spec,
    /// Where it goes in the request, and so where the core's errors point.
    pub(in crate::ui) key: String,
    /// Where it is kept among the inputs.
    pub(in crate::ui) path: String,
    pub(in crate::ui) label: Text,
    /// The name of its row, in a list.
    pub(in crate::ui) row_name: Option<Text>,
    pub(in crate::ui) unit: Option<Word>,
    pub(in crate::ui) typed: Rc<str>,
    pub(in crate::ui) default: String,
    /// What the other fields imply, shown while it is empty.
    pub(in crate::ui) implied: Option<Text>,
    pub(in crate::ui) hint: Option<Text>,
    pub(in crate::ui) choices: Vec<(String, Text)>,
    /// What the request gets in place of its value.
    pub(in crate::ui) converted: Option<String>,
    /// What a link carries, where the value is a default that a later release could change.
    pub(in crate::ui) pinned: Option<String>,
    pub(in crate::ui) range: SliderRange,
    /// Of a table: its first rows as they were understood, and the sheets of the workbook that it is from.
    pub(in crate::ui) first_rows: Vec<Text>,
    pub(in crate::ui) sheets: Vec<String>,
    pub(in crate::ui) chosen_sheet: usize,
    pub(in crate::ui) is_folded: bool,
    /// Whether it still holds an example's figure.
    pub(in crate::ui) is_made_up: bool,
    pub(in crate::ui) error: Option<Text>,
    pub(in crate::ui) notes: Vec<Text>,
}

/// A fraction such as 0.04 comes from a host or a link, and is shown as 4.
fn in_percent(stored: &str) -> String {
    let converted = || Some(read_typed(stored).ok()?.value.checked_mul(Decimal::ONE_HUNDRED)?.normalize().to_string());
    stored.strip_suffix('%').map(str::to_owned).or_else(converted).unwrap_or_else(|| stored.to_owned())
}

/// The side that a typed quantity names, in any way that the core reads a sign, and the rest of it.
pub(in crate::ui) fn split_side(typed: &str) -> (Option<Side>, String) {
    let mut letters = typed.trim_start().chars();
    let first = letters.next().map(|first| text::plain(&first.to_string()));
    match (first.as_deref(), read_typed(typed)) {
        (Some("-"), _) => (Some(Side::Short), letters.as_str().to_owned()),
        (Some("+"), _) => (Some(Side::Long), letters.as_str().to_owned()),
        (_, Ok(number)) if number.value < Decimal::ZERO => (Some(Side::Short), number.value.abs().to_string()),
        _ => (None, typed.to_owned()),
    }
}

impl Field {
    pub(super) fn new(spec: &'static Spec, key: String, path: String, typed: Option<Rc<str>>) -> Self {
        let choices = match spec.control {
            Control::Select(choices) | Control::Toggle(choices) => choices,
            _ => &[],
        };
        Self {
            spec,
            key,
            path,
            label: spec.label.text(),
            row_name: None,
            unit: spec.unit,
            typed: typed.unwrap_or_default(),
            default: spec.default.to_owned(),
            implied: None,
            hint: spec.hint.map(|hint| hint.text()),
            choices: choices.iter().map(|(code, name)| ((*code).to_owned(), name.text())).collect(),
            converted: None,
            pinned: None,
            range: SliderRange::default(),
            first_rows: Vec::new(),
            sheets: Vec::new(),
            chosen_sheet: 0,
            is_folded: false,
            is_made_up: false,
            error: None,
            notes: Vec::new(),
        }
    }

    /// What goes into the request.
    pub(in crate::ui) fn value(&self) -> &str {
        let typed = self.typed.trim();
        match self.spec.control {
            _ if typed.is_empty() => &self.default,
            Control::Quantity if typed == "-" => "",
            // The reader typed the sign that the field adds.
            Control::Percent => typed.strip_suffix("%%").map_or(typed, |_| &typed[..typed.len() - 1]),
            Control::Table => &self.typed,
            _ => typed,
        }
    }

    pub(in crate::ui) fn is_short(&self) -> bool {
        split_side(&self.typed).0 == Some(Side::Short)
    }

    /// What the control shows for a stored text.
    pub(super) fn shown(&self, stored: &str) -> String {
        match self.spec.control {
            Control::Percent => in_percent(stored),
            Control::Slider if self.spec.default.ends_with('%') => in_percent(stored),
            Control::Quantity => split_side(stored).1,
            _ => stored.to_owned(),
        }
    }

    pub(in crate::ui) fn is_named(&self, name: &str) -> bool {
        self.path == name.strip_suffix(SIDE_SUFFIX).unwrap_or(name)
    }

    /// What to store when the control called `name` shows `shown`.
    pub(in crate::ui) fn stored(&self, name: &str, shown: &str) -> String {
        match self.spec.control {
            Control::Percent if !shown.trim().is_empty() => [shown, "%"].concat(),
            Control::Slider if self.spec.default.ends_with('%') => [shown, "%"].concat(),
            Control::Quantity if name.ends_with(SIDE_SUFFIX) => {
                [if shown == "short" { "-" } else { "" }, &self.shown(&self.typed)].concat()
            }
            Control::Quantity => match split_side(shown) {
                (Some(Side::Short), count) => ["-", &count].concat(),
                (None, count) if self.is_short() => ["-", &count].concat(),
                (_, count) => count,
            },
            _ => shown.to_owned(),
        }
    }

    /// What is wrong with the text by itself. The core reports only its first error; this lets every field show its own.
    pub(super) fn misspelling(&self) -> Option<CalcError> {
        let value = Some(self.value()).filter(|value| !value.is_empty())?;
        match self.spec.control {
            Control::Number | Control::SignedNumber | Control::Percent | Control::Quantity => read_typed(value).err(),
            Control::Date => value.parse::<Date>().err(),
            Control::Symbol(_) => value.parse::<Symbol>().err(),
            Control::Underlying => value.parse::<Underlying>().err(),
            Control::Select(_) | Control::Toggle(_) => {
                let codes: Vec<&str> = self.choices.iter().map(|(code, _)| code.as_str()).collect();
                (!codes.contains(&value)).then(|| Cause::UnknownChoice.with(codes.join(", ")))
            }
            _ => None,
        }
    }

    /// Whether the reader has set it to something other than its default.
    pub(super) fn is_filled(&self) -> bool {
        !self.typed.is_empty() && *self.typed != self.default
    }

    /// Its value in a few words.
    pub(super) fn reading(&self) -> Text {
        let value = self.value();
        match (self.spec.control, self.choices.iter().find(|(code, _)| code == value)) {
            (_, Some((_, name))) => name.clone(),
            (Control::Check | Control::Table | Control::Lines, _) => "✓".text(),
            (Control::Percent, _) => say!("{0}%", self.shown(value)),
            _ => value.chars().take(LONGEST_READING).collect::<String>().text(),
        }
    }

    pub(super) fn full_label(&self) -> Text {
        self.row_name.as_ref().map_or_else(|| self.label.clone(), |row| say!("{0}: {1}", &row, &self.label))
    }
}
