//! Every phrase in English and Thai. An entry cannot be written without both, so a missing translation fails the build.
//!
//! The Thai is model-written, in the terms that brokers use. `docs/architecture.md` lists those terms.

macro_rules! words {
    ($($name:ident: $en:literal, $th:literal;)*) => {
        $(pub(in crate::ui) const $name: crate::ui::text::Word = &crate::ui::text::Words { en: $en, th: $th };)*

        #[cfg(test)]
        #[test]
        fn every_phrase_is_translated() {
            [$($name),*].into_iter().for_each(super::assert_translated);
        }
    };
}

pub(in crate::ui) mod adjustment;
pub(in crate::ui) mod arbitrage;
pub(in crate::ui) mod block_trade;
pub(in crate::ui) mod coin_exercise;
pub(in crate::ui) mod commission;
pub(in crate::ui) mod common;
pub(in crate::ui) mod contract;
pub(in crate::ui) mod expiry;
pub(in crate::ui) mod fair_price;
pub(in crate::ui) mod margin;
pub(in crate::ui) mod moneyness;
pub(in crate::ui) mod option_value;
pub(in crate::ui) mod payoff;
pub(in crate::ui) mod shell;
pub(in crate::ui) mod spread;
pub(in crate::ui) mod strategy;
pub(in crate::ui) mod trade;

/// Both languages take the same figures, and anything longer than a trade term has Thai in it.
#[cfg(test)]
pub(super) fn assert_translated(words: &super::Words) {
    let figures = |text: &str| (0..10).filter(|index| text.contains(&format!("{{{index}}}"))).collect::<Vec<_>>();
    assert_eq!(figures(words.en), figures(words.th), "{words:?}");
    let is_thai = words.th.chars().any(|letter| ('ก'..='๛').contains(&letter));
    assert!(is_thai || words.en.split(' ').count() <= 4, "{words:?}");
}
