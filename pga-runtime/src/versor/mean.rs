//! The mean of poses that is the same in every frame.
//!
//! Each round moves a guess by the weighted mean of the logarithms from there to the poses.

use core::ops::Add;

use super::blend::{TOTAL, require_weights};
use super::motion::{Motion, checked_step, require_pose, unit};
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::shorthand::{half, nowhere};
use crate::scalar::tolerance::{drift, is_zero, noise};
use crate::scalar::{Mask, Real, Scalar};
use crate::vector::{largest, require_nonzero, sum_in_halves};

/// The most rounds of one search.
const ROUNDS: usize = 1000;

/// The share of its step that a round takes, in the first search and then in the second. Whole
/// steps can circle where poses differ by both a long boost and a wide turn.
const DAMPINGS: [f64; 2] = [1.0, 0.25];

/// The most poses that are tried as the start, where they lie far apart.
const STARTS: usize = 16;

/// The squared norm of the logarithm of a quarter turn. Poses within that of one have one mean.
const QUARTER_TURN: f64 = core::f64::consts::FRAC_PI_4 * core::f64::consts::FRAC_PI_4;

/// The mean, if the inputs are sound and it is found.
pub fn checked<M: Motion>(poses: &[M], weights: &[M::Scalar]) -> Result<M, Error> {
    poses.iter().try_for_each(|&pose| require_pose(pose))?;
    require_weights(poses.len(), weights)?;
    require_nonzero(weights, TOTAL)?;
    let heaviest = largest(weights);
    let total = sum_in_halves(
        0..weights.len(),
        &|index| weights[index] / heaviest,
        &Add::add,
    );
    let set = Set {
        poses,
        weights,
        heaviest,
        total,
    };
    let start = set.start();
    if let Some(mean) = DAMPINGS.iter().find_map(|&share| set.search(start, share)) {
        // The sign is that nearer to the first pose, whichever the search started from.
        let mean = (start * mean).normalized();
        let cos = (unit(poses[0]).reverse() * mean).blade::<0>();
        return (-mean)
            .where_else(cos.less_than(M::Scalar::ZERO), mean)
            .representable();
    }
    for (&pose, &weight) in poses.iter().zip(weights) {
        if !is_zero(weight).all() {
            checked_step(start, pose)?;
        }
    }
    Err(Error::NoConvergence { what: "the mean" })
}

struct Set<'a, M: Motion> {
    poses: &'a [M],
    weights: &'a [M::Scalar],
    heaviest: M::Scalar,
    /// The sum of the weights over the heaviest, which cannot overflow.
    total: M::Scalar,
}

/// Weighted means over the logarithms from a guess to the poses.
struct Survey<M: Motion> {
    /// Of the logarithms.
    pull: M::Bivector,
    /// Of their largest coefficients, which set the rounding in `pull`.
    reach: M::Scalar,
    /// Of their squared weights, which bound the error that a round leaves.
    spread: M::Scalar,
    /// Of how much a boost magnifies an error of the guess. With no boosts it is 1.
    stiffness: M::Scalar,
}

impl<T: Real, M: Motion<Scalar = T>> Set<'_, M> {
    /// The heaviest pose or, if others are far from it, the most central of a few.
    ///
    /// From an outlier, the rest can pull both ways round and so hold the guess where it is.
    fn start(&self) -> M {
        let mut start = self.poses[0];
        for (&pose, &weight) in self.poses.iter().zip(self.weights).rev() {
            start = pose.where_else(self.heaviest.at_most(weight), start);
        }
        let turn = |from: M, to: M| from.body_velocity_to(to).norm_squared().max(T::ZERO);
        let is_far = |&pose: &M| T::from_f64(QUARTER_TURN).less_than(turn(start, pose)).any();
        if !self.poses.iter().any(is_far) {
            return unit(start);
        }
        let cost = |from: M| {
            let term = |index| self.share(index) * turn(from, self.poses[index]);
            sum_in_halves(0..self.poses.len(), &term, &T::add)
        };
        let mut least = cost(start);
        for &pose in self.poses.iter().step_by(self.poses.len().div_ceil(STARTS)) {
            // Rounding must not break a tie, which it would do differently in each frame.
            let cost = cost(pose);
            let is_better = cost.less_than(least - least * drift());
            start = pose.where_else(is_better, start);
            least = T::select(is_better, cost, least);
        }
        unit(start)
    }

    fn share(&self, index: usize) -> T {
        self.weights[index] / self.heaviest / self.total
    }

    /// The mean as seen from `start`. So seen, rounding is in proportion to the spread of the
    /// poses, and not to their distance from the origin.
    fn search(&self, start: M, damping: f64) -> Option<M> {
        let (mut guess, mut last_miss) = (M::IDENTITY, T::from_f64(f64::INFINITY));
        // No comparison sees a derivative, which may be wrong though its value is right from the
        // start. So the search lasts until this bound on its error is small too.
        let (mut unseen, mut is_settled) = (T::ONE, nowhere::<T>());
        for _ in 0..ROUNDS {
            let survey = self.survey(start, guess);
            if !survey.pull.is_finite() {
                return None;
            }
            let step = T::from_f64(damping) / survey.stiffness;
            guess = guess.step_body(survey.pull, step);

            let (miss, reach) = (size(survey.pull), survey.reach + size(guess.log()));
            let has_stalled = last_miss.at_most(miss) & miss.at_most(reach * drift());
            let is_small = miss.at_most(noise(reach)) | has_stalled;
            is_settled = is_settled | is_small & unseen.at_most(T::from_f64(T::EPSILON));
            if is_settled.all() {
                return Some(guess);
            }
            let rate = (T::ONE - step + half(survey.spread)).min(T::ONE - half(step));
            (unseen, last_miss) = (unseen * rate, miss);
        }
        None
    }

    fn survey(&self, start: M, guess: M) -> Survey<M> {
        let term = |index: usize| {
            let share = self.share(index);
            let seen = start.reverse() * self.poses[index].of_moderate_weight();
            let mut log = (guess.reverse() * seen).log();
            if !log.is_finite() {
                log = M::Bivector::ZERO.where_else(is_zero(share), log);
            }
            // A boost `b` magnifies by `b coth(b)`, which is at most the root of `1 + b²`.
            let boost = (-log.norm_squared()).max(T::ZERO);
            Survey::<M> {
                pull: log * share,
                reach: size(log) * share,
                spread: log.squared_weight() * share,
                stiffness: ((T::ONE + boost).sqrt() - T::ONE) * share,
            }
        };
        let mut survey = sum_in_halves(0..self.poses.len(), &term, &|a, b| Survey {
            pull: a.pull + b.pull,
            reach: a.reach + b.reach,
            spread: a.spread + b.spread,
            stiffness: a.stiffness + b.stiffness,
        });
        survey.stiffness = survey.stiffness + T::ONE;
        survey
    }
}

/// The largest coefficient.
fn size<T: Real>(bivector: impl Normed<T>) -> T {
    largest(bivector.values().as_ref())
}
