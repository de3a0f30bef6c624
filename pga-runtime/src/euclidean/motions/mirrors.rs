//! Mirrors and glides.

use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, HyperplaneOps};
use crate::vector::{rejected, unit};

/// The reflection in `mirror`, if that is sound.
pub fn checked_reflection<S: Isometries<N>, const N: usize>(
    mirror: S::Hyperplane,
) -> Result<S::Flector, Error> {
    S::Flector::from(mirror.checked("the mirror")?.unit_weight()).representable()
}

/// The reflection in `mirror`, with a translation by the part of `offset` that lies along it.
#[inline]
pub fn glide<S: Isometries<N>, const N: usize>(
    mirror: S::Hyperplane,
    offset: S::Direction,
) -> S::Flector {
    let along = rejected(offset.coords(), unit(mirror.normal().coords()));
    S::translator(along) * S::Flector::from(mirror.unit_weight())
}

/// The same, if both inputs are sound.
pub fn checked_glide<S: Isometries<N>, const N: usize>(
    mirror: S::Hyperplane,
    offset: S::Direction,
) -> Result<S::Flector, Error> {
    glide::<S, N>(
        mirror.checked("the mirror")?,
        offset.checked_finite("the offset")?,
    )
    .representable()
}
