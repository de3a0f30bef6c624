//! Elements into SIMD lanes and out again.

use core::array::from_fn;

use crate::element::Element;
use crate::scalar::Lanes;

/// One value with an element in each lane.
#[inline]
pub fn pack<T, Packed, X, const K: usize, const N: usize>(elements: [X; N]) -> Packed
where
    T: Lanes<N>,
    Packed: Element<K, Scalar = T>,
    X: Element<K, Scalar = T::Lane>,
{
    Packed::from_array(from_fn(|field| {
        T::from_lanes(elements.map(|element| element.to_array()[field]))
    }))
}

/// The element in each lane.
#[inline]
pub fn unpack<T, Packed, X, const K: usize, const N: usize>(packed: Packed) -> [X; N]
where
    T: Lanes<N>,
    Packed: Element<K, Scalar = T>,
    X: Element<K, Scalar = T::Lane>,
{
    let fields = packed.to_array().map(T::to_lanes);
    from_fn(|lane| X::from_array(from_fn(|field| fields[field][lane])))
}
