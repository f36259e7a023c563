//! The form: its sections and folds.

use std::mem::discriminant;
use std::rc::Rc;

use yew::prelude::*;

use super::builder::BuilderView;
use super::button::Offers;
use super::context::{Ui, use_ui};
use super::field::{FieldView, Fold, settings_of};
use super::input::Input;
use super::keys::keys_by_kind;
use super::list::{ListRow, RowList};
use super::table::TableView;
use crate::ui::form::{Layout, Part, Section};
use crate::ui::i18n::{Lang, Text};
use crate::ui::report::Inset;

#[derive(Properties, PartialEq)]
pub struct FormViewProps {
    pub layout: Rc<Layout>,
    /// The first frame has only the open fields, so that they show sooner.
    pub is_first_frame: bool,
}

fn inset(ui: &Ui, inset: &Inset, key: String) -> Html {
    match inset {
        Inset::Hint(hint) => html! { <p {key} class="hint wide">{ ui.text(hint) }</p> },
        Inset::Summary(text) => html! { <p {key} class="summary wide">{ ui.text(text) }</p> },
        Inset::Warning(text) => html! { <p {key} class="caution wide">{ ui.text(text) }</p> },
        Inset::Buttons(offers) => html! {
            <div {key} class="buttons wide"><Offers offers={offers.clone()} class="button" /></div>
        },
        Inset::Builder(builder) => html! { <BuilderView {key} builder={builder.clone()} /> },
        Inset::Table(table) => html! { <div {key} class="wide"><TableView {table} /></div> },
    }
}

impl FormViewProps {
    fn part(&self, ui: &Ui, part: &Part, key: String) -> Html {
        match part {
            Part::Inset(one) => inset(ui, one, key),
            Part::Field(index) => {
                let field = &self.layout.fields[*index];
                html! { <FieldView key={field.path.clone()} field={field.clone()} /> }
            }
            Part::List { spec, path, rows } => html! {
                <RowList key={path.clone()} spec={*spec} path={path.clone()} length={rows.len()}>
                    for (index, row) in rows.iter().enumerate() {
                        <ListRow
                            key={index}
                            name={row.name.clone()}
                            fields={self.layout.fields_at(&row.fields)}
                            more={spec.more.map(|(title, _)| (title, self.layout.fields_at(&row.more)))}
                            remove={(rows.len() > spec.least).then(|| Input::RemoveRow { list: path.clone(), index })}
                            is_first_frame={self.is_first_frame}
                        />
                    }
                </RowList>
            },
        }
    }

    fn settings(&self, section: &Section) -> Vec<Text> {
        let indexes = section.parts.iter().flat_map(|part| match part {
            Part::Inset(_) => Vec::new(),
            Part::Field(index) => vec![*index],
            Part::List { rows, .. } => rows.iter().flat_map(|row| row.fields.clone()).collect(),
        });
        settings_of(indexes.map(|index| &self.layout.fields[index]))
    }

    fn section(&self, ui: &Ui, section: &Section) -> Html {
        let key = section.title.get(Lang::English);
        let keys = keys_by_kind(&section.parts, |part| match part {
            Part::Inset(inset) => Some(discriminant(inset)),
            Part::Field(_) | Part::List { .. } => None,
        });
        let parts: Html = section
            .parts
            .iter()
            .zip(keys)
            .map(|(part, key)| self.part(ui, part, key))
            .collect();
        if section.is_folded {
            html! { <Fold {key} class="section" title={section.title} settings={self.settings(section)}>{ parts }</Fold> }
        } else {
            html! {
                <fieldset {key}>
                    <legend>{ ui.phrase(section.title) }</legend>
                    <div class="grid">{ parts }</div>
                </fieldset>
            }
        }
    }
}

#[component]
pub fn FormView(props: &FormViewProps) -> Html {
    let ui = use_ui();
    let sections = props
        .layout
        .sections
        .iter()
        .take_while(|section| !(props.is_first_frame && section.is_folded));
    html! { <div class="form">{ for sections.map(|section| props.section(&ui, section)) }</div> }
}
