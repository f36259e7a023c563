//! What typing, adding a row and opening a workbook do.

use super::state::{State, Then};
use crate::basics::text::member_path;
use crate::store::Inputs;
use crate::ui::form::{Field, Workbook};

impl State {
    /// `stored` gives the new text of the field at `path`.
    pub fn edit(&mut self, path: &str, stored: impl FnOnce(&Field) -> String) -> Then {
        let Some(field) = self.layout.field(path) else {
            return Then::Nothing;
        };

        self.session.edit(field, &stored(field));
        self.untouched.touch(path);

        Then::Recalculate
    }

    pub fn add_row(&mut self, list: &str, index: usize, row: &Inputs) -> Then {
        self.session
            .change(|inputs, _| inputs.set_row(list, index, row));
        self.untouched
            .add_row(&member_path(list, index, ""), &self.session.layout());
        let given_field = row
            .iter()
            .find(|(key, text)| *key != "quantity" && !text.is_empty());
        let start = member_path(list, index, given_field.map_or("", |(key, _)| key));
        self.focus = Some(format!("[name^=\"{start}\"]:not([name*=\".quantity\"])"));
        Then::Recalculate
    }

    pub fn choose_sheet(&mut self, index: usize) -> Then {
        let Some(workbook) = self
            .session
            .env
            .workbook
            .as_mut()
            .filter(|workbook| index < workbook.sheets.len())
        else {
            return Then::Nothing;
        };
        workbook.chosen = index;
        let path = workbook.path.clone();
        let text = workbook.sheets[index].text.clone();
        self.edit(&path, |_| text)
    }

    /// Starts on the first sheet that can be read, since many workbooks begin with a cover.
    pub fn open_workbook(&mut self, workbook: Workbook) -> Then {
        let path = workbook.path.clone();
        let count = workbook.sheets.len();
        self.session.env.workbook = Some(workbook);
        for index in 0..count {
            self.choose_sheet(index);
            if self
                .session
                .layout()
                .field(&path)
                .is_some_and(|field| field.error.is_none())
            {
                return Then::Recalculate;
            }
        }
        self.choose_sheet(0)
    }
}
