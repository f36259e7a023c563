//! Choices side by side, each as a card.

use yew::prelude::*;

use super::button::Offers;
use super::chart::SketchView;
use super::context::{Ui, use_ui};
use super::term::figure_label;
use crate::ui::i18n::phrases::finder::{MORE_FIGURES, SAME_SHAPE};
use crate::ui::i18n::{Phrase, text};
use crate::ui::report::{Card, Headline};

/// On a phone, a card's other figures are a tap away.
const MAIN_FIGURES: usize = 4;
/// Those that stand on the line of a folded card.
const FIGURES_IN_LINE: usize = 2;

#[derive(Properties, PartialEq)]
pub struct CardsProps {
    pub title: Option<Phrase>,
    pub cards: Vec<Card>,
    /// Whether each is one line, which opens.
    pub is_folded: bool,
}

#[component]
pub fn Cards(
    CardsProps {
        title,
        cards,
        is_folded,
    }: &CardsProps,
) -> Html {
    let ui = use_ui();
    html! {
        <div>
            if let Some(title) = title {
                <p class="cards-title">{ ui.phrase(*title) }</p>
            }
            <ol class="cards">
                for card in cards {
                    <CardView card={card.clone()} is_folded={*is_folded} />
                }
            </ol>
        </div>
    }
}

fn figures(ui: &Ui, figures: &[Headline]) -> Html {
    html! {
        if !figures.is_empty() {
            <dl>
                for Headline { label, value, tone } in figures {
                    <div>
                        { figure_label(ui, label, value) }
                        <dd class={tone.class()}>{ ui.text(value) }</dd>
                    </div>
                }
            </dl>
        }
    }
}

/// `shown` are those of its figures that stand in the open.
fn body(ui: &Ui, card: &Card, shown: &[Headline], has_sketch: bool) -> Html {
    html! {
        <div class="card-body">
            <ul class="lines">
                for line in &card.lines {
                    <li>{ ui.text(line) }</li>
                }
            </ul>
            for warning in &card.warnings {
                <p class="caution">{ ui.text(warning) }</p>
            }
            if let Some(sketch) = card.sketch.clone().filter(|_| has_sketch) {
                <SketchView {sketch} />
            }
            { figures(ui, shown) }
            <Offers offers={Vec::from_iter(card.offer.clone())} class="button" />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CardProps {
    card: Card,
    is_folded: bool,
}

#[component]
fn CardView(CardProps { card, is_folded }: &CardProps) -> Html {
    let ui = use_ui();
    let title = html! { <h2>{ ui.phrase(card.title) }</h2> };
    let alike = html! {
        for other in &card.alike {
            <details class="alike">
                <summary>{ ui.text(&text!(SAME_SHAPE, other.title)) }</summary>
                { body(&ui, other, &other.figures, false) }
            </details>
        }
    };
    html! {
        <li class="card">
            if *is_folded {
                <details class="card-line printed">
                    <summary>
                        { title }
                        for Headline { label, value, tone } in card.figures.iter().take(FIGURES_IN_LINE) {
                            <span class={tone.class()}><small>{ ui.text(label) }</small>{ ui.text(value) }</span>
                        }
                    </summary>
                    { body(&ui, card, &card.figures, true) }
                    { alike }
                </details>
            } else if ui.is_narrow && card.figures.len() > MAIN_FIGURES {
                { title }
                { body(&ui, card, &card.figures[..MAIN_FIGURES], true) }
                <details class="more-figures printed">
                    <summary>{ ui.phrase(MORE_FIGURES) }</summary>
                    { figures(&ui, &card.figures[MAIN_FIGURES..]) }
                    { alike }
                </details>
            } else {
                { title }
                { body(&ui, card, &card.figures, true) }
                { alike }
            }
        </li>
    }
}
