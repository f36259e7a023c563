//! A symbol field, with the listed series that complete it. Phones hide a `datalist` or cut it short, so this draws its own.

use yew::prelude::*;

use super::context::use_ui;
use super::controls::{ControlProps, Popup, TextBox};
use super::input::Input;
use crate::ui::form::{Market, Suggestion};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::navigation::SUGGESTIONS;

#[derive(Clone, Copy, PartialEq)]
enum List {
    Closed,
    Open,
    /// The arrow keys are on this suggestion.
    At(usize),
}

impl List {
    /// After an arrow key, going round at either end.
    fn stepped(self, is_down: bool, count: usize) -> Self {
        match (self, is_down) {
            _ if count == 0 => Self::Open,
            (Self::At(index), true) => Self::At((index + 1) % count),
            (Self::At(index), false) => Self::At((index + count - 1) % count),
            (_, true) => Self::At(0),
            (_, false) => Self::At(count - 1),
        }
    }
}

#[component]
pub fn SymbolBox(ControlProps { field }: &ControlProps) -> Html {
    let ui = use_ui();
    let market = use_context::<Market>().expect("the shell provides it");
    let list = use_state_eq(|| List::Closed);
    let suggestions = if *list == List::Closed {
        Vec::new()
    } else {
        market.suggestions(field.spec.control, &field.typed)
    };
    let active = match *list {
        List::At(index) if index < suggestions.len() => Some(index),
        _ => None,
    };
    let choose = {
        let list = list.setter();
        let path = field.path.clone();
        ui.send.reform(move |shown: String| {
            list.set(List::Closed);
            Input::Type {
                path: path.clone(),
                shown,
            }
        })
    };
    let onkeydown = {
        let list = list.clone();
        let choose = choose.clone();
        let count = suggestions.len();
        let chosen = active.map(|index| suggestions[index].symbol.clone());
        move |event: KeyboardEvent| {
            match (event.key().as_str(), &chosen) {
                ("ArrowDown", _) => list.set(list.stepped(true, count)),
                ("ArrowUp", _) => list.set(list.stepped(false, count)),
                ("Enter", Some(symbol)) => choose.emit(symbol.clone()),
                ("Escape" | "Enter", _) if count > 0 => list.set(List::Closed),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let showing = |state: List| {
        let list = list.setter();
        Callback::from(move |()| list.set(state))
    };
    let list_id = format!("{}:suggestions", field.path);
    let option_id = |index: usize| format!("{list_id}:{index}");
    let popup = Popup {
        id: (!suggestions.is_empty()).then(|| list_id.clone()),
        active_id: active.map(option_id),
    };
    let option = |(index, Suggestion { symbol, month }): (usize, &Suggestion)| {
        let chosen = symbol.clone();
        html! {
            <li
                id={option_id(index)}
                role="option"
                aria-selected={(active == Some(index)).to_string()}
                onclick={choose.reform(move |_| chosen.clone())}
            >
                <b>{ symbol.clone() }</b>
                if let Some(month) = month {
                    <small>{ ui.text(&month.to_text()) }</small>
                }
            </li>
        }
    };
    html! {
        <div>
            <div
                {onkeydown}
                onclick={showing(List::Open).reform(drop)}
                oninput={showing(List::Open).reform(drop)}
                onfocusout={showing(List::Closed).reform(drop)}
            >
                <TextBox field={field.clone()} {popup} />
            </div>
            if !suggestions.is_empty() {
                // Pressing it must not take the focus, which would close it before the click.
                <ul
                    id={list_id.clone()}
                    class="suggestions"
                    role="listbox"
                    aria-label={ui.phrase(SUGGESTIONS)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                >
                    { for suggestions.iter().enumerate().map(option) }
                </ul>
            }
        </div>
    }
}
