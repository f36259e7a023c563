//! A term that can be tapped, and the box that explains it.

use yew::prelude::*;

use super::button::Button;
use super::context::{Ui, use_ui};
use super::input::Input;
use super::modal::Modal;
use crate::basics::OptionKind;
use crate::market::Series;
use crate::ui::form::{Control, Field};
use crate::ui::i18n::glossary::{CALL, FUTURE, PUT, Term};
use crate::ui::i18n::phrases::common::UNKNOWN;
use crate::ui::i18n::phrases::navigation::WHAT_IS;
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::Action;

fn explaining(term: &'static Term, figure: Option<Text>) -> Input {
    Input::Act(Action::Explain(term, figure))
}

/// A figure's label, which is a button if it is a term.
pub fn figure_label(ui: &Ui, label: &Text, value: &Text) -> Html {
    let is_known = *value != None::<Text>.to_text() && *value != UNKNOWN.to_text();
    html! {
        <dt>
            if let Some(term) = Term::labelled(label) {
                <Button label={label.clone()} class="term" input={explaining(term, is_known.then(|| value.clone()))} />
            } else {
                { ui.text(label) }
            }
        </dt>
    }
}

fn of_kind(kind: OptionKind) -> &'static Term {
    match kind {
        OptionKind::Call => &CALL,
        OptionKind::Put => &PUT,
    }
}

/// A field's term is that of its label, or else of the contract that it names.
fn term_of(field: &Field) -> Option<(&'static Term, Option<Text>)> {
    // A slider's value is a change, and no figure of its term.
    if let Some(term) =
        Term::labelled(&field.label).filter(|_| field.spec.control != Control::Slider)
    {
        let typed = (!field.value().is_empty()).then(|| field.reading());
        return Some((
            term,
            typed.or(field.placeholder.clone().filter(Text::is_number)),
        ));
    }
    match field.spec.control {
        Control::Symbol(_) => {
            let series: Series = field.value().parse().ok()?;
            Some(match series.option {
                Some((kind, strike)) => (of_kind(kind), Some(strike.to_text())),
                None => (&FUTURE, Some(series.month().to_text())),
            })
        }
        Control::Toggle(_) => Some((of_kind(field.value().parse().ok()?), None)),
        _ => None,
    }
}

/// The mark beside a field's label. Tab passes over it, so that a form can be typed straight through.
pub fn field_mark(ui: &Ui, field: &Field) -> Option<Html> {
    let (term, figure) = term_of(field)?;
    Some(html! {
        <button
            type="button"
            class="term-mark"
            tabindex="-1"
            aria-label={ui.text(&text!(WHAT_IS, term.name))}
            onclick={ui.on_click(explaining(term, figure))}
        />
    })
}

#[derive(Properties, PartialEq)]
pub struct TermProps {
    pub term: &'static Term,
    /// The reader's own, if the term was tapped beside one.
    pub figure: Option<Text>,
}

#[component]
pub fn TermDialog(TermProps { term, figure }: &TermProps) -> Html {
    let ui = use_ui();
    html! {
        <Modal title={term.name} class="explanation">
            <p>{ ui.phrase(term.meaning) }</p>
            if let Some(figure) = figure {
                <p class="outcome">{ ui.text(&text!(term.yours, figure)) }</p>
            }
        </Modal>
    }
}
