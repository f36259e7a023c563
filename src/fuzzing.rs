//! Entry points for `fuzz/` into parsers that are not public. Each panics if what it read does not survive writing.

use crate::store::{Link, Revision, SavedList, read_inputs};

pub fn link(hash: &str) {
    let inputs = Link::read(hash).0.inputs;
    let link = Link {
        calculator: "payoff".into(),
        lang: "th".into(),
        inputs,
        ..Link::default()
    };
    if let Ok(written) = link.write() {
        assert_eq!(Link::read(&written), (link, None));
    }
}

pub fn saved_file(text: &str) {
    drop(read_inputs(text, "settings"));
    if let Ok(list) = SavedList::read(text) {
        let written = list.write(Revision::of(text));
        assert_eq!(written.and_then(|text| SavedList::read(&text)), Ok(list));
    }
}
