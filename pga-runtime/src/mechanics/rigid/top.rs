//! Rotation about the centre of mass, in the principal axes.
//!
//! With momenta `L` and moments `I`, twice the energy is
//! `|L|² / I₁ + L₀² (1/I₀ - 1/I₁) + L₂² (1/I₂ - 1/I₁)`. Each term alone gives a steady turn,
//! which keeps the momentum in the world. Taking them in sequence is therefore symplectic, and is
//! exact for a symmetric top, where one term vanishes and the first commutes with the other.

use core::array::from_fn;

use super::mass::{Mass, Matrix};
use crate::arrays::cross;
use crate::element::one_hot;
use crate::euclidean::series;
use crate::mechanics::vector::{Screw, add, apply, combine, divide, dot, scale, stretch, sub};
use crate::{Error, Float};

/// The axis and the share of the step for each turn of Yoshida's fourth-order composition.
const SEQUENCE: [(usize, f64); 7] = {
    // 1 / (2 - ∛2)
    let outer = 1.351_207_191_959_657_6;
    let (inner, between) = (1.0 - 2.0 * outer, (1.0 - outer) / 2.0);
    [
        (2, outer / 2.0),
        (0, outer),
        (2, between),
        (0, inner),
        (2, between),
        (0, outer),
        (2, outer / 2.0),
    ]
};

/// An inertia about its centre, in diagonal form. A *spin* is an angular velocity in its axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Top<T> {
    mass: T,
    axes: Matrix<T>,
    moments: [T; 3],
    /// Each moment over the middle one.
    ratios: [T; 3],
    /// Their reciprocals, or 0 for the axis of a rod.
    inverse_ratios: [T; 3],
    is_planar: bool,
}

impl<T: Float> Top<T> {
    /// The top of a body in `dimensions` dimensions.
    pub fn new(mass: &Mass<T>, dimensions: usize) -> Self {
        let is_planar = dimensions == 2;
        let (moments, axes) = if is_planar {
            ([mass.tensor[2][2]; 3], from_fn(one_hot))
        } else {
            Self::principal(mass)
        };
        let is_point = moments[1].at_most(T::ZERO);
        let ratios = moments.map(|moment| {
            if is_point {
                T::ONE
            } else {
                moment / moments[1]
            }
        });
        let inverse_ratios = ratios.map(|ratio| quotient_or_zero(T::ONE, ratio));
        Self {
            mass: mass.mass,
            axes,
            moments,
            ratios,
            inverse_ratios,
            is_planar,
        }
    }

    /// Clears rounding from the moments, which a thin rod's equations would divide by.
    fn principal(mass: &Mass<T>) -> ([T; 3], Matrix<T>) {
        let ([least, middle, greatest], axes) = mass.principal();
        let (along, sizes) = (axes[0].map(T::abs), mass.tensor.map(|row| row.map(T::abs)));
        let noise = dot(along, apply(&sizes, along)) * T::from_f64(8.0 * T::EPSILON);
        let least = if least.at_most(noise) { T::ZERO } else { least };
        ([least, middle, greatest.min(least + middle)], axes)
    }

    /// A vector of the body's frame, in the principal axes.
    #[inline]
    pub fn to_principal(&self, vector: [T; 3]) -> [T; 3] {
        apply(&self.axes, vector)
    }

    /// A vector in the principal axes, in the body's frame.
    #[inline]
    pub fn to_body(&self, vector: [T; 3]) -> [T; 3] {
        combine(&self.axes, vector)
    }

    /// The angular momentum of a spin, in the body's frame.
    #[inline]
    pub fn momentum(&self, spin: [T; 3]) -> [T; 3] {
        self.to_body(stretch(self.moments, spin))
    }

    /// The spin that an angular momentum in the body's frame gives. An axis with no moment gets none.
    #[inline]
    pub fn spin(&self, momentum: [T; 3]) -> [T; 3] {
        let momentum = self.to_principal(momentum);
        from_fn(|i| quotient_or_zero(momentum[i], self.moments[i]))
    }

    /// The momentum of a velocity state, both measured from the centre along the body's axes.
    #[inline]
    pub fn central_momentum<const M: usize>(&self, velocity: [T; M]) -> [T; M] {
        let Screw { angular, linear } = Screw::from_velocity(velocity);
        Screw {
            angular: self.momentum(self.to_principal(angular)),
            linear: scale(linear, self.mass),
        }
        .to_force()
    }

