//! The coefficients `r` of the rotor of a rotation matrix, by Shepperd's method.
//!
//! Sums of the entries make a symmetric matrix that for a rotation is `4 r rᵀ`. So a row whose
//! diagonal entry is at least 1 is a safe multiple of `r`, and only a rotation gives the rank 1.

use crate::scalar::Real;
use crate::simd::Quad;
use crate::vector::{either, lane_sum};

/// A matrix whose residues are within this is well within the tolerance for printed ones.
const CLEAR_RESIDUE: f64 = 1.5e-4;

/// Those of a matrix that is a rotation, with a scalar part that is not negative.
#[inline(always)]
pub fn of_rotation<T: Real>(rows: [[T; 3]; 3]) -> [T; 4] {
    with_safe_row(
        rows,
        #[inline(always)]
        |row, diagonal| {
            let factor = signed_for(row[0], T::from_f64(0.5)) / diagonal.sqrt();
            Quad(row).times(Quad([factor; 4])).0
        },
    )
}

/// Those of the unit rotor nearest to a matrix that is near a rotation, with a scalar part that
/// is not negative, and whether the matrix is surely a rotation.
#[inline(always)]
pub fn nearest<T: Real>(rows: [[T; 3]; 3]) -> ([T; 4], T::Mask) {
    let [s, x, y, z, diagonal] =
        with_safe_row(rows, |[s, x, y, z], diagonal| [s, x, y, z, diagonal]);
    let (row, diagonal) = (Quad([s, x, y, z]), Quad([diagonal; 4]));
    // Lane `i` of the register `k` is the entry in row `i` and column `i ^ k`.
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
    let all = |entry: T| Quad([entry; 4]);
    let entries = [
        (all(T::ONE).plus(all(zz).flip::<0b0110>()))
            .plus(all(xx).flip::<0b1100>().plus(all(yy).flip::<0b1010>())),
        all(yz).plus(all(zy).flip::<0b0011>()),
        all(zx).plus(all(xz).flip::<0b0101>()),
        all(xy).plus(all(yx).flip::<0b1001>()),
    ];
    let partners = [row, row.yxwz(), row.zwxy(), row.wzyx()];
    // The nearest rotation is the leading eigenvector. One power step squares the distance to it.
    let refined = sum_of_products(entries, partners);
    let squared = lane_sum(refined.times(refined));
    let factor = squared.sqrt() * (signed_for(refined.0[0], T::ONE) / squared);

    let residue = |k: usize| entries[k].times(diagonal).minus_product(row, partners[k]);
    let residues = [residue(0), residue(1), residue(2), residue(3)];
    let defect = lane_sum(sum_of_products(residues, residues));
    (
        refined.times(all(factor)).0,
        defect.at_most(T::from_f64(CLEAR_RESIDUE * CLEAR_RESIDUE)),
    )
}

/// `factor`, signed so as not to leave `scalar` negative. A half turn about a coordinate axis then
/// has the quaternion of that axis, and not of its opposite.
#[inline(always)]
fn signed_for<T: Real>(scalar: T, factor: T) -> T {
    T::select(T::ZERO.less_than(scalar), factor, -factor)
}

#[inline(always)]
fn sum_of_products<T: Real>(a: [Quad<T>; 4], b: [Quad<T>; 4]) -> Quad<T> {
    (a[0].times(b[0]).plus_product(a[1], b[1])).plus(a[2].times(b[2]).plus_product(a[3], b[3]))
}

/// `f` of a safe row, and of its diagonal entry.
#[inline(always)]
fn with_safe_row<T: Real, const N: usize>(
    rows: [[T; 3]; 3],
    f: impl Fn([T; 4], T) -> [T; N],
) -> [T; N] {
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows;
    either(
        zz.less_than(T::ZERO),
        #[inline(always)]
        || {
            let (rest, gap) = (T::ONE - zz, xx - yy);
            either(
                T::ZERO.less_than(gap),
                || f([yz - zy, rest + gap, xy + yx, zx + xz], rest + gap),
                || f([zx - xz, xy + yx, rest - gap, yz + zy], rest - gap),
            )
        },
        #[inline(always)]
        || {
            let (rest, sum) = (T::ONE + zz, xx + yy);
            either(
                sum.less_than(T::ZERO),
                || f([xy - yx, zx + xz, yz + zy, rest - sum], rest - sum),
                || f([rest + sum, yz - zy, zx - xz, xy - yx], rest + sum),
            )
        },
    )
}
