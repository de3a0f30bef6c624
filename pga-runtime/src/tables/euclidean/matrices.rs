//! Matrices, to and from motions.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_matrices {
    (any $n:tt) => {
        $crate::__pga_matrices! { to $n: Motor of_motor, Translator of_translator, Flector of_flector }
        $crate::__pga_matrices! { from $n: Motor "a reflection", Flector "no reflection" }
    };
    (rotor $n:tt) => {
        impl<T: Real> Rotor<T> {
            /// The rotation matrix, row by row. It acts on column vectors.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_rows(self) -> [[T; $n]; $n] { matrix::of_rotor::<Space<T>, _>(self) }
            /// The matrix of `to_rows`, column by column: the images of the axes.
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_cols(self) -> [[T; $n]; $n] { vector::transposed(self.to_rows()) }
        }
        impl<T: Float> Rotor<T> {
            /// The rotation of a matrix that is given row by row, and is known to be one.
            ///
            /// It checks nothing, so a scale, a shear or a reflection gives a wrong rotation; see `try_from_rows`.
            #[inline(always)] #[must_use]
            pub fn from_rows(rows: [[T; $n]; $n]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::Rotor, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_rows`, column by column; see `try_from_cols`.
            #[doc(alias("from_mat2", "from_mat3"))]
            #[inline(always)] #[must_use]
            pub fn from_cols(cols: [[T; $n]; $n]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::Rotor, _>(from_matrix::by_cols(cols))
            }
            /// The rotation and the scale along each axis of a matrix that is given row by row, and is known to be
            /// that scale and then that rotation.
            ///
            /// It checks nothing, so a shear or a reflection gives a wrong rotation, and a scale of zero one that
            /// is not finite; see `try_from_scaled_rows`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_rows(rows: [[T; $n]; $n]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::Rotor, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_scaled_rows`, column by column; see `try_from_scaled_cols`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_cols(cols: [[T; $n]; $n]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::Rotor, _>(from_matrix::by_cols(cols))
            }
            /// The rotation of a matrix that is given row by row, to four decimals or better.
            ///
            /// # Errors
            ///
            /// If the matrix is not finite, or has a scale, a shear or a reflection.
            /// `try_from_scaled_rows` takes a scale, a shear and fewer digits.
            #[inline(always)]
            pub fn try_from_rows(rows: [[T; $n]; $n]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::Rotor, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The rotation of a matrix that is given column by column.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline(always)]
            pub fn try_from_cols(cols: [[T; $n]; $n]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::Rotor, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
            /// The rotation nearest to a matrix that is given row by row, and the scale along each axis.
            ///
            /// The matrix is that scale and then the rotation, but for any shear, which is left out.
            ///
            /// # Errors
            ///
            /// If the matrix is not finite, is singular or has a reflection, or the scale overflows.
            #[doc(alias("nearest", "polar_decomposition", "orthonormalize"))]
            #[inline(always)]
            pub fn try_from_scaled_rows(rows: [[T; $n]; $n]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::Rotor, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The rotation nearest to a matrix that is given column by column, and the scale along each axis.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            #[inline(always)]
            pub fn try_from_scaled_cols(cols: [[T; $n]; $n]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::Rotor, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
        }
    };
    (to $n:tt: $($name:ident $function:ident),*) => {$(
        impl<T: Real> $name<T> {
            /// The homogeneous matrix of `transform`, row by row.
            ///
            /// It acts on column vectors, so the translation ends each row but the last.
            #[doc = self::example!($name::to_rows)]
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_rows(self) -> [[T; $n + 1]; $n + 1] { vector::transposed(self.to_cols()) }
            /// The matrix of `to_rows`, column by column, as OpenGL, glam and nalgebra store it.
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_cols(self) -> [[T; $n + 1]; $n + 1] { matrix::$function::<Space<T>, _, _>(self) }
            /// The matrix of `to_rows` without its last row: 3x4 in space, 2x3 in the plane.
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_affine_rows(self) -> [[T; $n + 1]; $n] { matrix::refitted(self.to_rows()) }
            /// The matrix of `to_affine_rows`, column by column: the images of the axes and the origin.
            #[inline(always)] #[must_use] #[track_caller]
            pub fn to_affine_cols(self) -> [[T; $n]; $n + 1] { matrix::refitted(self.to_cols()) }
        }
    )*};
    (from $n:tt: $($name:ident $wrong_hand:literal),*) => {$(
        impl<T: Float> $name<T> {
            /// The motion of a homogeneous matrix that is given row by row, and is known to be such a motion.
            ///
            #[doc = concat!("It checks nothing and does not read the last row, so a scale, a shear or ", $wrong_hand)]
            /// gives a wrong motion; see `try_from_rows`.
            #[inline(always)] #[must_use]
            pub fn from_rows(rows: [[T; $n + 1]; $n + 1]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::$name, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_rows`, column by column; see `try_from_cols`.
            #[doc(alias = "from_mat4")]
            #[inline(always)] #[must_use]
            pub fn from_cols(cols: [[T; $n + 1]; $n + 1]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::$name, _>(from_matrix::by_cols(cols))
            }
            /// The same as `from_rows`, in the layout of `to_affine_rows`; see `try_from_affine_rows`.
            #[inline(always)] #[must_use]
            pub fn from_affine_rows(rows: [[T; $n + 1]; $n]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::$name, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_rows`, in the layout of `to_affine_cols`; see `try_from_affine_cols`.
            #[inline(always)] #[must_use]
            pub fn from_affine_cols(cols: [[T; $n]; $n + 1]) -> Self {
                from_matrix::trusted::<Space<T>, from_matrix::$name, _>(from_matrix::by_cols(cols))
            }
            /// The motion and the scale along each axis of a homogeneous matrix that is given row by row, and is
            /// known to be that scale and then such a motion.
            ///
            #[doc = concat!("It checks nothing and does not read the last row, so a shear or ", $wrong_hand)]
            /// gives a wrong motion, and a scale of zero one that is not finite; see `try_from_scaled_rows`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_rows(rows: [[T; $n + 1]; $n + 1]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::$name, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_scaled_rows`, column by column; see `try_from_scaled_cols`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_cols(cols: [[T; $n + 1]; $n + 1]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::$name, _>(from_matrix::by_cols(cols))
            }
            /// The same as `from_scaled_rows`, in the layout of `to_affine_rows`; see `try_from_scaled_affine_rows`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_affine_rows(rows: [[T; $n + 1]; $n]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::$name, _>(from_matrix::by_rows(rows))
            }
            /// The same as `from_scaled_rows`, in the layout of `to_affine_cols`; see `try_from_scaled_affine_cols`.
            #[inline(always)] #[must_use]
            pub fn from_scaled_affine_cols(cols: [[T; $n]; $n + 1]) -> (Self, [T; $n]) {
                from_matrix::trusted_scaled::<Space<T>, from_matrix::$name, _>(from_matrix::by_cols(cols))
            }
            /// The motion of a homogeneous matrix that is given row by row, to four decimals or better.
            ///
            /// # Errors
            ///
            #[doc = concat!("If the matrix is not finite, is projective, or has a scale, a shear or ", $wrong_hand, ".")]
            /// `try_from_scaled_rows` takes a scale, a shear and fewer digits.
            #[inline(always)]
            pub fn try_from_rows(rows: [[T; $n + 1]; $n + 1]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The motion of a homogeneous matrix that is given column by column.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline(always)]
            pub fn try_from_cols(cols: [[T; $n + 1]; $n + 1]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
            /// The motion of a matrix as `to_affine_rows` gives it.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline(always)]
            pub fn try_from_affine_rows(rows: [[T; $n + 1]; $n]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The motion of a matrix as `to_affine_cols` gives it.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline(always)]
            pub fn try_from_affine_cols(cols: [[T; $n]; $n + 1]) -> Result<Self, Error> {
                from_matrix::checked::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
            /// The motion nearest to a homogeneous matrix that is given row by row, and the scale along each axis.
            ///
            /// The matrix is that scale and then the motion, but for any shear, which is left out.
            ///
            /// # Errors
            ///
            #[doc = concat!("If the matrix is not finite, is projective or singular, or has ", $wrong_hand, ", or the scale overflows.")]
            #[doc(alias("nearest", "polar_decomposition", "to_scale_rotation_translation"))]
            #[inline(always)]
            pub fn try_from_scaled_rows(rows: [[T; $n + 1]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The same as `try_from_scaled_rows`, column by column, as glTF stores a node's matrix.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            #[inline(always)]
            pub fn try_from_scaled_cols(cols: [[T; $n + 1]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
            /// The same as `try_from_scaled_rows`, in the layout of `to_affine_rows`.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            #[inline(always)]
            pub fn try_from_scaled_affine_rows(rows: [[T; $n + 1]; $n]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_rows(rows))
            }
            /// The same as `try_from_scaled_rows`, in the layout of `to_affine_cols`.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            #[inline(always)]
            pub fn try_from_scaled_affine_cols(cols: [[T; $n]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                from_matrix::checked_scaled::<Space<T>, from_matrix::$name, _, { $n + 1 }>(from_matrix::by_cols(cols))
            }
        }
    )*};
}
