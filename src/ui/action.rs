//! Everything that the reader or the host can do.

use std::rc::Rc;

use super::kit::Table;
use super::settings::Settings;
use super::text::Lang;
use super::workbook::Workbook;
use crate::basics::Result;
use crate::store::Inputs;

#[derive(Clone, PartialEq)]
pub(super) enum Action {
    /// A control's name, and what it now shows.
    Type(String, String),
    /// A file's text, for the field at a path or, with an empty one, for the saved calculations.
    FileRead(String, Result<String>),
    WorkbookRead(Workbook),
    /// Sets some inputs by path, and removes those that are empty.
    Set(Inputs),
    AddRow {
        list: String,
        index: usize,
        row: Inputs,
    },
    RemoveRow {
        list: String,
        index: usize,
    },
    ChooseMode(&'static str),
    /// Goes to another mode, with these inputs of it set.
    Switch(&'static str, Inputs),
    ShowExample,
    /// The host asks for its starting inputs again.
    Restart,
    Go(&'static str),
    /// Opens another calculator with these inputs.
    Carry(&'static str, Inputs),
    /// Adds a leg to the payoff page, with the market that it was quoted in.
    SendLeg {
        leg: Inputs,
        market: Inputs,
    },
    /// Moves the keyboard to a field.
    Focus(String),
    ShowCautions,
    /// The date in Bangkok may have changed.
    Wake,
    /// The keyboard has moved, and this is the control's name if it takes suggestions.
    Entered(Option<String>),
    SetLang(Lang),
    ToggleTheme,
    DownloadTable(Rc<Table>),
    /// The button that was pressed, which stands beside its picture.
    DownloadPicture(web_sys::Element),
    CopyLink,
    Print,
    Saved(SavedAction),
    /// An address that was typed, pasted or followed.
    OpenAddress(String),
    /// An entry of ours in the history, reached by Back or Forward.
    Revisit(String),
    /// Opens what could be read of a damaged link.
    OpenAnyway(String),
    Configure(Settings),
    /// The width, or the device's colour scheme, has changed.
    Refit(u32),
    Announce(String),
    Dismiss,
    Reload,
}

#[derive(Clone, PartialEq)]
pub(super) enum SavedAction {
    Name(String),
    Save,
    Open(usize),
    Delete(usize),
    Restore,
    Export,
}
