//! Control poses for a B-spline, each a mean of the track around its time.

use std::error::Error;

use pga_runtime::pga3d::Motor;

use super::trajectory::Pose;

type Outcome<X> = Result<X, Box<dyn Error>>;

/// The most knots or poses to make, so that one stray time cannot fill the memory.
const MOST: f64 = 1e7;

/// Poses at increasing times, counted from the first.
pub struct Track {
    pub times: Vec<f64>,
    pub poses: Vec<Motor<f64>>,
}

impl Track {
    /// Takes poses in order of time. Those that share a time become their mean.
    pub fn new(given: &[Pose]) -> Outcome<Self> {
        let (mut times, mut poses) = (Vec::new(), Vec::new());
        for together in given.chunk_by(|a, b| a.time == b.time) {
            let motors: Vec<_> = together.iter().map(|pose| pose.motor).collect();
            times.push(together[0].time - given[0].time);
            poses.push(Motor::mean(&motors, &vec![1.0; motors.len()])?);
        }
        if times.len() < 2 {
            return Err("a trajectory needs poses at two or more times".into());
        }
        Ok(Self { times, poses })
    }

    pub fn duration(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// A step of at most `spacing`, and the poses of the spline with that step from time 0.
    pub fn controls(&self, spacing: f64) -> Outcome<(f64, Vec<Motor<f64>>)> {
        let segments = count_of((self.duration() / spacing).ceil(), "--spacing")?.max(1);
        let step = self.duration() / segments as f64;

        // Even samples, twice as dense as the track, keep a cluster of poses from pulling a mean.
        let samples = 2 * self.times.len().div_ceil(segments);
        let offsets = (1..2 * samples).map(|i| i as f64 / samples as f64 - 1.0);
        let weights: Vec<f64> = offsets.clone().map(|offset| 1.0 - offset.abs()).collect();
        let control = |index: usize| {
            let at = |offset| self.at((index as f64 - 1.0 + offset) * step);
            Motor::mean(&Vec::from_iter(offsets.clone().map(at)), &weights)
        };
        Ok((
            step,
            (0..segments + 3).map(control).collect::<Result<_, _>>()?,
        ))
    }

    /// The pose on the screw between two neighbours. A cubic would magnify their noise.
    ///
    /// Beyond an end the track goes on as its mirror image, so smoothing does not pull that end in.
    fn at(&self, time: f64) -> Motor<f64> {
        let inside = time.clamp(0.0, self.duration());
        if inside != time {
            let end = self.at(inside);
            return end * self.at(2.0 * inside - time).reverse() * end;
        }
        let next = self.times.partition_point(|&key| key < time).max(1);
        let (from, to) = (self.times[next - 1], self.times[next]);
        self.poses[next - 1].interpolate(self.poses[next], (time - from) / (to - from))
    }
}

/// The whole part of a `count` that the option `flag` sets, unless it is too large.
pub fn count_of(count: f64, flag: &str) -> Result<usize, String> {
    if count <= MOST {
        // A duration of whole periods keeps its last pose, however its times were rounded.
        return Ok((count + 1e-4) as usize);
    }
    Err(format!(
        "that takes {count:.1e} poses, and the limit is {MOST:.0e}: check the first and last time, or change {flag}"
    ))
}
