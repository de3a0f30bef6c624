//! Coordinates and basic motions of euclidean space in one dimension, and in four or more.

/// A number whose -1 is a constant, which a generic negation cannot give.
pub trait MinusOne {
    /// The negative of 1.
    const MINUS_ONE: Self;
}

macro_rules! minus_one {
    ($($number:ty)*) => {$(
        impl MinusOne for $number {
            const MINUS_ONE: Self = -1 as Self;
        }
    )*};
}
minus_one!(f32 f64 i8 i16 i32 i64 i128 isize);

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_flat_space {
    (1) => {
        $crate::__pga_number_line! {}
        $crate::__pga_flat_space! { @translation }
    };
    (4) => {
        $crate::__pga_coordinates! { 4: x X 0, y Y 1, z Z 2, w W 3 }
        $crate::__pga_hyperplane! { "hyperplane `ax + by + cz + dw + e = 0`": a b c d e }
        $crate::__pga_flat_space! { @rotation }
        $crate::__pga_flat_space! { @translation }
    };
    (5) => {
        $crate::__pga_flat_space! { @high 5: x5 X5 4 a5 }
    };
    (6) => {
        $crate::__pga_flat_space! { @high 6: x5 X5 4 a5, x6 X6 5 a6 }
    };
    (7) => {
        $crate::__pga_flat_space! { @high 7: x5 X5 4 a5, x6 X6 5 a6, x7 X7 6 a7 }
    };
    (@high $n:tt: $($axis:ident $unit:ident $index:tt $coefficient:ident),*) => {
        $crate::__pga_coordinates! { $n: x X 0, y Y 1, z Z 2, w W 3, $($axis $unit $index),* }
        $crate::__pga_hyperplane! {
            "hyperplane `a1 x + a2 y + ... + offset = 0`": a1 a2 a3 a4 $($coefficient)* offset
        }
        $crate::__pga_flat_space! { @rotation }
        $crate::__pga_flat_space! { @translation }
    };
    (@rotation) => {
        impl<T: Real> Motor<T> {
            /// The turn by `angle` radians about `axis`, the meet of two hyperplanes.
            ///
            /// About `a ^ b` it turns the normal of `a` toward that of `b`. The axis need not be
            /// normalised. Any other bivector gives `exp` of `-angle / 2` times its unit multiple.
            /// Not finite for an ideal or zero axis; see `try_rotation`.
            #[inline]
            #[must_use]
            pub fn rotation(axis: Bivector<T>, angle: T) -> Self {
                ($crate::__private::range::unit_weight(axis, Bivector::norm_squared) * (angle * T::from_f64(-0.5))).exp()
            }

            /// The turn by `angle` radians about `axis`, the meet of two hyperplanes.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            pub fn try_rotation(axis: Bivector<T>, angle: T) -> Result<Self, Error> {
                $crate::__private::geometry::check::screw(Self::rotation(axis, angle), axis, angle, T::ZERO)
            }
        }

        impl<T: Real> Rotor<T> {
            /// The bivector whose `exp` is this rotation, the short way round. It holds half of each angle.
            #[inline]
            #[must_use]
            pub fn log(self) -> Bivector<T> {
                Motor::from(self).log()
            }

            /// Half of this rotation, the short way round.
            #[inline]
            #[must_use]
            pub fn sqrt(self) -> Self {
                Motor::from(self).sqrt().rotor_part()
            }

            /// This rotation `t` times over, the short way round. `t` may be any number.
            #[inline]
            #[must_use]
            pub fn powf(self, t: T) -> Self {
                Motor::from(self).powf(t).rotor_part()
            }
        }
        $crate::__pga_versor_methods! { @interpolate Rotor }
        $crate::__pga_versor_methods! { @normalized Rotor of_even }
    };
    (@translation) => {
        $crate::__pga_motors! { @translation |coords| coords.map(Neg::neg) }
        $crate::__pga_exponential! { @translator Bivector }
        $crate::__pga_versor_methods! { @interpolate Translator }
    };
}

/// The coordinates of (1,0,1). The point `a` is the hyperplane `x - a = 0`, so it stores `-a`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_number_line {
    () => {
        impl<T: Scalar> Point<T> {
            /// The point at `x`, of weight 1. It is also the mirror in that point.
            #[inline]
            #[must_use]
            pub fn new(x: T) -> Self {
                Self { e0: -x, e1: T::ONE }
            }

            /// The homogeneous weight, with its sign. It is 0 for a direction.
            #[inline]
            #[must_use]
            pub const fn weight(self) -> T {
                self.e1
            }
        }

        impl<T: Real> Point<T> {
            /// The coordinate, divided by the weight. Not finite for an ideal point; see `try_coords`.
            #[inline]
            #[must_use]
            pub fn coords(self) -> [T; 1] {
                self.to_position().coords()
            }

            /// The coordinate, divided by the weight.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite.
            pub fn try_coords(self) -> Result<[T; 1], Error> {
                $crate::__private::geometry::check::coords(
                    &self.to_array(),
                    self.weight(),
                    self.coords(),
                )
            }

            /// The same point with weight 1. Not finite for an ideal point; see `try_to_position`.
            #[inline]
            #[must_use]
            pub fn to_position(self) -> Position<T> {
                Position {
                    e0: self.e0 / self.e1,
                }
            }

            /// The same point with weight 1.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite.
            pub fn try_to_position(self) -> Result<Position<T>, Error> {
                self.try_coords().map(Position::from)
            }
        }

        impl<T: Scalar> From<[T; 1]> for Point<T> {
            #[inline]
            fn from([x]: [T; 1]) -> Self {
                Self::new(x)
            }
        }

        impl<T: $crate::__private::versor::MinusOne> Direction<T> {
            /// The unit vector along +x, for the built-in numbers.
            pub const X: Self = Self { e0: T::MINUS_ONE };
        }

        $crate::__pga_number_line! { Position }
        $crate::__pga_number_line! { Direction }
    };
    ($name:ident) => {
        impl<T: Scalar> $name<T> {
            /// The value with this coordinate.
            #[inline]
            #[must_use]
            pub fn new(x: T) -> Self {
                Self { e0: -x }
            }

            /// The coordinate, in an array as in other dimensions.
            #[inline]
            #[must_use]
            pub fn coords(self) -> [T; 1] {
                [self.x()]
            }

            /// The x coordinate.
            #[inline]
            #[must_use]
            pub fn x(self) -> T {
                -self.e0
            }
        }

        impl<T: Scalar> From<[T; 1]> for $name<T> {
            #[inline]
            fn from([x]: [T; 1]) -> Self {
                Self::new(x)
            }
        }

        impl<T: Scalar> From<$name<T>> for [T; 1] {
            #[inline]
            fn from(value: $name<T>) -> Self {
                value.coords()
            }
        }
    };
}
