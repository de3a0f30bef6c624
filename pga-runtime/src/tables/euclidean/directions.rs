//! Directions as vectors, and the directions that lines and hyperplanes hold.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_directions {
    (any $($name:ident)*) => {
        impl<T: Scalar> Direction<T> {
            /// The dot product. The inner product `|` of two directions is always zero.
            #[inline] #[must_use]
            pub fn dot(self, other: Self) -> T { vector::dot(self.to_array(), other.to_array()) }
            /// The square of the length.
            #[inline] #[must_use]
            pub fn length_squared(self) -> T { self.dot(self) }
            /// The length, which is its `ideal_norm`. It is safe from overflow and underflow.
            #[inline] #[must_use]
            pub fn length(self) -> T where T: Real { self.ideal_norm() }
        }
        $(impl<T: Scalar> $name<T> {
            /// The straight path from `self`, at `t = 0`, to `other`, at `t = 1`, and beyond.
            #[inline] #[must_use]
            pub fn lerp(self, other: Self, t: T) -> Self { Self::from_array(vector::lerp(self.to_array(), other.to_array(), t)) }
        })*
    };
    (hyperplanes) => {
        impl<T: Scalar> Vector<T> {
            /// The normal, as long as its norm. It points to the side of positive `signed_distance`.
            #[inline] #[must_use]
            pub fn normal(self) -> Direction<T> { Direction::from_array(vector::resized(self.to_array())) }
        }
    };
    (lines) => {
        impl<T: Scalar> Line<T> {
            /// The way it runs, as long as its norm. That of `p & q` is `q - p`.
            #[inline] #[must_use]
            pub fn direction(self) -> Direction<T> { Direction::from_array(vector::resized(self.to_array())) }
        }
    };
    (plane) => {
        impl<T: Scalar> Direction<T> {
            /// This direction after an anticlockwise quarter turn.
            #[inline] #[must_use]
            pub fn perp(self) -> Self { Self::new(-self.y(), self.x()) }
            /// The 2D cross product: the area that the two span, positive if `other` is to the left.
            #[inline] #[must_use]
            pub fn perp_dot(self, other: Self) -> T { self.perp().dot(other) }
        }
        impl<T: Scalar> Line<T> {
            /// The way it runs, with the normal on its left. That of `p & q` is `q - p`.
            #[inline] #[must_use]
            pub fn direction(self) -> Direction<T> { Direction::new(self.e2, -self.e1) }
        }
    };
    (space $($name:ident)*) => {
        impl<T: Scalar> Direction<T> {
            /// The right-handed cross product.
            #[inline] #[must_use]
            pub fn cross(self, other: Self) -> Self { (self & other).moment() }
        }
        $(impl<T: Scalar> $name<T> {
            /// The moment about the origin. On a line it is `p × direction`, for any of its points `p`.
            #[inline] #[must_use]
            pub const fn moment(self) -> Direction<T> { Direction::new(self.e01, self.e02, self.e03) }
        })*
    };
}
