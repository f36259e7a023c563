//! The open contracts of one series, as its trades open and close them.

use std::collections::VecDeque;

use super::request::CostMethod;
use crate::basics::Decimal;

/// Sums are in points × contracts, and exact but for an average cost.
#[derive(Default)]
pub(crate) struct Lots {
    /// Negative when short.
    pub(super) quantity: i64,
    /// What the open contracts cost; negative when short.
    pub(super) cost: Decimal,
    /// Sales less purchases.
    pub(super) cash: Decimal,
    /// The contracts and price of each opening trade that is still open, oldest first.
    open: VecDeque<(i64, Decimal)>,
}

impl Lots {
    pub(crate) fn realised(&self) -> Decimal {
        self.cash + self.cost
    }

    /// What the oldest `contracts` cost, which are then no longer open.
    fn take_oldest(&mut self, mut contracts: i64) -> Decimal {
        let mut cost = Decimal::ZERO;
        while let Some((left, price)) = self.open.front_mut().filter(|_| contracts > 0) {
            let taken = contracts.min(*left);
            cost += *price * Decimal::from(taken);
            contracts -= taken;
            *left -= taken;
            if *left == 0 {
                self.open.pop_front();
            }
        }
        cost
    }

    pub(crate) fn trade(&mut self, quantity: i64, price: Decimal, method: CostMethod) {
        let held = self.quantity;
        let closed = if held.signum() == -quantity.signum() {
            quantity.abs().min(held.abs())
        } else {
            0
        };
        let oldest = self.take_oldest(closed) * Decimal::from(held.signum());
        self.cost -= match method {
            _ if closed == held.abs() => self.cost,
            CostMethod::Fifo => oldest,
            CostMethod::Average => self.cost * Decimal::from(closed) / Decimal::from(held.abs()),
        };
        let opened = quantity.abs() - closed;
        if opened > 0 {
            self.open.push_back((opened, price));
            self.cost += price * Decimal::from(opened * quantity.signum());
        }
        self.cash -= price * Decimal::from(quantity);
        self.quantity += quantity;
    }
}
