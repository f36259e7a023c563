//! The market's figures, which are compiled in as CSV.

use serde::de::DeserializeOwned;

/// Reads a data file, whose first row names its fields. The tests read every such file, so a mistake in one fails them.
pub(crate) fn shipped<T: DeserializeOwned>(csv: &str) -> Vec<T> {
    let reader = csv::ReaderBuilder::new()
        .flexible(true)
        .comment(Some(b'#'))
        .from_reader(csv.as_bytes());
    reader
        .into_deserialize()
        .collect::<Result<_, _>>()
        .expect("the shipped data is sound")
}
