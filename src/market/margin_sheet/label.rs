//! The first cell of a sheet's row: `↓ DELTA (M24 onwards)**`, `50 Baht Gold Futures`, `S50Z25`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::scope::{Scope, scope_of};
use crate::basics::data::shipped;
use crate::basics::{Cause, Heading, Result};
use crate::market::{Maturity, Series, Underlying};

const NOT_PART_OF_A_NAME: [&str; 11] = [
    "INDEX",
    "FUTURES",
    "FUTURE",
    "FOR",
    "SERIES",
    "ONWARDS",
    "ONWARD",
    "FROM",
    "เป็นต้นไป",
    "ตั้งแต่",
    "ฟิวเจอร์ส",
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct ContractName {
    name: String,
    underlying: Underlying,
}

static NAMES: LazyLock<Vec<(String, Underlying)>> = LazyLock::new(|| {
    let names: Vec<ContractName> = shipped(include_str!("../data/contract-names.csv"));
    names
        .into_iter()
        .map(|row| {
            (
                Heading::of(&row.name).words().collect::<Vec<_>>().join(" "),
                row.underlying,
            )
        })
        .collect()
});

/// The contracts that have `word` in one of their names, such as `GOLD`.
pub(crate) fn contracts_named(word: &str) -> impl Iterator<Item = Underlying> {
    let named = NAMES
        .iter()
        .filter(move |(name, _)| name.split(' ').any(|own| own == word));
    named.map(|(_, underlying)| underlying.clone())
}

/// A spot month row that names no contract belongs to the row above, whose underlying is `previous`.
pub(crate) fn read_label(cell: &str, previous: Option<&Underlying>) -> Result<(Underlying, Scope)> {
    let scope = scope_of(cell);

    let heading = Heading::of(&cell.replace("<b>", "").replace("</b>", ""));
    let is_name =
        |word: &&str| !NOT_PART_OF_A_NAME.contains(word) && Maturity::parse(word).is_none();
    let before_spot = heading
        .words()
        .take_while(|&word| !(scope.is_spot_month() && word == "SPOT"));
    let name = before_spot.filter(is_name).collect::<Vec<_>>().join(" ");
    if scope.is_spot_month() && name.is_empty() {
        return Ok((previous.ok_or(Cause::UnknownName)?.clone(), scope));
    }
    if let Some((_, underlying)) = NAMES.iter().find(|(known, _)| *known == name) {
        return Ok((underlying.clone(), scope));
    }
    match name.parse::<Series>() {
        Ok(series) if series.option.is_some() => Err(Cause::NeedsFuture.into()),
        Ok(series) if !name.contains(' ') => Ok((series.underlying, Scope::only(series.maturity))),
        _ => Ok((name.parse().map_err(|_| Cause::UnknownName)?, scope)),
    }
}
