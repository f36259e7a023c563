//! Where an input's text came from.

#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) enum Origin {
    #[default]
    Typed,
    /// The example that the page opened on.
    Example,
    /// The pricing model, for want of a quote.
    Model,
    /// A pasted option board.
    Board,
    /// Another page, where the reader typed it or it was worked out.
    Handed,
}

impl Origin {
    pub(crate) fn is_made_up(self) -> bool {
        matches!(self, Self::Example | Self::Model)
    }

    /// What it becomes on the page that it is handed to.
    pub(crate) fn handed_on(self) -> Self {
        match self {
            Self::Typed => Self::Handed,
            other => other,
        }
    }
}
