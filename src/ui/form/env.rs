//! The facts from outside that a calculator may use.

use super::config::Config;
use super::workbook::Workbook;
use crate::basics::Date;
use crate::ui::i18n::{Lang, typed_date};

pub struct Env {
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
    pub fn offers(&self, calculator: &str) -> bool {
        self.offered.contains(&calculator)
    }

    /// A day from today, as the reader would type it.
    pub fn day(&self, days_ahead: i64) -> String {
        typed_date(self.today.plus_days(days_ahead), self.lang)
    }
}
