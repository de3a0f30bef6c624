//! Mirrors, glides and point reflections.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_flectors {
    (any) => {
        impl<T: Real> Flector<T> {
            /// The reflection in `mirror`, which need not be normalised.
            ///
            /// Not finite for an ideal or zero mirror; see `try_reflection`.
            #[inline] #[must_use]
            pub fn reflection(mirror: Vector<T>) -> Self { weighted::Weighted::unit_weight(mirror).into() }
            /// The reflection in `mirror`, which need not be normalised.
            ///
            /// # Errors
            ///
            /// If the mirror is ideal, zero or not finite.
            #[inline]
            pub fn try_reflection(mirror: Vector<T>) -> Result<Self, Error> { mirrors::checked_reflection::<Space<T>, _>(mirror) }
        }
    };
    (glide) => {
        impl<T: Real> Flector<T> {
            /// The reflection in `mirror`, with a translation by the part of `offset` that lies along it.
            ///
            /// Not finite for an ideal or zero mirror; see `try_glide`.
            #[inline] #[must_use]
            pub fn glide(mirror: Vector<T>, offset: impl Into<Direction<T>>) -> Self {
                mirrors::glide::<Space<T>, _>(mirror, offset.into())
            }
            /// The reflection in `mirror`, with a translation by the part of `offset` that lies along it.
            ///
            /// # Errors
            ///
            /// If the mirror is ideal or zero, or an input is not finite.
            #[inline]
            pub fn try_glide(mirror: Vector<T>, offset: impl Into<Direction<T>>) -> Result<Self, Error> {
                mirrors::checked_glide::<Space<T>, _>(mirror, offset.into())
            }
        }
    };
    (point) => {
        impl<T: Real> Flector<T> {
            /// The reflection through `center`, which may have any weight. It reverses every direction.
            ///
            /// Not finite for an ideal centre; see `try_point_reflection`.
            #[inline] #[must_use]
            pub fn point_reflection(center: impl Into<Point<T>>) -> Self { center.into().to_position().into() }
            /// The reflection through `center`, which may have any weight.
            ///
            /// # Errors
            ///
            /// If the centre is ideal or not finite.
            #[inline]
            pub fn try_point_reflection(center: impl Into<Point<T>>) -> Result<Self, Error> {
                center.into().try_to_position().map(Self::from)
            }
        }
    };
}
