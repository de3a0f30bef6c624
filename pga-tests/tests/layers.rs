//! Each layer of the runtime uses only those below it, and none imports through the crate's root.

use std::fs;
use std::path::Path;

/// From the bottom up. The modules of one layer may use each other.
const LAYERS: &[&[&str]] = &[
    &["error", "unchecked"],
    &["scalar", "simd"],
    &["vector"],
    &["derivative", "element", "formula"],
    &["versor"],
    &["curve", "euclidean"],
    &["curved"],
    &["batch", "draw", "integrations", "mechanics", "shader"],
    &[
        "generic",
        "prelude",
        "private",
        "__private",
        "tables",
        "doc_examples",
    ],
    &["pga2d", "pga3d"],
    &["dual_order"],
];

fn layer_of(module: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| layer.contains(&module))
}

fn check(path: &Path, module: &str) {
    if path.is_dir() {
        return fs::read_dir(path)
            .unwrap()
            .for_each(|entry| check(&entry.unwrap().path(), module));
    }
    let own = layer_of(module).unwrap_or_else(|| panic!("`{module}` is in no layer"));
    let text = fs::read_to_string(path).unwrap();
    for line in text
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
    {
        // What a macro names is resolved in the user's crate, through `__private`.
        let line = line
            .replace("$crate::", "")
            .replace("crate::$", "")
            .replace("crate::__pga", "");
        for rest in line.split("crate::").skip(1) {
            let used = rest
                .split(|c: char| !c.is_alphanumeric() && c != '_')
                .next()
                .unwrap();
            assert!(
                layer_of(used).is_some_and(|layer| layer <= own),
                "{} must not use `crate::{rest}`",
                path.display()
            );
        }
    }
    assert!(
        !text.contains("#[macro_export]") || ["tables", "unchecked"].contains(&module),
        "{} exports a macro, which belongs in `tables`",
        path.display()
    );
}

#[test]
fn imports_go_down() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../pga-runtime/src");
    for entry in fs::read_dir(source).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "lib" => {}
            module => check(&path, module),
        }
    }
}
