//! The coefficients `r` of the rotor of a rotation matrix, by Shepperd's method.
//!
//! Sums of the entries make a symmetric matrix that for a rotation is `4 r rᵀ`. So a row whose
//! diagonal entry is at least 1 is a safe multiple of `r`.

use crate::scalar::Real;
use crate::simd::Quad;
use crate::vector::{either, lane_sum};

/// Those of a matrix that is a rotation, with a scalar part that is not negative.
#[inline(always)]
pub fn of_rotation<T: Real>(rows: [[T; 3]; 3]) -> [T; 4] {
    with_safe_row(
        rows,
        T::ONE,
        #[inline(always)]
        |row, diagonal| {
            let factor = signed_for(row[0], T::from_f64(0.5)) / diagonal.sqrt();
            Quad(row).times(Quad([factor; 4])).0
        },
    )
}

/// Those of the unit rotor of a matrix that is a rotation times `multiple`, with a scalar part that
/// is not negative.
#[inline(always)]
pub fn of_multiple<T: Real>(rows: [[T; 3]; 3], multiple: T) -> [T; 4] {
    let row = Quad(with_safe_row(rows, multiple, |row, _| row));
    let squared = lane_sum(row.times(row));
    // The root and the quotient start at once, where one after the other would wait.
    let factor = squared.sqrt() * (signed_for(row.0[0], T::ONE) / squared);
    row.times(Quad([factor; 4])).0
}

/// `factor`, signed so as not to leave `scalar` negative. A half turn about a coordinate axis then
/// has the quaternion of that axis, and not of its opposite.
#[inline(always)]
fn signed_for<T: Real>(scalar: T, factor: T) -> T {
    T::select(T::ZERO.less_than(scalar), factor, -factor)
}

/// `f` of a safe row and of its diagonal entry, for a rotation times `multiple`.
#[inline(always)]
fn with_safe_row<T: Real>(
    rows: [[T; 3]; 3],
    multiple: T,
    f: impl Fn([T; 4], T) -> [T; 4],
) -> [T; 4] {
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
    either(
        zz.less_than(T::ZERO),
        #[inline(always)]
        || {
            let (rest, gap) = (multiple - zz, xx - yy);
            either(
                T::ZERO.less_than(gap),
                || f([yz - zy, rest + gap, xy + yx, zx + xz], rest + gap),
                || f([zx - xz, xy + yx, rest - gap, yz + zy], rest - gap),
            )
        },
        #[inline(always)]
        || {
            let (rest, sum) = (multiple + zz, xx + yy);
            either(
                sum.less_than(T::ZERO),
                || f([xy - yx, zx + xz, yz + zy, rest - sum], rest - sum),
                || f([rest + sum, yz - zy, zx - xz, xy - yx], rest + sum),
            )
        },
    )
}