    /// The inverse of `central_momentum`.
    #[inline]
    pub fn central_velocity<const M: usize>(&self, momentum: [T; M]) -> [T; M] {
        let Screw { angular, linear } = Screw::from_force(momentum);
        Screw {
            angular: self.to_body(self.spin(angular)),
            linear: divide(linear, self.mass),
        }
        .to_velocity()
    }

    /// Refuses a body with no moment about some axis.
    pub fn require_invertible(&self) -> Result<(), Error> {
        let why =
            "the body has no moment of inertia about some axis, so momentum does not fix its spin";
        T::ZERO
            .less_than(self.moments[0])
            .then_some(())
            .ok_or(Error::Degenerate { why })
    }

    /// The kinetic energy of a spin.
    #[inline]
    pub fn energy(&self, spin: [T; 3]) -> T {
        dot(stretch(self.moments, spin), spin) * T::from_f64(0.5)
    }

    /// The same as `momentum` over the middle moment, which leaves it free of the units of mass and length.
    #[inline]
    pub fn heading(&self, spin: [T; 3]) -> [T; 3] {
        self.to_body(stretch(self.ratios, spin))
    }

    /// If rounding has taken the `heading` of `spin` away from `target`, scales it back, and gives
    /// the turn that brings it back, in the form that `coast` uses.
    #[inline]
    pub fn realign(&self, spin: &mut [T; 3], target: [T; 3]) -> Option<(T, [T; 3])> {
        let heading = self.heading(*spin);
        let (error, squared) = (sub(target, heading), dot(heading, heading));
        let noise = squared * T::from_f64(256.0 * T::EPSILON * T::EPSILON);
        (T::ZERO.less_than(noise) && noise.less_than(dot(error, error))).then(|| {
            *spin = add(*spin, scale(*spin, dot(heading, error) / squared));
            (T::ONE, divide(cross(heading, error), squared + squared))
        })
    }

    /// Advances `spin` by `dt` with no torque. It calls `turn` for each rotation in order, with the
    /// cosine of half its angle, and the sine times its axis in the body's frame.
    #[inline]
    pub fn coast(&self, spin: &mut [T; 3], dt: T, mut turn: impl FnMut(T, [T; 3])) {
        let half_dt = dt * T::from_f64(0.5);
        let about_momentum = scale(stretch(self.ratios, *spin), half_dt);
        let (cos, sinc) = cos_sinc(dot(about_momentum, about_momentum));
        turn(cos, self.to_body(scale(about_momentum, sinc)));
        if self.is_planar {
            return;
        }
        for (axis, share) in SEQUENCE {
            let half_angle =
                spin[axis] * ((T::ONE - self.ratios[axis]) * half_dt * T::from_f64(share));
            let (cos, sinc) = cos_sinc(half_angle * half_angle);
            let half_sine = sinc * half_angle;
            turn(cos, scale(self.axes[axis], half_sine));

            // The momentum turns back by as much. A cosine, rounded near 1, would scale it each time.
            let (sine, versine) = (
                (half_sine + half_sine) * cos,
                (half_sine + half_sine) * half_sine,
            );
            let (i, j) = ((axis + 1) % 3, (axis + 2) % 3);
            let (a, b) = (spin[i], spin[j]);
            spin[i] = a + (sine * (b * self.ratios[j] * self.inverse_ratios[i]) - versine * a);
            spin[j] = b - (sine * (a * self.ratios[i] * self.inverse_ratios[j]) + versine * b);
        }
    }
}

/// `cos(a)` and `sin(a) / a` from `a²`. A step's angles are nearly always small enough for five terms.
#[inline(always)]
fn cos_sinc<T: Float>(x: T) -> (T, T) {
    if !x.at_most(T::from_f64(0.008)) {
        let exp = series::exp(x);
        return (exp.cos, exp.sinc);
    }
    let sum = |a: f64, b: f64, c: f64, d: f64| {
        let term = |factorial: f64| T::from_f64(1.0 / factorial);
        T::ONE + (x * x * ((term(b) - x * term(c)) + x * x * term(d)) - x * term(a))
    };
    (
        sum(2.0, 24.0, 720.0, 40_320.0),
        sum(6.0, 120.0, 5040.0, 362_880.0),
    )
}

/// The coefficients of the rotor for one turn of `Top::coast`. The plane has only the last axis.
#[inline]
pub fn rotor<T: Float, const K: usize>(cos: T, sin: [T; 3]) -> [T; K] {
    from_fn(|i| if i == 0 { cos } else { -sin[i + 3 - K] })
}

/// NaN passes through.
#[inline]
fn quotient_or_zero<T: Float>(value: T, divisor: T) -> T {
    if divisor.at_most(T::ZERO) {
        value * T::ZERO
    } else {
        value / divisor
    }
}
