//! One of the few large figures of an answer or a card.

use super::tone::Tone;
use crate::ui::i18n::Text;

#[derive(Clone, PartialEq)]
pub struct Headline {
    pub label: Text,
    pub value: Text,
    pub tone: Tone,
}
