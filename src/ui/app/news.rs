//! What the host reports, and how the reader is told.

use serde::Deserialize;

use super::state::{Addressed, State};
use crate::ui::components::{Dialog, Input, Notice};
use crate::ui::i18n::phrases::handover::{COPIED, NOT_COPIED, NOT_SHARED};
use crate::ui::i18n::phrases::shell::{DOWNLOAD_FAILED, LINK_COPIED, RELOAD, UPDATE_READY};
use crate::ui::i18n::{Phrase, ToText};

/// Described in `www/tfex-calc.d.ts`.
#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum News {
    LinkCopied,
    FileCopied,
    FileNotCopied,
    FileNotShared,
    AddressRefused,
    DownloadFailed,
    Updated,
}

impl State {
    /// The file's dialog covers the page, so this is said inside it.
    fn say_of_file(&mut self, phrase: Phrase) {
        if let Some(Dialog::File(file)) = &mut self.dialog {
            file.outcome = Some(phrase);
        }
    }

    pub fn announce(&mut self, news: News) {
        match news {
            News::LinkCopied => self.notify(LINK_COPIED, false),
            News::FileCopied => self.say_of_file(COPIED),
            News::FileNotCopied => self.say_of_file(NOT_COPIED),
            News::FileNotShared => self.say_of_file(NOT_SHARED),
            News::AddressRefused => self.addressed = Addressed::Incompletely,
            News::DownloadFailed => self.notify(DOWNLOAD_FAILED, true),
            News::Updated => {
                self.notice = Some(Notice {
                    text: UPDATE_READY.to_text(),
                    is_fault: false,
                    reply: Some((RELOAD, Input::Reload)),
                });
            }
        }
    }
}
