//! Taking a motor apart.

use super::axis::axis_angle;
use crate::Real;
use crate::arrays::{dot, largest, rejected, scaled, select, unit_and_length};
use crate::element::one_hot;

/// The direction and moment of a screw's axis, its angle, and its distance.
#[inline]
pub fn screw<T: Real>((real, dual): ([T; 4], [T; 4]), offset: [T; 3]) -> ([T; 3], [T; 3], T, T) {
    let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
    let (direction, angle) = axis_angle(real);
    let sine = dot([x, y, z], direction);
    // The second pass removes what rounding left of a slide that dwarfs the rest.
    let across = rejected(rejected([dx, dy, dz], direction), direction);
    let moment = across.map(|value| value / sine);
    // A turn too slight to place its axis is dropped, which leaves a translation.
    let turns = T::from_f64(T::MIN_POSITIVE).at_most(sine.abs())
        & (largest(&moment) * T::from_i32(8)).is_finite();
    // The offset along the axis, without the terms that would cancel in it.
    let slide = (w * dot([dx, dy, dz], direction) - dw * sine) * T::from_i32(2);

    let (heading, distance) = unit_and_length(offset);
    let heading = select(distance.at_most(T::ZERO), one_hot(0), heading);
    (
        select(turns, direction, heading),
        select(turns, moment, [T::ZERO; 3]),
        angle,
        T::select(turns, slide, distance),
    )
}

/// The homogeneous centre of a motor of the plane, given its scalar and its point.
#[inline]
pub fn center<T: Real>(scalar: T, [x, y, weight]: [T; 3]) -> [T; 3] {
    let finite = [x / weight, y / weight, T::ONE];
    let ideal = scaled([x / scalar, y / scalar, T::ZERO], T::from_i32(-2));
    let is_still = (x.abs() + y.abs()).at_most(T::ZERO);
    let turns = finite[0].is_finite() & finite[1].is_finite();
    select(turns, finite, select(is_still, one_hot(2), ideal))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_split {
    (offset $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// How far this motion moves the origin: the translation of its matrix.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn offset(self) -> Direction<T> {
                self.transform(Position::ORIGIN).coords().into()
            }
        }
    )*};
    (rotor) => {
        impl<T: Real> Motor<T> {
            /// The turn about the origin and the translation that follows it, so that `self` is
            /// `translator * rotor`.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[doc(alias = "split", alias = "decompose")]
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_rotor_translator(self) -> (Rotor<T>, Translator<T>) {
                (self.rotor_part(), Translator::translation(self.offset()))
            }
        }
    };
    (screw) => {
        impl<T: Real> Motor<T> {
            /// The unit axis, the angle from 0 to π, and the distance that `Motor::screw` takes to
            /// this motion.
            ///
            /// A translation gets the axis through the origin along it, and the identity the x axis.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_screw(self) -> (Line<T>, T, T) {
                let (direction, moment, angle, distance) =
                    $crate::__private::motion::split::screw(self.to_dual_quat(), self.offset().to_array());
                (Line::from_plucker(direction, moment), angle, distance)
            }
        }
    };
    (center) => {
        impl<T: Real> Motor<T> {
            /// The centre, of weight 1, and the angle from -π to π that `Motor::rotation` takes to
            /// this motion.
            ///
            /// A translation has the angle 0 and an ideal centre: its offset, turned a quarter
            /// anticlockwise. The identity gets the origin.
            #[inline]
            #[must_use]
            pub fn to_center_angle(self) -> (Point<T>, T) {
                let center = $crate::__private::motion::split::center(self.s, self.grade::<2>().to_array());
                (Point::from_array(center), self.rotor_part().to_angle())
            }
        }
    };
}
