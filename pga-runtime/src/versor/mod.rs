//! Inverses, exponentials and motions in every other signature.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_versor {
    ($geometry:tt $n:tt) => {};
}
