//! The two shapes that pictures are made of, and the frame round them.

use yew::prelude::*;

use crate::ui::action::Action;
use crate::ui::kit::{Gather, button, group, plain, tag};
use crate::ui::text::words::shell::{DOWNLOAD_IMAGE, IMAGE};
use crate::ui::text::{Lang, Word};

const LETTER_WIDTH: f64 = 6.8;

/// Writes a coordinate to a tenth of a pixel. A chart has a thousand, which is too many for `write!`.
fn push_pixels(value: f64, out: &mut String) {
    let tenths = (value.abs() * 10.0).round().min(99_999.0) as u32;
    if value < 0.0 {
        out.push('-');
    }
    for place in [10_000, 1000, 100, 10, 1].into_iter().filter(|&place| place <= tenths.max(10)) {
        if place == 1 {
            out.push('.');
        }
        out.push(char::from(b'0' + (tenths / place % 10) as u8));
    }
}

fn pixels(value: f64) -> String {
    let mut text = String::new();
    push_pixels(value, &mut text);
    text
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
                d.push(if index == 0 { 'M' } else { 'L' });
                push_pixels(x, &mut d);
                d.push(' ');
                push_pixels(y, &mut d);
            }
            d.push_str(if run.len() == 1 { "h0" } else { "" });
        }
        self.0.push(element!("path", "class" = class, "d" = d).empty());
    }

    pub(super) fn text(&mut self, class: &'static str, (x, y): (f64, f64), text: String) {
        self.0.push(element!("text", "class" = class, "x" = pixels(x), "y" = pixels(y)).saying(&text));
    }

    /// Centred on `x`, but kept inside a picture of `width`.
    pub(super) fn centred_text(&mut self, class: &'static str, (x, y): (f64, f64), text: String, width: f64) {
        let half = text_width(&text) / 2.0;
        self.text(class, (x.min(width - half).max(half), y), text);
    }

    /// With no description, the picture is left to the control round it to describe.
    pub(super) fn finish(self, (width, height): (f64, f64), description: Option<String>) -> Html {
        let (role, hidden) = if description.is_some() { (Some("img"), None) } else { (None, Some("true")) };
        let view_box = format!("0 0 {} {}", pixels(width), pixels(height));
        element!("svg", "viewBox" = view_box, "role" = role, "aria-label" = description, "aria-hidden" = hidden)
            .holding(self.0.into_iter().gather())
    }
}

pub(super) fn framed(title: Word, picture: Html, lang: Lang, send: &Callback<Action>) -> Html {
    let save = send.reform(|event: MouseEvent| Action::DownloadPicture(event.target_unchecked_into()));
    let download = button(IMAGE.say(lang), Some(say!(DOWNLOAD_IMAGE, &title).say(lang)), "tool", save);
    tag("div", "block picture", group([tag("h2", "", plain(title.say(lang))), download, picture]))
}
