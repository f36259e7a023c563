//! Draws the blocks of an answer, in the open or folded under their titles.

use std::mem::discriminant;

use yew::prelude::*;

use super::button::Offers;
use super::cards::Cards;
use super::chart::{LineChart, PriceLineView, ScaleView, picture_width};
use super::context::{Ui, use_ui};
use super::field::Fields;
use super::keys::keys_by_kind;
use super::result_calendar::ResultCalendar;
use super::table::TableView;
use super::term::figure_label;
use crate::ui::form::Layout;
use crate::ui::i18n::Text;
use crate::ui::report::{Block, Fact};

#[derive(Properties, PartialEq)]
struct FactsProps {
    title: Text,
    facts: Vec<Fact>,
}

#[component]
fn Facts(FactsProps { title, facts }: &FactsProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="block">
            <h2>{ ui.text(title) }</h2>
            <dl class="facts">
                for Fact { label, value, line } in facts {
                    <div>
                        { figure_label(&ui, label, value) }
                        <dd>{ ui.text(value) }</dd>
                        if let Some(line) = line {
                            <dd class="line">{ ui.text(line) }</dd>
                        }
                    </div>
                }
            </dl>
        </div>
    }
}

pub struct Blocks<'a> {
    pub ui: &'a Ui,
    /// It has the fields that stand among the blocks.
    pub layout: &'a Layout,
    /// Of the whole calculator, in pixels.
    pub width: u32,
}

impl Blocks<'_> {
    fn block(&self, key: String, block: Block, folds_cards: bool) -> Html {
        let width = picture_width(self.width);
        match block {
            Block::Chart(chart) => html! { <LineChart {key} {chart} {width} /> },
            Block::Scale(scale) => html! { <ScaleView {key} {scale} {width} /> },
            Block::PriceLine(line) => html! { <PriceLineView {key} {line} {width} /> },
            Block::Cards(title, cards) => {
                html! { <Cards {key} {title} {cards} is_folded={folds_cards} /> }
            }
            Block::Table(table) => html! { <TableView {key} {table} {width} /> },
            Block::Calendar(days) => html! { <ResultCalendar {key} {days} /> },
            Block::Facts(title, facts) => html! { <Facts {key} {title} {facts} /> },
            Block::Controls(keys) => html! {
                <div {key} class="controls"><Fields fields={self.layout.fields_named(&keys)} /></div>
            },
            Block::Buttons(offers) => {
                html! { <div {key} class="buttons"><Offers {offers} class="button" /></div> }
            }
            Block::Paragraph(text) => {
                html! { <p {key} class="paragraph">{ self.ui.text(&text) }</p> }
            }
        }
    }

    pub fn open(&self, blocks: &[Block]) -> Html {
        keys_by_kind(blocks, discriminant)
            .zip(blocks)
            .map(|(key, block)| self.block(key, block.clone(), false))
            .collect()
    }

    /// For a phone. Each block that has a title is folded under it with its controls, but for the first `left_open`.
    pub fn folded(&self, blocks: &[Block], mut left_open: usize) -> Html {
        let groups: Vec<&[Block]> = blocks
            .chunk_by(|_, next| matches!(next, Block::Controls(_)))
            .collect();
        let draw = |(key, group): (String, &&[Block])| match (group[0].fold_title(), group) {
            (None, [block]) => self.block(key, block.clone(), true),
            (Some(title), _) if left_open == 0 => html! {
                <details {key} class="block panel printed">
                    <summary>{ self.ui.text(&title) }</summary>
                    { self.open(group) }
                </details>
            },
            _ => {
                left_open = left_open.saturating_sub(1);
                html! { <div {key}>{ self.open(group) }</div> }
            }
        };
        keys_by_kind(&groups, |group| discriminant(&group[0]))
            .zip(&groups)
            .map(draw)
            .collect()
    }
}
