//! Logarithms and square roots of even versors, the short way round.

use core::f64::consts::PI;
use core::ops::Mul;

use super::exponential::exp;
use super::study::{Study, polynomial};
use super::{cayley, normalization};
use crate::element::parts::Parts;
use crate::error::Error;
use crate::scalar::paths::{is_recorded, possibly, rejoined};
use crate::scalar::shorthand::{by_precision, half, sign};
use crate::scalar::tolerance::{drift, noise};
use crate::scalar::{Mask, Real};

/// The Taylor coefficients of `a / sin(a)` in `sin²(a / 2)`.
const TAYLOR: [f64; 12] = {
    let (mut table, mut k) = ([1.0; 12], 1);
    while k < 12 {
        table[k] = table[k - 1] * (2 * k) as f64 / (2 * k + 1) as f64;
        k += 1;
    }
    table
};

/// As much of `TAYLOR` as an argument of up to 1/32 needs.
#[inline]
fn taylor<T: Real>() -> &'static [f64] {
    &TAYLOR[..by_precision::<T>(6, 12)]
}

/// `a / sin(a)` given `cos(a)`, which is `a / sinh(a)` given `cosh(a)`.
#[inline]
pub(crate) fn angle_over_sine<T: Real>(cos: T) -> T {
    let haversine = half(T::ONE - cos);
    let mut ratio = polynomial(taylor::<T>(), haversine);
    let range = T::from_f64(1.0 / 32.0);
    let (turns, boosts) = (range.less_than(haversine), haversine.less_than(-range));
    let sine = ((T::ONE - cos) * (T::ONE + cos)).abs().sqrt();
    if possibly(turns) {
        ratio = T::select(turns, sine.atan2(cos) / sine, ratio);
    }
    if possibly(boosts) {
        ratio = T::select(boosts, (cos + sine).ln() / sine, ratio);
    }
    ratio
}

/// The multiple of a unit versor whose scalar is not negative, or NaN if its square is -1.
#[inline]
fn short_way<T: Real, E: Parts<T, N>, const N: usize>(unit: E) -> E {
    unit.scaled(sign(unit.scalar()))
        .provided(T::ZERO.less_than(unit.signed_weight_squared()))
}

/// The logarithm of a unit versor or of its negative, or NaN if neither has one.
#[inline]
pub fn log<T, E, B, const N: usize, const M: usize>(unit: E) -> B
where
    T: Real,
    E: Parts<T, N> + Mul<Output = E>,
    B: Parts<T, M>,
{
    let unit = short_way(unit);
    if const { E::SIGNATURE.dimensions() <= 3 } {
        unit.cast::<B, M>().scaled(angle_over_sine(unit.scalar()))
    } else if const { E::SIGNATURE.dimensions() <= 5 } {
        let mut log = of_two_planes(unit);
        // With no scalar both ways are as short, and perhaps only the other is real.
        let is_tied = unit.scalar().at_most(drift()) & !log.finite();
        if possibly(is_tied) {
            log = of_two_planes(unit.scaled(-T::ONE)).or_else(is_tied, log);
        }
        log.cast()
    } else {
        cayley::log(unit)
    }
}

/// The scalar and grade 4 of `exp(b)`, which are `cosh(b)`, and whether an eigenvalue of that
/// is below -1/2. It is -1 when two planes both make a half turn.
#[inline]
fn cosh_of_log<T: Real, E: Parts<T, N>, const N: usize>(unit: E) -> (Study<T>, T::Mask) {
    let cosh = Study::new(unit.scalar(), T::ONE, unit.square_of_grade(4));
    let margin = cosh.scalar + T::from_f64(0.5);
    (cosh, (margin * margin).less_than(cosh.square))
}

/// The bivector part is `sinh(b)`, so this multiplies it by `b / sinh(b)`, a Study number.
#[inline]
fn of_two_planes<T: Real, E: Parts<T, N> + Mul<Output = E>, const N: usize>(unit: E) -> E {
    let (cosh, is_near_pole) = cosh_of_log(unit);
    let ratio = rejoined!(T, "ratio", Study::select, { over_sinh(cosh, is_near_pole) });
    let factor = unit
        .of_grade(4)
        .scaled(ratio.multiple)
        .plus_scalar(ratio.scalar);
    let log = (unit.of_grade(2) * factor).of_grade(2);
    if possibly(is_near_pole) {
        by_halves(unit).or_else(is_near_pole, log)
    } else {
        log
    }
}

/// Enough to take the greatest rapidity whose `cosh` an `f32` holds into the range of the series.
const RECORDED_HALVINGS: usize = 10;

