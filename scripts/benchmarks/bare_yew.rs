//! The yardstick for opening: one Yew input and one decimal result.

use rust_decimal::Decimal;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
fn Bare() -> Html {
    let typed = use_state(|| String::from("186"));
    let result = typed
        .parse::<Decimal>()
        .ok()
        .and_then(|price| price.checked_mul(Decimal::new(104, 2)));
    let value = (*typed).clone();
    let oninput = move |event: InputEvent| {
        typed.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    html! { <><input {value} {oninput} /><p role="status">{result.map(|result| result.to_string())}</p></> }
}

fn main() {
    yew::Renderer::<Bare>::new().render();
}
