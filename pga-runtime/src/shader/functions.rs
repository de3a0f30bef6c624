//! The functions that WGSL lacks, or leaves undefined where Rust's are needed.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

use super::op::Op;
use super::recorder::step;
use super::traced::{Traced, TracedMask};
use crate::scalar::polynomial::{ARCTANGENT, polynomial};
use crate::scalar::tolerance::is_zero;
use crate::scalar::{Real, Scalar, power};

/// Up to this, a constant whole exponent goes by squaring, which is no less accurate than `pow`.
const MOST_BY_SQUARING: f32 = 64.0;

fn number(value: f64) -> Traced {
    Traced::from_f64(value)
}

/// WGSL's own may be off by 4096 units, and by any amount on the axes: at right angles and half turns.
pub fn atan2(y: Traced, x: Traced) -> Traced {
    let (rise, run) = (y.abs(), x.abs());
    let (short, long) = (rise.min(run), rise.max(run));
    let slope = short / long.max(f32::MIN_POSITIVE.into());
    let is_diagonal = number(SQRT_2 - 1.0).less_than(slope);
    let t = Traced::select(is_diagonal, (slope - 1.0) / (slope + 1.0), slope);
    let rest = t + t * (t * t) * polynomial::<_, 5>(&ARCTANGENT, t * t);
    let angle = rest + Traced::select(is_diagonal, number(FRAC_PI_4), Traced::ZERO);
    let angle = Traced::select(run.less_than(rise), number(FRAC_PI_2) - angle, angle);
    let angle = Traced::select(x.less_than(Traced::ZERO), number(PI) - angle, angle);
    Traced::select(y.less_than(Traced::ZERO), -angle, angle)
}

/// WGSL's own is only for a positive base.
pub fn pow(x: Traced, exponent: Traced) -> Traced {
    if let Some(constant) = exponent.0.as_constant()
        && constant % 1.0 == 0.0
        && constant.abs() <= MOST_BY_SQUARING
    {
        return power::constant(x, constant.into());
    }
    let of_zero = Traced::select(is_zero(exponent), Traced::ONE, number(f64::INFINITY));
    let of_zero = Traced::select(Traced::ZERO.less_than(exponent), Traced::ZERO, of_zero);
    let size = Traced::apply(Op::Pow, [x.abs(), exponent]);
    let size = Traced::select(is_zero(x), of_zero, size);
    let is_whole = |x: Traced| x.at_most(Traced::apply(Op::Floor, [x]));
    let of_negative = Traced::select(is_whole(exponent), -size, number(f64::NAN));
    let is_signed = x.less_than(Traced::ZERO) & !is_whole(exponent * 0.5);
    Traced::select(is_signed, of_negative, size)
}

/// A quotient by zero may be any number in a shader, so the test of a quotient asks its divisor.
pub fn is_finite(x: Traced) -> TracedMask {
    let is_in_range = x.abs().at_most(f32::MAX.into());
    let divisor = step(|recorder| {
        let term = recorder.own(x.0)?;
        let [_, divisor, _] = recorder.graph.operands_of(Op::Divide, term)?;
        Some(Traced(recorder.recorded(divisor)))
    });
    divisor.map_or(is_in_range, |divisor| !is_zero(divisor) & is_in_range)
}
