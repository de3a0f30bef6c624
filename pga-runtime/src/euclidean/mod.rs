//! The core of (2,0,1) and (3,0,1): coordinates, basic motors, and `exp` with its family.

mod coordinates;
mod exponential;
mod motors;
pub mod series;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_euclidean {
    (euclidean 2) => {
        $crate::__pga_motors! { 2 }
        $crate::__pga_exponential! { 2 }
        $crate::__pga_coordinates! { 2: x X 0, y Y 1 }
        $crate::__pga_hyperplane! { "line `ax + by + c = 0`": a b c }
    };
    (euclidean 3) => {
        $crate::__pga_motors! { 3 }
        $crate::__pga_exponential! { 3 }
        $crate::__pga_coordinates! { 3: x X 0, y Y 1, z Z 2 }
        $crate::__pga_hyperplane! { "plane `ax + by + cz + d = 0`": a b c d }
    };
    ($geometry:tt $n:tt) => {};
}
