//! A field on show: its spec, what is typed in it, and how typing becomes an input.

use std::rc::Rc;

use super::spec::{Control, Spec};
use crate::basics::number::read_typed;
use crate::basics::text::plain;
use crate::basics::{CalcError, Cause, Date, Decimal, Side};
use crate::market::{Symbol, Underlying};
use crate::store::{Inputs, Origin};
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Action, Offer, SliderRange};

const LONGEST_READING: usize = 24;

#[derive(Clone, PartialEq)]
pub struct Field {
    pub spec: Spec,
    /// Where it goes in the request, and so where the core's errors point.
    pub key: String,
    /// Where it is kept among the inputs.
    pub path: String,
    pub label: Text,
    /// The name of its row, in a list.
    pub row_name: Option<Text>,
    pub unit: Option<Phrase>,
    pub typed: Rc<str>,
    pub default: String,
    /// What the other fields imply, shown while it is empty.
    pub placeholder: Option<Text>,
    pub hint: Option<Text>,
    pub choices: Vec<(String, Text)>,
    /// How many of the last choices are old examples, which stand apart.
    pub old_choices: usize,
    /// Links under it.
    pub offers: Vec<Offer>,
    /// Whether the answer stands whatever is wrong with it.
    pub is_aside: bool,
    /// What the request gets in place of its value.
    pub converted: Option<String>,
    /// What a link carries, where the value is a default that a later release could change.
    pub pinned: Option<String>,
    pub range: SliderRange,
    /// Of a table: its first rows as they were understood, and the sheets of the workbook that it is from.
    pub first_rows: Vec<Text>,
    pub sheets: Vec<Text>,
    pub chosen_sheet: usize,
    pub is_folded: bool,
    pub origin: Origin,
    pub error: Option<Text>,
    pub notes: Vec<Text>,
}

/// A fraction such as 0.04 comes from a host or a link, and is shown as 4.
fn in_percent(stored: &str) -> String {
    let converted = || {
        Some(
            read_typed(stored)
                .ok()?
                .value
                .checked_mul(Decimal::ONE_HUNDRED)?
                .normalize()
                .to_string(),
        )
    };
    stored
        .strip_suffix('%')
        .map(str::to_owned)
        .or_else(converted)
        .unwrap_or_else(|| stored.to_owned())
}

/// The side that a typed quantity names, in any way that the core reads a sign, and the rest of it.
pub fn split_side(typed: &str) -> (Option<Side>, String) {
    let mut letters = typed.trim_start().chars();
    let first = letters.next().map(|first| plain(&first.to_string()));
    match (first.as_deref(), read_typed(typed)) {
        (Some("-"), _) => (Some(Side::Short), letters.as_str().to_owned()),
        (Some("+"), _) => (Some(Side::Long), letters.as_str().to_owned()),
        (_, Ok(number)) if number.value < Decimal::ZERO => {
            (Some(Side::Short), number.value.abs().to_string())
        }
        _ => (None, typed.to_owned()),
    }
}

impl Field {
    pub fn new(spec: Spec, key: String, path: String, typed: Option<Rc<str>>) -> Self {
        let choices = match spec.control {
            Control::Select(choices) | Control::Toggle(choices) => choices,
            _ => &[],
        };
        Self {
            spec,
            key,
            path,
            label: spec.label.to_text(),
            row_name: None,
            unit: spec.unit,
            typed: typed.unwrap_or_default(),
            default: spec.default.to_owned(),
            placeholder: None,
            hint: spec.hint.map(|hint| hint.to_text()),
            choices: choices
                .iter()
                .map(|(code, name)| ((*code).to_owned(), name.to_text()))
                .collect(),
            old_choices: 0,
            offers: Vec::new(),
            is_aside: false,
            converted: None,
            pinned: None,
            range: SliderRange::default(),
            first_rows: Vec::new(),
            sheets: Vec::new(),
            chosen_sheet: 0,
            is_folded: false,
            origin: Origin::Typed,
            error: None,
            notes: Vec::new(),
        }
    }

