//! The made-up market that each page opens on. Its series and dates follow from today.

use crate::options::strategy::{EXAMPLE_RATE, EXAMPLE_SPOT, ExampleMarket};
use crate::ui::pages::prelude::*;

pub(in crate::ui::pages) const STOCK_PRICE: Decimal = dec!(32);

impl Env {
    pub(in crate::ui::pages) fn market(&self) -> ExampleMarket {
        ExampleMarket { date: self.today, spot: EXAMPLE_SPOT }
    }

    /// A day from today, as the reader would type it.
    pub(in crate::ui::pages) fn day(&self, days_ahead: i64) -> String {
        typed_date(self.today.plus_days(days_ahead), self.lang)
    }

    pub(in crate::ui::pages) fn future(&self, underlying: &str, later: usize) -> Series {
        self.market().future(&underlying.parse().unwrap_or_else(|_| Underlying::set50()), later)
    }

    /// A SET50 call and its price, some strikes from the money.
    pub(in crate::ui::pages) fn call(&self, steps: i64) -> (Series, Decimal) {
        let series = self.market().series(LegKind::Call, steps, 0);
        let price = self.market().price(&series);
        (series, price)
    }

    /// Today, the interest rate and a spot price, with the page's own inputs.
    pub(in crate::ui::pages) fn example_at(&self, spot: Decimal, own: &[(&str, &dyn std::fmt::Display)]) -> Inputs {
        let rate = percent(EXAMPLE_RATE).say(self.lang);
        let mut inputs = Inputs::of(&[("date", &self.day(0)), ("spot", &spot), ("rate", &rate)]);
        inputs.merge("", &Inputs::of(own));
        inputs
    }

    pub(in crate::ui::pages) fn index_example(&self, own: &[(&str, &dyn std::fmt::Display)]) -> Inputs {
        self.example_at(EXAMPLE_SPOT, own)
    }

    /// A stock with two dividends ahead.
    pub(in crate::ui::pages) fn stock_example(&self, own: &[(&str, &dyn std::fmt::Display)]) -> Inputs {
        let mut inputs = self.example_at(STOCK_PRICE, own);
        for (days, amount) in [(15, "0.80"), (195, "0.90")] {
            inputs.push_row("dividends", &[("exDate", &self.day(days)), ("amount", &amount)]);
        }
        inputs
    }
}
