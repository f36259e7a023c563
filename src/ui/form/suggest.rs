//! The listed series that complete what has been typed into a symbol field.

use super::spec::{Control, Wanted};
use super::underlyings::known_underlyings;
use crate::basics::text::plain;
use crate::basics::{Date, Decimal, Month, PositivePrice};
use crate::market::{Holidays, ListedSeriesRequest, SET50, Series, Underlying, listed_series};

/// So many fit between a field and a phone's keyboard.
const MOST_SUGGESTIONS: usize = 12;

pub struct Suggestion {
    pub symbol: String,
    pub month: Option<Month>,
}

/// What decides which series are listed.
#[derive(Clone, PartialEq)]
pub struct Market {
    pub date: Date,
    /// SET50, which the strikes lie round.
    pub spot: Decimal,
    pub holidays: Holidays,
}

impl Market {
    /// The nearest month first, and within it the strike nearest the spot.
    fn listed(&self, underlying: Underlying, wanted: Wanted) -> Vec<Suggestion> {
        let request = ListedSeriesRequest {
            underlying,
            date: self.date,
            spot: PositivePrice::new(self.spot).ok(),
            holidays: self.holidays.clone(),
        };
        let Ok(mut listed) = listed_series(&request) else {
            return Vec::new();
        };
        listed.options.sort_by_key(|series| {
            let distance = series.option.map(|(_, strike)| (strike - self.spot).abs());
            (series.month(), distance)
        });
        let single = |series: &Series| Suggestion {
            symbol: series.to_string(),
            month: Some(series.month()),
        };
        let mut suggestions = Vec::new();
        if !matches!(wanted, Wanted::Options | Wanted::Combinations) {
            suggestions.extend(listed.futures.iter().map(single));
        }
        if matches!(wanted, Wanted::Anything | Wanted::Series | Wanted::Options) {
            suggestions.extend(listed.options.iter().map(single));
        }
        if matches!(wanted, Wanted::Anything | Wanted::Combinations) {
            for (index, near) in listed.futures.iter().enumerate() {
                suggestions.extend(listed.futures[index + 1..].iter().map(|far| Suggestion {
                    symbol: format!("{near}{}", far.maturity),
                    month: None,
                }));
            }
        }
        suggestions
    }

    /// The series of an underlying that has been typed whole, and then those of the others by turns.
    fn series(&self, typed: &str, wanted: Wanted) -> Vec<Suggestion> {
        let mut underlyings = known_underlyings();
        underlyings.retain(|one| one.code().starts_with(typed) || typed.starts_with(one.code()));
        if underlyings.is_empty() {
            underlyings.extend(typed.parse().ok());
        }
        underlyings.retain(|one| wanted != Wanted::StockFutures || one.is_stock());
        let mut ranked = Vec::new();
        for underlying in underlyings.into_iter().take(MOST_SUGGESTIONS) {
            let code = underlying.code();
            let is_meant = typed.starts_with(code) || (typed.is_empty() && code == SET50);
            let mut listed = self.listed(underlying, wanted);
            listed.retain(|one| one.symbol.starts_with(typed));
            let turns = listed.into_iter().enumerate();
            ranked.extend(turns.map(|(turn, one)| ((!is_meant, turn), one)));
        }
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked.into_iter().map(|(_, one)| one).collect()
    }

    /// There are none for a text that is whole already, so that the list does not cover the next field.
    pub fn suggestions(&self, control: Control, typed: &str) -> Vec<Suggestion> {
        let typed = plain(typed);
        let mut suggestions = match control {
            Control::Symbol(wanted) => self.series(&typed, wanted),
            _ => known_underlyings()
                .iter()
                .filter(|one| one.code().starts_with(&typed))
                .map(|one| Suggestion {
                    symbol: one.to_string(),
                    month: None,
                })
                .collect(),
        };
        if suggestions.iter().any(|one| one.symbol == typed) {
            suggestions.clear();
        }
        suggestions.truncate(MOST_SUGGESTIONS);
        suggestions
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn first_suggested(control: Control, typed: &str) -> String {
        let market = Market {
            date: "2026-12-21".parse().unwrap(),
            spot: Decimal::from(903),
            holidays: Holidays::default(),
        };
        let suggestions = market.suggestions(control, typed);
        assert!(suggestions.len() <= MOST_SUGGESTIONS);
        let first = suggestions.into_iter().take(3).map(|one| one.symbol);
        first.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_nearest_series_that_a_field_takes_come_first() {
        for (wanted, typed, first) in [
            (Wanted::Series, "S50", "S50Z26 S50F27 S50G27"),
            (Wanted::Futures, "", "S50Z26 S50F27 S50G27"),
            (Wanted::Options, "s50", "S50Z26C900 S50Z26P900 S50Z26C910"),
            (
                Wanted::Series,
                "S50F27P",
                "S50F27P900 S50F27P910 S50F27P890",
            ),
            (Wanted::Combinations, "S50H", "S50H27M27 S50H27U27"),
            (Wanted::Futures, "PTT", "PTTZ26 PTTH27 PTTM27"),
            (Wanted::Futures, "PT", "PTGZ26 PTTZ26 PTTEPZ26"),
            (Wanted::StockFutures, "S50", ""),
            (Wanted::Series, "<b>", ""),
        ] {
            assert_eq!(
                first_suggested(Control::Symbol(wanted), typed),
                first,
                "{typed}"
            );
        }
    }

    #[test]
    fn a_whole_text_has_no_suggestions() {
        assert_eq!(
            first_suggested(Control::Symbol(Wanted::Series), "S50H27"),
            ""
        );
        assert_ne!(
            first_suggested(Control::Symbol(Wanted::Options), "S50H27"),
            ""
        );
        assert_eq!(first_suggested(Control::Underlying, "KBAN"), "KBANK");
        assert_eq!(first_suggested(Control::Underlying, "PTT"), "");
    }
}
