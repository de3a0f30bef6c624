//! The Jacobians of `exp`, as polynomials in the commutator with the bivector.
//!
//! Call that map `c`, and the squared norm `x`. Since `c (c² + x)² = 0`, the series
//! `1 + f(-c²) c + g(-c²) c²` needs only the values and slopes of `f` and `g` at `x`.

use core::array::from_fn;

use crate::error::Error;
use crate::euclidean::motions::series;
use crate::euclidean::motions::series::Exp;
use crate::scalar::tolerance::is_rounding;
use crate::scalar::{Mask, Real};
use crate::vector::{all_finite, one_hot, require_finite, transposed};

/// A function of the squared norm.
struct Sloped<T> {
    value: T,
    slope: T,
}

/// The derivative of `Exp::slope` by `x`, which near 0 needs a series of its own.
fn curvature<T: Real>(x: T, exp: &Exp<T>) -> T {
    let near = (0..10).rev().fold(T::ONE, |sum, k| {
        T::ONE - sum * x * T::from_f64(1.0 / f64::from((2 * k + 2) * (2 * k + 7)))
    });
    let far = (exp.sinc + T::from_i32(3) * exp.slope) / -(x + x);
    T::select(x.at_most(T::from_i32(2)), near / T::from_i32(30), far)
}

/// The rows of `1 + f(-c²) c + g(-c²) c²`.
#[inline]
fn rows<T: Real, const M: usize>(
    x: T,
    [f, g]: [Sloped<T>; 2],
    commutator: impl Fn([T; M]) -> [T; M],
) -> [[T; M]; M] {
    let factors = [
        f.value - f.slope * x,
        g.value - g.slope * x,
        -f.slope,
        -g.slope,
    ];
    let columns: [[T; M]; M] = from_fn(|j| {
        let mut power = one_hot(j);
        factors.iter().fold(power, |sum, &factor| {
            power = commutator(power);
            from_fn(|i| power[i].multiply_add(factor, sum[i]))
        })
    });
    transposed(columns)
}

/// The left Jacobian at a bivector, given its squared norm and the commutator with it.
#[inline]
pub fn left<T: Real, const M: usize>(x: T, commutator: impl Fn([T; M]) -> [T; M]) -> [[T; M]; M] {
    let exp = series::exp(x);
    let f = Sloped {
        value: exp.sinc * exp.sinc,
        slope: exp.sinc * exp.slope,
    };
    let g = Sloped {
        value: f.value + exp.slope * exp.cos,
        slope: f.slope * T::from_f64(0.5) + curvature(x, &exp) * exp.cos,
    };
    rows(x, [f, g], commutator)
}

#[inline]
fn is_whole_turn<T: Real>(exp: &Exp<T>) -> T::Mask {
    is_rounding(exp.sinc, T::ONE)
}

/// The inverse of `left`.
#[inline]
pub fn left_inverse<T: Real, const M: usize>(
    x: T,
    commutator: impl Fn([T; M]) -> [T; M],
) -> [[T; M]; M] {
    let exp = series::exp(x);
    let sinc = T::select(is_whole_turn(&exp), T::ZERO, exp.sinc);
    let value = -exp.slope / sinc;
    let slope = value * value * T::from_f64(0.5) - curvature(x, &exp) / sinc;
    let f = Sloped {
        value: -T::ONE,
        slope: T::ZERO,
    };
    rows(x, [f, Sloped { value, slope }], commutator)
}

/// Passes on the `inverse` Jacobian at `bivector`, whose squared norm is `x`, if it exists.
pub fn checked<T: Real, const M: usize>(
    bivector: [T; M],
    x: T,
    inverse: [[T; M]; M],
) -> Result<[[T; M]; M], Error> {
    require_finite(&bivector, "the bivector")?;
    if all_finite(inverse.as_flattened()) {
        Ok(inverse)
    } else if is_whole_turn(&series::exp(x)).any() {
        let why = "the Jacobian of `exp` has no inverse at a whole turn";
        Err(Error::Degenerate { why })
    } else {
        Err(Error::Overflow {
            what: "the Jacobian",
        })
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_jacobians {
    ($blades:tt) => {
        impl<T: Real> Bivector<T> {
            /// The rows of the matrix `J` for which `exp(self + d)` is `exp(J d) * exp(self)` for a
            /// small `d`. It acts on coefficients in the order of `to_array`.
            #[inline]
            #[must_use]
            pub fn left_jacobian(self) -> [[T; $blades]; $blades] {
                __mechanics::jacobian::left(self.norm_squared(), |x| self.commutator_on_array(x))
            }

            /// The rows of the matrix `J` for which `exp(self + d)` is `exp(self) * exp(J d)` for a
            /// small `d`. It acts on coefficients in the order of `to_array`.
            #[inline]
            #[must_use]
            pub fn right_jacobian(self) -> [[T; $blades]; $blades] {
                (-self).left_jacobian()
            }

            /// The inverse of `left_jacobian`: how `log` changes with a small motion on the left.
            ///
            /// Not finite at one or more whole turns; see `try_left_jacobian_inverse`.
            #[inline]
            #[must_use]
            pub fn left_jacobian_inverse(self) -> [[T; $blades]; $blades] {
                __mechanics::jacobian::left_inverse(self.norm_squared(), |x| {
                    self.commutator_on_array(x)
                })
            }

            /// The inverse of `right_jacobian`: how `log` changes with a small motion on the right.
            ///
            /// Not finite at one or more whole turns; see `try_right_jacobian_inverse`.
            #[inline]
            #[must_use]
            pub fn right_jacobian_inverse(self) -> [[T; $blades]; $blades] {
                (-self).left_jacobian_inverse()
            }

            /// The inverse of `left_jacobian`.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or its `exp` makes one or more whole turns.
            pub fn try_left_jacobian_inverse(self) -> Result<[[T; $blades]; $blades], Error> {
                __mechanics::jacobian::checked(
                    self.to_array(),
                    self.norm_squared(),
                    self.left_jacobian_inverse(),
                )
            }

            /// The inverse of `right_jacobian`.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or its `exp` makes one or more whole turns.
            pub fn try_right_jacobian_inverse(self) -> Result<[[T; $blades]; $blades], Error> {
                (-self).try_left_jacobian_inverse()
            }

            #[inline]
            fn commutator_on_array(self, x: [T; $blades]) -> [T; $blades] {
                Self::from(self.commutator(Self::from_array(x))).to_array()
            }
        }
    };
}
