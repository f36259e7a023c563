//! The margin rate that a series pays: the reader's own, or its row on the sheet.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::{
    Cause, Date, Decimal, List, Multiplier, Note, NoteCode, Notes, PositivePrice, Price, Result,
    Within, satang, value_of,
};
use crate::market::margin_sheet;
use crate::market::{Calendar, Client, Levels, MarginRates, Scope, Series, Sheet, Underlying};

/// Today's rate for one underlying, in baht a contract. A level that is left out keeps its proportion on the sheet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct RateOverride {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The margin needed to open.
    pub initial: PositivePrice,
    /// Equity under this brings a margin call.
    pub maintenance: Option<Price>,
    /// Equity under this lets the broker close positions.
    pub force_close: Option<Price>,
    /// The initial margin of a calendar spread's pair.
    pub spread_initial: Option<Price>,
}

/// Up to 200 rates that overrule the sheet.
pub type RateOverrides = List<RateOverride, 0, 200>;

/// The rates that some series pay.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AppliedRate {
    /// What the contract is on.
    pub underlying: Underlying,
    /// The series of the sheet's row: empty for all.
    pub series: Option<Scope>,
    /// The date of the sheet. `None` for an overruled rate, or a sheet without one.
    pub effective: Option<String>,
    /// Whether it came from the request's overrides.
    pub overruled: bool,
    /// The levels for one contract and for one spread.
    pub rates: MarginRates,
}

impl RateOverride {
    /// `usual` is the sheet's rate. With none, the newest multiples give the proportions, and there is no spread rate.
    pub(crate) fn rates(&self, usual: Option<MarginRates>) -> Result<MarginRates> {
        let usual = usual.filter(|usual| !usual.outright.initial.is_zero());
        let pattern =
            usual.map_or_else(|| margin_sheet::multiples_of(None), |usual| usual.outright);
        let scaled = |level: Decimal| satang(level * *self.initial / pattern.initial);
        let maintenance = value_of(self.maintenance).unwrap_or(scaled(pattern.maintenance));
        let force_close = value_of(self.force_close).or(pattern
            .force_close
            .map(|level| scaled(level).min(maintenance)));
        let blamed = if maintenance > *self.initial {
            "maintenance"
        } else {
            "forceClose"
        };
        let outright = Levels::checked(*self.initial, maintenance, force_close).within(blamed)?;
        let usual_spread = usual
            .and_then(|usual| usual.spread)
            .map(|spread| scaled(spread.initial).min(*self.initial * Decimal::TWO));
        let spread = value_of(self.spread_initial).or(usual_spread);
        Ok(MarginRates {
            outright,
            spread: spread
                .map(|spread| outright.map(|level| satang(level * spread / *self.initial))),
        })
    }
}

pub(crate) struct RateBook<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(crate) overrides: &'a [RateOverride],
    pub(crate) client: Option<Client>,
    pub(crate) date: Option<Date>,
    pub(crate) calendar: Calendar<'a>,
}

impl RateBook<'_> {
    /// The rate of `series`, which the request names in `field`.
    pub(super) fn rate_for(
        &self,
        series: &Series,
        field: &str,
        notes: &mut Vec<Note>,
    ) -> Result<AppliedRate> {
        series.as_future().map_err(|error| error.moved_to(field))?;
        let found = self.sheet.row_on(series, self.date, self.calendar, notes);
        let is_institution = self.client == Some(Client::Institution);
        let on_sheet = found.map(|(_, row)| {
            row.institution
                .filter(|_| is_institution)
                .unwrap_or(row.individual)
        });
        let underlying = series.underlying.clone();
        if let Some(index) = self
            .overrides
            .iter()
            .rposition(|rate| rate.underlying == underlying)
        {
            let rates = self.overrides[index]
                .rates(on_sheet)
                .within_item("overrides", index)?;
            return Ok(AppliedRate {
                underlying,
                series: None,
                effective: None,
                overruled: true,
                rates,
            });
        }
        let ((source, row), rates) = found
            .zip(on_sheet)
            .ok_or_else(|| Cause::NotOnSheet.with(series).within(field))?;
        source.note_use(row, series, notes);
        if self.sheet.lags_gold(source, &underlying) {
            notes.note_with(NoteCode::GoldRateBehind, &underlying);
        }
        notes.note_if(
            is_institution && row.institution.is_none(),
            NoteCode::OneClientType,
        );
        let effective = source.sheet.effective.clone();
        Ok(AppliedRate {
            underlying,
            series: Some(row.series.clone()),
            effective,
            overruled: false,
            rates,
        })
    }

    /// The multiplier and the margin of the one future that a request names in `symbol`.
    pub(crate) fn one_contract(
        &self,
        series: &Series,
        typed_size: Option<Multiplier>,
        notes: &mut Vec<Note>,
    ) -> Result<(Decimal, Levels)> {
        let rate = self.rate_for(series, "symbol", notes)?;
        self.sheet
            .note_series(series, "symbol", self.date, self.calendar, notes);
        let size = self.size_of(series, typed_size)?;
        if self.size_of(series, None).is_ok_and(|own| own != size) {
            notes.note_at("multiplier", NoteCode::RatePerContract, series);
        }
        Ok((size, rate.rates.outright))
    }

    pub(super) fn size_of(&self, series: &Series, typed: Option<Multiplier>) -> Result<Decimal> {
        value_of(typed)
            .or_else(|| self.sheet.size_of(series))
            .map_or_else(|| series.size(None, self.date), Ok)
    }
}