/// `b / sinh(b)`, given `cosh(b)`.
#[inline]
fn over_sinh<T: Real>(mut cosh: Study<T>, is_near_pole: T::Mask) -> Study<T> {
    let (one_half, range) = (T::from_f64(0.5), T::from_f64(1.0 / 64.0));
    // `sinh(b)` is `2 sinh(b/2) cosh(b/2)`. Halving never separates the eigenvalues, so it is
    // the same whether they are real, equal or complex.
    let (mut divisor, mut halvings) = (Study::new(T::ONE, T::ZERO, cosh.square), 0);
    loop {
        let haversine = cosh.affine(-one_half, one_half);
        let spread = haversine.multiple * haversine.multiple * haversine.square.abs();
        let is_far = range.less_than(haversine.scalar.abs()) | (range * range).less_than(spread);
        if is_recorded::<T>() && halvings == RECORDED_HALVINGS
            || !(is_far & !is_near_pole & (haversine.scalar + spread).is_finite()).any()
        {
            return haversine.polynomial(taylor::<T>()) * divisor.inverse();
        }
        cosh = cosh.affine(one_half, one_half).sqrt();
        (divisor, halvings) = (divisor * cosh, halvings + 1);
    }
}

/// Takes the self-dual and anti-self-dual halves apart, and reads each as a quaternion.
fn by_halves<T: Real, E: Parts<T, N> + Mul<Output = E>, const N: usize>(unit: E) -> E {
    let spread = unit.square_of_grade(4).sqrt();
    let duality = unit.of_grade(4).over(spread);
    // Taking the dual twice drops what lies outside the four dimensions that turn.
    let project = |b: E, side: T| {
        let dual = (duality * b).of_grade(2);
        (duality * dual)
            .of_grade(2)
            .paired(dual, |same, dual| half(same + dual * side))
    };
    let sine_squared = |b: E| b.square_of_grade(2) * T::from_i32(-2);

    let bivector = unit.of_grade(2);
    // The first projection may leave little but rounding error, which the second makes an axis.
    let mut axis = project(project(bivector, -T::ONE), -T::ONE);
    let mut angle = sine_squared(axis).sqrt().atan2(unit.scalar() - spread);
    let error = noise(unit.weight_squared());
    let has_no_axis = axis.weight_squared().at_most(error * error);
    if possibly(has_no_axis) {
        angle = T::select(has_no_axis, T::from_f64(PI), angle);
        let mut best = T::ZERO;
        for blade in E::blades().iter().filter(|blade| blade.grade() == 2) {
            let plane = E::basis(blade.vectors);
            let candidate = project(plane, -T::ONE);
            let is_better = has_no_axis & best.less_than(sine_squared(candidate));
            best = best.max(sine_squared(candidate));
            axis = candidate.or_else(is_better, axis);
        }
    }
    let is_real = noise(axis.weight_squared()).less_than(sine_squared(axis));
    let other = project(bivector, T::ONE).scaled(angle_over_sine(unit.scalar() + spread));
    other
        .plus(axis, angle / sine_squared(axis).sqrt())
        .provided(is_real)
}

/// The square root of a unit versor or of its negative, or NaN if neither has one.
#[inline]
pub fn sqrt<T, E, B, const N: usize, const M: usize>(unit: E) -> E
where
    T: Real,
    E: Parts<T, N> + Mul<Output = E>,
    B: Parts<T, M>,
{
    let by_logarithm = || exp::<T, B, E, M, N>(log::<T, E, B, N, M>(unit).scaled(T::from_f64(0.5)));
    if const { E::SIGNATURE.dimensions() > 5 } {
        return by_logarithm();
    }
    let unit = short_way(unit);
    let (cosh, is_near_pole) = cosh_of_log(unit);
    let two = T::from_i32(2);
    let scale = cosh.affine(two, two).sqrt().inverse();
    let root = unit.plus_scalar(T::ONE)
        * unit
            .of_grade(4)
            .scaled(scale.multiple)
            .plus_scalar(scale.scalar);
    if possibly(is_near_pole) {
        by_logarithm().or_else(is_near_pole, root)
    } else {
        root
    }
}

/// The body of `try_log` and `try_sqrt`, given the function of a unit versor and its failure.
pub fn checked<T, E, Y, const N: usize, const M: usize>(
    x: E,
    function: impl Fn(E) -> Y,
    failure: Error,
) -> Result<Y, Error>
where
    T: Real,
    E: Parts<T, N> + Mul<Output = E>,
    Y: Parts<T, M>,
{
    let unit = normalization::checked(x, normalization::of_even(x))?;
    let comparable = x
        .over(x.largest(E::is_weight))
        .scaled(unit.largest(E::is_weight));
    let change = comparable.plus(unit, -T::ONE).largest(E::is_weight);
    if !change
        .at_most(unit.largest(E::is_weight) * T::from_f64(0.1))
        .all()
    {
        return Err(Error::NotVersor);
    }
    let result = function(unit);
    if result.finite().all() {
        Ok(result)
    } else {
        Err(failure)
    }
}
