//! Kinematics, statics and rigid bodies.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mechanics {
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {}
