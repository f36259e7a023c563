//! What the page says. A [`Text`] knows no language until it is shown.

#[macro_use]
pub(super) mod words;

mod format;
mod remarks;

pub(super) use format::*;
pub(super) use remarks::dated;

use crate::basics::*;
use crate::market::{Series, Symbol, Underlying};
use crate::store::CsvCell;

choice! {
    pub(super) enum Lang { Thai = "th", English = "en" }
}

impl Lang {
    /// Reads a tag such as `th` or `en-GB`.
    pub(super) fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        Self::ALL.iter().copied().find(|lang| primary.eq_ignore_ascii_case(lang.code()))
    }
}

/// One phrase in both languages, with `{0}`, `{1}` … where figures go.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Words {
    pub(super) en: &'static str,
    pub(super) th: &'static str,
}

pub(super) type Word = &'static Words;

impl Words {
    pub(super) fn say(&self, lang: Lang) -> &'static str {
        if lang == Lang::Thai { self.th } else { self.en }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Text {
    Plain(String),
    Phrase(Words, Vec<Text>),
    Number(Decimal, Style),
    Date(Date),
    /// A date without its year.
    Day(Date),
    Month(Month),
    Year(i32),
    Joined(Vec<Text>, &'static str),
}

/// A phrase with its figures: `say!(PROFIT_ABOVE, price(level))`. A literal is a formula, the same in both languages.
macro_rules! say {
    ($formula:literal $(, $figure:expr)* $(,)?) => {
        say!(&$crate::ui::text::Words { en: $formula, th: $formula } $(, $figure)*)
    };
    ($word:expr $(, $figure:expr)* $(,)?) => {
        $crate::ui::text::Text::phrase($word, &[$(&$figure),*])
    };
}

pub(super) trait Say {
    fn text(&self) -> Text;
}

fn fill(template: &str, figures: &[Text], lang: Lang, out: &mut String) {
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        let (index, after) = after.split_once('}').unwrap_or(("", after));
        out.push_str(before);
        debug_assert!(
            index.parse().is_ok_and(|index: usize| index < figures.len()),
            "no figure {index} for: {template}"
        );
        if let Some(figure) = index.parse().ok().and_then(|index: usize| figures.get(index)) {
            figure.write(lang, out);
        }
        rest = after;
    }
    out.push_str(rest);
}

impl Text {
    pub(super) fn phrase(word: Word, figures: &[&dyn Say]) -> Self {
        Self::Phrase(*word, texts(figures))
    }

    fn write(&self, lang: Lang, out: &mut String) {
        match self {
            Self::Plain(text) => out.push_str(text),
            Self::Phrase(words, figures) => fill(words.say(lang), figures, lang, out),
            Self::Number(value, style) => style.write(*value, out),
            Self::Date(date) => fill("{0} {1}", &[Self::Day(*date), Self::Year(date.month().year())], lang, out),
            Self::Day(date) => out.extend([&date.day().to_string(), " ", month_name(date.month(), lang)]),
            Self::Month(month) => {
                out.extend([month_name(*month, lang), " "]);
                Self::Year(month.year()).write(lang, out);
            }
            Self::Year(year) => out.push_str(&year_in(*year, lang).to_string()),
            Self::Joined(parts, separator) => {
                for (index, part) in parts.iter().enumerate() {
                    out.push_str(if index > 0 { separator } else { "" });
                    part.write(lang, out);
                }
            }
        }
    }

    pub(super) fn say(&self, lang: Lang) -> String {
        let mut out = String::new();
        self.write(lang, &mut out);
        out
    }

    /// For a spreadsheet, numbers are bare and dates are ISO.
    pub(super) fn csv(&self, lang: Lang) -> CsvCell {
        match self {
            Self::Number(value, style) => CsvCell::Number(style.bare(*value)),
            Self::Date(date) | Self::Day(date) => CsvCell::Number(date.to_string()),
            _ => CsvCell::Text(self.say(lang)),
        }
    }
}

pub(super) fn texts(parts: &[&dyn Say]) -> Vec<Text> {
    parts.iter().map(|part| part.text()).collect()
}

macro_rules! say_as {
    ($($($type:ty),+ => |$value:ident| $text:expr;)*) => {$($(
        impl Say for $type {
            fn text(&self) -> Text {
                let $value = self;
                $text
            }
        }
    )+)*};
}

say_as! {
    Text => |text| text.clone();
    Words => |words| Text::Phrase(*words, Vec::new());
    str, String, Series, Symbol, Underlying => |shown| Text::Plain(shown.to_string());
    Decimal => |value| Text::Number(*value, Style::NUMBER);
    i64, usize => |count| Decimal::from(*count).text();
    Date => |date| Text::Date(*date);
    Month => |month| Text::Month(*month);
}

impl<T: Say + ?Sized> Say for &T {
    fn text(&self) -> Text {
        T::text(self)
    }
}

/// A figure that does not exist is a dash.
impl<T: Say> Say for Option<T> {
    fn text(&self) -> Text {
        self.as_ref().map_or_else(|| "–".text(), T::text)
    }
}
