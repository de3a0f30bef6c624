//! What every generated type has, starting with a description of it for code that serves them all.

pub mod advice;
pub mod bracket;
pub mod check;
pub mod dense;
pub mod display;
pub mod formulas;
pub mod layout;
pub mod linear;
pub mod norm;
pub mod operators;
pub mod ops;
pub mod parts;
pub mod range;
pub mod relations;
pub mod unit;
pub mod weighted;

use crate::scalar::{Real, Scalar};
use crate::vector;

/// A type made by [`derive_algebra`](crate::derive_algebra), with `N` fields.
///
/// Bound generic code by it, but leave implementing it to the macro: it may gain items.
pub trait Element<const N: usize>: Copy {
    /// The type of the coefficients.
    type Scalar: Copy;
    /// The signature of the algebra.
    const SIGNATURE: Signature;
    /// The blade of each field.
    const FIELDS: [Blade; N];
    /// A blade whose coefficient is always 1 and is not stored, as the weight of a `Position` is.
    const FIXED: Option<Blade>;

    /// The element with these coefficients.
    fn from_array(array: [Self::Scalar; N]) -> Self;
    /// The coefficients.
    fn to_array(self) -> [Self::Scalar; N];
}

/// How many basis vectors square to +1, -1 and 0. They are ordered null, positive, negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    /// The number that square to +1.
    pub p: u32,
    /// The number that square to -1.
    pub q: u32,
    /// The number that square to 0.
    pub r: u32,
}

impl Signature {
    /// The signature (p, q, r).
    #[must_use]
    pub const fn new(p: u32, q: u32, r: u32) -> Self {
        Self { p, q, r }
    }

    /// The number of basis vectors.
    #[must_use]
    pub const fn dimensions(self) -> u32 {
        self.p + self.q + self.r
    }

    pub(crate) const fn all_vectors(self) -> usize {
        (1 << self.dimensions()) - 1
    }

    pub(crate) const fn null_vectors(self) -> usize {
        (1 << self.r) - 1
    }

    pub(crate) const fn negative_vectors(self) -> usize {
        ((1 << self.q) - 1) << (self.r + self.p)
    }
}

/// A basis blade, in the orientation that its name spells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Blade {
    pub(crate) name: &'static str,
    /// One bit for each basis vector in it.
    pub(crate) vectors: usize,
    /// Whether the name is an odd permutation of its indices.
    pub(crate) flipped: bool,
}

impl Blade {
    #[doc(hidden)]
    #[must_use]
    pub const fn new(name: &'static str, vectors: usize, flipped: bool) -> Self {
        Self {
            name,
            vectors,
            flipped,
        }
    }

    /// The name, such as `e31`, or `s` for the scalar.
    #[must_use]
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// The number of vectors in it.
    #[must_use]
    pub const fn grade(self) -> u32 {
        self.vectors.count_ones()
    }
}

/// The index among `fields` of the blade with these `vectors`, which must be there.
const fn field_of(fields: &[Blade], vectors: usize) -> usize {
    let mut field = 0;
    while fields[field].vectors != vectors {
        field += 1;
    }
    field
}

/// Each blade of `x` with its coefficient, the fixed one included.
pub(crate) fn components<T: Scalar, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
) -> impl Iterator<Item = (Blade, T)> + Clone {
    X::FIELDS
        .into_iter()
        .zip(x.to_array())
        .chain(X::FIXED.map(|blade| (blade, T::ONE)))
}

/// `Real::select` on each coefficient.
#[inline]
pub(crate) fn choose<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    mask: T::Mask,
    if_true: X,
    if_false: X,
) -> X {
    X::from_array(vector::select(
        mask,
        if_true.to_array(),
        if_false.to_array(),
    ))
}
