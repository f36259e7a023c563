//! Some fields as a component, so that a keystroke redraws only those that it changed.

use yew::prelude::*;

use super::{Field, Gather, Pen, View, group, keyed, tag};

#[derive(Properties, PartialEq)]
struct Props {
    fields: Vec<Field>,
    /// Side by side, with their messages under them all.
    is_row: bool,
    pen: Pen,
}

struct FieldsView;

impl Component for FieldsView {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { fields, is_row, pen } = context.props();
        if !is_row {
            return fields
                .iter()
                .map(|field| keyed(&field.path, pen.field(field, pen.messages(field, false))))
                .gather();
        }
        let cells = tag(
            "div",
            "cells",
            fields.iter().map(|field| keyed(&field.path, pen.field(field, Html::default()))).gather(),
        );
        group([cells, fields.iter().map(|field| pen.messages(field, true)).gather()])
    }
}

impl View<'_> {
    pub(super) fn fields(&self, indexes: &[usize], is_row: bool) -> Html {
        let fields: Vec<Field> = indexes.iter().map(|&index| self.layout.fields[index].clone()).collect();
        html! { <FieldsView {fields} {is_row} pen={self.pen.clone()} /> }
    }
}
