//! Takes an option board from the page that it is pasted on to every other that can use it.

use std::rc::Rc;

use super::Session;
use crate::ui::form::PastedBoard;
use crate::ui::pages::BOARD_FIELDS;

impl Session {
    pub(super) fn board_path(&self) -> Option<&'static str> {
        let is_here = |(name, mode, _): &&(&str, &str, &str)| {
            (*name, *mode) == (self.calculator.name, self.mode().name)
        };
        BOARD_FIELDS.iter().find(is_here).map(|(.., path)| *path)
    }

    /// A board that can be read goes to the other pages, and one that is cleared is used no more.
    pub(super) fn share_board(&mut self, text: &str) {
        if let Ok(board) = PastedBoard::read(text) {
            self.env.board = Some(Rc::new(board));
            for page in &mut self.pages {
                page.has_board = page.calculator == self.calculator.name;
            }
        } else if text.trim().is_empty() {
            self.env.board = None;
        }
    }

    /// After a reload, or from a link, a page can hold a board that was never pasted.
    pub(super) fn adopt_board(&mut self) {
        if let Some(path) = self.board_path().filter(|_| self.env.board.is_none()) {
            let inputs = &self.page().inputs;
            if let Some(text) = inputs
                .find(path)
                .filter(|_| !inputs.origin(path).is_made_up())
                .cloned()
            {
                self.share_board(&text);
            }
        }
    }

    /// Fills in this page's field, as if the reader had pasted the board there.
    pub(super) fn take_board(&mut self) {
        let board = self.board_path().zip(self.env.board.clone());
        let Some((path, board)) = board.filter(|_| !self.page().has_board) else {
            return;
        };
        self.page().has_board = true;
        match self.layout().field(path) {
            Some(field) => self.store_text(field, &board.text),
            None => self.change(|inputs, _| inputs.set(path, &board.text)),
        }
    }
}
