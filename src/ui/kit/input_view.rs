//! Draws one field. The app listens for input on the whole calculator, and finds the field by the control's name.

use yew::prelude::*;

use super::field::SIDE_SUFFIX;
use super::{Control, Field, View, group, tag};
use crate::ui::text::words::common::{BUY, SELL};
use crate::ui::text::words::shell::*;
use crate::ui::text::{Say, Text};

/// A larger text would make the browser slow to lay out, so only its start is shown.
const LONGEST_EDITABLE: usize = 200_000;

/// The ids and names that tie a control to its label and messages.
struct Wiring {
    name: AttrValue,
    label: Option<String>,
    described_by: Option<AttrValue>,
    invalid: Option<&'static str>,
}

fn messages_id(field: &Field) -> String {
    [&field.path, ":messages"].concat()
}

fn has_messages(field: &Field) -> bool {
    field.error.is_some() || field.hint.is_some() || !field.notes.is_empty()
}

impl View<'_> {
    fn wiring(&self, field: &Field) -> Wiring {
        Wiring {
            name: field.path.clone().into(),
            label: field.row_name.as_ref().map(|_| self.say(&field.full_label())),
            described_by: has_messages(field).then(|| messages_id(field).into()),
            invalid: field.error.as_ref().map(|_| "true"),
        }
    }

    fn text_box(&self, field: &Field) -> Html {
        let Wiring { name, label, described_by, invalid } = self.wiring(field);
        let placeholder = match &field.implied {
            Some(implied) => self.say(implied),
            None => field.shown(&field.default),
        };
        let (inputmode, list) = match field.spec.control {
            Control::Number | Control::Percent => (Some("decimal"), None),
            Control::Quantity => (Some("numeric"), None),
            Control::Symbol(_) | Control::Underlying => (None, Some("suggestions")),
            _ => (None, None),
        };
        html! {
            <input type="text" id={name.clone()} {name} value={field.shown(&field.typed)} {inputmode} {list}
                placeholder={Some(placeholder).filter(|text| !text.is_empty())}
                autocapitalize={list.map(|_| "characters")} autocomplete="off" spellcheck="false"
                aria-label={label} aria-describedby={described_by} aria-invalid={invalid} />
        }
    }

    /// The app sets the value after each render, since `selected` does nothing once the reader has chosen.
    fn select(&self, wiring: Wiring, choices: &[(String, Text)], value: &str) -> Html {
        let Wiring { name, label, described_by, invalid } = wiring;
        let option = |(code, text): &(String, Text)| html! { <option value={code.clone()}>{self.say(text)}</option> };
        html! {
            <select id={name.clone()} {name} data-value={value.to_owned()}
                aria-label={label} aria-describedby={described_by} aria-invalid={invalid}>
                {choices.iter().map(option).collect::<Html>()}
            </select>
        }
    }

    fn side(&self, field: &Field) -> Html {
        let label = field.row_name.as_ref().map_or(BUY_OR_SELL.text(), |row| say!("{0}: {1}", row, BUY_OR_SELL));
        let name = [&field.path, SIDE_SUFFIX].concat().into();
        let wiring = Wiring { name, label: Some(self.say(&label)), described_by: None, invalid: None };
        let sides = [("long".to_owned(), BUY.text()), ("short".to_owned(), SELL.text())];
        self.select(wiring, &sides, &sides[usize::from(field.is_short())].0)
    }

    fn tick_box(&self, kind: &'static str, field: &Field, value: &str, text: &Text) -> Html {
        let (name, checked) = (field.path.clone(), field.value() == value);
        let input = html! { <input type={kind} {name} value={value.to_owned()} {checked} /> };
        tag("label", kind, group([input, self.text("span", "", text)]))
    }

    fn toggle(&self, field: &Field) -> Html {
        let options: Html =
            field.choices.iter().map(|(code, text)| self.tick_box("radio", field, code, text)).collect();
        html! { <div class="toggle" role="radiogroup" aria-label={self.say(&field.full_label())}>{options}</div> }
    }

    fn slider(&self, field: &Field) -> Html {
        let (name, (min, max)) = (AttrValue::from(field.path.clone()), field.range);
        html! {
            <input type="range" id={name.clone()} {name} min={min.to_string()} max={max.to_string()}
                data-value={field.shown(field.value())} aria-valuetext={self.say(&field.implied)} />
        }
    }

    fn text_area(&self, field: &Field) -> Html {
        let Wiring { name, described_by, invalid, .. } = self.wiring(field);
        let readonly = field.typed.len() > LONGEST_EDITABLE;
        let value: AttrValue = if readonly {
            (field.typed.chars().take(2000).collect::<String>() + "…").into()
        } else {
            field.typed.clone().into()
        };
        let rows = if field.spec.control == Control::Table { "6" } else { "2" };
        let area = html! {
            <textarea id={name.clone()} {name} {value} {rows} {readonly} wrap="off" spellcheck="false"
                aria-describedby={described_by} aria-invalid={invalid} />
        };
        if field.spec.control == Control::Lines {
            return area;
        }
        let open = self.file_button(OPEN_FILE, ".csv,.tsv,.txt,text/*", Some(field.path.clone()));
        let clear = self.button(CLEAR, "button", crate::ui::action::Action::Type(field.path.clone(), String::new()));
        group([area, tag("div", "buttons", group([open, clear]))])
    }

    fn control(&self, field: &Field) -> Html {
        let unit = match field.spec.control {
            Control::Select(_) => return self.select(self.wiring(field), &field.choices, field.value()),
            Control::Toggle(_) => return self.toggle(field),
            Control::Check => return self.tick_box("checkbox", field, "true", &field.label),
            Control::Slider => return self.slider(field),
            Control::Table | Control::Lines => return self.text_area(field),
            Control::Quantity => {
                let class = if field.is_short() { "box sided short" } else { "box sided" };
                return tag("div", class, group([self.side(field), self.text_box(field)]));
            }
            Control::Percent => Some("%"),
            _ => field.unit.map(|unit| self.word(unit)),
        };
        let unit = unit.map(|unit| tag("span", "unit", unit.into())).unwrap_or_default();
        tag("div", "box", group([self.text_box(field), unit]))
    }

    /// Under a row, a message stands apart from its field, so it names it.
    pub(super) fn messages(&self, field: &Field, stands_apart: bool) -> Html {
        if !has_messages(field) {
            return Html::default();
        }
        let line = |class, text: &Text| match stands_apart {
            true => self.text("p", class, &say!("{0}: {1}", field.label, text)),
            false => self.text("p", class, text),
        };
        let lines: Html = match &field.error {
            Some(error) => line("error", error),
            None => field
                .hint
                .iter()
                .map(|hint| line("hint", hint))
                .chain(field.notes.iter().map(|note| line("note", note)))
                .collect(),
        };
        html! { <div class="messages" id={messages_id(field)}>{lines}</div> }
    }

    pub(super) fn field(&self, field: &Field, messages: Html) -> Html {
        let text = self.say(&field.label);
        let label = match field.spec.control {
            Control::Check => Html::default(),
            Control::Toggle(_) => tag("span", "label", text.into()),
            control => {
                let reading = (control == Control::Slider).then(|| self.text("b", "", &field.implied));
                html! { <label class="label" for={field.path.clone()}>{text}{reading}</label> }
            }
        };
        let class = match field.spec.control {
            _ if field.spec.is_wide => "field wide",
            Control::Quantity => "field quantity",
            Control::Symbol(_) | Control::Date => "field long",
            _ => "field",
        };
        tag("div", class, group([label, self.control(field), messages]))
    }

    pub(super) fn whole_field(&self, index: usize) -> Html {
        let field = &self.layout.fields[index];
        self.field(field, self.messages(field, false))
    }
}
