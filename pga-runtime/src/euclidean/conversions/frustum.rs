//! The planes that bound what a projection shows.

use crate::element::linear::Linear;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::Float;
use crate::scalar::tolerance::is_rounding;
use crate::vector::{add, difference, largest, require_finite};

/// The depths that a projection gives the near plane and the far plane, after dividing by `w`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DepthRange {
    /// As in wgpu, Vulkan, Direct3D and Metal.
    ZeroToOne,
    /// Reversed depth, as in Bevy.
    OneToZero,
    /// As in OpenGL and nalgebra.
    MinusOneToOne,
}

/// The planes around a view. Each is normalised and faces inward, so a visible point has no
/// negative `signed_distance`.
///
/// `left` and `bottom` are where clip space has -1. Where its y points down, as in Vulkan, `bottom`
/// is therefore the top of the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs, reason = "the names say it all")]
pub struct Frustum<Plane> {
    pub left: Plane,
    pub right: Plane,
    pub bottom: Plane,
    pub top: Plane,
    pub near: Plane,
    /// `None` if it is at infinity, or so far that only rounding says where.
    pub far: Option<Plane>,
}

impl<Plane> Frustum<Plane> {
    /// The five or six planes, in the order of the fields.
    pub fn planes(self) -> impl Iterator<Item = Plane> {
        let finite = [self.left, self.right, self.bottom, self.top, self.near];
        finite.into_iter().chain(self.far)
    }
}

/// Each bound of clip space, such as `x <= w`, is a plane in the coordinates that the rows take.
pub fn of_rows<T: Float, P: Linear<T>>(
    rows: [[T; 4]; 4],
    depth: DepthRange,
) -> Result<Frustum<P>, Error> {
    require_finite(rows.as_flattened(), "the matrix")?;
    let [x, y, z, w] = rows;
    // A plane comes with the row whose size sets the rounding in it.
    let plane = |(plane, row): ([T; 4], [T; 4])| {
        let is_ideal = is_rounding(largest(&plane[..3]), largest(&row[..3]));
        let unit = || P::from_coefficients(plane).normalized().representable();
        (!is_ideal).then(unit).transpose()
    };
    let (above, below) = (|row| (add(w, row), row), |row| (difference(w, row), row));
    let (near, far) = match depth {
        DepthRange::ZeroToOne => ((z, z), below(z)),
        DepthRange::OneToZero => (below(z), (z, z)),
        DepthRange::MinusOneToOne => (above(z), below(z)),
    };
    let finite = |bound, why| plane(bound)?.ok_or(Error::Degenerate { why });
    let side = |bound| {
        finite(
            bound,
            "the matrix is no projection: a side of its view is at infinity",
        )
    };
    if [x, y].iter().any(|row| largest(&row[..3]).at_most(T::ZERO)) {
        let why = "the matrix is no projection: it ignores an axis of the screen";
        return Err(Error::Degenerate { why });
    }
    Ok(Frustum {
        left: side(above(x))?,
        right: side(below(x))?,
        bottom: side(above(y))?,
        top: side(below(y))?,
        near: finite(
            near,
            "the near plane is at infinity; does the matrix have that `DepthRange`?",
        )?,
        far: plane(far)?,
    })
}
