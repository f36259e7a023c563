//! Draws one field. The app listens for input on the whole calculator, and finds the field by the control's name.

use yew::prelude::*;

use super::field::SIDE_SUFFIX;
use super::{Control, Element, Field, Gather, Pen, group, plain, tag};
use crate::ui::action::Action;
use crate::ui::text::words::common::{BUY, SELL};
use crate::ui::text::words::shell::*;
use crate::ui::text::words::tables::{FIRST_ROWS, WORKBOOK_SHEET};
use crate::ui::text::{Say, Text};
use crate::ui::workbook::SHEET_SUFFIX;

/// A larger text would make the browser slow to lay out, so only its start is shown.
const LONGEST_EDITABLE: usize = 200_000;

fn messages_id(field: &Field) -> String {
    [&field.path, ":messages"].concat()
}

fn has_messages(field: &Field) -> bool {
    field.error.is_some() || field.hint.is_some() || !field.notes.is_empty()
}

impl Pen {
    /// A control tied to its label and its messages.
    fn wired(&self, name: &'static str, field: &Field, own: [Option<&str>; 6]) -> Element {
        const KEYS: &[&str] = &[
            "type",
            "inputmode",
            "list",
            "autocapitalize",
            "placeholder",
            "data-value",
            "id",
            "name",
            "aria-label",
            "aria-describedby",
            "aria-invalid",
            "autocomplete",
            "spellcheck",
        ];
        let path = Some(field.path.as_str());
        let label = field.row_name.as_ref().map(|_| self.say(field.full_label()));
        let messages = has_messages(field).then(|| messages_id(field));
        let invalid = field.error.as_ref().map(|_| "true");
        let wiring = [path, path, label.as_deref(), messages.as_deref(), invalid, Some("off"), Some("false")];
        Element::new(name, KEYS, &[&own[..], &wiring].concat())
    }

    fn text_box(&self, field: &Field) -> Html {
        let placeholder = match &field.implied {
            Some(implied) => self.say(implied),
            None => field.shown(&field.default),
        };
        let (keypad, list) = match field.spec.control {
            Control::Number | Control::Percent => (Some("decimal"), None),
            Control::Quantity => (Some("numeric"), None),
            Control::Symbol(_) | Control::Underlying => (None, Some("suggestions")),
            _ => (None, None),
        };
        let placeholder = Some(placeholder.as_str()).filter(|text| !text.is_empty());
        let own = [Some("text"), keypad, list, list.map(|_| "characters"), placeholder, None];
        self.wired("input", field, own).showing(field.shown(&field.typed).into()).empty()
    }

    fn options(&self, choices: &[(String, Text)], chosen: &str) -> Html {
        choices
            .iter()
            .map(|(code, text)| {
                element!("option", "value" = code, "selected" = (code == chosen).then_some("")).saying(&self.say(text))
            })
            .gather()
    }

    /// `www/js/settle.js` applies `data-value`, since `selected` does nothing once the reader has chosen.
    fn select(&self, field: &Field) -> Html {
        self.wired("select", field, [None, None, None, None, None, Some(field.value())])
            .holding(self.options(&field.choices, field.value()))
    }

    fn side(&self, field: &Field) -> Html {
        let label = field.row_name.as_ref().map_or(BUY_OR_SELL.into_text(), |row| say!("{0}: {1}", &row, BUY_OR_SELL));
        let name = [&field.path, SIDE_SUFFIX].concat();
        let sides = [("long".to_owned(), BUY.into_text()), ("short".to_owned(), SELL.into_text())];
        let side = &sides[usize::from(field.is_short())].0;
        element!("select", "name" = name, "aria-label" = self.say(label), "data-value" = side)
            .holding(self.options(&sides, side))
    }

    fn tick_box(&self, kind: &'static str, field: &Field, value: &str, text: &Text) -> Html {
        let input =
            element!("input", "type" = kind, "name" = field.path, "value" = value).ticked(field.value() == value);
        tag("label", kind, group([input.empty(), self.text("span", "", text)]))
    }

    fn toggle(&self, field: &Field) -> Html {
        let options = field.choices.iter().map(|(code, text)| self.tick_box("radio", field, code, text)).gather();
        element!("div", "class" = "toggle", "role" = "radiogroup", "aria-label" = self.say(field.full_label()))
            .holding(options)
    }

