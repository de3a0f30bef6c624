//! The geometry of two lines, and of the bivectors of 3D.

use super::gap::Span;
use super::projection::Target;
use crate::element::check::{SUBJECT, number};
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, LineOps};
use crate::scalar::range::is_moderate;
use crate::scalar::tolerance::drift;
use crate::scalar::{Mask, Real};
use crate::vector::{cross, dot, scaled, select, unit};

const OTHER: &str = "the argument `other`";

/// A line in plain vectors.
#[inline(always)]
pub fn span<S: Isometries<N, Line: Target<S>>, const N: usize>(
    line: S::Line,
) -> Span<S::Scalar, N, 1> {
    Span::line(line.nearest_to_origin(), line.direction().coords())
}

/// The point of each line that is nearest to the other.
#[inline(always)]
pub fn closest_points<S: Isometries<N, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> (S::Position, S::Position) {
    let (on_a, on_b) = span::<S, N>(a).closest_points(span::<S, N>(b));
    (on_a.into(), on_b.into())
}

/// The same, for sound lines.
pub fn checked_closest_points<S: Isometries<N, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> Result<(S::Position, S::Position), Error> {
    let (on_a, on_b) = closest_points::<S, N>(a.checked(SUBJECT)?, b.checked(OTHER)?);
    Ok((on_a.representable()?, on_b.representable()?))
}

/// The unit line that meets both lines at right angles.
pub fn common_normal<S: Isometries<3, Line: Target<S>>>(a: S::Line, b: S::Line) -> S::Line {
    let (a, b) = (span::<S, 3>(a), span::<S, 3>(b));
    S::Line::__through(a.closest_points(b).0.into(), a.common_normal(b).into())
}

/// The same, for sound lines.
pub fn checked_common_normal<S: Isometries<3, Line: Target<S>>>(
    a: S::Line,
    b: S::Line,
) -> Result<S::Line, Error> {
    common_normal::<S>(a.checked(SUBJECT)?, b.checked(OTHER)?).representable()
}

/// The direction and the moment of a bivector of 3D.
#[inline]
pub fn halves<T: Real>(bivector: impl Normed<T>) -> ([T; 3], [T; 3]) {
    let [x, y, z, u, v, w] = bivector.coefficients();
    ([x, y, z], [u, v, w])
}

/// The inverse of `halves`.
#[inline]
pub fn of_halves<T: Real, B: Normed<T>>(direction: [T; 3], moment: [T; 3]) -> B {
    B::from_coefficients(joined(direction, moment))
}

/// The coefficients of the bivector with this direction and moment.
#[inline]
pub fn joined<T>([x, y, z]: [T; 3], [u, v, w]: [T; 3]) -> [T; 6] {
    [x, y, z, u, v, w]
}

/// Whether a bivector is a line and not a screw.
#[inline]
pub fn is_simple<T: Real>(bivector: impl Normed<T>) -> bool {
    let norm = bivector.norm();
    // Joined points lie about `norm` apart, and round in proportion to that.
    let rounding = T::from_f64(2.0 * T::EPSILON) * norm.min(T::ONE);
    let allowed = drift::<T>() * bivector.ideal_norm() / norm + rounding;
    (pitch(bivector).abs().at_most(allowed) | norm.at_most(T::ZERO)).all() && bivector.is_finite()
}

/// The unit line about which a bivector screws.
#[inline]
pub fn axis<T: Real, B: Linear<T>>(bivector: B) -> B {
    let is_ideal = bivector.norm().at_most(T::ZERO);
    bivector
        .where_else(is_ideal, decompose::<T, B, B>(bivector).0)
        .normalized()
}

/// How far a bivector slides along its axis for each radian that it turns.
#[inline(always)]
pub fn pitch<T: Real, B: Normed<T>>(bivector: B) -> T {
    let ratio = |bivector: B, squared: T| {
        let (direction, moment) = halves(bivector);
        dot(direction, moment) / squared
    };
    let squared = bivector.norm_squared();
    if is_moderate(squared).all() {
        return ratio(bivector, squared);
    }
    let (moderate, squared) = bivector.weighed();
    let pitch = ratio(moderate, squared);
    T::select(
        bivector.norm().at_most(T::ZERO),
        bivector.ideal_norm() / T::ZERO,
        pitch,
    )
}

/// The same, for a sound bivector.
pub fn checked_pitch<T: Real>(bivector: impl Normed<T>) -> Result<T, Error> {
    number(pitch(bivector.checked(SUBJECT)?))
}

/// The turn of a bivector, and its slide as the ideal line `I`.
#[inline]
pub fn decompose<T: Real, B: Normed<T>, I: Normed<T>>(bivector: B) -> (B, I) {
    let (direction, moment) = halves(bivector);
    let (unit, is_ideal) = (unit(direction), bivector.norm().at_most(T::ZERO));
    // Cross products keep the turn a line even where the slide is far larger.
    let turn = select(is_ideal, [T::ZERO; 3], cross(cross(unit, moment), unit));
    let slide = select(is_ideal, moment, scaled(unit, dot(unit, moment)));
    (of_halves(direction, turn), I::from_coefficients(slide))
}
