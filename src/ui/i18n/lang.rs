//! The page's two languages.

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Lang {
    Thai,
    English,
}

impl Lang {
    pub const ALL: [Self; 2] = [Self::Thai, Self::English];

    pub fn code(self) -> &'static str {
        match self {
            Self::Thai => "th",
            Self::English => "en",
        }
    }

    /// Reads a tag such as `th` or `en-GB`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        Self::ALL
            .into_iter()
            .find(|lang| primary.eq_ignore_ascii_case(lang.code()))
    }
}
