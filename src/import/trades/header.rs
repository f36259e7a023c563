//! The header of a table of trades.

use crate::basics::{ColumnRole, Heading};
use crate::import::columns::Columns;
use crate::import::positions;
use crate::import::row::Row;

pub(in crate::import) const ROLES: &[ColumnRole] = &[
    ColumnRole::Date,
    ColumnRole::Symbol,
    ColumnRole::Side,
    ColumnRole::Quantity,
    ColumnRole::Price,
    ColumnRole::Fee,
    ColumnRole::Commission,
    ColumnRole::Vat,
    ColumnRole::Long,
    ColumnRole::Short,
    ColumnRole::Matched,
    ColumnRole::Status,
];

const DATE: &str = "DATE|DAY|DATETIME|วันที่|วัน";
const ANOTHER_DATE: &str = "SETTLE|SETTLEMENT|DUE|EXPIRY|LAST|VALID|ชำระ|หมดอายุ|สุดท้าย|ต้นวัน";
const PRICE: &str = "PRICE|PREMIUM|ราคา|พรีเมียม";
const DEALT: &str = "MATCHED|MATCH|FILLED|FILL|EXECUTED|DEAL|TRADE|TRADED|จับคู่";
const COST: &str = "COST|AVG|AVERAGE|ทุน|เฉลี่ย";
const NOT_THE_PRICE: &str = "LAST|MARKET|MKT|SETTLE|SETTLEMENT|STRIKE|VALUE|AMOUNT|TOTAL|START|ล่าสุด|ตลาด|ชำระ|ใช้สิทธิ|มูลค่า|รวม";
const FEE: &str = "FEE|FEES|CHARGE|CHARGES|ค่าธรรมเนียม|ค่าใช้จ่าย";
const COMMISSION: &str = "COMMISSION|COMM|BROKERAGE|ค่าคอม|ค่านายหน้า";
const VAT: &str = "VAT|ภาษีมูลค่าเพิ่ม";
const WITH_ALL: &str = "TOTAL|INCL|INC|INCLUDING|WITH|AND|รวม";
const WITHOUT: &str = "EXCL|EX|EXCLUDING|BEFORE|ไม่รวม|ก่อน";

/// The columns of the whole fee, of the commission and of the VAT.
fn charges(headings: &[Heading]) -> [Option<usize>; 3] {
    let is_charge = |heading: &Heading| heading.has(FEE) || heading.has(COMMISSION);
    let vat = headings
        .iter()
        .position(|heading| heading.has(VAT) && !is_charge(heading));
    let is_whole = |heading: &Heading| {
        is_charge(heading) && !heading.has(WITHOUT) && (heading.has(WITH_ALL) || heading.has(VAT))
    };
    // A total that stands before the VAT does not include it.
    let whole = headings
        .iter()
        .position(is_whole)
        .filter(|&at| Some(at) > vat);
    let parts: Vec<usize> = (0..headings.len())
        .filter(|&at| is_charge(&headings[at]))
        .collect();
    match parts[..] {
        _ if whole.is_some() => [whole, None, None],
        [one] if vat.is_none() && !headings[one].has(COMMISSION) && !headings[one].has(WITHOUT) => {
            [Some(one), None, None]
        }
        _ => [
            None,
            headings
                .iter()
                .position(is_whole)
                .or(parts.first().copied()),
            vat,
        ],
    }
}

/// The columns that a header names, and whether it is that of a list of orders.
pub(super) fn read_header(row: &Row) -> Option<(Columns, bool)> {
    let (held, is_order) = positions::read_header(row)?;
    let headings = row.headings();
    let priced = |names: [&str; 2]| {
        headings.iter().position(|heading| {
            names.iter().all(|names| heading.has(names)) && !heading.has(NOT_THE_PRICE)
        })
    };
    let price = [[DEALT, PRICE], [COST, PRICE], [PRICE; 2], [COST; 2]]
        .into_iter()
        .find_map(priced);
    let [fee, commission, vat] = charges(&headings);
    let own = [
        (ColumnRole::Price, price),
        (
            ColumnRole::Date,
            headings
                .iter()
                .position(|heading| heading.has(DATE) && !heading.has(ANOTHER_DATE)),
        ),
        (ColumnRole::Fee, fee),
        (ColumnRole::Commission, commission),
        (ColumnRole::Vat, vat),
    ];
    let others = ROLES
        .iter()
        .filter(|role| **role != ColumnRole::Price)
        .map(|&role| (role, held.at(role)));
    // A deal list has order numbers too, and all of it was matched.
    let is_order = is_order && held.has_any(&[ColumnRole::Matched, ColumnRole::Status]);
    Some((Columns::new(row.width, others.chain(own)), is_order))
}
