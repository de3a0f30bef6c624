//! Values that independent software computed. The folder `reference` says which.

/// A bivector, its angle, and the top three rows of its motion's matrix.
pub type Motion = ([f64; 6], f64, [[f64; 4]; 3]);

/// The motions of a 60-digit matrix exponential.
///
/// # Panics
///
/// If their file is malformed.
#[must_use]
pub fn motions() -> Vec<Motion> {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../reference/motions.json")).unwrap();
    let read = |case: &serde_json::Value| {
        let parts = serde_json::json!([case["bivector"], case["angle"], case["rows"]]);
        serde_json::from_value(parts).unwrap()
    };
    cases.iter().map(read).collect()
}
