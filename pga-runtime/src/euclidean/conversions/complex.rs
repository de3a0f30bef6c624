//! Angles and complex numbers, as `[re, im]`, in the plane.

use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{
    all_finite, divide, either, fused_dot, moderate, require_finite, require_nonzero, select,
};

/// What errors call a complex number.
pub const NUMBER: &str = "the complex number";

/// The cosine, which is not negative, and the sine of half the argument of a complex number.
#[inline(always)]
pub fn half_angle<T: Real>([re, im]: [T; 2]) -> [T; 2] {
    let squared = fused_dot([re, im], [re, im]);
    rejoined!(T, "half_angle", select, {
        if is_moderate(squared).all() {
            return bisected([re, im], squared.sqrt());
        }
        let (cos, sin) = rarely(move || {
            let complex = moderate([re, im]);
            bisected(complex, fused_dot(complex, complex).sqrt()).into()
        });
        [cos, sin]
    })
}

/// The same for a number of moderate and known `length`.
#[inline(always)]
pub fn bisected<T: Real>([re, im]: [T; 2], length: T) -> [T; 2] {
    // Both are multiples of the answer, and each cancels where the other does not.
    let half = either(
        re.less_than(T::ZERO),
        || [im * sign(im), (length - re) * sign(im)],
        || [length + re, im],
    );
    divide(half, fused_dot(half, half).sqrt())
}

/// The anticlockwise turn by `angle`.
#[inline(always)]
pub fn from_angle<S: Isometries<2>>(angle: S::Scalar) -> S::Rotor {
    let (e12, s) = (angle * S::Scalar::from_f64(-0.5)).sin_cos();
    S::Rotor::from_coefficients([s, e12])
}

/// The anticlockwise angle of the rotor `s + e12`, from -π to π.
#[inline(always)]
pub fn to_angle<T: Real>(rotor: [T; 2]) -> T {
    let [s, e12] = moderate(rotor);
    (-e12 * sign(s)).__angle(s.abs()) * T::from_i32(2)
}

/// The unit rotor of a complex number.
#[inline(always)]
pub fn rotor<S: Isometries<2>>(complex: [S::Scalar; 2]) -> S::Rotor {
    S::Rotor::from_coefficients(blades(half_angle(complex)))
}

/// The coefficients of the rotor with this cosine and sine of half its angle.
#[inline(always)]
pub fn blades<T: Real>([cos, sin]: [T; 2]) -> [T; 2] {
    [cos, -sin]
}

/// The unit rotor of a complex number, if that is sound. Errors call it `what`.
#[inline(always)]
pub fn checked_rotor<S: Isometries<2>>(
    complex: [S::Scalar; 2],
    what: &'static str,
) -> Result<S::Rotor, Error> {
    if is_moderate(fused_dot(complex, complex)).all() {
        return Ok(rotor::<S>(complex));
    }
    rarely(move || require_nonzero(&complex, what).map(|()| rotor::<S>(complex)))
}

/// That rotor and then a translation, if both are sound.
#[inline(always)]
pub fn checked_motor<S: Isometries<2>>(
    complex: [S::Scalar; 2],
    translation: S::Coords,
) -> Result<S::Motor, Error> {
    if is_moderate(fused_dot(complex, complex)).all() && all_finite(&translation) {
        return Ok(S::motor(rotor::<S>(complex), translation));
    }
    rarely(move || {
        let rotor = checked_rotor::<S>(complex, NUMBER)?;
        require_finite(&translation, "the translation")?;
        Ok(S::motor(rotor, translation))
    })
}

/// The coefficients of the rotor of a matrix that is a rotation.
#[inline(always)]
pub fn of_rotation<T: Real>([[xx, xy], [yx, yy]]: [[T; 2]; 2]) -> [T; 2] {
    blades(bisected([xx + yy, yx - xy], T::from_i32(2)))
}

/// The matrix of a unit rotor's coefficients.
#[inline(always)]
pub fn to_rows<T: Real>([s, e12]: [T; 2]) -> [[T; 2]; 2] {
    let twice = e12 + e12;
    let (cos, sin) = (T::ONE - twice * e12, -twice * s);
    [[cos, -sin], [sin, cos]]
}

/// The columns of the homogeneous matrix of a unit motor's coefficients.
#[inline(always)]
pub fn motor_columns<T: Real>([e12, s, e20, e01]: [T; 4]) -> [[T; 3]; 3] {
    let [[xx, xy], [yx, yy]] = to_rows([s, e12]);
    let (e12, s) = (e12 + e12, s + s);
    [
        [xx, yx, T::ZERO],
        [xy, yy, T::ZERO],
        [e20 * e12 - e01 * s, e20 * s + e01 * e12, T::ONE],
    ]
}

/// Those of a flector, given its `squared` norm.
#[inline(always)]
pub fn flector_columns<T: Real>([e1, e2, e0, e012]: [T; 4], squared: T) -> [[T; 3]; 3] {
    let two = T::from_i32(2) / squared;
    let (x, y) = (e1 * two, e2 * two);
    let (cos, sin) = (y * e2 - T::ONE, T::ZERO - y * e1);
    [
        [cos, sin, T::ZERO],
        [sin, T::ONE - y * e2, T::ZERO],
        [-(e012 * y + e0 * x), e012 * x - e0 * y, T::ONE],
    ]
}
