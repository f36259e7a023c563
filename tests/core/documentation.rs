//! The compiler asks every public item for a doc, and runs the examples. This asks each function for an example.

use std::fs;
use std::path::Path;

use crate::support::rust_files;

/// What is in these is not public outside the crate, whatever it is marked.
const PRIVATE: [&str; 4] = ["ui", "store", "js.rs", "fuzzing.rs"];

#[test]
fn every_public_function_has_an_example() {
    let mut functions = 0;
    let is_private = |path: &Path| {
        PRIVATE
            .iter()
            .any(|name| path.starts_with(Path::new("src").join(name)))
    };
    for path in rust_files(Path::new("src"))
        .iter()
        .filter(|path| !is_private(path))
    {
        let mut has_example = false;
        for line in fs::read_to_string(path).unwrap().lines().map(str::trim) {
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
