//! The marker `Space`, and the traits through which generic code reaches each type.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_space {
    (any $n:tt) => {
        /// This space, with coefficients `T`, for code that is generic over `Euclidean`.
        #[doc = self::example!(Space)]
        #[derive(Clone, Copy, ::core::fmt::Debug, Default, PartialEq, Eq)]
        pub struct Space<T = f32> { scalar: ::core::marker::PhantomData<T> }

        impl<T: Real> Euclidean for Space<T> {
            const DIMENSIONS: usize = $n;
            type Scalar = T;
            type Coords = [T; $n];
            type Position = Position<T>;
            type Direction = Direction<T>;
            type Point = Point<T>;
            type Hyperplane = Vector<T>;
            type Line = Line<T>;
            type Bivector = Bivector<T>;
            type Motor = Motor<T>;
        }
        impl<T: Real> roles::PositionOps<Space<T>> for Position<T> {
            const ORIGIN: Self = Self::ORIGIN;
            #[inline] fn coords(self) -> [T; $n] { self.coords() }
        }
        impl<T: Real> roles::DirectionOps<Space<T>> for Direction<T> {
            #[inline] fn coords(self) -> [T; $n] { self.coords() }
        }
        impl<T: Real> roles::PointOps<Space<T>> for Point<T> {
            #[inline] fn weight(self) -> T { self.weight() }
            #[inline] fn direction_part(self) -> Direction<T> { self.direction_part() }
        }
        impl<T: Real> roles::HyperplaneOps<Space<T>> for Vector<T> {
            #[inline] fn normal(self) -> Direction<T> { self.normal() }
        }
        impl<T: Real> roles::MotorOps<Space<T>> for Motor<T> {
            #[inline] fn translation(offset: impl Into<Direction<T>>) -> Self { Self::translation(offset) }
            #[inline] #[track_caller] fn offset(self) -> Direction<T> { self.offset() }
        }
        impl<T: Real> coordinates::Place<Space<T>> for Point<T> {
            #[inline] fn position(self) -> Position<T> { self.to_position() }
        }
        impl<T: Real> coordinates::Place<Space<T>> for Position<T> {
            #[inline] fn position(self) -> Self { self }
        }
    };
    (axes by $unit_axis:path) => {
        impl<T: Real> roles::BivectorOps<Space<T>> for Bivector<T> {
            #[inline] fn __unit_axis(self) -> Self { $unit_axis(self) }
            #[inline] fn from_linear_velocity(v: impl Into<Direction<T>>) -> Self { Translator::translation(v).log().into() }
        }
    };
    (turning $n:tt) => {
        $crate::__pga_versors! { motion Rotor }
        impl<T: Real> motion::Exp<Rotor<T>> for Bivector<T> {
            #[inline] fn exp(self) -> Rotor<T> { self.exp().rotor_part() }
        }
        impl<T: Real> roles::LineOps<Space<T>> for Line<T> {
            #[inline] fn __through(position: Position<T>, direction: Direction<T>) -> Self { position & direction }
            #[inline] fn direction(self) -> Direction<T> { self.direction() }
            #[inline] fn power(self, velocity: Bivector<T>) -> T { (velocity & self) * T::from_i32(-2) }
        }
        impl<T: Real> Isometries<$n> for Space<T> {
            type Translator = Translator<T>;
            type Rotor = Rotor<T>;
            type Flector = Flector<T>;
            #[inline] fn rotor_part(motor: Motor<T>) -> Rotor<T> { motor.rotor_part() }
            #[inline] fn turn(cos: T, axis: Bivector<T>) -> Motor<T> { axis + cos }
            #[inline] fn after_mirror(motor: Motor<T>, mirror: Vector<T>) -> Flector<T> { motor * mirror }
        }
    };
    (number_line) => {
        type Line<T> = Direction<T>;
        impl<T: Real> roles::LineOps<Space<T>> for Direction<T> {
            #[inline] fn __through(_: Position<T>, direction: Self) -> Self { direction }
            #[inline] fn direction(self) -> Self { self }
            #[inline]
            fn power(self, velocity: Bivector<T>) -> T { self.dot(velocity.velocity_of(Position::ORIGIN)) }
        }
        impl<T: Real> Isometries<1> for Space<T> {
            type Translator = Translator<T>;
            type Rotor = Motor<T>;
            type Flector = Flector<T>;
            #[inline] fn rotor_part(_: Motor<T>) -> Motor<T> { Motor::IDENTITY }
            #[inline] fn turn(_: T, _: Bivector<T>) -> Motor<T> { Motor::IDENTITY }
            #[inline] fn after_mirror(motor: Motor<T>, mirror: Vector<T>) -> Flector<T> { (motor * mirror).into() }
        }
    };
}