    fn slider(&self, field: &Field) -> Html {
        let [min, max, step] = [field.range.min, field.range.max, field.range.step].map(|figure| figure.to_string());
        let value = field.shown(field.value());
        let name = &field.path;
        let reading = self.say(&field.implied);
        element!(
            "input",
            "type" = "range",
            "id" = name,
            "name" = name,
            "min" = min,
            "max" = max,
            "step" = step,
            "data-value" = value,
            "aria-valuetext" = reading
        )
        .empty()
    }

    fn text_area(&self, field: &Field) -> Html {
        let is_too_long = field.typed.len() > LONGEST_EDITABLE;
        let start = || (field.typed.chars().take(2000).collect::<String>() + "…").into();
        let area = element!(
            "textarea",
            "id" = field.path,
            "name" = field.path,
            "rows" = if field.spec.control == Control::Table { "6" } else { "2" },
            "readonly" = is_too_long.then_some(""),
            "wrap" = "off",
            "class" = field.is_made_up.then_some("made-up"),
            "spellcheck" = "false",
            "aria-describedby" = has_messages(field).then(|| messages_id(field)),
            "aria-invalid" = field.error.as_ref().map(|_| "true"),
        );
        let area = area.showing(if is_too_long { start() } else { field.typed.clone().into() }).empty();
        if field.spec.control == Control::Lines {
            return area;
        }
        let open = self.file_button(OPEN_FILE, ".csv,.tsv,.txt,.xlsx,text/*", &field.path);
        let clear = self.button(CLEAR, "button", Action::Type(field.path.clone(), String::new()));
        group([area, tag("div", "buttons", group([open, clear])), self.sheet_choice(field), self.first_rows(field)])
    }

    fn sheet_choice(&self, field: &Field) -> Html {
        if field.sheets.len() < 2 {
            return Html::default();
        }
        let name = [&field.path, SHEET_SUFFIX].concat();
        let chosen = field.chosen_sheet.to_string();
        let choices: Vec<_> =
            field.sheets.iter().enumerate().map(|(index, name)| (index.to_string(), name.text())).collect();
        let label = element!("label", "class" = "label sheet", "for" = name).saying(self.word(WORKBOOK_SHEET));
        group([
            label,
            element!("select", "id" = name, "name" = name, "data-value" = chosen)
                .holding(self.options(&choices, &chosen)),
        ])
    }

    fn first_rows(&self, field: &Field) -> Html {
        if field.first_rows.is_empty() {
            return Html::default();
        }
        let rows = field.first_rows.iter().map(|row| self.text("li", "", row)).gather();
        tag("div", "first-rows", group([self.text("p", "", FIRST_ROWS), tag("ul", "", rows)]))
    }

    fn control(&self, field: &Field) -> Html {
        let unit = match field.spec.control {
            Control::Select(_) => return self.select(field),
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
        let unit = unit.map(|unit| tag("span", "unit", plain(unit))).unwrap_or_default();
        tag("div", if field.is_made_up { "box made-up" } else { "box" }, group([self.text_box(field), unit]))
    }

    /// Under a row, a message stands apart from its field, so it names it.
    pub(super) fn messages(&self, field: &Field, stands_apart: bool) -> Html {
        if !has_messages(field) {
            return Html::default();
        }
        let line = |class, text: &Text| match stands_apart {
            true => self.text("p", class, say!("{0}: {1}", &field.label, &text)),
            false => self.text("p", class, text),
        };
        let lines: Html = match &field.error {
            Some(error) => line("error", error),
            None => field
                .hint
                .iter()
                .map(|hint| line("hint", hint))
                .chain(field.notes.iter().map(|note| line("note", note)))
                .gather(),
        };
        element!("div", "class" = "messages", "id" = messages_id(field)).holding(lines)
    }

    pub(super) fn field(&self, field: &Field, messages: Html) -> Html {
        let text = self.say(&field.label);
        let label = match field.spec.control {
            Control::Check => Html::default(),
            Control::Toggle(_) => tag("span", "label", plain(&text)),
            control => {
                let reading = (control == Control::Slider).then(|| self.text("b", "", &field.implied));
                element!("label", "class" = "label", "for" = field.path)
                    .holding(group([plain(&text), reading.unwrap_or_default()]))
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
}
