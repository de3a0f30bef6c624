//! The real expansion of the ready-made modules.

use std::process::Command;

/// What `cargo expand` gets from the compiler for `pga-runtime`, built in the folder `scratch`.
///
/// # Panics
///
/// If the crate does not expand.
#[must_use]
pub fn of_the_runtime(scratch: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--package=pga-runtime", "--lib"])
        .args(["--profile=check", "--no-default-features"])
        .args(["--features=pga2d,pga3d,mechanics", "--target-dir"])
        .arg(format!("{scratch}/expansion"))
        .args(["--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .output()
        .expect("cargo runs");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    String::from_utf8_lossy(&output.stdout).into_owned()
}
