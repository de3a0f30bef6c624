//! Poses that face a target, and what a camera sees.

/// Takes the functions for a rotor and a motor, each with its checked twin, and then the words for the docs.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_look {
    (frustum) => {
        impl<T: Float> Plane<T> {
            /// The planes around what a projection shows, given the columns of its matrix.
            ///
            /// They are in the frame that the matrix takes: the camera's for a projection alone,
            /// and the world's for `projection * view`. The far plane may be at infinity.
            ///
            /// # Errors
            ///
            /// If the matrix is not finite, or has another plane at infinity.
            pub fn frustum_from_cols(cols: [[T; 4]; 4], depth: $crate::DepthRange) -> Result<$crate::Frustum<Self>, Error> {
                frustum::of_rows(vector::transposed(cols), depth)
            }
            /// The same as `frustum_from_cols`, given the rows.
            ///
            /// # Errors
            ///
            /// As for `frustum_from_cols`.
            pub fn frustum_from_rows(rows: [[T; 4]; 4], depth: $crate::DepthRange) -> Result<$crate::Frustum<Self>, Error> {
                frustum::of_rows(rows, depth)
            }
        }
    };
    (plane) => {
        $crate::__pga_look! { planar_rotor checked_planar_rotor planar_motor checked_planar_motor "+x axis" "" }
    };
    (space) => {
        $crate::__pga_look! { rotor checked_rotor motor checked_motor "-z axis" ", with +y as near to `up` as it can be" up }
    };
    ($rotor:ident $try_rotor:ident $motor:ident $try_motor:ident $front:literal $roll:literal $($up:ident)?) => {
        impl<T: Real> Rotor<T> {
            #[doc = concat!("The rotation that turns the ", $front, " to `forward`", $roll, ".")]
            ///
            /// Not finite if a direction is zero; see `try_look_to`.
            #[inline] #[must_use]
            pub fn look_to(forward: impl Into<Direction<T>> $(, $up: impl Into<Direction<T>>)?) -> Self {
                look::$rotor::<Space<T>>(forward.into() $(, $up.into())?)
            }
            /// The same as `look_to`, where that is finite.
            ///
            /// # Errors
            ///
            /// If a direction is zero or not finite.
            #[inline]
            pub fn try_look_to(forward: impl Into<Direction<T>> $(, $up: impl Into<Direction<T>>)?) -> Result<Self, Error> {
                look::$try_rotor::<Space<T>>(forward.into() $(, $up.into())?)
            }
        }
        impl<T: Real> Motor<T> {
            #[doc = concat!("The pose at `eye` whose ", $front, " points at `target`", $roll, ".")]
            ///
            /// It takes the body's coordinates to the world's, so a view matrix is that of its
            /// `inverse`. The target may be a `Direction`. Not finite if the target is at the
            /// eye; see `try_look_at`.
            #[doc = self::example!(Motor::look_at)]
            #[inline] #[must_use]
            pub fn look_at(eye: impl Into<Point<T>>, target: impl Into<Point<T>> $(, $up: impl Into<Direction<T>>)?) -> Self {
                look::$motor::<Space<T>>(eye.into(), target.into() $(, $up.into())?)
            }
            /// The same as `look_at`, where that is finite.
            ///
            /// # Errors
            ///
            /// If the eye is ideal, the target is at the eye but for rounding, a direction is
            /// zero, or an input is not finite.
            #[inline]
            pub fn try_look_at(eye: impl Into<Point<T>>, target: impl Into<Point<T>> $(, $up: impl Into<Direction<T>>)?) -> Result<Self, Error> {
                look::$try_motor::<Space<T>>(eye.into(), target.into() $(, $up.into())?)
            }
        }
    };
}
