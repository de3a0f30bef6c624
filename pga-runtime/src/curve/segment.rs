//! One cubic piece of a curve: `pose * exp(B1 v1) * exp(B2 v2) * exp(B3 v3)`.

use core::array::from_fn;
use core::ops::Range;

use crate::element::weighted::Weighted;
use crate::scalar::paths::{is_recorded, surely};
use crate::scalar::shorthand::nowhere;
use crate::scalar::{Mask, Real, rarely};
use crate::versor::motion::{Exp, Motion};

/// The three polynomials `B`, by rising powers of the fraction of the segment that has passed.
pub(super) type Basis = [[f64; 4]; 3];

/// The part of a curve between two keys or knots, with its logarithms worked out.
///
/// A pose then costs three `exp`s and three products. Outside its own times it holds its end poses.
#[derive(Clone, Copy, Debug)]
pub struct Segment<M: Motion> {
    pub(super) pose: M,
    pub(super) steps: [M::Bivector; 3],
    pub(super) basis: &'static Basis,
    pub(super) times: Times<M::Scalar>,
}

/// When a segment rules.
#[derive(Clone, Copy, Debug)]
pub(super) struct Times<T> {
    pub start: T,
    pub end: T,
    /// `end - start`, without their rounding.
    pub duration: T,
    /// How much rounding has added to `start`.
    pub lag: T,
}

impl<T: Real, M: Motion<Scalar = T>> Segment<M> {
    /// The time at which it starts.
    #[inline]
    #[must_use]
    pub fn start(&self) -> T {
        self.times.start
    }

    /// The time at which it ends.
    #[inline]
    #[must_use]
    pub fn end(&self) -> T {
        self.times.end
    }

    /// The unit pose at time `t`.
    #[inline]
    #[must_use]
    pub fn at(&self, t: T) -> M {
        let [a, b, c] = self.values(self.progress(t).0);
        (self.pose * self.factor(0, a)) * (self.factor(1, b) * self.factor(2, c))
    }

    /// The velocity state at time `t` in the body's frame, as `step_body` takes it.
    #[inline]
    #[must_use]
    pub fn body_velocity(&self, t: T) -> M::Bivector {
        let (u, rate) = self.progress(t);
        let (values, slopes) = (self.values(u), self.slopes(u));
        let mut velocity = self.steps[0] * slopes[0];
        for j in 1..3 {
            velocity = self.factor(j, -values[j]).transform(velocity) + self.steps[j] * slopes[j];
        }
        velocity * rate
    }

    /// The derivative of `body_velocity` at time `t`.
    #[inline]
    #[must_use]
    pub fn body_acceleration(&self, t: T) -> M::Bivector {
        let (u, rate) = self.progress(t);
        let (values, slopes, bends) = (self.values(u), self.slopes(u), self.bends(u));
        let (mut velocity, mut acceleration) =
            (self.steps[0] * slopes[0], self.steps[0] * bends[0]);
        for j in 1..3 {
            let (back, own) = (self.factor(j, -values[j]), self.steps[j] * slopes[j]);
            let carried = back.transform(velocity);
            velocity = carried + own;
            acceleration =
                back.transform(acceleration) + carried.bracket(own) + self.steps[j] * bends[j];
        }
        acceleration * rate * rate
    }

    /// The fraction that has passed at time `t`, and how fast it grows.
    #[inline(always)]
    fn progress(&self, t: T) -> (T, T) {
        let times = &self.times;
        let (is_early, is_late) = (t.less_than(times.start), times.end.less_than(t));
        let fraction = (t - times.start + times.lag) / times.duration;
        (
            T::select(is_early, T::ZERO, T::select(is_late, T::ONE, fraction)),
            T::select(is_early | is_late, T::ZERO, T::ONE / times.duration),
        )
    }

    #[inline(always)]
    fn factor(&self, j: usize, share: T) -> M {
        (self.steps[j] * share).exp()
    }

    #[inline(always)]
    fn values(&self, u: T) -> [T; 3] {
        self.each(|[a, b, c, d]| a + u * (b + u * (c + u * d)))
    }

    #[inline(always)]
    fn slopes(&self, u: T) -> [T; 3] {
        self.each(|[_, b, c, d]| b + u * (c + c + u * d * T::from_i32(3)))
    }

    #[inline(always)]
    fn bends(&self, u: T) -> [T; 3] {
        self.each(|[_, _, c, d]| c + c + u * d * T::from_i32(6))
    }

    #[inline(always)]
    fn each(&self, polynomial: impl Fn([T; 4]) -> T) -> [T; 3] {
        from_fn(|j| polynomial(from_fn(|power| T::from_f64(self.basis[j][power]))))
    }

    /// Whether every lane of `t` is in this segment and in no other.
    #[inline]
    pub(super) fn rules(&self, t: T) -> bool {
        surely(self.times.start.at_most(t) & t.less_than(self.times.end))
    }

    /// The segment that each lane of `t` is in, of the `count` that `nth` gives and that begin at
    /// their `start`. No lane is in one before that which `first` finds.
    #[inline(always)]
    pub(super) fn for_lanes(
        t: T,
        (first, count): (impl FnOnce() -> usize, usize),
        start: impl Fn(usize) -> T,
        nth: impl Fn(usize) -> Self,
    ) -> Self {
        if const { is_recorded::<T>() } {
            return Self::by_halves(0..count, &|index| start(index).at_most(t), &nth);
        }
        let mut first = first();
        let has_begun = |index| {
            if index < count {
                start(index).at_most(t)
            } else {
                nowhere::<T>()
            }
        };
        while has_begun(first + 1).all() {
            first += 1;
        }
        let found = nth(first);
        if !has_begun(first + 1).any() {
            return found;
        }
        rarely(|| {
            (first + 1..count)
                .take_while(|&index| has_begun(index).any())
                .filter(|&index| (has_begun(index) & !has_begun(index + 1)).any())
                .fold(found, |found, index| {
                    nth(index).where_else(has_begun(index), &found)
                })
        })
    }

    /// The last of these that has begun, by choices that a shader makes into a binary search.
    fn by_halves(
        Range { start, end }: Range<usize>,
        has_begun: &impl Fn(usize) -> T::Mask,
        nth: &impl Fn(usize) -> Self,
    ) -> Self {
        let middle = start.midpoint(end);
        if middle == start {
            return nth(start);
        }
        let [early, late] =
            [start..middle, middle..end].map(|half| Self::by_halves(half, has_begun, nth));
        late.where_else(has_begun(middle), &early)
    }

    fn where_else(&self, mask: T::Mask, other: &Self) -> Self {
        let time =
            |field: fn(&Times<T>) -> T| T::select(mask, field(&self.times), field(&other.times));
        Self {
            pose: self.pose.where_else(mask, other.pose),
            steps: from_fn(|j| self.steps[j].where_else(mask, other.steps[j])),
            basis: self.basis,
            times: Times {
                start: time(|times| times.start),
                end: time(|times| times.end),
                duration: time(|times| times.duration),
                lag: time(|times| times.lag),
            },
        }
    }
}
