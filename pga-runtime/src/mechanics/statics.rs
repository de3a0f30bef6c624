//! Forces and couples, both of which are lines.

use super::angular::{Angular, Turning};
use super::screw::{Screw, Spatial};
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::roles::PointOps;
use crate::scalar::tolerance::rounding;
use crate::scalar::{Float, Scalar};
use crate::vector::{Total, divide, dot, largest, require_not_negative};

/// What a system of forces comes to, with its sum as a line `L`. `Line::resultant` makes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resultant<L> {
    /// The forces and their moments cancel.
    Equilibrium,
    /// The forces cancel and leave a moment. The line is ideal.
    Couple(L),
    /// One force along this line does the same.
    Force(L),
    /// A force and a couple about its line, which no single force can replace. There is none in 2D.
    Wrench(L),
}

/// The force on an ideal line that has this `torque`.
#[inline]
pub fn couple<S: Turning<N>, const N: usize>(torque: S::Angular) -> S::Line {
    S::undual(S::bivector(torque, [S::Scalar::ZERO; N]))
}

/// The torque of `force` about `point`.
#[inline]
pub fn moment_about<S: Turning<N>, const N: usize>(force: S::Line, point: S::Point) -> S::Angular {
    let to_origin = S::translator(-S::Direction::from(point.coords()));
    Angular::of(S::dual(to_origin.transform(force)))
}

/// The sum of `forces` that act within about `reach` of the origin, and its kind.
pub fn resultant<T: Float, S: Spatial<N, Scalar = T>, const N: usize>(
    forces: &[S::Line],
    reach: T,
) -> Result<Resultant<S::Line>, Error> {
    require_not_negative(&[reach], "the reach")?;
    let [mut force, mut moment] = [Total::new([T::ZERO; 3]); 2];
    let (mut force_rounding, mut moment_rounding) = (T::ZERO, T::ZERO);
    for line in forces {
        let Screw { angular, linear } = Screw::from_force::<S, N>(line.checked_finite("a force")?);
        force.push(linear);
        moment.push(angular);
        let blur = rounding(largest(&linear));
        force_rounding = force_rounding + blur;
        moment_rounding = moment_rounding + rounding(largest(&angular)).max(blur * reach);
    }
    let (linear, angular) = (force.value, moment.value);
    let line = |linear| Screw { angular, linear }.to_force::<S, N>();
    if !line(linear).is_finite() {
        return Err(Error::Overflow {
            what: "the sum of the forces",
        });
    }

    // Forces are often the end of a longer calculation. The same allowance for their moments
    // would hide real ones far from the origin.
    let (force_noise, moment_noise) = (
        force_rounding * T::from_i32(8),
        moment_rounding * T::from_i32(2),
    );
    let (strength, leverage) = (largest(&linear), largest(&angular));
    if strength.at_most(force_noise) {
        let is_balanced = leverage.at_most(moment_noise + (strength + strength) * reach);
        return Ok(if is_balanced {
            Resultant::Equilibrium
        } else {
            Resultant::Couple(line([T::ZERO; 3]))
        });
    }
    let along_the_force = dot(divide(linear, strength), angular).abs();
    let is_simple = along_the_force.at_most(moment_noise + leverage * (force_rounding / strength));
    Ok(if is_simple {
        Resultant::Force(line(linear))
    } else {
        Resultant::Wrench(line(linear))
    })
}
