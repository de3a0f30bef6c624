//! Elliptic and hyperbolic space.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_curved_space {
    (plane) => {
        $crate::__pga_curved_space! { flats Point Line }
        $crate::__pga_relation! {
            /// The angle to another line, from 0 to π. Lines that do not meet have 0 or π.
            Line: Angle angle try_angle by curved::check::angle
        }
        $crate::__pga_curved_motions! { center "The anticlockwise turn by `angle` radians about `center`, which may have any weight." }
    };
    (space) => {
        $crate::__pga_curved_space! { lines Vector Line }
        $crate::__pga_curved_space! { pairs Distance distance: Line Line }
        $crate::__pga_curved_space! { pairs Angle angle: Line Line }
        $crate::__pga_curved_motions! { axis "The right-handed turn by `angle` radians about `axis`, which need not be normalised." }
        $crate::__pga_curved_motions! { screws }
    };
    (numbered $n:tt $sign:tt $($axis:ident $coefficient:ident),*) => {
        $crate::__pga_curved_space! { coordinates $n $sign x a1, y a2, z a3, w a4 $(, $axis $coefficient)*; offset }
        $crate::__pga_curved_space! { lines Vector Line }
        $crate::__pga_curved_motions! { axis "The turn by `angle` radians about `axis`. About the meet `a ^ b` of two \
            hyperplanes, it turns the normal of `a` toward that of `b`." }
    };
    (coordinates $n:tt [$($sign:tt)?] $($axis:ident $coefficient:ident),*; $offset:ident) => {
        impl<T: Scalar> Vector<T> {
            /// The hyperplane where the coordinates times these coefficients, plus the last, add up to 0.
            ///
            /// Its normal points to where that sum is positive.
            #[inline] #[must_use]
            pub fn new($($coefficient: T,)* $offset: T) -> Self { Self::from_array([$($coefficient,)* $($sign)? $offset]) }
        }
        impl<T: Scalar> Point<T> {
            /// The point at these coordinates, of weight 1, in the model where lines are straight.
            ///
            /// That is the gnomonic projection of elliptic space, or the Beltrami-Klein unit ball
            /// of hyperbolic space. At a distance `d` from the origin the radius is `tan(d)` or `tanh(d)`.
            #[inline] #[must_use]
            pub fn new($($axis: T),*) -> Self { Vector::new($($axis,)* T::ONE).dual() }
            /// The homogeneous weight, with its sign. Away from the origin it is not the norm.
            #[inline] #[must_use]
            pub const fn weight(self) -> T { self.to_array()[0] }
        }
        impl<T: Real> Point<T> {
            /// The coordinates that `new` takes. Not finite for a weight of 0; see `try_coords`.
            #[inline] #[must_use]
            pub fn coords(self) -> [T; $n] { vector::divide(weighted::Weighted::coefficients(self.undual()), self.weight()) }
            /// The coordinates that `new` takes.
            ///
            /// # Errors
            ///
            /// If the point is not finite, or its weight is 0, which puts it off the model's map,
            /// or a coordinate overflows.
            pub fn try_coords(self) -> Result<[T; $n], Error> {
                curved::check::coords(&self.to_array(), self.weight(), self.coords())
            }
        }
        impl<T: Scalar> From<[T; $n]> for Point<T> {
            #[inline] fn from([$($axis),*]: [T; $n]) -> Self { Self::new($($axis),*) }
        }
        impl<T: Real> Vector<T> {
            /// The distance to `point`, negative behind the normal, whatever their weights.
            ///
            /// In elliptic space, the side is that on which the point's coordinates lie.
            #[inline] #[must_use]
            pub fn signed_distance(self, point: Point<T>) -> T { curved::measure::signed_distance(self, point, whole_product) }
        }
    };
    (flats $($name:ident)*) => {
        #[inline] fn whole_product<T, A: Mul<B, Output: Into<Multivector<T>>>, B>(a: A, b: B) -> Multivector<T> { (a * b).into() }
        $crate::__pga_curved_space! { pairs Distance distance: Point Point, Vector Vector }
        $crate::__pga_curved_space! { pairs Angle angle: Vector Vector }
        $crate::__pga_curved_space! { unlike Point Vector, Vector Point }
        $($crate::__pga_relation! {
            /// The least distance along a geodesic, whatever the weights.
            ///
            /// In elliptic space it is at most π/2, since `p` and `-p` are one point. In hyperbolic
            /// space it is not finite for an element that lies outside the unit ball.
            $name: Distance distance try_distance by curved::check::distance
        }
        $crate::__pga_relation! {
            /// The orthogonal projection onto `target`, with the norm and orientation of `self`.
            ///
            /// Not finite where it is not unique, as for a pole onto its equator.
            $name: project_onto by curved::check::projection
        })*
    };
    (lines $($name:ident)*) => {
        $crate::__pga_curved_space! { flats Point Vector Line }
        $crate::__pga_curved_space! { unlike Point Line, Line Point, Line Vector, Vector Line }
        $crate::__pga_curved_space! { pairs Angle angle: Line Vector, Vector Line }
        $($crate::__pga_relation! {
            /// The angle between like elements, from 0 to π, or a line and a plane, from 0 to π/2.
            ///
            /// Elements that do not meet are compared along their shortest common normal.
            $name: Angle angle try_angle by curved::check::angle
        })*
    };
    (unlike $($a:ident $b:ident),*) => {$(
        $crate::__pga_curved_space! { pairs Distance distance: $a $b }
        impl<T: Real> ProjectOnto<$b<T>> for $a<T> {
            #[inline] fn project_onto(self, target: $b<T>) -> Self { curved::measure::projection(self, target, whole_product) }
        }
    )*};
    (pairs $relation:ident $method:ident: $($a:ident $b:ident),*) => {$(
        impl<T: Real> $relation<$b<T>> for $a<T> {
            type Output = T;
            #[inline] fn $method(self, other: $b<T>) -> T { curved::measure::separation(self, other, whole_product).$method }
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_curved_motions {
    ($axis:ident $turn:literal) => {
        impl<T: Real> Motor<T> {
            #[doc = $turn]
            ///
            /// Not finite about what is zero or outside the space; see `try_rotation`.
            #[inline] #[must_use]
            pub fn rotation($axis: Bivector<T>, angle: T) -> Self { curved::motions::rotation::<T, Self, _>($axis, angle) }
            #[doc = $turn]
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the first is zero or outside the space.
            pub fn try_rotation($axis: Bivector<T>, angle: T) -> Result<Self, Error> {
                curved::motions::checked(Self::rotation($axis, angle), ($axis, concat!("the ", stringify!($axis))), (angle, "the angle"))
            }
            /// The slide by `distance` along `line`. Along `p & q` it moves `p` toward `q`.
            ///
            /// Points off the line move less far in elliptic space, and farther in hyperbolic space.
            /// Not finite for a line that is zero or outside the space; see `try_translation_along`.
            #[inline] #[must_use]
            pub fn translation_along(line: Line<T>, distance: T) -> Self {
                curved::motions::translation(curved::measure::unit(line).reverse().polar(), distance)
            }
            /// The slide by `distance` along `line`.
            ///
            /// # Errors
            ///
            /// If the line is zero or outside the space, an input is not finite, or the result overflows.
            pub fn try_translation_along(line: Line<T>, distance: T) -> Result<Self, Error> {
                curved::motions::checked(Self::translation_along(line, distance), (line, "the line"), (distance, "the distance"))
            }
        }
        $crate::__pga_relation! {
            /// The motion that carries `a` onto `b`, whatever their weights.
            ///
            /// Points give the shortest slide, planes the turn about their meet, and lines the screw
            /// about their common normal. Orientation counts, but for the sign of a point's weight.
            ///
            /// # Errors
            ///
            /// If an element is zero, not finite, or outside the space.
            Motor: between
        }
        $crate::__pga_curved_motions! { between: Point Vector }
    };
    (screws) => {
        $crate::__pga_curved_motions! { between: Line }
        impl<T: Real> Motor<T> {
            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// Not finite for an axis that is zero or outside the space; see `try_screw`.
            #[inline] #[must_use]
            pub fn screw(axis: Line<T>, angle: T, distance: T) -> Self {
                Self::rotation(axis, angle) * Self::translation_along(axis, distance)
            }
            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// # Errors
            ///
            /// If the axis is zero or outside the space, an input is not finite, or the result overflows.
            pub fn try_screw(axis: Line<T>, angle: T, distance: T) -> Result<Self, Error> {
                weighted::Weighted::representable(Self::try_rotation(axis, angle)? * Self::try_translation_along(axis, distance)?)
            }
        }
    };
    (between: $($name:ident)*) => {$(
        impl<T: Float> Between<$name<T>> for Motor<T> {
            fn between(a: $name<T>, b: $name<T>) -> Result<Self, Error> {
                curved::between::motor::<T, _, Self, Multivector<T>, _, _, _>(a, b)
            }
        }
    )*};
}
