//! A chart with a readout that follows touch, mouse or keys.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::plot::Plot;
use super::svg::framed;
use super::{Chart, Mark};
use crate::basics::ascending;
use crate::ui::action::Action;
use crate::ui::kit::{Gather, group, plain, tag};
use crate::ui::text::{Lang, Text};

const PAGE_STEPS: usize = 10;

#[derive(Properties, PartialEq)]
pub(in crate::ui) struct Props {
    pub(in crate::ui) chart: Rc<Chart>,
    pub(in crate::ui) lang: Lang,
    pub(in crate::ui) width: f64,
    pub(in crate::ui) send: Callback<Action>,
}

pub(in crate::ui) enum Gesture {
    Point(PointerEvent),
    Key(KeyboardEvent),
}

pub(in crate::ui) struct ChartView {
    /// The x that the reader last pointed at.
    cursor: Option<f64>,
    frame: NodeRef,
}

/// Every x that has a point. The readout shows only figures that the core gave.
fn stops(chart: &Chart) -> Vec<f64> {
    ascending(&chart.lines.iter().flat_map(|line| &line.points).map(|point| point.0).collect::<Vec<_>>())
}

fn nearest(stops: &[f64], distance: &dyn Fn(f64) -> f64) -> usize {
    (0..stops.len()).min_by(|&a, &b| distance(stops[a]).abs().total_cmp(&distance(stops[b]).abs())).unwrap_or(0)
}

impl ChartView {
    /// At the cursor, or else at the spot, or else at the end.
    fn stop(&self, chart: &Chart, stops: &[f64]) -> usize {
        let spot = chart.marks.iter().rfind(|(mark, ..)| *mark == Mark::Spot).map(|(_, x, _)| *x);
        self.cursor.or(spot).map_or(stops.len() - 1, |x| nearest(stops, &|stop| stop - x))
    }

    fn stop_after(&self, gesture: Gesture, props: &Props, stops: &[f64]) -> Option<usize> {
        match gesture {
            Gesture::Point(event) => {
                let frame = self.frame.cast::<Element>()?.get_bounding_client_rect();
                let plot = Plot::new(&props.chart, props.lang, props.width);
                let x = (f64::from(event.client_x()) - frame.left()) / frame.width() * props.width;
                Some(nearest(stops, &|stop| plot.x.place(stop) - x))
            }
            Gesture::Key(event) => {
                let at = self.stop(&props.chart, stops);
                let to = match event.key().as_str() {
                    "ArrowLeft" | "ArrowDown" => at.saturating_sub(1),
                    "ArrowRight" | "ArrowUp" => at + 1,
                    "PageDown" => at.saturating_sub(PAGE_STEPS),
                    "PageUp" => at + PAGE_STEPS,
                    "Home" => 0,
                    "End" => usize::MAX,
                    _ => return None,
                };
                event.prevent_default();
                Some(to.min(stops.len() - 1))
            }
        }
    }
}

fn readout(chart: &Chart, x: f64) -> Vec<Text> {
    let mut parts = vec![say!("{0} {1}", &chart.x_name, chart.x_style.of(x))];
    for line in &chart.lines {
        let point = line.points.iter().find(|point| point.0 == x);
        parts.extend(point.map(|point| say!("{0} {1}", &line.name, chart.y_style.of(point.1))));
    }
    parts
}

impl Component for ChartView {
    type Message = Gesture;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { cursor: None, frame: NodeRef::default() }
    }

    fn update(&mut self, context: &Context<Self>, gesture: Gesture) -> bool {
        let stops = stops(&context.props().chart);
        let cursor = self.stop_after(gesture, context.props(), &stops).map(|at| stops[at]).or(self.cursor);
        std::mem::replace(&mut self.cursor, cursor) != cursor
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { chart, lang, width, send } = context.props();
        let link = context.link();
        let stops = stops(chart);
        let plot = Plot::new(chart, *lang, *width);
        let at = self.stop(chart, &stops);
        let parts = readout(chart, stops[at]);
        let shown = tag("p", "readout", parts.iter().map(|part| tag("span", "", plain(&part.say(*lang)))).gather());
        let picture = html! {
            <div class="plot" ref={self.frame.clone()} role="slider" tabindex="0" aria-label={chart.title.say(*lang)}
                aria-valuemin="0" aria-valuemax={(stops.len() - 1).to_string()} aria-valuenow={at.to_string()}
                aria-valuetext={Text::joined(parts, ", ").say(*lang)}
                onpointerdown={link.callback(Gesture::Point)} onpointermove={link.callback(Gesture::Point)}
                onkeydown={link.callback(Gesture::Key)}>
                {plot.draw(self.cursor.map(|_| stops[at])).finish(plot.size, None)}
            </div>
        };
        framed(chart.title, group([picture, shown]), *lang, send)
    }
}
