//! Pictures, read back as data.
#![cfg(feature = "draw")]

mod animation;
mod flat;
mod space;
mod text;
mod xml;

use pga_runtime::draw::{Picture, View};

#[pga_runtime::derive_algebra(p = 2, q = 0, r = 1)]
mod own2d {}

#[pga_runtime::derive_algebra(p = 3, q = 0, r = 1)]
mod own3d {
    /// A vertical plane.
    #[blades(e1, e2, e0)]
    pub struct Wall;
}

/// The point (x, y) is at the pixel (100 + 10x, 100 - 10y).
fn paper() -> Picture<2> {
    Picture::new(View::flat([-10.0; 2], [10.0; 2]).with_size(200, 200)).unwrap()
}

/// The point (x, y, z) is at the pixel (100 + 10x, 100 - 10z), and the eye is towards -y.
fn room() -> Picture<3> {
    let view = View::orthographic([-10.0; 3], [10.0; 3], [0.0, -1.0, 0.0]);
    Picture::new(view.with_size(200, 200)).unwrap()
}

/// The corners and the faces of a cube.
fn cube(center: [f64; 3], half: f64) -> (Vec<[f64; 3]>, [[u32; 4]; 6]) {
    let corner = |bits: usize| [0, 1, 2].map(|i| center[i] + [-half, half][bits >> i & 1]);
    let faces = [
        [0, 2, 3, 1],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 6, 7, 3],
        [0, 4, 6, 2],
        [1, 3, 7, 5],
    ];
    ((0..8).map(corner).collect(), faces)
}
