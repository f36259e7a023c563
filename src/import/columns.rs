//! Which column of a table holds what.

use std::collections::BTreeMap;

use crate::basics::{Cause, ColumnRole, Result, Within};

#[derive(Debug, Clone, Default)]
pub(super) struct Columns {
    places: BTreeMap<ColumnRole, usize>,
    /// How many cells a row may fill.
    pub(super) width: usize,
}

impl Columns {
    pub(super) fn new(
        width: usize,
        found: impl IntoIterator<Item = (ColumnRole, Option<usize>)>,
    ) -> Self {
        Self {
            places: found
                .into_iter()
                .filter_map(|(role, column)| Some((role, column?)))
                .collect(),
            width,
        }
    }

    /// The columns that a request names, for a reader that `takes` these kinds.
    pub(super) fn given(roles: &[ColumnRole], takes: &[ColumnRole], width: usize) -> Result<Self> {
        let mut places = BTreeMap::new();
        for (column, &role) in roles
            .iter()
            .enumerate()
            .filter(|(_, role)| **role != ColumnRole::Unused)
        {
            if !takes.contains(&role) {
                let codes: Vec<&str> = takes.iter().map(|role| role.code()).collect();
                return Err(Cause::UnknownChoice.with(codes.join(", ")))
                    .within_item("columns", column);
            }
            if places.insert(role, column).is_some() {
                return Err(Cause::Duplicate.into()).within_item("columns", column);
            }
        }
        Ok(Self {
            places,
            width: width.max(roles.len()),
        })
    }

    pub(super) fn at(&self, role: ColumnRole) -> Option<usize> {
        self.places.get(&role).copied()
    }

    pub(super) fn has(&self, role: ColumnRole) -> bool {
        self.places.contains_key(&role)
    }

    pub(super) fn has_any(&self, roles: &[ColumnRole]) -> bool {
        roles.iter().any(|&role| self.has(role))
    }

    /// Fails unless there is a column for one of `roles`, and names the first.
    pub(super) fn require(&self, roles: &[ColumnRole]) -> Result<()> {
        if self.has_any(roles) {
            Ok(())
        } else {
            Err(Cause::ColumnMissing.with(roles[0].code()).within("columns"))
        }
    }

    /// Up to the last column that is used.
    pub(super) fn roles(&self) -> Vec<ColumnRole> {
        let mut roles =
            vec![ColumnRole::Unused; self.places.values().max().map_or(0, |last| last + 1)];
        for (&role, &column) in &self.places {
            roles[column] = role;
        }
        roles
    }
}
