//! Keeps an update in one frame.
//!
//! On a slow device Yew lets the browser paint whenever no render is waiting, which can be after the root has been
//! drawn and before its children have their new properties. The new answer would then show beside the old chart, and
//! the chart would come a whole frame late. This component draws nothing, and is there to have a render waiting.

use std::cell::OnceCell;
use std::rc::Rc;

use yew::html::Scope;
use yew::prelude::*;

pub struct FrameGuard;

#[derive(Clone, Default, Properties)]
pub struct FrameGuardHandle {
    scope: Rc<OnceCell<Scope<FrameGuard>>>,
}

impl PartialEq for FrameGuardHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scope, &other.scope)
    }
}

impl FrameGuardHandle {
    pub fn hold_frame(&self) {
        if let Some(scope) = self.scope.get() {
            scope.send_message(());
        }
    }
}

impl Component for FrameGuard {
    type Message = ();
    type Properties = FrameGuardHandle;

    fn create(context: &Context<Self>) -> Self {
        context.props().scope.get_or_init(|| context.link().clone());
        Self
    }

    fn view(&self, _: &Context<Self>) -> Html {
        Html::default()
    }
}
