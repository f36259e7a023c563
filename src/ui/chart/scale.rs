//! A row of zones with one value marked on it: an arbitrage band, a margin gauge, the day's limits.

use yew::prelude::*;

use super::svg::{Drawing, framed};
use crate::basics::{Decimal, to_float};
use crate::ui::action::Action;
use crate::ui::kit::Tone;
use crate::ui::text::{Lang, Say, Style, Text, Word};

const BAR: (f64, f64) = (34.0, 64.0);
const HEIGHT: f64 = 104.0;

/// The zones are drawn equally wide, so that a narrow band can still be read.
pub(in crate::ui) struct Scale {
    pub(in crate::ui) title: Word,
    pub(in crate::ui) style: Style,
    /// One more than the edges.
    pub(in crate::ui) zones: Vec<(Word, Tone)>,
    /// In rising order.
    pub(in crate::ui) edges: Vec<(Word, Decimal)>,
    pub(in crate::ui) marker: (Word, Decimal),
}

impl Scale {
    /// The marker's place, in zones from the left. Outside the edges it nears the end and never reaches it.
    fn place(&self) -> f64 {
        let value = to_float(self.marker.1);
        let edges = self.edges.iter().map(|edge| to_float(edge.1)).collect::<Vec<_>>();
        let first = edges[0];
        let last = edges[edges.len() - 1];
        let outside = |distance: f64| 0.9 * distance / (distance + (last - first).max(first.abs() * 1e-3).max(1e-9));
        if value < first {
            return 1.0 - outside(first - value);
        }
        match edges.windows(2).position(|pair| value <= pair[1] && pair[0] < pair[1]) {
            Some(at) => at as f64 + 1.0 + (value - edges[at]) / (edges[at + 1] - edges[at]),
            None => edges.len() as f64 + outside(value - last),
        }
    }

    pub(in crate::ui) fn view(&self, lang: Lang, width: f64, send: &Callback<Action>) -> Html {
        let mut drawing = Drawing::default();
        let zone_width = width / self.zones.len() as f64;
        let (top, bottom) = BAR;
        for (index, (name, tone)) in self.zones.iter().enumerate() {
            let left = index as f64 * zone_width + 1.0;
            let right = (index + 1) as f64 * zone_width - 1.0;
            let class = match tone {
                Tone::Gain => "area gain",
                Tone::Loss => "area loss",
                Tone::Warning => "area warned",
                _ => "area",
            };
            drawing.path(class, &[&[(left, top), (right, top), (right, bottom), (left, bottom)]]);
            drawing.text("middle strong", (left.midpoint(right), bottom - 11.0), name.say(lang).into());
        }
        for (index, (name, value)) in self.edges.iter().enumerate() {
            let x = (index + 1) as f64 * zone_width;
            drawing.path("zero", &[&[(x, top), (x, bottom + 5.0)]]);
            drawing.text("middle strong", (x, bottom + 19.0), self.style.of(*value).say(lang));
            drawing.text("middle", (x, bottom + 34.0), name.say(lang).into());
        }
        let named = |(name, value): &(Word, Decimal)| say!("{0} {1}", &name, self.style.of(*value));
        let x = self.place() * zone_width;
        drawing.path("pointer", &[&[(x - 7.0, top - 12.0), (x + 7.0, top - 12.0), (x, top + 3.0)]]);
        drawing.centred_text("middle strong", (x, top - 18.0), named(&self.marker).say(lang), width);
        let description = Text::joined(
            [self.title.text()].into_iter().chain(self.edges.iter().chain([&self.marker]).map(named)).collect(),
            ", ",
        );
        framed(self.title, drawing.finish((width, HEIGHT), Some(description.say(lang))), lang, send)
    }
}
