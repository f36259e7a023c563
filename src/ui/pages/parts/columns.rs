//! The choice of which column of a pasted table is which.

use std::rc::Rc;

use crate::basics::{ColumnRole, ColumnRoles};
use crate::import::REPEATABLE_ROLES;
use crate::import::sample::{ColumnSample, TableKind};
use crate::store::Inputs;
use crate::ui::form::{COLUMNS, Control, Edit, Form, Memo, Spec, role_name};
use crate::ui::i18n::phrases::tables as words;
use crate::ui::i18n::{Text, text};
use crate::ui::report::Key;

/// A table can have a thousand.
const MOST_COLUMNS: usize = 40;
const LONGEST_EXAMPLE: usize = 18;

/// A page's pasted table.
pub const TABLE_TEXT: Key = Key::new("text");
pub const COLUMN_FIELD: Spec = Spec::new("", words::COLUMNS, Control::Select(&[])).wide(false);

/// Whether two texts are the same table, edited, so that what was chosen for one still holds for the other.
pub fn is_same_table(one: &str, other: &str) -> bool {
    one.lines().next() == other.lines().next()
}

/// The effect of editing a pasted table.
pub fn forget_choices(inputs: &mut Inputs, edit: &Edit) {
    if !is_same_table(edit.previous, inputs.get(edit.path)) {
        for key in ["columns", "dateOrder", "series", "answers"] {
            inputs.remove(&[edit.scope, key].concat());
        }
    }
}

/// A table's columns, and what the reader has said that they hold.
pub struct ColumnChoice {
    kind: TableKind,
    samples: Rc<Vec<ColumnSample>>,
    /// For every column up to the last sample.
    roles: Vec<ColumnRole>,
    is_chosen: bool,
}

impl ColumnChoice {
    /// A column that the reader has not chosen keeps its `earlier` role, or else the guess, unless another has taken that.
    pub fn new(
        memo: &Memo,
        kind: TableKind,
        text: &str,
        earlier: &[ColumnRole],
        chosen: impl Fn(usize) -> Option<ColumnRole>,
    ) -> Self {
        // A page can have a margin sheet beside its own table, so each is kept by a type of its own.
        let samples = if kind.roles == TableKind::SHEET.roles {
            memo.get(text.to_owned(), |text| kind.sample(text))
        } else {
            memo.get((kind.roles, text.to_owned()), |(_, text)| kind.sample(text))
        };
        let taken: Vec<ColumnRole> = samples
            .iter()
            .filter_map(|sample| chosen(sample.index))
            .collect();
        let mut roles = vec![ColumnRole::Unused; samples.last().map_or(0, |last| last.index + 1)];
        for sample in samples.iter() {
            let usual = earlier.get(sample.index).copied().unwrap_or(sample.guess);
            let usual = if taken.contains(&usual) && !REPEATABLE_ROLES.contains(&usual) {
                ColumnRole::Unused
            } else {
                usual
            };
            roles[sample.index] = chosen(sample.index).unwrap_or(usual);
        }
        Self {
            kind,
            samples,
            roles,
            is_chosen: !taken.is_empty() || !earlier.is_empty(),
        }
    }

    /// What a request needs: nothing while the guess stands.
    pub fn given(&self) -> ColumnRoles {
        self.is_chosen
            .then(|| self.roles.clone().try_into().ok())
            .flatten()
            .unwrap_or_default()
    }
}

/// The columns of the table in the field `text`.
pub fn column_choice(form: &Form, kind: TableKind) -> ColumnChoice {
    ColumnChoice::new(form.memo, kind, form.typed(TABLE_TEXT), &[], |index| {
        form.read(COLUMNS.item(index))
    })
}

/// Adds a fold with a select for each column, at `key[0]` and so on.
pub fn add_column_fields(form: &mut Form, key: Key, spec: Spec, choice: &ColumnChoice) {
    if choice.samples.is_empty() {
        return;
    }
    form.fold(
        if key == COLUMNS {
            words::COLUMNS
        } else {
            words::SHEET_COLUMNS
        },
        &[],
    );
    let choices = [ColumnRole::Unused].iter().chain(choice.kind.roles);
    let choices: Vec<(String, Text)> = choices
        .map(|&role| (role.code().to_owned(), role_name(role)))
        .collect();
    for sample in choice.samples.iter().take(MOST_COLUMNS) {
        let mut field = form.prepare(spec, key.item(sample.index).as_str());
        let short = |cell: &str| cell.chars().take(LONGEST_EXAMPLE).collect::<String>();
        field.label = if sample.heading.is_empty() {
            text!(words::COLUMN_NUMBER, sample.index + 1)
        } else {
            text!("{0}. {1}", sample.index + 1, short(&sample.heading))
        };
        field.hint = Some(text!(words::SUCH_AS, short(&sample.example)));
        field.choices.clone_from(&choices);
        field.default = choice.roles[sample.index].code().into();
        form.put(field);
    }
    form.set(key, choice.given());
}
