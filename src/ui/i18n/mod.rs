//! What the page says, in Thai and English.

mod format;
pub mod glossary;
mod lang;
mod messages;
mod phrase;
pub mod phrases;
mod text;

pub use format::{Figure, Style, typed_date};
pub use lang::Lang;
pub use messages::{dated, error_text};
pub use phrase::Phrase;
pub use text::{Text, ToText, baht, bare_percent, fixed, gain, model_percent, percent, price};
pub(crate) use text::{text, texts};
