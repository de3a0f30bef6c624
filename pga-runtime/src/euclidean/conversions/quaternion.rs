//! Quaternions, as `[x, y, z, w]`, and dual quaternions.
//!
//! The units `i`, `j`, `k` and `ε` are `-e23`, `-e31`, `-e12` and `-e0123`.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::motions::series::inverse_root;
use crate::scalar::paths::rejoined;
use crate::scalar::range::{is_in_range, is_moderate};
use crate::scalar::tolerance::is_near_one;
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::simd::Quad;
use crate::vector::{
    Triple, all_finite, difference, lane_sum, largest, one_hot, require_finite, require_nonzero,
    unit,
};
use crate::versor::motion::Motion;

/// The rotation matrix of a unit quaternion.
#[inline(always)]
pub fn to_rows<T: Real>(quat: [T; 4]) -> [[T; 3]; 3] {
    rows(quat, T::from_i32(2))
}

/// That of any quaternion, given 2 over its squared norm.
#[inline(always)]
fn rows<T: Real>([x, y, z, w]: [T; 4], two: T) -> [[T; 3]; 3] {
    let (x2, y2, z2) = (x * two, y * two, z * two);
    let (xx, yy, zz) = (x * x2, y * y2, z * z2);
    let (xy, xz, yz) = (x * y2, x * z2, y * z2);
    let (wx, wy, wz) = (w * x2, w * y2, w * z2);
    [
        [T::ONE - (yy + zz), xy - wz, xz + wy],
        [xy + wz, T::ONE - (xx + zz), yz - wx],
        [xz - wy, yz + wx, T::ONE - (xx + yy)],
    ]
}

/// The columns of the homogeneous matrix of a unit motor's coefficients.
#[inline(always)]
pub fn motor_columns<T: Real>(motor: [T; 8]) -> [[T; 4]; 4] {
    if T::__PACKS_IN_ONE {
        let (rotor, ideal) = (
            Quad::load(&motor, 0).settled(),
            Quad::load(&motor, 4).settled(),
        );
        let [x, y, z, offset] = changes(rotor, ideal);
        let column = |index: usize, change| Quad(one_hot(index)).plus(change).0;
        return [column(0, x), column(1, y), column(2, z), column(3, offset)];
    }
    columns(motor, T::from_i32(2))
}

/// The translation of that matrix.
#[inline(always)]
pub fn offset<T: Real>(motor: [T; 8]) -> Triple<T> {
    Triple::and_last(if T::__PACKS_IN_ONE {
        changes(
            Quad::load(&motor, 0).settled(),
            Quad::load(&motor, 4).settled(),
        )[3]
        .0
    } else {
        motor_columns(motor)[3]
    })
    .0
}

/// The columns for a flector, given its `squared` norm. It is a motor after the reflection through the origin.
#[inline(always)]
pub fn flector_columns<T: Real>(flector: [T; 8], squared: T) -> [[T; 4]; 4] {
    if !T::__PACKS_IN_ONE {
        let [e1, e2, e3, e0, e032, e013, e021, e123] = flector;
        // One column is less to negate than three, so this takes the motor `flector * e1`.
        let motor = [e123, e3, -e2, e1, e0, e021, -e013, -e032];
        let [x, y, z, offset] = columns(motor, T::from_i32(2) / squared);
        return [difference([T::ZERO; 4], x), y, z, offset];
    }
    let (plane, point) = (
        Quad::load(&flector, 0).settled(),
        Quad::load(&flector, 4).settled(),
    );
    let rotor = plane.with_w(point).negate_w().settled();
    let [x, y, z, offset] = changes(rotor, point.with_w(plane));
    let inverse = Quad([T::ONE / squared; 4]);
    let column = |index, change| {
        Quad(difference([T::ZERO; 4], one_hot(index)))
            .minus_product(change, inverse)
            .0
    };
    [
        column(0, x),
        column(1, y),
        column(2, z),
        Quad(one_hot(3)).plus(offset.times(inverse)).0,
    ]
}

/// Those of any motor, given 2 over its squared norm.
#[inline(always)]
fn columns<T: Real>([x, y, z, s, a, b, c, d]: [T; 8], two: T) -> [[T; 4]; 4] {
    let zero = T::ZERO;
    let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = rows([-x, -y, -z, s], two);
    let (x, y, z, s) = (x * two, y * two, z * two, s * two);
    [
        [xx, yx, zx, zero],
        [xy, yy, zy, zero],
        [xz, yz, zz, zero],
        [
            (y * c - z * b) - (s * a + x * d),
            (z * a - x * c) - (s * b + y * d),
            (x * b - y * a) - (s * c + z * d),
            T::ONE,
        ],
    ]
}

