//! Elliptic and hyperbolic space, of curvature 1 and -1.
//!
//! The last basis vector plays the part of `e0`. It is negated in odd dimensions, so that
//! moving it to the front keeps `I`, and with it every euclidean rule of orientation.

pub mod between;
pub mod measure;
mod motions;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_curved_space {
    (2) => {
        $crate::__pga_curved_space! { @coordinates 2 [] x a, y b; c }
        $crate::__pga_curved_space! { @relations Point Line }
        $crate::__pga_curved_space! { @unlike Point Line }
        $crate::__pga_relation! {
            /// The angle to another line, from 0 to π. Lines that do not meet have 0 or π.
            angle: Line
        }
        $crate::__pga_curved_motions! { 2 }
    };
    (3) => {
        $crate::__pga_curved_space! { @coordinates 3 [-] x a, y b, z c; d }
        $crate::__pga_curved_space! { @with_lines }
        $crate::__pga_curved_space! { @pair Distance distance Line Line }
        $crate::__pga_curved_space! { @pair Angle angle Line Line }
        $crate::__pga_curved_motions! { 3 }
    };
    (4) => { $crate::__pga_curved_space! { @high 4 [] } };
    (5) => { $crate::__pga_curved_space! { @high 5 [-] x5 a5 } };
    (6) => { $crate::__pga_curved_space! { @high 6 [] x5 a5, x6 a6 } };
    (7) => { $crate::__pga_curved_space! { @high 7 [-] x5 a5, x6 a6, x7 a7 } };
    (@high $n:tt $sign:tt $($axis:ident $coefficient:ident),*) => {
        $crate::__pga_curved_space! {
            @coordinates $n $sign x a1, y a2, z a3, w a4 $(, $axis $coefficient)*; offset
        }
        $crate::__pga_curved_space! { @with_lines }
        $crate::__pga_curved_motions! { $n }
    };
    (@coordinates $n:tt [$($sign:tt)?] $($axis:ident $coefficient:ident),*; $offset:ident) => {
        impl<T: Scalar> Vector<T> {
            /// The hyperplane where the coordinates times these coefficients, plus the last, add up to 0.
            ///
            /// Its normal points to where that sum is positive.
            #[inline]
            #[must_use]
            pub fn new($($coefficient: T,)* $offset: T) -> Self {
                Self::from_array([$($coefficient,)* $($sign)? $offset])
            }
        }

        impl<T: Scalar> Point<T> {
            /// The point at these coordinates, of weight 1, in the model where lines are straight.
            ///
            /// That is the gnomonic projection of elliptic space, or the Beltrami-Klein unit ball
            /// of hyperbolic space. At a distance `d` from the origin the radius is `tan(d)` or `tanh(d)`.
            #[inline]
            #[must_use]
            pub fn new($($axis: T),*) -> Self {
                Vector::new($($axis,)* T::ONE).dual()
            }

            /// The homogeneous weight, with its sign. Away from the origin it is not the norm.
            #[inline]
            #[must_use]
            pub const fn weight(self) -> T {
                self.to_array()[0]
            }
        }

        impl<T: Real> Point<T> {
            /// The coordinates that `new` takes. Not finite for a weight of 0; see `try_coords`.
            #[inline]
            #[must_use]
            pub fn coords(self) -> [T; $n] {
                let [$($axis,)* _] = self.undual().to_array();
                [$($axis / self.weight()),*]
            }

            /// The coordinates that `new` takes.
            ///
            /// # Errors
            ///
            /// If the point is not finite, or its weight is 0, which puts it off the model's map,
            /// or a coordinate overflows.
            pub fn try_coords(self) -> Result<[T; $n], Error> {
                $crate::__private::geometry::check::coords(&self.to_array(), self.weight(), self.coords())
            }
        }

        impl<T: Scalar> From<[T; $n]> for Point<T> {
            #[inline]
            fn from([$($axis),*]: [T; $n]) -> Self {
                Self::new($($axis),*)
            }
        }

        impl<T: Real> Vector<T> {
            /// The distance to `point`, negative behind the normal, whatever their weights.
            ///
            /// In elliptic space, the side is that on which the point's coordinates lie.
            #[inline]
            #[must_use]
            pub fn signed_distance(self, point: Point<T>) -> T {
                $crate::__private::versor::curved::measure::signed_distance(self, point, |a, b| Multivector::<T>::from(a * b))
            }
        }
    };
    (@with_lines) => {
        $crate::__pga_curved_space! { @relations Point Vector Line }
        $crate::__pga_curved_space! { @unlike Point Vector }
        $crate::__pga_curved_space! { @unlike Point Line }
        $crate::__pga_curved_space! { @unlike Line Vector }
        $crate::__pga_curved_space! { @pair Angle angle Line Vector }
        $crate::__pga_curved_space! { @pair Angle angle Vector Line }
        $crate::__pga_relation! {
            /// The angle between like elements, from 0 to π, or a line and a plane, from 0 to π/2.
            ///
            /// Elements that do not meet are compared along their shortest common normal.
            angle: Vector Line
        }
    };
    (@relations $($name:ident)*) => {
        $crate::__pga_curved_space! { @pair Distance distance Point Point }
        $crate::__pga_curved_space! { @pair Distance distance Vector Vector }
        $crate::__pga_curved_space! { @pair Angle angle Vector Vector }
        $crate::__pga_relation! {
            /// The least distance along a geodesic, whatever the weights.
            ///
            /// In elliptic space it is at most π/2, since `p` and `-p` are one point. In hyperbolic
            /// space it is not finite for an element that lies outside the unit ball.
            distance: $($name)*
        }
        $crate::__pga_relation! {
            /// The orthogonal projection onto `target`, with the norm and orientation of `self`.
            ///
            /// Not finite where it is not unique, as for a pole onto its equator.
            project_onto: $($name)*
        }
    };
    (@unlike $a:ident $b:ident) => {
        $crate::__pga_curved_space! { @ordered $a $b }
        $crate::__pga_curved_space! { @ordered $b $a }
    };
    (@ordered $a:ident $b:ident) => {
        $crate::__pga_curved_space! { @pair Distance distance $a $b }

        impl<T: Real> $crate::ProjectOnto<$b<T>> for $a<T> {
            #[inline]
            fn project_onto(self, target: $b<T>) -> Self {
                $crate::__private::versor::curved::measure::projection(self, target, |a, b| Multivector::<T>::from(a * b))
            }
        }
    };
    (@pair $relation:ident $method:ident $a:ident $b:ident) => {
        impl<T: Real> $crate::$relation<$b<T>> for $a<T> {
            type Output = T;

            #[inline]
            fn $method(self, other: $b<T>) -> T {
                $crate::__private::versor::curved::measure::separation(self, other, |a, b| Multivector::<T>::from(a * b)).$method
            }
        }
    };
}
