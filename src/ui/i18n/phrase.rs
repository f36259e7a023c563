//! One phrase in both languages.

use super::lang::Lang;

/// `{0}`, `{1}` and so on mark where figures go.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Phrase {
    en: &'static str,
    th: &'static str,
}

/// A bit for each figure that `template` takes.
const fn figures_in(template: &str) -> u16 {
    let mut rest = template.as_bytes();
    let mut figures = 0;
    while let [first, after @ ..] = rest {
        if let (b'{', [digit @ b'0'..=b'9', ..]) = (first, after) {
            figures |= 1 << (*digit - b'0');
        }
        rest = after;
    }
    figures
}

impl Phrase {
    /// In a constant, a translation that is empty or takes other figures fails the build.
    pub const fn new(en: &'static str, th: &'static str) -> Self {
        assert!(
            !th.is_empty() && figures_in(en) == figures_in(th),
            "the Thai must take the same figures"
        );
        Self { en, th }
    }

    pub fn get(self, lang: Lang) -> &'static str {
        match lang {
            Lang::Thai => self.th,
            Lang::English => self.en,
        }
    }
}

/// A formula is the same in both languages.
impl From<&'static str> for Phrase {
    fn from(formula: &'static str) -> Self {
        Self {
            en: formula,
            th: formula,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[should_panic(expected = "the same figures")]
    fn a_translation_that_drops_a_figure_is_refused() {
        Phrase::new("{0} of {1}", "{0} จาก");
    }
}
