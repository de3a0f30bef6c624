//! Finds a plane in which a versor comes near to a half turn.

use core::array::from_fn;

use super::matrix::{Column, Matrix};
use crate::element::Signature;
use crate::element::parts::{Parts, Spread, is_negative};
use crate::scalar::Real;
use crate::scalar::paths::{possibly, surely};
use crate::scalar::shorthand::{by_precision, negated_if, sign};
use crate::scalar::tolerance::{drift, noise};

/// A plane is turned back if the cosine of its whole angle is below this.
const STEEP: f64 = -0.2;
/// How many ways to break the tie between exact half turns are tried at most.
const NUDGES: usize = 8;

/// Two perpendicular vectors of one square, 1 or -1, the first of which turns toward the second.
#[derive(Clone, Copy)]
struct Plane<T> {
    from: Column<T>,
    toward: Column<T>,
    square: T,
    /// The error of taking the plane to commute with the versor.
    error: T,
}

/// The action of a versor on the vectors that are not null.
struct Turn<T> {
    matrix: Matrix<T>,
    positives: usize,
    rounding: T,
}

/// The component along basis vector `row` of the image of basis vector `column`.
fn image<T: Real>(signature: Signature, versor: &Spread<T>, row: usize, column: usize) -> T {
    let even = (0..=signature.all_vectors()).filter(|blade| blade.count_ones() & 1 == 0);
    even.fold(T::ZERO, |sum, left| {
        let middle = left ^ 1 << column;
        let right = middle ^ 1 << row;
        match (
            is_negative(signature, left, 1 << column),
            is_negative(signature, middle, right),
        ) {
            (Some(first), Some(second)) => {
                let is_reversed = right.count_ones() & 2 != 0;
                sum + negated_if(first ^ second ^ is_reversed, versor[left] * versor[right])
            }
            _ => sum,
        }
    })
}

impl<T: Real> Turn<T> {
    fn dot(&self, a: Column<T>, b: Column<T>) -> T {
        (0..8).fold(T::ZERO, |sum, i| {
            sum + negated_if(i >= self.positives, a[i] * b[i])
        })
    }

    /// The cosine and the sine of the angle by which it turns a plane.
    fn angle(&self, plane: &Plane<T>) -> [T; 2] {
        let turned = self.matrix.apply(plane.from);
        [plane.from, plane.toward].map(|axis| self.dot(turned, axis) * plane.square)
    }

    /// The Cayley transform, whose eigenvalues tell planes apart however near a half turn they are.
    ///
    /// Exact half turns prefer no planes, so a turn as small as rounding error picks some.
    fn cayley(&self, n: usize, nudge: usize) -> Matrix<T> {
        let is_boost = |i: usize, j: usize| (i < self.positives) != (j < self.positives);
        let nudged = Matrix::from_fn(n, |i, j| {
            let pattern = ((i * j * (nudge + 2) + i + j + nudge) % 17) as f64 / 8.0 - 1.0625;
            let extra = if i == j {
                T::ONE
            } else if is_boost(i, j) {
                T::ZERO
            } else {
                negated_if(i > j, self.rounding * T::from_f64(pattern))
            };
            self.matrix.at(i, j) + extra
        });
        let inverse = nudged.inverse();
        Matrix::from_fn(n, |i, j| {
            negated_if(is_boost(i, j), inverse.at(j, i)) - inverse.at(i, j)
        })
    }

