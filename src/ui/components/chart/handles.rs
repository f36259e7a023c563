//! The strikes under a chart, which can be dragged or moved with the arrow keys.

use web_sys::Element;
use yew::prelude::*;

use super::ruler::Ruler;
use crate::basics::{Decimal, from_float, nearest_to, to_float};
use crate::ui::components::context::use_ui;
use crate::ui::components::input::Input;
use crate::ui::i18n::phrases::builder::STRIKE_OF;
use crate::ui::i18n::text;
use crate::ui::report::{Action, Handle, LegEdit};

/// With a little room round it.
const HANDLE_WIDTH: f64 = 56.0;
const LANE_HEIGHT: usize = 34;
/// The left button, a finger or a pen's tip, among an event's `buttons`.
const MAIN_BUTTON: u16 = 1;

/// A drag under way. The chart keeps its `ruler` until the end, so that the strike stays under the finger.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Drag {
    pub(super) ruler: Ruler,
    row: usize,
    start_x: i32,
    start_strike: f64,
    /// The picture may be drawn a little larger or smaller than its own pixels.
    values_a_pixel: f64,
}

impl Drag {
    fn strike_at(&self, x: i32, step: Decimal) -> Option<Decimal> {
        let (low, high) = self.ruler.values;
        let price = self.start_strike + f64::from(x - self.start_x) * self.values_a_pixel;
        Some(nearest_to(from_float(price.clamp(low, high)).ok()?, step))
    }
}

/// Any other press may open a menu, which keeps the release from the page. Control and a click does so on a Mac.
fn is_plain_press(event: &PointerEvent) -> bool {
    event.buttons() == MAIN_BUTTON && !event.ctrl_key()
}

#[derive(Properties, PartialEq)]
pub(super) struct HandlesProps {
    pub(super) handles: Vec<Handle>,
    pub(super) ruler: Ruler,
    pub(super) width: f64,
    pub(super) drag: UseStateHandle<Option<Drag>>,
}

/// The first row in which each handle has room.
fn lanes(places: &[f64]) -> Vec<usize> {
    let mut lanes: Vec<usize> = Vec::new();
    for place in places {
        let near = || {
            places
                .iter()
                .zip(&lanes)
                .filter(|(other, _)| (*other - place).abs() < HANDLE_WIDTH)
        };
        let free = (0..).find(|lane| near().all(|(_, taken)| taken != lane));
        lanes.push(free.unwrap_or_default());
    }
    lanes
}

#[component]
pub(super) fn Handles(props: &HandlesProps) -> Html {
    let ui = use_ui();
    let strip = use_node_ref();
    let (ruler, width) = (props.ruler, props.width);
    let places: Vec<f64> = props
        .handles
        .iter()
        .map(|handle| ruler.place(to_float(handle.strike)))
        .collect();
    let lanes = lanes(&places);
    // Room for two from the start keeps the buttons below still as strikes meet and part.
    let least_lanes = props.handles.len().min(2);
    let height = lanes
        .iter()
        .map(|lane| lane + 1)
        .fold(least_lanes, usize::max)
        * LANE_HEIGHT;
    let edit = ui.send.reform(|edit| Input::Act(Action::EditLegs(edit)));

    let end_drag = {
        let drag = props.drag.setter();
        Callback::from(move |event: PointerEvent| {
            if event.is_primary() {
                drag.set(None);
            }
        })
    };

    let view = |((handle, place), lane): ((&Handle, &f64), &usize)| {
        let &Handle {
            row, strike, step, ..
        } = handle;
        let onpointerdown = {
            let (drag, strip) = (props.drag.setter(), strip.clone());
            move |event: PointerEvent| {
                let is_grip = event.is_primary() && is_plain_press(&event);
                let Some(strip) = strip.cast::<Element>().filter(|_| is_grip) else {
                    return;
                };
                // It fails only for a pointer that has already gone.
                let _ = event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id());
                drag.set(Some(Drag {
                    ruler,
                    row,
                    start_x: event.client_x(),
                    start_strike: to_float(strike),
                    values_a_pixel: ruler.values_a_pixel() * width
                        / strip.get_bounding_client_rect().width(),
                }));
            }
        };
        let drag = props.drag.filter(|drag| drag.row == row);
        let move_to = edit.reform(move |to| LegEdit::MoveTo(row, to));
        let onpointermove = {
            let end_drag = end_drag.clone();
            move |event: PointerEvent| {
                let Some(drag) = drag.filter(|_| event.is_primary()) else {
                    return;
                };
                // The release went unheard, or another button has joined in.
                if !is_plain_press(&event) {
                    return end_drag.emit(event);
                }
                let to = drag.strike_at(event.client_x(), step);
                if let Some(to) = to.filter(|to| *to != strike) {
                    move_to.emit(to);
                }
            }
        };
        let step_by = edit.reform(move |steps| LegEdit::Step(Some(row), steps));
        let onkeydown = move |event: KeyboardEvent| {
            let steps = match event.key().as_str() {
                "ArrowLeft" | "ArrowDown" => -1,
                "ArrowRight" | "ArrowUp" => 1,
                _ => return,
            };
            event.prevent_default();
            step_by.emit(steps);
        };
        let x = place.clamp(HANDLE_WIDTH / 2.0, width - HANDLE_WIDTH / 2.0);
        html! {
            <g
                key={row}
                class={classes!("handle", if handle.is_short { "loss" } else { "gain" })}
                transform={format!("translate({x:.1} {})", lane * LANE_HEIGHT)}
                role="slider"
                tabindex="0"
                aria-label={ui.text(&text!(STRIKE_OF, row + 1))}
                aria-valuemin={format!("{:.0}", ruler.values.0)}
                aria-valuemax={format!("{:.0}", ruler.values.1)}
                aria-valuenow={strike.to_string()}
                {onpointerdown}
                {onpointermove}
                onpointerup={&end_drag}
                onpointercancel={&end_drag}
                onlostpointercapture={&end_drag}
                {onkeydown}
            >
                <rect x="-27" y="2" width="54" height="30" rx="8" />
                <text y="21">{ ui.text(&handle.label) }</text>
            </g>
        }
    };
    html! {
        <svg class="handles" ref={&strip} viewBox={format!("0 0 {width} {height}")}>
            { for props.handles.iter().zip(&places).zip(&lanes).map(view) }
        </svg>
    }
}
