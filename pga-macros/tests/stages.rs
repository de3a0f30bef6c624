//! Each stage of the compiler imports only from those before it.

use std::fs;
use std::path::{Path, PathBuf};

/// `algebra` leads, since a signature is what `parse` reads the arguments into.
const STAGES: [&str; 7] = [
    "algebra", "parse", "symbolic", "catalog", "formula", "optimize", "emit",
];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).unwrap().map(|e| e.unwrap().path())
}

/// Checks every path from the crate's root in a file, or in the files of a folder.
fn assert_imports_only(path: &Path, allowed: &[&str]) {
    if path.is_dir() {
        return entries(path).for_each(|entry| assert_imports_only(&entry, allowed));
    }
    for line in fs::read_to_string(path).unwrap().lines() {
        let code = line.split("//").next().unwrap();
        for rest in code.split("crate::").skip(1) {
            let is_allowed = allowed.iter().any(|stage| rest.starts_with(stage));
            assert!(
                is_allowed,
                "{} goes against the flow: {line}",
                path.display()
            );
        }
    }
}

#[test]
fn each_stage_imports_only_from_earlier_ones() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for folder in entries(&source).filter(|entry| entry.is_dir()) {
        let place = STAGES.iter().position(|stage| folder.ends_with(stage));
        let place = place.unwrap_or_else(|| panic!("add {} to `STAGES`", folder.display()));
        assert_imports_only(&folder, &STAGES[..=place]);
    }
}
