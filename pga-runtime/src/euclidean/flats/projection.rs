//! The orthogonal decompositions: each element is its projection plus its rejection.

use super::coordinates::{Place, is_placed, is_point};
use crate::element::Element;
use crate::element::check::{
    SUBJECT, and_ideal_part, divisor, input, representable, unless_in_doubt,
};
use crate::element::formulas::{Clearance, Foot, Shadow};
use crate::element::linear::{Linear, Normed};
use crate::element::ops::Inner;
use crate::element::range::{has_weight, weight_squared, weights};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps, LineOps, PointOps, PositionOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::paths::surely;
use crate::scalar::tolerance::is_rounded_angle;
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::vector::{self, Finite, Triple, largest, only, require_finite, select};

/// The two parts of a weighted point, each times its weight.
pub struct Split<S: Euclidean> {
    /// The ideal part of its projection.
    pub nearest: S::Direction,
    /// Its rejection.
    pub offset: S::Direction,
}

impl<S: Euclidean> Split<S> {
    #[inline(always)]
    fn of_triples(nearest: Triple<S::Scalar>, offset: Triple<S::Scalar>) -> Self {
        Self {
            nearest: S::Direction::from_coefficients(nearest.coords()),
            offset: S::Direction::from_coefficients(offset.coords()),
        }
    }
}

/// A point, line or plane that others are projected onto. It may have any weight.
pub trait Target<S: Euclidean>: Copy {
    /// The parts of `point` on and off `self`.
    fn split(self, point: S::Point) -> Split<S>;

    /// The coordinates of the point of `self` that is nearest to the origin.
    #[inline(always)]
    fn nearest_to_origin(self) -> S::Coords {
        self.split(S::Position::ORIGIN.into()).nearest.coords()
    }
}

/// The result of `work` on a multiple of `flat` that is safe to multiply by twice, as a projection
/// does, and on its squared norm.
#[inline(always)]
fn with_moderate<T: Real, X: Normed<T>, R>(flat: X, work: impl Fn(X, T) -> R) -> R {
    let squared = flat.squared_weight();
    if surely(squared.__is_within(T::EPSILON, 1.0 / T::EPSILON)) {
        return work(flat, squared);
    }
    rarely(move || {
        let flat = flat.moderated_by(squared * squared);
        work(flat, flat.norm_squared())
    })
}

/// The parts of `point` at and away from another point.
#[inline]
pub fn split_by_point<S: Euclidean>(target: impl Place<S>, point: S::Point) -> Split<S> {
    let nearest = S::Direction::from(target.position().coords()) * point.weight();
    let offset = point.direction_part() - nearest;
    Split { nearest, offset }
}

/// The parts of `point` on and off a hyperplane.
#[inline(always)]
pub fn split_by_hyperplane<S: Euclidean>(mirror: S::Hyperplane, point: S::Point) -> Split<S> {
    with_moderate(
        mirror,
        #[inline(always)]
        move |mirror, squared| {
            let place = point.direction_part();
            let height = mirror.normal().dot(place) + mirror.blade::<E0>() * point.weight();
            let offset = mirror.normal() * (height / squared);
            Split {
                nearest: place - offset,
                offset,
            }
        },
    )
}

/// The parts of `point` on and off a flat that is not a hyperplane.
#[inline(always)]
pub fn split_by_span<S: Euclidean, X: Normed<S::Scalar>>(flat: X, point: S::Point) -> Split<S>
where
    S::Point: Foot<X, Output = S::Direction> + Clearance<X, Output = S::Direction>,
{
    with_moderate(
        flat,
        #[inline(always)]
        move |flat, squared| {
            if S::DIMENSIONS == 3 && S::Scalar::__PACKS_IN_ONE {
                let (direction, moment) = Triple::halves(flat.coefficients());
                let (place, moment) = (Triple::new(point.coefficients()), moment * point.weight());
                let foot = direction * direction.dot(place) + direction.cross(moment);
                let clearance = direction.cross(place.cross(direction) - moment);
                return Split::of_triples(foot / squared, clearance / squared);
            }
            Split {
                nearest: point.foot(flat).divided_by(squared),
                offset: point.clearance(flat).divided_by(squared),
            }
        },
    )
}

/// The projection of a point, a position or a direction, which keeps its weight.
#[inline(always)]
pub fn of_point<S: Euclidean, P: Normed<S::Scalar> + Into<S::Point>>(
    point: P,
    target: impl Target<S>,
) -> P {
    point.led_by(target.split(point.into()).nearest)
}

