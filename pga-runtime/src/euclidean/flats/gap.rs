//! How near two lines, planes or hyperplanes come, in any dimension.

use crate::scalar::Real;
use crate::scalar::paths::possibly;
use crate::scalar::range::not_a_number;
use crate::scalar::tolerance::{is_rounded_angle, is_rounding};
use crate::vector::{
    area, cross, dot, length, minus_scaled, moderating_factor, one_hot, scaled, select, unit,
};

/// A flat of `K` dimensions in a space of `N`.
#[derive(Clone, Copy, Debug)]
pub struct Span<T, const N: usize, const K: usize> {
    /// Its point nearest to the origin.
    anchor: [T; N],
    /// Orthonormal.
    axes: [[T; N]; K],
}

/// The hyperplane `normal · x + offset = 0`, with a unit normal.
#[derive(Clone, Copy, Debug)]
pub struct Equation<T, const N: usize> {
    normal: [T; N],
    offset: T,
}

/// The least distance between two flats.
pub trait Gap<T, Other> {
    /// They count as parallel up to the `allowed` sine. It is not finite if either is ideal.
    fn gap(self, other: Other, allowed: T) -> T;
}

/// Whether two flats count as parallel, given the `sine` of their angle and the most that is
/// `allowed`, the `gap` between their anchors, and how far the anchors `reach` from the origin.
#[inline]
fn is_parallel<T: Real>(sine: T, allowed: T, gap: T, reach: T) -> T::Mask {
    // A flat through distant points tilts by their rounding. That explains the angle if the
    // flats part by only a few such steps over one gap's length, and would cross far away.
    let is_rounded_place = is_rounding(sine * gap, reach);
    let crosses_far_away = (T::from_f64(16.0) * sine * reach).at_most(gap);
    sine.at_most(allowed) | is_rounded_angle(sine) | (is_rounded_place & crosses_far_away)
}

/// `gap` for flats that are parallel, and 0 for those that cross. NaN spreads.
#[inline]
fn unless_crossing<T: Real>(sine: T, allowed: T, gap: T, reach: T) -> T {
    let crossing = T::select(sine.is_finite(), T::ZERO, not_a_number());
    gap * T::select(is_parallel(sine, allowed, gap, reach), T::ONE, crossing)
}

/// The sine up to which flats count as parallel, for the caller's `angle`.
#[inline]
pub fn allowed_sine<T: Real>(angle: T) -> T {
    let is_acute = angle.less_than(T::from_f64(core::f64::consts::FRAC_PI_2));
    T::select(is_acute, angle.sin_cos().0, T::from_i32(2))
}

/// The part of `v` across the unit or zero `axis`.
#[inline]
fn across<T: Real, const N: usize>(v: [T; N], axis: [T; N]) -> [T; N] {
    minus_scaled(v, axis, dot(v, axis))
}

/// The longest image of a coordinate axis under `candidate`, as a unit vector.
fn longest<T: Real, const N: usize>(candidate: impl Fn([T; N]) -> [T; N]) -> [T; N] {
    let candidates = (0..N).map(one_hot).map(candidate);
    unit(candidates.fold([T::ZERO; N], |best, v| {
        select(dot(v, v).less_than(dot(best, best)), best, v)
    }))
}

impl<T: Real, const N: usize> Equation<T, N> {
    /// The hyperplane with these coefficients, of any weight.
    #[inline]
    pub fn new(normal: [T; N], offset: T) -> Self {
        let factor = moderating_factor(normal);
        let (normal, offset) = (scaled(normal, factor), offset * factor);
        let norm = dot(normal, normal).sqrt();
        Self {
            normal: normal.map(|value| value / norm),
            offset: offset / norm,
        }
    }
}

impl<T: Real, const N: usize, const K: usize> Span<T, N, K> {
    /// The part of `v` across the flat.
    #[inline]
    fn across(self, v: [T; N]) -> [T; N] {
        self.axes.into_iter().fold(v, across)
    }

