//! Everything that the reader can do.

use std::rc::Rc;

use yew::NodeRef;

use super::dialog::Dialog;
use crate::basics::Side;
use crate::store::Inputs;
use crate::ui::i18n::Lang;
use crate::ui::report::{Action, Table};

#[derive(Clone, PartialEq)]
pub enum Input {
    /// A button of the answer.
    Act(Action),
    /// The control of the field at `path` now shows this.
    Type {
        path: String,
        shown: String,
    },
    ChooseSide {
        path: String,
        side: Side,
    },
    /// A sheet of the opened workbook.
    ChooseSheet(usize),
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
    ShowExample,
    ShowCautions,
    CloseBroker,
    /// Takes an imported file's fees, margin rates and holidays in place of the reader's.
    ReplaceSettings(Inputs),
    /// To the page of this name, and to any tab of it.
    Go(&'static str, Option<&'static str>),
    OpenDialog(Dialog),
    CloseDialog,
    SetLang(Lang),
    ToggleTheme,
    DownloadTable(Rc<Table>),
    /// The block that holds the picture.
    DownloadPicture(NodeRef),
    /// The file that was last downloaded.
    ShareFile,
    CopyFile,
    CopyLink,
    Print,
    Saved(SavedInput),
    /// Opens what could be read of this damaged link.
    OpenAnyway(String),
    Dismiss,
    Reload,
    /// Fetches the code of the page that could not be loaded, and goes there.
    LoadAgain,
}

#[derive(Clone, PartialEq)]
pub enum SavedInput {
    /// Leads to the list.
    Show,
    /// Leads to the warning of what the browser is not storing.
    ShowUnwritten,
    Name(String),
    Save,
    Open(usize),
    Delete(usize),
    Restore,
    Export,
    /// The text of an exported file.
    Import(String),
}
