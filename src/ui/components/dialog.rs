//! What a box over the page can hold.

use yew::AttrValue;

use crate::ui::i18n::glossary::Term;
use crate::ui::i18n::{Phrase, Text};

#[derive(Clone, PartialEq)]
pub enum Dialog {
    /// Those of one group, or all of them.
    Pages(Option<Phrase>),
    /// A link to copy by hand.
    Link(AttrValue),
    File(DownloadedFile),
    /// A box to paste an export into.
    Import,
    Term(&'static Term, Option<Text>),
}

/// The file that was last downloaded. The host keeps its bytes.
#[derive(Clone, PartialEq)]
pub struct DownloadedFile {
    /// A picture has none.
    pub text: Option<AttrValue>,
    /// What came of sharing or copying it.
    pub outcome: Option<Phrase>,
}
