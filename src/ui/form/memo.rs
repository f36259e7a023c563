//! Saves doing slow work again while what it was done on is the same.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

/// The last input and result of each kind of work. The types of those two tell the kinds apart.
#[derive(Default)]
pub struct Memo(RefCell<Vec<Box<dyn Any>>>);

impl Memo {
    /// `work` must depend on `input` alone.
    pub fn get<I: PartialEq + 'static, T: 'static>(
        &self,
        input: I,
        work: impl FnOnce(&I) -> T,
    ) -> Rc<T> {
        let earlier = self
            .take::<(I, Rc<T>)>()
            .filter(|(earlier, _)| *earlier == input);
        let result = earlier.map_or_else(|| Rc::new(work(&input)), |(_, result)| result);
        self.0.borrow_mut().push(Box::new((input, result.clone())));
        result
    }

    fn take<Entry: 'static>(&self) -> Option<Entry> {
        let mut entries = self.0.borrow_mut();
        let at = entries.iter().position(|entry| entry.is::<Entry>())?;
        entries.swap_remove(at).downcast().ok().map(|entry| *entry)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_work_is_done_again_only_for_another_input() {
        let memo = Memo::default();
        let mut done = Vec::new();
        for (number, text) in [(1, "a"), (1, "b"), (2, "b"), (1, "b")] {
            let doubled = memo.get(number, |number| {
                done.push(number.to_string());
                number * 2
            });
            memo.get(text, |text| done.push(text.to_string()));
            assert_eq!(*doubled, number * 2);
        }
        assert_eq!(done, ["1", "a", "b", "2", "1"]);
    }
}
