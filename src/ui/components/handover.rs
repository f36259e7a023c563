//! Ways in and out for a link or a file, where the browser blocks the usual one.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::button::Button;
use super::context::use_ui;
use super::dialog::DownloadedFile;
use super::input::{Input, SavedInput};
use super::modal::Modal;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::handover as words;
use crate::ui::i18n::phrases::shell::{COPY_LINK, IMPORT};

#[derive(Properties, PartialEq)]
struct CopyableProps {
    label: Phrase,
    text: AttrValue,
}

#[component]
fn Copyable(CopyableProps { label, text }: &CopyableProps) -> Html {
    let ui = use_ui();
    let select = |event: MouseEvent| {
        event
            .target_unchecked_into::<HtmlTextAreaElement>()
            .select()
    };
    html! {
        <label class="field">
            <span class="label">{ ui.phrase(*label) }</span>
            <textarea readonly=true rows="5" value={text} onclick={select} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct LinkDialogProps {
    pub url: AttrValue,
}

#[component]
pub fn LinkDialog(LinkDialogProps { url }: &LinkDialogProps) -> Html {
    let ui = use_ui();
    html! {
        <Modal title={COPY_LINK} class="handover">
            <p>{ ui.phrase(words::COPY_BY_HAND) }</p>
            <Copyable label={words::LINK} text={url} />
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
pub struct FileDialogProps {
    pub file: DownloadedFile,
    pub can_share: bool,
}

#[component]
pub fn FileDialog(FileDialogProps { file, can_share }: &FileDialogProps) -> Html {
    let ui = use_ui();
    html! {
        <Modal title={words::SHARE_OR_COPY} class="handover">
            <p>{ ui.phrase(words::APPS_DROP_FILES) }</p>
            <div class="buttons">
                if *can_share {
                    <Button label={words::SHARE} input={Input::ShareFile} />
                }
                <Button label={words::COPY} input={Input::CopyFile} />
                <p class="outcome" aria-live="polite">{ file.outcome.map(|said| ui.phrase(said)) }</p>
            </div>
            if let Some(text) = &file.text {
                <Copyable label={words::FILE_TEXT} {text} />
            } else {
                <p class="hint">{ ui.phrase(words::TAKE_SCREENSHOT) }</p>
            }
        </Modal>
    }
}

#[component]
pub fn ImportDialog() -> Html {
    let ui = use_ui();
    let pasted = use_node_ref();
    let import = {
        let pasted = pasted.clone();
        ui.send.reform(move |_: MouseEvent| {
            let text = pasted
                .cast::<HtmlTextAreaElement>()
                .map(|area| area.value());
            Input::Saved(SavedInput::Import(text.unwrap_or_default()))
        })
    };
    html! {
        <Modal title={words::PASTE_EXPORT} class="handover">
            <label class="field">
                <span class="label">{ ui.phrase(words::PASTED_EXPORT) }</span>
                <textarea ref={pasted} rows="5" spellcheck="false" />
            </label>
            <button type="button" class="button primary" onclick={import}>{ ui.phrase(IMPORT) }</button>
        </Modal>
    }
}
