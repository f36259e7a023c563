//! A part of the page that is not drawn again while it rests.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct RestingProps {
    pub is_resting: bool,
    pub children: Html,
}

pub struct Resting;

impl Component for Resting {
    type Message = ();
    type Properties = RestingProps;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn changed(&mut self, context: &Context<Self>, _: &RestingProps) -> bool {
        !context.props().is_resting
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
