use std::f64::consts::PI;

use pga_runtime::{Error, pga2d, pga3d};
use pga_tests::{assert_close, in_both_precisions};

use crate::assert_refused;

/// Faces of a box whose corner `i` has the bits of `i` as its coordinates. Opposite faces are together.
#[rustfmt::skip]
pub const BOX: [[u32; 3]; 12] = [
    [0, 2, 3], [0, 3, 1], [4, 5, 7], [4, 7, 6], [0, 1, 5], [0, 5, 4],
    [2, 6, 7], [2, 7, 3], [0, 4, 6], [0, 6, 2], [1, 3, 7], [1, 7, 5],
];

in_both_precisions!(
    use pga3d::Inertia;

    fn corners(low: [F; 3], size: [F; 3]) -> [[F; 3]; 8] {
        std::array::from_fn(|corner| {
            std::array::from_fn(|i| low[i] + size[i] * (corner >> i & 1) as F)
        })
    }

    /// A ball by latitude and longitude, whose seam and poles are copies that differ by rounding.
    fn globe(rings: u32) -> (Vec<[F; 3]>, Vec<[u32; 3]>) {
        let (width, step) = (2 * rings + 1, PI as F / rings as F);
        let vertices = (0..(rings + 1) * width).map(|i| {
            let (down, around) = ((i / width) as F * step, (i % width) as F * step);
            [
                down.sin() * around.cos(),
                down.sin() * around.sin(),
                down.cos(),
            ]
        });
        let cells = (0..rings * width).filter(|i| i % width != width - 1);
        let triangles =
            cells.flat_map(|i| [[i, i + width, i + width + 1], [i, i + width + 1, i + 1]]);
        (vertices.collect(), triangles.collect())
    }

    #[test]
    fn a_box_is_right_at_any_scale_and_distance() {
        for (unit, distance) in [
            (1.0, 0.0),
            (1.0, 1e6),
            (F::powi(2.0, -23), 1000.0),
            (F::powi(2.0, 20), -1000.0),
        ] {
            let vertices = corners([distance * unit; 3], [unit, 2.0 * unit, 3.0 * unit]);
            let inertia = Inertia::from_mesh(&vertices, &BOX, 2.0).unwrap();
            assert_close([inertia.mass() / unit.powi(3)], [12.0], 32.0 * EPSILON);
            assert_close(
                inertia.center().map(|x| x / unit - distance),
                [0.5, 1.0, 1.5],
                8.0 * EPSILON,
            );
            for (row, expected) in inertia.tensor().into_iter().zip([
                [13.0, 0.0, 0.0],
                [0.0, 10.0, 0.0],
                [0.0, 0.0, 5.0],
            ]) {
                assert_close(row.map(|x| x / unit.powi(5)), expected, 64.0 * EPSILON);
            }
            assert_eq!(
                Inertia::from_mesh(&vertices, &BOX[1..], 2.0),
                Err(Error::OpenMesh)
            );
        }
    }

    #[test]
    fn a_tetrahedron_has_products_of_inertia() {
        // The last vertex is in no triangle, and must not matter.
        let vertices: [[F; 3]; 5] = [
            [0.0; 3],
            [1.0, 0.0, 0.0],
            [0.0, 1.0, 0.0],
            [0.0, 0.0, 1.0],
            [1e30; 3],
        ];
        let inertia = Inertia::from_mesh(
            &vertices,
            &[[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]],
            480.0,
        )
        .unwrap();
        assert_close([inertia.mass()], [80.0], 256.0 * EPSILON);
        assert_close(inertia.center(), [0.25; 3], 2.0 * EPSILON);
        assert_close(inertia.tensor()[1], [1.0, 6.0, 1.0], 32.0 * EPSILON);
    }

    #[test]
    fn a_cavity_is_subtracted() {
        let vertices = [corners([-1.0; 3], [2.0; 3]), corners([-0.5; 3], [1.0; 3])].concat();
        let triangles = [BOX, BOX.map(|[a, b, c]| [a + 8, c + 8, b + 8])].concat();
        let inertia = Inertia::from_mesh(&vertices, &triangles, 6.0).unwrap();
        assert_close(
            [inertia.mass(), inertia.tensor()[0][0]],
            [42.0, 31.0],
            128.0 * EPSILON,
        );

        let apart = [corners([-1.0; 3], [2.0; 3]), corners([9.0; 3], [1.0; 3])].concat();
        assert_eq!(
            Inertia::from_mesh(&apart, &triangles, 1.0),
            Err(Error::InsideOut)
        );
    }

    #[test]
    fn seams_are_joined() {
        let vertices = corners([0.0; 3], [1.0, 2.0, 3.0]);
        let mut soup: Vec<[F; 3]> = BOX
            .as_flattened()
            .iter()
            .map(|&i| vertices[i as usize])
            .collect();
        soup[0] = [-0.0; 3];
        let triangles: Vec<[u32; 3]> = (0..12).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect();
        assert_eq!(
            Inertia::from_mesh(&soup, &triangles, 1.0),
            Inertia::from_mesh(&vertices, &BOX, 1.0)
        );
        soup[0][0] = 1e-3;
        assert_eq!(
            Inertia::from_mesh(&soup, &triangles, 1.0),
            Err(Error::OpenMesh)
        );

        for rings in [7, 13, 40] {
            let (vertices, mut triangles) = globe(rings);
            let ball = Inertia::from_mesh(&vertices, &triangles, 1.0).unwrap();
            let flatness = 20.0 / f64::from(rings * rings);
            assert_close(
                [ball.mass(), ball.tensor()[2][2]],
                [4.0 * PI / 3.0, 8.0 * PI / 15.0],
                flatness,
            );
            // The smallest triangle, at the pole.
            triangles.remove(0);
            assert_eq!(
                Inertia::from_mesh(&vertices, &triangles, 1.0),
                Err(Error::OpenMesh)
            );
        }
    }

    #[test]
    fn every_hole_and_flipped_face_is_found() {
        for size in [[1.0; 3], [1.0, 1.0, 1e-9]] {
            let vertices = corners([0.0; 3], size);
            assert!(Inertia::from_mesh(&vertices, &BOX, 1.0).is_ok());
            // Every set of whole faces, among which are holes whose areas cancel.
            for kept in 1..63 {
                let faces = BOX
                    .chunks(2)
                    .enumerate()
                    .filter(|(i, _)| kept >> i & 1 == 1);
                let triangles: Vec<_> = faces.flat_map(|(_, face)| face).copied().collect();
                let result = Inertia::from_mesh(&vertices, &triangles, 1.0);
                assert_eq!(result, Err(Error::OpenMesh), "{kept:b} of {size:?}");
            }
            for i in 0..12 {
                let mut triangles = BOX;
                triangles[i].reverse();
                assert_eq!(
                    Inertia::from_mesh(&vertices, &triangles, 1.0),
                    Err(Error::OpenMesh)
                );
            }
        }
    }

    #[test]
    fn bad_meshes_say_what_is_wrong() {
        let mut vertices = corners([3.0; 3], [1.0; 3]);
        assert_refused(
            Inertia::from_mesh(&vertices, &BOX.map(|[a, b, c]| [a, c, b]), 1.0),
            "inside out",
        );
        assert_refused(
            Inertia::from_mesh(&vertices[..7], &BOX, 1.0),
            "index 7 is out of range",
        );
        assert_refused(Inertia::from_mesh(&vertices, &[], 1.0), "empty");
        assert_refused(
            Inertia::from_mesh(&vertices, &BOX, 0.0),
            "density must be positive",
        );
        assert_refused(
            Inertia::from_mesh(&vertices, &BOX, F::NAN),
            "density is not finite",
        );
        assert_refused(
            Inertia::from_mesh(&vertices, &[[1, 2, 4], [4, 2, 1]], 1.0),
            "no volume",
        );
        assert_refused(
            Inertia::from_mesh(&vertices, &[[1, 1, 1]], 1.0),
            "no volume",
        );
        assert_refused(
            Inertia::from_mesh(&corners([3.0; 3], [1.0, 1.0, 0.0]), &BOX, 1.0),
            "no volume",
        );
        vertices[5][1] = F::NAN;
        assert_refused(
            Inertia::from_mesh(&vertices, &BOX, 1.0),
            "vertex is not finite",
        );
    }

    #[test]
    fn polygons_may_be_concave_and_far_away() {
        use pga2d::Inertia;
        // Three unit squares, each of moment 1/6, whose centres are at squared distances 2/9, 5/9 and 5/9.
        let ell: [[F; 2]; 7] = [
            [0.0, 0.0],
            [2.0, 0.0],
            [2.0, 1.0],
            [1.0, 1.0],
            [1.0, 2.0],
            [0.0, 2.0],
            [0.0, 0.0],
        ];
        for (vertices, distance) in [(&ell[..6], 0.0), (&ell[..], 1e5)] {
            let mut vertices: Vec<_> = vertices.iter().map(|p| p.map(|x| x + distance)).collect();
            let inertia = Inertia::from_polygon(&vertices, 6.0).unwrap();
            assert_close(
                [inertia.mass(), inertia.tensor()],
                [18.0, 11.0],
                64.0 * EPSILON,
            );
            let center = f64::from(distance) + 5.0 / 6.0;
            assert_close(inertia.center(), [center; 2], 2.0 * EPSILON * center);
            vertices.reverse();
            assert_eq!(Inertia::from_polygon(&vertices, 6.0), Err(Error::InsideOut));
        }
        assert_refused(Inertia::from_polygon(&ell[..2], 1.0), "no area");
        assert_refused(
            Inertia::<F>::from_polygon(&[[0.1, 0.3], [0.2, 0.6], [0.7, 2.1]], 1.0),
            "no area",
        );
        assert_refused(Inertia::<F>::from_polygon(&[], 1.0), "empty");
    }
);