    /// The plane of two vectors. Its error is NaN unless it is turned steeply.
    fn plane(&self, from: Column<T>, toward: Column<T>) -> Plane<T> {
        let unit = |vector: Column<T>, square: T| {
            let length = (self.dot(vector, vector) * square).sqrt();
            vector.map(|value| value / length)
        };
        let square = sign(self.dot(from, from));
        let from = unit(from, square);
        let overlap = self.dot(toward, from) * square;
        let toward = unit(from_fn(|i| toward[i] - from[i] * overlap), square);
        let mut plane = Plane {
            from,
            toward,
            square,
            error: T::ZERO,
        };

        let [cos, sin] = self.angle(&plane);
        let (first, second) = (self.matrix.apply(from), self.matrix.apply(toward));
        let (mut leak, mut size) = (T::ZERO, T::ZERO);
        for i in 0..8 {
            leak = leak.max((first[i] - cos * from[i] - sin * toward[i]).abs());
            leak = leak.max((second[i] + sin * from[i] - cos * toward[i]).abs());
            size = size + from[i] * from[i] + toward[i] * toward[i];
        }
        let error = (leak + size * T::from_f64(T::EPSILON)) * size;
        plane.error = T::select(
            cos.less_than(T::from_f64(STEEP)),
            error,
            T::from_f64(f64::NAN),
        );
        plane
    }

    /// Power iteration by squaring, which keeps the best plane that it passes.
    ///
    /// The last need not be the best. Where planes of both signs turn alike, rounding error
    /// ends by choosing one, which may be nearly null.
    fn steepest_plane(&self, n: usize) -> Plane<T> {
        let zero = [T::ZERO; 8];
        let mut best = Plane {
            from: zero,
            toward: zero,
            square: T::ONE,
            error: T::from_f64(f64::INFINITY),
        };
        for nudge in 0..NUDGES {
            let cayley = self.cayley(n, nudge);
            let is_tied = T::ONE.less_than(cayley.size_squared(0) * T::from_f64(T::EPSILON));
            let (cayley, mut power) = (cayley.unit(), cayley.unit());
            for _ in 0..by_precision::<T>(24, 53) {
                power = (power * power).unit();
                for column in (0..n).map(|j| power.column(j)) {
                    let plane = self.plane(column, cayley.apply(column));
                    let is_better = plane.error.less_than(best.error);
                    let choose = |new, old| T::select(is_better, new, old);
                    best = Plane {
                        from: from_fn(|i| choose(plane.from[i], best.from[i])),
                        toward: from_fn(|i| choose(plane.toward[i], best.toward[i])),
                        square: choose(plane.square, best.square),
                        error: choose(plane.error, best.error),
                    };
                }
                if surely(best.error.at_most(self.rounding + self.rounding)) {
                    return best;
                }
            }
            if !possibly(is_tied) {
                break;
            }
        }
        best
    }
}

/// A simple bivector of square -1 that commutes with `unit` and is oriented as its logarithm
/// is, and whether there is one in which it turns by well over a right angle.
pub fn search<T: Real, E: Parts<T, N>, B: Parts<T, M>, const N: usize, const M: usize>(
    unit: E,
) -> (B, T::Mask) {
    let (signature, versor) = (E::SIGNATURE, unit.spread());
    let (n, r) = ((signature.p + signature.q) as usize, signature.r as usize);
    let turn = Turn {
        matrix: Matrix::from_fn(n, |i, j| image(signature, &versor, i + r, j + r)),
        positives: signature.p as usize,
        rounding: noise(unit.weight_squared()),
    };
    let plane = turn.steepest_plane(n);

    // The plane's ideal part is where its centre is: the offsets that turn along with it.
    let [cos, sine] = turn.angle(&plane);
    let versine = T::ONE - cos;
    let (mut first, mut second) = ([T::ZERO; 8], [T::ZERO; 8]);
    for i in 0..r {
        let (a, b) = (0..n).fold((T::ZERO, T::ZERO), |(a, b), j| {
            let offset = image(signature, &versor, i, j + r) / (versine + versine);
            (a + offset * plane.from[j], b + offset * plane.toward[j])
        });
        (first[i], second[i]) = (-versine * a - sine * b, sine * a - versine * b);
    }
    first[r..r + n].copy_from_slice(&plane.from[..n]);
    second[r..r + n].copy_from_slice(&plane.toward[..n]);
    let bivector = B::gather(|blade| {
        let (i, j) = (blade.trailing_zeros() as usize, blade.ilog2() as usize);
        (second[i] * first[j] - second[j] * first[i]) * plane.square
    });
    (
        bivector,
        plane.error.at_most(drift::<T>() * unit.weight_squared()),
    )
}
