//! Meshes with seams as files print them, and with holes.

use std::collections::HashSet;
use std::f64::consts::PI;

use pga_runtime::pga3d::Inertia;
use pga_runtime::{Error, open_edges};
use pga_tests::{Random, assert_close};

use super::mesh::BOX;
use super::printed::printed;
use crate::{assert_refused, vector};

#[derive(Clone)]
struct Mesh(Vec<[f64; 3]>, Vec<[u32; 3]>);

impl Mesh {
    fn cube() -> Self {
        let corner = |i: u32| [0, 1, 2].map(|bit| f64::from(i >> bit & 1));
        Self((0..8).map(corner).collect(), BOX.to_vec())
    }

    /// A circle of radius 1, whose centre is `radius` from the z axis, swept round it. At 0 it is
    /// a ball, whose poles are rings of copies.
    fn swept(radius: f64, sides: u32) -> Self {
        let is_ball = radius == 0.0;
        let arc = if is_ball { PI } else { 2.0 * PI };
        let rows = sides + u32::from(is_ball);
        let vertex = |i: u32| {
            let [down, round] = [i / sides, i % sides].map(|n| f64::from(n) / f64::from(sides));
            let ((out, z), (y, x)) = ((down * arc).sin_cos(), (round * 2.0 * PI).sin_cos());
            [x * (radius + out), y * (radius + out), z]
        };
        let quad = |i: u32| {
            let at = |down, round| (i / sides + down) % rows * sides + (i + round) % sides;
            [[i, at(1, 0), at(1, 1)], [i, at(1, 1), at(0, 1)]]
        };
        Self(
            (0..rows * sides).map(vertex).collect(),
            (0..sides * sides).flat_map(quad).collect(),
        )
    }

    /// With each triangle given copies of its own.
    fn soup(&self) -> Self {
        let corners = self.1.as_flattened().iter().map(|&i| self.0[i as usize]);
        let triangles = (0..self.1.len() as u32).map(|i| [0, 1, 2].map(|k| 3 * i + k));
        Self(corners.collect(), triangles.collect())
    }

    fn map(mut self, mut change: impl FnMut(f64) -> f64) -> Self {
        self.0
            .as_flattened_mut()
            .iter_mut()
            .for_each(|x| *x = change(*x));
        self
    }

    fn shaken(self, noise: f64) -> Self {
        let mut random = Random(13);
        self.map(|x| x + random.real() * noise)
    }

    fn without(mut self, is_missing: impl Fn(usize) -> bool) -> Self {
        let mut index = 0..;
        self.1.retain(|_| !index.next().is_some_and(&is_missing));
        self
    }

    fn volume(&self) -> Result<f64, Error> {
        Inertia::from_mesh(&self.0, &self.1, 1.0).map(|inertia| inertia.mass())
    }

    /// The triangle and the ends of each open edge.
    fn open_edges(&self) -> Vec<(usize, [u32; 2])> {
        let mut edges = Vec::new();
        let count = open_edges(&self.0, &self.1, |edge| {
            edges.push((edge.triangle, edge.vertices))
        });
        assert_eq!(count, Ok(edges.len()));
        edges
    }

    /// The same, from the indices alone.
    fn unpaired_by_index(&self) -> Vec<(usize, [u32; 2])> {
        let sides = |(i, &[a, b, c]): (usize, &[u32; 3])| [(i, [a, b]), (i, [b, c]), (i, [c, a])];
        let edges = || self.1.iter().enumerate().flat_map(sides);
        let all: HashSet<_> = edges().map(|(_, ends)| ends).collect();
        edges()
            .filter(|&(_, [a, b])| !all.contains(&[b, a]))
            .collect()
    }
}

#[test]
fn a_box_may_have_seams_at_any_scale_but_no_hole() {
    for scale in [1e-9, 1.0, 1e7] {
        for (noise, distance) in [(1e-6, 0.0), (1e-4, 0.0), (1e-6, 1e5), (5e-3, 1e3)] {
            let mesh = Mesh::cube()
                .soup()
                .shaken(noise)
                .map(|x| (x + distance) * scale);
            assert_close([mesh.volume().unwrap() / scale.powi(3)], [1.0], 6.0 * noise);
            assert_eq!(mesh.open_edges(), []);
            for face in 0..12 {
                let open = mesh.clone().without(|i| i == face);
                assert_eq!(
                    (open.volume(), open.open_edges().len()),
                    (Err(Error::OpenMesh), 3)
                );
            }
        }
    }
}

#[test]
fn seams_may_differ_in_their_last_printed_digit() {
    for shape in [Mesh::cube(), Mesh::swept(0.0, 12), Mesh::swept(2.0, 16)] {
        let volume = shape.volume().unwrap();
        for (digits, distance) in [(4, 0.0), (4, 10.0), (5, 0.3), (6, 0.0), (6, 1e3)] {
            let unit = 10_f64.powi(1 - digits as i32) * f64::max(distance, 1.0);
            // Halfway between two printed numbers, the least noise changes the digit.
            let moved = shape
                .soup()
                .map(|x| x + distance + distance.min(1.0) * unit / 2.0);
            let mesh = moved.shaken(unit / 20.0).map(|x| printed(x, digits));
            assert_close([mesh.volume().unwrap() / volume], [1.0], 6.0 * unit);

            let single: Vec<_> = mesh.0.iter().map(|point| point.map(|x| x as f32)).collect();
            let inertia = Inertia::from_mesh(&single, &mesh.1, 1.0).unwrap();
            assert_close([f64::from(inertia.mass()) / volume], [1.0], 6.0 * unit);
            assert_eq!(
                Inertia::from_mesh(&single, &mesh.1[..mesh.1.len() - 2], 1.0).map(drop),
                Err(Error::OpenMesh)
            );
        }
    }
}

