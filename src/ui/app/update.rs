//! What each input of the reader, and each event of the host, does.

use std::rc::Rc;

use super::host::Host;
use super::news::News;
use super::route::Arrival;
use super::settings::{Place, Settings};
use super::state::{CAUTIONS, Needed, State, TITLE};
use crate::basics::Result;
use crate::store::Inputs;
use crate::ui::components::{Dialog, Input, Notice};
use crate::ui::form::Workbook;
use crate::ui::i18n::phrases::handover::RESTORED;
use crate::ui::i18n::phrases::shell::{FILE_NOT_OPENED, READER_NOT_DOWNLOADED};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::page_named;
use crate::ui::report::{Action, LegEdit};

pub enum HostEvent {
    /// A file's text, for the field at a path or, with an empty one, for the saved calculations.
    FileRead(String, Result<String>),
    WorkbookRead(Workbook),
    /// A workbook was chosen for the field at this path, but the code that reads it did not arrive.
    ReaderNotDownloaded(String),
    /// Asks for the starting inputs again.
    Restart,
    /// The date in Bangkok may have changed, or another tab may have stored something.
    Wake,
    /// The code that shows an account on the home page has arrived.
    GlanceLoaded,
    /// Nothing has been typed or dragged for a moment.
    Pause,
    OpenAddress {
        hash: String,
        /// The inputs that were kept beside it in the history.
        kept: String,
        arrival: Arrival,
    },
    Configure(Settings),
    /// The width, or the device's colour scheme, has changed.
    Refit(u32),
    Announce(News),
    /// The clipboard refused this link.
    LinkNotCopied(String),
}

/// An offer to update, and news of a cleared storage, stay until answered. Any other notice was about what is now past.
fn outlasts_edits(notice: &Notice) -> bool {
    matches!(notice.reply, Some((_, Input::Reload))) || notice.text == RESTORED.to_text()
}

impl State {
    pub fn start(host: Host, settings: Settings) -> Self {
        let mut state = Self::new(host, settings.clone());
        match settings.place {
            Place::Element => state.configure(settings, true),
            Place::Site | Place::File => {
                state.open_address(&settings.address, &settings.kept, Arrival::Link);
                state.remind_to_export();
                state.store();
            }
        }
        state
    }

    /// Returns whether to draw again.
    pub fn on_input(&mut self, input: Input) -> bool {
        self.session.env.is_typing = match &input {
            Input::Type { path, .. } => self
                .layout
                .field(path)
                .is_some_and(|field| field.spec.control.is_typed()),
            Input::Act(Action::EditLegs(LegEdit::MoveTo(..))) => true,
            _ => false,
        };
        self.update(|state| state.apply_input(input))
    }

    /// Returns whether to draw again.
    pub fn on_host_event(&mut self, event: HostEvent) -> bool {
        self.update(|state| state.apply_host_event(event))
    }

    /// Storage is read before each change and written after it, so that two tabs never lose each other's work.
    fn update(&mut self, apply: impl FnOnce(&mut Self) -> Needed) -> bool {
        let has_news = self.load();
        let earlier_notice = self.notice.clone();
        let needed = apply(self);
        let needed = if has_news && matches!(needed, Needed::Nothing | Needed::Redraw) {
            Needed::Refresh
        } else {
            needed
        };
        self.is_new_form |= std::mem::take(&mut self.is_first_frame);
        if matches!(
            needed,
            Needed::Recalculate | Needed::NewForm | Needed::NewPage
        ) && self.notice == earlier_notice
        {
            self.notice.take_if(|notice| !outlasts_edits(notice));
        }
        if !matches!(needed, Needed::Nothing | Needed::Redraw) {
            self.note_changes();
            self.recalculate(matches!(needed, Needed::NewForm | Needed::NewPage));
            self.write_address(needed == Needed::NewPage);
        }
        let has_storage_news = self.store();
        needed != Needed::Nothing || self.is_new_form || has_storage_news
    }

