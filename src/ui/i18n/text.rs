//! Something to show, which knows no language until it is shown.

use super::format::{Figure, Style, month_name, year_in};
use super::lang::Lang;
use super::phrase::Phrase;
use crate::basics::{Date, Decimal, Month};
use crate::market::{Series, Symbol, Underlying};
use crate::store::CsvCell;

#[derive(Debug, Clone, PartialEq)]
pub enum Text {
    /// The same in every language, such as a symbol or what the reader typed.
    Plain(String),
    /// A phrase with its figures.
    Phrase(Phrase, Vec<Text>),
    Number(Decimal, Style),
    Date(Date),
    /// A date without its year.
    Day(Date),
    Month(Month),
    Year(i32),
    /// Parts, and what stands between them.
    Joined(Vec<Text>, &'static str),
}

/// A list of texts, from anything that has [`ToText`].
macro_rules! texts {
    ($($part:expr),* $(,)?) => {
        vec![$($crate::ui::i18n::ToText::to_text(&$part)),*]
    };
}
pub(crate) use texts;

/// Like `format!`, for a phrase or a formula: `text!(ABOVE, price(level))`, `text!("{0} × {1}", size, count)`.
macro_rules! text {
    ($template:expr, $($figure:expr),+ $(,)?) => {
        $crate::ui::i18n::Text::Phrase($template.into(), $crate::ui::i18n::texts![$($figure),+])
    };
}
pub(crate) use text;

fn fill(template: &str, figures: &[Text], lang: Lang) -> String {
    let mut filled = String::new();
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        let (index, after) = after.split_once('}').unwrap_or(("", after));
        let figure = index
            .parse()
            .ok()
            .and_then(|index: usize| figures.get(index));
        debug_assert!(figure.is_some(), "no figure {index} for: {template}");
        filled += before;
        if let Some(figure) = figure {
            filled += &figure.translate(lang);
        }
        rest = after;
    }
    filled + rest
}

impl Text {
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &'static str) -> Self {
        Self::Joined(parts.into_iter().collect(), separator)
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(..))
    }

    /// Whether it reads badly when broken over lines.
    pub fn is_date(&self) -> bool {
        matches!(self, Self::Date(_) | Self::Month(_))
    }

    pub fn translate(&self, lang: Lang) -> String {
        match self {
            Self::Plain(text) => text.clone(),
            Self::Phrase(phrase, figures) => fill(phrase.get(lang), figures, lang),
            Self::Number(value, style) => style.format(*value),
            Self::Date(date) => format!(
                "{} {}",
                date.day(),
                Self::Month(date.month()).translate(lang)
            ),
            Self::Day(date) => format!("{} {}", date.day(), month_name(date.month(), lang)),
            Self::Month(month) => format!(
                "{} {}",
                month_name(*month, lang),
                year_in(month.year(), lang)
            ),
            Self::Year(year) => year_in(*year, lang).to_string(),
            Self::Joined(parts, separator) => {
                let parts: Vec<String> = parts.iter().map(|part| part.translate(lang)).collect();
                parts.join(separator)
            }
        }
    }

    /// For a spreadsheet, numbers are bare and dates are ISO.
    pub fn csv(&self, lang: Lang) -> CsvCell {
        match self {
            Self::Number(value, style) => CsvCell::Number(style.bare(*value)),
            Self::Date(date) | Self::Day(date) => CsvCell::Number(date.to_string()),
            _ => CsvCell::Text(self.translate(lang)),
        }
    }
}

impl Style {
    pub fn of(self, value: impl Figure) -> Text {
        Text::Number(value.decimal(), self)
    }
}

pub fn baht(amount: impl Figure) -> Text {
    Style::BAHT.of(amount)
}

/// Baht with a sign either way.
pub fn gain(amount: impl Figure) -> Text {
    Style::GAIN.of(amount)
}

pub fn price(value: impl Figure) -> Text {
    Style::PRICE.of(value)
}

pub fn fixed(value: impl Figure, decimals: u8) -> Text {
    Style::decimals(decimals, decimals).of(value)
}

pub fn percent(share: impl Figure) -> Text {
    Style::PERCENT.of(share)
}

/// Without its sign, for a field that shows one.
pub fn bare_percent(share: impl Figure) -> Text {
    Style::decimals(0, 2).of(share.decimal().saturating_mul(Decimal::ONE_HUNDRED))
}

pub fn model_percent(share: f64) -> Text {
    Style::MODEL_PERCENT.of(share)
}

/// Like `ToString`, for what is shown in the reader's language.
pub trait ToText {
    fn to_text(&self) -> Text;
}

impl ToText for Text {
    fn to_text(&self) -> Text {
        self.clone()
    }
}

impl ToText for Phrase {
    fn to_text(&self) -> Text {
        Text::Phrase(*self, Vec::new())
    }
}

impl ToText for str {
    fn to_text(&self) -> Text {
        Text::Plain(self.to_owned())
    }
}

impl ToText for String {
    fn to_text(&self) -> Text {
        Text::Plain(self.clone())
    }
}

impl ToText for Series {
    fn to_text(&self) -> Text {
        Text::Plain(self.to_string())
    }
}

impl ToText for Symbol {
    fn to_text(&self) -> Text {
        Text::Plain(self.to_string())
    }
}

impl ToText for Underlying {
    fn to_text(&self) -> Text {
        Text::Plain(self.to_string())
    }
}

impl ToText for Decimal {
    fn to_text(&self) -> Text {
        Style::NUMBER.of(*self)
    }
}

impl ToText for i64 {
    fn to_text(&self) -> Text {
        Decimal::from(*self).to_text()
    }
}

impl ToText for usize {
    fn to_text(&self) -> Text {
        Decimal::from(*self).to_text()
    }
}

impl ToText for Date {
    fn to_text(&self) -> Text {
        Text::Date(*self)
    }
}

impl ToText for Month {
    fn to_text(&self) -> Text {
        Text::Month(*self)
    }
}

impl<T: ToText + ?Sized> ToText for &T {
    fn to_text(&self) -> Text {
        T::to_text(self)
    }
}

/// A figure that does not exist is a dash.
impl<T: ToText> ToText for Option<T> {
    fn to_text(&self) -> Text {
        self.as_ref().map_or_else(|| "–".to_text(), T::to_text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::basics::dec;

    #[test]
    fn figures_are_shown_as_brokers_print_them() {
        let date = Date::new(2026, 12, 9).unwrap();
        let cases = [
            (baht(dec!(1234567.5)), "฿1,234,567.50", "฿1,234,567.50"),
            (gain(dec!(-0.005)), "−฿0.01", "−฿0.01"),
            (gain(-0.001), "฿0.00", "฿0.00"),
            (gain(dec!(999)), "+฿999.00", "+฿999.00"),
            (price(dec!(310.535)), "310.535", "310.535"),
            (percent(dec!(0.00157)), "0.157%", "0.157%"),
            (date.to_text(), "9 Dec 2026", "9 ธ.ค. 2569"),
        ];
        for (text, english, thai) in cases {
            assert_eq!(
                (
                    text.translate(Lang::English).as_str(),
                    text.translate(Lang::Thai).as_str()
                ),
                (english, thai)
            );
        }
    }
}
