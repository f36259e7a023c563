//! The root component: a place for one running calculator, which can be emptied and used again.
//!
//! Yew never frees an app's event listeners, so destroying one app for each removed element would leak.

use yew::prelude::*;

use super::frame_guard::{FrameGuard, FrameGuardHandle};
use super::host::Host;
use super::settings::Settings;
use super::state::State;
use super::update::HostEvent;
use crate::ui::components::Input;

pub enum Message {
    Start(Host, Settings),
    Reader(Input),
    Host(HostEvent),
    Stop,
}

impl From<HostEvent> for Message {
    fn from(event: HostEvent) -> Self {
        Self::Host(event)
    }
}

pub struct Root {
    state: Option<State>,
    /// Made once, so that the components' context stays equal from one render to the next.
    send: Callback<Input>,
    frame_guard: FrameGuardHandle,
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        Self {
            state: None,
            send: context.link().callback(Message::Reader),
            frame_guard: FrameGuardHandle::default(),
        }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        self.frame_guard.hold_frame();
        match (message, &mut self.state) {
            (Message::Start(host, settings), state) => *state = Some(State::start(host, settings)),
            (Message::Stop, state) => *state = None,
            (Message::Reader(input), Some(state)) => return state.on_input(input),
            (Message::Host(event), Some(state)) => return state.on_host_event(event),
            (_, None) => return false,
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! {
            <>
                if let Some(state) = &self.state {
                    { state.view(self.send.clone()) }
                }
                <FrameGuard ..self.frame_guard.clone() />
            </>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(state) = &mut self.state {
            state.rendered();
        }
    }
}
