//! Margin for short SET50 options, estimated from the worst of 16 scenarios.

mod leg_volatility;
mod request;
mod result;
mod scenarios;
#[cfg(feature = "ui")]
mod what_if;

pub use request::OptionMarginRequest;
pub use result::{MarginScenario, OptionMargin};
pub(super) use scenarios::OptionScenarios;

use crate::basics::Result;

/// Estimates the margin of a position with short SET50 options. Long options alone need none.
///
/// Fails on another underlying, on an expired leg, and when no volatility is given or implied.
///
/// ```
/// use tfex_calc::{Leg, OptionMarginRequest, option_margin};
///
/// let call = Leg::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("-1".parse()?)
///     .price("28".parse()?)
///     .build();
/// let request = OptionMarginRequest::builder()
///     .legs([call].try_into()?)
///     .date("2026-12-21".parse()?)
///     .spot("980".parse()?)
///     .rate("1.25%".parse()?)
///     .build();
/// assert_eq!(option_margin(&request)?.buy_back_cost, "5600".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn option_margin(request: &OptionMarginRequest) -> Result<OptionMargin> {
    let mut margin = OptionScenarios::of(request)?.margin()?;
    if let Some(equity) = request.equity {
        let (status, top_up) = margin.levels().judge(*equity, &mut margin.notes);
        margin.status = Some(status);
        margin.top_up = Some(top_up);
    }
    Ok(margin)
}
