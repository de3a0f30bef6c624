//! Matrices, to and from motions. They act on column vectors, however they are stored.

use core::array::from_fn;

use crate::Real;
use crate::element::one_hot;

/// The affine matrix with this linear part and translation, where `M` is `N + 1`.
#[inline]
pub fn affine<T: Real, const N: usize, const M: usize>(
    linear: [[T; N]; N],
    offset: [T; N],
) -> [[T; M]; N] {
    from_fn(|i| from_fn(|j| if j < N { linear[i][j] } else { offset[i] }))
}

/// The affine matrix with a last row of zeros and a one, where `M` is `N + 1`.
#[inline]
pub fn homogeneous<T: Real, const N: usize, const M: usize>(rows: [[T; M]; N]) -> [[T; M]; M] {
    from_fn(|i| if i < N { rows[i] } else { one_hot(N) })
}

/// The rows of a linear map.
#[inline]
pub fn rows_of<T: Real, const N: usize>(map: impl Fn([T; N]) -> [T; N]) -> [[T; N]; N] {
    crate::arrays::transposed(from_fn(|axis| map(one_hot(axis))))
}

/// Each dimension supplies `rows_of_rotor`, and `rotor_of_rows` for a matrix near a rotation.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_matrices {
    (rotor $n:tt) => {
        impl<T: Real> Rotor<T> {
            /// The rotation matrix, row by row. It acts on column vectors.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_rows(self) -> [[T; $n]; $n] {
                if cfg!(debug_assertions) {
                    $crate::__private::assert_unit(self);
                }
                rows_of_rotor(self)
            }

            /// The matrix of `to_rows`, column by column: the images of the axes.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_cols(self) -> [[T; $n]; $n] {
                $crate::__private::arrays::transposed(self.to_rows())
            }
        }

        impl<T: Float> Rotor<T> {
            /// The rotation of a matrix that is given row by row, to four decimals or better.
            ///
            /// # Errors
            ///
            /// If the matrix is not finite, or has a scale, a shear or a reflection.
            /// `try_from_scaled_rows` takes a scale, a shear and fewer digits.
            #[inline]
            pub fn try_from_rows(rows: [[T; $n]; $n]) -> Result<Self, Error> {
                $crate::__private::motion::rigidity::require_rotation(rows)?;
                Ok(rotor_of_rows(rows))
            }

            /// The rotation of a matrix that is given column by column.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline]
            pub fn try_from_cols(cols: [[T; $n]; $n]) -> Result<Self, Error> {
                Self::try_from_rows($crate::__private::arrays::transposed(cols))
            }

            /// The rotation nearest to a matrix that is given row by row, and the scale along each axis.
            ///
            /// The matrix is that scale and then the rotation, but for any shear, which is left out.
            ///
            /// # Errors
            ///
            /// If the matrix is not finite, is singular or has a reflection, or the scale overflows.
            #[doc(alias("nearest", "polar_decomposition", "orthonormalize"))]
            pub fn try_from_scaled_rows(rows: [[T; $n]; $n]) -> Result<(Self, [T; $n]), Error> {
                let (rows, scale) = $crate::__private::motion::polar::of_linear(rows)?;
                Ok((Self::try_from_rows(rows)?, scale))
            }

            /// The rotation nearest to a matrix that is given column by column, and the scale along each axis.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            pub fn try_from_scaled_cols(cols: [[T; $n]; $n]) -> Result<(Self, [T; $n]), Error> {
                Self::try_from_scaled_rows($crate::__private::arrays::transposed(cols))
            }
        }

        #[inline]
        fn linear_rows_of_motor<T: Real>(motor: Motor<T>) -> [[T; $n]; $n] {
            rows_of_rotor(motor.rotor_part())
        }

        #[inline]
        fn motor_of_rows<T: Float>(rows: [[T; $n]; $n], offset: [T; $n]) -> Motor<T> {
            Translator::translation(offset) * rotor_of_rows(rows)
        }
    };
    (givens $n:tt) => {
        fn rows_of_rotor<T: Real>(rotor: Rotor<T>) -> [[T; $n]; $n] {
            $crate::__private::motion::matrix::rows_of(|axis| rotor.transform(Direction::from(axis)).coords())
        }

        fn rotor_of_rows<T: Float>(rows: [[T; $n]; $n]) -> Rotor<T> {
            let turns = $crate::__private::motion::turn::factors(rows);
            turns.fold(Rotor::IDENTITY, |rotor, turn| rotor * rotor_of_turn(turn))
        }
    };
    (number_line) => {
        fn linear_rows_of_motor<T: Real>(_: Motor<T>) -> [[T; 1]; 1] {
            [[T::ONE]]
        }

        fn motor_of_rows<T: Float>(_: [[T; 1]; 1], offset: [T; 1]) -> Motor<T> {
            Motor::translation(offset)
        }
    };
    (affine $n:tt) => {
        $crate::__pga_matrices! { @to Motor $n |motor| linear_rows_of_motor(motor) }
        $crate::__pga_matrices! { @to Translator $n |_translator| {
            $crate::__private::motion::matrix::rows_of(|axis| axis)
        }}
        $crate::__pga_matrices! { @to Flector $n |flector| {
            $crate::__private::motion::matrix::rows_of(|axis| {
                flector.transform(Direction::from(axis)).coords()
            })
        }}
        $crate::__pga_matrices! { @from Motor $n "a reflection" |linear, offset| {
            $crate::__private::motion::rigidity::require_rotation(linear)?;
            motor_of_rows(linear, offset)
        }}
        $crate::__pga_matrices! { @from Flector $n "no reflection" |linear, offset| {
            let rotation = $crate::__private::motion::rigidity::unmirrored(linear)?;
            (motor_of_rows(rotation, offset) * Vector::E1).into()
        }}
    };
    (@to $name:ident $n:tt |$value:ident| $linear:expr) => {
        impl<T: Real> $name<T> {
            /// The homogeneous matrix of `transform`, row by row.
            ///
            /// It acts on column vectors, so the translation ends each row but the last.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_rows(self) -> [[T; $n + 1]; $n + 1] {
                $crate::__private::motion::matrix::homogeneous(self.to_affine_rows())
            }

            /// The matrix of `to_rows`, column by column, as OpenGL, glam and nalgebra store it.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_cols(self) -> [[T; $n + 1]; $n + 1] {
                $crate::__private::arrays::transposed(self.to_rows())
            }

            /// The matrix of `to_rows` without its last row: 3x4 in space, 2x3 in the plane.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_affine_rows(self) -> [[T; $n + 1]; $n] {
                let $value = self;
                let offset = self.transform(Position::ORIGIN).coords();
                $crate::__private::motion::matrix::affine($linear, offset)
            }

            /// The matrix of `to_affine_rows`, column by column: the images of the axes and the origin.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_affine_cols(self) -> [[T; $n]; $n + 1] {
                $crate::__private::arrays::transposed(self.to_affine_rows())
            }
        }
    };
    (@from $name:ident $n:tt $wrong_hand:literal |$linear:ident, $offset:ident| $value:block) => {
        impl<T: Float> $name<T> {
            /// The motion of a homogeneous matrix that is given row by row, to four decimals or better.
            ///
            /// # Errors
            ///
            #[doc = concat!("If the matrix is not finite, is projective, or has a scale, a shear or ", $wrong_hand, ".")]
            /// `try_from_scaled_rows` takes a scale, a shear and fewer digits.
            #[inline]
            pub fn try_from_rows(rows: [[T; $n + 1]; $n + 1]) -> Result<Self, Error> {
                $crate::__private::motion::rigidity::read_homogeneous(rows, Self::try_from_affine_rows)
            }

            /// The motion of a homogeneous matrix that is given column by column.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline]
            pub fn try_from_cols(cols: [[T; $n + 1]; $n + 1]) -> Result<Self, Error> {
                Self::try_from_rows($crate::__private::arrays::transposed(cols))
            }

            /// The motion of a matrix as `to_affine_rows` gives it.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline]
            pub fn try_from_affine_rows(rows: [[T; $n + 1]; $n]) -> Result<Self, Error> {
                let ($linear, $offset) = $crate::__private::motion::rigidity::affine_parts(rows)?;
                Ok($value)
            }

            /// The motion of a matrix as `to_affine_cols` gives it.
            ///
            /// # Errors
            ///
            /// As for `try_from_rows`.
            #[inline]
            pub fn try_from_affine_cols(cols: [[T; $n]; $n + 1]) -> Result<Self, Error> {
                Self::try_from_affine_rows($crate::__private::arrays::transposed(cols))
            }

            /// The motion nearest to a homogeneous matrix that is given row by row, and the scale along each axis.
            ///
            /// The matrix is that scale and then the motion, but for any shear, which is left out.
            ///
            /// # Errors
            ///
            #[doc = concat!("If the matrix is not finite, is projective or singular, or has ", $wrong_hand, ", or the scale overflows.")]
            #[doc(alias("nearest", "polar_decomposition", "to_scale_rotation_translation"))]
            pub fn try_from_scaled_rows(rows: [[T; $n + 1]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                $crate::__private::motion::rigidity::read_homogeneous(rows, Self::try_from_scaled_affine_rows)
            }

            /// The same as `try_from_scaled_rows`, column by column, as glTF stores a node's matrix.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            pub fn try_from_scaled_cols(cols: [[T; $n + 1]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                Self::try_from_scaled_rows($crate::__private::arrays::transposed(cols))
            }

            /// The same as `try_from_scaled_rows`, in the layout of `to_affine_rows`.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            pub fn try_from_scaled_affine_rows(rows: [[T; $n + 1]; $n]) -> Result<(Self, [T; $n]), Error> {
                let (rows, scale) = $crate::__private::motion::polar::of_affine(rows)?;
                Ok((Self::try_from_affine_rows(rows)?, scale))
            }

            /// The same as `try_from_scaled_rows`, in the layout of `to_affine_cols`.
            ///
            /// # Errors
            ///
            /// As for `try_from_scaled_rows`.
            pub fn try_from_scaled_affine_cols(cols: [[T; $n]; $n + 1]) -> Result<(Self, [T; $n]), Error> {
                Self::try_from_scaled_affine_rows($crate::__private::arrays::transposed(cols))
            }
        }
    };
}
