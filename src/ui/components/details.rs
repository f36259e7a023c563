//! Everything under the answer: its sentence, pictures, tables and working.

use std::rc::Rc;

use yew::prelude::*;

use super::blocks::Blocks;
use super::context::use_ui;
use super::deferred::Deferred;
use super::working::Working;
use crate::ui::form::Layout;
use crate::ui::i18n::phrases::shell::WAITING;
use crate::ui::i18n::{Phrase, Text};
use crate::ui::report::Block;

#[derive(Properties, PartialEq)]
pub struct DetailsProps {
    pub layout: Rc<Layout>,
    /// Of the whole calculator, in pixels.
    pub width: u32,
    pub is_typing: bool,
    /// The page's lead.
    #[prop_or_default]
    pub about: Option<Phrase>,
}

/// The first picture, which a phone shows between the answer and the form.
///
/// While the reader types something that has none, the last one keeps its room unseen, so that the field stays still.
#[component]
pub fn LeadingPicture(
    &DetailsProps {
        ref layout,
        width,
        is_typing,
        ..
    }: &DetailsProps,
) -> Html {
    let ui = use_ui();
    let last = use_mut_ref(|| None::<Rc<Layout>>);
    let has_picture =
        layout.problems.is_empty() && !Block::leading(&layout.report.blocks).is_empty();
    if has_picture {
        last.replace(Some(layout.clone()));
    } else if layout.problems.is_empty() && !is_typing {
        last.take();
    }
    let Some(drawn) = last.borrow().clone() else {
        return Html::default();
    };
    let blocks = &drawn.report.blocks;
    let drawer = Blocks {
        ui: &ui,
        layout: &drawn,
        width,
    };
    html! {
        <div
            class={classes!("leading", (!has_picture).then_some("withheld"))}
            aria-busy={(has_picture && layout.is_waiting).to_string()}
        >
            <div>{ drawer.open(&blocks[Block::leading(blocks)]) }</div>
            if !has_picture {
                <p class="waiting">{ ui.phrase(WAITING) }</p>
            }
        </div>
    }
}

/// With a problem there is only what was read, so that no stale figure is on show.
///
/// On a phone all but the sentence is a screen away from the form, so it catches up when the typing pauses.
#[component]
pub fn Details(
    &DetailsProps {
        ref layout,
        width,
        is_typing,
        about,
    }: &DetailsProps,
) -> Html {
    let ui = use_ui();
    let report = &layout.report;
    let drawer = Blocks {
        ui: &ui,
        layout,
        width,
    };
    let is_answered = layout.problems.is_empty();
    let is_deferred = is_typing && ui.is_narrow;
    let blocks = || {
        if !ui.is_narrow {
            return drawer.open(&report.blocks);
        }
        let leading = Block::leading(&report.blocks);
        drawer.folded(
            &[
                &report.blocks[..leading.start],
                &report.blocks[leading.end..],
            ]
            .concat(),
            1,
        )
    };
    html! {
        <>
            if is_answered {
                if !report.sentences.is_empty() {
                    <p class="sentence">{ ui.text(&Text::join(report.sentences.clone(), " ")) }</p>
                }
                <Deferred {is_deferred}>
                    { blocks() }
                    <Working
                        about={about.filter(|_| ui.is_narrow)}
                        steps={report.working.clone()}
                        remarks={layout.remarks.clone()}
                    />
                </Deferred>
            } else {
                <p class="waiting">{ ui.phrase(WAITING) }</p>
            }
            if ui.is_narrow && is_answered {
                { drawer.folded(&report.sources, 0) }
            } else {
                { drawer.open(&report.sources) }
            }
            { drawer.open(&layout.readings) }
        </>
    }
}
