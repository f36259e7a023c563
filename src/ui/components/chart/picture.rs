//! The frame round a picture: its title and its download.

use yew::prelude::*;

use crate::ui::components::button::Button;
use crate::ui::components::context::use_ui;
use crate::ui::components::input::Input;
use crate::ui::i18n::phrases::shell::{DOWNLOAD_IMAGE, IMAGE};
use crate::ui::i18n::{Text, text};

#[derive(Properties, PartialEq)]
pub struct PictureProps {
    pub title: Text,
    pub children: Html,
}

#[component]
pub fn Picture(PictureProps { title, children }: &PictureProps) -> Html {
    let ui = use_ui();
    let block = use_node_ref();
    html! {
        <div class="block picture" ref={&block}>
            <h2>{ ui.text(title) }</h2>
            <Button
                label={IMAGE}
                spoken={text!(DOWNLOAD_IMAGE, title)}
                class="tool"
                input={Input::DownloadPicture(block.clone())}
            />
            { children.clone() }
        </div>
    }
}
