//! Fields, and how a form's inputs become a typed request. A calculator describes itself on a [`Page`].

mod answer;
mod building;
mod calculator;
mod cautions;
mod column_names;
mod config;
mod env;
mod field;
mod key;
mod layout;
mod page;
mod pasted_board;
mod reading;
mod running;
mod spec;
mod suggest;
mod underlyings;
mod untyped;
mod workbook;

pub use calculator::{Calculator, GROUPS, Mode, PORTFOLIO};
pub use column_names::{role_coded, role_name};
pub use config::Config;
pub use env::Env;
pub use field::{Field, SliderRange, split_side};
pub use key::{Key, MY_RATES_KEY, OWN_SHEET_TEXT, is_shared};
pub use layout::{Layout, Outcome, Part, Problem, Section};
pub use page::Page;
pub use pasted_board::PastedBoard;
pub use reading::why_skipped;
pub use spec::{Choices, Control, Edit, ListSpec, Meaning, Spec};
pub use suggest::{Market, Suggestion, Wanted};
pub use untyped::Contracts;
pub use workbook::Workbook;
