//! What every view needs.

use yew::prelude::*;

use super::{Layout, button, group, on_click, plain, tag};
use crate::ui::action::Action;
use crate::ui::text::{Lang, Say, Word};

/// Draws in a language, and sends what is pressed to the app.
#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Pen {
    pub(in crate::ui) lang: Lang,
    pub(in crate::ui) send: Callback<Action>,
}

/// A pen, and the page to draw with it.
pub(in crate::ui) struct View<'a> {
    pub(in crate::ui) pen: Pen,
    pub(in crate::ui) layout: &'a Layout,
    /// Of the whole calculator, in pixels.
    pub(in crate::ui) width: u32,
    /// The first frame has only the answer and the open fields, so that they show sooner.
    pub(in crate::ui) is_first_frame: bool,
}

impl std::ops::Deref for View<'_> {
    type Target = Pen;

    fn deref(&self) -> &Pen {
        &self.pen
    }
}

impl Pen {
    pub(in crate::ui) fn say(&self, text: impl Say) -> String {
        text.into_text().say(self.lang)
    }

    pub(in crate::ui) fn word(&self, word: Word) -> &'static str {
        word.say(self.lang)
    }

    pub(in crate::ui) fn text(&self, name: &'static str, class: &'static str, text: impl Say) -> Html {
        tag(name, class, plain(&self.say(text)))
    }

    pub(in crate::ui) fn button(&self, label: impl Say, class: &'static str, action: Action) -> Html {
        button(&self.say(label), None, class, on_click(&self.send, action))
    }

    pub(in crate::ui) fn fold(&self, class: &'static str, title: impl Say, content: Html) -> Html {
        tag("details", class, group([self.text("summary", "", title), content]))
    }

    /// A button that opens a file, which `www/js/mount.js` reads for the field at `path`.
    pub(in crate::ui) fn file_button(&self, label: Word, accept: &'static str, path: &str) -> Html {
        let input =
            element!("input", "type" = "file", "class" = "unseen", "accept" = accept, "data-path" = path).empty();
        tag("label", "button file", group([plain(self.word(label)), input]))
    }
}
