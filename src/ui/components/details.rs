//! Everything under the answer: its sentence, pictures, tables, notes and working.

use std::mem::discriminant;
use std::rc::Rc;

use yew::prelude::*;

use super::builder::BuilderView;
use super::button::Offers;
use super::cards::Cards;
use super::chart::{LineChart, PriceLineView, ScaleView, TWO_COLUMNS, picture_width};
use super::context::use_ui;
use super::deferred::Deferred;
use super::field::Fields;
use super::keys::keys_by_kind;
use super::result_calendar::ResultCalendar;
use super::table::TableView;
use crate::ui::form::Layout;
use crate::ui::i18n::phrases::shell::{AND_NOTES, NOTES, WAITING, WORKING};
use crate::ui::i18n::{Text, text};
use crate::ui::report::{Block, Fact, Step};

/// On one column, the blocks after these are a screen away from the form, so they catch up when the typing pauses.
const NEAR_BLOCKS: usize = 2;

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
                        <dt>{ ui.text(label) }</dt>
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

#[derive(Properties, PartialEq)]
struct WorkingProps {
    steps: Vec<Step>,
    remarks: Vec<Text>,
}

#[component]
fn Working(WorkingProps { steps, remarks }: &WorkingProps) -> Html {
    let ui = use_ui();
    html! {
        <details class="block working printed">
            <summary>
                { ui.phrase(WORKING) }
                if !remarks.is_empty() {
                    <small>{ ui.text(&text!(AND_NOTES, remarks.len())) }</small>
                }
            </summary>
            <ol>
                for Step { label, formula } in steps {
                    <li>
                        <span>{ ui.text(label) }</span>
                        <p>{ ui.text(formula) }</p>
                    </li>
                }
            </ol>
            if !remarks.is_empty() {
                <h2>{ ui.phrase(NOTES) }</h2>
                <ul class="notes">
                    for note in remarks {
                        <li>{ ui.text(note) }</li>
                    }
                </ul>
            }
        </details>
    }
}

#[derive(Properties, PartialEq)]
pub struct DetailsProps {
    pub layout: Rc<Layout>,
    /// Of the whole calculator, in pixels.
    pub width: u32,
    pub is_typing: bool,
}

impl DetailsProps {
    fn block(&self, key: String, block: Block) -> Html {
        let width = picture_width(self.width);
        match block {
            Block::Chart(chart) => html! { <LineChart {key} {chart} {width} /> },
            Block::Scale(scale) => html! { <ScaleView {key} {scale} {width} /> },
            Block::PriceLine(line) => html! { <PriceLineView {key} {line} {width} /> },
            Block::Builder(builder) => html! { <BuilderView {key} {builder} /> },
            Block::Cards(title, cards) => html! { <Cards {key} {title} {cards} /> },
            Block::Table(table) => html! { <TableView {key} {table} {width} /> },
            Block::Calendar(days) => html! { <ResultCalendar {key} {days} /> },
            Block::Facts(title, facts) => html! { <Facts {key} {title} {facts} /> },
            Block::Controls(keys) => html! {
                <div {key} class="controls"><Fields fields={self.layout.fields_named(&keys)} /></div>
            },
            Block::Buttons(offers) => {
                html! { <div {key} class="buttons"><Offers {offers} class="button" /></div> }
            }
        }
    }

    fn blocks(&self, blocks: &[Block]) -> Html {
        keys_by_kind(blocks, discriminant)
            .zip(blocks)
            .map(|(key, block)| self.block(key, block.clone()))
            .collect()
    }
}

/// With a problem there is only what was read, so that no stale figure is on show.
#[component]
pub fn Details(props: &DetailsProps) -> Html {
    let ui = use_ui();
    let report = &props.layout.report;
    let (near, far) = report.blocks.split_at(report.blocks.len().min(NEAR_BLOCKS));
    html! {
        <>
            if props.layout.problems.is_empty() {
                <p class="sentence">{ ui.text(&Text::join(report.sentences.clone(), " ")) }</p>
                { props.blocks(near) }
                <Deferred is_deferred={props.is_typing && props.width < TWO_COLUMNS}>
                { props.blocks(far) }
                <Working steps={report.working.clone()} remarks={props.layout.remarks.clone()} />
                </Deferred>
            } else {
                <p class="waiting">{ ui.phrase(WAITING) }</p>
            }
            { props.blocks(&report.sources) }
            { props.blocks(&props.layout.readings) }
        </>
    }
}
