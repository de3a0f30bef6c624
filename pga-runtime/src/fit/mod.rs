//! The rigid motion that best carries one set of points onto another.
//!
//! Both sets are centred and scaled, and then their cross moments fix the rotation.

mod cloud;
mod rotation;
mod weights;

use self::cloud::Cloud;
use self::rotation::Quaternion;
use self::weights::Weights;
use crate::arrays::difference;
use crate::norm::require_finite;
use crate::{Element, Error, Float};

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_fit {
    (euclidean 2) => {
        $crate::__pga_fit! { @methods in_plane |[e12, s]| Rotor { s, e12 },
            "If either set is a single place, which leaves the rotation free. Collinear points are fine."
        }
    };
    (euclidean 3) => {
        $crate::__pga_fit! { @methods in_space |[e23, e31, e12, s]| Rotor { s, e23, e31, e12 },
            "If either set lies on one line, which leaves the rotation free. Coplanar points are fine."
        }
    };
    ($geometry:tt $n:tt) => {};
    (@methods $solve:ident |$blades:pat_param| $rotor:expr, $degenerate:literal) => {
        impl<T: Float> Motor<T> {
            /// The rigid motion that carries each point of `from` nearest to its partner in `to`,
            /// in the sense of least squares.
            ///
            /// It never scales or mirrors. Where several motions are equally good, it is one of them.
            ///
            /// # Errors
            ///
            #[doc = concat!("- ", $degenerate)]
            /// - If the slices are empty or of unequal lengths, or a point is not finite.
            pub fn fit(from: &[Position<T>], to: &[Position<T>]) -> Result<Self, Error> {
                Self::fit_pairs(from, to, None)
            }

            /// The same as `fit`, with each squared distance multiplied by its weight.
            ///
            /// Only the ratios of the weights matter, and a weight of 0 leaves its pair out.
            ///
            /// # Errors
            ///
            /// - As for `fit`, on the pairs that have weight.
            /// - If there is not one weight for each pair, one is negative or not finite, or all are 0.
            /// - If the pairs that fix the rotation are so light that rounding hides them.
            pub fn fit_weighted(from: &[Position<T>], to: &[Position<T>], weights: &[T]) -> Result<Self, Error> {
                Self::fit_pairs(from, to, Some(weights))
            }

            fn fit_pairs(from: &[Position<T>], to: &[Position<T>], weights: Option<&[T]>) -> Result<Self, Error> {
                let ($blades, offset) = $crate::__private::fit::$solve(from, to, weights)?;
                Ok(Translator::<T>::translation(offset) * $rotor)
            }
        }
    };
}

/// The best motion in 2D, as its rotor's `[e12, s]` and the translation that follows it.
pub fn in_plane<T: Float, P: Element<2, Scalar = T>>(
    from: &[P],
    to: &[P],
    weights: Option<&[T]>,
) -> Result<([T; 2], [T; 2]), Error> {
    let (from, to, weights) = prepare(from, to, weights)?;
    let [[xx, xy], [yx, yy]] = weights.moments(|i| (from.offset(i), to.offset(i)));
    let angle = (xy - yx).atan2(xx + yy);
    let ((sin, cos), [x, y]) = (angle.sin_cos(), from.center());
    let translation = difference(to.center(), [cos * x - sin * y, sin * x + cos * y]);
    require_finite(&translation, "the translation")?;
    let (half_sin, half_cos) = (angle * T::from_f64(0.5)).sin_cos();
    Ok(([-half_sin, half_cos], translation))
}

/// The best motion in 3D, as its rotor's `[e23, e31, e12, s]` and the translation that follows it.
pub fn in_space<T: Float, P: Element<3, Scalar = T>>(
    from: &[P],
    to: &[P],
    weights: Option<&[T]>,
) -> Result<([T; 4], [T; 3]), Error> {
    let (from, to, weights) = prepare(from, to, weights)?;
    let turn = rotation::best(&weights, |i| (from.offset(i), to.offset(i)));
    let translation = difference(to.center(), rotation::apply(&turn.rows(), from.center()));
    require_finite(&translation, "the translation")?;
    let Quaternion([x, y, z], w) = turn;
    Ok(([-x, -y, -z, w], translation))
}

type Problem<'a, T, P, const D: usize> = (Cloud<'a, T, P, D>, Cloud<'a, T, P, D>, Weights<'a, T>);

fn prepare<'a, T: Float, P: Element<D, Scalar = T>, const D: usize>(
    from: &'a [P],
    to: &'a [P],
    weights: Option<&'a [T]>,
) -> Result<Problem<'a, T, P, D>, Error> {
    let left = from.len();
    let lengths = [to.len(), weights.map_or(left, <[T]>::len)];
    if let Some(right) = lengths.into_iter().find(|&right| right != left) {
        return Err(Error::LengthMismatch { left, right });
    }
    if from.is_empty() {
        return Err(Error::Empty {
            what: "the set of points",
        });
    }
    for (source, target) in from.iter().zip(to) {
        require_finite(&source.to_array(), "a point of `from`")?;
        require_finite(&target.to_array(), "a point of `to`")?;
    }
    let weights = Weights::new(weights, left)?;
    let (from, to) = (Cloud::new(from, &weights)?, Cloud::new(to, &weights)?);
    Ok((from, to, weights))
}

/// The largest absolute value, without derivatives.
fn largest<T: Float>(values: &[T]) -> f64 {
    let sizes = values.iter().map(|value| value.to_f64().abs());
    sizes.fold(0.0, f64::max)
}

/// A power of two that brings `size` near 1, and so scales without rounding.
fn unit_scale<T: Float>(size: f64) -> T {
    const EXPONENT: u64 = 0x7ff << 52;
    let in_range = size.clamp(T::MIN_POSITIVE, 1.0 / T::MIN_POSITIVE);
    T::from_f64(1.0 / f64::from_bits(in_range.to_bits() & EXPONENT))
}
