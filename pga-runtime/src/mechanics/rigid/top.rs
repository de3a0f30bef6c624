//! Rotation about the centre of mass, in the principal axes.
//!
//! With momenta `L` and moments `I`, twice the energy is
//! `|L|² / I₁ + L₀² (1/I₀ - 1/I₁) + L₂² (1/I₂ - 1/I₁)`. Each term alone gives a steady turn,
//! which keeps the momentum in the world. Taking them in sequence is therefore symplectic, and is
//! exact for a symmetric top, where one term vanishes and the first commutes with the other.

use core::array::from_fn;

use super::mass::Mass;
use super::pieces;
use super::pieces::{SYMPLECTIC_TURN, TOO_FAR};
use super::tensor::Matrix;
use crate::error::Error;
use crate::euclidean::motions::series;
use crate::mechanics::screw::Screw;
use crate::scalar::Float;
use crate::scalar::tolerance::{is_rounding, rounding};
use crate::vector::{
    add, apply, combine, cross, difference, divide, dot, largest, one_hot, scaled, stretch,
};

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
    /// In Euler's equations, each spin changes at its coupling times the product of the other two.
    couplings: [T; 3],
    /// The squares of the spins, with these weights, add up to the squared rate that limits the
    /// length of a piece. Free motion keeps that sum, so the number of pieces stays the same.
    pace: [T; 3],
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
        let couplings =
            from_fn(|i| quotient_or_zero(moments[(i + 1) % 3] - moments[(i + 2) % 3], moments[i]));
        Self {
            mass: mass.mass,
            axes,
            moments,
            ratios,
            inverse_ratios,
            couplings,
            pace: pace(couplings),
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
    pub fn in_principal_axes(&self, vector: [T; 3]) -> [T; 3] {
        apply(&self.axes, vector)
    }

    /// A vector in the principal axes, in the body's frame.
    #[inline]
    pub fn in_body(&self, vector: [T; 3]) -> [T; 3] {
        combine(&self.axes, vector)
    }

    /// The angular momentum of a spin, in the body's frame.
    #[inline]
    pub fn momentum(&self, spin: [T; 3]) -> [T; 3] {
        self.in_body(stretch(self.moments, spin))
    }

    /// The spin that an angular momentum in the body's frame gives. An axis with no moment gets none.
    #[inline]
    pub fn spin(&self, momentum: [T; 3]) -> [T; 3] {
        let momentum = self.in_principal_axes(momentum);
        from_fn(|i| quotient_or_zero(momentum[i], self.moments[i]))
    }

    /// The velocity state that has this `momentum`, both measured from the centre along the body's axes.
    #[inline]
    pub fn central_velocity(&self, momentum: Screw<T>) -> Screw<T> {
        Screw {
            angular: self.in_body(self.spin(momentum.angular)),
            linear: divide(momentum.linear, self.mass),
        }
    }

    /// What Euler's equations would add to `spin` in a time `dt`, at their present rate.
    #[inline]
    pub fn wobble(&self, spin: [T; 3], dt: T) -> [T; 3] {
        from_fn(|i| self.couplings[i] * (spin[(i + 1) % 3] * dt) * spin[(i + 2) % 3])
    }

    /// Whether the effect of a steady `torque` in the world depends on how the body turns meanwhile.
    #[inline]
    pub fn feels_its_turn(&self, torque: [T; 3]) -> bool {
        !self.is_planar && T::ZERO.less_than(largest(&torque))
    }

    /// Whether `coast` is accurate for the whole of `dt`.
    #[inline]
    pub fn is_one_piece(&self, spin: [T; 3], dt: T) -> bool {
        let longest = T::from_f64(SYMPLECTIC_TURN * SYMPLECTIC_TURN);
        self.paced_turn_squared(spin, dt).at_most(longest)
    }

    /// How many calls of `coast` it takes where one will not do.
    pub fn pieces(&self, spin: [T; 3], dt: T) -> Result<i32, Error> {
        let turning_axes = spin.iter().filter(|rate| rate.to_f64() != 0.0).count();
        if turning_axes > 1 && !is_symmetric(self.couplings) {
            let angle = self.paced_turn_squared(spin, dt).sqrt();
            return pieces::count(angle.to_f64(), SYMPLECTIC_TURN);
        }
        // One piece is exact, until rounding takes the last digit of the angle.
        let blur = rounding(largest(&spin) * dt.abs());
        let is_known = blur.at_most(T::from_f64(SYMPLECTIC_TURN));
        is_known.then_some(1).ok_or(TOO_FAR)
    }

    #[inline]
    fn paced_turn_squared(&self, spin: [T; 3], dt: T) -> T {
        let turn = scaled(spin, dt);
        dot(stretch(self.pace, turn), turn)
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
        self.in_body(stretch(self.ratios, spin))
    }

    /// If rounding has taken the `heading` of `spin` away from `target`, scales it back, and gives
    /// the turn that brings it back, in the form that `coast` uses.
    #[inline(always)]
    pub fn realign(&self, spin: &mut [T; 3], target: [T; 3]) -> Option<(T, [T; 3])> {
        let heading = self.heading(*spin);
        let (error, squared) = (difference(target, heading), dot(heading, heading));
        let noise = squared * T::from_f64(256.0 * T::EPSILON * T::EPSILON);
        (T::ZERO.less_than(noise) && noise.less_than(dot(error, error))).then(|| {
            *spin = add(*spin, scaled(*spin, dot(heading, error) / squared));
            (T::ONE, divide(cross(heading, error), squared + squared))
        })
    }

    /// Advances `spin` by `dt` with no torque. It calls `turn` for each rotation in order, with the
    /// cosine of half its angle, and the sine times its axis in the body's frame.
    #[inline]
    pub fn coast(&self, spin: &mut [T; 3], dt: T, mut turn: impl FnMut(T, [T; 3])) {
        let half_dt = dt * T::from_f64(0.5);
        let about_momentum = scaled(stretch(self.ratios, *spin), half_dt);
        let (cos, sinc) = cos_sinc(dot(about_momentum, about_momentum));
        turn(cos, self.in_body(scaled(about_momentum, sinc)));
        if self.is_planar {
            return;
        }
        let mut now = *spin;
        for (axis, share) in SEQUENCE {
            // With a constant axis, the spin stays in registers.
            let (cos, sin) = match axis {
                0 => self.turn_about::<0>(&mut now, half_dt, share),
                _ => self.turn_about::<2>(&mut now, half_dt, share),
            };
            turn(cos, sin);
        }
        *spin = now;
    }

    /// One turn of `coast` about a principal axis, for a `share` of the step.
    #[inline(always)]
    fn turn_about<const AXIS: usize>(
        &self,
        spin: &mut [T; 3],
        half_dt: T,
        share: f64,
    ) -> (T, [T; 3]) {
        let half_angle = spin[AXIS] * ((T::ONE - self.ratios[AXIS]) * half_dt * T::from_f64(share));
        let (cos, sinc) = cos_sinc(half_angle * half_angle);
        let half_sine = sinc * half_angle;

        // The momentum turns back by as much. A cosine, rounded near 1, would scale it each time.
        let (sine, versine) = (
            (half_sine + half_sine) * cos,
            (half_sine + half_sine) * half_sine,
        );
        let (i, j) = ((AXIS + 1) % 3, (AXIS + 2) % 3);
        let (a, b) = (spin[i], spin[j]);
        spin[i] = a + (sine * (b * self.ratios[j] * self.inverse_ratios[i]) - versine * a);
        spin[j] = b - (sine * (a * self.ratios[i] * self.inverse_ratios[j]) + versine * b);
        (cos, scaled(self.axes[AXIS], half_sine))
    }
}

/// Whether two moments are equal but for rounding, which makes `Top::coast` exact.
fn is_symmetric<T: Float>([least, _, greatest]: [T; 3]) -> bool {
    is_rounding(least.abs().min(greatest.abs()), T::from_i32(4))
}

/// The `Top::pace` for these couplings, of which the middle one is the largest.
fn pace<T: Float>(couplings: [T; 3]) -> [T; 3] {
    let [least, middle, greatest] = couplings;
    let floor = rounding(T::ONE);
    let rate = if is_symmetric(couplings) {
        floor
    } else {
        middle.max(floor)
    };
    scaled([T::ONE, T::ONE + least * greatest, T::ONE], rate * rate)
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

/// NaN passes through.
#[inline]
fn quotient_or_zero<T: Float>(value: T, divisor: T) -> T {
    if divisor.at_most(T::ZERO) {
        value * T::ZERO
    } else {
        value / divisor
    }
}
