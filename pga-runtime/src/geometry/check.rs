//! Why a measurement or a construction has no answer, for the `try_` methods.

use crate::arrays::largest;
pub use crate::arrays::representable as element;
use crate::norm::{all_finite, require_finite, require_not_negative, require_representable};
use crate::range::{has_weight, weights};
use crate::versor::curved::measure::require_inside;
use crate::{Angle, Distance, Element, Error, Mask, Real};

/// Refuses an input that is not finite, is zero, or is ideal though its type can have weight.
pub fn input<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let values = x.to_array();
    require_finite(&values, what)?;
    if X::FIXED.is_some() {
        return Ok(());
    }
    let weights = (0..N).filter(|&i| has_weight::<X, N>(i)).map(|i| values[i]);
    if vanishes(values) {
        Err(Error::Zero { what })
    } else if vanishes(weights) {
        Err(Error::Ideal { what })
    } else {
        Ok(())
    }
}

/// Converts an argument, and refuses it as `input` does.
pub fn argument<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: impl Into<X>,
    what: &'static str,
) -> Result<X, Error> {
    let x = x.into();
    input(x, what).map(|()| x)
}

/// Whether there are values, and in some lane they are all zero.
fn vanishes<T: Real>(values: impl IntoIterator<Item = T>) -> bool {
    let zeros = values.into_iter().map(|value| value.abs().at_most(T::ZERO));
    zeros.reduce(|a, b| a & b).is_some_and(Mask::any)
}

/// The body of `try_coords`, given a point's coefficients, its weight, and their quotients.
#[inline]
pub fn coords<T: Real, const N: usize>(
    point: &[T],
    weight: T,
    coords: [T; N],
) -> Result<[T; N], Error> {
    require_finite(point, "the point")?;
    match require_representable(&coords) {
        Ok(()) => Ok(coords),
        Err(_) if weight.abs().at_most(T::ZERO).any() => Err(Error::Ideal { what: "the point" }),
        Err(overflow) => Err(overflow),
    }
}

/// Refuses elements that lie outside a curved space.
fn inside<T: Real, A: Element<N, Scalar = T>, const N: usize, const M: usize>(
    a: A,
    b: impl Element<M, Scalar = T>,
) -> Result<(), Error> {
    if A::SIGNATURE.r == 0 {
        require_inside(a, "the element")?;
        require_inside(b, "the other element")?;
    }
    Ok(())
}

/// The body of `try_distance`.
pub fn distance<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Distance<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    input(a, "the element")?;
    input(b, "the other element")?;
    inside(a, b)?;
    number(a.distance(b))
}

/// The body of `try_distance_with_tolerance`.
pub fn distance_with_tolerance<T: Real, A, B, const N: usize, const M: usize>(
    a: A,
    b: B,
    angle: T,
) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Distance<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    input(a, "the element")?;
    input(b, "the other element")?;
    require_not_negative(&[angle], "the angle")?;
    number(a.distance_with_tolerance(b, angle))
}

/// The body of `try_angle`.
pub fn angle<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Angle<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    bearing(a, "the element")?;
    bearing(b, "the other element")?;
    inside(a, b)?;
    let angle = a.angle(b);
    if all_finite(&[angle]) {
        return Ok(angle);
    }
    Err(Error::Degenerate {
        why: "the two have no angle",
    })
}

/// As `input`, but a euclidean point must be ideal, since only then is it a direction.
fn bearing<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let is_point = X::SIGNATURE.r == 1 && X::FIELDS[0].grade() == X::SIGNATURE.p;
    let can_have_weight = N > X::SIGNATURE.p as usize;
    match input(x, what) {
        Err(Error::Ideal { .. }) if is_point => Ok(()),
        Ok(()) if is_point && can_have_weight => Err(Error::Degenerate {
            why: "a point has an angle only if it is ideal, and so is a direction",
        }),
        other => other,
    }
}

/// The `motor` that was made of the other inputs, if it is finite.
#[inline]
pub fn screw<T: Real, X: Element<N, Scalar = T>, const N: usize, const M: usize>(
    motor: X,
    axis: impl Element<M, Scalar = T>,
    angle: T,
    distance: T,
) -> Result<X, Error> {
    element(motor).or_else(|overflow| {
        input(axis, "the axis")?;
        require_finite(&[angle], "the angle")?;
        require_finite(&[distance], "the distance")?;
        Err(overflow)
    })
}

/// A `result` of sound inputs, if it is finite.
pub fn number<T: Real>(result: T) -> Result<T, Error> {
    require_representable(&[result]).map(|()| result)
}

/// Two results of sound inputs, if they are finite.
pub fn pair<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    (a, b): (X, X),
) -> Result<(X, X), Error> {
    Ok((element(a)?, element(b)?))
}

/// A line or plane made from sound inputs whose coordinates `reach` so far, unless it overflowed,
/// or its weight or its moment underflowed.
pub fn flat<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    result: X,
    reach: T,
) -> Result<X, Error> {
    let least = largest(&weights(element(result)?)) * reach.min(T::ONE);
    if least.less_than(T::from_f64(T::MIN_POSITIVE)).any() {
        return Err(Error::OutOfRange {
            why: "the result is too small for the scalar type",
        });
    }
    Ok(result)
}

/// A `try_` method, which checks each input, and then the result with the function named last.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_checked {
    ($checked:ident $method:ident($($input:ident: $declared:ty => $name:ident),*) -> $output:ty,
        $verdict:ident $errors:literal
    ) => {
        #[doc = concat!("The checked form of `", stringify!($method), "`.\n\n# Errors\n\n", $errors)]
        pub fn $checked(self, $($input: $declared),*) -> Result<$output, Error> {
            use $crate::__private::geometry::check;
            check::input(self, "the element")?;
            $(let $input: $name<T> = check::argument($input, concat!("the argument `", stringify!($input), "`"))?;)*
            check::$verdict(self.$method($($input),*))
        }
    };
    (Self::$checked:ident $method:ident($($input:ident: $name:ident),*) $errors:literal) => {
        #[doc = concat!("The checked form of `", stringify!($method), "`.\n\n# Errors\n\n", $errors)]
        pub fn $checked($($input: impl Into<$name<T>>),*) -> Result<Self, Error> {
            use $crate::__private::geometry::check;
            $(let $input: $name<T> = check::argument($input, concat!("the argument `", stringify!($input), "`"))?;)*
            check::element(Self::$method($($input),*))
        }
    };
}
