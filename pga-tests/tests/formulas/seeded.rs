//! Holds a file of random cases to its seed.

/// Asserts that `cases.rs` in `folder` is what `generate` gives for this seed and count.
///
/// If the environment has `variable` as `seed,count`, it first writes the file for those.
pub fn assert_generated(
    folder: &str,
    variable: &str,
    (seed, count): (u64, usize),
    generate: fn(u64, usize) -> String,
) {
    let path = format!(
        "{}/tests/formulas/{folder}/cases.rs",
        env!("CARGO_MANIFEST_DIR")
    );
    if let Ok(request) = std::env::var(variable) {
        let (seed, count) = request.split_once(',').expect("a request is `seed,count`");
        let text = generate(seed.parse().unwrap(), count.parse().unwrap());
        std::fs::write(&path, text).unwrap();
    }
    let written = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(
        written == generate(seed, count),
        "`cases.rs` is not that of `{variable}={seed},{count}`"
    );
}
