//! A list whose length is within limits.

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use serde::de::{SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::refusal::refusal;
use super::{CalcError, Cause};

/// A list of `MIN` to `MAX` items. With a `MIN` of 0 it may be left out of a request.
///
/// It reads and changes like a slice, and is made from a `Vec`, an array or an iterator.
///
/// ```
/// let mut list = tfex_calc::List::<u8, 1, 3>::try_from([1, 2])?;
/// list[0] = 7;
/// assert_eq!(list[..], [7, 2]);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(transparent)]
pub struct List<T, const MIN: usize, const MAX: usize>(Vec<T>);

impl<T, const MIN: usize, const MAX: usize> List<T, MIN, MAX> {
    fn check_length(length: usize) -> Result<(), CalcError> {
        if length < MIN {
            Err(Cause::TooFew.with(MIN))
        } else if length > MAX {
            Err(Cause::TooMany.with(MAX))
        } else {
            Ok(())
        }
    }

    /// Collects an iterator. Fails when it has too few items or too many, and reads at most one past the limit.
    ///
    /// ```
    /// let list = tfex_calc::List::<u8, 1, 3>::try_from_iter(1..=3)?;
    /// assert_eq!(list.into_iter().sum::<u8>(), 6);
    /// assert!(tfex_calc::List::<u8, 1, 3>::try_from_iter(1..=4).is_err());
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn try_from_iter(items: impl IntoIterator<Item = T>) -> Result<Self, CalcError> {
        let items: Vec<T> = items.into_iter().take(MAX.saturating_add(1)).collect();
        items.try_into()
    }

    /// Adds an item at the end. Fails when the list is full.
    ///
    /// ```
    /// let mut holidays = tfex_calc::Holidays::default();
    /// holidays.push("2027-01-04".parse()?)?;
    /// assert_eq!(holidays.len(), 1);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn push(&mut self, item: T) -> Result<(), CalcError> {
        Self::check_length(self.len() + 1)?;
        self.0.push(item);
        Ok(())
    }

    /// Takes out the item at `index`. Fails when there is none, or when too few would be left.
    ///
    /// ```
    /// let mut list = tfex_calc::List::<u8, 1, 3>::try_from([1, 2])?;
    /// assert_eq!(list.remove(0)?, 1);
    /// assert!(list.remove(0).is_err());
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn remove(&mut self, index: usize) -> Result<T, CalcError> {
        if index >= self.len() {
            return Err(Cause::TooFew.with(index.saturating_add(1)));
        }
        Self::check_length(self.len() - 1)?;
        Ok(self.0.remove(index))
    }
}

impl<T, const MIN: usize, const MAX: usize> TryFrom<Vec<T>> for List<T, MIN, MAX> {
    type Error = CalcError;

    fn try_from(items: Vec<T>) -> Result<Self, CalcError> {
        Self::check_length(items.len())?;
        Ok(Self(items))
    }
}

impl<T, const MIN: usize, const MAX: usize, const N: usize> TryFrom<[T; N]> for List<T, MIN, MAX> {
    type Error = CalcError;

    fn try_from(items: [T; N]) -> Result<Self, CalcError> {
        Vec::from(items).try_into()
    }
}

impl<T, const MIN: usize, const MAX: usize> From<List<T, MIN, MAX>> for Vec<T> {
    fn from(list: List<T, MIN, MAX>) -> Self {
        list.0
    }
}

impl<T, const MAX: usize> Default for List<T, 0, MAX> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T, const MIN: usize, const MAX: usize> Deref for List<T, MIN, MAX> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T, const MIN: usize, const MAX: usize> DerefMut for List<T, MIN, MAX> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

impl<'a, T, const MIN: usize, const MAX: usize> IntoIterator for &'a List<T, MIN, MAX> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl<'a, T, const MIN: usize, const MAX: usize> IntoIterator for &'a mut List<T, MIN, MAX> {
    type Item = &'a mut T;
    type IntoIter = std::slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter_mut()
    }
}

impl<T, const MIN: usize, const MAX: usize> IntoIterator for List<T, MIN, MAX> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

struct ListVisitor<L>(PhantomData<L>);

impl<'de, T: Deserialize<'de>, const MIN: usize, const MAX: usize> Visitor<'de>
    for ListVisitor<List<T, MIN, MAX>>
{
    type Value = List<T, MIN, MAX>;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("array")
    }

    fn visit_none<E: serde::de::Error>(self) -> Result<Self::Value, E> {
        if MIN == 0 {
            Ok(List(Vec::new()))
        } else {
            Err(refusal(Cause::Required.into()))
        }
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_seq(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Self::Value, A::Error> {
        // A list that is too long is refused before its items are read.
        if let Some(length) = access.size_hint() {
            Self::Value::check_length(length).map_err(refusal)?;
        }
        let mut items = Vec::new();
        while let Some(item) = access.next_element()? {
            items.push(item);
        }
        items.try_into().map_err(refusal)
    }
}

impl<'de, T: Deserialize<'de>, const MIN: usize, const MAX: usize> Deserialize<'de>
    for List<T, MIN, MAX>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_option(ListVisitor(PhantomData::<Self>))
    }
}
