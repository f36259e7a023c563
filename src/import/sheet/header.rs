//! Which column of a sheet holds which rate. A header may take three rows: client, position and level.

use crate::basics::{ColumnRole, Heading, Price, Result, required, value_of};
use crate::import::cell::is_number;
use crate::import::columns::Columns;
use crate::import::row::Row;
use crate::market::{Client, Levels, MarginRates};

const LEVELS: [&str; 3] = [
    "IM|INITIAL|ขั้นต้น|เริ่มต้น",
    "MM|MAINTENANCE|รักษาสภาพ",
    "FM|FORCE|FORCED|บังคับ|ปิดฐานะ|ปิดสถานะ",
];
const LEVEL_FIELDS: [&str; 3] = ["IM", "MM", "FM"];
const OUTRIGHT: &str = "OUTRIGHT|ด้านเดียว|ขาเดียว|ปกติ";
const SPREAD: &str = "SPREAD|สเปรด|ส่วนต่าง";
const INDIVIDUAL: &str = "INDIVIDUAL|RETAIL|ทั่วไป|บุคคล|รายย่อย";
const INSTITUTION: &str = "INSTITUTION|INSTITUTIONAL|INSTITUTIONS|สถาบัน";
const NEW: &str = "NEW|ใหม่";
const OLD: &str = "OLD|PREVIOUS|CURRENT|EXISTING|เดิม|ปัจจุบัน";
const NAME: &str = "UNDERLYING|SERIES|SYMBOL|CONTRACT|PRODUCT|สินค้า|ซีรีส์|ชื่อย่อ|สัญญา|หลักทรัพย์";
pub(super) const MULTIPLIER: &str = "MULTIPLIER|ตัวคูณ|ขนาดสัญญา";

const POSITION: &str =
    "POSITION|OUTRIGHT OR SPREAD|OUTRIGHT SPREAD|TYPE|สถานะ|ฐานะ|ประเภท|ประเภทสถานะ|ประเภทฐานะ";

pub(in crate::import) const ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Symbol,
        Position,
        Initial,
        Maintenance,
        ForceClose,
        SpreadInitial,
        SpreadMaintenance,
        SpreadForceClose,
        InstitutionInitial,
        InstitutionMaintenance,
        InstitutionForceClose,
        InstitutionSpreadInitial,
        InstitutionSpreadMaintenance,
        InstitutionSpreadForceClose,
    ]
};

/// The columns of IM, MM and FM.
fn level_roles(client: Client, is_spread: bool) -> [ColumnRole; 3] {
    use ColumnRole::*;
    match (client, is_spread) {
        (Client::Individual, false) => [Initial, Maintenance, ForceClose],
        (Client::Individual, true) => [SpreadInitial, SpreadMaintenance, SpreadForceClose],
        (Client::Institution, false) => [
            InstitutionInitial,
            InstitutionMaintenance,
            InstitutionForceClose,
        ],
        (Client::Institution, true) => [
            InstitutionSpreadInitial,
            InstitutionSpreadMaintenance,
            InstitutionSpreadForceClose,
        ],
    }
}

/// The one level that a heading names.
fn level_named(heading: &Heading) -> Option<usize> {
    let mut named = (0..LEVELS.len()).filter(|&level| heading.has(LEVELS[level]));
    named
        .next()
        .filter(|_| named.next().is_none() && !heading.has(MULTIPLIER))
}

pub(super) fn is_column_name(cell: &str) -> bool {
    let heading = Heading::of(cell);
    !cell.contains(char::is_numeric)
        && (heading.is(NAME)
            || heading.is(POSITION)
            || heading.is("ชื่อย่อสัญญา|สินค้าอ้างอิง")
            || level_named(&heading).is_some())
}

/// Whether the cell says Outright or Spread, and nothing more.
pub(super) fn is_position(cell: &str) -> bool {
    let heading = Heading::of(cell);
    heading.is(OUTRIGHT) || heading.is(SPREAD)
}

/// For each column, whether the nearest marker over it is `second` rather than `first`. A merged cell fills only its left
/// end. The first column holds titles, which mark nothing but their own cell.
fn markers(rows: &[Vec<Heading>], first: &str, second: &str) -> Vec<Option<bool>> {
    let mut markers = vec![None; rows.last().map_or(0, Vec::len)];
    for (index, headings) in rows.iter().enumerate() {
        let mut nearest = None;
        for (column, marker) in markers.iter_mut().enumerate() {
            let counts = column > 0 || index + 1 == rows.len();
            if let Some(heading) = headings
                .get(column)
                .filter(|heading| counts && !heading.is_empty())
            {
                nearest = (heading.has(first) != heading.has(second)).then(|| heading.has(second));
            }
            *marker = nearest.or(*marker);
        }
    }
    markers
}

