//! Draws a row of zones with one value marked on it.

use yew::prelude::*;

use super::drawing::Drawing;
use super::picture::Picture;
use crate::basics::Decimal;
use crate::ui::components::context::use_ui;
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Scale, Tone};

const BAR_TOP: f64 = 34.0;
const BAR_BOTTOM: f64 = 64.0;
const HEIGHT: f64 = 104.0;

#[derive(Properties, PartialEq)]
pub struct ScaleProps {
    pub scale: Scale,
    pub width: f64,
}

#[component]
pub fn ScaleView(ScaleProps { scale, width }: &ScaleProps) -> Html {
    let lang = use_ui().lang;
    let width = *width;
    let mut drawing = Drawing::default();
    let zone_width = width / scale.zones.len() as f64;

    for (index, (name, tone)) in scale.zones.iter().enumerate() {
        let left = index as f64 * zone_width + 1.0;
        let right = (index + 1) as f64 * zone_width - 1.0;
        let class = match tone {
            Tone::Gain => "area gain",
            Tone::Loss => "area loss",
            Tone::Warning => "area warned",
            _ => "area",
        };
        drawing.path(
            class,
            &[&[
                (left, BAR_TOP),
                (right, BAR_TOP),
                (right, BAR_BOTTOM),
                (left, BAR_BOTTOM),
            ]],
        );
        drawing.text(
            "middle strong",
            (left.midpoint(right), BAR_BOTTOM - 11.0),
            name.get(lang).into(),
        );
    }
    for (index, (name, value)) in scale.edges.iter().enumerate() {
        let x = (index + 1) as f64 * zone_width;
        drawing.path("zero", &[&[(x, BAR_TOP), (x, BAR_BOTTOM + 5.0)]]);
        drawing.text(
            "middle strong",
            (x, BAR_BOTTOM + 19.0),
            scale.style.of(*value).translate(lang),
        );
        drawing.text("middle", (x, BAR_BOTTOM + 34.0), name.get(lang).into());
    }
    let named = |(name, value): &(Phrase, Decimal)| text!("{0} {1}", name, scale.style.of(*value));
    let x = scale.place() * zone_width;
    drawing.path(
        "pointer",
        &[&[
            (x - 7.0, BAR_TOP - 12.0),
            (x + 7.0, BAR_TOP - 12.0),
            (x, BAR_TOP + 3.0),
        ]],
    );
    drawing.centred_text(
        "middle strong",
        (x, BAR_TOP - 18.0),
        named(&scale.marker).translate(lang),
        width,
    );
    let values = scale.edges.iter().chain([&scale.marker]).map(named);
    let description = Text::join([scale.title.to_text()].into_iter().chain(values), ", ");
    html! {
        <Picture title={scale.title}>
            { drawing.finish((width, HEIGHT), Some(description.translate(lang))) }
        </Picture>
    }
}
