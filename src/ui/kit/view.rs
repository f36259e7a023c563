//! What every view needs, and the small elements that they share.

use yew::prelude::*;

use super::Layout;
use crate::ui::action::Action;
use crate::ui::text::{Lang, Say, Word};

pub(in crate::ui) struct View<'a> {
    pub(in crate::ui) layout: &'a Layout,
    pub(in crate::ui) lang: Lang,
    /// Of the whole calculator, in pixels.
    pub(in crate::ui) width: u32,
    pub(in crate::ui) send: &'a Callback<Action>,
}

/// An element with a class and children. Each `html!` compiles to much more code than a call of this.
pub(in crate::ui) fn tag(name: &'static str, class: &'static str, children: Html) -> Html {
    html! { <@{name} class={Some(class).filter(|class| !class.is_empty())}>{children}</@> }
}

pub(in crate::ui) fn group<const N: usize>(children: [Html; N]) -> Html {
    Vec::from(children).into_iter().collect()
}

pub(in crate::ui) fn button(
    label: String,
    name: Option<String>,
    class: &'static str,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" {class} aria-label={name} {onclick}>{label}</button> }
}

pub(in crate::ui) fn on_click(send: &Callback<Action>, action: Action) -> Callback<MouseEvent> {
    send.reform(move |event: MouseEvent| {
        event.prevent_default();
        action.clone()
    })
}

impl View<'_> {
    pub(in crate::ui) fn say(&self, text: &dyn Say) -> String {
        text.text().say(self.lang)
    }

    pub(in crate::ui) fn word(&self, word: Word) -> &'static str {
        word.say(self.lang)
    }

    pub(in crate::ui) fn text(&self, name: &'static str, class: &'static str, text: &dyn Say) -> Html {
        tag(name, class, self.say(text).into())
    }

    pub(in crate::ui) fn button(&self, label: &dyn Say, class: &'static str, action: Action) -> Html {
        button(self.say(label), None, class, on_click(self.send, action))
    }

    pub(in crate::ui) fn fold(&self, class: &'static str, title: &dyn Say, content: Html) -> Html {
        tag("details", class, group([self.text("summary", "", title), content]))
    }

    /// A button that opens a file. Its text goes to the field at `path`, or with none, to the saved calculations.
    pub(in crate::ui) fn file_button(&self, label: Word, accept: &'static str, path: Option<String>) -> Html {
        let send = self.send.clone();
        let onchange = move |event: Event| crate::ui::bridge::read_chosen_file(&event, path.clone(), send.clone());
        let input = html! { <input type="file" class="unseen" {accept} {onchange} /> };
        tag("label", "button file", group([self.word(label).into(), input]))
    }
}
