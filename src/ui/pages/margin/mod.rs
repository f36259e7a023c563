//! What must be deposited, and when the call comes.

mod daily;
mod equity;
mod portfolio;
mod short_options;

use equity::{EQUITY_FIELD, doubt_equity, is_equity_current};

use super::prelude::*;
use crate::ui::text::words::margin::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "margin",
    group: ACCOUNT_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("futures", FUTURES_MODE), ("options", OPTIONS_MODE), ("ledger", LEDGER_MODE)],
    example: |env, mode| match mode {
        "futures" => portfolio::example(env),
        "options" => short_options::example(env),
        _ => daily::example(env),
    },
    describe: |page, mode| match mode {
        "futures" => portfolio::describe(page),
        "options" => short_options::describe(page),
        _ => daily::describe(page),
    },
};

/// How an equity stands against the margin.
struct Standing {
    equity: Decimal,
    status: MarginStatus,
    top_up: Decimal,
}

impl Standing {
    fn of(equity: Option<Decimal>, status: Option<MarginStatus>, top_up: Option<Decimal>) -> Option<Self> {
        Some(Self { equity: equity?, status: status?, top_up: top_up? })
    }
}

fn status_name(status: MarginStatus) -> (Word, Tone) {
    match status {
        MarginStatus::Ok => (OK, Tone::Plain),
        MarginStatus::MarginCall => (MARGIN_CALL, Tone::Warning),
        MarginStatus::ForceClose => (FORCED, Tone::Loss),
    }
}

fn rate_date(rate: &AppliedRate) -> Text {
    rate.effective.as_deref().map_or(if rate.overruled { OVERRULED } else { UNDATED }.text(), dated)
}

fn gauge(levels: Levels, equity: Decimal) -> Scale {
    let mut zones = vec![(MARGIN_CALL, Tone::Warning), (OK, Tone::Plain), (FREE, Tone::Gain)];
    let mut edges = vec![(MM, levels.maintenance), (IM, levels.initial)];
    if let Some(force_close) = levels.force_close {
        zones.insert(0, (FORCED, Tone::Loss));
        edges.insert(0, (FM, force_close));
    }
    Scale { title: GAUGE, style: Style::decimals(2, 2), zones, edges, marker: (EQUITY_MARK, equity) }
}

/// The three levels, and how the equity stands against them if it was given.
fn show_levels(page: &mut Page, levels: Levels, standing: Option<Standing>, is_estimate: bool) {
    let label = |name: Word| if is_estimate { say!(ESTIMATED, &name) } else { name.text() };
    for (name, level) in
        [(INITIAL, Some(levels.initial)), (MAINTENANCE, Some(levels.maintenance)), (FORCE_CLOSE, levels.force_close)]
    {
        page.headline(label(name), level.map(baht), Tone::Plain);
    }
    let Some(Standing { equity, status, top_up }) = standing else {
        let sentence = if levels.initial.is_zero() { NO_MARGIN_SENTENCE } else { DEPOSIT_SENTENCE };
        return page.sentence(say!(sentence, baht(levels.initial), baht(levels.maintenance)));
    };
    let (name, tone) = status_name(status);
    let sentence = match status {
        MarginStatus::Ok => OK_SENTENCE,
        MarginStatus::MarginCall => CALL_SENTENCE,
        MarginStatus::ForceClose => FORCE_SENTENCE,
    };
    if status != MarginStatus::Ok {
        page.headline(say!("{0} · {1}", &name, TOP_UP), baht(top_up), tone);
        page.step(TOP_UP, say!("{0} − {1} = {2}", baht(levels.initial), baht(equity), baht(top_up)));
    }
    page.sentence(say!(sentence, baht(top_up), baht(equity)));
    page.scale(gauge(levels, equity));
}
