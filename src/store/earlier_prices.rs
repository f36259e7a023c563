//! The prices that a portfolio had on an earlier day, from which today's profit is measured.

use super::inputs::Inputs;
use super::portfolio::{price_path, priced_on_path};
use crate::basics::{Date, Price};
use crate::market::Series;

/// Where the earlier price of the one at `path` is kept, and where its day is.
fn earlier_paths(path: &str) -> Option<[String; 2]> {
    let name = path.strip_prefix("now.")?;
    Some([format!("earlier.{name}"), format!("earlierOn.{name}")])
}

impl Inputs {
    /// The day on which the price at `path` was given.
    pub(crate) fn priced_on(&self, path: &str) -> Option<Date> {
        self.get(&priced_on_path(path)).parse().ok()
    }

    /// A series' earlier price, and its day unless a host gave it.
    pub(crate) fn earlier_price(&self, series: &Series) -> Option<(Price, Option<Date>)> {
        let [price, day] = earlier_paths(&price_path(series))?;
        Some((self.get(&price).parse().ok()?, self.get(&day).parse().ok()))
    }

    pub(super) fn set_earlier_price(&mut self, series: &Series, price: &str) {
        if let Some([path, _]) = earlier_paths(&price_path(series)) {
            self.set(&path, price);
        }
    }

    /// Keeps each price of an earlier day that `before` had, and that has now been renewed or removed.
    pub(crate) fn keep_earlier_prices(&mut self, before: &Self, today: Date) {
        for (path, price) in before.iter() {
            let Some([price_path, day_path]) = earlier_paths(path) else {
                continue;
            };
            let Some(day) = before.priced_on(path).filter(|day| *day < today) else {
                continue;
            };
            let is_replaced = self.find(path).is_none() || self.priced_on(path) != Some(day);
            if is_replaced && price.parse::<Price>().is_ok() {
                self.forget_closed_before(day);
                self.set(&price_path, price);
                self.set(&day_path, &day.to_string());
            }
        }
    }

    /// The earlier price of a closed series is needed only on the day that it was closed.
    fn forget_closed_before(&mut self, day: Date) {
        for (name, kept_on) in self.within("earlierOn.").iter() {
            let path = format!("now.{name}");
            let is_old = kept_on.parse::<Date>().is_ok_and(|kept_on| kept_on < day);
            if is_old && self.find(&path).is_none() {
                for path in earlier_paths(&path).into_iter().flatten() {
                    self.remove(&path);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn change(inputs: &mut Inputs, day: &str, symbol: &str, price: Option<&str>) {
        let (before, day) = (inputs.clone(), day.parse().unwrap());
        let path = price_path(&symbol.parse().unwrap());
        match price {
            Some(price) => inputs.set_price(&path, price, day),
            None => inputs.remove(&path),
        }
        inputs.keep_earlier_prices(&before, day);
    }

    fn earlier(inputs: &Inputs, symbol: &str) -> Option<String> {
        let (price, day) = inputs.earlier_price(&symbol.parse().unwrap())?;
        Some(format!("{price} {}", day?))
    }

    #[test]
    fn the_last_price_of_an_earlier_day_outlasts_todays_typing() {
        let mut inputs = Inputs::default();
        for (day, price, kept) in [
            ("2026-12-18", "970", None),
            ("2026-12-18", "975", None),
            ("2026-12-21", "9", Some("975 2026-12-18")),
            ("2026-12-21", "980", Some("975 2026-12-18")),
            ("2026-12-22", "990", Some("980 2026-12-21")),
        ] {
            change(&mut inputs, day, "S50H27", Some(price));
            assert_eq!(earlier(&inputs, "S50H27").as_deref(), kept, "{price}");
        }
    }

    #[test]
    fn a_closed_series_keeps_its_earlier_price_until_a_later_day_has_prices() {
        let mut inputs = Inputs::default();
        change(&mut inputs, "2026-12-18", "S50H27", Some("975"));
        change(&mut inputs, "2026-12-21", "S50H27", None);
        change(&mut inputs, "2026-12-21", "PTTH27", Some("32"));
        assert_eq!(earlier(&inputs, "S50H27").unwrap(), "975 2026-12-18");
        change(&mut inputs, "2026-12-22", "PTTH27", Some("33"));
        assert_eq!(earlier(&inputs, "S50H27"), None);
    }
}
