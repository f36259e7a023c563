//! The ways in which programs, and not people, write a number in a table.

use std::borrow::Cow;

use crate::basics::number::read_typed;
use crate::basics::text::plain;
use crate::basics::{Decimal, MAX_DECIMALS, limit_decimals};

pub(super) fn is_blank(cell: &str) -> bool {
    cell.len() < 8
        && matches!(
            plain(cell).as_str(),
            "" | "-" | "--" | "N/A" | "#N/A" | "NA" | "NULL" | "NAN"
        )
}

/// `1.0015E+03`, to the decimals that an input may have.
fn with_exponent(cell: &str) -> Option<Decimal> {
    let (mantissa, exponent) = cell.split_once(['e', 'E'])?;
    let mantissa = read_typed(mantissa)
        .ok()
        .filter(|typed| !typed.is_percent)?
        .value;
    let exponent: i32 = exponent
        .parse()
        .ok()
        .filter(|exponent: &i32| (-28..=28).contains(exponent))?;
    let power = Decimal::from_i128_with_scale(10_i128.pow(exponent.unsigned_abs()), 0);
    if exponent < 0 {
        mantissa.checked_div(power)
    } else {
        mantissa.checked_mul(power)
    }
    .map(limit_decimals)
}

/// The cell as a person would type it: with no exponent, no float's long tail, and any minus in front.
pub(super) fn as_typed(cell: &str) -> Cow<'_, str> {
    let rewritten = match read_typed(cell) {
        Ok(typed) if typed.value.scale() > MAX_DECIMALS && !typed.is_percent => {
            Some(limit_decimals(typed.value))
        }
        Ok(_) => None,
        Err(_) => {
            with_exponent(cell).or_else(|| Some(-read_typed(cell.strip_suffix('-')?).ok()?.value))
        }
    };
    rewritten.map_or(cell.into(), |value| value.to_string().into())
}

pub(super) fn is_number(cell: &str) -> bool {
    !cell.is_empty() && read_typed(&as_typed(cell)).is_ok()
}
