//! What every component needs: the reader's language and screen, and a way to tell the app what they did.

use web_sys::HtmlInputElement;
use yew::html::IntoPropValue;
use yew::prelude::*;

use super::input::Input;
use crate::ui::form::Field;
use crate::ui::i18n::{Lang, Phrase, Text, ToText};

#[derive(Clone, PartialEq)]
pub struct Ui {
    pub lang: Lang,
    /// Whether the page is in one column, as on a phone.
    pub is_narrow: bool,
    pub send: Callback<Input>,
}

#[hook]
pub fn use_ui() -> Ui {
    use_context().expect("the shell provides it")
}

impl Ui {
    pub fn text(&self, text: &Text) -> String {
        text.translate(self.lang)
    }

    pub fn phrase(&self, phrase: Phrase) -> &'static str {
        phrase.get(self.lang)
    }

    pub fn on_click(&self, input: Input) -> Callback<MouseEvent> {
        self.send.reform(move |event: MouseEvent| {
            event.prevent_default();
            input.clone()
        })
    }

    /// `input` gets what the control now shows, which is nothing for an unticked box.
    pub fn on_input(&self, input: impl Fn(String) -> Input + 'static) -> Callback<InputEvent> {
        self.send.reform(move |event: InputEvent| {
            // A select and a text area have the same `type` and `value` properties.
            let control: HtmlInputElement = event.target_unchecked_into();
            let is_unticked = control.type_() == "checkbox" && !control.checked();
            input(if is_unticked {
                String::new()
            } else {
                control.value()
            })
        })
    }

    pub fn on_type(&self, field: &Field) -> Callback<InputEvent> {
        let path = field.path.clone();
        self.on_input(move |shown| Input::Type {
            path: path.clone(),
            shown,
        })
    }
}

impl IntoPropValue<Text> for Phrase {
    fn into_prop_value(self) -> Text {
        self.to_text()
    }
}
