//! Poses that face a target.

use crate::arrays::{
    cross, difference, rejected, require_nonzero, resized, scaled, select, transposed, unit,
    unit_and_length,
};
use crate::element::one_hot;
use crate::geometry::degenerate::is_no_step;
use crate::norm::require_representable;
use crate::tolerance::is_rounding;
use crate::{Error, Real};

/// The way from `eye` to a homogeneous point, where `M` is `N + 1`. An ideal one is that way itself.
#[inline]
pub fn toward<T: Real, const N: usize, const M: usize>(eye: [T; N], target: [T; M]) -> [T; N] {
    let (head, weight): ([T; N], T) = (resized(target), target[N]);
    let finite = difference(head.map(|value| value / weight), eye);
    select(weight.abs().at_most(T::ZERO), head, finite)
}

/// The same, unless the target is zero, not finite, or at the eye but for rounding.
pub fn checked_toward<T: Real, const N: usize, const M: usize>(
    eye: [T; N],
    target: [T; M],
) -> Result<[T; N], Error> {
    require_nonzero(&target, "the target")?;
    let forward = toward(eye, target);
    require_representable(&forward)?;
    let is_finite = T::ZERO.less_than(target[N].abs());
    if is_no_step(select(is_finite, eye, [T::ZERO; N]), forward) {
        return Err(Error::Zero {
            what: "the direction of view",
        });
    }
    Ok(forward)
}

/// The rows of the rotation that turns -z to `forward`, and +y as near to `up` as it can.
#[inline]
pub fn rows<T: Real>(forward: [T; 3], up: [T; 3]) -> [[T; 3]; 3] {
    let back = unit(scaled(forward, -T::ONE));
    let (above, sine) = unit_and_length(rejected(unit(up), back));
    // Looking along `up`, every roll is as good. This is the one that a camera with +y up
    // arrives at by tilting, or no roll at all if it is not looking up or down.
    let is_level = back[1].abs().less_than(T::from_f64(0.75));
    let spare = select(is_level, one_hot(1), scaled(one_hot(2), -back[1]));
    let above = select(is_rounding(sine, T::ONE), spare, above);
    let above = unit(rejected(above, back));
    transposed([cross(above, back), above, back])
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_look {
    (2) => {
        $crate::__pga_look! { @functions "+x axis" "" () |forward| Self::from_complex(forward) }
    };
    (3) => {
        $crate::__pga_look! { @functions "-z axis" ", with +y as near to `up` as it can be" (up) |forward| {
            rotor_of_rows($crate::__private::motion::look::rows(forward, up.into().coords()))
        }}
    };
    (@functions $front:literal $roll:literal ($($up:ident)?) |$forward:ident| $rotor:expr) => {
        impl<T: Real> Rotor<T> {
            #[doc = concat!("The rotation that turns the ", $front, " to `forward`", $roll, ".")]
            ///
            /// Not finite if a direction is zero; see `try_look_to`.
            #[inline]
            #[must_use]
            pub fn look_to(forward: impl Into<Direction<T>> $(, $up: impl Into<Direction<T>>)?) -> Self {
                let $forward = forward.into().coords();
                $rotor
            }

            /// The same as `look_to`, where that is finite.
            ///
            /// # Errors
            ///
            /// If a direction is zero or not finite.
            pub fn try_look_to(forward: impl Into<Direction<T>> $(, $up: impl Into<Direction<T>>)?) -> Result<Self, Error> {
                use $crate::__private::arrays::require_nonzero;
                let forward = forward.into().coords();
                require_nonzero(&forward, "the direction of view")?;
                $(
                    let $up = $up.into().coords();
                    require_nonzero(&$up, "the up direction")?;
                )?
                Ok(Self::look_to(forward $(, $up)?))
            }
        }

        impl<T: Real> Motor<T> {
            #[doc = concat!("The pose at `eye` whose ", $front, " points at `target`", $roll, ".")]
            ///
            /// It takes the body's coordinates to the world's, so a view matrix is that of its
            /// `inverse`. The target may be a `Direction`. Not finite if the target is at the
            /// eye; see `try_look_at`.
            #[inline]
            #[must_use]
            pub fn look_at(eye: impl Into<Point<T>>, target: impl Into<Point<T>> $(, $up: impl Into<Direction<T>>)?) -> Self {
                let eye = eye.into().coords();
                let forward = $crate::__private::motion::look::toward(eye, target.into().to_array());
                Translator::translation(eye) * Rotor::look_to(forward $(, $up)?)
            }

            /// The same as `look_at`, where that is finite.
            ///
            /// # Errors
            ///
            /// If the eye is ideal, the target is at the eye but for rounding, a direction is
            /// zero, or an input is not finite.
            pub fn try_look_at(eye: impl Into<Point<T>>, target: impl Into<Point<T>> $(, $up: impl Into<Direction<T>>)?) -> Result<Self, Error> {
                let (eye, target) = (eye.into().try_coords()?, target.into().to_array());
                let forward = $crate::__private::motion::look::checked_toward(eye, target)?;
                Ok(Translator::translation(eye) * Rotor::try_look_to(forward $(, $up)?)?)
            }
        }
    };
}
