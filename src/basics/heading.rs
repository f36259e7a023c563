//! A cell of words, in which names are looked for.

use super::text::plain;

/// In capitals, with one space between words and no punctuation.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Heading(String);

impl Heading {
    pub(crate) fn of(cell: &str) -> Self {
        let is_in_word =
            |letter: char| letter.is_ascii_alphanumeric() || ('ก'..='๛').contains(&letter);
        let text = plain(cell);
        let words: Vec<&str> = text
            .split(|letter| !is_in_word(letter))
            .filter(|word| !word.is_empty())
            .collect();
        Self(words.join(" "))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn words(&self) -> impl Iterator<Item = &str> {
        self.0.split_ascii_whitespace()
    }

    /// Whether it is one of `names`, which are separated by `|`, and nothing more.
    pub(crate) fn is(&self, names: &str) -> bool {
        names.split('|').any(|name| name == self.0)
    }

    /// Whether each of its words is one of `names`.
    pub(crate) fn has_only(&self, names: &str) -> bool {
        self.words()
            .all(|word| names.split('|').any(|name| name == word))
    }

    /// Whether it holds one of `names` as whole words. Thai has no spaces, so it matches anywhere.
    pub(crate) fn has(&self, names: &str) -> bool {
        let is_whole = |at: usize, name: &str| {
            let before = &self.0[..at];
            let after = &self.0[at + name.len()..];
            (before.is_empty() || before.ends_with(' '))
                && (after.is_empty() || after.starts_with(' '))
        };
        let holds = |name: &str| {
            self.0.contains(name)
                && (!name.is_ascii()
                    || self.0.match_indices(name).any(|(at, _)| is_whole(at, name)))
        };
        !self.is_empty() && names.split('|').any(holds)
    }
}
