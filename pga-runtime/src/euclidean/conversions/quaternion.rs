//! Quaternions, as `[x, y, z, w]`, and dual quaternions.
//!
//! The units `i`, `j`, `k` and `ε` are `-e23`, `-e31`, `-e12` and `-e0123`.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::scalar::Real;
use crate::scalar::shorthand::sign;
use crate::vector::{
    divide, fused_dot, largest, require_finite, require_nonzero, scaled, select, unit,
};
use crate::versor::motion::Motion;

/// The rotation matrix of a unit quaternion.
#[inline]
pub fn to_rows<T: Real>([x, y, z, w]: [T; 4]) -> [[T; 3]; 3] {
    let (x2, y2, z2) = (x + x, y + y, z + z);
    let (xx, yy, zz) = (x * x2, y * y2, z * z2);
    let (xy, xz, yz) = (x * y2, x * z2, y * z2);
    let (wx, wy, wz) = (w * x2, w * y2, w * z2);
    [
        [T::ONE - (yy + zz), xy - wz, xz + wy],
        [xy + wz, T::ONE - (xx + zz), yz - wx],
        [xz - wy, yz + wx, T::ONE - (xx + yy)],
    ]
}

/// The unit quaternion, with `w` not negative, of the rotation nearest to a matrix.
#[inline]
fn from_rows<T: Real>([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: [[T; 3]; 3]) -> [T; 4] {
    // For a rotation this is 4 q qᵀ, so the row with the largest diagonal entry is a safe multiple of q.
    let outer = [
        [T::ONE + xx - yy - zz, xy + yx, xz + zx, zy - yz],
        [xy + yx, T::ONE - xx + yy - zz, yz + zy, xz - zx],
        [xz + zx, yz + zy, T::ONE - xx - yy + zz, yx - xy],
        [zy - yz, xz - zx, yx - xy, T::ONE + xx + yy + zz],
    ];
    let (mut best, mut diagonal) = (outer[3], outer[3][3]);
    for (i, &row) in outer[..3].iter().enumerate() {
        let is_larger = diagonal.less_than(row[i]);
        best = select(is_larger, row, best);
        diagonal = T::select(is_larger, row[i], diagonal);
    }
    // The nearest rotation is the leading eigenvector. One power step squares the distance to it.
    let refined = outer.map(|row| fused_dot(row, best));
    unit(scaled(refined, sign(refined[3])))
}

/// The rotor of a quaternion, with its norm.
#[inline]
pub fn rotor<S: Isometries<3>>([x, y, z, w]: [S::Scalar; 4]) -> S::Rotor {
    S::Rotor::from_coefficients([w, -x, -y, -z])
}

/// The rotor nearest to a matrix.
#[inline]
pub fn rotor_of_rows<S: Isometries<3>>(rows: [[S::Scalar; 3]; 3]) -> S::Rotor {
    rotor::<S>(from_rows(rows))
}

/// The unit rotor of a quaternion, if that is sound.
#[inline]
pub fn checked_rotor<S: Isometries<3>>(quat: [S::Scalar; 4]) -> Result<S::Rotor, Error> {
    require_nonzero(&quat, "the quaternion")?;
    Ok(rotor::<S>(unit(quat)))
}

/// That rotor and then a translation, if both are sound.
#[inline]
pub fn checked_motor<S: Isometries<3>>(
    quat: [S::Scalar; 4],
    translation: S::Coords,
) -> Result<S::Motor, Error> {
    let rotor = checked_rotor::<S>(quat)?;
    require_finite(&translation, "the translation")?;
    Ok(S::motor(rotor, translation))
}

/// The unit motor of a dual quaternion.
#[inline]
pub fn from_dual_quat<S: Isometries<3>>(real: [S::Scalar; 4], dual: [S::Scalar; 4]) -> S::Motor {
    let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
    let blades = [-x, -y, -z, w, -dx, -dy, -dz, -dw];
    S::Motor::from_coefficients(divide(blades, largest(&real))).normalized()
}

/// The same, if it is sound.
#[inline]
pub fn checked_dual_quat<S: Isometries<3>>(
    real: [S::Scalar; 4],
    dual: [S::Scalar; 4],
) -> Result<S::Motor, Error> {
    require_nonzero(&real, "the real quaternion")?;
    require_finite(&dual, "the dual quaternion")?;
    from_dual_quat::<S>(real, dual).representable()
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

/// The matrix of a unit rotor.
#[inline]
pub fn rows_of_rotor<T: Real>(rotor: impl Normed<T>) -> [[T; 3]; 3] {
    to_rows(of_rotor(rotor))
}
