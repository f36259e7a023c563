//! "Long" beside "Close" is the order's side at some brokers and the position's at others. This settles which.

use std::collections::HashMap;

use super::asking::Asker;
use super::entries::{Certainty, Entry};
use super::grid::Grid;
use super::sides::Sides;
use super::words::Effect;
use crate::basics::{Cause, Choice, ColumnRole, QuestionKind, Result, Side};
use crate::import::table::Reading;
use crate::market::Series;

/// How the doubtful closes fare under one reading.
#[derive(Default)]
struct Tally {
    /// They close contracts that the list has opened.
    proved: usize,
    /// They close a side that is not held, while the other is.
    contradicted: usize,
}

impl Tally {
    /// `is_turned` reads each doubtful side as the position's, and so as the opposite order.
    fn of(entries: &[Entry], is_turned: bool) -> Self {
        let mut tally = Self::default();
        let mut held: HashMap<(&Series, Side), i64> = HashMap::new();
        for entry in entries {
            let is_doubtful = entry.certainty != Certainty::Sure;
            let side = if is_doubtful && is_turned {
                entry.side.opposite()
            } else {
                entry.side
            };
            let opposite = held.entry((&entry.symbol, side.opposite())).or_default();
            let closed = if entry.effect == Some(Effect::Opens) {
                0
            } else {
                entry.contracts.min(*opposite)
            };
            *opposite -= closed;
            let own = held.entry((&entry.symbol, side)).or_default();
            if entry.effect != Some(Effect::Closes) {
                *own += entry.contracts - closed;
            } else if is_doubtful {
                tally.proved += usize::from(closed == entry.contracts);
                tally.contradicted += usize::from(closed < entry.contracts && *own > 0);
            }
        }
        tally
    }

    fn beats(&self, other: &Self) -> bool {
        self.proved > 0 && self.contradicted == 0 && other.contradicted > 0
    }
}

/// Any doubtful row that has been answered settles them all.
fn ask(entries: &[Entry], grid: &Grid, sides: &Sides, asker: &mut Asker) -> Result<bool> {
    let question = |entry: &Entry| {
        let (column, words) = sides.words_of(&entry.line.row);
        let column = column.or(grid.at(ColumnRole::Symbol)).unwrap_or_default();
        (
            grid.columns[column].question(
                QuestionKind::Closing,
                Some(&words),
                &[Choice::Buy, Choice::Sell],
            ),
            entry.side,
        )
    };
    let first_of = |side| {
        entries
            .iter()
            .find(|entry| entry.certainty != Certainty::Sure && entry.side == side)
    };
    let mut questions: Vec<_> = [Side::Long, Side::Short]
        .into_iter()
        .filter_map(first_of)
        .map(question)
        .collect();
    // Two sides in the same words cannot both be answered, so the first stands for both.
    questions.dedup_by(|(one, _), (other, _)| one == other);
    let answered = questions
        .iter()
        .position(|(question, _)| asker.answer_to(question).is_some());
    let (question, side) = questions.swap_remove(answered.unwrap_or_default());
    Ok((asker.ask(question)? == Choice::Buy) != (side == Side::Long))
}

/// Gives each bare "Close" the side that closes what the list has opened, and drops those that nothing explains.
pub(super) fn settle_bare_closes(entries: &mut Vec<Entry>, reading: &mut Reading) {
    let mut held: HashMap<Series, i64> = HashMap::new();
    entries.retain_mut(|entry| {
        let net = held.entry(entry.symbol.clone()).or_default();
        if entry.certainty == Certainty::Unsaid {
            if net.abs() < entry.contracts {
                reading.skip(&entry.line.row, Cause::Required.at("side"));
                return false;
            }
            entry.side = if *net > 0 { Side::Short } else { Side::Long };
            entry.certainty = Certainty::Sure;
        }
        *net += entry.quantity();
        true
    });
}

/// The entries are oldest first. Where only one reading closes what was opened it is taken, and otherwise it asks.
pub(super) fn settle_closes(
    entries: &mut [Entry],
    grid: &Grid,
    sides: &Sides,
    asker: &mut Asker,
) -> Result<()> {
    if entries
        .iter()
        .all(|entry| entry.certainty == Certainty::Sure)
    {
        return Ok(());
    }
    let is_likely = entries
        .iter()
        .all(|entry| entry.certainty != Certainty::Either);
    let (as_written, turned) = (Tally::of(entries, false), Tally::of(entries, true));
    let is_turned = match (as_written.beats(&turned), turned.beats(&as_written)) {
        (true, _) => false,
        (_, true) if !is_likely => true,
        (_, false) if is_likely => false,
        _ => ask(entries, grid, sides, asker)?,
    };
    for entry in entries
        .iter_mut()
        .filter(|entry| entry.certainty != Certainty::Sure && is_turned)
    {
        entry.side = entry.side.opposite();
    }
    Ok(())
}
