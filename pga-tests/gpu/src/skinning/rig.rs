//! A mesh on four bones that wring it about its longest axis.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use bytemuck::{Pod, Zeroable};
use pga_runtime::pga3d::{Direction, Motor, Position};

use crate::obj::Mesh;

/// How far each bone twists, and then bends, in degrees.
const POSE: [[f32; 2]; 4] = [[0.0, 0.0], [10.0, 0.0], [175.0, 12.0], [185.0, 12.0]];

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    pub position: Position,
    pub normal: Direction,
    /// Where it is across the axis, which places the stripes.
    pub across: [f32; 2],
    pub joints: [u16; 4],
    pub weights: [f32; 4],
}

/// The mesh is centred, and its longest side runs from -1 to 1.
pub struct Rig {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<[u32; 3]>,
    pub bones: [Motor; 4],
}

impl Rig {
    pub fn new(mesh: Mesh) -> Result<Self, String> {
        let bound = |pick: fn(f64, f64) -> f64| -> [f64; 3] {
            from_fn(|i| {
                mesh.vertices
                    .iter()
                    .map(|v| v[i] / 2.0)
                    .fold(f64::NAN, pick)
            })
        };
        let (least, most) = (bound(f64::min), bound(f64::max));
        let reach: [f64; 3] = from_fn(|i| most[i] - least[i]);
        let axis = (0..3).fold(0, |best, i| if reach[i] > reach[best] { i } else { best });
        if !reach[axis].is_normal() {
            return Err("the mesh has no size: its vertices coincide".to_owned());
        }
        let fitted =
            |v: &[f64; 3]| from_fn(|i| ((v[i] - (least[i] + most[i])) / reach[axis]) as f32);
        let positions = Vec::from_iter(mesh.vertices.iter().map(fitted).map(Position::from));

        let mut normals = vec![Direction::ZERO; positions.len()];
        for corners in mesh
            .triangles
            .iter()
            .map(|face| face.map(|corner| corner as usize))
        {
            let [a, b, c] = corners.map(|corner| positions[corner]);
            for corner in corners {
                normals[corner] += (b - a).cross(c - a);
            }
        }
        let vertex = |(position, normal): (Position, Direction)| {
            let coords = position.coords();
            Vertex {
                position,
                normal: normal.try_normalized().unwrap_or(Direction::Z),
                across: [1, 2].map(|step| coords[(axis + step) % 3]),
                joints: [0, 1, 2, 3],
                weights: weights(coords[axis]),
            }
        };
        let turn = |axis: usize, degrees: f32| {
            let direction = [Direction::X, Direction::Y, Direction::Z][axis % 3];
            Motor::rotation(Position::ORIGIN & direction, degrees.to_radians())
        };
        Ok(Self {
            vertices: positions.into_iter().zip(normals).map(vertex).collect(),
            triangles: mesh.triangles,
            bones: POSE.map(|[twist, bend]| turn(axis + 1, bend) * turn(axis, twist)),
        })
    }

    /// Where `Motor::skin` puts the vertices.
    pub fn skinned(&self) -> Vec<Position> {
        let each = || self.vertices.iter();
        let joints = Vec::from_iter(each().map(|vertex| vertex.joints));
        let weights = Vec::from_iter(each().map(|vertex| vertex.weights));
        let rest = Vec::from_iter(each().map(|vertex| vertex.position));
        let mut posed = rest.clone();
        Motor::skin(&self.bones, &joints, &weights, &rest, &mut posed);
        posed
    }
}

/// The bones stand evenly from -1.5 to 1.5, and hand over smoothly to their neighbours.
fn weights(along: f32) -> [f32; 4] {
    from_fn(|bone| {
        let nearness = (1.0 - (along + 1.5 - bone as f32).abs()).max(0.0);
        nearness * nearness * (3.0 - 2.0 * nearness)
    })
}

/// An upright arm with round ends.
pub fn limb() -> Mesh {
    const RINGS: u32 = 96;
    const SIDES: u32 = 48;
    let mut mesh = Mesh::default();
    for ring in 0..=RINGS {
        let y = -(PI * f64::from(ring) / f64::from(RINGS)).cos();
        let radius = (0.27 - 0.04 * y) * (1.0 - y.powi(12)).sqrt();
        for side in 0..SIDES {
            let (sin, cos) = (TAU * f64::from(side) / f64::from(SIDES)).sin_cos();
            mesh.vertices.push([radius * sin, y, radius * cos]);
            let [a, b] = [side, (side + 1) % SIDES].map(|side| ring * SIDES + side);
            if ring < RINGS {
                mesh.triangles
                    .extend([[a, b, b + SIDES], [a, b + SIDES, a + SIDES]]);
            }
        }
    }
    mesh
}
