//! The version of links, saved files and browser storage.

use super::inputs::Inputs;
use super::origin_lists::read_origins;
use super::{version_1, version_2};
use crate::basics::{Cause, Result};

/// Raising it needs a migration from every earlier one.
pub(super) const VERSION: u64 = 3;

/// Makes a calculation's inputs from the texts that `version` stored.
pub(super) fn migrate(version: u64, calculator: &str, inputs: &mut Inputs) {
    if version < 2 {
        version_1::migrate(calculator, inputs);
    }
    if version < 3 {
        version_2::migrate(calculator, inputs);
    }
    read_origins(inputs);
}

pub(super) fn check_version(version: Option<u64>) -> Result<u64> {
    match version {
        Some(known @ 1..=VERSION) => Ok(known),
        Some(newer) if newer > VERSION => Err(Cause::NewerVersion.with(newer)),
        _ => Err(Cause::Damaged.into()),
    }
}
