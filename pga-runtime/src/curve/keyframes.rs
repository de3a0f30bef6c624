//! The cubic Hermite spline, in the cumulative Bernstein basis.

use super::are_known;
use super::segment::{Basis, Segment, Times};
use crate::element::linear::Linear;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::{Mask, Real, paths};
use crate::vector::require_finite;
use crate::versor::motion::{Exp, Motion, checked_step, require_pose, unit};

const BASIS: &Basis = &[
    [0.0, 3.0, -3.0, 1.0],
    [0.0, 0.0, 3.0, -2.0],
    [0.0, 0.0, 0.0, 1.0],
];

/// The most that a neighbouring step adds to a tangent. A parabola reaches it where one gap between
/// keys is 2.19 times the next. Past that it would swing wide across the long gap, even by whole turns.
const MOST_PULL: f64 = 1.5;

/// A motion with continuous velocity that is at each of its poses at that pose's time.
///
/// The acceleration jumps at a key, and is there that of the segment which follows.
///
/// ```
/// use pga_runtime::curve::Keyframes;
/// use pga_runtime::pga3d::{Direction, Line, Motor};
///
/// // A door that starts and ends at rest.
/// let poses = [Motor::IDENTITY, Motor::from_axis_angle(Direction::Z, 1.0_f64)];
/// let door = Keyframes::with_velocities(&[0.0, 2.0], &poses, &[Line::ZERO; 2])?;
///
/// assert!((door.body_velocity(1.0).angular_velocity()[2] - 0.75).abs() < 1e-15);
/// # Ok::<(), pga_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Keyframes<'a, M: Motion> {
    times: &'a [M::Scalar],
    poses: &'a [M],
    velocities: Option<&'a [M::Bivector]>,
}

impl<'a, T: Real, M: Motion<Scalar = T>> Keyframes<'a, M> {
    /// The curve through `poses` at `times`, which need not be even. It checks every key.
    ///
    /// The velocity at a key is that of the parabola through it and its two nearest neighbours,
    /// each reached the short way round. Where one gap is over 2.2 times the other, it leans toward
    /// the mean velocity across the longer. Two poses give a steady screw, and one stays still.
    ///
    /// # Errors
    ///
    /// - If the slices are empty or of unequal lengths, an input is not finite, or a pose has no norm.
    /// - If a time is unordered or repeated.
    /// - If two neighbours have no real logarithm between them, or a segment swings so wide that
    ///   it overflows, or that rounding loses its last key.
    pub fn new(times: &'a [T], poses: &'a [M]) -> Result<Self, Error> {
        Self {
            times,
            poses,
            velocities: None,
        }
        .checked()
    }

    /// The curve that also has a given velocity state at each key, in the body's frame.
    ///
    /// With those, a segment can turn by more than a half turn: a steady one by up to one and a half.
    ///
    /// # Errors
    ///
    /// As for `new`, or if there is not one finite velocity for each pose.
    pub fn with_velocities(
        times: &'a [T],
        poses: &'a [M],
        velocities: &'a [M::Bivector],
    ) -> Result<Self, Error> {
        Self {
            times,
            poses,
            velocities: Some(velocities),
        }
        .checked()
    }

    /// The time of the first key.
    #[inline]
    #[must_use]
    pub fn start(&self) -> T {
        self.times[0]
    }

    /// The time of the last key.
    #[inline]
    #[must_use]
    pub fn end(&self) -> T {
        self.times[self.times.len() - 1]
    }

    /// The segment that rules at time `t`, or else the nearest. Finding it takes logarithmic time.
    #[inline]
    #[must_use]
    pub fn segment(&self, t: T) -> Segment<M> {
        let first = || self.times[1..self.count()].partition_point(|time| time.at_most(t).all());
        Segment::for_lanes(
            t,
            (first, self.count()),
            |index| self.times[index],
            |index| self.nth_segment(index),
        )
    }

    evaluation!();

    /// A single key has a segment too, which starts and ends at once.
    #[inline]
    fn count(&self) -> usize {
        (self.times.len() - 1).max(1)
    }

    #[inline]
    fn nth_segment(&self, index: usize) -> Segment<M> {
        let start = self.times[index];
        let (end, duration, steps) = match self.times.get(index + 1) {
            Some(&end) => (end, end - start, self.steps(index)),
            None => (start, T::ONE, [M::Bivector::ZERO; 3]),
        };
        let lag = T::ZERO;
        Segment {
            pose: unit(self.poses[index]),
            steps,
            basis: BASIS,
            times: Times {
                start,
                end,
                duration,
                lag,
            },
        }
    }

