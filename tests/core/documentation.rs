//! The compiler asks every public item for a doc, and runs the examples. This asks each function for an example.

use std::fs;
use std::path::{Path, PathBuf};

/// What is in these is not public outside the crate, whatever it is marked.
const PRIVATE: [&str; 4] = ["ui", "store", "js.rs", "fuzzing.rs"];

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        _ if PRIVATE.iter().any(|private| path.ends_with(private)) => Vec::new(),
        Ok(entries) => entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => vec![path.into()],
        Err(_) => Vec::new(),
    }
}

#[test]
fn every_public_function_has_an_example() {
    let mut functions = 0;
    for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")) {
        let mut has_example = false;
        for line in fs::read_to_string(&path).unwrap().lines().map(str::trim) {
            if line.starts_with("pub fn ") || line.starts_with("pub const fn ") {
                assert!(has_example, "{}: {line}", path.display());
                functions += 1;
            }
            let is_doc = line.starts_with("///") || line.starts_with("#[");
            has_example = is_doc && (has_example || line == "/// ```");
        }
    }
    assert!(functions > 31, "there are more calculations than that");
}