/// What they differ by from the identity, times the squared norm, in registers. Each is a sum of
/// multiples of the rotor times the three axes.
#[inline(always)]
fn changes<T: Real>(rotor: Quad<T>, ideal: Quad<T>) -> [Quad<T>; 4] {
    let factors = |signs: [i32; 4]| Quad([T::from_i32(2); 4]).scale(signs);
    let times_x = rotor.wzyx().times(factors([-1, 1, -1, 0]));
    let times_y = rotor.zwxy().times(factors([-1, -1, 1, 0]));
    let times_z = rotor.yxwz().times(factors([1, -1, -1, 0]));
    let (x, y, z) = (rotor.xxxx(), rotor.yyyy(), rotor.zzzz());
    let (a, b, c) = (ideal.xxxx(), ideal.yyyy(), ideal.zzzz());
    let slide = rotor.times(factors([-1, -1, -1, 0])).times(ideal.wwww());
    let offset = (slide.plus_product(a, times_x)).plus(b.times(times_y).plus_product(c, times_z));
    [
        z.times(times_y).minus_product(y, times_z),
        x.times(times_z).minus_product(z, times_x),
        y.times(times_x).minus_product(x, times_y),
        offset,
    ]
}

/// The rotor of a quaternion, with its norm.
#[inline(always)]
pub fn rotor<S: Isometries<3>>(quat: [S::Scalar; 4]) -> S::Rotor {
    S::Rotor::from_coefficients(Quad(quat).flip::<0b0111>().wxyz().0)
}

/// The unit rotor of a quaternion.
#[inline(always)]
pub fn unit_rotor<S: Isometries<3>>(quat: [S::Scalar; 4]) -> S::Rotor {
    let squared = squared_norm(quat);
    // Most have only drifted from 1, and need no root.
    if S::Scalar::__PACKS && is_near_one(squared).all() {
        return rotor::<S>(Quad(quat).times(Quad([inverse_root(squared); 4])).0);
    }
    rotor::<S>(unit(quat))
}

#[inline(always)]
fn squared_norm<T: Real>(quat: [T; 4]) -> T {
    lane_sum(Quad(quat).times(Quad(quat)))
}

/// The same, if the quaternion is sound.
#[inline(always)]
pub fn checked_rotor<S: Isometries<3>>(quat: [S::Scalar; 4]) -> Result<S::Rotor, Error> {
    if is_in_range(squared_norm(quat)).all() {
        return Ok(unit_rotor::<S>(quat));
    }
    rarely(move || require_nonzero(&quat, "the quaternion").map(|()| unit_rotor::<S>(quat)))
}

/// That rotor and then a translation, if both are sound.
#[inline(always)]
pub fn checked_motor<S: Isometries<3>>(
    quat: [S::Scalar; 4],
    translation: S::Coords,
) -> Result<S::Motor, Error> {
    if is_in_range(squared_norm(quat)).all() && all_finite(&translation) {
        return Ok(S::motor(unit_rotor::<S>(quat), translation));
    }
    rarely(move || {
        let rotor = checked_rotor::<S>(quat)?;
        require_finite(&translation, "the translation")?;
        Ok(S::motor(rotor, translation))
    })
}

/// The unit motor of a dual quaternion.
#[inline(always)]
pub fn from_dual_quat<S: Isometries<3>>(real: [S::Scalar; 4], dual: [S::Scalar; 4]) -> S::Motor {
    let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
    let motor = S::Motor::from_coefficients([-x, -y, -z, w, -dx, -dy, -dz, -dw]);
    rejoined!(S::Scalar, "motor", Weighted::chosen, {
        if is_moderate(motor.norm_squared()).all() {
            return motor.normalized();
        }
        rarely(move || motor.divided_by(largest(&real)).normalized())
    })
}

/// The same, if it is sound.
#[inline(always)]
pub fn checked_dual_quat<S: Isometries<3>>(
    real: [S::Scalar; 4],
    dual: [S::Scalar; 4],
) -> Result<S::Motor, Error> {
    from_dual_quat::<S>(real, dual).finite_or(move || {
        require_nonzero(&real, "the real quaternion")?;
        require_finite(&dual, "the dual quaternion")
    })
}

/// The real and the dual quaternion of a motor.
#[inline]
pub fn to_dual_quat<S: Isometries<3>>(motor: S::Motor) -> ([S::Scalar; 4], [S::Scalar; 4]) {
    let [e23, e31, e12, s, e01, e02, e03, e0123] = motor.coefficients();
    ([-e23, -e31, -e12, s], [-e01, -e02, -e03, -e0123])
}

/// The quaternion of a rotor.
#[inline]
pub fn of_rotor<T: Real>(rotor: impl Normed<T>) -> [T; 4] {
    let [s, e23, e31, e12] = rotor.coefficients();
    [-e23, -e31, -e12, s]
}
