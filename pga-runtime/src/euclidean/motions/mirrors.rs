//! Mirrors and glides.

use core::ops::Mul;

use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;

/// The reflection in `mirror`, if that is sound.
#[inline(always)]
pub fn checked_reflection<S: Isometries<N>, const N: usize>(
    mirror: S::Hyperplane,
) -> Result<S::Flector, Error> {
    let check = move || mirror.checked("the mirror").map(drop);
    mirror.unit_weight().finite_or(check).map(S::Flector::from)
}

/// The reflection in `mirror`, with a translation by the part of `offset` that lies along it.
#[inline(always)]
pub fn glide<S, const N: usize>(mirror: S::Hyperplane, offset: S::Direction) -> S::Flector
where
    S: Isometries<N>,
    S::Translator: Mul<S::Hyperplane, Output = S::Flector>,
{
    // The part of the offset across the mirror would only move the mirror itself.
    let mirror = mirror.unit_weight();
    (S::translator(offset) * mirror).led_by(mirror)
}

/// The same, if both inputs are sound.
#[inline(always)]
pub fn checked_glide<S, const N: usize>(
    mirror: S::Hyperplane,
    offset: S::Direction,
) -> Result<S::Flector, Error>
where
    S: Isometries<N>,
    S::Translator: Mul<S::Hyperplane, Output = S::Flector>,
{
    glide::<S, N>(mirror, offset).finite_or(move || {
        mirror.checked("the mirror")?;
        offset.checked_finite("the offset").map(drop)
    })
}
