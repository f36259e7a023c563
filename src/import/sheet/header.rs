//! Which column of a sheet holds which rate. A header may take three rows: client, position and level.

use super::{Client, Levels, MarginRates};
use crate::basics::table::{Heading, Row, column_named};
use crate::basics::*;

const LEVELS: [&str; 3] = ["IM|INITIAL|ขั้นต้น|เริ่มต้น", "MM|MAINTENANCE|รักษาสภาพ", "FM|FORCE|FORCED|บังคับ|ปิดฐานะ|ปิดสถานะ"];
const LEVEL_FIELDS: [&str; 3] = ["IM", "MM", "FM"];
const OUTRIGHT: &str = "OUTRIGHT|ด้านเดียว|ขาเดียว|ปกติ";
const SPREAD: &str = "SPREAD|สเปรด|ส่วนต่าง";
const INDIVIDUAL: &str = "INDIVIDUAL|RETAIL|ทั่วไป|บุคคล|รายย่อย";
const INSTITUTION: &str = "INSTITUTION|INSTITUTIONAL|INSTITUTIONS|สถาบัน";
const NEW: &str = "NEW|ใหม่";
const OLD: &str = "OLD|PREVIOUS|CURRENT|EXISTING|เดิม|ปัจจุบัน";
const NAME: &str = "UNDERLYING|SERIES|SYMBOL|CONTRACT|PRODUCT|สินค้า|ซีรีส์|ชื่อย่อ|สัญญา|หลักทรัพย์";
pub(super) const MULTIPLIER: &str = "MULTIPLIER|ตัวคูณ|ขนาดสัญญา";

#[derive(Clone, Copy, PartialEq)]
struct Meaning {
    client: Client,
    is_spread: bool,
    level: usize,
}

/// The layout of a table of rates.
pub(super) struct Columns {
    name: Option<usize>,
    rates: Vec<(usize, Meaning)>,
    /// How many cells a row may fill, where a header says.
    width: usize,
}

/// Whether the nearest marker over `column` is `second` rather than `first`. A merged cell fills only its left end.
/// The first column holds titles, which are no markers.
fn marker(rows: &[Vec<Heading>], column: usize, first: &str, second: &str) -> Option<bool> {
    rows.iter().rev().find_map(|headings| {
        let nearest = headings.iter().take(column + 1).skip(1).rfind(|heading| heading.words().next().is_some())?;
        (nearest.has(first) != nearest.has(second)).then(|| nearest.has(second))
    })
}

impl Columns {
    /// Reads the layout if the last of `rows` names the levels.
    pub(super) fn from_header(rows: &[Vec<Heading>]) -> Option<Self> {
        let headings = rows.last()?;
        let mut rates: Vec<(usize, Meaning)> = Vec::new();
        let has_new_rates = rows.iter().any(|row| row.iter().skip(1).any(|heading| heading.has(NEW)));
        for (column, heading) in headings.iter().enumerate() {
            let mut named = (0..LEVELS.len()).filter(|&level| heading.has(LEVELS[level]));
            let (Some(level), None, false) = (named.next(), named.next(), heading.has(MULTIPLIER)) else { continue };
            if has_new_rates && marker(rows, column, NEW, OLD) == Some(true) {
                continue;
            }
            let is_institution = marker(rows, column, INDIVIDUAL, INSTITUTION) == Some(true);
            let client = if is_institution { Client::Institution } else { Client::Individual };
            let is_repeat = rates.iter().any(|(_, seen)| *seen == Meaning { client, is_spread: false, level });
            let is_spread = marker(rows, column, OUTRIGHT, SPREAD).unwrap_or(is_repeat);
            rates.push((column, Meaning { client, is_spread, level }));
        }
        let first_rate = rates.first()?.0;
        let name = rows.iter().rev().find_map(|row| column_named(row, NAME)).filter(|&name| name < first_rate);
        let has = |level| rates.iter().any(|(_, meaning)| meaning.level == level);
        let width = headings.iter().rposition(|heading| heading.words().next().is_some())? + 1;
        let width = if rows.len() > 1 { rows.iter().map(Vec::len).fold(width, usize::max) } else { width };
        (has(0) && has(1)).then_some(Self { name, rates, width })
    }

    /// Without a header, a name and three or six figures are the usual IM, MM and FM.
    pub(super) fn usual(row: &Row) -> Option<Self> {
        let name = row.cells.iter().position(|cell| !cell.is_empty())?;
        let figures = row.cells.iter().rposition(|cell| !cell.is_empty())? - name;
        let meaning = |at: usize| Meaning { client: Client::Individual, is_spread: at >= 3, level: at % 3 };
        let rates = (0..6).map(|at| (name + 1 + at, meaning(at))).collect();
        matches!(figures, 3 | 6).then_some(Self { name: Some(name), rates, width: name + 7 })
    }

    pub(super) fn used(&self) -> Vec<Option<usize>> {
        self.rates.iter().map(|&(column, _)| Some(column)).chain([self.name]).collect()
    }

    /// The cells before the rates that hold words, the contract's name first.
    fn labels<'a>(&self, row: &'a Row) -> impl Iterator<Item = &'a str> {
        let before_rates = row.cells.iter().take(self.rates[0].0).skip(self.name.unwrap_or(0));
        before_rates
            .map(String::as_str)
            .filter(|cell| cell.bytes().any(|byte| byte.is_ascii_alphabetic() || byte == 0xE0))
    }

    pub(super) fn name<'a>(&self, row: &'a Row) -> &'a str {
        self.labels(row).find(|cell| !Heading::of(cell).has(OUTRIGHT) && !Heading::of(cell).has(SPREAD)).unwrap_or("")
    }

    /// In the layout of one row a series and position, whether this row is the spread's.
    pub(super) fn is_spread_row(&self, row: &Row) -> bool {
        self.labels(row).any(|cell| Heading::of(cell).has(SPREAD))
    }

    fn levels(&self, row: &Row, client: Client, is_spread: bool) -> Result<Option<Levels>> {
        let read = |level: usize| {
            let column = self.rates.iter().find(|(_, meaning)| *meaning == Meaning { client, is_spread, level });
            row.value::<Price>(column.map(|&(column, _)| column), LEVEL_FIELDS[level]).map(given)
        };
        match (read(0)?, read(1)?, read(2)?) {
            (None, None, None) => Ok(None),
            (initial, maintenance, force_close) => {
                Levels::checked(required(initial, "IM")?, required(maintenance, "MM")?, force_close).map(Some)
            }
        }
    }

    pub(super) fn rates(&self, row: &Row, client: Client) -> Result<Option<MarginRates>> {
        row.check_width(self.width)?;
        // Some sheets print zeros where a contract has no spread rate.
        let spread = self.levels(row, client, true)?.filter(|spread| !spread.initial.is_zero());
        Ok(self.levels(row, client, false)?.map(|outright| MarginRates { outright, spread }))
    }
}
