//! The solids inside meshes and polygons, and where a mesh fails to close.

mod closure;
mod holes;
mod nearby;
mod pairing;
mod scratch;
mod seams;
mod volume;

pub use self::holes::Holes;
use self::seams::Seams;
use self::volume::bounds;
use super::mass::Mass;
use crate::error::Error;
use crate::scalar::Float;
use crate::vector::{require_finite, require_positive};

/// An edge of a triangle that no other triangle walks the opposite way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct OpenEdge {
    /// The index of its triangle.
    pub triangle: usize,
    /// The indices of its ends, in the order of that triangle.
    pub vertices: [u32; 2],
}

/// Counts the edges that keep a mesh from being closed, and gives each to `visit`, in the order
/// of the triangles.
///
/// They are the rims of holes, and the borders between faces that are wound in different ways.
/// Seams are joined as `Inertia::from_mesh` joins them, so the count is 0 unless that gives
/// [`Error::OpenMesh`].
///
/// ```
/// let vertices = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
/// let triangles = [[0, 2, 1], [0, 1, 3], [0, 3, 2]];
/// let mut rim = Vec::new();
/// let count = pga_runtime::open_edges(&vertices, &triangles, |edge| rim.push(edge.vertices))?;
/// assert_eq!((count, rim), (3, vec![[2, 1], [1, 3], [3, 2]]));
/// # Ok::<(), pga_runtime::Error>(())
/// ```
///
/// # Errors
///
/// If the mesh is empty, an index is out of range, or a vertex is not finite.
pub fn open_edges<T: Float>(
    vertices: &[[T; 3]],
    triangles: &[[u32; 3]],
    mut visit: impl FnMut(OpenEdge),
) -> Result<usize, Error> {
    let mesh = Mesh::new(vertices, triangles)?;
    let mut count = 0;
    if let Some(seams) = Seams::if_open(&mesh) {
        seams.for_each_open_edge(|edge| {
            count += 1;
            visit(edge);
        });
    }
    Ok(count)
}

impl<T: Float> Mass<T> {
    /// The solid inside a closed mesh.
    pub fn of_mesh(vertices: &[[T; 3]], triangles: &[[u32; 3]], density: T) -> Result<Self, Error> {
        require_positive(density, "the density")?;
        let mesh = Mesh::new(vertices, triangles)?;
        if Seams::if_open(&mesh).is_some() {
            return Err(Error::OpenMesh);
        }
        Self::enclosed(&mesh.faces(), mesh.bounds, density)
    }
}

/// Triangles, at least one, whose indices are in range and whose corners and size are finite.
struct Mesh<'a, T> {
    vertices: &'a [[T; 3]],
    triangles: &'a [[u32; 3]],
    bounds: [[T; 3]; 2],
}

impl<'a, T: Float> Mesh<'a, T> {
    fn new(vertices: &'a [[T; 3]], triangles: &'a [[u32; 3]]) -> Result<Self, Error> {
        require_finite(vertices.as_flattened(), "a vertex")?;
        let len = vertices.len();
        let indices = triangles.as_flattened().iter().map(|&index| index as usize);
        if let Some(index) = indices.clone().find(|&index| index >= len) {
            return Err(Error::IndexOutOfRange { index, len });
        }
        Ok(Self {
            vertices,
            triangles,
            bounds: bounds(indices.map(|index| vertices[index]), "the mesh")?,
        })
    }

    fn vertex(&self, index: u32) -> [T; 3] {
        self.vertices[index as usize]
    }

    fn faces(&self) -> impl Iterator<Item = [[T; 3]; 3]> + Clone {
        let corners = |triangle: &[u32; 3]| triangle.map(|index| self.vertex(index));
        self.triangles.iter().map(corners)
    }

    /// Edges are numbered three to a triangle.
    fn edge(&self, index: usize) -> [u32; 2] {
        let triangle = &self.triangles[index / 3];
        [triangle[index % 3], triangle[(index + 1) % 3]]
    }
}
