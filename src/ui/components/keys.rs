//! Keys for children that have no name of their own.

use std::fmt::Debug;

/// With these an item keeps its elements, and so its focus, while items of other kinds come and go.
pub fn keys_by_kind<T, Kind: Debug + PartialEq>(
    items: &[T],
    kind_of: fn(&T) -> Kind,
) -> impl Iterator<Item = String> {
    items.iter().enumerate().map(move |(index, item)| {
        let kind = kind_of(item);
        let earlier = items[..index].iter().filter(|other| kind_of(other) == kind);
        format!("{kind:?} {}", earlier.count())
    })
}
