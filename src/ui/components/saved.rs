//! Keeping and passing on a calculation: its link, its print, and the list of saved ones.

use yew::prelude::*;

use super::button::{Button, FileButton, RemoveButton};
use super::context::use_ui;
use super::dialog::Dialog;
use super::input::{Input, SavedInput};
use crate::ui::i18n::phrases::handover::{
    DOWNLOAD_BACKUP, KEPT_HERE_ONLY, KEPT_OUTSIDE_FILE, PASTE_EXPORT,
};
use crate::ui::i18n::phrases::shell::{
    CALCULATION_NAME, COPY_LINK, EXPORT, IMPORT, PRINT, REMOVE, SAVE, SAVED_CALCULATIONS,
    UNDO_DELETE,
};
use crate::ui::i18n::{Phrase, Text, text};

#[component]
pub fn Sharing() -> Html {
    html! {
        <div class="buttons sharing">
            <Button label={COPY_LINK} input={Input::CopyLink} />
            <Button label={PRINT} input={Input::Print} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct BackupReminderProps {
    pub reason: Phrase,
}

#[component]
pub fn BackupReminder(&BackupReminderProps { reason }: &BackupReminderProps) -> Html {
    let ui = use_ui();
    html! {
        <p class="caution reminder">
            { ui.phrase(reason) }
            { " " }
            <Button label={DOWNLOAD_BACKUP} class="chip" input={Input::Saved(SavedInput::Export)} />
        </p>
    }
}

#[derive(PartialEq)]
pub struct SavedEntry {
    pub name: Text,
    pub calculator: Text,
}

#[derive(Properties, PartialEq)]
pub struct SavedProps {
    pub entries: Vec<SavedEntry>,
    /// Typed for the next one.
    pub name: AttrValue,
    pub message: Option<Text>,
    /// Whether there is a calculation on show.
    pub can_save: bool,
    pub can_restore: bool,
    pub can_export: bool,
    /// Whether anything has been stored since the last export.
    pub needs_backup: bool,
    pub is_single_file: bool,
}

#[component]
pub fn SavedCalculations(
    SavedProps {
        entries,
        name,
        message,
        can_save,
        can_restore,
        can_export,
        needs_backup,
        is_single_file,
    }: &SavedProps,
) -> Html {
    let ui = use_ui();
    let onsubmit = ui.send.reform(|event: SubmitEvent| {
        event.prevent_default();
        Input::Saved(SavedInput::Save)
    });
    html! {
        <details class="block saved-calculations">
            <summary>{ ui.text(&text!(SAVED_CALCULATIONS, entries.len())) }</summary>
            if *is_single_file {
                <BackupReminder reason={KEPT_OUTSIDE_FILE} />
            }
            if *can_save {
                <form class="naming" {onsubmit}>
                    <div class="box">
                        <input
                            name="saved:name"
                            value={name}
                            maxlength="100"
                            autocomplete="off"
                            aria-label={ui.phrase(CALCULATION_NAME)}
                            placeholder={ui.phrase(CALCULATION_NAME)}
                            oninput={ui.on_input(|name| Input::Saved(SavedInput::Name(name)))}
                        />
                    </div>
                    <button class="button primary">{ ui.phrase(SAVE) }</button>
                </form>
            }
            <p class="note" aria-live="polite">{ message.as_ref().map(|message| ui.text(message)) }</p>
            <ul class="saved">
                for (index, entry) in entries.iter().enumerate() {
                    <li>
                        <Button
                            label={entry.name.clone()}
                            class="link"
                            input={Input::Saved(SavedInput::Open(index))}
                        />
                        <span class="hint">{ ui.text(&entry.calculator) }</span>
                        <RemoveButton
                            spoken={text!(REMOVE, entry.name)}
                            input={Input::Saved(SavedInput::Delete(index))}
                        />
                    </li>
                }
            </ul>
            <div class="buttons">
                if *can_export {
                    <Button label={EXPORT} input={Input::Saved(SavedInput::Export)} />
                }
                <FileButton label={IMPORT} accept=".json,.txt,application/json,text/plain" path="" />
                <Button label={PASTE_EXPORT} input={Input::OpenDialog(Dialog::Import)} />
                if *can_restore {
                    <Button label={UNDO_DELETE} input={Input::Saved(SavedInput::Restore)} />
                }
            </div>
            if *needs_backup && !is_single_file {
                <p class="caution reminder">{ ui.phrase(KEPT_HERE_ONLY) }</p>
            }
        </details>
    }
}
