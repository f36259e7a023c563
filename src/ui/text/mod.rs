//! What the page says. A [`Text`] knows no language until it is shown.

#[macro_use]
pub(super) mod words;

mod book;
mod format;
mod remarks;

use std::rc::Rc;
use strum::VariantArray;

pub(super) use book::Word;
pub(super) use format::*;
pub(super) use remarks::dated;

use crate::basics::*;
use crate::market::{Series, Symbol, Underlying};
use crate::store::CsvCell;

#[derive(Debug, Clone, Copy, PartialEq, VariantArray)]
pub(super) enum Lang {
    Thai,
    English,
}

impl Lang {
    pub(super) fn code(self) -> &'static str {
        match self {
            Self::Thai => "th",
            Self::English => "en",
        }
    }

    /// Reads a tag such as `th` or `en-GB`.
    pub(super) fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        Self::VARIANTS.iter().copied().find(|lang| primary.eq_ignore_ascii_case(lang.code()))
    }
}

#[derive(Debug, PartialEq)]
enum Content {
    Plain(String),
    Phrase(Word, Vec<Text>),
    /// English and Thai that are in no book: a formula, or a message of the core.
    Pair([&'static str; 2], Vec<Text>),
    Number(Decimal, Style),
    Date(Date),
    /// A date without its year.
    Day(Date),
    Month(Month),
    Year(i32),
    Joined(Vec<Text>, &'static str),
}

/// One pointer wide, and passed by value: the pages make thousands, and this keeps their code small.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Text(Rc<Content>);

/// An array of texts, from anything that can be said.
macro_rules! texts {
    ($($part:expr),* $(,)?) => {
        [$($crate::ui::text::Say::into_text($part)),*]
    };
}

/// A phrase or a formula with its figures: `say!(PROFIT_ABOVE, price(level))`, `say!("{0} × {1}", &size, &count)`.
macro_rules! say {
    ($template:expr, $($figure:expr),+ $(,)?) => {
        $crate::ui::text::Template::filled($template, texts![$($figure),+])
    };
}

pub(super) trait Template: Sized {
    fn filled<const N: usize>(self, figures: [Text; N]) -> Text;
}

impl Template for Word {
    #[inline(never)]
    fn filled<const N: usize>(self, figures: [Text; N]) -> Text {
        Content::Phrase(self, figures.into()).into()
    }
}

/// A formula is the same in both languages.
impl Template for &'static str {
    #[inline(never)]
    fn filled<const N: usize>(self, figures: [Text; N]) -> Text {
        Content::Pair([self; 2], figures.into()).into()
    }
}

pub(super) trait Say {
    fn text(&self) -> Text;

    fn into_text(self) -> Text
    where
        Self: Sized,
    {
        self.text()
    }
}

impl From<Content> for Text {
    #[inline(never)]
    fn from(content: Content) -> Self {
        Self(Rc::new(content))
    }
}

fn fill(template: &str, figures: &[Text], lang: Lang, out: &mut String) {
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        let (index, after) = after.split_once('}').unwrap_or(("", after));
        let figure = index.parse().ok().and_then(|index: usize| figures.get(index));
        debug_assert!(figure.is_some(), "no figure {index} for: {template}");
        out.push_str(before);
        figure.iter().for_each(|figure| figure.0.write(lang, out));
        rest = after;
    }
    out.push_str(rest);
}

impl Content {
    fn write(&self, lang: Lang, out: &mut String) {
        match self {
            Self::Plain(text) => out.push_str(text),
            Self::Phrase(words, figures) => fill(words.say(lang), figures, lang, out),
            Self::Pair([en, th], figures) => fill(if lang == Lang::Thai { th } else { en }, figures, lang, out),
            Self::Number(value, style) => style.write(*value, out),
            Self::Date(date) => {
                out.extend([&date.day().to_string(), " "]);
                Self::Month(date.month()).write(lang, out);
            }
            Self::Day(date) => out.extend([&date.day().to_string(), " ", month_name(date.month(), lang)]),
            Self::Month(month) => {
                out.extend([month_name(*month, lang), " "]);
                Self::Year(month.year()).write(lang, out);
            }
            Self::Year(year) => out.push_str(&year_in(*year, lang).to_string()),
            Self::Joined(parts, separator) => {
                for (index, part) in parts.iter().enumerate() {
                    out.push_str(if index > 0 { separator } else { "" });
                    part.0.write(lang, out);
                }
            }
        }
    }
}

impl Text {
    pub(super) fn joined(parts: Vec<Self>, separator: &'static str) -> Self {
        Content::Joined(parts, separator).into()
    }

    /// A date without its year.
    pub(super) fn day(date: Date) -> Self {
        Content::Day(date).into()
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(*self.0, Content::Number(..))
    }

    /// Whether it reads badly when broken over lines.
    pub(super) fn is_date(&self) -> bool {
        matches!(*self.0, Content::Date(_) | Content::Month(_))
    }

    pub(super) fn say(&self, lang: Lang) -> String {
        let mut out = String::new();
        self.0.write(lang, &mut out);
        out
    }

    /// For a spreadsheet, numbers are bare and dates are ISO.
    pub(super) fn csv(&self, lang: Lang) -> CsvCell {
        match *self.0 {
            Content::Number(value, style) => CsvCell::Number(style.bare(value)),
            Content::Date(date) | Content::Day(date) => CsvCell::Number(date.to_string()),
            _ => CsvCell::Text(self.say(lang)),
        }
    }
}

macro_rules! say_as {
    ($($($type:ty),+ => |$value:ident| $content:expr;)*) => {$($(
        impl Say for $type {
            #[inline(never)]
            fn text(&self) -> Text {
                let $value = self;
                $content.into()
            }
        }
    )+)*};
}

say_as! {
    str, String, Series, Symbol, Underlying => |shown| Content::Plain(shown.to_string());
    Decimal => |value| Content::Number(*value, Style::NUMBER);
    i64, usize => |count| Content::Number((*count).into(), Style::NUMBER);
    Date => |date| Content::Date(*date);
    Month => |month| Content::Month(*month);
}

impl Say for Word {
    fn text(&self) -> Text {
        Self::into_text(*self)
    }

    #[inline(never)]
    fn into_text(self) -> Text {
        self.filled([])
    }
}

impl Say for Text {
    #[inline(never)]
    fn text(&self) -> Text {
        self.clone()
    }

    fn into_text(self) -> Text {
        self
    }
}

impl<T: Say + ?Sized> Say for &T {
    fn text(&self) -> Text {
        T::text(self)
    }
}

/// A figure that does not exist is a dash.
impl<T: Say> Say for Option<T> {
    #[inline(never)]
    fn text(&self) -> Text {
        self.as_ref().map_or_else(|| "–".text(), T::text)
    }

    #[inline(never)]
    fn into_text(self) -> Text {
        self.text()
    }
}
