//! Builds Yew's elements by calls. Each `html!` compiles to code of its own, which adds up in the download, so it is
//! kept for components and the few elements with listeners of their own.

use std::rc::Rc;

use yew::html::onclick;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

use crate::ui::action::Action;

/// `element!("a", "href" = link, "lang" = None)`. A value is text, or optional text.
macro_rules! element {
    ($name:expr $(, $key:literal = $value:expr)* $(,)?) => {
        $crate::ui::kit::Element::new($name, &[$($key),*], &[$($crate::ui::kit::Attribute::value(&$value)),*])
    };
}

pub(in crate::ui) trait Attribute {
    fn value(&self) -> Option<&str>;
}

impl Attribute for str {
    fn value(&self) -> Option<&str> {
        Some(self)
    }
}

impl Attribute for String {
    fn value(&self) -> Option<&str> {
        Some(self)
    }
}

impl<T: Attribute + ?Sized> Attribute for &T {
    fn value(&self) -> Option<&str> {
        T::value(self)
    }
}

impl<T: Attribute> Attribute for Option<T> {
    fn value(&self) -> Option<&str> {
        self.as_ref()?.value()
    }
}

pub(in crate::ui) struct Element(Rc<VTag>);

impl Element {
    #[inline(never)]
    pub(in crate::ui) fn new(name: &'static str, keys: &'static [&'static str], values: &[Option<&str>]) -> Self {
        let attribute =
            |value: &Option<&str>| value.map(|text| AttributeOrProperty::Attribute(AttrValue::Rc(text.into())));
        let mut tag = VTag::new(name);
        tag.attributes = Attributes::Dynamic { keys, values: values.iter().map(attribute).collect() };
        Self(Rc::new(tag))
    }

    fn change(mut self, change: impl FnOnce(&mut VTag)) -> Self {
        Rc::get_mut(&mut self.0).map(change);
        self
    }

    pub(in crate::ui) fn on_click(self, callback: Callback<MouseEvent>) -> Self {
        self.change(|tag| tag.set_listeners(Box::new([Some(Rc::new(onclick::Wrapper::new(callback)))])))
    }

    /// What an input or a text area shows.
    #[inline(never)]
    pub(in crate::ui) fn showing(self, value: AttrValue) -> Self {
        self.change(|tag| tag.set_value(value))
    }

    pub(in crate::ui) fn ticked(self, is_ticked: bool) -> Self {
        self.change(|tag| tag.set_checked(is_ticked))
    }

    #[inline(never)]
    pub(in crate::ui) fn holding(self, children: Html) -> Html {
        self.change(|tag| tag.children_mut().into_iter().zip([children]).for_each(|(slot, children)| *slot = children))
            .empty()
    }

    #[inline(never)]
    pub(in crate::ui) fn saying(self, text: &str) -> Html {
        self.holding(plain(text))
    }

    pub(in crate::ui) fn empty(self) -> Html {
        Html::VTag(self.0)
    }
}

#[inline(never)]
pub(in crate::ui) fn plain(text: &str) -> Html {
    AttrValue::Rc(text.into()).into()
}

#[inline(never)]
pub(in crate::ui) fn tag(name: &'static str, class: &'static str, children: Html) -> Html {
    element!(name, "class" = Some(class).filter(|class| !class.is_empty())).holding(children)
}

#[inline(never)]
pub(in crate::ui) fn each(children: &mut dyn Iterator<Item = Html>) -> Html {
    children.collect()
}

#[inline(never)]
pub(in crate::ui) fn group<const N: usize>(children: [Html; N]) -> Html {
    each(&mut Vec::from(children).into_iter())
}

#[inline(never)]
pub(in crate::ui) fn button(
    label: &str,
    name: Option<String>,
    class: &'static str,
    callback: Callback<MouseEvent>,
) -> Html {
    element!("button", "type" = "button", "class" = class, "aria-label" = name).on_click(callback).saying(label)
}

/// Yew pairs children without keys from the end, so a new sibling would take another's element, and its focus.
pub(in crate::ui) fn keyed(key: &str, child: Html) -> Html {
    html! { <key={key}>{child}</> }
}

pub(in crate::ui) fn on_click(send: &Callback<Action>, action: Action) -> Callback<MouseEvent> {
    send.reform(move |event: MouseEvent| {
        event.prevent_default();
        action.clone()
    })
}

/// Gathers children through one copy of the collecting code.
pub(in crate::ui) trait Gather: Iterator<Item = Html> + Sized {
    fn gather(mut self) -> Html {
        each(&mut self)
    }
}

impl<T: Iterator<Item = Html>> Gather for T {}
