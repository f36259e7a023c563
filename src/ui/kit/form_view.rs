//! Draws the form: sections, folds and lists.

use yew::prelude::*;

use super::page::{Part, Row, Section};
use super::{Gather, ListSpec, View, button, group, keyed, on_click, plain, tag};
use crate::store::Inputs;
use crate::ui::action::Action;
use crate::ui::text::words::shell::*;
use crate::ui::text::{Lang, Say, Text};

const MOST_SETTINGS_SHOWN: usize = 5;

impl View<'_> {
    /// A fold with something typed in it is `filled`: it opens when its page does, and is printed. Closed, it shows what.
    fn fields_fold(&self, classes: [&'static str; 2], title: Text, fields: &[usize], content: Html) -> Html {
        let filled = fields.iter().map(|&index| &self.layout.fields[index]).filter(|field| field.is_filled());
        let mut settings: Vec<Text> = filled.map(|field| say!("{0} {1}", &field.label, field.reading())).collect();
        if settings.len() > MOST_SETTINGS_SHOWN {
            settings.truncate(MOST_SETTINGS_SHOWN);
            settings.push("…".text());
        }
        let class = classes[usize::from(!settings.is_empty())];
        let summary = group([plain(&self.say(title)), self.text("span", "settings", Text::joined(settings, " · "))]);
        tag("details", class, group([tag("summary", "", summary), content]))
    }

    fn row(&self, (spec, path): (&ListSpec, &str), index: usize, row: &Row, is_removable: bool) -> Html {
        let remove = is_removable.then(|| {
            let action = Action::RemoveRow { list: path.to_owned(), index };
            button("×", Some(self.say(say!(REMOVE, &row.name))), "remove", on_click(&self.send, action))
        });
        let more = spec.more.map(|(title, _)| {
            let grid = tag("div", "grid", self.fields(if self.is_first_frame { &[] } else { &row.more }, false));
            self.fields_fold(["more", "more filled printed"], say!("{0} · {1}", &row.name, &title), &row.more, grid)
        });
        let class = if more.is_some() { "row has-more" } else { "row" };
        tag("li", class, group([self.fields(&row.fields, true), more.unwrap_or_default(), remove.unwrap_or_default()]))
    }

    fn list(&self, spec: &ListSpec, path: &str, rows: &[Row]) -> Html {
        let row = |(index, row): (usize, _)| {
            keyed(&index.to_string(), self.row((spec, path), index, row, rows.len() > spec.least))
        };
        let adder = |&(label, key, text): &(_, &str, &str)| {
            let mut row = Inputs::of(&[(key, &text)]);
            spec.fields.iter().filter(|field| field.key == "quantity").for_each(|field| row.set(field.key, "1"));
            self.button(
                say!("+ {0}", &label),
                "button add",
                Action::AddRow { list: path.to_owned(), index: rows.len(), row },
            )
        };
        let adders = match rows.len() < spec.most {
            true => spec.adders.iter().map(adder).gather(),
            false => self.text("p", "hint", say!(LIST_FULL, &spec.most)),
        };
        let rows = tag("ul", "rows", rows.iter().enumerate().map(row).gather());
        element!("div", "class" = "list", "data-list" = path).holding(group([rows, tag("div", "buttons", adders)]))
    }

    fn section(&self, section: &Section) -> Html {
        let part = |part: &Part| match part {
            Part::Field(index) => keyed(&self.layout.fields[*index].path, self.fields(&[*index], false)),
            Part::List { spec, path, rows } => keyed(path, self.list(spec, path, rows)),
        };
        let grid = tag("div", "grid", section.parts.iter().map(part).gather());
        if !section.is_folded {
            return tag("fieldset", "", group([self.text("legend", "", section.title), grid]));
        }
        let fields = section.parts.iter().flat_map(|part| match part {
            Part::Field(index) => vec![*index],
            Part::List { rows, .. } => rows.iter().flat_map(|row| row.fields.clone()).collect(),
        });
        self.fields_fold(["section", "section filled printed"], section.title.text(), &fields.collect::<Vec<_>>(), grid)
    }

    pub(in crate::ui) fn form(&self) -> Html {
        let is_drawn = |section: &&Section| !(self.is_first_frame && section.is_folded);
        let sections = self.layout.sections.iter().take_while(is_drawn);
        sections.map(|section| keyed(section.title.say(Lang::English), self.section(section))).gather()
    }
}
