//! Closed forms for two flats that plainly cross, or are plainly parallel or skew.
//!
//! Each gives `None` for extreme weights and for angles at which rounding has a say. Those are left
//! to the general method of `gap`.

use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::half;
use crate::scalar::tolerance::drift;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{Triple, all_finite, area_squared, cross, divide, dot};

/// A hyperplane's normal and offset, of any weight.
pub type Equation<T, const N: usize> = ([T; N], T);

/// The direction and then the moment of a line in space, of any weight.
pub type Plucker<T> = [T; 6];

/// The `usual` result, if there is one.
#[inline(always)]
pub fn usual_or<R>(usual: Option<R>, general: impl FnOnce() -> R) -> R {
    match usual {
        Some(result) => result,
        None => rarely(general),
    }
}

/// The product of two squared weights, if both are moderate.
#[inline(always)]
fn moderate_product<T: Real>(a: T, b: T) -> Option<T> {
    (is_moderate(a).all() && is_moderate(b).all()).then_some(a * b)
}

/// Whether no rule takes two flats for parallel, given `sine_squared` times `weights`, and the
/// `angle` that the caller allows. That is more than its sine.
#[inline(always)]
fn is_apart<T: Real>(sine_squared: T, weights: T, angle: Option<T>) -> bool {
    let least = T::from_f64(T::EPSILON);
    let least = angle.map_or(least, |angle| least + angle * angle);
    (least * weights).less_than(sine_squared).all()
}

/// Whether they are parallel by their angle alone. Half the caller's `angle` is less than its sine.
#[inline(always)]
fn is_parallel<T: Real>(sine_squared: T, weights: T, angle: Option<T>) -> bool {
    let most = half(T::from_f64(T::EPSILON) * drift());
    let most = angle.map_or(most, |angle| most + half(angle) * half(angle));
    sine_squared.at_most(most * weights).all()
}

/// The distance between two hyperplanes.
#[inline(always)]
pub fn hyperplane_gap<T: Real, const N: usize>(
    (a, a_offset): Equation<T, N>,
    (b, b_offset): Equation<T, N>,
    angle: Option<T>,
) -> Option<T> {
    let (squares, sine) = ([dot(a, a), dot(b, b)], area_squared(a, b));
    gap_of_products(squares, sine, || dot(a, b), [a_offset, b_offset], angle)
}

/// The same for the coefficients of two planes in space.
#[inline(always)]
pub fn plane_gap<T: Real>(a: [T; 4], b: [T; 4], angle: Option<T>) -> Option<T> {
    let ((a, a_offset), (b, b_offset)) = (Triple::and_last(a), Triple::and_last(b));
    let (squares, sine) = (Triple::dots([(a, a), (b, b)]), a.cross(b).squared());
    gap_of_products(squares, sine, || a.dot(b), [a_offset, b_offset], angle)
}

/// The same, from the squares of the normals, and the square of their outer and their inner product.
#[inline(always)]
fn gap_of_products<T: Real>(
    squares: [T; 2],
    sine: T,
    cosine: impl FnOnce() -> T,
    [a_offset, b_offset]: [T; 2],
    angle: Option<T>,
) -> Option<T> {
    let weights = moderate_product(squares[0], squares[1])?;
    if is_apart(sine, weights, angle) {
        return all_finite(&[a_offset, b_offset]).then_some(T::ZERO);
    }
    if !is_parallel(sine, weights, angle) {
        return None;
    }
    let b_offset = T::select(cosine().less_than(T::ZERO), -b_offset, b_offset);
    Some((a_offset / squares[0].sqrt() - b_offset / squares[1].sqrt()).abs())
}

/// The distance between a line and a plane in space.
#[inline(always)]
pub fn line_plane_gap<T: Real>(line: Plucker<T>, plane: [T; 4], angle: Option<T>) -> Option<T> {
    let ((direction, moment), (normal, offset)) = (Triple::halves(line), Triple::and_last(plane));
    let squares = Triple::dots([(direction, direction), (normal, normal)]);
    let (weights, rise) = (
        moderate_product(squares[0], squares[1])?,
        direction.dot(normal),
    );
    if is_apart(rise * rise, weights, angle) {
        return all_finite(&moment.followed_by(offset)).then_some(T::ZERO);
    }
    if !is_parallel(rise * rise, weights, angle) {
        return None;
    }
    let anchor = direction.cross(moment) / squares[0];
    Some((anchor.dot(normal) + offset).abs() / squares[1].sqrt())
}

/// The point where two lines of the plane cross.
#[inline(always)]
pub fn crossing<T: Real>((a, c): Equation<T, 2>, (b, d): Equation<T, 2>) -> Option<[T; 2]> {
    let weights = moderate_product(dot(a, a), dot(b, b))?;
    let [x, y, w] = cross([a[0], a[1], c], [b[0], b[1], d]);
    let [x, y, _] = divide([x, y, w], w);
    is_apart(w * w, weights, None).then_some([x, y])
}

/// Two lines in space that are plainly not parallel.
#[derive(Clone, Copy)]
pub struct Skew<T> {
    directions: [Triple<T>; 2],
    /// The first of them, over its square.
    reciprocal: Triple<T>,
    /// The point of each that is nearest to the origin. From these, unlike from the join of the
    /// lines, results keep their digits at small angles.
    anchors: [Triple<T>; 2],
    /// The cross product of the directions.
    normal: Triple<T>,
}

impl<T: Real> Skew<T> {
    /// They count as parallel up to `angle`.
    #[inline(always)]
    pub fn new(a: Plucker<T>, b: Plucker<T>, angle: Option<T>) -> Option<Self> {
        let ((a, a_moment), (b, b_moment)) = (Triple::halves(a), Triple::halves(b));
        let (squares, normal) = (Triple::dots([(a, a), (b, b)]), a.cross(b));
        let weights = moderate_product(squares[0], squares[1])?;
        if !is_apart(normal.squared(), weights, angle) {
            return None;
        }
        Some(Self {
            directions: [a, b],
            reciprocal: a / squares[0],
            anchors: [
                a.cross(a_moment) / squares[0],
                b.cross(b_moment) / squares[1],
            ],
            normal,
        })
    }

    /// The least distance between them.
    #[inline(always)]
    pub fn gap(self) -> T {
        let step = self.anchors[1] - self.anchors[0];
        step.dot(self.normal).abs() / self.normal.squared().sqrt()
    }

    /// The point of each that is nearest to the other.
    #[inline(always)]
    pub fn closest_points(self) -> (Triple<T>, Triple<T>) {
        let ([a, b], [on_a, on_b], normal) = (self.directions, self.anchors, self.normal);
        let (step, across) = (on_b - on_a, a.cross(normal) / normal.squared());
        let on_b = on_b + b * across.dot(step);
        // Found from the other, it lies across from that however uncertain both are along the lines.
        let on_a = on_a + a * (on_b - on_a).dot(self.reciprocal);
        (on_a, on_b)
    }

    /// The unit direction of the line that meets both at right angles.
    #[inline(always)]
    pub fn common_normal(self) -> Triple<T> {
        let ([a, _], normal) = (self.directions, self.normal);
        // At small angles, rounding tilts the cross product off its factors.
        (normal - a * normal.dot(self.reciprocal)) / normal.squared().sqrt()
    }
}
