//! The facts from outside that a calculator may use.

use std::rc::Rc;

use super::config::Config;
use super::pasted_board::PastedBoard;
use super::workbook::Workbook;
use crate::basics::Date;
use crate::ui::i18n::{Lang, typed_date};

#[derive(Clone, PartialEq)]
pub struct Env {
    /// The option board that the reader last pasted, on any page.
    pub board: Option<Rc<PastedBoard>>,
    /// Whether the reader is in the middle of typing or dragging, which slow work waits out.
    pub is_typing: bool,
    /// Whether the portfolio on show is not the reader's own.
    pub is_visiting: bool,
    /// Whether the page's margin sheet came with a link, and is not the reader's.
    pub has_linked_sheet: bool,
    pub today: Date,
    pub lang: Lang,
    pub config: Config,
    /// Whether anyone listens for results.
    pub reports_results: bool,
    /// The workbook that a table on this page is from.
    pub workbook: Option<Workbook>,
    /// The names of the calculators that the reader can go to.
    pub offered: Vec<&'static str>,
}

impl Env {
    /// With nothing from a host, a link or the reader.
    pub fn new(today: Date, lang: Lang) -> Self {
        Self {
            today,
            lang,
            config: Config::default(),
            workbook: None,
            board: None,
            is_typing: false,
            is_visiting: false,
            has_linked_sheet: false,
            reports_results: false,
            offered: Vec::new(),
        }
    }

    #[cfg(test)]
    pub fn on(today: &str) -> Self {
        Self::new(today.parse().unwrap(), Lang::English)
    }

    /// A day from today, as the reader would type it.
    pub fn day(&self, days_ahead: i64) -> String {
        typed_date(self.today.plus_days(days_ahead), self.lang)
    }
}
