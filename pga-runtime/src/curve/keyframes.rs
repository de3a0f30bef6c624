//! The cubic Hermite spline, in the cumulative Bernstein basis.

use super::segment::{Basis, Segment, Times};
use crate::element::linear::Linear;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::{Mask, Real};
use crate::vector::require_finite;
use crate::versor::motion::{Exp, Motion, checked_step, require_pose, unit};

const BASIS: &Basis = &[
    [0.0, 3.0, -3.0, 1.0],
    [0.0, 0.0, 3.0, -2.0],
    [0.0, 0.0, 0.0, 1.0],
];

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
    /// each reached the short way round. Two poses give a steady screw, and one stays still.
    ///
    /// # Errors
    ///
    /// - If the slices are empty or of unequal lengths, an input is not finite, or a pose has no norm.
    /// - If a time is unordered or repeated.
    /// - If two neighbours have no real logarithm between them, or a velocity overflows.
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
        let first = self.times[1..self.count()].partition_point(|time| time.at_most(t).all());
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
        let (start, pose) = (self.times[index], unit(self.poses[index]));
        let (end, duration, steps) = match self.times.get(index + 1) {
            Some(&end) => (end, end - start, self.steps(index, pose)),
            None => (start, T::ONE, [M::Bivector::ZERO; 3]),
        };
        let lag = T::ZERO;
        Segment {
            pose,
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
    fn steps(&self, index: usize, pose: M) -> [M::Bivector; 3] {
        let whole = pose.reverse() * self.poses[index + 1].of_moderate_weight();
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
        let bend_toward = |other: usize| {
            let (step, duration) = (
                self.poses[other].body_velocity_to(self.poses[other + 1]),
                self.duration(other),
            );
            (step * (own / duration) - chord) * (own / (own + duration))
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
        require_increasing(times)?;
        poses.iter().try_for_each(|&pose| require_pose(pose))?;
        for velocity in velocities.unwrap_or_default() {
            velocity.checked_finite("a velocity")?;
        }
        match self.segments().find(|segment| !segment.is_finite()) {
            Some(segment) => Err(self.fault(segment)),
            None => Ok(self),
        }
    }

    /// Why sound keys gave a `segment` that is not finite.
    fn fault(&self, segment: Segment<M>) -> Error {
        let mut pairs = self.poses.windows(2).filter(|_| self.velocities.is_none());
        let of_poses = pairs.find_map(|pair| checked_step(pair[0], pair[1]).err());
        let [first, _, last] = segment.steps.map(Exp::<M>::exp);
        of_poses.unwrap_or(if (first * last).is_finite() {
            Error::NoRealLogarithm
        } else {
            Error::Overflow {
                what: "the velocity at a key",
            }
        })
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