    /// The outer steps set the velocities at the keys, and the middle one makes up the rest.
    #[inline]
    fn steps(&self, index: usize) -> [M::Bivector; 3] {
        let whole = self.whole(index);
        let [leaving, arriving] = match self.velocities {
            Some(given) => [given[index], given[index + 1]].map(|w| w * self.duration(index)),
            None => self.tangents(index, whole.log()),
        };
        let third = T::from_f64(1.0 / 3.0);
        let (first, last) = (leaving * third, arriving * third);
        let undone = |step: M::Bivector| -> M { (-step).exp() };
        [first, (undone(first) * whole * undone(last)).log(), last]
    }

    /// The velocities at both ends of a segment, times its duration, given the `chord` across it.
    #[inline]
    fn tangents(&self, index: usize, chord: M::Bivector) -> [M::Bivector; 2] {
        let own = self.duration(index);
        let (most, one) = (T::from_f64(MOST_PULL), T::ONE);
        let bend_toward = |other: usize| {
            let duration = self.duration(other);
            let (ratio, inverse, parabolic) =
                (own / duration, duration / own, own / (own + duration));
            // The other segment's share in the velocity, and that times `ratio`, which may overflow.
            let share = parabolic.min(most * inverse).max(one - most * ratio);
            let pull = (parabolic * ratio)
                .min(most)
                .max(ratio * (one - most * ratio));
            self.whole(other).log() * pull - chord * share
        };
        let before = index.checked_sub(1).map(bend_toward);
        let after = (index + 1 < self.count()).then(|| bend_toward(index + 1));
        match (before, after) {
            (Some(before), Some(after)) => [chord + before, chord + after],
            (Some(before), None) => [chord + before, chord - before],
            (None, Some(after)) => [chord - after, chord + after],
            (None, None) => [chord; 2],
        }
    }

    /// A multiple of the motion across a segment. All who need it get the same bits, and so go
    /// the same way round a half turn.
    #[inline]
    fn whole(&self, index: usize) -> M {
        self.poses[index].of_moderate_weight().reverse()
            * self.poses[index + 1].of_moderate_weight()
    }

    #[inline]
    fn duration(&self, index: usize) -> T {
        self.times[index + 1] - self.times[index]
    }

    fn checked(self) -> Result<Self, Error> {
        let Self {
            times,
            poses,
            velocities,
        } = self;
        let lengths = [
            times.len(),
            poses.len(),
            velocities.map_or(poses.len(), <[_]>::len),
        ];
        if let Some(&[left, right]) = lengths.windows(2).find(|pair| pair[0] != pair[1]) {
            return Err(Error::LengthMismatch { left, right });
        }
        if poses.is_empty() {
            return Err(Error::Empty {
                what: "the slice of poses",
            });
        }
        let velocities = velocities.unwrap_or_default();
        let (has_times, has_poses, has_velocities) = (
            paths::are_known(times),
            are_known(poses),
            are_known(velocities),
        );
        if has_times {
            require_increasing(times)?;
        }
        if has_poses {
            poses.iter().try_for_each(|&pose| require_pose(pose))?;
        }
        if has_velocities {
            for velocity in velocities {
                velocity.checked_finite("a velocity")?;
            }
        }
        if has_times && has_poses && has_velocities {
            (0..poses.len() - 1).try_for_each(|index| self.require_arrival(index))?;
        }
        Ok(self)
    }

    /// Refuses a segment of sound keys that does not end at the second, to half the digits.
    /// Long boosts can cancel so in its product.
    fn require_arrival(&self, index: usize) -> Result<(), Error> {
        let [first, middle, last] = self.steps(index).map(Exp::<M>::exp);
        let (reached, whole) = (first * middle * last, self.whole(index).normalized());
        let miss = |key: M| {
            let (a, b) = (reached.values(), key.values());
            M::from_fields(|i| a.as_ref()[i] - b.as_ref()[i]).squared_weight()
        };
        let allowed = whole.squared_weight() * T::from_f64(T::EPSILON);
        if reached.is_finite() && miss(whole).min(miss(-whole)).at_most(allowed).all() {
            return Ok(());
        }
        // Its own poses or its neighbours may be the cause.
        for pair in self.poses[index.saturating_sub(1)..].windows(2).take(3) {
            checked_step(pair[0], pair[1])?;
        }
        let why =
            "a segment swings too wide to reach its last key; add keys, or lower the velocities";
        Err(Error::OutOfRange { why })
    }
}

fn require_increasing<T: Real>(times: &[T]) -> Result<(), Error> {
    require_finite(times, "a time")?;
    for (index, pair) in (1..).zip(times.windows(2)) {
        if pair[1].less_than(pair[0]).any() {
            return Err(Error::Unordered { index });
        }
        if pair[1].at_most(pair[0]).any() {
            return Err(Error::Repeated { index });
        }
    }
    let what = "the duration of the curve";
    require_finite(&[times[times.len() - 1] - times[0]], what).map_err(|_| Error::Overflow { what })
}
