//! What a coefficient must be able to do.

#[cfg(not(feature = "deterministic"))]
mod arctangent;
pub mod elementary;
pub mod float;
pub mod functions;
#[cfg(feature = "wide")]
mod lanes;
pub mod paths;
pub mod polynomial;
pub mod power;
mod primitive;
mod printed;
pub mod range;
mod rarely;
pub mod shorthand;
pub mod tolerance;

use core::fmt::{Debug, Display};
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, BitAnd, BitOr, Div, DivAssign, Mul, MulAssign, Neg, Not, Sub, SubAssign,
};

#[cfg(feature = "wide")]
pub use lanes::Lanes;
pub(crate) use primitive::{HAS_FMA, math};
pub use rarely::rarely;

use crate::simd::Job;

/// Whether results must have the same bits in every build.
#[cfg(any(feature = "wide", feature = "num-dual"))]
pub(crate) const IS_DETERMINISTIC: bool = cfg!(feature = "deterministic");

/// A commutative ring: all that the products need.
///
/// The floats and signed integers implement it. Your own type needs only `ZERO` and `ONE`.
/// Any item that is added to this trait will have a default.
pub trait Scalar:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    /// The additive identity.
    const ZERO: Self;
    /// The multiplicative identity.
    const ONE: Self;

    /// The integer `value`.
    #[inline]
    #[must_use]
    fn from_i32(value: i32) -> Self {
        let magnitude = value.unsigned_abs();
        let bits = (0..u32::BITS - magnitude.leading_zeros()).rev();
        let sum = bits.fold(Self::ZERO, |sum, bit| {
            if magnitude >> bit & 1 == 1 {
                sum + sum + Self::ONE
            } else {
                sum + sum
            }
        });
        if value < 0 { -sum } else { sum }
    }

    /// Whether kernels should take their four-lane forms.
    #[doc(hidden)]
    const __PACKS: bool = false;

    /// The same for the forms that gain only where four lanes are one register.
    #[doc(hidden)]
    const __PACKS_IN_ONE: bool = Self::__PACKS;

    /// Whether arithmetic rounds, so that joins should take the form that subtracts first.
    #[doc(hidden)]
    const __ROUNDS: bool = false;

    /// A constant that is not an integer, for code that runs only where `__ROUNDS` holds.
    #[doc(hidden)]
    #[inline]
    fn __fraction(_value: f64) -> Self {
        unreachable!("only a scalar that rounds is asked for a fraction")
    }

    /// Runs the version of `job` that suits this type.
    #[doc(hidden)]
    #[inline(always)]
    fn __run<J: Job<Self>>(job: J) -> J::Output {
        job.portable()
    }

    /// How many numbers the debug checks can read from it. A type with no order has none.
    #[doc(hidden)]
    const __LANES: usize = 0;

    /// The precision of those numbers.
    #[doc(hidden)]
    const __EPSILON: f64 = 0.0;

    /// One of those numbers.
    #[doc(hidden)]
    #[inline]
    fn __lane(self, _index: usize) -> f64 {
        f64::NAN
    }
}

/// Real numbers, or SIMD lanes of them, or numbers that carry derivatives.
///
/// Comparisons give a [`Mask`] and not a `bool`, so that the same code runs on lanes.
/// They look only at values, never at derivatives.
///
/// The [`prelude`](crate::prelude) adds `acos`, `powi`, `clamp` and the other
/// [`RealFunctions`](crate::generic::RealFunctions).
///
/// You may implement it, and [`Mask`]. Any item that is added to either will have a default.
pub trait Real: Scalar + Div<Output = Self> {
    /// The result of a comparison: `bool`, or one truth value for each lane.
    type Mask: Mask;
    /// The gap between 1 and the next number.
    const EPSILON: f64;
    /// The least positive number that has full precision.
    const MIN_POSITIVE: f64;

    /// The nearest number to `value`.
    #[must_use]
    fn from_f64(value: f64) -> Self;
    /// The value without its derivatives; of lanes, the first.
    #[must_use]
    fn to_f64(self) -> f64;
    /// Whether `self < other`.
    #[must_use]
    fn less_than(self, other: Self) -> Self::Mask;
    /// Whether `self <= other`.
    #[must_use]
    fn at_most(self, other: Self) -> Self::Mask;
    /// `if_true` where `mask` holds, and `if_false` elsewhere.
    #[must_use]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;
    /// The square root.
    #[must_use]
    fn sqrt(self) -> Self;
    /// The sine and the cosine of an angle in radians.
    #[must_use]
    fn sin_cos(self) -> (Self, Self);
    /// The angle of the vector (`x`, `self`), from -π to π.
    #[must_use]
    fn atan2(self, x: Self) -> Self;
    /// The exponential.
    #[must_use]
    fn exp(self) -> Self;
    /// The natural logarithm.
    #[must_use]
    fn ln(self) -> Self;

