//! The planes of a view, against nalgebra's projections and the corners that they unproject.

use nalgebra::{Isometry3, Matrix4, Orthographic3, Perspective3, Point3, Vector3};
use pga_runtime::DepthRange::{self, MinusOneToOne, OneToZero, ZeroToOne};
use pga_runtime::pga3d::{Plane, Position};
use pga_tests::assert_close;

use crate::support::{assert_says, rows_of};

/// Each range, and the matrix that takes OpenGL's depths to it.
fn ranges() -> [(DepthRange, Matrix4<f64>); 3] {
    [
        (MinusOneToOne, 1.0, 0.0),
        (ZeroToOne, 0.5, 0.5),
        (OneToZero, -0.5, 0.5),
    ]
    .map(|(range, scale, shift)| {
        let mut matrix = Matrix4::identity();
        (matrix.m33, matrix.m34) = (scale, shift);
        (range, matrix)
    })
}

fn view() -> Matrix4<f64> {
    Isometry3::new(Vector3::new(3.0, -1.0, 2.0), Vector3::new(0.4, -1.1, 0.7)).to_homogeneous()
}

/// A perspective from a near plane at 0.5 to infinity.
fn endless() -> Matrix4<f64> {
    let mut matrix = Perspective3::new(1.5, 1.0, 0.5, 9.0).into_inner();
    (matrix.m33, matrix.m34) = (-1.0, -1.0);
    matrix
}

#[test]
fn each_corner_is_on_its_three_planes_and_inside_the_rest() {
    let perspective = Perspective3::new(1.5, 1.0, 0.5, 9.0).into_inner();
    let boxed = Orthographic3::new(-1.0, 2.0, 0.5, 3.0, -4.0, 9.0).into_inner();
    for projection in [perspective * view(), boxed * view()] {
        for ((range, depths), scale) in ranges().into_iter().zip([1.0, 1e-200, 1e200]) {
            let matrix = depths * projection * scale;
            let frustum = Plane::<f64>::frustum_from_cols(matrix.into(), range).unwrap();
            assert_eq!(
                Plane::frustum_from_rows(rows_of(matrix), range),
                Ok(frustum)
            );
            assert_eq!(
                frustum
                    .planes()
                    .filter(|plane| plane.is_normalized())
                    .count(),
                6
            );
            for corner in 0..8 {
                let clip =
                    Point3::from([0, 1, 2].map(|axis| f64::from(corner >> axis & 1) * 2.0 - 1.0));
                let point = projection.try_inverse().unwrap().transform_point(&clip);
                for (index, plane) in frustum.planes().enumerate() {
                    let distance = plane.signed_distance(Position::new(point.x, point.y, point.z));
                    let is_on_it = (corner >> (index / 2) & 1) as usize == index % 2;
                    assert!(if is_on_it {
                        distance.abs() < 1e-12
                    } else {
                        distance > 0.1
                    });
                }
            }
        }
    }
}

#[test]
fn a_far_plane_at_infinity_is_absent() {
    let near = view().transpose() * nalgebra::Vector4::new(0.0, 0.0, -1.0, -0.5);
    for (range, depths) in ranges() {
        let mut rows: [[f32; 4]; 4] = rows_of(depths * endless() * view());
        for _ in 0..2 {
            let frustum = Plane::frustum_from_rows(rows, range).unwrap();
            assert_eq!((frustum.far, frustum.planes().count()), (None, 5));
            assert_close(frustum.near.to_array(), near.into(), 1e-6);
            // Some programs pull the far plane in by a rounding.
            rows[2] = rows[2].map(|x| x * (1.0 - f32::EPSILON));
        }
    }
}

#[test]
fn what_is_no_such_projection_is_refused() {
    let frustum = |matrix: Matrix4<f64>, range| Plane::frustum_from_cols(matrix.into(), range);
    let [_, _, (_, reversing)] = ranges();
    assert_says(
        frustum(reversing * endless(), ZeroToOne),
        "the near plane is at infinity",
    );
    assert_says(frustum(Matrix4::zeros(), ZeroToOne), "no projection");
    assert_says(frustum(Matrix4::repeat(1.0), ZeroToOne), "no projection");
    assert_says(
        frustum(endless() * f64::NAN, ZeroToOne),
        "the matrix is not finite",
    );
}
