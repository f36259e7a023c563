//! Choices side by side, each as a card.

use yew::prelude::*;

use super::button::Offers;
use super::chart::SketchView;
use super::context::use_ui;
use crate::ui::i18n::Phrase;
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
    let tag = html! {
        if let Some(tag) = card.tag {
            { " " }
            <small class="tag">{ ui.phrase(tag) }</small>
        }
    };
    html! {
        <li class="card">
            <h2>{ ui.phrase(card.title) }</h2>
            <ul class="lines">
                for line in &card.lines {
                    <li>{ ui.text(line) }{ tag.clone() }</li>
                }
            </ul>
            for warning in &card.warnings {
                <p class="caution">{ ui.text(warning) }</p>
            }
            <SketchView sketch={card.sketch.clone()} />
            <dl>
                for Headline { label, value, tone } in &card.figures {
                    <div>
                        <dt>{ ui.text(label) }</dt>
                        <dd class={tone.class()}>{ ui.text(value) }{ tag.clone() }</dd>
                    </div>
                }
            </dl>
            <Offers offers={Vec::from_iter(card.offer.clone())} class="button" />
        </li>
    }
}
