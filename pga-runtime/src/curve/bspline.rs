//! The cumulative cubic B-spline.

use super::are_known;
use super::segment::{Basis, Segment, Times};
use crate::error::Error;
use crate::scalar::{Mask, Real, paths};
use crate::vector::require_finite;
use crate::versor::motion::{Motion, checked_step, require_pose, unit};

const BASIS: &Basis = &[
    [5.0 / 6.0, 0.5, -0.5, 1.0 / 6.0],
    [1.0 / 6.0, 0.5, 0.5, -1.0 / 3.0],
    [0.0, 0.0, 0.0, 1.0 / 6.0],
];

/// How many poses rule each segment.
const ORDER: usize = 4;

/// A motion with continuous acceleration that passes near evenly timed poses.
///
/// Poses `i` to `i + 3` rule for one `step` from the time `start + i * step`, when the curve is
/// nearest to pose `i + 1`. From each pose to the next it goes the short way round.
///
/// ```
/// use pga_runtime::curve::BSpline;
/// use pga_runtime::pga2d::Rotor;
///
/// let poses = [0.0_f64, 0.0, 0.6, 0.0, 0.0].map(Rotor::from_angle);
/// let curve = BSpline::new(10.0, 0.5, &poses)?;
///
/// assert_eq!(curve.end(), 11.0);
/// assert!((curve.at(10.5).to_angle() - 0.4).abs() < 1e-15);
/// # Ok::<(), pga_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct BSpline<'a, M: Motion> {
    start: M::Scalar,
    step: M::Scalar,
    poses: &'a [M],
}

impl<'a, T: Real, M: Motion<Scalar = T>> BSpline<'a, M> {
    /// The curve that begins at `start`, and has a knot after each `step`. It checks every pose.
    ///
    /// # Errors
    ///
    /// - If there are fewer than four poses, an input is not finite, or a pose has no norm.
    /// - If `step` is not positive, or is lost in the rounding of the times.
    /// - If two neighbours have no real logarithm between them, or a result overflows.
    pub fn new(start: T, step: T, poses: &'a [M]) -> Result<Self, Error> {
        match poses.len() {
            0 => {
                return Err(Error::Empty {
                    what: "the slice of poses",
                });
            }
            len if len < ORDER => return Err(Error::TooFew { least: ORDER, len }),
            _ => {}
        }
        let curve = Self { start, step, poses };
        if paths::are_known(&[start, step]) {
            curve.require_knots()?;
        }
        if are_known(poses) {
            poses.iter().try_for_each(|&pose| require_pose(pose))?;
            for pair in poses.windows(2) {
                checked_step(pair[0], pair[1])?;
            }
        }
        Ok(curve)
    }

    /// The time at which it starts.
    #[inline]
    #[must_use]
    pub fn start(&self) -> T {
        self.start
    }

    /// The time at which it ends: `start + (poses.len() - 3) * step`.
    #[inline]
    #[must_use]
    pub fn end(&self) -> T {
        self.knot(self.count())
    }

    /// The segment that rules at time `t`, or else the nearest. Finding it takes constant time.
    #[inline]
    #[must_use]
    pub fn segment(&self, t: T) -> Segment<M> {
        let first = || {
            let guess = ((t - self.start) / self.step).to_f64() as usize;
            let mut first = guess.min(self.count() - 1);
            while first > 0 && t.less_than(self.knot(first)).any() {
                first -= 1;
            }
            first
        };
        Segment::for_lanes(
            t,
            (first, self.count()),
            |index| self.knot(index),
            |index| self.nth_segment(index),
        )
    }

    evaluation!();

    fn require_knots(&self) -> Result<(), Error> {
        require_finite(&[self.start], "the start")?;
        require_finite(&[self.step], "the step")?;
        if self.step.at_most(T::ZERO).any() {
            return Err(Error::NotPositive { what: "the step" });
        }
        let what = "the end of the curve";
        require_finite(&[self.end()], what).map_err(|_| Error::Overflow { what })?;
        if (0..self.count()).any(|index| self.knot(index + 1).at_most(self.knot(index)).any()) {
            let why =
                "the step is lost in the rounding of the times; count them from a nearer start";
            return Err(Error::OutOfRange { why });
        }
        Ok(())
    }

    #[inline]
    fn count(&self) -> usize {
        self.poses.len() + 1 - ORDER
    }

    #[inline]
    fn elapsed(&self, index: usize) -> T {
        T::from_f64(index as f64) * self.step
    }

    #[inline]
    fn knot(&self, index: usize) -> T {
        self.start + self.elapsed(index)
    }

    #[inline]
    fn nth_segment(&self, index: usize) -> Segment<M> {
        let poses = &self.poses[index..index + ORDER];
        let step = |j: usize| poses[j].body_velocity_to(poses[j + 1]);
        let start = self.knot(index);
        Segment {
            pose: unit(poses[0]),
            steps: [step(0), step(1), step(2)],
            basis: BASIS,
            times: Times {
                start,
                end: self.knot(index + 1),
                duration: self.step,
                lag: start - self.start - self.elapsed(index),
            },
        }
    }
}
