//! What has happened to an account so far. A trade or a transfer with a later date does not count.

use super::request::{AccountSummaryRequest, Fill, Transfer};
use crate::basics::text::member_path;
use crate::basics::{Date, Note, NoteCode, Notes};
use crate::market::Calendar;

/// A trade, and its index in the request.
pub(super) type Trade<'a> = (usize, &'a Fill);

/// The test of whether a trade has been made by `today`. Tonight's are dated the next trading day.
pub(crate) fn made_by(today: Date, calendar: Calendar) -> impl Fn(&Fill) -> bool + use<> {
    let latest = calendar.next_business_day(today);
    move |fill| fill.date <= Some(latest)
}

fn note_later(list: &str, index: usize, date: Option<Date>, notes: &mut Vec<Note>) {
    // Kept apart, since adding a note searches the list.
    let mut own = Vec::new();
    if let Some(date) = date {
        own.note_at(
            &member_path(list, index, "date"),
            NoteCode::DatedLater,
            date,
        );
    }
    notes.append(&mut own);
}

impl AccountSummaryRequest {
    pub(super) fn trades_so_far(&self, notes: &mut Vec<Note>) -> Vec<Trade<'_>> {
        let is_made = made_by(self.date, Calendar(&self.holidays));
        let (made, later): (Vec<Trade>, _) = self
            .fills
            .iter()
            .enumerate()
            .partition(|(_, fill)| is_made(fill));
        for (index, fill) in later {
            note_later("fills", index, fill.date, notes);
        }
        made
    }

    pub(super) fn transfers_so_far(&self, notes: &mut Vec<Note>) -> Vec<&Transfer> {
        let mut made = Vec::new();
        for (index, transfer) in self.transfers.iter().enumerate() {
            if transfer.date <= Some(self.date) {
                made.push(transfer);
            } else {
                note_later("transfers", index, transfer.date, notes);
            }
        }
        made
    }
}
