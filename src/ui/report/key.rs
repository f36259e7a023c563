//! The name of a field, which is where its value goes in the request.

use std::borrow::Cow;

use crate::basics::text::item_path;

/// A path such as `legs[0].price`. A page gets one from the spec of a field, so that it cannot misspell it.
#[derive(Debug, Clone, PartialEq)]
pub struct Key(Cow<'static, str>);

impl Key {
    /// For an input that has no field of its own.
    pub const fn new(path: &'static str) -> Self {
        Self(Cow::Borrowed(path))
    }

    pub fn under(&self, prefix: &str) -> Self {
        Self([prefix, &self.0].concat().into())
    }

    pub fn item(&self, index: usize) -> Self {
        Self(item_path(&self.0, index).into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<&Self> for Key {
    fn from(key: &Self) -> Self {
        key.clone()
    }
}
