//! Tells the reader's own portfolio from one that is only on show, and keeps it up to date.

use super::{PageState, Session};
use crate::store::{Inputs, is_of_journal};
use crate::ui::form::{Calculator, PORTFOLIO};

impl Session {
    /// Whether the page is the reader's own portfolio, or the example that stands for it.
    pub fn is_private(&self) -> bool {
        self.calculator.name == PORTFOLIO && !self.pages.last().is_some_and(|page| page.is_visiting)
    }

    /// Goes to a calculator as it was left, but from elsewhere never to someone else's portfolio.
    pub fn go_to_own(&mut self, calculator: &'static Calculator) {
        let is_from_elsewhere = self.calculator != calculator;
        self.go(calculator);
        if is_from_elsewhere && self.page().is_visiting {
            self.open(calculator, Inputs::default());
        }
    }

    fn own_portfolio_page(&mut self) -> Option<&mut PageState> {
        self.pages
            .iter_mut()
            .find(|page| page.calculator == PORTFOLIO && !page.is_visiting)
    }

    pub fn note_own_portfolio(&mut self) {
        if let Some(page) = self
            .own_portfolio_page()
            .filter(|page| !page.is_example && !page.inputs.has_made_up_trades())
        {
            self.own_portfolio = page.inputs.filtered(is_of_journal);
        }
    }

    /// Makes the changes that another tab, or a file, made to the reader's portfolio.
    pub fn follow_portfolio(&mut self, before: &Inputs, after: &Inputs) {
        self.own_portfolio.follow_journal(before, after);
        let own = self.own_portfolio.clone();
        if let Some(page) = self.own_portfolio_page() {
            page.inputs = page.inputs.filtered(|path| !is_of_journal(path));
            page.inputs.merge("", &own);
            page.is_example = false;
        }
    }
}
