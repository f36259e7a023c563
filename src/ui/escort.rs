//! Keeps an update in one frame.
//!
//! On a slow device Yew lets the browser paint whenever no render is waiting, which can be after the root has been
//! drawn and before its children have their new properties. The new answer would then show beside the old chart, and
//! the chart would come a whole frame late. This component draws nothing, and is there to have a render waiting.

use std::cell::OnceCell;
use std::rc::Rc;

use yew::html::Scope;
use yew::prelude::*;

pub(super) struct Escort;

#[derive(Clone, Default, Properties)]
pub(super) struct EscortHandle {
    scope: Rc<OnceCell<Scope<Escort>>>,
}

impl PartialEq for EscortHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scope, &other.scope)
    }
}

impl EscortHandle {
    pub(super) fn hold_frame(&self) {
        self.scope.get().iter().for_each(|scope| scope.send_message(()));
    }
}

impl Component for Escort {
    type Message = ();
    type Properties = EscortHandle;

    fn create(context: &Context<Self>) -> Self {
        context.props().scope.get_or_init(|| context.link().clone());
        Self
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }
}
