//! Casts between elements, arrays and bytes, without copying.

pub use ::bytemuck::{Pod, Zeroable};

/// The `unsafe_code` lint skips the macros of other crates, so a user may forbid it. An `allow`
/// here would clash with that.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_bytemuck {
    ($name:ident) => {
        const _: () = {
            use $crate::__private::integrations::bytemuck;

            // SAFETY: every field is a `T`, for which all zeros are valid.
            unsafe impl<T: bytemuck::Zeroable> bytemuck::Zeroable for $name<T> {}

            // SAFETY: the struct is `repr(C)` and every field is a `T`, so it has no padding. Any
            // bits are valid for each field, and no unsafe code relies on an element's values.
            unsafe impl<T: bytemuck::Pod> bytemuck::Pod for $name<T> {}
        };
    };
}
