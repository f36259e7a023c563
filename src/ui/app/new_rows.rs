//! A row that has just been added is not wrong for being empty.

use crate::ui::form::Layout;
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::navigation::FILL_IN;

/// The paths of the fields of new rows that the reader has not yet typed in.
#[derive(Default)]
pub struct Untouched(Vec<String>);

impl Untouched {
    /// `row` is such as `legs[2].`.
    pub fn add_row(&mut self, row: &str, layout: &Layout) {
        let paths = layout.fields.iter().map(|field| &field.path);
        self.0
            .extend(paths.filter(|path| path.starts_with(row)).cloned());
    }

    pub fn touch(&mut self, path: &str) {
        self.0.retain(|untouched| untouched != path);
    }

    /// Turns their errors into a request in place of the answer, which still waits for them.
    pub fn ask_to_fill_in(&self, layout: &mut Layout) {
        for (index, field) in layout.fields.iter_mut().enumerate() {
            if field.typed.is_empty() && self.0.contains(&field.path) {
                field.error = None;
                for problem in &mut layout.problems {
                    if problem.field == Some(index) {
                        problem.message = FILL_IN.to_text();
                    }
                }
            }
        }
    }
}
