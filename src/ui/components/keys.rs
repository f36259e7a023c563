//! Keys for children that have no name of their own.

use std::mem::discriminant;

/// With these an item keeps its elements, and so its focus, while items of other kinds come and go.
pub fn keys_by_kind<T>(items: &[T]) -> impl Iterator<Item = String> {
    items.iter().enumerate().map(|(index, item)| {
        let kind = discriminant(item);
        let earlier = items[..index]
            .iter()
            .filter(|other| discriminant(*other) == kind);
        format!("{kind:?} {}", earlier.count())
    })
}
