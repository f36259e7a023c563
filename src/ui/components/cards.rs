//! Choices side by side, each as a card.

use yew::prelude::*;

use super::button::Offers;
use super::chart::SketchView;
use super::context::use_ui;
use crate::ui::report::{Card, Headline};

#[derive(Properties, PartialEq)]
pub struct CardProps {
    pub card: Card,
}

#[component]
pub fn CardView(CardProps { card }: &CardProps) -> Html {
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
            if let Some(warning) = card.warning {
                <p class="caution">{ ui.phrase(warning) }</p>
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
