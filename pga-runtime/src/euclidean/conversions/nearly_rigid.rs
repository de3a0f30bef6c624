//! The rotation nearest to a matrix of the plane or of space that is nearly one, and how near it is.
//!
//! A rotation is its own matrix of cofactors. Any other matrix differs from its own by about twice
//! its distance from a rotation, and in the sum of the two that error cancels.

use core::array::from_fn;

use super::given::Matrix;
use super::matrix::{Square, refitted};
use super::{complex, shepperd};
use crate::scalar::shorthand::{is_single, negated_if};
use crate::scalar::{Float, Real};
use crate::simd::Quad;
use crate::vector::{Triple, all_finite, fused_dot, one_hot, resized, transposed};

/// A matrix whose defect is within this is well within the tolerance for printed ones.
const CLEAR_DEFECT: f64 = 3e-4 * 3e-4;

/// A matrix plus its cofactors, which is a multiple of a rotation but for the square of its error.
pub struct Averaged<T, const N: usize> {
    rows: Square<T, N>,
    multiple: T,
    /// A sum of squares that only a rotation makes zero.
    defect: T,
}

impl<T: Real, const N: usize> Averaged<T, N> {
    /// That of the linear part of `matrix`, after a reflection of the first axis if it `mirrors`.
    #[inline(always)]
    pub fn new<X: Matrix<T>>(matrix: X, mirrors: bool) -> Self {
        if N == 2 {
            let first = |row| negated_if(mirrors, matrix.entry(row, 0));
            return Self::in_plane([first(0), matrix.entry(0, 1), first(1), matrix.entry(1, 1)]);
        }
        let [mut a, mut b, mut c] = matrix.triples();
        if mirrors && X::BY_COLUMNS {
            a = a * -T::ONE;
        } else if mirrors {
            let mirror = Triple::new([-T::ONE, T::ONE, T::ONE]);
            (a, b, c) = (a * mirror, b * mirror, c * mirror);
        }
        let (bc, ca, ab) = (b.cross(c), c.cross(a), a.cross(b));
        let (x, y, z) = (bc - a, ca - b, ab - c);
        let determinant = a.dot(bc);
        // Zero is its own matrix of cofactors too.
        let growth = determinant - T::ONE;
        let sum = [(a + bc).coords(), (b + ca).coords(), (c + ab).coords()];
        Self {
            rows: refitted(if X::BY_COLUMNS { transposed(sum) } else { sum }),
            multiple: T::ONE + determinant,
            defect: (x * x + y * y + z * z).sum() + growth * growth,
        }
    }

    #[inline(always)]
    fn in_plane([xx, xy, yx, yy]: [T; 4]) -> Self {
        let [cos, sin] = [xx + yy, yx - xy];
        let squared = fused_dot([cos, sin], [cos, sin]);
        let quarter = squared * T::from_f64(0.25);
        let defects = [xx - yy, xy + yx, quarter - T::ONE];
        // Where `is_rotation` holds, the tangent of the root at 4 is exact to the rounding of `f32`.
        let is_tangent_exact = T::__PACKS && is_single::<T>();
        Self {
            rows: refitted([[cos, -sin], [sin, cos]]),
            multiple: if is_tangent_exact {
                T::ONE + quarter
            } else {
                squared.sqrt()
            },
            defect: fused_dot(defects, defects),
        }
    }

    /// Whether the matrix is surely a rotation.
    #[inline(always)]
    pub fn is_rotation(&self) -> T::Mask {
        self.defect.at_most(T::from_f64(CLEAR_DEFECT))
    }

    /// The coefficients of the unit rotor, whose scalar part is not negative.
    #[inline(always)]
    pub fn blades(self) -> [T; 4] {
        if N == 2 {
            let [[cos, _], [sin, _]] = refitted(self.rows);
            return resized(complex::blades(complex::bisected(
                [cos, sin],
                self.multiple,
            )));
        }
        shepperd::of_multiple(refitted(self.rows), self.multiple)
    }
}

/// Whether the translation of `matrix` is finite, and any last row is zeros and a one to rounding.
#[inline(always)]
pub fn is_plainly_affine<T: Float, X: Matrix<T>, const N: usize>(matrix: X) -> bool {
    if X::WIDTH == N {
        return true;
    } else if X::HEIGHT == N {
        return all_finite(&matrix.offset::<N>());
    }
    let last = Quad(from_fn(|column| matrix.entry(N, column))).minus(Quad(one_hot(N)));
    let zeros = Quad(from_fn(|row| matrix.entry(row, N))).times(Quad([T::ZERO; 4]));
    let most = T::from_f64(T::EPSILON * T::EPSILON);
    zeros.plus_product(last, last).is_at_most(Quad([most; 4]))
}
