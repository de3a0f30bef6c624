//! Angles and complex numbers, as `[re, im]`, in the plane.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::scalar::Real;
use crate::scalar::shorthand::sign;
use crate::vector::{moderate, require_finite, require_nonzero, scaled, select, unit};

/// The cosine, which is not negative, and the sine of half the argument of a complex number.
#[inline]
pub fn half_angle<T: Real>(complex: [T; 2]) -> [T; 2] {
    let [cos, sin] = unit(complex);
    // Both are multiples of the answer, and each cancels where the other does not.
    let obtuse = scaled([sin, T::ONE - cos], sign(sin));
    unit(select(cos.less_than(T::ZERO), obtuse, [T::ONE + cos, sin]))
}

/// The anticlockwise turn by `angle`.
#[inline]
pub fn from_angle<S: Isometries<2>>(angle: S::Scalar) -> S::Rotor {
    let (e12, s) = (angle * S::Scalar::from_f64(-0.5)).sin_cos();
    S::Rotor::from_coefficients([s, e12])
}

/// The anticlockwise angle of the rotor `s + e12`, from -π to π.
#[inline]
pub fn to_angle<T: Real>(rotor: [T; 2]) -> T {
    let [s, e12] = moderate(rotor);
    (-e12 * sign(s)).atan2(s.abs()) * T::from_i32(2)
}

/// The unit rotor of a complex number.
#[inline]
pub fn rotor<S: Isometries<2>>(complex: [S::Scalar; 2]) -> S::Rotor {
    let [cos, sin] = half_angle(complex);
    S::Rotor::from_coefficients([cos, -sin])
}

/// The same, if the number is sound.
#[inline]
pub fn checked_rotor<S: Isometries<2>>(complex: [S::Scalar; 2]) -> Result<S::Rotor, Error> {
    require_nonzero(&complex, "the complex number")?;
    Ok(rotor::<S>(complex))
}

/// That rotor and then a translation, if both are sound.
#[inline]
pub fn checked_motor<S: Isometries<2>>(
    complex: [S::Scalar; 2],
    translation: S::Coords,
) -> Result<S::Motor, Error> {
    let rotor = checked_rotor::<S>(complex)?;
    require_finite(&translation, "the translation")?;
    Ok(S::motor(rotor, translation))
}

/// The rotor nearest to a matrix.
#[inline]
pub fn rotor_of_rows<S: Isometries<2>>([[xx, xy], [yx, yy]]: [[S::Scalar; 2]; 2]) -> S::Rotor {
    rotor::<S>([xx + yy, yx - xy])
}

/// The matrix of a unit rotor.
#[inline]
pub fn to_rows<T: Real>(rotor: impl Normed<T>) -> [[T; 2]; 2] {
    let [s, e12] = rotor.coefficients();
    let twice = e12 + e12;
    let (cos, sin) = (T::ONE - twice * e12, -twice * s);
    [[cos, -sin], [sin, cos]]
}
