//! What closing some of an account's contracts, at the prices now, would leave.

use crate::account::summary::fees::fee_within_day;
use crate::account::summary::margins::Margins;
use crate::account::summary::positions::OpenPosition;
use crate::account::summary::priced::PricedAccount;
use crate::account::summary::request::AccountSummaryRequest;
use crate::basics::text::member_path;
use crate::basics::{Decimal, Note, NoteCode, Notes, satang};
use crate::market::{Levels, Order};

pub(super) struct Closing<'a> {
    request: &'a AccountSummaryRequest,
    pub(super) positions: &'a [OpenPosition],
    equity: Decimal,
    /// The index of each position's schedule.
    schedules: Vec<Option<usize>>,
    /// The contracts that have been traded today under each schedule.
    traded_today: Vec<i64>,
}

/// An account after some contracts are closed.
pub(super) struct Outcome {
    /// One for each position.
    pub(super) fees: Vec<Decimal>,
    /// What the options that are sold bring, less what those bought back cost.
    pub(super) premiums: Decimal,
    pub(super) equity: Decimal,
    pub(super) margin: Levels,
}

impl Outcome {
    pub(super) fn excess(&self) -> Decimal {
        self.equity - self.margin.initial
    }
}

impl<'a> Closing<'a> {
    pub(super) fn of(request: &'a AccountSummaryRequest, account: &'a PricedAccount) -> Self {
        let history = &account.history;
        let mut traded_today = vec![0; request.schedules.len()];
        for entry in &history.entries {
            if let Some(schedule) = history.series[entry.place].schedule
                && entry.fill.is_some()
                && entry.date == Some(request.date)
            {
                traded_today[schedule] += entry.quantity.abs();
            }
        }
        let open = history.series.iter().filter(|one| one.lots.quantity != 0);
        Self {
            request,
            positions: &account.summary.positions,
            equity: account.summary.equity,
            schedules: open.map(|one| one.schedule).collect(),
            traded_today,
        }
    }

    fn fees(&self, closed: &[i64]) -> Vec<Decimal> {
        let mut whole_day = self.traded_today.clone();
        for (schedule, contracts) in self.schedules.iter().zip(closed) {
            if let Some(index) = *schedule {
                whole_day[index] += contracts;
            }
        }
        let mut earlier = self.traded_today.clone();
        let fee = |((position, schedule), &contracts): ((&OpenPosition, &Option<usize>), &i64)| {
            let Some(index) = schedule.filter(|_| contracts > 0) else {
                return Decimal::ZERO;
            };
            let order = Order::new(contracts, position.price, position.multiplier);
            let rates = &self.request.schedules[index].rates;
            let fee = fee_within_day(rates, order, earlier[index], whole_day[index]);
            earlier[index] += contracts;
            fee
        };
        self.positions
            .iter()
            .zip(&self.schedules)
            .zip(closed)
            .map(fee)
            .collect()
    }

    /// `closed` has the contracts to close in each position. `None` when the margin of the rest cannot be worked out.
    pub(super) fn outcome(&self, closed: &[i64]) -> Option<Outcome> {
        let mut rest = Vec::new();
        let mut premiums = Decimal::ZERO;
        for (position, contracts) in self.positions.iter().zip(closed) {
            let quantity = position.quantity - position.quantity.signum() * contracts;
            if position.symbol.option.is_some() {
                let value_left = position.price * position.multiplier * Decimal::from(quantity);
                premiums += position.market_value - satang(value_left);
            }
            if quantity != 0 {
                rest.push(OpenPosition {
                    quantity,
                    ..position.clone()
                });
            }
        }
        let fees = self.fees(closed);
        Some(Outcome {
            equity: self.equity + premiums - fees.iter().sum::<Decimal>(),
            margin: Margins::of(self.request, &rest).ok()?.total(),
            fees,
            premiums,
        })
    }

    pub(super) fn note_fees(&self, closed: &[i64], notes: &mut Vec<Note>) {
        let used = self
            .schedules
            .iter()
            .zip(closed)
            .filter(|(_, contracts)| **contracts > 0);
        for (schedule, _) in used {
            match *schedule {
                Some(index) => {
                    let field = member_path("schedules", index, "rates");
                    self.request.schedules[index]
                        .rates
                        .note(&field, None, notes);
                }
                None => notes.note(NoteCode::FeesLeftOut),
            }
        }
    }
}
