//! The mass inside a boundary, as a signed sum of the simplices between its faces and one point.

use core::array::from_fn;

use crate::error::Error;
use crate::mechanics::rigid::mass::{Mass, normal, totals};
use crate::mechanics::rigid::tensor::spread_of;
use crate::mechanics::screw::lift;
use crate::scalar::Float;
use crate::scalar::tolerance::rounding;
use crate::vector::{
    add, add_matrices, all_finite, difference, divide, dot, largest, require_finite,
    require_positive, scaled,
};

impl<T: Float> Mass<T> {
    /// The plate inside a polygon.
    pub fn of_polygon(vertices: &[[T; 2]], density: T) -> Result<Self, Error> {
        require_positive(density, "the density")?;
        require_finite(vertices.as_flattened(), "a vertex")?;
        let corners = vertices.iter().copied().map(lift);
        let bounds = bounds(corners.clone(), "the polygon")?;
        let sides = corners
            .clone()
            .zip(corners.cycle().skip(1))
            .map(<[_; 2]>::from);
        Self::enclosed(&sides, bounds, density)
    }

    /// Integrates in `N` dimensions, in units of the size and from the middle, so that neither
    /// the scale nor the distance from the origin costs digits.
    pub(super) fn enclosed<const N: usize>(
        faces: &(impl Iterator<Item = [[T; 3]; N]> + Clone),
        [low, high]: [[T; 3]; 2],
        density: T,
    ) -> Result<Self, Error> {
        let size = largest(&difference(high, low));
        let middle = add(low, scaled(difference(high, low), T::from_f64(0.5)));
        let simplices = |apex| {
            faces
                .clone()
                .map(move |face| Simplex::new(face, middle, size, apex))
        };
        let corners = T::from_i32(N as i32 + 1);

        let [[content, noise, _], moment] = totals(simplices([T::ZERO; 3]).map(|simplex| {
            [
                [simplex.content, simplex.noise, T::ZERO],
                scaled(simplex.sum(), simplex.content),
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
        let spread = spread.map(|row| scaled(scaled(divide(row, divisor), mass * size), size));
        Self::of_spread(mass, add(middle, scaled(center, size)), spread).map_err(|error| {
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
    /// A bound on the rounding in `content`, that of the vertices included.
    noise: T,
}

impl<T: Float, const N: usize> Simplex<T, N> {
    fn new(face: [[T; 3]; N], middle: [T; 3], size: T, apex: [T; 3]) -> Self {
        let corners = face.map(|corner| difference(divide(difference(corner, middle), size), apex));
        // The edges are short, so their product cancels less than that of the corners would.
        let edges = face.map(|corner| divide(difference(corner, face[0]), size));
        let normal = normal(&edges[1..]);
        let blur = from_fn(|i| {
            rounding(corners[0][i].abs())
                + (face[0][i] / size).abs() * T::from_f64(T::EPSILON / 2.0)
        });
        let noise = dot(blur, normal.map(T::abs));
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
            .map(|&corner| spread_of(self.content, corner))
            .fold(spread_of(self.content, self.sum()), add_matrices)
    }
}

/// The least and the greatest coordinates of the finite `points` of the shape named `what`.
pub(super) fn bounds<T: Float>(
    points: impl Iterator<Item = [T; 3]>,
    what: &'static str,
) -> Result<[[T; 3]; 2], Error> {
    let grown = |[low, high]: [[T; 3]; 2], [point, _]: [[T; 3]; 2]| {
        [
            from_fn(|i| low[i].min(point[i])),
            from_fn(|i| high[i].max(point[i])),
        ]
    };
    let bounds = points.map(|point| [point; 2]).reduce(grown);
    let [low, high] = bounds.ok_or(Error::Empty { what })?;
    all_finite(&difference(high, low))
        .then_some([low, high])
        .ok_or(Error::Overflow {
            what: "the size of the shape",
        })
}