    /// The gap across `self` to the anchor of `other`, the unit directions in which `other`
    /// leaves `self` (zero where it is parallel), and the reach of the anchors.
    #[inline]
    fn compare<const L: usize>(self, other: Span<T, N, L>, allowed: T) -> ([T; N], [[T; N]; L], T) {
        let gap = self.across(minus_scaled(other.anchor, self.anchor, T::ONE));
        let reach = length(self.anchor).max(length(other.anchor));
        // A second pass removes what rounding leaves of nearly parallel axes.
        let mut exits = other.axes.map(|axis| self.across(self.across(axis)));
        for i in 0..L {
            // The longest goes first, since a short one has the least certain direction.
            for j in i + 1..L {
                let (a, b) = (exits[i], exits[j]);
                let swaps = dot(a, a).less_than(dot(b, b));
                (exits[i], exits[j]) = (select(swaps, b, a), select(swaps, a, b));
            }
            let sine = length(exits[i]);
            let exit = exits[i].map(|value| value / sine);
            exits[i] = select(
                is_parallel(sine, allowed, length(gap), reach),
                [T::ZERO; N],
                exit,
            );
            for j in i + 1..L {
                exits[j] = across(across(exits[j], exits[i]), exits[i]);
            }
        }
        (gap, exits, reach)
    }
}

impl<T: Real, const N: usize> Span<T, N, 2> {
    /// The plane with this anchor, given the projection of vectors onto it.
    pub fn plane(anchor: [T; N], project: impl Fn([T; N]) -> [T; N]) -> Self {
        let first = longest(&project);
        let second = longest(|axis| across(project(axis), first));
        Self {
            anchor,
            axes: [first, second],
        }
    }
}

impl<T: Real, const N: usize> Span<T, N, 1> {
    /// The line with this anchor and a direction of any length.
    #[inline]
    pub fn line(anchor: [T; N], direction: [T; N]) -> Self {
        Self {
            anchor,
            axes: [unit(direction)],
        }
    }

    /// The point of each line that is nearest to the other. Of parallels, those by the origin.
    #[inline]
    pub fn closest_points(self, other: Self) -> ([T; N], [T; N]) {
        let (gap, [exit], _) = self.compare(other, T::ZERO);
        let ([own_axis], [other_axis]) = (self.axes, other.axes);
        let sine = dot(self.across(other_axis), exit);
        let sine = T::select(sine.at_most(T::ZERO), T::ONE, sine);
        let on_other = minus_scaled(other.anchor, other_axis, dot(gap, exit) / sine);
        let along = dot(minus_scaled(self.anchor, on_other, T::ONE), own_axis);
        (minus_scaled(self.anchor, own_axis, along), on_other)
    }
}

impl<T: Real> Span<T, 3, 1> {
    /// The unit direction of a line that meets both lines at right angles.
    pub fn common_normal(self, other: Self) -> [T; 3] {
        let (gap, [exit], reach) = self.compare(other, T::ZERO);
        let [axis] = self.axes;
        let is_parallel = dot(exit, exit).at_most(T::ZERO);
        let coincides = is_rounding(length(gap), reach + reach);
        let mut normal = select(is_parallel, self.across(gap), cross(axis, exit));
        if possibly(is_parallel & coincides) {
            normal = select(is_parallel & coincides, longest(|v| self.across(v)), normal);
        }
        unit(normal)
    }
}

impl<T: Real, const N: usize> Gap<T, Self> for Equation<T, N> {
    #[inline]
    fn gap(self, other: Self, allowed: T) -> T {
        let is_opposed = dot(self.normal, other.normal).less_than(T::ZERO);
        let gap = self.offset - T::select(is_opposed, -other.offset, other.offset);
        let reach = self.offset.abs().max(other.offset.abs());
        unless_crossing(area(self.normal, other.normal), allowed, gap.abs(), reach)
    }
}

impl<T: Real, const N: usize, const K: usize> Gap<T, Equation<T, N>> for Span<T, N, K> {
    #[inline]
    fn gap(self, other: Equation<T, N>, allowed: T) -> T {
        let sine = length(self.axes.map(|axis| dot(axis, other.normal)));
        let gap = dot(self.anchor, other.normal) + other.offset;
        unless_crossing(
            sine,
            allowed,
            gap.abs(),
            length(self.anchor).max(other.offset.abs()),
        )
    }
}

impl<T: Real, const N: usize, const K: usize, const L: usize> Gap<T, Span<T, N, L>>
    for Span<T, N, K>
{
    #[inline]
    fn gap(self, other: Span<T, N, L>, allowed: T) -> T {
        // The flat of more dimensions goes first, so that both orders agree.
        if K < L {
            return other.gap(self, allowed);
        }
        let (gap, exits, _) = self.compare(other, allowed);
        length(exits.into_iter().fold(gap, across))
    }
}

impl<T: Real, const N: usize, const K: usize> Gap<T, Span<T, N, K>> for Equation<T, N> {
    #[inline]
    fn gap(self, other: Span<T, N, K>, allowed: T) -> T {
        other.gap(self, allowed)
    }
}
