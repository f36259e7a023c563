//! A file's bytes as text.

use super::table::check_size;
use crate::basics::{Cause, Result};

/// How zip (xlsx), old Excel and PDF files start.
const BINARY_MARKS: [&[u8]; 3] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"%PDF"];

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units)
        .map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Windows-874 is ASCII, a little punctuation, and the Thai block in Unicode's order.
fn windows_874(byte: u8) -> char {
    match byte {
        0..=0x7F => byte.into(),
        0x80 => '€',
        0x85 => '…',
        0x91 => '‘',
        0x92 => '’',
        0x93 => '“',
        0x94 => '”',
        0x95 => '•',
        0x96 => '–',
        0x97 => '—',
        0xA0 => '\u{A0}',
        0xA1..=0xDA | 0xDF..=0xFB => {
            char::from_u32(u32::from(byte) + 0xD60).unwrap_or(char::REPLACEMENT_CHARACTER)
        }
        _ => char::REPLACEMENT_CHARACTER,
    }
}

/// Decodes a file in UTF-8, UTF-16 or Windows-874, for the functions that read tables.
///
/// Fails when it is over 5 MB or is not text.
///
/// ```
/// assert_eq!(tfex_calc::decode_text(b"\xC3\xD2\xA4\xD2")?, "ราคา");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn decode_text(bytes: &[u8]) -> Result<String> {
    check_size(bytes.len())?;
    if BINARY_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
        return Err(Cause::NotText.into());
    }
    // Without a byte-order mark, UTF-16 shows in the zero half of its digits and line ends.
    let zeros_from = |start: usize| {
        bytes
            .iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let even = zeros_from(0);
    let odd = zeros_from(1);
    let is_wide = (even + odd) * 16 > bytes.len();
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if is_wide => utf16(
            bytes,
            if odd > even {
                u16::from_le_bytes
            } else {
                u16::from_be_bytes
            },
        ),
        _ => str::from_utf8(bytes).map_or_else(
            |_| bytes.iter().copied().map(windows_874).collect(),
            str::to_owned,
        ),
    };
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches(['\0', '\u{1A}']);
    if text.contains(|letter| matches!(letter, '\0'..='\u{8}')) {
        Err(Cause::NotText.into())
    } else {
        Ok(text.into())
    }
}
