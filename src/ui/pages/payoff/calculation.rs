//! The payoff page's calculations.

use super::comparison::Compared;
use super::request::{MarginAsked, Request};
use super::summary::Summary;
use crate::account::{Margin, OptionMargin, option_margin};
use crate::basics::{Cause, Decimal, Result, or_zero};
use crate::options::{Outlook, Payoff};
use crate::ui::form::Core;
use crate::wire::calculations;

pub enum MarginNeeded {
    Nothing,
    Futures(Margin),
    Options(OptionMargin),
}

pub struct Answer {
    pub summary: Summary,
    /// `None` for legs that expire apart.
    pub exact: Option<Payoff>,
    pub outlook: Result<Outlook>,
    pub margin: Result<MarginNeeded>,
    /// The initial margin at the what-if, where that has moved and can change it.
    pub margin_then: Option<Result<Decimal>>,
    pub compared: Option<Compared>,
}

fn margin(asked: &MarginAsked, core: &mut Core) -> Result<MarginNeeded> {
    Ok(match asked {
        MarginAsked::Nothing => MarginNeeded::Nothing,
        MarginAsked::Futures(request) => {
            MarginNeeded::Futures(core.run_read(&calculations::MARGIN, request)?)
        }
        MarginAsked::Options(request) => {
            MarginNeeded::Options(core.run_read(&calculations::OPTION_MARGIN, request)?)
        }
    })
}

fn margin_then(request: &Request, outlook: &Outlook) -> Option<Result<Decimal>> {
    let (MarginAsked::Options(Ok(today)), Ok(asked)) = (&request.margin, &request.outlook) else {
        return None;
    };
    let has_moved = outlook.valuation_date != today.date
        || !or_zero(asked.spot_shift).is_zero()
        || or_zero(asked.volatility_shift) != 0.0;
    has_moved.then(|| Ok(option_margin(&today.at_what_if(asked, outlook)?)?.initial))
}

pub fn calculate(request: &Request, core: &mut Core) -> Result<Answer> {
    let exact = match core.run(&calculations::PAYOFF, &request.payoff) {
        Err(error) if error.cause() != Cause::MixedExpiries => return Err(error),
        result => result.ok(),
    };
    let outlook = core.run_read(&calculations::OUTLOOK, &request.outlook);
    let summary = match &exact {
        Some(exact) => Summary::exact(&request.payoff, exact),
        None => Summary::modelled(
            request.outlook.as_ref().map_err(Clone::clone)?,
            outlook.as_ref().map_err(Clone::clone)?,
        ),
    };
    let line = summary.line_at_expiry(outlook.as_ref().ok());
    let compared = request
        .pinned
        .as_ref()
        .map(|pinned| pinned.compare(&request.payoff, &request.outlook, &summary, &line));
    Ok(Answer {
        summary,
        exact,
        margin_then: outlook
            .as_ref()
            .ok()
            .and_then(|outlook| margin_then(request, outlook)),
        outlook,
        margin: margin(&request.margin, core),
        compared,
    })
}
