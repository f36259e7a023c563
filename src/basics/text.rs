//! The characters that people type for the same thing.

use super::{Cause, Result};

/// No number, date or symbol is longer, so longer text is refused unread.
const LONGEST_VALUE: usize = 100;

/// The zero of Arabic-Indic, Persian and Thai digits.
const ZEROS: [u32; 3] = [0x660, 0x6F0, 0xE50];

fn plain_char(typed: char) -> Option<char> {
    let code = u32::from(typed);
    match typed {
        '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'
        | '\u{2066}'..='\u{2069}'
        | '\u{FEFF}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE63}' => Some('-'),
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(code - 0xFEE0),
        '٫' => Some('.'),
        '٬' | '،' => Some(','),
        '٪' => Some('%'),
        _ if typed.is_whitespace() => Some(' '),
        _ => match ZEROS
            .iter()
            .find(|&&zero| (zero..zero + 10).contains(&code))
        {
            Some(zero) => char::from_digit(code - zero, 10),
            None => Some(typed),
        },
    }
}

/// Trimmed and in capitals, with ASCII digits, dashes and spaces, and without invisible marks.
pub(crate) fn plain(typed: &str) -> String {
    let mut text = String::with_capacity(typed.len());
    for letter in typed.chars().filter_map(plain_char) {
        text.push(letter.to_ascii_uppercase());
    }
    text.trim().to_owned()
}

/// [`plain`], for one short value.
pub(crate) fn plain_value(typed: &str) -> Result<String> {
    if typed.trim().chars().nth(LONGEST_VALUE).is_some() {
        return Err(Cause::TooLong.with(LONGEST_VALUE));
    }
    Ok(plain(typed))
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn position_among(typed: &str, choices: &[&str]) -> Result<usize> {
    let found = choices
        .iter()
        .position(|choice| choice.eq_ignore_ascii_case(typed.trim()));
    found.ok_or_else(|| Cause::UnknownChoice.with(choices.join(", ")))
}

/// `legs[0]`
pub(crate) fn item_path(list: &str, index: usize) -> String {
    format!("{list}[{index}]")
}

/// `legs[0].price`
pub(crate) fn member_path(list: &str, index: usize, field: &str) -> String {
    format!("{list}[{index}].{field}")
}
