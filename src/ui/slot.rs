//! The root component: a place for one running calculator, which can be emptied and used again.
//!
//! Yew never frees an app's event listeners, so destroying one app for each removed element would leak.

use yew::prelude::*;

use super::action::Action;
use super::app::Root;
use super::bridge::Host;
use super::escort::{Escort, EscortHandle};
use super::kit::group;
use super::settings::Settings;

pub(super) enum Message {
    Start(Host, Box<Settings>),
    Act(Box<Action>),
    Stop,
}

impl From<Action> for Message {
    fn from(action: Action) -> Self {
        Self::Act(Box::new(action))
    }
}

#[derive(Default)]
pub(super) struct Slot {
    root: Option<Box<Root>>,
    escort: EscortHandle,
}

impl Component for Slot {
    type Message = Message;
    type Properties = ();

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        self.escort.hold_frame();
        self.root = match message {
            Message::Act(action) => return self.root.as_mut().is_some_and(|root| root.update(*action)),
            Message::Start(host, settings) => {
                Some(Box::new(Root::start(host, *settings, context.link().callback(Message::from))))
            }
            Message::Stop => None,
        };
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let page = self.root.as_ref().map(|root| root.shell()).unwrap_or_default();
        group([page, html! { <Escort ..self.escort.clone() /> }])
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.root.iter_mut().for_each(|root| root.rendered());
    }
}