    /// The absolute value.
    #[inline]
    #[must_use]
    fn abs(self) -> Self {
        Self::select(self.less_than(Self::ZERO), -self, self)
    }

    /// The greater of the two, or NaN if either is.
    #[inline]
    #[must_use]
    fn max(self, other: Self) -> Self {
        Self::select(self.less_than(other) | !other.at_most(other), other, self)
    }

    /// The lesser of the two, or NaN if either is.
    #[inline]
    #[must_use]
    fn min(self, other: Self) -> Self {
        Self::select(other.less_than(self) | !other.at_most(other), other, self)
    }

    /// Whether it is neither infinite nor NaN.
    #[inline]
    #[must_use]
    fn is_finite(self) -> Self::Mask {
        self.abs().less_than(Self::from_f64(f64::INFINITY))
    }

    /// `self * factor + addend`, fused only where the target has an instruction for it.
    #[inline]
    #[must_use]
    fn multiply_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }

    /// Whether it is from `least` up to `most`, two positive numbers.
    #[doc(hidden)]
    #[inline]
    fn __is_within(self, least: f64, most: f64) -> Self::Mask {
        Self::from_f64(least).at_most(self) & self.less_than(Self::from_f64(most))
    }

    /// `atan2` to within two roundings, in the quickest way.
    #[doc(hidden)]
    #[inline]
    fn __angle(self, x: Self) -> Self {
        self.atan2(x)
    }

    /// What `single` or `double` gives for the operands, if they are `f32`s or `f64`s.
    #[doc(hidden)]
    #[inline(always)]
    fn __on_floats<const N: usize>(
        _operands: [Self; N],
        _single: impl FnOnce([f32; N]) -> f32,
        _double: impl FnOnce([f64; N]) -> f64,
    ) -> Option<Self> {
        None
    }

    /// Any power. It is the one function that loses digits when it is made from the others.
    #[doc(hidden)]
    #[inline]
    fn __powf(self, exponent: Self) -> Self {
        power::by_logarithm(self, exponent)
    }

    /// That function of it, if the type has that as one operation and floats' own would not serve.
    #[doc(hidden)]
    #[inline(always)]
    fn __step(self, _function: StepFunction) -> Option<Self> {
        None
    }
}

/// The functions that are constant piece by piece, and take many selects to make from the others.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum StepFunction {
    Floor,
    Ceil,
    Trunc,
    /// `range::rescaling_factor`, for a positive number.
    Rescaling,
}

/// A [`Real`] that holds one number, so that code can branch on it. Implemented for all such types.
pub trait Float: Real<Mask = bool> {}

impl<T: Real<Mask = bool>> Float for T {}

/// A [`Float`] that works with `<`, `==`, `+=`, `sum`, `{}` and `{:?}`. Implemented for all such types.
///
/// Among them are `f32`, `f64`, [`Gradient`](crate::Gradient) and the `DualNumber` of `pga2d` and
/// `pga3d`. Where two values tie, the operators go on to compare the derivatives, which
/// [`less_than`](Real::less_than) and [`at_most`](Real::at_most) never do.
///
/// ```
/// use pga_runtime::prelude::*;
///
/// fn verdict<T: Number>(gap: T, limit: T) -> String {
///     if gap < limit { format!("{gap:.2} is near") } else { format!("{gap:.2} is far") }
/// }
///
/// assert_eq!(verdict(0.25, 1.0), "0.25 is near");
/// ```
pub trait Number:
    Float + PartialOrd + AddAssign + SubAssign + MulAssign + DivAssign + Sum + Debug + Display
{
}

impl<T> Number for T where
    T: Float + PartialOrd + AddAssign + SubAssign + MulAssign + DivAssign + Sum + Debug + Display
{
}

/// One truth value for each lane of a [`Real`].
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// Whether it holds in some lane.
    #[must_use]
    fn any(self) -> bool;
    /// Whether it holds in every lane.
    #[must_use]
    fn all(self) -> bool;

    /// Whether it stands for a truth value that is not known yet.
    #[doc(hidden)]
    const __IS_RECORDED: bool = false;

    /// Whether this one has its truth value all the same, as a comparison of constants has.
    #[doc(hidden)]
    #[inline(always)]
    fn __is_known(self) -> bool {
        true
    }

    /// The result of `work`. If that is not one result, `select` makes it so.
    #[doc(hidden)]
    #[inline]
    fn __rejoined<R>(
        _name: &'static str,
        _select: impl Fn(Self, R, R) -> R,
        mut work: impl FnMut() -> R,
    ) -> R {
        work()
    }
}

impl Mask for bool {
    #[inline]
    fn any(self) -> bool {
        self
    }

    #[inline]
    fn all(self) -> bool {
        self
    }
}
