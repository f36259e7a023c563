//! How phrases are stored: a book of them is two strings, and a [`Word`] is a place in a book.
//!
//! A pointer for each phrase, and three bytes for each Thai letter, would add 10 KB to the download.

use std::sync::OnceLock;

use super::Lang;
use super::words::BOOKS;

/// Starts a character that is neither ASCII nor Thai, and is followed by its UTF-8.
const ESCAPE: u8 = 0xFF;

/// One phrase in both languages, with `{0}`, `{1}` … where figures go.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::ui) struct Word(pub(super) u16);

impl Word {
    pub(in crate::ui) const fn new(book: u8, place: u8) -> Self {
        Self(u16::from_be_bytes([book, place]))
    }

    pub(in crate::ui) fn say(self, lang: Lang) -> &'static str {
        let [book, place] = self.0.to_be_bytes().map(usize::from);
        &BOOKS[book].phrases(lang)[place]
    }
}

/// Phrases that each end in a NUL.
pub(in crate::ui) struct Book {
    english: &'static str,
    packed_thai: &'static [u8],
    opened: [OnceLock<Vec<String>>; 2],
}

impl Book {
    pub(super) const fn new(english: &'static str, packed_thai: &'static [u8]) -> Self {
        Self { english, packed_thai, opened: [const { OnceLock::new() }; 2] }
    }

    fn phrases(&self, lang: Lang) -> &[String] {
        self.opened[lang as usize].get_or_init(|| {
            let text = if lang == Lang::Thai { unpack(self.packed_thai) } else { self.english.to_owned() };
            text.split('\0').map(str::to_owned).collect()
        })
    }
}

/// Writes each Thai letter as one byte, as far as `N` bytes hold it. Returns them and the length that all would take.
pub(super) const fn pack<const N: usize>(text: &str) -> ([u8; N], usize) {
    let mut rest = text.as_bytes();
    let mut packed = [0; N];
    let mut length = 0;
    while !rest.is_empty() {
        let (bytes, after): (&[u8], _) = match rest {
            [0xE0, page @ (0xB8 | 0xB9), letter, after @ ..] => (&[*letter + (*page - 0xB8) * 0x40], after),
            [lead @ 0xC0..=0xFF, after @ ..] => (&[ESCAPE, *lead], after),
            [byte, after @ ..] => (&[*byte], after),
            [] => unreachable!(),
        };
        let mut index = 0;
        while index < bytes.len() {
            if length < N {
                packed[length] = bytes[index];
            }
            (index, length) = (index + 1, length + 1);
        }
        rest = after;
    }
    (packed, length)
}

fn unpack(mut packed: &[u8]) -> String {
    let mut utf8 = Vec::new();
    while let [byte, rest @ ..] = packed {
        let escaped = if *byte == ESCAPE { rest[0].leading_ones() as usize } else { 0 };
        match *byte {
            ESCAPE => utf8.extend(&rest[..escaped]),
            0x80.. => utf8.extend([0xE0, 0xB8 + (byte >> 6 & 1), byte & 0xBF]),
            _ => utf8.push(*byte),
        }
        packed = &rest[escaped..];
    }
    String::from_utf8(utf8).unwrap_or_default()
}
