//! Names the field that a failure came from.

use super::Result;
use super::text::item_path;

/// Puts an error under the field that it came from.
pub(crate) trait Within {
    fn within(self, parent: &str) -> Self;
    fn within_item(self, list: &str, index: usize) -> Self;
}

impl<T> Within for Result<T> {
    fn within(self, parent: &str) -> Self {
        self.map_err(|error| error.within(parent))
    }

    fn within_item(self, list: &str, index: usize) -> Self {
        self.map_err(|error| error.within(&item_path(list, index)))
    }
}
