//! The rates of SET50 futures, as the margin of options needs them.

use super::policy::MarginPolicy;
use super::{FuturesPosition, MarginRequest, OptionMarginRequest, RateOverride, margin};
use crate::basics::{
    Cause, Date, Decimal, Note, NoteCode, Notes, PositivePrice, Quantity, Result, limit_decimals,
    required, value_of,
};
use crate::market::margin_sheet::multiples_of;
use crate::market::{
    Levels, MarginRates, Series, Sheet, Terms, Underlying, set50_option_multiplier,
};
use crate::options::HeldLeg;

#[derive(Clone, Copy)]
pub(super) struct Set50Rates {
    /// The clearing house's rate for one contract.
    pub(super) outright: Decimal,
    /// Its rate for a pair of a long and a short month.
    pub(super) spread: Decimal,
    /// The multiplier of the contract that those rates are for.
    pub(super) contract_size: Decimal,
    pub(super) multiples: Levels,
    /// The margin of the position's futures, unless they net to nothing.
    pub(super) futures_alone: Option<Levels>,
}

/// The future of the month in which a leg ends.
fn future_of(leg: &HeldLeg, date: Date) -> Series {
    Series::future(
        &Underlying::set50(),
        leg.symbol
            .as_ref()
            .map_or(leg.expiry.unwrap_or(date).month(), Series::month),
    )
}

/// The sheet and the overrides to use. A typed clearing rate stands for an overruled initial margin.
fn sources(request: &OptionMarginRequest) -> Result<(Sheet, Vec<RateOverride>)> {
    let Some(rate) = request.clearing_rate else {
        return Ok((request.sheet.clone(), request.overrides.to_vec()));
    };
    let initial = PositivePrice::new(limit_decimals(*rate * multiples_of(None).initial));
    let own = RateOverride {
        underlying: Underlying::set50(),
        initial: initial.map_err(|_| Cause::ResultOutOfRange.at("clearingRate"))?,
        maintenance: None,
        force_close: None,
        spread_initial: None,
    };
    Ok((Sheet::default(), vec![own]))
}

fn futures_alone(
    request: &OptionMarginRequest,
    legs: &[HeldLeg],
    policy: MarginPolicy,
) -> Result<Option<Levels>> {
    let mut positions = Vec::new();
    for leg in legs.iter().filter(|leg| leg.strike.is_none()) {
        positions.push(FuturesPosition {
            symbol: future_of(leg, request.date),
            quantity: Quantity::new(leg.quantity)?,
            price: None,
            market_price: None,
            multiplier: None,
        });
    }
    if positions.is_empty() {
        return Ok(None);
    }
    let futures = MarginRequest::under(policy, positions)?;
    let margin = margin(&futures).map_err(|error| error.moved_to("sheet"))?;
    Ok((!margin.lines.is_empty()).then_some(margin.levels()))
}

impl Set50Rates {
    pub(super) fn of(
        request: &OptionMarginRequest,
        legs: &[HeldLeg],
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let (sheet, overrides) = sources(request)?;
        let policy = MarginPolicy {
            sheet: &sheet,
            overrides: &overrides,
            ..request.margin_policy()
        };
        let nearest = legs.iter().map(|leg| future_of(leg, request.date)).min();
        let nearest = required(nearest, "legs")?;
        let charged = policy.rate_for(&nearest, "sheet", notes)?.rates.outright;
        // The clearing rate is the same for every client, and follows from what an individual pays.
        let retail = MarginPolicy {
            client: None,
            ..policy
        };
        let applied = retail.rate_for(&nearest, "sheet", &mut Vec::new())?;
        let MarginRates {
            outright: levels,
            spread,
        } = applied.rates;

        let shipped_on = applied.effective.as_deref().filter(|_| sheet.is_shipped());
        let printed = multiples_of(shipped_on);
        let outright = limit_decimals(levels.initial / printed.initial);
        if outright.is_zero() {
            return Err(Cause::NotPositive.at("sheet"));
        }
        let is_derived = shipped_on.is_none() && request.clearing_rate.is_none();
        if is_derived {
            notes.note_with(NoteCode::ClearingRateDerived, printed.initial);
        }
        let two_outrights = levels.initial * Decimal::TWO;
        let pair = spread.map_or(two_outrights, |spread| spread.initial.min(two_outrights));
        let rated_on = shipped_on.map_or(Some(request.date), |date| date.parse().ok());
        let terms = rated_on.and_then(|date| Terms::find(&Underlying::set50(), false, date));
        Ok(Self {
            outright,
            spread: limit_decimals(pair / printed.initial),
            contract_size: value_of(terms.and_then(|terms| terms.multiplier))
                .unwrap_or_else(set50_option_multiplier),
            multiples: if is_derived || charged != levels {
                charged.map(|level| limit_decimals(level / outright))
            } else {
                printed
            },
            futures_alone: futures_alone(request, legs, policy)?,
        })
    }
}
