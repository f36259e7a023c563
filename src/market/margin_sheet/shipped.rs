//! The shipped sheets, rebuilt from their clearing rates and multiples.

use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use super::scope::scope_of;
use super::{Credit, Levels, MarginRates, MarginSheet, Provenance, SheetRow, Source};
use crate::basics::data::shipped;
use crate::basics::{Count, Price, Share, value_of};
use crate::market::symbol::Underlying;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Multiples {
    id: String,
    initial: Price,
    maintenance: Price,
    force_close: Option<Price>,
    institution_initial: Option<Price>,
    institution_maintenance: Option<Price>,
    reported: Option<bool>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct ClearingRate {
    sheet: String,
    underlying: Underlying,
    series: Option<String>,
    outright: Price,
    spread: Option<Price>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct CreditRow {
    sheet: String,
    first: Underlying,
    first_contracts: Count,
    second: Underlying,
    second_contracts: Count,
    credit: Share,
}

static MULTIPLES: LazyLock<Vec<Multiples>> =
    LazyLock::new(|| shipped(include_str!("../data/margin-sheets.csv")));
static RATES: LazyLock<Vec<ClearingRate>> =
    LazyLock::new(|| shipped(include_str!("../data/margin-rates.csv")));

/// Newest first.
pub(crate) static SHEETS: LazyLock<Vec<Arc<Source>>> = LazyLock::new(|| {
    let credits: Vec<CreditRow> = shipped(include_str!("../data/margin-credits.csv"));
    let source = |multiples: &Multiples| {
        let sheet = MarginSheet {
            effective: Some(multiples.id.clone()),
            rows: RATES
                .iter()
                .filter(|rate| rate.sheet == multiples.id)
                .map(|rate| multiples.row(rate))
                .collect(),
            credits: credits
                .iter()
                .filter(|row| row.sheet == multiples.id)
                .map(CreditRow::credit)
                .collect(),
            sizes: Vec::new(),
        };
        let provenance = match multiples.reported {
            Some(true) => Provenance::Reported,
            _ => Provenance::Printed,
        };
        Source::new(sheet, provenance)
    };
    MULTIPLES.iter().map(source).collect()
});

impl Multiples {
    fn individual(&self) -> Levels {
        Levels {
            initial: *self.initial,
            maintenance: *self.maintenance,
            force_close: value_of(self.force_close),
        }
    }

    fn row(&self, rate: &ClearingRate) -> SheetRow {
        let rates = |multiples: Levels| MarginRates {
            outright: (multiples * *rate.outright).rounded(),
            spread: rate.spread.map(|spread| (multiples * *spread).rounded()),
        };
        let institution =
            value_of(self.institution_initial).zip(value_of(self.institution_maintenance));
        SheetRow {
            underlying: rate.underlying.clone(),
            series: scope_of(rate.series.as_deref().unwrap_or("")),
            individual: rates(self.individual()),
            institution: institution.map(|(initial, maintenance)| {
                rates(Levels {
                    initial,
                    maintenance,
                    force_close: None,
                })
            }),
        }
    }
}

impl CreditRow {
    fn credit(&self) -> Credit {
        Credit {
            first: self.first.clone(),
            first_contracts: *self.first_contracts,
            second: self.second.clone(),
            second_contracts: *self.second_contracts,
            credit: *self.credit,
        }
    }
}

/// The multiples of the clearing rate on the shipped sheet of this date, or else on the newest.
pub(crate) fn multiples_of(id: Option<&str>) -> Levels {
    MULTIPLES
        .iter()
        .find(|multiples| Some(multiples.id.as_str()) == id)
        .unwrap_or(&MULTIPLES[0])
        .individual()
}

/// The underlyings on the newest sheet that lists stocks, and on any after it.
#[cfg(feature = "ui")]
pub(crate) fn shipped_underlyings() -> impl Iterator<Item = Underlying> {
    let oldest = RATES
        .iter()
        .filter(|rate| rate.underlying.is_stock())
        .map(|rate| &rate.sheet)
        .max();
    RATES
        .iter()
        .filter(move |rate| Some(&rate.sheet) >= oldest)
        .map(|rate| rate.underlying.clone())
}
