//! The trades in each row of a section.

use super::Purpose;
use super::cells::{bare_count, number_in, words_in};
use super::charges::{ChargeColumns, Charged};
use super::figures::is_too_cheap;
use super::grid::{Content, Grid};
use super::section::Line;
use super::sides::{Sides, has_sides_in_figures, kind_in};
use super::words::{Effect, Meaning, Progress};
use crate::basics::text::is_digits;
use crate::basics::{
    Cause, ColumnRole, Date, Decimal, Note, NoteCode, Notes, PositivePrice, Price, Quantity,
    Result, Side, Time, Within, required, value_of,
};
use crate::import::cell::{as_typed, is_blank};
use crate::import::row::Row;
use crate::market::Series;

/// How far a trade's side can be trusted, until its list has been read as a whole.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Certainty {
    Sure,
    /// "Buy" beside "Close", which nearly always is a purchase.
    Likely,
    /// "Long" beside "Close": the order's side at some brokers, and the position's at others.
    Either,
    /// "Close" alone, in a column that gives the other rows' sides. It closes whatever the list has opened.
    Unsaid,
}

#[derive(Clone)]
pub(super) struct Entry<'a> {
    pub(super) line: &'a Line<'a>,
    /// Whether it is the second trade of its row.
    pub(super) is_second: bool,
    pub(super) symbol: Series,
    pub(super) contracts: i64,
    pub(super) side: Side,
    pub(super) certainty: Certainty,
    pub(super) effect: Option<Effect>,
    pub(super) price: Option<Decimal>,
    /// The price now, in a list of positions.
    pub(super) last: Option<Decimal>,
    pub(super) charged: Option<Charged>,
    /// For the exit of a row that has its entry too: that entry's price.
    pub(super) entered_at: Option<Decimal>,
    pub(super) date: Option<Date>,
    pub(super) time: Option<Time>,
}

impl Entry<'_> {
    /// Negative for a sale.
    pub(super) fn quantity(&self) -> i64 {
        if self.side == Side::Long {
            self.contracts
        } else {
            -self.contracts
        }
    }
}

/// Reads rows by the columns that have been found.
pub(super) struct RowReader<'a, 'b> {
    grid: &'b Grid<'a>,
    sides: &'b Sides<'a>,
    charges: ChargeColumns,
    purpose: Purpose,
    has_sides_in_figures: bool,
    /// Whether it is MetaTrader's, where an order that was matched is no longer a "limit" or a "stop".
    lists_pending_orders: bool,
    /// A column of the times at which orders were cancelled, in a list that does not count what was matched.
    cancelled_at: Option<usize>,
}

impl<'a, 'b> RowReader<'a, 'b> {
    pub(super) fn new(grid: &'b Grid<'a>, sides: &'b Sides<'a>, purpose: Purpose) -> Self {
        let counts_matches = grid.has_any(&[ColumnRole::Matched, ColumnRole::Unmatched]);
        let cancelled_at = grid.columns.iter().position(|column| {
            matches!(column.content, Content::Dates | Content::Times)
                && column.heading.has("CANCEL|CANCELED|CANCELLED|ยกเลิก")
        });
        Self {
            cancelled_at: cancelled_at.filter(|_| !counts_matches),
            grid,
            sides,
            charges: ChargeColumns::of(grid),
            purpose,
            has_sides_in_figures: has_sides_in_figures(grid),
            lists_pending_orders: grid.has_heading("S L")
                && !grid.has_any(&[ColumnRole::Status, ColumnRole::Matched]),
        }
    }

