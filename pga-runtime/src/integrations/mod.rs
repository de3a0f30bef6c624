//! Traits and conversions of other crates, each behind its feature.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_integrations {
    ($geometry:tt $n:tt) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_element_integrations {
    ($name:ident $count:tt [$($field:ident)*]) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {}
