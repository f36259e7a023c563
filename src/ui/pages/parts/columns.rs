//! The choice of which column of a pasted table is which.

use crate::import::sample::{ColumnSample, TableKind};
use crate::ui::pages::prelude::*;
use crate::ui::text::words::tables::*;
use strum::VariantArray;

/// A table can have a thousand.
const MOST_COLUMNS: usize = 40;
const LONGEST_EXAMPLE: usize = 18;

pub(in crate::ui::pages) const COLUMN_FIELD: Spec = Spec::new("", COLUMNS, Control::Select(&[])).wide(false);

fn role_name(role: ColumnRole) -> Text {
    use ColumnRole as Role;
    let of = |first: Word, second: Word| say!("{0} {1}", first, second);
    let institution = |level| say!("{0} ({1})", role_name(level), FOR_INSTITUTIONS);
    match role {
        Role::Unused => UNUSED.text(),
        Role::Date => DATE.text(),
        Role::Symbol => SYMBOL.text(),
        Role::Price => PRICE.text(),
        Role::Volume => VOLUME.text(),
        Role::Side => SIDE.text(),
        Role::Quantity => CONTRACTS.text(),
        Role::Long => LONG_CONTRACTS.text(),
        Role::Short => SHORT_CONTRACTS.text(),
        Role::Matched => MATCHED.text(),
        Role::Status => ORDER_STATUS.text(),
        Role::Kind => CALL_OR_PUT.text(),
        Role::Strike => STRIKE.text(),
        Role::Last => LAST.text(),
        Role::Bid => BID.text(),
        Role::Ask => OFFER.text(),
        Role::CallLast => of(CALL, LAST),
        Role::CallBid => of(CALL, BID),
        Role::CallAsk => of(CALL, OFFER),
        Role::PutLast => of(PUT, LAST),
        Role::PutBid => of(PUT, BID),
        Role::PutAsk => of(PUT, OFFER),
        Role::Position => "Outright / Spread".text(),
        Role::Initial => "IM".text(),
        Role::Maintenance => "MM".text(),
        Role::ForceClose => "FM".text(),
        Role::SpreadInitial => "Spread IM".text(),
        Role::SpreadMaintenance => "Spread MM".text(),
        Role::SpreadForceClose => "Spread FM".text(),
        Role::InstitutionInitial => institution(Role::Initial),
        Role::InstitutionMaintenance => institution(Role::Maintenance),
        Role::InstitutionForceClose => institution(Role::ForceClose),
        Role::InstitutionSpreadInitial => institution(Role::SpreadInitial),
        Role::InstitutionSpreadMaintenance => institution(Role::SpreadMaintenance),
        Role::InstitutionSpreadForceClose => institution(Role::SpreadForceClose),
    }
}

pub(in crate::ui::pages) fn role_coded(code: &str) -> Option<ColumnRole> {
    ColumnRole::VARIANTS.iter().copied().find(|role| role.code() == code)
}

/// Whether two texts are the same table, edited, so that what was chosen for one still holds for the other.
pub(in crate::ui::pages) fn is_same_table(one: &str, other: &str) -> bool {
    one.lines().next() == other.lines().next()
}

/// The effect of editing a pasted table.
pub(in crate::ui::pages) fn forget_choices(inputs: &mut Inputs, edit: &Edit) {
    if !is_same_table(edit.previous, inputs.get(edit.path)) {
        for key in ["columns", "dateOrder", "series"] {
            inputs.remove(&[edit.scope, key].concat());
        }
    }
}

/// A table's columns, and what the reader has said that they hold.
pub(in crate::ui::pages) struct ColumnChoice {
    kind: TableKind,
    samples: Vec<ColumnSample>,
    /// For every column up to the last sample.
    roles: Vec<ColumnRole>,
    is_chosen: bool,
}

impl ColumnChoice {
    /// A column that the reader has not chosen keeps its `earlier` role, or else the guess, unless another has taken that.
    pub(in crate::ui::pages) fn new(
        kind: TableKind,
        text: &str,
        earlier: &[ColumnRole],
        chosen: impl Fn(usize) -> Option<ColumnRole>,
    ) -> Self {
        let samples = kind.sample(text);
        let taken: Vec<ColumnRole> = samples.iter().filter_map(|sample| chosen(sample.index)).collect();
        let mut roles = vec![ColumnRole::Unused; samples.last().map_or(0, |last| last.index + 1)];
        for sample in &samples {
            let usual = earlier.get(sample.index).copied().unwrap_or(sample.guess);
            let usual = if taken.contains(&usual) { ColumnRole::Unused } else { usual };
            roles[sample.index] = chosen(sample.index).unwrap_or(usual);
        }
        Self { kind, samples, roles, is_chosen: !taken.is_empty() || !earlier.is_empty() }
    }

    /// What a request needs: nothing while the guess stands.
    pub(in crate::ui::pages) fn given(&self) -> ColumnRoles {
        self.is_chosen.then(|| self.roles.clone().try_into().ok()).flatten().unwrap_or_default()
    }
}

impl Page<'_> {
    /// The columns of the table in the field `text`.
    pub(in crate::ui::pages) fn column_choice(&self, kind: TableKind) -> ColumnChoice {
        ColumnChoice::new(kind, self.typed("text"), &[], |index| role_coded(self.typed(&item_path("columns", index))))
    }

    /// Adds a fold with a select for each column, at `key[0]` and so on.
    pub(in crate::ui::pages) fn column_fields(&mut self, key: &str, spec: &'static Spec, choice: &ColumnChoice) {
        if choice.samples.is_empty() {
            return;
        }
        self.fold(if key == "columns" { COLUMNS } else { SHEET_COLUMNS }, &[]);
        let choices = [ColumnRole::Unused].iter().chain(choice.kind.roles());
        let choices: Vec<(String, Text)> = choices.map(|&role| (role.code().to_owned(), role_name(role))).collect();
        for sample in choice.samples.iter().take(MOST_COLUMNS) {
            let mut field = self.prepare(spec, &item_path(key, sample.index));
            let short = |cell: &str| cell.chars().take(LONGEST_EXAMPLE).collect::<String>();
            field.label = if sample.heading.is_empty() {
                say!(COLUMN_NUMBER, sample.index + 1)
            } else {
                say!("{0}. {1}", sample.index + 1, short(&sample.heading))
            };
            field.hint = Some(say!(SUCH_AS, short(&sample.example)));
            field.choices.clone_from(&choices);
            field.default = choice.roles[sample.index].code().into();
            self.put(field);
        }
        self.set(key, crate::wire::to_value(&choice.given()));
    }

    /// Leads to the selects, when a table could not be read.
    pub(in crate::ui::pages) fn offer_columns(&mut self, key: &str, error: &CalcError) {
        let first = self.fields.iter().find(|field| field.key != key && Inputs::is_under(&field.key, key));
        let Some(path) = first.map(|field| field.path.clone()).filter(|_| error.field() == "text") else { return };
        self.warn_with(COLUMNS_MAY_BE_WRONG, vec![(CHOOSE_COLUMNS.text(), Action::Focus(path))]);
    }

    /// Names a missing column in the reader's language.
    pub(in crate::ui::pages) fn table_error(error: &CalcError) -> Text {
        let role = role_coded(error.detail()).filter(|_| error.cause() == Cause::ColumnMissing);
        role.map_or_else(|| error.text(), |role| error.said_with(role_name(role)))
    }

    pub(in crate::ui::pages) fn refuse_table(&mut self, error: &CalcError) {
        self.refuse_saying(error, Self::table_error(error));
        self.offer_columns("columns", error);
    }
}
