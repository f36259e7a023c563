//! The root component: a place for one running calculator, which can be emptied and used again.
//!
//! Yew never frees an app's event listeners, so destroying one app for each removed element would leak.

use yew::prelude::*;

use super::frame_guard::{FrameGuard, FrameGuardHandle};
use super::host::Host;
use super::loading::page_of_event;
use super::settings::Settings;
use super::state::State;
use super::update::HostEvent;
use crate::ui::components::Input;
use crate::ui::form::Calculator;
use crate::ui::pages::{GLANCE, is_loaded, load};

pub enum Message {
    Start(Host, Settings),
    Reader(Input),
    /// Every line of a pasted table that was waiting has arrived.
    LinesArrived,
    Host(HostEvent),
    /// The fetch of this page's code is over, whether or not it came.
    FetchEnded(&'static Calculator),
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
    /// A phone's keyboard can paste a table a line at a time. Only the last of those texts is worth reading.
    lines: Option<(String, String)>,
    /// A move to a page whose code is not here. The page on show can be used meanwhile.
    held: Option<(&'static Calculator, Message)>,
    /// It is fetched unasked only once. The home page's link to the account tries again.
    has_fetched_glance: bool,
}

impl Root {
    /// Returns whether to draw again.
    fn apply(&mut self, message: Message) -> bool {
        match (message, &mut self.state) {
            (Message::Start(host, settings), state) => *state = Some(State::start(host, settings)),
            (Message::Stop, state) => *state = None,
            (Message::Reader(input), Some(state)) => return state.on_input(input),
            (Message::Host(event), Some(state)) => return state.on_host_event(event),
            (Message::LinesArrived | Message::FetchEnded(_), _) | (_, None) => return false,
        }
        true
    }

    /// The message to apply now, if any. A move waits for its page's code, and a later move takes its place.
    fn admit(&mut self, context: &Context<Self>, message: Message) -> Option<Message> {
        let awaited = self.held.as_ref().map(|(page, _)| *page);
        let destination = match &message {
            Message::FetchEnded(page) if awaited != Some(page) => return None,
            Message::FetchEnded(page) if !is_loaded(page) => {
                self.state.as_mut()?.say_not_loaded(page);
                return None;
            }
            Message::FetchEnded(_) | Message::Reader(Input::LoadAgain) => {
                let held = self.take_held()?;
                return self.admit(context, held);
            }
            Message::Reader(input) => self.state.as_ref()?.page_of_input(input),
            Message::Host(event) => page_of_event(event),
            _ => None,
        };
        let Some(page) = destination else {
            return Some(message);
        };
        self.take_held();
        if is_loaded(page) {
            return Some(message);
        }
        self.state.as_mut()?.say_loading(page);
        self.held = Some((page, message));
        context.link().send_future(async move {
            load(page).await;
            Message::FetchEnded(page)
        });
        None
    }

    fn take_held(&mut self) -> Option<Message> {
        let (page, message) = self.held.take()?;
        self.state.as_mut()?.stop_saying_of(page);
        Some(message)
    }

    fn apply_lines(&mut self) -> bool {
        let lines = self.lines.take();
        lines.is_some_and(|(path, shown)| self.apply(Message::Reader(Input::Type { path, shown })))
    }
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        Self {
            state: None,
            send: context.link().callback(Message::Reader),
            frame_guard: FrameGuardHandle::default(),
            lines: None,
            held: None,
            has_fetched_glance: false,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        self.frame_guard.hold_frame();
        let Some(message) = self.admit(context, message) else {
            return true;
        };
        match message {
            Message::Reader(Input::Type { path, shown }) if shown.contains('\n') => {
                self.lines.take_if(|(earlier, _)| *earlier == path);
                let has_changed = self.apply_lines();
                self.lines = Some((path, shown));
                context.link().send_message(Message::LinesArrived);
                has_changed
            }
            other => self.apply_lines() | self.apply(other),
        }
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

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(state) = &mut self.state else {
            return;
        };
        state.rendered();
        if state.session.awaits_glance() && !std::mem::replace(&mut self.has_fetched_glance, true) {
            context.link().send_future(async {
                load(&GLANCE).await;
                HostEvent::GlanceLoaded
            });
        }
    }
}