    fn apply_input(&mut self, input: Input) -> Needed {
        let name = self.session.calculator.name;
        match input {
            Input::Act(action) => return self.act(action),
            Input::Saved(input) => return self.use_saved(input),
            Input::Type { path, shown } => return self.edit(&path, |field| field.stored(&shown)),
            Input::ChooseSide { path, side } => {
                return self.edit(&path, |field| field.stored_with_side(side));
            }
            Input::ChooseSheet(index) => return self.choose_sheet(index),
            Input::AddRow { list, index, row } => return self.add_row(&list, index, &row),
            Input::RemoveRow { list, index } => {
                self.session
                    .change(|inputs, _| inputs.remove_row(&list, index));
                self.focus = Some(format!("[data-list=\"{list}\"] .add"));
                // The later rows move up into other folds, which must open if they are filled.
                return Needed::NewForm;
            }
            Input::ChooseMode(mode) => {
                self.session.choose_mode(mode);
                return Needed::NewForm;
            }
            Input::ShowExample => {
                self.session.show_example();
                self.focus = Some(TITLE.into());
                return Needed::NewPage;
            }
            Input::Go(to, mode) => {
                // The link that had the keyboard goes with its dialog, or with the home page.
                let was_in_list = self.dialog.take().is_some() || self.session.is_on_home();
                self.focus = was_in_list.then(|| TITLE.into());
                let Some(page) = page_named(to).filter(|_| to != name || mode.is_some()) else {
                    return Needed::Redraw;
                };
                self.session.navigate(page);
                if let Some(mode) = mode {
                    self.session.choose_mode(mode);
                }
                return Needed::NewPage;
            }
            Input::SetLang(lang) => {
                self.session.set_lang(lang);
                self.storage.settings.own.set("lang", lang.code());
                return Needed::Recalculate;
            }
            Input::OpenDialog(dialog) => self.dialog = Some(dialog),
            Input::CloseDialog => self.dialog = None,
            Input::CloseBroker => {
                self.session.go(self.session.under_broker);
                self.focus = Some(TITLE.into());
                return Needed::NewForm;
            }
            Input::ReplaceSettings(settings) => {
                self.session
                    .follow_shared(&self.session.shared.clone(), &settings);
                return Needed::NewForm;
            }
            Input::ShowCautions => self.focus = Some(CAUTIONS.into()),
            Input::ToggleTheme => {
                self.theme = if self.shown_theme() == "dark" {
                    "light"
                } else {
                    "dark"
                };
                self.storage.settings.own.set("theme", self.theme);
            }
            Input::DownloadTable(table) => self.download_table(&table),
            Input::DownloadPicture(block) => self.download_picture(&block),
            Input::ShareFile => self.host.share_file(),
            Input::CopyFile => self.host.copy_file(),
            Input::CopyLink => self.copy_link(),
            Input::Print => self.host.print(),
            Input::OpenAnyway(hash) => self.open_address(&hash, "", Arrival::DespiteDamage),
            Input::Dismiss => self.notice = None,
            Input::Reload => self.host.reload(),
            // The root holds the move that this tries again.
            Input::LoadAgain => {}
        }
        Needed::Redraw
    }

    /// The field keeps its text, and shows the reason until the next edit.
    fn refuse_file(&mut self, path: &str, reason: Text) {
        let fields = &mut Rc::make_mut(&mut self.layout).fields;
        if let Some(field) = fields.iter_mut().find(|field| field.path == path) {
            field.error = Some(reason);
        }
    }

    fn apply_host_event(&mut self, event: HostEvent) -> Needed {
        match event {
            HostEvent::FileRead(path, text) if path.is_empty() => {
                return self.import(text);
            }
            HostEvent::FileRead(path, Ok(text)) => return self.edit(&path, |_| text),
            HostEvent::FileRead(path, Err(error)) => {
                self.refuse_file(&path, text!(FILE_NOT_OPENED, error));
            }
            HostEvent::ReaderNotDownloaded(path) => {
                self.refuse_file(&path, READER_NOT_DOWNLOADED.to_text())
            }
            HostEvent::WorkbookRead(workbook) => return self.open_workbook(workbook),
            HostEvent::Restart => {
                self.session.open(self.offered[0], Inputs::default());
                return Needed::NewForm;
            }
            HostEvent::Wake => {
                let has_saves = self.storage.saved.read().is_some();
                if self.host.today() != self.session.env.today.to_string() {
                    return Needed::Recalculate;
                } else if !has_saves {
                    return Needed::Nothing;
                }
            }
            HostEvent::OpenAddress {
                hash,
                kept,
                arrival,
            } => self.open_address(&hash, &kept, arrival),
            HostEvent::GlanceLoaded => return Needed::Refresh,
            HostEvent::Pause => {
                let was_typing = std::mem::take(&mut self.session.env.is_typing);
                if self.layout.is_waiting {
                    return Needed::Refresh;
                } else if !was_typing {
                    return Needed::Nothing;
                }
            }
            HostEvent::Configure(settings) => self.configure(settings, false),
            HostEvent::Refit(width) => self.settings.width = width,
            HostEvent::Announce(news) => self.announce(news),
            HostEvent::LinkNotCopied(url) => self.dialog = Some(Dialog::Link(url.into())),
        }
        Needed::Redraw
    }
}
