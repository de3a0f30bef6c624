//! Derivatives, kinematics and rigid bodies.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mechanics {
    ($geometry:tt $n:tt) => {};
}
