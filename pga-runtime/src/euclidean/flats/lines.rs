//! The geometry of two lines, and of the bivectors of 3D.

use super::gap::Span;
use super::projection::Target;
use super::usual::{self, Skew, usual_or};
use crate::element::check::{SUBJECT, number, unless_in_doubt};
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, LineOps};
use crate::scalar::paths::{each, rejoined};
use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::half;
use crate::scalar::tolerance::drift;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{Finite, Triple, dot, select, unit};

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
    rejoined!(
        S::Scalar,
        "closest",
        each(Weighted::chosen, Weighted::chosen),
        {
            let usual = match N {
                2 => {
                    let [[a, b, c], [d, e, f]] = [a.coefficients(), b.coefficients()];
                    let point = usual::crossing(([a, b], c), ([d, e], f))
                        .map(S::Position::from_coefficients);
                    point.zip(point)
                }
                3 => Skew::new(a.coefficients(), b.coefficients(), None).map(
                    #[inline(always)]
                    |skew| {
                        let (on_a, on_b) = skew.closest_points();
                        (
                            S::Position::from_coefficients(on_a.coords()),
                            S::Position::from_coefficients(on_b.coords()),
                        )
                    },
                ),
                _ => None,
            };
            usual_or(usual, move || {
                let (on_a, on_b) = span::<S, N>(a).closest_points(span::<S, N>(b));
                (on_a.into(), on_b.into())
            })
        }
    )
}

/// The same, for sound lines.
#[inline(always)]
pub fn checked_closest_points<S: Isometries<N, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> Result<(S::Position, S::Position), Error> {
    let (on_a, on_b) = closest_points::<S, N>(a, b);
    unless_in_doubt(
        (on_a, on_b),
        Finite::of(on_a.values()).and(on_b.values()).holds(),
        move || {
            a.checked(SUBJECT)?;
            b.checked(OTHER)?;
            Ok((on_a.representable()?, on_b.representable()?))
        },
    )
}

/// The unit line that meets both lines at right angles.
#[inline(always)]
pub fn common_normal<S: Isometries<3, Line: Target<S>>>(a: S::Line, b: S::Line) -> S::Line {
    rejoined!(S::Scalar, "normal", Weighted::chosen, {
        let usual = Skew::new(a.coefficients(), b.coefficients(), None).map(
            #[inline(always)]
            |skew| {
                let (point, direction) = (skew.closest_points().0, skew.common_normal());
                S::Line::from_coefficients(direction.joined(point.cross(direction)))
            },
        );
        usual_or(usual, move || {
            let (a, b) = (span::<S, 3>(a), span::<S, 3>(b));
            S::Line::__through(a.closest_points(b).0.into(), a.common_normal(b).into())
        })
    })
}