/// The layout of a table of rates, if the last of `rows` names the levels. `width` is that row's.
pub(super) fn read_header(rows: &[Vec<Heading>], width: usize) -> Option<Columns> {
    let headings = rows.last()?;
    let levels: Vec<Option<usize>> = headings.iter().map(level_named).collect();
    if !levels.contains(&Some(0)) || !levels.contains(&Some(1)) {
        return None;
    }
    let has_new_rates = rows
        .iter()
        .any(|row| row.iter().skip(1).any(|heading| heading.has(NEW)));
    let [old, institution, spread] = [(NEW, OLD), (INDIVIDUAL, INSTITUTION), (OUTRIGHT, SPREAD)]
        .map(|(first, second)| markers(rows, first, second));
    let mut found: Vec<(ColumnRole, Option<usize>)> = Vec::new();
    for (column, level) in levels.iter().enumerate() {
        let Some(level) = level.filter(|_| !(has_new_rates && old[column] == Some(true))) else {
            continue;
        };
        let is_taken = |role| found.iter().any(|(taken, _)| *taken == role);
        let client = if institution[column] == Some(true) {
            Client::Institution
        } else {
            Client::Individual
        };
        let is_spread =
            spread[column].unwrap_or_else(|| is_taken(level_roles(client, false)[level]));
        let role = level_roles(client, is_spread)[level];
        if !is_taken(role) {
            found.push((role, Some(column)));
        }
    }
    let named = |test: fn(&Heading) -> bool| {
        let in_row = |row: &Vec<Heading>| {
            (0..row.len()).find(|&at| levels.get(at).is_none_or(Option::is_none) && test(&row[at]))
        };
        rows.iter().rev().find_map(in_row)
    };
    found.push((
        ColumnRole::Symbol,
        named(|heading| heading.has(NAME) && !heading.has("UNIT|PER|BAHT|หน่วย|บาท|ขนาด")),
    ));
    found.push((ColumnRole::Position, named(|heading| heading.is(POSITION))));
    let width = if rows.len() > 1 {
        rows.iter().map(Vec::len).fold(width, usize::max)
    } else {
        headings.len()
    };
    Some(Columns::new(width, found))
}

/// Without a header, a name and three or six figures are the usual IM, MM and FM. Outright or Spread may stand between.
pub(super) fn usual_columns(row: &Row) -> Option<Columns> {
    let name = row.cells.iter().position(|cell| !cell.is_empty())?;
    let position = [name, name + 1]
        .into_iter()
        .find(|&column| is_position(row.cell(column)));
    let first = position.unwrap_or(name) + 1;
    let roles = [false, true]
        .into_iter()
        .flat_map(|is_spread| level_roles(Client::Individual, is_spread));
    let rates = roles.zip((first..row.cells.len()).map(Some));
    let labels = [
        (
            ColumnRole::Symbol,
            Some(name).filter(|&name| position != Some(name)),
        ),
        (ColumnRole::Position, position),
    ];
    matches!(row.cells.len() - first, 3 | 6).then(|| Columns::new(first + 6, rates.chain(labels)))
}

/// A row of rates, under its columns.
pub(super) struct RatesRow<'a> {
    pub(super) row: &'a Row,
    pub(super) columns: &'a Columns,
}

impl RatesRow<'_> {
    /// The cells that hold words, the contract's name first: the named columns, and any others before the rates.
    fn labels(&self) -> impl Iterator<Item = &str> {
        let first_rate = ROLES[2..]
            .iter()
            .filter_map(|&role| self.columns.at(role))
            .min()
            .unwrap_or(0);
        let name = self.columns.at(ColumnRole::Symbol);
        let before_rates = name.filter(|&name| name < first_rate).unwrap_or(0)..first_rate;
        let named = name
            .into_iter()
            .chain(before_rates)
            .chain(self.columns.at(ColumnRole::Position));
        named
            .map(|column| self.row.cell(column))
            .filter(|cell| cell.contains(char::is_alphabetic) && !is_number(cell))
    }

    pub(super) fn name(&self) -> &str {
        self.labels()
            .find(|cell| !Heading::of(cell).has(OUTRIGHT) && !Heading::of(cell).has(SPREAD))
            .unwrap_or("")
    }

    /// In the layout of one row a series and position, whether this row is the spread's.
    pub(super) fn is_spread(&self) -> bool {
        self.labels().any(|cell| Heading::of(cell).has(SPREAD))
            || self.row.filled().any(|cell| Heading::of(cell).is(SPREAD))
    }

    fn levels(&self, client: Client, is_spread: bool) -> Result<Option<Levels>> {
        let roles = level_roles(client, is_spread);
        let read = |level: usize| {
            self.row
                .value::<Price>(self.columns.at(roles[level]), LEVEL_FIELDS[level])
                .map(value_of)
        };
        match (read(0)?, read(1)?, read(2)?) {
            (None, None, None) => Ok(None),
            (initial, maintenance, force_close) => Levels::checked(
                required(initial, "IM")?,
                required(maintenance, "MM")?,
                force_close,
            )
            .map(Some),
        }
    }

    pub(super) fn rates(&self, client: Client) -> Result<Option<MarginRates>> {
        self.row.check_width(self.columns.width)?;
        // Some sheets print zeros where a contract has no spread rate.
        let spread = self
            .levels(client, true)?
            .filter(|spread| !spread.initial.is_zero());
        Ok(self
            .levels(client, false)?
            .map(|outright| MarginRates { outright, spread }))
    }
}
