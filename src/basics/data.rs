//! The market's figures, which are compiled in as CSV.

use serde_json::Value;

use super::json::Read;

/// Reads a data file, whose first row names its fields. The tests read every such file, so a mistake in one fails them.
pub(crate) fn shipped<T: Read>(csv: &str) -> Vec<T> {
    let mut reader = csv::ReaderBuilder::new().flexible(true).comment(Some(b'#')).from_reader(csv.as_bytes());
    let header = reader.headers().expect("shipped data has a header").clone();
    let read = |record: csv::Result<csv::StringRecord>| {
        let record = record.expect("shipped data is CSV");
        let object: Value = header.iter().zip(&record).collect();
        T::read(&object).unwrap_or_else(|error| panic!("shipped data: {error} in {object}"))
    };
    reader.records().map(read).collect()
}
