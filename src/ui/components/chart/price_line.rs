//! Draws named prices along an upright line. The dots are to scale, and the names are evenly spaced.

use yew::prelude::*;

use super::drawing::Drawing;
use super::picture::Picture;
use super::ruler::{Ruler, span};
use crate::basics::to_float;
use crate::ui::components::context::use_ui;
use crate::ui::i18n::{Text, ToText, gain, price, text};
use crate::ui::report::{Level, PriceLine, Tone};

const ROW_HEIGHT: f64 = 34.0;
const WIDEST: f64 = 420.0;
const LINE_X: f64 = 8.0;
const LEADER_END: f64 = 40.0;
const PRICE_END: f64 = 108.0;
const NAME_START: f64 = 118.0;

#[derive(Properties, PartialEq)]
pub struct PriceLineProps {
    pub line: PriceLine,
    pub width: f64,
}

fn dot_class(tone: Tone) -> &'static str {
    match tone {
        Tone::Gain => "dot gain",
        Tone::Loss => "dot loss",
        Tone::Warning => "dot warned",
        Tone::Muted => "dot muted",
        _ => "dot curve",
    }
}

#[component]
pub fn PriceLineView(PriceLineProps { line, width }: &PriceLineProps) -> Html {
    let lang = use_ui().lang;
    let height = ROW_HEIGHT * line.levels.len() as f64;
    let (top, bottom) = (ROW_HEIGHT / 2.0, height - ROW_HEIGHT / 2.0);
    let ruler = Ruler {
        values: span(line.levels.iter().map(|level| to_float(level.price)), 0.0),
        pixels: (bottom, top),
    };

    let mut drawing = Drawing::default();
    drawing.path("zero", &[&[(LINE_X, top), (LINE_X, bottom)]]);
    for (index, level) in line.levels.iter().enumerate() {
        let dot = (LINE_X, ruler.place(to_float(level.price)));
        let y = top + ROW_HEIGHT * index as f64;
        drawing.path("leader", &[&[dot, (LEADER_END - 8.0, y), (LEADER_END, y)]]);
        drawing.path(dot_class(level.tone), &[&[dot]]);
        drawing.text(
            "end strong large",
            (PRICE_END, y + 5.0),
            price(level.price).translate(lang),
        );
        drawing.text("large", (NAME_START, y + 5.0), level.name.get(lang).into());
        if let Some(result) = level.result {
            drawing.text(
                "end strong large",
                (width.min(WIDEST), y + 5.0),
                gain(result).translate(lang),
            );
        }
    }

    let named = |level: &Level| text!("{0} {1}", level.name, price(level.price));
    let description = Text::join(
        [line.title.to_text()]
            .into_iter()
            .chain(line.levels.iter().map(named)),
        ", ",
    );
    html! {
        <Picture title={line.title}>
            { drawing.finish((*width, height), Some(description.translate(lang))) }
        </Picture>
    }
}
