//! `exp` and `log` in the plane and in space, and the roots and paths that follow.
//!
//! A *turn* is a motion whose bivector squares to a number: any in the plane, and a rotor in
//! space. That of a *screw* squares to a dual number, `P + T`, so each function of the square
//! adds its derivative.

use core::ops::{Add, Mul, Sub};

use super::rigid;
use super::series::{self, Weight, is_one, path, with_inverse_norm};
use crate::element::formulas::{Excess, Overlap, PseudoscalarOverlap};
use crate::element::linear::{Linear, Normed};
use crate::element::ops::Grade;
use crate::element::weighted::Weighted;
use crate::scalar::paths::rejoined;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, rarely};
use crate::versor::motion::{self, Motion};

/// The vectors of the scalar blade.
const SCALAR: usize = 0;

/// The exponential of the bivector of a turn.
#[inline(always)]
pub fn exp_of_turn<T: Real, B: Linear<T> + Add<T>>(bivector: B) -> <B as Add<T>>::Output {
    let series = series::exp(bivector.norm_squared());
    bivector * series.sinc + series.cos
}

/// The exponential of the bivector of a screw.
#[inline(always)]
pub fn exp_of_screw<T: Real, B, P, D, M>(bivector: B) -> M
where
    B: Normed<T> + Excess<Output = P> + Add<D, Output = M>,
    P: Linear<T> + Add<T, Output = D>,
    D: Mul<B, Output = B>,
{
    let series = series::exp(bivector.norm_squared());
    let pitch = bivector.excess() * T::from_f64(-0.5);
    let scale = pitch * -series.slope + series.sinc;
    scale * bivector + (pitch * series.sinc + series.cos)
}

/// The logarithm of a turn.
#[inline(always)]
pub fn log_of_turn<T: Real, M: Normed<T> + Grade<2, Output: Linear<T>>>(turn: M) -> M::Output {
    let (turn, unit) = with_inverse_norm(turn, M::norm_squared);
    turn.grade() * series::log(turn.blade::<SCALAR>(), unit).scale
}

/// The logarithm of a screw.
#[inline(always)]
pub fn log_of_screw<T: Real, M, P, B>(screw: M) -> B
where
    M: Normed<T> + Grade<2, Output = B> + Grade<4, Output = P>,
    P: Linear<T> + Add<T, Output: Mul<B, Output = B>>,
{
    let (screw, unit) = with_inverse_norm(screw, M::norm_squared);
    let series = series::log(screw.blade::<SCALAR>(), unit);
    (Grade::<4>::grade(screw) * -series.slope + series.scale) * Grade::<2>::grade(screw)
}

/// Half of a turn, the short way round.
#[inline(always)]
pub fn sqrt_of_turn<T: Real, M: Normed<T> + Add<T, Output = M>>(turn: M) -> M {
    halved(
        turn,
        #[inline(always)]
        |sum, squared, sign| sum.divided_by(squared.sqrt() * sign),
    )
}

/// Half of a screw, the short way round.
#[inline(always)]
pub fn sqrt_of_screw<T: Real, M: rigid::Versor<T> + Add<T, Output = M>>(screw: M) -> M {
    halved(screw, rigid::over_norm)
}

/// Adds to `motion` the nearer identity of its own norm. Then `normalize` gets that sum, its
/// squared norm and the sign of that identity.
#[inline(always)]
fn halved<T: Real, M: Normed<T> + Add<T, Output = M>>(
    motion: M,
    normalize: impl Fn(M, T, T) -> M,
) -> M {
    let halve = {
        #[inline(always)]
        move |motion: M, norm: T| {
            let cos = motion.blade::<SCALAR>();
            let squared = (norm + norm) * (norm + cos.abs());
            normalize(motion + norm * sign(cos), squared, sign(cos))
        }
    };
    if is_one(motion.norm_squared()) {
        return halve(motion, T::ONE);
    }
    rarely(move || {
        let (motion, squared) = motion.weighed();
        halve(motion, squared.sqrt())
    })
}

/// The turn a fraction `t` of the way from `a` to `b`.
#[inline(always)]
pub fn interpolate_turns<T: Real, M>(a: M, b: M, t: T) -> M
where
    M: Motion<Scalar = T> + Mul<T, Output = M> + Add<Output = M> + Overlap<M, Output = T>,
{
    rejoined!(T, "between", M::chosen, {
        if !is_between_the_ends(t) {
            return extrapolate(a, b, t);
        }
        let [(a, from), (b, to)] = weighed_ends(a, b, t);
        a * from.value + b * to.value
    })
}

/// The screw a fraction `t` of the way from `a` to `b`.
#[inline(always)]
pub fn interpolate_screws<T: Real, M, P>(a: M, b: M, t: T) -> M
where
    M: Motion<Scalar = T> + Mul<T, Output = M> + Add<Output = M> + Sub<Output = M>,
    M: Overlap<M, Output = T> + PseudoscalarOverlap<M, Output = P>,
    P: Linear<T> + Mul<M, Output = M>,
{
    rejoined!(T, "between", M::chosen, {
        if !is_between_the_ends(t) {
            return extrapolate(a, b, t);
        }
        let [(a, from), (b, to)] = weighed_ends(a, b, t);
        let slide = -a.pseudoscalar_overlap(b) * (a * from.slope + b * to.slope);
        a * from.value + b * to.value - slide
    })
}

#[inline(always)]
fn is_between_the_ends<T: Real>(t: T) -> bool {
    (T::ZERO.at_most(t) & t.at_most(T::ONE)).all()
}

/// A multiple of each end of a path, and its share in the motion at `t`.
#[inline(always)]
fn weighed_ends<T: Real, M: Normed<T> + Overlap<M, Output = T>>(
    a: M,
    b: M,
    t: T,
) -> [(M, Weight<T>); 2] {
    let (a, start) = with_inverse_norm(a, |x| x.overlap(x));
    let (b, end) = with_inverse_norm(b, |x| x.overlap(x));
    let [from, to] = path(a.overlap(b), [start, end], t);
    [(a, from), (b, to)]
}

/// Far outside the ends, their weights would be large and cancel.
#[inline(always)]
fn extrapolate<M: Motion>(a: M, b: M, t: M::Scalar) -> M {
    rarely(move || motion::interpolate(a, b, t).normalized())
}