/// The parts of one direction along and across another.
#[inline(always)]
pub fn of_direction<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    direction: X,
    axis: X,
) -> (X, X) {
    let (along, across) = vector::split(direction.to_array(), axis.to_array());
    (X::from_array(along), X::from_array(across))
}

/// The projection of a direction onto a line, whose place has no part in it.
#[inline(always)]
pub fn onto_line<S: Isometries<N>, const N: usize>(
    direction: S::Direction,
    line: S::Line,
) -> S::Direction {
    vector::split(direction.coords(), line.direction().coords())
        .0
        .into()
}

/// The same onto a hyperplane.
#[inline(always)]
pub fn onto_hyperplane<S: Isometries<N>, const N: usize>(
    direction: S::Direction,
    mirror: S::Hyperplane,
) -> S::Direction {
    vector::split(direction.coords(), mirror.normal().coords())
        .1
        .into()
}

/// The parallel to `flat` through a point.
#[inline(always)]
pub fn onto_point<S: Euclidean, X: Shadow<S::Position, Output = X>>(
    flat: X,
    point: impl Place<S>,
) -> X {
    flat.shadow(point.position())
}

/// The projection of a flat onto one of another kind.
#[inline(always)]
pub fn onto_flat<T: Real, X, Y: Normed<T>>(flat: X, target: Y) -> X
where
    X: Linear<T> + Shadow<Y, Output = X>,
{
    with_moderate(
        target,
        #[inline(always)]
        move |target, squared| flat.shadow(target) / squared,
    )
}

/// The projection of a flat onto one of its own kind.
#[inline(always)]
pub fn onto_like<T: Real, X: Linear<T> + Inner<X, Output = T>>(flat: X, target: X) -> X {
    // The two inner products have the same sign of reversion, which cancels.
    with_moderate(
        target,
        #[inline(always)]
        move |target, _| target * (flat.inner(target) / target.inner(target)),
    )
}

/// The `result` of projecting `x` onto `target`, if that is finite. At a right angle but for
/// rounding it is zero, as it is at an exact one.
#[inline(always)]
pub fn checked<T: Real, X: Element<N, Scalar = T>, const N: usize, const M: usize>(
    result: X,
    x: X,
    target: impl Element<M, Scalar = T>,
) -> Result<X, Error> {
    unless_in_doubt(result, is_plain(result, x, target), move || {
        let is_noise = loses_its_weight(result, x, target)?;
        Ok(X::from_array(select(
            is_noise,
            [T::ZERO; N],
            result.to_array(),
        )))
    })
}

/// The `result` of rejecting `x` from `target`, if that is finite. From a parallel but for
/// rounding it is ideal, as it is from an exact one.
#[inline(always)]
pub fn checked_rejection<
    T: Real,
    R: Element<K, Scalar = T>,
    const K: usize,
    const N: usize,
    const M: usize,
>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<R, Error> {
    unless_in_doubt(result, is_plain(result, x, target), move || {
        let is_noise = loses_its_weight(result, x, target)?;
        let ideal = only(result.to_array(), |i| !has_weight::<R, K>(i));
        Ok(R::from_array(select(is_noise, ideal, result.to_array())))
    })
}

/// Whether a quick test shows that a projection or a rejection is sound and keeps its weight.
#[inline(always)]
fn is_plain<T: Real, R: Element<K, Scalar = T>, const K: usize, const N: usize, const M: usize>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> bool {
    let least = weight_squared(x) * T::from_f64(T::EPSILON);
    let keeps_weight =
        !(0..K).any(has_weight::<R, K>) || least.less_than(weight_squared(result)).all();
    // A zero or ideal target leaves no result finite.
    let mut finite = Finite::of(result.to_array()).and([divisor(target)]);
    // A projection need not depend on where `x` is, nor that of a direction on where `target` is.
    if !is_point(x) || is_point(target) && is_placed(target) {
        finite = and_ideal_part(finite, x);
    }
    if !is_placed(x) && is_placed(target) {
        finite = and_ideal_part(finite, target);
    }
    finite.holds() && keeps_weight
}

/// Checks a projection or a rejection, and says whether only rounding is left of the weight.
fn loses_its_weight<
    T: Real,
    R: Element<K, Scalar = T>,
    const K: usize,
    const N: usize,
    const M: usize,
>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<T::Mask, Error> {
    require_finite(&x.to_array(), SUBJECT)?;
    input(target, "the target")?;
    let share = largest(&weights(representable(result)?)) / largest(&weights(x));
    Ok(is_rounded_angle(share))
}
