//! The three levels of margin, and how an equity stands against them.

use crate::account::{AppliedRate, MarginLine, MarginStatus};
use crate::basics::Decimal;
use crate::market::{Levels, MarginRates};
use crate::ui::i18n::phrases::margin as words;
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, dated, text};
use crate::ui::report::{Report, Scale, Tone};

/// How an equity stands against the margin.
pub struct Standing {
    equity: Decimal,
    status: MarginStatus,
    top_up: Decimal,
}

impl Standing {
    pub fn of(
        equity: Option<Decimal>,
        status: Option<MarginStatus>,
        top_up: Option<Decimal>,
    ) -> Option<Self> {
        Some(Self {
            equity: equity?,
            status: status?,
            top_up: top_up?,
        })
    }
}

pub fn status_name(status: MarginStatus) -> (Phrase, Tone) {
    match status {
        MarginStatus::Ok => (words::OK, Tone::Plain),
        MarginStatus::MarginCall => (words::MARGIN_CALL, Tone::Warning),
        MarginStatus::ForceClose => (words::FORCED, Tone::Loss),
    }
}

/// It takes the top-up and the equity.
pub fn status_sentence(status: MarginStatus) -> Phrase {
    match status {
        MarginStatus::Ok => words::OK_SENTENCE,
        MarginStatus::MarginCall => words::CALL_SENTENCE,
        MarginStatus::ForceClose => words::FORCE_SENTENCE,
    }
}

pub fn rate_date(rate: &AppliedRate) -> Text {
    rate.effective.as_deref().map_or(
        if rate.overruled {
            words::OVERRULED
        } else {
            words::UNDATED
        }
        .to_text(),
        dated,
    )
}

/// How one line's margin follows from its contracts.
pub fn line_formula(line: &MarginLine) -> Text {
    let MarginRates { outright, spread } = line.rate.rates;
    text!(
        words::LINE_STEP,
        line.long,
        line.short,
        line.spreads,
        spread.map(|spread| baht(spread.initial)),
        line.outrights,
        baht(outright.initial),
        baht((line.spread_margin + line.outright_margin).initial)
    )
}

pub fn gauge(levels: Levels, equity: Decimal) -> Scale {
    let mut zones = vec![
        (words::MARGIN_CALL, Tone::Warning),
        (words::UNDER_IM, Tone::Plain),
        (words::FREE, Tone::Gain),
    ];
    let mut edges = vec![(words::MM, levels.maintenance), (words::IM, levels.initial)];
    if let Some(force_close) = levels.force_close {
        zones.insert(0, (words::FORCED, Tone::Loss));
        edges.insert(0, (words::FM, force_close));
    }
    Scale {
        title: words::GAUGE,
        style: Style::decimals(2, 2),
        zones,
        edges,
        marker: (words::EQUITY_MARK, equity),
    }
}

/// The three levels, and how the equity stands against them if it was given.
pub fn show_levels(
    report: &mut Report,
    levels: Levels,
    standing: Option<Standing>,
    is_estimate: bool,
) {
    let label = |name: Phrase| {
        if is_estimate {
            text!(words::ESTIMATED, name)
        } else {
            name.to_text()
        }
    };
    for (name, level) in [
        (words::INITIAL, Some(levels.initial)),
        (words::MAINTENANCE, Some(levels.maintenance)),
        (words::FORCE_CLOSE, levels.force_close),
    ] {
        report.headline(label(name), level.map(baht), Tone::Plain);
    }
    let Some(Standing {
        equity,
        status,
        top_up,
    }) = standing
    else {
        let sentence = if levels.initial.is_zero() {
            words::NO_MARGIN_SENTENCE
        } else {
            words::DEPOSIT_SENTENCE
        };
        return report.sentence(text!(
            sentence,
            baht(levels.initial),
            baht(levels.maintenance)
        ));
    };
    let (name, tone) = status_name(status);
    if status != MarginStatus::Ok {
        report.headline(text!("{0} · {1}", name, words::TOP_UP), baht(top_up), tone);
        report.step(
            words::TOP_UP,
            text!(
                "{0} − {1} = {2}",
                baht(levels.initial),
                baht(equity),
                baht(top_up)
            ),
        );
    }
    let verdict = text!(status_sentence(status), baht(top_up), baht(equity));
    match status {
        MarginStatus::Ok => report.sentence(verdict),
        _ => report.alert(verdict, Vec::new()),
    }
    report.scale(gauge(levels, equity));
}
