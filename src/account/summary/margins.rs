//! One margin for an account's futures and options.

use super::positions::OpenPosition;
use super::request::AccountSummaryRequest;
use crate::account::option_margin::OptionScenarios;
use crate::account::{
    CreditLine, FuturesPosition, Margin, MarginRequest, OptionMargin, OptionMarginRequest, margin,
};
use crate::basics::{
    Cause, ModelRate, Multiplier, Note, NoteCode, Notes, Price, Quantity, Result, or_zero, required,
};
use crate::market::{Levels, SET50, Underlying};
use crate::options::Leg;

pub(super) struct Margins {
    /// Of the futures that stand alone.
    pub(super) futures: Option<Margin>,
    /// What the SET50 futures earn against those, when they are margined with the options.
    pub(super) shared_credits: Vec<CreditLine>,
    /// Of the SET50 options, with the SET50 futures.
    pub(super) options: Option<(OptionScenarios, OptionMargin)>,
}

fn is_on_set50(position: &OpenPosition) -> bool {
    position.symbol.underlying.code() == SET50
}

fn is_option(position: &OpenPosition) -> bool {
    position.symbol.option.is_some()
}

fn of_futures(request: &AccountSummaryRequest, held: &[&OpenPosition]) -> Result<Option<Margin>> {
    let mut positions = Vec::new();
    for one in held {
        let position = FuturesPosition::builder()
            .symbol(one.symbol.clone())
            .quantity(Quantity::new(one.quantity)?);
        positions.push(position.build());
    }
    if positions.is_empty() {
        return Ok(None);
    }
    margin(&MarginRequest::under(request.margin_policy(), positions)?).map(Some)
}

fn of_set50(
    request: &AccountSummaryRequest,
    held: &[&OpenPosition],
) -> Result<(OptionScenarios, OptionMargin)> {
    let mut legs = Vec::new();
    for one in held {
        let leg = Leg::builder()
            .symbol(one.symbol.clone())
            .quantity(Quantity::new(one.quantity)?)
            .price(Price::new(one.price)?)
            .multiplier(Multiplier::new(one.multiplier)?);
        legs.push(leg.build());
    }
    let mut options = OptionMarginRequest::under(
        request.margin_policy(),
        legs.try_into()?,
        required(request.spot, "spot")?,
        ModelRate::new(or_zero(request.rate))?,
    )?;
    options.volatility = request.volatility;
    options.dividend_yield = request.dividend_yield;
    let scenarios = OptionScenarios::of(&options)?;
    let margin = scenarios.margin()?;
    Ok((scenarios, margin))
}

/// The lists that the two calculations were given are not the caller's.
fn is_of_the_lists(field: &str) -> bool {
    field.is_empty() || field.starts_with("positions") || field.starts_with("legs")
}

impl Margins {
    pub(super) fn of(request: &AccountSummaryRequest, positions: &[OpenPosition]) -> Result<Self> {
        Self::of_lists(request, positions).map_err(|error| match error.cause() {
            Cause::NotOnSheet => error.moved_to("overrides"),
            _ if is_of_the_lists(error.field()) => error.moved_to("fills"),
            _ => error,
        })
    }

    fn of_lists(request: &AccountSummaryRequest, positions: &[OpenPosition]) -> Result<Self> {
        if positions
            .iter()
            .any(|one| is_option(one) && !is_on_set50(one) && one.quantity < 0)
        {
            return Err(Cause::NeedsSet50.into());
        }
        let has_options = positions
            .iter()
            .any(|one| is_option(one) && is_on_set50(one));
        let set50: Vec<_> = positions
            .iter()
            .filter(|one| has_options && is_on_set50(one))
            .collect();
        let options = match set50.iter().any(|one| !is_option(one) || one.quantity < 0) {
            true => Some(of_set50(request, &set50)?),
            // Long options need no margin, so what is missing costs only their picture.
            false => of_set50(request, &set50).ok(),
        };
        let all_futures: Vec<_> = positions.iter().filter(|one| !is_option(one)).collect();
        let mut futures = of_futures(request, &all_futures)?;
        let shared_credits = match &mut futures {
            Some(margin) if has_options => margin.take_out(&Underlying::set50()),
            _ => Vec::new(),
        };
        Ok(Self {
            futures: futures.filter(|margin| !margin.lines.is_empty()),
            shared_credits,
            options,
        })
    }

    /// The part of the total that no option changes.
    pub(super) fn apart_from_options(&self) -> Levels {
        let credits = self.shared_credits.iter().map(|line| line.credit);
        self.futures.as_ref().map_or(Levels::ZERO, Margin::levels) - credits.sum()
    }

    pub(super) fn total(&self) -> Levels {
        self.apart_from_options()
            + self
                .options
                .as_ref()
                .map_or(Levels::ZERO, |(_, margin)| margin.levels())
    }

    pub(super) fn add_notes(&self, request: &AccountSummaryRequest, notes: &mut Vec<Note>) {
        let charged = self
            .options
            .as_ref()
            .map(|(_, margin)| margin)
            .filter(|margin| !margin.initial.is_zero());
        let of_futures = self.futures.iter().flat_map(|margin| &margin.notes);
        for note in of_futures.chain(charged.into_iter().flat_map(|margin| &margin.notes)) {
            if note.field().is_empty() || !is_of_the_lists(note.field()) {
                notes.merge(std::slice::from_ref(note));
            }
        }
        notes.note_if(
            self.options.is_some() && request.rate.is_none(),
            NoteCode::RateAssumed,
        );
    }
}