    /// What goes into the request.
    pub fn value(&self) -> &str {
        let typed = self.typed.trim();
        match self.spec.control {
            _ if typed.is_empty() => &self.default,
            Control::Quantity(_) if typed == "-" => "",
            // The reader typed the sign that the field adds.
            Control::Percent => typed
                .strip_suffix("%%")
                .map_or(typed, |_| &typed[..typed.len() - 1]),
            Control::Table => &self.typed,
            _ => typed,
        }
    }

    /// Whether it holds a figure of the example's or the model's.
    pub fn is_made_up(&self) -> bool {
        self.origin.is_made_up() && self.spec.meaning.is_figure()
    }

    pub fn is_short(&self) -> bool {
        split_side(&self.typed).0 == Some(Side::Short)
    }

    /// What the control shows for a stored text.
    pub fn shown(&self, stored: &str) -> String {
        match self.spec.control {
            Control::Percent => in_percent(stored),
            Control::Slider if self.spec.default.ends_with('%') => in_percent(stored),
            Control::Quantity(_) => split_side(stored).1,
            _ => stored.to_owned(),
        }
    }

    /// What to store when the control shows `shown`.
    pub fn stored(&self, shown: &str) -> String {
        match self.spec.control {
            Control::Percent if !shown.trim().is_empty() => [shown, "%"].concat(),
            Control::Slider if self.spec.default.ends_with('%') => [shown, "%"].concat(),
            Control::Quantity(_) => match split_side(shown) {
                (Some(Side::Short), count) => ["-", &count].concat(),
                (None, count) if self.is_short() => ["-", &count].concat(),
                (_, count) => count,
            },
            _ => shown.to_owned(),
        }
    }

    /// What to store when a quantity's side is chosen.
    pub fn stored_with_side(&self, side: Side) -> String {
        let sign = if side == Side::Short { "-" } else { "" };
        [sign, &self.shown(&self.typed)].concat()
    }

    /// What the control would show with the other sign.
    pub fn negated(&self) -> String {
        match split_side(&self.shown(self.value())) {
            (Some(Side::Short), size) => size,
            (_, size) => ["-", &size].concat(),
        }
    }

    /// What is wrong with the text by itself.
    pub fn misspelling(&self) -> Option<CalcError> {
        let value = Some(self.value()).filter(|value| !value.is_empty())?;
        match self.spec.control {
            Control::Number | Control::Multiplier | Control::Percent | Control::Quantity(_) => {
                read_typed(value).err()
            }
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
    pub fn is_filled(&self) -> bool {
        !self.typed.is_empty() && *self.typed != self.default
    }

    /// Its value in a few words.
    pub fn reading(&self) -> Text {
        let value = self.value();
        match (
            self.spec.control,
            self.choices.iter().find(|(code, _)| code == value),
        ) {
            (_, Some((_, name))) => name.clone(),
            (Control::Check | Control::Table | Control::Lines, _) => "✓".to_text(),
            (Control::Percent, _) => text!("{0}%", self.shown(value)),
            _ => value
                .chars()
                .take(LONGEST_READING)
                .collect::<String>()
                .to_text(),
        }
    }

    /// Empties it.
    pub fn clearing(&self) -> Action {
        Action::Set(Inputs::of(&[(&self.path, &"")]))
    }

    /// Of the select that chooses among a workbook's sheets.
    pub fn sheet_choice_name(&self) -> String {
        format!("{}:sheet", self.path)
    }

    pub fn full_label(&self) -> Text {
        self.row_name.as_ref().map_or_else(
            || self.label.clone(),
            |row| text!("{0}: {1}", row, self.label),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn negating_changes_only_the_sign() {
        let rate = Spec::percent("rate", "Rate".into());
        for (spec, typed, negated) in [
            (rate, "2.50%", "-2.50"),
            (rate, "−๒%", "๒"),
            (rate, "(5)%", "5"),
            (rate, "+3%", "-3"),
            (rate, "", "-"),
            (rate, "-%", ""),
            (rate.with_default("1.25%"), "", "-1.25"),
        ] {
            let field = Field::new(spec, String::new(), String::new(), Some(typed.into()));
            assert_eq!(field.negated(), negated, "{typed}");
        }
    }
}
