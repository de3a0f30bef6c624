//! Mirrors, glides and point reflections, and their matrices.

use nalgebra::{Matrix3, Matrix4, Vector3};
use pga_runtime::pga3d::{Direction, Flector, Motor, Plane, Point};
use pga_runtime::{Error, pga2d};
use pga_tests::{assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_glide_mirrors_and_slides_along_the_mirror(normal in vectors(), height in -1.0..1.0f64, offset in vectors(), weight in weights()) {
            let normal = normal.normalize();
            let mirror = Plane::<F>::from_array(narrow(normal.push(-height) * weight));
            let linear = Matrix3::identity() - normal * normal.transpose() * 2.0;
            let reflection = linear.to_homogeneous().append_translation(&(normal * 2.0 * height));
            assert_rows(Flector::try_reflection(mirror).unwrap().to_rows(), reflection, 16.0);
            let glide = Flector::try_glide(mirror, narrow(offset)).unwrap();
            let expected = reflection.append_translation(&(offset - normal * normal.dot(&offset)));
            assert_rows(glide.to_cols(), expected.transpose(), 16.0);
            assert!(glide.is_normalized());
        }

        #[test]
        fn a_point_reflection_reverses_every_direction(center in vectors(), point in vectors(), weight in weights()) {
            let flector = Flector::point_reflection(Point::<F>::from(narrow(center)) * weight as F);
            let moved = flector.transform(Point::from(narrow(point)));
            assert_close(moved.to_array(), (center * 2.0 - point).push(1.0).into(), 8.0 * EPSILON);
            assert_eq!(flector.transform(Direction::X), -Direction::X);
            assert_rows(flector.to_rows(), Matrix4::new_scaling(-1.0).append_translation(&(center * 2.0)), 8.0);
        }

        #[test]
        fn every_mirroring_matrix_is_a_flector(pose in isometries(), flat in plane_isometries()) {
            let matrix = pose.to_homogeneous().prepend_nonuniform_scaling(&Vector3::new(1.0, -1.0, 1.0));
            assert_rows(Flector::<F>::try_from_rows(rows_of(matrix)).unwrap().to_rows(), matrix, 16.0);
            assert_eq!(Motor::<F>::try_from_rows(rows_of(matrix)), Err(Error::Reflection));
            assert_says(Flector::<F>::try_from_rows(rows_of(pose.to_homogeneous())), "no reflection");
            let matrix = flat.to_homogeneous() * Matrix3::from_diagonal(&Vector3::new(1.0, -1.0, 1.0));
            assert_rows(pga2d::Flector::<F>::try_from_cols(rows_of(matrix.transpose())).unwrap().to_rows(), matrix, 16.0);
        }
    }

    #[test]
    fn a_glide_in_the_plane_leaves_footprints() {
        let step = pga2d::Flector::<F>::glide(pga2d::Line::new(0.0, 2.0, -2.0), [3.0, 5.0]);
        assert_eq!(step.transform(pga2d::Point::new(1.0, 3.0)), pga2d::Point::new(4.0, -1.0));
        assert_eq!((step * step).offset().coords(), [6.0, 0.0]);
    }

    #[test]
    fn bad_mirrors_are_named() {
        assert_says(Flector::<F>::try_reflection(Plane::E0), "mirror is ideal");
        assert_says(Flector::<F>::try_glide(Plane::ZERO, Direction::X), "mirror is zero");
        assert_says(Flector::try_glide(Plane::E1, [F::NAN; 3]), "offset is not finite");
        assert_says(Flector::<F>::try_point_reflection(Direction::X), "ideal");
        assert!(!Flector::<F>::reflection(Plane::E0).is_finite());
    }
);
