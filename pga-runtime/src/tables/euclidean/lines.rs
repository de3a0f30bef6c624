//! The geometry of two lines, and of the bivectors of 3D.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_lines {
    (any) => {
        impl<T: Real> Line<T> {
            /// The point of `self` that is nearest to `other`, and the point of `other` that is
            /// nearest to `self`. Any weights will do.
            ///
            /// Parallels have many such pairs, and give the one nearest to the origin.
            /// Not finite if a line is ideal or zero; see `try_closest_points`.
            #[inline] #[must_use]
            pub fn closest_points(self, other: Self) -> (Position<T>, Position<T>) {
                lines::closest_points::<Space<T>, _>(self, other)
            }
            /// The checked form of `closest_points`.
            ///
            /// # Errors
            ///
            /// If a line is ideal, zero or not finite.
            #[inline]
            pub fn try_closest_points(self, other: Self) -> Result<(Position<T>, Position<T>), Error> {
                lines::checked_closest_points::<Space<T>, _>(self, other)
            }
        }
    };
    (space) => {
        impl<T: Real> Line<T> {
            /// The unit line that meets both lines at right angles. Any weights will do.
            ///
            /// It runs along the cross product of their directions. Parallels have many: this
            /// one goes through `closest_points`, from `self` to `other`, or any way across if
            /// they coincide. Not finite if either is ideal or zero; see `try_common_normal`.
            #[inline] #[must_use]
            pub fn common_normal(self, other: Self) -> Self { lines::common_normal::<Space<T>>(self, other) }
            /// The checked form of `common_normal`.
            ///
            /// # Errors
            ///
            /// If a line is ideal, zero or not finite.
            #[inline]
            pub fn try_common_normal(self, other: Self) -> Result<Self, Error> {
                lines::checked_common_normal::<Space<T>>(self, other)
            }
            /// Whether this bivector is a line, finite or ideal, and not a screw.
            ///
            /// That is so if its moment is perpendicular to its direction to half the digits,
            /// or is no more than the rounding of a line through the origin.
            #[inline] #[must_use]
            pub fn is_simple(self) -> bool { lines::is_simple(self) }
            /// The unit line about which this bivector screws, with the same direction.
            ///
            /// That of an ideal line is itself, normalised. Not finite for zero; see `try_axis`.
            #[inline] #[must_use]
            pub fn axis(self) -> Self { lines::axis(self) }
            /// The same as `axis`, where that is finite.
            ///
            /// # Errors
            ///
            /// If `self` is zero or not finite.
            #[inline]
            pub fn try_axis(self) -> Result<Self, Error> { lines::checked_axis(self, Self::try_normalized) }
            /// How far this bivector slides along its axis for each radian that it turns.
            ///
            /// It is positive for a right-handed screw, 0 for a line, infinite for an ideal
            /// line, and NaN for zero; see `try_pitch`. It is the same for every multiple.
            #[inline] #[must_use]
            pub fn pitch(self) -> T { lines::pitch(self) }
            /// The checked form of `pitch`.
            ///
            /// # Errors
            ///
            /// If `self` is ideal, zero or not finite.
            #[inline]
            pub fn try_pitch(self) -> Result<T, Error> { lines::checked_pitch(self) }
            /// The two commuting parts that add up to this bivector: a multiple of its axis,
            /// which turns, and an ideal line, which slides along that axis.
            ///
            /// An ideal bivector is all slide.
            #[inline] #[must_use]
            pub fn decompose(self) -> (Self, IdealLine<T>) { lines::decompose(self) }
        }
    };
}