#[test]
fn a_small_hole_is_not_a_seam() {
    // The corner at the origin is cut off, and the cut is left open.
    for (size, noise) in [(1e-9, 0.0), (1e-4, 1e-6), (1e-2, 1e-4)] {
        let mut vertices = vec![[size, 0.0, 0.0], [0.0, size, 0.0], [0.0, 0.0, size]];
        vertices.extend([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);
        let sides = (0..3).flat_map(|i| {
            [
                [i, (i + 1) % 3, i + 3],
                [(i + 1) % 3, (i + 1) % 3 + 3, i + 3],
            ]
        });
        let open = Mesh(vertices, sides.chain([[3, 4, 5]]).collect());
        let mut closed = open.clone();
        closed.1.push([0, 2, 1]);
        assert_close(
            [closed.soup().shaken(noise).volume().unwrap()],
            [1.0 / 6.0],
            1e-3,
        );
        assert_eq!(open.soup().shaken(noise).volume(), Err(Error::OpenMesh));
    }
    // Far from the origin, a sliver at a pole is narrower than the fourth digit.
    for distance in [0.0, 1e3] {
        let ball = Mesh::swept(0.0, 30).map(|x| x + distance);
        assert_eq!(ball.without(|i| i == 0).open_edges().len(), 3);
    }
}

#[test]
fn the_holes_of_an_uneven_mesh_are_the_same_far_from_the_origin() {
    let scan = Mesh::swept(2.0, 24).shaken(0.08).without(|i| i % 10 == 0);
    for distance in [0.0, 1e4] {
        assert_eq!(
            scan.clone().map(|x| x + distance).open_edges(),
            scan.unpaired_by_index()
        );
    }
}

#[test]
fn the_rim_of_a_thin_plate_is_not_a_seam() {
    let turn = nalgebra::Rotation3::new(vector([0.4, -0.9, 0.6]));
    let mut plate = Mesh::cube();
    for point in &mut plate.0 {
        *point = (turn * vector([point[0], point[1], point[2] * 1e-5])).into();
    }
    assert_close([plate.volume().unwrap()], [1e-5], 1e-15);
    for kept in 1..63 {
        let open = plate.clone().without(|i| kept >> (i / 2) & 1 == 0);
        assert_eq!(open.volume(), Err(Error::OpenMesh), "{kept:b}");
        assert_ne!(open.open_edges(), []);
    }
}

#[test]
fn flat_holes_and_flipped_faces_are_mended_exactly() {
    let mut flipped = Mesh::cube();
    flipped.1[4].reverse();
    let mut doubled = Mesh::cube();
    doubled.1.push(BOX[4]);
    for (mesh, count, edges) in [
        (Mesh::cube(), 0, 0),
        (Mesh::cube().without(|i| i == 7), 1, 3),
        (Mesh::cube().without(|i| i < 4), 2, 8),
        (doubled, 1, 3),
        (flipped, 2, 6),
    ] {
        let mesh = mesh.map(|x| x + 1e3);
        let (inertia, holes) = Inertia::from_open_mesh(&mesh.0, &mesh.1, 6.0).unwrap();
        assert_eq!((holes.count, holes.open_edges), (count, edges));
        assert_eq!(holes.volume_uncertainty == 0.0, count == 0);
        assert_close([inertia.mass()], [6.0], 1e-11);
        assert_close(inertia.center(), [1000.5; 3], 1e-11);
        assert_close(inertia.tensor()[2], [0.0, 0.0, 1.0], 1e-11);
    }
    let cube = Mesh::cube();
    assert_refused(cube.clone().without(|i| i == 0).volume(), "from_open_mesh");
    assert_refused(
        Inertia::from_open_mesh(&cube.0, &BOX[..2], 1.0),
        "no volume",
    );
    assert_refused(open_edges(&cube.0[..7], &BOX, drop), "index 7");
}

#[test]
fn the_uncertainty_covers_a_missing_cap() {
    let ball = Mesh::swept(0.0, 20);
    for rings in [1, 4, 10] {
        let open = ball.clone().without(|i| i < 40 * rings);
        let (inertia, holes) = Inertia::from_open_mesh(&open.0, &open.1, 1.0).unwrap();
        let missing = ball.volume().unwrap() - inertia.mass();
        assert_eq!((holes.count, holes.open_edges), (1, 20));
        assert!(missing < holes.volume_uncertainty && holes.volume_uncertainty < 60.0 * missing);
    }
}

#[test]
fn a_scan_of_70_000_triangles_reports_its_holes() {
    let whole = Mesh::swept(2.0, 188);
    let scan = whole.clone().without(|i| i % 997 < 3);
    let expected = scan.unpaired_by_index();
    assert_eq!(scan.open_edges(), expected);
    let (inertia, holes) = Inertia::from_open_mesh(&scan.0, &scan.1, 1.0).unwrap();
    assert_eq!(holes.open_edges, expected.len());
    assert_close(
        [inertia.mass()],
        [whole.volume().unwrap()],
        holes.volume_uncertainty,
    );
    assert!(holes.volume_uncertainty < 1e-3 * inertia.mass());
}

#[test]
fn holes_are_found_among_more_seams_than_fit_in_a_batch() {
    let scan = Mesh::swept(2.0, 106).without(|i| i % 499 == 0);
    let soup = scan.soup().shaken(1e-4);
    let (_, holes) = Inertia::from_open_mesh(&soup.0, &soup.1, 1.0).unwrap();
    assert_eq!(
        (holes.count, holes.open_edges),
        (46, scan.unpaired_by_index().len())
    );
}
