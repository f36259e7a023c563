//! Numbers and dates as they are shown. Nothing here depends on the browser's locale.

use super::lang::Lang;
use crate::basics::{Date, Decimal, ENGLISH_MONTHS, Month, THAI_MONTHS, from_float, round};

const BUDDHIST_OFFSET: i32 = 543;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Unit {
    None,
    Baht,
    Percent,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Style {
    least_decimals: u8,
    most_decimals: u8,
    unit: Unit,
    /// Whether a gain carries a plus, so that colour is never the only sign of it.
    shows_plus: bool,
}

impl Style {
    pub const NUMBER: Self = Self::decimals(0, 6);
    pub const PRICE: Self = Self::decimals(2, 4);
    pub const BAHT: Self = Self {
        unit: Unit::Baht,
        ..Self::decimals(2, 2)
    };
    pub const GAIN: Self = Self::BAHT.signed();
    /// For a rate, or a charge that has not been rounded yet.
    pub const FINE_BAHT: Self = Self {
        unit: Unit::Baht,
        ..Self::PRICE
    };
    pub const PERCENT: Self = Self {
        unit: Unit::Percent,
        ..Self::decimals(0, 4)
    };
    pub const MODEL_PERCENT: Self = Self::percent_to(2);

    pub const fn percent_to(decimals: u8) -> Self {
        Self {
            unit: Unit::Percent,
            ..Self::decimals(decimals, decimals)
        }
    }

    pub const fn decimals(least_decimals: u8, most_decimals: u8) -> Self {
        Self {
            least_decimals,
            most_decimals,
            unit: Unit::None,
            shows_plus: false,
        }
    }

    pub const fn signed(self) -> Self {
        Self {
            shows_plus: true,
            ..self
        }
    }

    /// For the ticks of an axis, which are round already.
    pub const fn brief(self) -> Self {
        Self {
            least_decimals: 0,
            shows_plus: false,
            unit: if matches!(self.unit, Unit::Baht) {
                Unit::None
            } else {
                self.unit
            },
            ..self
        }
    }

    fn rounded(self, value: Decimal) -> Decimal {
        let scale = if self.unit == Unit::Percent {
            Decimal::ONE_HUNDRED
        } else {
            Decimal::ONE
        };
        round(value.saturating_mul(scale), self.most_decimals.into())
    }

    fn suffix(self) -> &'static str {
        if self.unit == Unit::Percent { "%" } else { "" }
    }

    pub(super) fn bare(self, value: Decimal) -> String {
        self.rounded(value).to_string() + self.suffix()
    }

    pub(super) fn format(self, value: Decimal) -> String {
        let mut out = String::new();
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
            out += &"0".repeat(usize::from(self.least_decimals).saturating_sub(decimals.len()));
        }
        out + self.suffix()
    }
}

/// An exact figure or a model's.
pub trait Figure: Copy {
    fn decimal(self) -> Decimal;
}

impl Figure for Decimal {
    fn decimal(self) -> Decimal {
        self
    }
}

impl Figure for f64 {
    fn decimal(self) -> Decimal {
        from_float(self).unwrap_or(if self < 0.0 {
            Decimal::MIN
        } else {
            Decimal::MAX
        })
    }
}

pub(super) fn month_name(month: Month, lang: Lang) -> &'static str {
    let index = usize::from(month.number() - 1);
    if lang == Lang::Thai {
        THAI_MONTHS[index]
    } else {
        &ENGLISH_MONTHS[index][..3]
    }
}

pub(super) fn year_in(common_year: i32, lang: Lang) -> i32 {
    if lang == Lang::Thai {
        common_year + BUDDHIST_OFFSET
    } else {
        common_year
    }
}

/// A date as the reader would type it.
pub fn typed_date(date: Date, lang: Lang) -> String {
    format!(
        "{:02}/{:02}/{}",
        date.day(),
        date.month().number(),
        year_in(date.month().year(), lang)
    )
}
