//! Numbers and dates as they are shown. Nothing here depends on the browser's locale.

use super::{Content, Lang, Text};
use crate::basics::*;

const BUDDHIST_OFFSET: i32 = 543;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Unit {
    None,
    Baht,
    Percent,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::ui) struct Style {
    least_decimals: u8,
    most_decimals: u8,
    unit: Unit,
    /// Whether a gain carries a plus, so that colour is never the only sign of it.
    shows_plus: bool,
}

impl Style {
    pub(in crate::ui) const NUMBER: Self = Self::decimals(0, 6);
    pub(in crate::ui) const PRICE: Self = Self::decimals(2, 4);
    pub(in crate::ui) const BAHT: Self = Self { unit: Unit::Baht, ..Self::decimals(2, 2) };
    pub(in crate::ui) const GAIN: Self = Self::BAHT.signed();
    /// For a rate, or a charge that has not been rounded yet.
    pub(in crate::ui) const FINE_BAHT: Self = Self { unit: Unit::Baht, ..Self::PRICE };
    pub(in crate::ui) const PERCENT: Self = Self { unit: Unit::Percent, ..Self::decimals(0, 4) };
    pub(in crate::ui) const MODEL_PERCENT: Self = Self::percent_to(2);

    pub(in crate::ui) const fn percent_to(decimals: u8) -> Self {
        Self { unit: Unit::Percent, ..Self::decimals(decimals, decimals) }
    }

    pub(in crate::ui) const fn decimals(least_decimals: u8, most_decimals: u8) -> Self {
        Self { least_decimals, most_decimals, unit: Unit::None, shows_plus: false }
    }

    pub(in crate::ui) const fn signed(self) -> Self {
        Self { shows_plus: true, ..self }
    }

    /// For the ticks of an axis, which are round already.
    pub(in crate::ui) const fn brief(self) -> Self {
        Self {
            least_decimals: 0,
            shows_plus: false,
            unit: if matches!(self.unit, Unit::Baht) { Unit::None } else { self.unit },
            ..self
        }
    }

    pub(in crate::ui) fn of(self, value: impl Figure) -> Text {
        Content::Number(value.decimal(), self).into()
    }

    fn rounded(self, value: Decimal) -> Decimal {
        let scale = if self.unit == Unit::Percent { Decimal::ONE_HUNDRED } else { Decimal::ONE };
        round(value.saturating_mul(scale), self.most_decimals.into())
    }

    fn suffix(self) -> &'static str {
        if self.unit == Unit::Percent { "%" } else { "" }
    }

    pub(super) fn bare(self, value: Decimal) -> String {
        self.rounded(value).to_string() + self.suffix()
    }

    pub(super) fn write(self, value: Decimal, out: &mut String) {
        let value = self.rounded(value);
        match value.cmp(&Decimal::ZERO) {
            std::cmp::Ordering::Less => out.push('−'),
            std::cmp::Ordering::Greater if self.shows_plus => out.push('+'),
            _ => {}
        }
        if self.unit == Unit::Baht {
            out.push('฿');
        }
        let digits = value.abs().to_string();
        let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index) % 3 == 0 {
                out.push(',');
            }
            out.push(digit);
        }
        if self.least_decimals > 0 || !decimals.is_empty() {
            out.extend([".", decimals]);
            (decimals.len()..self.least_decimals.into()).for_each(|_| out.push('0'));
        }
        out.push_str(self.suffix());
    }
}

/// An exact figure or a model's.
pub(in crate::ui) trait Figure: Copy {
    fn decimal(self) -> Decimal;
}

impl Figure for Decimal {
    fn decimal(self) -> Decimal {
        self
    }
}

impl Figure for f64 {
    fn decimal(self) -> Decimal {
        from_float(self).unwrap_or(if self < 0.0 { Decimal::MIN } else { Decimal::MAX })
    }
}

#[inline(never)]
pub(in crate::ui) fn baht(amount: impl Figure) -> Text {
    Style::BAHT.of(amount)
}

/// Baht with a sign either way.
#[inline(never)]
pub(in crate::ui) fn gain(amount: impl Figure) -> Text {
    Style::GAIN.of(amount)
}

#[inline(never)]
pub(in crate::ui) fn price(value: impl Figure) -> Text {
    Style::PRICE.of(value)
}

#[inline(never)]
pub(in crate::ui) fn fixed(value: impl Figure, decimals: u8) -> Text {
    Style::decimals(decimals, decimals).of(value)
}

#[inline(never)]
pub(in crate::ui) fn percent(share: impl Figure) -> Text {
    Style::PERCENT.of(share)
}

#[inline(never)]
pub(in crate::ui) fn model_percent(share: f64) -> Text {
    Style::MODEL_PERCENT.of(share)
}

pub(super) fn month_name(month: Month, lang: Lang) -> &'static str {
    let index = usize::from(month.number() - 1);
    if lang == Lang::Thai { THAI_MONTHS[index] } else { &ENGLISH_MONTHS[index][..3] }
}

pub(super) fn year_in(common_year: i32, lang: Lang) -> i32 {
    if lang == Lang::Thai { common_year + BUDDHIST_OFFSET } else { common_year }
}

/// A date as the reader would type it.
pub(in crate::ui) fn typed_date(date: Date, lang: Lang) -> String {
    format!("{:02}/{:02}/{}", date.day(), date.month().number(), year_in(date.month().year(), lang))
}

#[cfg(test)]
#[test]
fn figures_are_shown_as_brokers_print_them() {
    use super::Say;

    let date = Date::new(2026, 12, 9).unwrap();
    let cases = [
        (baht(dec!(1234567.5)), "฿1,234,567.50", "฿1,234,567.50"),
        (gain(dec!(-0.005)), "−฿0.01", "−฿0.01"),
        (gain(-0.001), "฿0.00", "฿0.00"),
        (gain(dec!(999)), "+฿999.00", "+฿999.00"),
        (price(dec!(310.535)), "310.535", "310.535"),
        (percent(dec!(0.00157)), "0.157%", "0.157%"),
        (date.text(), "9 Dec 2026", "9 ธ.ค. 2569"),
    ];
    for (text, english, thai) in cases {
        assert_eq!((text.say(Lang::English).as_str(), text.say(Lang::Thai).as_str()), (english, thai));
    }
}
