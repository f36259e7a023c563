//! A chart with a readout that follows touch, mouse or keys.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::handles::{Drag, Handles};
use super::picture::Picture;
use super::plot::Plot;
use crate::basics::ascending;
use crate::ui::components::context::use_ui;
use crate::ui::i18n::{Text, text};
use crate::ui::report::{Chart, Mark};

const PAGE_STEPS: usize = 10;

#[derive(Properties, PartialEq)]
pub struct LineChartProps {
    pub chart: Rc<Chart>,
    pub width: f64,
}

/// Every x that has a point. The readout shows only figures that the core gave.
fn stops(chart: &Chart) -> Vec<f64> {
    let points = chart.lines.iter().flat_map(|line| &line.points);
    ascending(&points.map(|point| point.0).collect::<Vec<_>>())
}

fn nearest(stops: &[f64], distance: impl Fn(f64) -> f64) -> usize {
    (0..stops.len())
        .min_by(|&a, &b| {
            distance(stops[a])
                .abs()
                .total_cmp(&distance(stops[b]).abs())
        })
        .unwrap_or(0)
}

fn stop_after_key(key: &str, at: usize, last: usize) -> Option<usize> {
    let to = match key {
        "ArrowLeft" | "ArrowDown" => at.saturating_sub(1),
        "ArrowRight" | "ArrowUp" => at + 1,
        "PageDown" => at.saturating_sub(PAGE_STEPS),
        "PageUp" => at + PAGE_STEPS,
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    Some(to.min(last))
}

fn readout(chart: &Chart, x: f64) -> Vec<Text> {
    let place = chart.day_at(x).map_or(chart.x_style.of(x), Text::Date);
    let mut parts = vec![text!("{0} {1}", chart.x_name, place)];
    for line in &chart.lines {
        let point = line.points.iter().find(|point| point.0 == x);
        parts.extend(point.map(|point| text!("{0} {1}", line.name, chart.y_style.of(point.1))));
    }
    parts
}

#[component]
pub fn LineChart(LineChartProps { chart, width }: &LineChartProps) -> Html {
    let ui = use_ui();
    let frame = use_node_ref();
    // The x that the reader last pointed at.
    let cursor = use_state_eq(|| None::<f64>);
    let drag = use_state_eq(|| None::<Drag>);
    let mut plot = Plot::new(chart, ui.lang, *width);
    plot.x = drag.map_or(plot.x, |drag| drag.ruler);
    let stops: Rc<[f64]> = stops(chart).into();
    let last = stops.len() - 1;
    let spot = chart
        .marks
        .iter()
        .rfind(|(mark, ..)| *mark == Mark::Spot)
        .map(|(_, x, _)| *x);
    let at = cursor
        .or(spot)
        .map_or(last, |x| nearest(&stops, |stop| stop - x));

    let onpointer = {
        let cursor = cursor.setter();
        let frame = frame.clone();
        let stops = stops.clone();
        let ruler = plot.x;
        let width = *width;
        Callback::from(move |event: PointerEvent| {
            let Some(frame) = frame
                .cast::<Element>()
                .map(|frame| frame.get_bounding_client_rect())
            else {
                return;
            };
            let x = (f64::from(event.client_x()) - frame.left()) / frame.width() * width;
            cursor.set(Some(stops[nearest(&stops, |stop| ruler.place(stop) - x)]));
        })
    };
    let onkeydown = {
        let cursor = cursor.setter();
        let stops = stops.clone();
        move |event: KeyboardEvent| {
            if let Some(to) = stop_after_key(&event.key(), at, last) {
                event.prevent_default();
                cursor.set(Some(stops[to]));
            }
        }
    };
    let parts = readout(chart, stops[at]);
    html! {
        <Picture title={chart.title.clone()}>

            <div
                class="plot"
                ref={frame}
                role="slider"
                tabindex="0"
                aria-label={ui.text(&chart.title)}
                aria-valuemin="0"
                aria-valuemax={last.to_string()}
                aria-valuenow={at.to_string()}
                aria-valuetext={ui.text(&Text::join(parts.clone(), ", "))}
                onpointerdown={&onpointer}
                onpointermove={&onpointer}
                {onkeydown}
            >
                { plot.draw(cursor.map(|_| stops[at])).finish(plot.size, None) }
            </div>
            if !chart.handles.is_empty() {
                <Handles handles={chart.handles.clone()} ruler={plot.x} width={*width} {drag} />
            }
            <p class="readout">
                for part in &parts {
                    <span>{ ui.text(part) }</span>
                }
            </p>
        </Picture>
    }
}
