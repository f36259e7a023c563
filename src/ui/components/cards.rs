//! Choices side by side, each as a card.

use yew::prelude::*;

use super::button::Offers;
use super::chart::SketchView;
use super::context::use_ui;
use crate::ui::i18n::phrases::finder::SAME_SHAPE;
use crate::ui::i18n::{Phrase, text};
use crate::ui::report::{Card, Headline};

#[derive(Properties, PartialEq)]
pub struct CardsProps {
    pub title: Option<Phrase>,
    pub cards: Vec<Card>,
}

#[component]
pub fn Cards(CardsProps { title, cards }: &CardsProps) -> Html {
    let ui = use_ui();
    html! {
        <div>
            if let Some(title) = title {
                <p class="cards-title">{ ui.phrase(*title) }</p>
            }
            <ol class="cards">
                for card in cards {
                    <CardView card={card.clone()} />
                }
            </ol>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CardProps {
    card: Card,
}

#[component]
fn CardView(CardProps { card }: &CardProps) -> Html {
    let ui = use_ui();
    html! {
        <li class="card">
            <h2>{ ui.phrase(card.title) }</h2>
            <CardBody card={card.clone()} has_sketch=true />
            for other in &card.alike {
                <details class="alike">
                    <summary>{ ui.text(&text!(SAME_SHAPE, other.title)) }</summary>
                    <CardBody card={other.clone()} has_sketch=false />
                </details>
            }
        </li>
    }
}

#[derive(Properties, PartialEq)]
struct BodyProps {
    card: Card,
    has_sketch: bool,
}

#[component]
fn CardBody(BodyProps { card, has_sketch }: &BodyProps) -> Html {
    let ui = use_ui();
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
            if let Some(sketch) = card.sketch.clone().filter(|_| *has_sketch) {
                <SketchView {sketch} />
            }
            <dl>
                for Headline { label, value, tone } in &card.figures {
                    <div>
                        <dt>{ ui.text(label) }</dt>
                        <dd class={tone.class()}>{ ui.text(value) }</dd>
                    </div>
                }
            </dl>
            <Offers offers={Vec::from_iter(card.offer.clone())} class="button" />
        </div>
    }
}
