//! The mass inside a boundary, as a signed sum of the simplices between its faces and one point.

use core::array::from_fn;

use super::closure::is_closed;
use super::mass::{Mass, normal, spread_of, tensor_of, totals};
use crate::arrays::largest;
use crate::mechanics::statics::require_positive;
use crate::mechanics::vector::{add, divide, dot, lift, scale, sub};
use crate::norm::require_finite;
use crate::{Error, Float};

impl<T: Float> Mass<T> {
    /// The solid inside a closed mesh.
    pub fn of_mesh(vertices: &[[T; 3]], triangles: &[[u32; 3]], density: T) -> Result<Self, Error> {
        require_positive(density, "the density")?;
        require_finite(vertices.as_flattened(), "a vertex")?;
        let len = vertices.len();
        let mut indices = triangles.as_flattened().iter().map(|&index| index as usize);
        if let Some(index) = indices.find(|&index| index >= len) {
            return Err(Error::IndexOutOfRange { index, len });
        }
        let faces = triangles
            .iter()
            .map(|triangle| triangle.map(|index| vertices[index as usize]));
        let bounds = bounds(faces.clone().flatten()).ok_or(Error::Empty { what: "the mesh" })?;
        let in_f64 = |point: [T; 3]| point.map(T::to_f64);
        if !is_closed(
            &faces.clone().map(|face| face.map(in_f64)),
            bounds.map(in_f64),
            T::EPSILON,
        ) {
            return Err(Error::OpenMesh);
        }
        Self::enclosed(&faces, bounds, density)
    }

    /// The plate inside a polygon.
    pub fn of_polygon(vertices: &[[T; 2]], density: T) -> Result<Self, Error> {
        require_positive(density, "the density")?;
        require_finite(vertices.as_flattened(), "a vertex")?;
        let corners = vertices.iter().copied().map(lift);
        let bounds = bounds(corners.clone()).ok_or(Error::Empty {
            what: "the polygon",
        })?;
        let sides = corners
            .clone()
            .zip(corners.cycle().skip(1))
            .map(<[_; 2]>::from);
        Self::enclosed(&sides, bounds, density)
    }

    /// Integrates in `N` dimensions, in units of the size and from the middle, so that neither
    /// the scale nor the distance from the origin costs digits.
    fn enclosed<const N: usize>(
        faces: &(impl Iterator<Item = [[T; 3]; N]> + Clone),
        [low, high]: [[T; 3]; 2],
        density: T,
    ) -> Result<Self, Error> {
        let size = largest(&sub(high, low));
        require_finite(&[size], "the size of the shape")?;
        let middle = add(low, scale(sub(high, low), T::from_f64(0.5)));
        let simplices = |apex| {
            faces
                .clone()
                .map(move |face| Simplex::new(face, middle, size, apex))
        };
        let corners = T::from_i32(N as i32 + 1);

        let [[content, noise, _], moment] = totals(simplices([T::ZERO; 3]).map(|simplex| {
            [
                [simplex.content, simplex.noise, T::ZERO],
                scale(simplex.sum(), simplex.content),
            ]
        }));
        if !noise.less_than(content.abs()) {
            let why = if N == 2 {
                "the polygon encloses no area"
            } else {
                "the mesh encloses no volume"
            };
            return Err(Error::Degenerate { why });
        }
        if content.less_than(T::ZERO) {
            return Err(Error::InsideOut);
        }
        let center = divide(moment, content * corners);
        let spread = totals(simplices(center).map(|simplex| simplex.spread()));

        let factorial = T::from_i32((1..=N as i32).product());
        let mass = (0..N).fold(density * (content / factorial), |mass, _| mass * size);
        let divisor = content * corners * (corners + T::ONE);
        let spread = spread.map(|row| scale(scale(divide(row, divisor), mass * size), size));
        Self::new(mass, add(middle, scale(center, size)), tensor_of(spread)).map_err(|error| {
            match error {
                // Only a part of negative volume can make the tensor impossible.
                Error::ImpossibleInertia { .. } => Error::InsideOut,
                other => other,
            }
        })
    }
}

/// A triangle or tetrahedron with one more corner at the origin.
struct Simplex<T, const N: usize> {
    corners: [[T; 3]; N],
    /// Its signed area or volume, times `N!`.
    content: T,
    /// A bound on the rounding in `content`.
    noise: T,
}

impl<T: Float, const N: usize> Simplex<T, N> {
    fn new(face: [[T; 3]; N], middle: [T; 3], size: T, apex: [T; 3]) -> Self {
        let corners = face.map(|corner| sub(divide(sub(corner, middle), size), apex));
        // The edges are short, so their product cancels less than that of the corners would.
        let edges = face.map(|corner| divide(sub(corner, face[0]), size));
        let normal = normal(&edges[1..]);
        let noise = dot(corners[0].map(T::abs), normal.map(T::abs)) * T::from_f64(4.0 * T::EPSILON);
        Self {
            corners,
            content: dot(corners[0], normal),
            noise,
        }
    }

    fn sum(&self) -> [T; 3] {
        self.corners.into_iter().fold([T::ZERO; 3], add)
    }

    /// Its second moments, times `(N + 2)!`.
    fn spread(&self) -> [[T; 3]; 3] {
        self.corners
            .iter()
            .fold(spread_of(self.content, self.sum()), |sum, &corner| {
                let term = spread_of(self.content, corner);
                from_fn(|i| add(sum[i], term[i]))
            })
    }
}

/// The least and the greatest coordinates, if there are any points.
fn bounds<T: Float>(points: impl Iterator<Item = [T; 3]>) -> Option<[[T; 3]; 2]> {
    points
        .map(|point| [point; 2])
        .reduce(|[low, high], [point, _]| {
            [
                from_fn(|i| low[i].min(point[i])),
                from_fn(|i| high[i].max(point[i])),
            ]
        })
}
