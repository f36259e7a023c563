//! Every phrase in English and Thai. An entry cannot be written without both, so a missing translation fails the build.
//!
//! The Thai is model-written, in the terms that brokers use. `docs/architecture.md` lists those terms.

use super::book::Book;

macro_rules! words {
    (in $book:ident; $($name:ident: $en:literal, $th:literal;)*) => {
        use crate::ui::text::Word;
        use crate::ui::text::book::{Book, pack};

        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        #[repr(u8)]
        enum Place { $($name),* }

        $(pub(in crate::ui) const $name: Word = Word::new(super::BookName::$book as u8, Place::$name as u8);)*

        const THAI: &str = concat!($($th, "\0"),*);
        pub(super) static BOOK: Book = Book::new(concat!($($en, "\0"),*), &pack::<{ pack::<0>(THAI).1 }>(THAI).0);

        #[cfg(test)]
        #[test]
        fn every_phrase_is_translated() {
            use crate::ui::text::Lang;
            for (word, en, th) in [$(($name, $en, $th)),*] {
                assert_eq!((word.say(Lang::English), word.say(Lang::Thai)), (en, th));
                super::assert_translated(en, th);
            }
        }
    };
}

pub(in crate::ui) mod adjustment;
pub(in crate::ui) mod arbitrage;
pub(in crate::ui) mod block_trade;
pub(in crate::ui) mod cautions;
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
pub(in crate::ui) mod tables;
pub(in crate::ui) mod trade;

macro_rules! books {
    ($($book:ident),*) => {
        #[allow(non_camel_case_types)]
        enum BookName { $($book),* }

        pub(super) static BOOKS: &[&Book] = &[$(&$book::BOOK),*];
    };
}

books! {
    adjustment, arbitrage, block_trade, cautions, coin_exercise, commission, common, contract, expiry, fair_price,
    margin, moneyness, option_value, payoff, shell, spread, strategy, tables, trade
}

/// Both languages take the same figures, and anything longer than a trade term has Thai in it.
#[cfg(test)]
pub(super) fn assert_translated(en: &str, th: &str) {
    let figures = |text: &str| (0..10).filter(|index| text.contains(&format!("{{{index}}}"))).collect::<Vec<_>>();
    assert_eq!(figures(en), figures(th), "{en}");
    assert!(th.chars().any(|letter| ('ก'..='๛').contains(&letter)) || en.split(' ').count() <= 4, "{en}");
}
