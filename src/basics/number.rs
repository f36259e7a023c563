//! Reads a number as people type it, and refuses what could mean two things.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, Visitor};

use super::text::{is_digits, plain_value};
use super::{Cause, Decimal, Result, from_float, to_float};

const UNITS: [&str; 13] = [
    "฿",
    "บาท",
    "บ.",
    "THB",
    "BAHT",
    "$",
    "จุด",
    "POINTS",
    "PTS",
    "﷼",
    "ریال",
    "RIALS",
    "IRR",
];

/// A number, and whether it ended in a percent sign.
pub(crate) struct Typed {
    pub(crate) value: Decimal,
    pub(crate) is_percent: bool,
}

impl Typed {
    /// The value with any percent sign applied, where the field takes one.
    fn fraction(self, takes_percent: bool) -> Result<Decimal> {
        match (self.is_percent, takes_percent) {
            (false, _) => Ok(self.value),
            (true, true) => Ok(self.value / Decimal::ONE_HUNDRED),
            (true, false) => Err(Cause::UnexpectedPercent.into()),
        }
    }
}

fn without_unit(text: &str) -> &str {
    let stripped = UNITS
        .iter()
        .find_map(|unit| text.strip_prefix(unit).or_else(|| text.strip_suffix(unit)));
    stripped.unwrap_or(text).trim()
}

/// Takes off a sign, or the brackets that accountants put round a negative amount.
fn without_sign(text: &str) -> (bool, &str) {
    let negative = text
        .strip_prefix('-')
        .or_else(|| text.strip_prefix('(')?.strip_suffix(')'));
    (
        negative.is_some(),
        negative
            .or_else(|| text.strip_prefix('+'))
            .unwrap_or(text)
            .trim(),
    )
}

/// Whether `whole` is digits in thousands: 1 to 3 of them with no leading zero, then threes.
pub(crate) fn is_in_thousands(whole: &str, separator: char) -> bool {
    let mut groups = whole.split(separator);
    let starts_well = |first: &str| is_digits(first) && first.len() <= 3 && !first.starts_with('0');
    groups.next().is_some_and(starts_well)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

fn unsigned(text: &str) -> Result<Decimal> {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || b"., ".contains(&byte);
    if !text.bytes().all(is_numeric) || !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return Err(Cause::NotANumber.into());
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let is_bare = |part: &str| part.is_empty() || is_digits(part);
    if !is_bare(decimals)
        || !(is_bare(whole) || is_in_thousands(whole, ',') || is_in_thousands(whole, ' '))
    {
        return Err(Cause::AmbiguousNumber.into());
    }
    // A decimal holds 28 digits. Decimals past those are dropped, and any field but a model's then refuses so many.
    let mut mantissa = 0_i128;
    let mut scale = 0;
    for (index, digit) in whole
        .bytes()
        .chain(decimals.bytes())
        .enumerate()
        .filter(|(_, byte)| byte.is_ascii_digit())
    {
        let is_decimal = index >= whole.len();
        if is_decimal && (scale == Decimal::MAX_SCALE || mantissa >= 10_i128.pow(27)) {
            break;
        }
        (mantissa, scale) = (
            mantissa
                .saturating_mul(10)
                .saturating_add((digit - b'0').into()),
            scale + u32::from(is_decimal),
        );
    }
    Ok(Decimal::try_from_i128_with_scale(mantissa, scale)
        .map_err(|_| Cause::ResultOutOfRange)?
        .normalize())
}

pub(crate) fn read_typed(typed: &str) -> Result<Typed> {
    let text = plain_value(typed)?;
    let (is_percent, text) = text
        .strip_suffix('%')
        .map_or((false, text.as_str()), |rest| (true, rest.trim()));
    let (negative, text) = without_sign(without_unit(text));
    let value = unsigned(without_unit(text))?;
    Ok(Typed {
        value: if negative && !value.is_zero() {
            -value
        } else {
            value
        },
        is_percent,
    })
}

pub(crate) fn read_text(typed: &str, takes_percent: bool) -> Result<Decimal> {
    read_typed(typed)?.fraction(takes_percent)
}

/// A number as a request gives it.
pub(super) enum Number {
    Text(String),
    Whole(i64),
    Float(f64),
}

impl Number {
    /// A float is rounded to [`MAX_DECIMALS`](super::MAX_DECIMALS), so that `0.1 + 0.2` is read as 0.3.
    pub(super) fn to_decimal(&self, takes_percent: bool) -> Result<Decimal> {
        match self {
            Self::Text(typed) => read_text(typed, takes_percent),
            Self::Whole(whole) => Ok((*whole).into()),
            Self::Float(float) => from_float(*float).map(super::limit_decimals),
        }
    }

    /// A model's input keeps every bit of a float.
    pub(super) fn to_float(&self, takes_percent: bool) -> Result<f64> {
        match self {
            Self::Text(typed) => read_text(typed, takes_percent).map(to_float),
            Self::Whole(whole) => Ok(*whole as f64),
            Self::Float(float) => Ok(*float),
        }
    }
}

struct NumberVisitor;

impl Visitor<'_> for NumberVisitor {
    type Value = Number;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("number or string")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> std::result::Result<Number, E> {
        Ok(Number::Text(text.to_owned()))
    }

    fn visit_i64<E: de::Error>(self, whole: i64) -> std::result::Result<Number, E> {
        Ok(Number::Whole(whole))
    }

    fn visit_u64<E: de::Error>(self, whole: u64) -> std::result::Result<Number, E> {
        Ok(whole
            .try_into()
            .map_or(Number::Float(whole as f64), Number::Whole))
    }

    fn visit_f64<E: de::Error>(self, float: f64) -> std::result::Result<Number, E> {
        Ok(Number::Float(float))
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(NumberVisitor)
    }
}
