//! The Yew components. They draw a [`Layout`](super::form::Layout) and report what the reader does as [`Input`]s.

mod answer;
mod button;
mod chart;
mod context;
mod controls;
mod details;
mod field;
mod form;
mod header;
mod heading;
mod input;
mod keys;
mod list;
mod notices;
mod saved;
mod shell;
mod table;
mod table_input;

pub use answer::{Answer, Cautions};
pub use button::Button;
pub use context::Ui;
pub use details::Details;
pub use form::Form;
pub use header::Header;
pub use heading::{Heading, Start};
pub use input::{Input, SavedInput};
pub use notices::{Notice, Notices};
pub use saved::{SavedCalculations, SavedEntry, Sharing};
pub use shell::{Footer, Shell, Suggestions};
