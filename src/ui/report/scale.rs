//! A row of zones with one value marked on it: an arbitrage band, a margin gauge, the day's limits.

use super::tone::Tone;
use crate::basics::{Decimal, to_float};
use crate::ui::i18n::{Phrase, Style};

/// The zones are drawn equally wide, so that a narrow band can still be read.
#[derive(Clone, PartialEq)]
pub struct Scale {
    pub title: Phrase,
    pub style: Style,
    /// One more than the edges.
    pub zones: Vec<(Phrase, Tone)>,
    /// In rising order.
    pub edges: Vec<(Phrase, Decimal)>,
    pub marker: (Phrase, Decimal),
}

impl Scale {
    /// The marker's place, in zones from the left. Outside the edges it nears the end and never reaches it.
    pub fn place(&self) -> f64 {
        let value = to_float(self.marker.1);
        let edges = self
            .edges
            .iter()
            .map(|edge| to_float(edge.1))
            .collect::<Vec<_>>();
        let first = edges[0];
        let last = edges[edges.len() - 1];
        let outside = |distance: f64| {
            0.9 * distance / (distance + (last - first).max(first.abs() * 1e-3).max(1e-9))
        };
        if value < first {
            return 1.0 - outside(first - value);
        }
        match edges
            .windows(2)
            .position(|pair| value <= pair[1] && pair[0] < pair[1])
        {
            Some(at) => at as f64 + 1.0 + (value - edges[at]) / (edges[at + 1] - edges[at]),
            None => edges.len() as f64 + outside(value - last),
        }
    }
}