    fn cell<'r>(&self, row: &'r Row, role: ColumnRole) -> &'r str {
        self.grid
            .at(role)
            .map(|column| row.cell(column))
            .filter(|cell| !is_blank(cell))
            .unwrap_or_default()
    }

    /// A list can give an option as its future, a kind and a strike.
    fn symbol(&self, row: &Row) -> Result<Series> {
        let symbol: Series = required(
            row.value(self.grid.at(ColumnRole::Symbol), "symbol")?,
            "symbol",
        )?;
        let strike =
            number_in(self.cell(row, ColumnRole::Strike)).filter(|strike| !strike.is_zero());
        let symbol = match (kind_in(self.cell(row, ColumnRole::Kind)), strike) {
            _ if symbol.option.is_some() => symbol,
            (None, None) => symbol,
            (kind, strike) => {
                let letter = required(kind, "kind")?.code()[..1].to_uppercase();
                format!(
                    "{symbol}{letter}{}",
                    required(strike, "strike")?.normalize()
                )
                .parse()
                .within("symbol")?
            }
        };
        if self.purpose == Purpose::Positions {
            symbol.as_future()?;
        }
        Ok(symbol)
    }

    /// With its sign. A blank is 0.
    fn count(cell: &str, name: &str) -> Result<i64> {
        let count = bare_count(cell);
        if is_blank(&count) || number_in(&count) == Some(Decimal::ZERO) {
            return Ok(0);
        }
        as_typed(&count)
            .parse::<Quantity>()
            .map(i64::from)
            .within(name)
    }

    /// The contracts that were matched, with any sign.
    fn contracts(&self, row: &Row) -> Result<i64> {
        let cell = self.cell(row, ColumnRole::Quantity);
        let ordered = Self::count(cell, "quantity");
        let matched = if self.grid.has(ColumnRole::Matched) {
            let matched = Self::count(self.cell(row, ColumnRole::Matched), "matched")?;
            if ordered.is_ok_and(|ordered| ordered < 0) {
                -matched.abs()
            } else {
                matched
            }
        } else if cell.is_empty() {
            return Err(Cause::Required.at("quantity"));
        } else {
            let ordered = ordered?;
            if ordered == 0 && !cell.contains('/') {
                return Err(Cause::Zero.at("quantity"));
            }
            let unmatched = self
                .grid
                .all(ColumnRole::Unmatched)
                .map(|column| Self::count(row.cell(column.index), "unmatched").map(i64::abs));
            ordered.signum() * (ordered.abs() - unmatched.sum::<Result<i64>>()?).max(0)
        };
        if matched == 0 {
            Err(Cause::NotMatched.into())
        } else {
            Ok(matched)
        }
    }

    fn price(&self, row: &Row, role: ColumnRole) -> Result<Option<Decimal>> {
        Ok(value_of(row.value::<Price>(self.grid.at(role), "price")?))
    }

    /// Lists print 0 where there is none.
    fn price_if_any(&self, row: &Row, role: ColumnRole) -> Result<Option<Decimal>> {
        Ok(self.price(row, role)?.filter(|price| !price.is_zero()))
    }

    /// Whether the price could be the start of an unquoted 1,005.5.
    fn goes_on_in_next_cell(&self, row: &Row) -> bool {
        self.grid.at(ColumnRole::Price).is_some_and(|price| {
            let whole = row.cell(price + 1).split('.').next().unwrap_or_default();
            is_digits(row.cell(price)) && is_digits(whole) && whole.len() == 3
        })
    }

    fn is_pending_order(&self, row: &Row) -> bool {
        let is_cancelled = |cell: &str| {
            !cell.contains(' ')
                && Progress::spelt_in(cell).is_some_and(|progress| progress != Progress::Whole)
        };
        let mut of_money = [
            ColumnRole::Commission,
            ColumnRole::Profit,
            ColumnRole::ExitPrice,
        ]
        .into_iter()
        .map(|role| self.cell(row, role));
        of_money.any(is_cancelled)
            || (self.lists_pending_orders
                && words_in(self.cell(row, ColumnRole::Side)).has("LIMIT|STOP"))
    }

    fn side(
        &self,
        row: &Row,
        meaning: Meaning,
        is_negative: bool,
        notes: &mut Vec<Note>,
    ) -> Result<(Side, Certainty)> {
        let closes = meaning.effect == Some(Effect::Closes);
        let doubt = |certainty| if closes { certainty } else { Certainty::Sure };
        Ok(match (meaning.order, meaning.position) {
            (Some(order), None) if !meaning.is_whole && !is_negative => {
                (order, doubt(Certainty::Likely))
            }
            (Some(order), _) => (order, Certainty::Sure),
            (None, Some(Side::Long)) if is_negative => (Side::Short, Certainty::Sure),
            (None, Some(position)) => (position, doubt(Certainty::Either)),
            (None, None) if is_negative => (Side::Short, doubt(Certainty::Likely)),
            (None, None) if self.has_sides_in_figures => (Side::Long, doubt(Certainty::Likely)),
            (None, None) if closes && self.sides.lacks_side(self.grid, row) => {
                (Side::Long, Certainty::Unsaid)
            }
            (None, None) if self.sides.lacks_side(self.grid, row) => {
                return Err(Cause::Required.at("side"));
            }
            (None, None) => {
                notes.note(NoteCode::SideAssumed);
                (Side::Long, doubt(Certainty::Either))
            }
        })
    }

    /// A row whose long and short contracts, or whose buying and selling prices, have columns of their own.
    fn by_sides(&self, row: &Row, like: &Entry<'a>, meaning: Meaning) -> Result<Vec<Entry<'a>>> {
        let has_own_counts = self.grid.has_any(&[ColumnRole::Long, ColumnRole::Short]);
        let is_held = self
            .grid
            .all(ColumnRole::Long)
            .chain(self.grid.all(ColumnRole::Short))
            .any(|column| column.heading.has("LONG|SHORT"));
        let mut entries = Vec::new();
        for (side, count, price) in [
            (Side::Long, ColumnRole::Long, ColumnRole::LongPrice),
            (Side::Short, ColumnRole::Short, ColumnRole::ShortPrice),
        ] {
            let price = self.price_if_any(row, price)?;
            let contracts = match has_own_counts {
                true => Self::count(self.cell(row, count), "quantity")?.abs(),
                false => price.map_or(Ok(0), |_| self.contracts(row))?.abs(),
            };
            if contracts > 0 {
                entries.push(Entry {
                    is_second: side == Side::Short && self.grid.has(ColumnRole::ShortPrice),
                    contracts,
                    side,
                    certainty: if is_held && meaning.effect == Some(Effect::Closes) {
                        Certainty::Either
                    } else {
                        Certainty::Sure
                    },
                    price: price.or(like.price),
                    ..like.clone()
                });
            }
        }
        match &mut entries[..] {
            [] => return Err(Cause::Zero.at("quantity")),
            [long, short]
                if self.purpose == Purpose::Positions || !self.grid.has(ColumnRole::ShortPrice) =>
            {
                let net = *Quantity::new(long.contracts - short.contracts).within("quantity")?;
                return Ok(vec![Entry {
                    contracts: net.abs(),
                    ..if net > 0 { long.clone() } else { short.clone() }
                }]);
            }
            [long, short] if !has_own_counts => {
                if meaning.side() == Some(Side::Short) {
                    std::mem::swap(long, short);
                }
                short.entered_at = long.price;
            }
            _ => {}
        }
        Ok(entries)
    }

    /// The trade that closes a row's entry, if it has been made.
    fn exit(&self, row: &Row, entry: &Entry<'a>, meaning: Meaning) -> Result<Option<Entry<'a>>> {
        let is_dated = !self.cell(row, ColumnRole::ExitDate).is_empty();
        let is_twin = self
            .grid
            .all(ColumnRole::ExitPrice)
            .any(|column| column.name.ends_with("#2"));
        let is_still_open = !is_dated
            && (meaning.effect == Some(Effect::Opens)
                || (is_twin && self.grid.has(ColumnRole::ExitDate)));
        // An option can end at 0.
        let could_be_zero =
            entry.symbol.option.is_some() && (is_dated || meaning.effect == Some(Effect::Closes));
        let price = self
            .price(row, ColumnRole::ExitPrice)?
            .filter(|price| !is_still_open && (could_be_zero || !price.is_zero()));
        if price.is_none() {
            return Ok(None);
        }
        let contracts =
            Self::count(self.cell(row, ColumnRole::ExitQuantity), "exitQuantity")?.abs();
        Ok(Some(Entry {
            is_second: true,
            contracts: if contracts > 0 {
                contracts
            } else {
                entry.contracts
            },
            side: entry.side.opposite(),
            effect: Some(Effect::Closes),
            price,
            entered_at: entry.price,
            ..entry.clone()
        }))
    }

    fn with_charges(
        &self,
        row: &Row,
        mut entries: Vec<Entry<'a>>,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Entry<'a>>> {
        let charged = self.charges.charged(row, notes)?;
        match &mut entries[..] {
            [one, other] => {
                let (first, second) = if one.is_second {
                    (other, one)
                } else {
                    (one, other)
                };
                let by_contracts = Decimal::from(second.contracts)
                    / Decimal::from(first.contracts + second.contracts);
                let halves = charged.map(|charged| {
                    charged.split(self.charges.second_share(row).unwrap_or(by_contracts))
                });
                first.charged = halves.map(|[own, _]| own);
                second.charged = halves.map(|[_, own]| own);
            }
            only => only[0].charged = charged,
        }
        for entry in &entries {
            let price = required(entry.price, "price")?;
            if entry.symbol.option.is_none() {
                PositivePrice::new(price).within("price")?;
            }
            if is_too_cheap(&entry.symbol, price) && self.goes_on_in_next_cell(row) {
                return Err(Cause::ColumnsUnclear.with(self.purpose.usual_columns()));
            }
        }
        Ok(entries)
    }

    /// One trade, or an entry and its exit. Their dates are read later, beside all the others.
    pub(super) fn entries(
        &self,
        line: &'a Line<'a>,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Entry<'a>>> {
        let row = &*line.row;
        let symbol = self.symbol(row)?;
        row.check_width(self.grid.width)?;
        if self.is_pending_order(row) {
            return Err(Cause::NotMatched.into());
        }
        self.sides.check_matched(row)?;
        if self
            .cancelled_at
            .is_some_and(|column| !is_blank(row.cell(column)))
        {
            return Err(Cause::MatchedUnknown.into());
        }
        let mut meaning = self.sides.meaning_of(row);
        if meaning.side().is_none() && !self.has_sides_in_figures {
            meaning.position = line.titled_side;
        }
        let has_sides_apart = self.grid.has_any(&[
            ColumnRole::Long,
            ColumnRole::Short,
            ColumnRole::LongPrice,
            ColumnRole::ShortPrice,
        ]);
        // An order that was not matched has no price, and is told so first.
        let count = if has_sides_apart {
            0
        } else {
            self.contracts(row)?
        };
        let mut entry = Entry {
            line,
            is_second: false,
            symbol,
            contracts: count.abs(),
            side: Side::Long,
            certainty: Certainty::Sure,
            effect: meaning.effect,
            price: self.price(row, ColumnRole::Price)?,
            last: self.price_if_any(row, ColumnRole::Last).unwrap_or_default(),
            charged: None,
            entered_at: None,
            date: None,
            time: None,
        };
        let is_negative = count < 0 && (self.sides.trusts_sign || meaning.side().is_none());
        let entries = if has_sides_apart {
            self.by_sides(row, &entry, meaning)?
        } else if self.grid.has(ColumnRole::ExitPrice) {
            // "Closed" is said of the row, whose side is that of its entry.
            (entry.side, _) = self.side(
                row,
                Meaning {
                    effect: None,
                    ..meaning
                },
                is_negative,
                notes,
            )?;
            entry.effect = Some(Effect::Opens);
            let exit = self.exit(row, &entry, meaning)?;
            [Some(entry), exit].into_iter().flatten().collect()
        } else {
            (entry.side, entry.certainty) = self.side(row, meaning, is_negative, notes)?;
            vec![entry]
        };
        match self.purpose {
            Purpose::Trades => self.with_charges(row, entries, notes),
            Purpose::Positions => Ok(entries),
        }
    }
}
