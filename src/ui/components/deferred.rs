//! A part of the page that keeps its last drawing for as long as the next is deferred.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DeferredProps {
    pub is_deferred: bool,
    pub children: Html,
}

pub struct Deferred;

impl Component for Deferred {
    type Message = ();
    type Properties = DeferredProps;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn changed(&mut self, context: &Context<Self>, _: &DeferredProps) -> bool {
        !context.props().is_deferred
    }

    fn view(&self, context: &Context<Self>) -> Html {
        context.props().children.clone()
    }
}