/// The same, for sound lines.
#[inline(always)]
pub fn checked_common_normal<S: Isometries<3, Line: Target<S>>>(
    a: S::Line,
    b: S::Line,
) -> Result<S::Line, Error> {
    common_normal::<S>(a, b).finite_or(move || a.checked(SUBJECT).and(b.checked(OTHER)).map(drop))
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
#[inline(always)]
pub fn is_simple<T: Real>(bivector: impl Normed<T>) -> bool {
    let (direction, moment) = halves(bivector);
    let (squared, ideal) = (dot(direction, direction), dot(moment, moment));
    // The same test in squares, which settles all but the cases near its limit.
    if is_moderate(squared).all() && is_moderate(ideal).all() {
        let (excess, epsilon) = (dot(direction, moment), T::from_f64(T::EPSILON));
        let (excess, allowed) = (excess * excess, epsilon * squared * ideal);
        let rounding = (epsilon * squared) * (epsilon * squared) * T::from_i32(4);
        if excess.at_most(allowed).all() {
            return true;
        } else if (allowed + rounding).less_than(half(excess)).any() {
            return false;
        }
    }
    rarely(move || has_no_pitch(bivector))
}

fn has_no_pitch<T: Real>(bivector: impl Normed<T>) -> bool {
    let norm = bivector.norm();
    // Joined points lie about `norm` apart, and round in proportion to that.
    let rounding = T::from_f64(2.0 * T::EPSILON) * norm.min(T::ONE);
    let allowed = drift::<T>() * bivector.ideal_norm() / norm + rounding;
    (pitch(bivector).abs().at_most(allowed) | norm.at_most(T::ZERO)).all() && bivector.is_finite()
}

/// The unit line about which a bivector screws.
#[inline(always)]
pub fn axis<T: Real, B: Linear<T>>(bivector: B) -> B {
    let (direction, moment) = Triple::halves(bivector.coefficients());
    let squared = direction.squared();
    rejoined!(T, "axis", B::chosen, {
        if is_moderate(squared).all() {
            let unit = direction / squared.sqrt();
            // This is the point of the axis that is nearest to the origin.
            let anchor = (direction / squared).cross(moment);
            return B::from_coefficients(unit.joined(anchor.cross(unit)));
        }
        rarely(move || {
            let turn = decompose::<T, B, B>(bivector).0;
            bivector
                .where_else(bivector.has_no_weight(), turn)
                .normalized()
        })
    })
}

/// How far a bivector slides along its axis for each radian that it turns.
#[inline(always)]
pub fn pitch<T: Real, B: Normed<T>>(bivector: B) -> T {
    let ratio = move |bivector: B, squared: T| {
        let (direction, moment) = halves(bivector);
        dot(direction, moment) / squared
    };
    let squared = bivector.norm_squared();
    rejoined!(T, "pitch", T::select, {
        if is_moderate(squared).all() {
            return ratio(bivector, squared);
        }
        rarely(move || {
            let (moderate, squared) = bivector.weighed();
            let endless = bivector.ideal_norm() / T::ZERO;
            T::select(bivector.has_no_weight(), endless, ratio(moderate, squared))
        })
    })
}

/// The same, for a sound bivector.
#[inline(always)]
pub fn checked_pitch<T: Real>(bivector: impl Normed<T>) -> Result<T, Error> {
    let pitch = pitch(bivector);
    unless_in_doubt(pitch, pitch.is_finite().all(), move || {
        bivector.checked(SUBJECT).and(number(pitch))
    })
}

/// The turn of a bivector, and its slide as the ideal line `I`.
#[inline(always)]
pub fn decompose<T: Real, B: Normed<T>, I: Normed<T>>(bivector: B) -> (B, I) {
    let (direction, moment) = Triple::halves(bivector.coefficients());
    let squared = direction.squared();
    rejoined!(T, "part", each(B::chosen, I::chosen), {
        if is_moderate(squared).all() {
            let (turn, slide) = split(moment, direction, squared);
            return (
                B::from_coefficients(direction.joined(turn)),
                I::from_coefficients(slide.coords()),
            );
        }
        rarely(move || {
            let (turn, slide) = split(moment, Triple::new(unit(direction.coords())), T::ONE);
            let is_ideal = bivector.has_no_weight();
            (
                of_halves(
                    direction.coords(),
                    select(is_ideal, [T::ZERO; 3], turn.coords()),
                ),
                I::from_coefficients(select(is_ideal, moment.coords(), slide.coords())),
            )
        })
    })
}

/// The parts of `moment` across and along a `direction` whose length has the square `squared`.
///
/// Cross products keep the first across it even where the second is far larger.
#[inline(always)]
fn split<T: Real>(moment: Triple<T>, direction: Triple<T>, squared: T) -> (Triple<T>, Triple<T>) {
    let inverse = direction / squared;
    (
        inverse.cross(moment).cross(direction),
        direction * inverse.dot(moment),
    )
}

/// The body of `try_axis`.
#[inline(always)]
pub fn checked_axis<T: Real, B: Linear<T>>(
    bivector: B,
    checked_unit: fn(B) -> Result<B, Error>,
) -> Result<B, Error> {
    axis(bivector).finite_or(move || checked_unit(bivector).map(drop))
}
