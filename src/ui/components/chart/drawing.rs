//! The two shapes that pictures are made of.

use yew::prelude::*;

use super::ruler::Ruler;

const LETTER_WIDTH: f64 = 6.8;

/// A coordinate, to a tenth of a pixel.
fn pixels(value: f64) -> String {
    format!("{value:.1}")
}

/// Thai vowels and tones stand over or under a letter, and take no room.
pub(super) fn text_width(text: &str) -> f64 {
    let takes_room = |letter: &char| !matches!(letter, '\u{E31}' | '\u{E34}'..='\u{E3A}' | '\u{E47}'..='\u{E4E}');
    text.chars().filter(takes_room).count() as f64 * LETTER_WIDTH
}

#[derive(Default)]
pub(super) struct Drawing(Vec<Html>);

impl Drawing {
    /// Each run of points is joined up. A run of one point is a dot, by its round cap.
    pub(super) fn path(&mut self, class: &'static str, runs: &[&[(f64, f64)]]) {
        let mut d = String::new();
        for run in runs {
            for (index, &(x, y)) in run.iter().enumerate() {
                let command = if index == 0 { 'M' } else { 'L' };
                d += &format!("{command}{x:.1} {y:.1}");
            }
            d.push_str(if run.len() == 1 { "h0" } else { "" });
        }
        self.0.push(html! { <path {class} {d} /> });
    }

    /// The curve has a point at each break-even, so clipping its points at zero clips its area exactly.
    pub(super) fn shade(&mut self, (x, y): (Ruler, Ruler), points: &[(f64, f64)]) {
        let Some((first, last)) = points.first().zip(points.last()) else {
            return;
        };
        let ends = [(last.0, 0.0), (first.0, 0.0)];
        for (class, clip) in [
            ("area gain", f64::max as fn(f64, f64) -> f64),
            ("area loss", f64::min),
        ] {
            let place =
                |&(price, profit): &(f64, f64)| (x.place(price), y.place(clip(profit, 0.0)));
            self.path(
                class,
                &[&points.iter().chain(&ends).map(place).collect::<Vec<_>>()],
            );
        }
    }

    pub(super) fn text(&mut self, class: &'static str, (x, y): (f64, f64), text: String) {
        self.0
            .push(html! { <text {class} x={pixels(x)} y={pixels(y)}>{ text }</text> });
    }

    /// Centred on `x`, but kept inside a picture of `width`.
    pub(super) fn centred_text(
        &mut self,
        class: &'static str,
        (x, y): (f64, f64),
        text: String,
        width: f64,
    ) {
        let half = text_width(&text) / 2.0;
        self.text(class, (x.min(width - half).max(half), y), text);
    }

    /// With no description, the picture is left to the control round it to describe.
    pub(super) fn finish(self, (width, height): (f64, f64), description: Option<String>) -> Html {
        let (role, hidden) = if description.is_some() {
            (Some("img"), None)
        } else {
            (None, Some("true"))
        };
        let view_box = format!("0 0 {} {}", pixels(width), pixels(height));
        html! {
            <svg viewBox={view_box} {role} aria-label={description} aria-hidden={hidden}>
                { for self.0 }
            </svg>
        }
    }
}
