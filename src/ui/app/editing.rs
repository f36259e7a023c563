//! What typing, adding a row and opening a workbook do.

use super::state::{Needed, State};
use crate::basics::text::member_path;
use crate::store::Inputs;
use crate::ui::form::{Field, Workbook};

impl State {
    /// `stored` gives the new text of the field at `path`.
    pub fn edit(&mut self, path: &str, stored: impl FnOnce(&Field) -> String) -> Needed {
        let Some(field) = self.layout.field(path) else {
            return Needed::Nothing;
        };

        self.session.edit(field, &stored(field));
        self.untouched.touch(path);

        Needed::Recalculate
    }

    pub fn add_row(&mut self, list: &str, index: usize, row: &Inputs) -> Needed {
        self.session
            .change(|inputs, _| inputs.set_row(list, index, row));
        self.untouched
            .add_row(&member_path(list, index, ""), &self.session.layout());
        let given_field = row
            .iter()
            .find(|(key, text)| *key != "quantity" && !text.is_empty());
        let start = member_path(list, index, given_field.map_or("", |(key, _)| key));
        self.focus = Some(format!("[name^=\"{start}\"]:not([name*=\".quantity\"])"));
        Needed::Recalculate
    }

    pub fn choose_sheet(&mut self, index: usize) -> Needed {
        let Some(workbook) = self
            .session
            .env
            .workbook
            .as_mut()
            .filter(|workbook| index < workbook.sheets.len())
        else {
            return Needed::Nothing;
        };
        workbook.chosen = index;
        let path = workbook.path.clone();
        let text = workbook.sheets[index].text.clone();
        self.edit(&path, |_| text)
    }

    /// Starts on the first sheet that can be read, since many workbooks begin with a cover.
    pub fn open_workbook(&mut self, workbook: Workbook) -> Needed {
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
                return Needed::Recalculate;
            }
        }
        self.choose_sheet(0)
    }
}
