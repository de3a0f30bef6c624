//! The order of the ready-made dual numbers, which makes each a [`Number`](crate::Number).
//!
//! The macro leaves it out, since it would clash with an order that a user gave their own type.

/// Orders by value, and then by derivative, which agrees with `==`.
#[cfg(feature = "pga2d")]
impl<T: Copy + PartialOrd> PartialOrd for crate::pga2d::DualNumber<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        self.to_array().partial_cmp(&other.to_array())
    }
}

/// Orders by value, and then by derivative, which agrees with `==`.
#[cfg(feature = "pga3d")]
impl<T: Copy + PartialOrd> PartialOrd for crate::pga3d::DualNumber<T> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        self.to_array().partial_cmp(&other.to_array())
    }
}
