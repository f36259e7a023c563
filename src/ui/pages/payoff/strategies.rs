//! The ready-made strategies.

use crate::market::Series;
use crate::options::LegKind::{self, Call, Future, Put};
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::strategy as words;
use crate::ui::pages::parts::example_market::ExampleMarket;

/// Contracts, kind, steps from the money, and months after the first.
type Shape = (i64, LegKind, i64, usize);

pub struct Strategy {
    pub id: &'static str,
    pub name: Phrase,
    /// When it is used.
    pub usage: Phrase,
    pub legs: &'static [Shape],
}

pub const STRATEGIES: &[Strategy] = &[
    Strategy {
        id: "long-call",
        name: words::LONG_CALL,
        usage: words::LONG_CALL_USE,
        legs: &[(1, Call, 0, 0)],
    },
    Strategy {
        id: "short-call",
        name: words::SHORT_CALL,
        usage: words::SHORT_CALL_USE,
        legs: &[(-1, Call, 1, 0)],
    },
    Strategy {
        id: "long-put",
        name: words::LONG_PUT,
        usage: words::LONG_PUT_USE,
        legs: &[(1, Put, 0, 0)],
    },
    Strategy {
        id: "short-put",
        name: words::SHORT_PUT,
        usage: words::SHORT_PUT_USE,
        legs: &[(-1, Put, -1, 0)],
    },
    Strategy {
        id: "bull-call-spread",
        name: words::BULL_CALL,
        usage: words::BULL_CALL_USE,
        legs: &[(1, Call, 0, 0), (-1, Call, 1, 0)],
    },
    Strategy {
        id: "bear-put-spread",
        name: words::BEAR_PUT,
        usage: words::BEAR_PUT_USE,
        legs: &[(1, Put, 0, 0), (-1, Put, -1, 0)],
    },
    Strategy {
        id: "bull-put-spread",
        name: words::BULL_PUT,
        usage: words::BULL_PUT_USE,
        legs: &[(-1, Put, 0, 0), (1, Put, -1, 0)],
    },
    Strategy {
        id: "bear-call-spread",
        name: words::BEAR_CALL,
        usage: words::BEAR_CALL_USE,
        legs: &[(-1, Call, 0, 0), (1, Call, 1, 0)],
    },
    Strategy {
        id: "long-straddle",
        name: words::LONG_STRADDLE,
        usage: words::LONG_STRADDLE_USE,
        legs: &[(1, Call, 0, 0), (1, Put, 0, 0)],
    },
    Strategy {
        id: "short-straddle",
        name: words::SHORT_STRADDLE,
        usage: words::SHORT_STRADDLE_USE,
        legs: &[(-1, Call, 0, 0), (-1, Put, 0, 0)],
    },
    Strategy {
        id: "long-strangle",
        name: words::LONG_STRANGLE,
        usage: words::LONG_STRANGLE_USE,
        legs: &[(1, Put, -1, 0), (1, Call, 1, 0)],
    },
    Strategy {
        id: "short-strangle",
        name: words::SHORT_STRANGLE,
        usage: words::SHORT_STRANGLE_USE,
        legs: &[(-1, Put, -1, 0), (-1, Call, 1, 0)],
    },
    Strategy {
        id: "butterfly",
        name: words::BUTTERFLY,
        usage: words::BUTTERFLY_USE,
        legs: &[(1, Call, -1, 0), (-2, Call, 0, 0), (1, Call, 1, 0)],
    },
    Strategy {
        id: "iron-butterfly",
        name: words::IRON_BUTTERFLY,
        usage: words::IRON_BUTTERFLY_USE,
        legs: &[
            (1, Put, -2, 0),
            (-1, Put, 0, 0),
            (-1, Call, 0, 0),
            (1, Call, 2, 0),
        ],
    },
    Strategy {
        id: "condor",
        name: words::CONDOR,
        usage: words::CONDOR_USE,
        legs: &[
            (1, Call, -2, 0),
            (-1, Call, -1, 0),
            (-1, Call, 1, 0),
            (1, Call, 2, 0),
        ],
    },
    Strategy {
        id: "iron-condor",
        name: words::IRON_CONDOR,
        usage: words::IRON_CONDOR_USE,
        legs: &[
            (1, Put, -2, 0),
            (-1, Put, -1, 0),
            (-1, Call, 1, 0),
            (1, Call, 2, 0),
        ],
    },
    Strategy {
        id: "covered-call",
        name: words::COVERED_CALL,
        usage: words::COVERED_CALL_USE,
        legs: &[(1, Future, 0, 0), (-1, Call, 1, 0)],
    },
    Strategy {
        id: "covered-put",
        name: words::COVERED_PUT,
        usage: words::COVERED_PUT_USE,
        legs: &[(-1, Future, 0, 0), (-1, Put, -1, 0)],
    },
    Strategy {
        id: "protective-put",
        name: words::PROTECTIVE_PUT,
        usage: words::PROTECTIVE_PUT_USE,
        legs: &[(1, Future, 0, 0), (1, Put, -1, 0)],
    },
    Strategy {
        id: "collar",
        name: words::COLLAR,
        usage: words::COLLAR_USE,
        legs: &[(1, Future, 0, 0), (1, Put, -1, 0), (-1, Call, 1, 0)],
    },
    Strategy {
        id: "calendar-spread",
        name: words::CALENDAR,
        usage: words::CALENDAR_USE,
        legs: &[(-1, Call, 0, 0), (1, Call, 0, 1)],
    },
];

/// Each leg's contracts and series.
pub fn strategy_legs(id: &str, market: &ExampleMarket) -> Vec<(i64, Series)> {
    let shapes = STRATEGIES
        .iter()
        .filter(|strategy| strategy.id == id)
        .flat_map(|strategy| strategy.legs);
    shapes
        .map(|&(quantity, kind, steps, later)| (quantity, market.series(kind, steps, later)))
        .collect()
}
