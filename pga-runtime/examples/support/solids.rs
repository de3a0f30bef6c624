//! Small closed meshes for pictures.

use std::f64::consts::TAU;

/// Vertices, and faces that index them from 0.
pub struct Solid {
    pub vertices: Vec<[f64; 3]>,
    pub faces: Vec<Vec<u32>>,
}

/// A capped tube. `surface` gives the vertex at a fraction of the length and an angle round it.
pub fn tube(segments: u32, sides: u32, surface: impl Fn(f64, f64) -> [f64; 3]) -> Solid {
    let index = |ring: u32, side: u32| ring * sides + side % sides;
    let grid = |rings: u32| (0..rings).flat_map(|ring| (0..sides).map(move |side| (ring, side)));
    let vertex = |(ring, side): (u32, u32)| {
        let turns = (f64::from(side) + 0.5) / f64::from(sides);
        surface(f64::from(ring) / f64::from(segments), turns * TAU)
    };
    let quad = |(ring, side)| {
        vec![
            index(ring, side),
            index(ring, side + 1),
            index(ring + 1, side + 1),
            index(ring + 1, side),
        ]
    };
    let mut faces: Vec<Vec<u32>> = grid(segments).map(quad).collect();
    faces.push((0..sides).rev().collect());
    faces.push((0..sides).map(|side| index(segments, side)).collect());
    Solid {
        vertices: grid(segments + 1).map(vertex).collect(),
        faces,
    }
}

/// A box with sides of these lengths along the axes.
pub fn brick(center: [f64; 3], sides: [f64; 3]) -> Solid {
    tube(1, 4, |along, angle| {
        let corner = [
            angle.cos().signum() / 2.0,
            angle.sin().signum() / 2.0,
            along - 0.5,
        ];
        [0, 1, 2].map(|i| center[i] + sides[i] * corner[i])
    })
}
