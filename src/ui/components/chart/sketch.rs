//! Draws a card's small chart.

use yew::prelude::*;

use super::drawing::Drawing;
use super::ruler::{Ruler, span};
use crate::ui::components::context::use_ui;
use crate::ui::i18n::phrases::finder::{NOW, TARGET};
use crate::ui::report::Sketch;

const SIZE: (f64, f64) = (290.0, 84.0);
const LABELS_HEIGHT: f64 = 14.0;

#[derive(Properties, PartialEq)]
pub struct SketchProps {
    pub sketch: Sketch,
}

/// The card's figures say what it shows, so screen readers skip it.
#[component]
pub fn SketchView(SketchProps { sketch }: &SketchProps) -> Html {
    let lang = use_ui().lang;
    let (width, height) = SIZE;
    let x = Ruler {
        values: span(sketch.points.iter().map(|point| point.0), 0.0),
        pixels: (2.0, width - 2.0),
    };
    let y = Ruler {
        values: span(sketch.points.iter().map(|point| point.1).chain([0.0]), 0.06),
        pixels: (height - LABELS_HEIGHT, LABELS_HEIGHT),
    };

    let mut drawing = Drawing::default();
    drawing.shade((x, y), &sketch.points);
    drawing.path("zero", &[&[(0.0, y.place(0.0)), (width, y.place(0.0))]]);
    for (class, price, name, baseline) in [
        ("strike", sketch.spot, NOW, height - 2.0),
        ("spot", sketch.target, TARGET, LABELS_HEIGHT - 4.0),
    ] {
        let at = x.place(price);
        drawing.path(class, &[&[(at, y.pixels.0), (at, y.pixels.1)]]);
        drawing.centred_text("middle", (at, baseline), name.get(lang).into(), width);
    }
    let place = |&(price, profit): &(f64, f64)| (x.place(price), y.place(profit));
    drawing.path(
        "line curve",
        &[&sketch.points.iter().map(place).collect::<Vec<_>>()],
    );
    html! { <div class="picture sketch">{ drawing.finish(SIZE, None) }</div> }
}
