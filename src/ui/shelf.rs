//! What the browser keeps: named calculations and settings. Everything still works when it keeps nothing.

use yew::prelude::*;

use super::action::{Action, SavedAction};
use super::bridge::Host;
use super::kit::{Gather, View, button, group, on_click, plain, tag};
use super::pages::calculator_named;
use super::text::words::shell::*;
use super::text::{Say, Text};
use crate::basics::Result;
use crate::store::{Inputs, SavedCalculation, SavedList, read_settings, write_settings};

const SAVED_KEY: &str = "tfex-calc.saved";
const SETTINGS_KEY: &str = "tfex-calc.settings";
pub(super) const NAME_CONTROL: &str = "saved:name";

pub(super) struct Shelf {
    host: Host,
    pub(super) saved: SavedList,
    pub(super) name: String,
    last_deleted: Option<SavedCalculation>,
    /// Set once a write has failed, after which this list is newer than the stored one.
    is_unstored: bool,
    message: Option<Text>,
}

impl Shelf {
    pub(super) fn new(host: Host) -> Self {
        let mut shelf = Self {
            host,
            saved: SavedList::default(),
            name: String::new(),
            last_deleted: None,
            is_unstored: false,
            message: None,
        };
        if let Err(error) = shelf.refresh() {
            shelf.message = Some(say!(STORED_UNREADABLE, &error));
        }
        shelf
    }

    /// Another tab may have saved since.
    fn refresh(&mut self) -> Result<()> {
        if let Some(text) = self.host.read(SAVED_KEY).filter(|_| !self.is_unstored) {
            self.saved = SavedList::read(&text)?;
        }
        Ok(())
    }

    pub(super) fn settings(&self) -> Inputs {
        self.host.read(SETTINGS_KEY).and_then(|text| read_settings(&text).ok()).unwrap_or_default()
    }

    /// What a newer version stored is never written over.
    pub(super) fn change_settings(&self, change: &dyn Fn(&mut Inputs)) -> bool {
        let stored = self.host.read(SETTINGS_KEY).map_or(Ok(Inputs::default()), |text| read_settings(&text));
        if stored.as_ref().is_err_and(|error| error.cause() == crate::Cause::NewerVersion) {
            return false;
        }
        let mut settings = stored.unwrap_or_default();
        change(&mut settings);
        self.host.write(SETTINGS_KEY, &write_settings(&settings))
    }

    /// All or nothing. A stored list that cannot be read is left as it is.
    fn change(&mut self, done: Text, change: &dyn Fn(&mut SavedList) -> Result<()>) {
        let is_readable = self.refresh().is_ok();
        let mut saved = self.saved.clone();
        self.message = Some(match change(&mut saved) {
            Err(error) => say!(NOT_SAVED, &error),
            Ok(()) => {
                self.is_unstored = !(is_readable && self.host.write(SAVED_KEY, &saved.write()));
                self.saved = saved;
                if self.is_unstored { NO_STORAGE.into_text() } else { done }
            }
        });
    }

    pub(super) fn save(&mut self, calculation: &SavedCalculation) {
        self.change(say!(SAVED_AS, &calculation.name), &|saved| saved.add(calculation.clone()));
        if self.saved.0.contains(calculation) {
            self.name.clear();
        }
    }

    pub(super) fn delete(&mut self, index: usize) {
        let Some(deleted) = self.saved.0.get(index).cloned() else { return };
        self.change(say!(DELETED, &deleted.name), &|saved| {
            saved.0.retain(|other| *other != deleted);
            Ok(())
        });
        self.last_deleted = Some(deleted);
    }

    pub(super) fn restore(&mut self) {
        if let Some(deleted) = self.last_deleted.take() {
            self.save(&deleted);
        }
    }

    pub(super) fn import(&mut self, text: Result<String>) {
        match text.and_then(|text| SavedList::read(&text)) {
            Ok(file) => self.change(say!(IMPORTED, file.0.len()), &|saved| {
                file.0.iter().try_for_each(|one| saved.add(one.clone()))
            }),
            Err(error) => self.message = Some(say!(FILE_NOT_OPENED, &error)),
        }
    }

    pub(super) fn export(&self) {
        self.host.download("tfex-calc-saved.json", "application/json", &self.saved.write());
    }

    pub(super) fn view(&self, view: &View) -> Html {
        let act = |label: &dyn Say, class, action| view.button(label, class, Action::Saved(action));
        let item = |(index, saved): (usize, &SavedCalculation)| {
            let title = calculator_named(&saved.calculator)
                .map_or(saved.calculator.text(), |calculator| calculator.title.text());
            let delete = on_click(&view.send, Action::Saved(SavedAction::Delete(index)));
            let delete = button("×", Some(view.say(say!(REMOVE, &saved.name))), "remove", delete);
            tag(
                "li",
                "",
                group([act(&saved.name, "link", SavedAction::Open(index)), view.text("span", "hint", &title), delete]),
            )
        };
        let onsubmit = view.send.reform(|event: SubmitEvent| {
            event.prevent_default();
            Action::Saved(SavedAction::Save)
        });
        let prompt = view.word(CALCULATION_NAME);
        let name = element!(
            "input",
            "name" = NAME_CONTROL,
            "maxlength" = "100",
            "autocomplete" = "off",
            "aria-label" = prompt,
            "placeholder" = prompt
        );
        let name = tag("div", "box", name.showing(self.name.clone().into()).empty());
        let naming = html! { <form class="naming" {onsubmit}>{group([name, tag("button", "button primary", plain(view.word(SAVE)))])}</form> };
        let buttons = group([
            if self.saved.0.is_empty() { Html::default() } else { act(&EXPORT, "button", SavedAction::Export) },
            view.file_button(IMPORT, ".json,application/json", ""),
            self.last_deleted.as_ref().map(|_| act(&UNDO_DELETE, "button", SavedAction::Restore)).unwrap_or_default(),
        ]);
        let message = self.message.as_ref().map(|message| view.say(message));
        let content = group([
            naming,
            element!("p", "class" = "note", "aria-live" = "polite").saying(&message.unwrap_or_default()),
            tag("ul", "saved", self.saved.0.iter().enumerate().map(item).gather()),
            tag("div", "buttons", buttons),
        ]);
        view.fold("block shelf", say!(SAVED_CALCULATIONS, self.saved.0.len()), content)
    }
}
