//! Why a measurement or a construction has no answer, for the `try_` methods.

use super::vector::has_weight;
use crate::norm::{all_finite, require_finite};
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
    let weights = (0..N).filter(has_weight::<X, N>).map(|i| values[i]);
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

/// The reason when the inputs are sound and the result is still not finite.
const OVERFLOW: &str = "the result is too large for the scalar type";

/// The body of `try_distance`.
pub fn distance<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Distance<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    input(a, "the element")?;
    input(b, "the other element")?;
    let distance = a.distance(b);
    if all_finite(&[distance]) {
        return Ok(distance);
    }
    Err(Error::Degenerate {
        why: "the two have no finite distance",
    })
}

/// The body of `try_angle`.
pub fn angle<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Angle<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    bearing(a, "the element")?;
    bearing(b, "the other element")?;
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

/// The `result` of projecting `x` onto `target` or of rejecting it, if that is finite.
pub fn projection<T: Real, R, const K: usize, const N: usize, const M: usize>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<R, Error>
where
    R: Element<K, Scalar = T>,
{
    require_finite(&x.to_array(), "the element")?;
    input(target, "the target")?;
    element(result)
}

/// A `result` of sound inputs, if it is finite.
pub fn number<T: Real>(result: T) -> Result<T, Error> {
    all_finite(&[result])
        .then_some(result)
        .ok_or(Error::Degenerate { why: OVERFLOW })
}

/// A `result` of sound inputs, if it is finite.
pub fn element<T: Real, X: Element<N, Scalar = T>, const N: usize>(result: X) -> Result<X, Error> {
    all_finite(&result.to_array())
        .then_some(result)
        .ok_or(Error::Degenerate { why: OVERFLOW })
}

/// Two results of sound inputs, if they are finite.
pub fn pair<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    (a, b): (X, X),
) -> Result<(X, X), Error> {
    Ok((element(a)?, element(b)?))
}

/// A line or plane made from sound inputs, if it has weight. Otherwise `why` is the cause.
pub fn flat<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    result: X,
    why: &'static str,
) -> Result<X, Error> {
    input(element(result)?, "the result").map_err(|_| Error::Degenerate { why })?;
    Ok(result)
}

/// A `try_` method, which checks each input, and then the result with the function named last.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_checked {
    ($checked:ident $method:ident($($input:ident: $declared:ty => $name:ident),*) -> $output:ty,
        $verdict:ident $(($why:literal))? $errors:literal
    ) => {
        #[doc = concat!("The checked form of `", stringify!($method), "`.\n\n# Errors\n\n", $errors)]
        pub fn $checked(self, $($input: $declared),*) -> Result<$output, Error> {
            use $crate::__private::geometry::check;
            check::input(self, "the element")?;
            $(let $input: $name<T> = check::argument($input, concat!("the argument `", stringify!($input), "`"))?;)*
            check::$verdict(self.$method($($input),*) $(, $why)?)
        }
    };
    (Self::$checked:ident $method:ident($($input:ident: $name:ident),*), $why:literal $errors:literal) => {
        #[doc = concat!("The checked form of `", stringify!($method), "`.\n\n# Errors\n\n", $errors)]
        pub fn $checked($($input: impl Into<$name<T>>),*) -> Result<Self, Error> {
            use $crate::__private::geometry::check;
            $(let $input: $name<T> = check::argument($input, concat!("the argument `", stringify!($input), "`"))?;)*
            check::flat(Self::$method($($input),*), $why)
        }
    };
}
