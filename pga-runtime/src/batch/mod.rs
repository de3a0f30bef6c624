//! Operations on slices, with SIMD chosen at run time.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_batch {
    ($geometry:tt $n:tt) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_element_batch {
    ($name:ident $count:tt) => {};
}
