//! Forces, couples and the momenta of particles, all of which are lines.

use super::screw::{Screw, Total};
use crate::element::Element;
use crate::error::Error;
use crate::scalar::Float;
use crate::scalar::tolerance::rounding;
use crate::vector::{all_finite, divide, dot, largest, require_finite, require_not_negative};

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

/// The body of `Line::resultant`.
pub fn resultant<T: Float, L: Element<M, Scalar = T>, const M: usize>(
    forces: &[L],
    reach: T,
) -> Result<Resultant<L>, Error> {
    require_not_negative(&[reach], "the reach")?;
    let [mut force, mut moment] = [Total::new([T::ZERO; 3]); 2];
    let (mut force_rounding, mut moment_rounding) = (T::ZERO, T::ZERO);
    for line in forces {
        require_finite(&line.to_array(), "a force")?;
        let Screw { angular, linear } = Screw::from_force(line.to_array());
        force.push(linear);
        moment.push(angular);
        let blur = rounding(largest(&linear));
        force_rounding = force_rounding + blur;
        moment_rounding = moment_rounding + rounding(largest(&angular)).max(blur * reach);
    }
    let (linear, angular) = (force.value, moment.value);
    let line = |linear| L::from_array(Screw { angular, linear }.to_force());
    if !all_finite(&line(linear).to_array()) {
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

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_statics {
    ($n:tt $angular:ty) => {
        impl<T: Real> Line<T> {
            /// The force `vector` acting at the finite `point`, as its line of action. Forces add
            /// with `+` and move with `transform`. An impulse is made in the same way.
            #[inline]
            #[must_use]
            pub fn force(point: impl Into<Point<T>>, vector: impl Into<Direction<T>>) -> Self {
                point.into().to_position() & vector.into()
            }

            /// The couple with this `torque`, right-handed or anticlockwise: a force on an ideal line.
            #[inline]
            #[must_use]
            pub fn couple(torque: $angular) -> Self {
                let angular = __vector::Angular::<T>::lift(torque);
                Self::from_array(
                    __vector::Screw {
                        angular,
                        linear: [T::ZERO; 3],
                    }
                    .to_force(),
                )
            }

            /// The torque of this force about the finite `point`. Of a momentum, it is the
            /// angular momentum.
            #[inline]
            #[must_use]
            pub fn moment_about(self, point: impl Into<Point<T>>) -> $angular {
                let centered = Translator::translation(point.into().coords())
                    .reverse()
                    .transform(self);
                __vector::Angular::<T>::lower(
                    __vector::Screw::from_force(centered.to_array()).angular,
                )
            }

            /// The rate at which this force works on a body with that `velocity` state, in the
            /// same frame: `-2 (velocity & self)`.
            #[inline]
            #[must_use]
            pub fn power(self, velocity: Bivector<T>) -> T {
                (velocity & self) * T::from_i32(-2)
            }

            /// The sum of `forces`, and whether it is nothing, a couple, one force or a wrench.
            ///
            /// What cancels to rounding counts as zero. A line forgets where its force acted, so
            /// `reach` says roughly how far from the origin that was, which sets the rounding in moments.
            ///
            /// # Errors
            ///
            /// If an input is not finite, `reach` is negative, or the sum overflows.
            pub fn resultant(forces: &[Self], reach: T) -> Result<$crate::Resultant<Self>, Error>
            where
                T: Float,
            {
                __mechanics::statics::resultant(forces, reach)
            }
        }

        /// A point mass in motion.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Particle<T = f32> {
            /// Its mass.
            pub mass: T,
            /// Where it is.
            pub position: Position<T>,
            /// How fast it moves, and which way.
            pub velocity: Direction<T>,
        }

        impl<T: Real> Particle<T> {
            /// The particle with these fields, unchecked; see `try_new`.
            #[inline]
            #[must_use]
            pub fn new(
                mass: T,
                position: impl Into<Position<T>>,
                velocity: impl Into<Direction<T>>,
            ) -> Self {
                Self {
                    mass,
                    position: position.into(),
                    velocity: velocity.into(),
                }
            }

            /// The particle with these fields.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, or an input is not finite.
            pub fn try_new(
                mass: T,
                position: impl Into<Position<T>>,
                velocity: impl Into<Direction<T>>,
            ) -> Result<Self, Error>
            where
                T: Float,
            {
                let particle = Self::new(mass, position, velocity);
                $crate::__private::vector::require_positive(mass, "the mass")?;
                $crate::__private::vector::require_finite(
                    &particle.position.coords(),
                    "the position",
                )?;
                $crate::__private::vector::require_finite(
                    &particle.velocity.coords(),
                    "the velocity",
                )?;
                Ok(particle)
            }

            /// The line along which it moves, weighted by its speed: `position & velocity`.
            #[inline]
            #[must_use]
            pub fn spear(self) -> Line<T> {
                self.position & self.velocity
            }

            /// Its mass times its spear: linear momentum as the direction, and angular momentum
            /// about the origin as the moment.
            #[inline]
            #[must_use]
            pub fn momentum(self) -> Line<T> {
                self.position & (self.velocity * self.mass)
            }

            /// The velocity state of the translation that carries it along.
            #[inline]
            #[must_use]
            pub fn velocity_state(self) -> Bivector<T> {
                Translator::translation(self.velocity).log().into()
            }

            /// Its kinetic energy.
            #[inline]
            #[must_use]
            pub fn energy(self) -> T {
                // The square of the speed may be out of range where the energy is not.
                let velocity = __vector::lift(self.velocity.coords());
                $crate::__private::vector::dot(
                    $crate::__private::vector::scaled(velocity, self.mass),
                    velocity,
                ) * T::from_f64(0.5)
            }
        }
    };
}
