//! Kinematics, statics and rigid bodies, against vector mechanics and closed forms.

mod joints;
mod kinematics;
mod statics;

#[cfg(feature = "mechanics")]
mod rigid {
    mod bodies;
    mod extremes;
    mod fast;
    mod free;
    mod inertia;
    mod mesh;
    mod printed;
    mod seams;
}

use nalgebra::Vector3;

/// A triple of either precision, for reference arithmetic.
fn vector<T: Into<f64>>(coords: [T; 3]) -> Vector3<f64> {
    coords.map(Into::into).into()
}

/// Asserts that `result` is an error whose message holds `words`.
#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, pga_runtime::Error>, words: &str) {
    let message = result.expect_err(words).to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}
