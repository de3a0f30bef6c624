//! nalgebra, by moving points on both sides.

use nalgebra as na;
use pga_runtime::Error;
use pga_tests::{Random, assert_close};

/// Checks that `$theirs` moves `$p` as our `$name` does, and again after the way back.
macro_rules! check {
    ($name:ident $p:ident $theirs:expr) => {
        check!($name $p $theirs, |motion| motion.transform_point(&$p))
    };
    ($name:ident $p:ident $theirs:expr, |$motion:ident| $moved:expr) => {{
        let $motion = $theirs;
        let expected = $moved.map(f64::from).into();
        #[allow(clippy::unnecessary_fallible_conversions, reason = "some of them can fail")]
        let ours = $name::try_from($motion).unwrap();
        assert_close(ours.transform(Position::from($p)).coords(), expected, 32.0 * EPSILON);
        let [_, $motion] = [$motion, ours.into()];
        assert_close::<F, _>($moved.into(), expected, 32.0 * EPSILON);
    }};
}

in_every_module!(
    #[test]
    fn space() {
        use pga3d::{Direction, Flector, Motor, Point, Position, Rotor, Translator};
        let mut random = Random(1);
        for _ in 0..20 {
            let [p, shift, turn] =
                [(); 3].map(|()| na::Vector3::from(random.reals::<3>().map(|x| x as F)));
            let (p, pose) = (na::Point3::from(p), na::Isometry3::new(shift, turn * 3.0));
            let rotation = pose.rotation.to_rotation_matrix();
            let dual = na::UnitDualQuaternion::from_isometry(&pose);
            let mirror = na::Matrix4::new_nonuniform_scaling(&na::Vector3::new(1.0, -1.0, 1.0));
            check!(Translator p pose.translation);
            check!(Rotor p pose.rotation);
            check!(Rotor p rotation);
            check!(Rotor p rotation.into_inner(), |matrix| (matrix * p));
            check!(Rotor p pose.rotation.into_inner() * 3.0, |quat| (na::UnitQuaternion::new_normalize(quat) * p));
            check!(Motor p pose);
            check!(Motor p na::IsometryMatrix3::from_parts(pose.translation, rotation));
            check!(Motor p dual);
            check!(Motor p dual.into_inner() * 3.0, |quat| (na::UnitDualQuaternion::new_normalize(quat) * p));
            check!(Motor p pose.to_homogeneous());
            check!(Flector p pose.to_homogeneous() * mirror);
            let translator = Translator::from(pose.translation);
            let rotor = Rotor::from(pose.rotation);
            assert_eq!(Motor::from(pose.translation), Motor::from(translator));
            assert_eq!(Motor::from(pose.rotation), Motor::from(rotor));
            assert_eq!(Motor::from(pose), translator * rotor);
            assert_eq!(
                Direction::from(shift),
                Direction::new(shift.x, shift.y, shift.z)
            );
            assert_eq!(na::Vector3::from(Direction::from(shift)), shift);
            assert_eq!(na::Point3::from(Position::from(p)), p);
            assert_eq!(na::Point3::try_from(Point::from(p) * -2.0), Ok(p));
        }
    }

    #[test]
    fn plane() {
        use pga2d::{Direction, Flector, Motor, Point, Position, Rotor, Translator};
        let mut random = Random(2);
        for _ in 0..20 {
            let [p, shift] =
                [(); 2].map(|()| na::Vector2::from(random.reals::<2>().map(|x| x as F)));
            let (p, pose) = (
                na::Point2::from(p),
                na::Isometry2::new(shift, 4.0 * random.real() as F),
            );
            let rotation = pose.rotation.to_rotation_matrix();
            let mirror = na::Matrix3::new_nonuniform_scaling(&na::Vector2::new(1.0, -1.0));
            check!(Translator p pose.translation);
            check!(Rotor p pose.rotation);
            check!(Rotor p rotation);
            check!(Rotor p rotation.into_inner(), |matrix| (matrix * p));
            check!(Motor p pose);
            check!(Motor p na::IsometryMatrix2::from_parts(pose.translation, rotation));
            check!(Motor p pose.to_homogeneous());
            check!(Flector p pose.to_homogeneous() * mirror);
            assert_eq!(na::Vector2::from(Direction::from(shift)), shift);
            assert_eq!(na::Point2::try_from(Point::from(p) * -2.0), Ok(p));
        }
    }

    #[test]
    fn what_is_not_rigid_is_an_error() {
        use pga3d::{Motor, Point, Rotor};
        let zero = na::Quaternion::<F>::new(0.0, 0.0, 0.0, 0.0);
        assert!(matches!(Rotor::try_from(zero), Err(Error::Zero { .. })));
        assert!(matches!(
            Motor::try_from(na::DualQuaternion::from_real(zero)),
            Err(Error::Zero { .. })
        ));
        assert_eq!(
            Motor::try_from(na::Matrix4::<F>::new_scaling(2.0)),
            Err(Error::Scale)
        );
        assert_eq!(
            Rotor::try_from(-na::Matrix3::<F>::identity()),
            Err(Error::Reflection)
        );
        assert!(matches!(
            na::Point3::try_from(Point::<F>::E032),
            Err(Error::Ideal { .. })
        ));
    }
);

#[test]
fn a_plane_rotation_that_has_grown_keeps_its_angle() {
    let grown = nalgebra::Rotation2::new(1.0_f32).into_inner() * 1.01;
    let rotor = pga_runtime::pga2d::Rotor::from(nalgebra::Rotation2::from_matrix_unchecked(grown));
    assert!((rotor.to_angle() - 1.0).abs() <= 4.0 * f32::EPSILON);
}
