//! One set of inputs in the browser's storage.

use super::host::Host;
use crate::basics::Cause;
use crate::store::{Inputs, read_inputs, write_inputs};

pub struct Stored {
    host: Host,
    key: &'static str,
    /// What the file calls them.
    name: &'static str,
    /// The stored text when it was last read or written.
    text: Option<String>,
    known: Inputs,
    /// What a newer version stored, or a portfolio that cannot be read, is never written over.
    is_locked: bool,
    /// Whether this tab has changes that could not be stored.
    is_ahead: bool,
    /// Damaged settings are cheap to lose, and trades are not.
    is_precious: bool,
}

impl Stored {
    pub fn new(host: Host, key: &'static str, name: &'static str, is_precious: bool) -> Self {
        let mut stored = Self {
            host,
            key,
            name,
            text: None,
            known: Inputs::default(),
            is_locked: false,
            is_ahead: false,
            is_precious,
        };
        stored.changes();
        stored
    }

    pub fn known(&self) -> &Inputs {
        &self.known
    }

    /// The inputs before and after, if another tab has changed them.
    pub fn changes(&mut self) -> Option<(Inputs, Inputs)> {
        let text = self.host.read(self.key);
        if text == self.text {
            return None;
        }
        let read = |text: &Option<String>| {
            text.as_deref()
                .map_or(Ok(Inputs::default()), |text| read_inputs(text, self.name))
        };
        let before = read(&self.text).unwrap_or_default();
        let after = read(&text);
        self.is_locked = after
            .as_ref()
            .is_err_and(|error| self.is_precious || error.cause() == Cause::NewerVersion);
        self.text = text;
        let after = after.ok()?;
        self.known.follow(&before, &after);
        Some((before, after))
    }

    /// Returns whether the storage now has everything.
    pub fn change(&mut self, change: impl FnOnce(&mut Inputs)) -> bool {
        let mut inputs = self.known.clone();
        change(&mut inputs);
        if inputs != self.known {
            let text = write_inputs(&inputs, self.name)
                .ok()
                .filter(|text| !self.is_locked && self.host.write(self.key, text));
            self.is_ahead = text.is_none();
            self.text = text.or(self.text.take());
            self.known = inputs;
        }
        !self.is_ahead
    }
}
