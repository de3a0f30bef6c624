//! glam, by moving points on both sides.

use glam::{
    Affine2, Affine3, Affine3A, DAffine2, DAffine3, DMat2, DMat3, DMat4, DQuat, DVec2, DVec3,
};
use glam::{Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3, Vec3A};
use pga_runtime::{Error, pga2d, pga3d};
use pga_tests::{Random, assert_close};

use crate::{own2d, own3d};

/// Checks that `$theirs` moves `$p` as our `$name` does, and again after the way back.
macro_rules! check {
    ($name:ident $t:ident $p:ident $theirs:expr, $apply:ident) => {{
        let theirs = $theirs;
        let expected = theirs.$apply($p).to_array().map(f64::from);
        let tolerance = 32.0 * f64::from($t::EPSILON);
        #[allow(
            clippy::unnecessary_fallible_conversions,
            reason = "some of them can fail"
        )]
        let ours = $name::try_from(theirs).unwrap();
        assert_close(
            ours.transform(Position::from($p)).coords(),
            expected,
            tolerance,
        );
        let [_, back] = [theirs, ours.into()];
        assert_close(back.$apply($p).to_array(), expected, tolerance);
    }};
}

macro_rules! space {
    ($test:ident $pga:ident $t:ident $vec:ident $quat:ident $mat3:ident $mat4:ident $affine:ident) => {
        #[test]
        fn $test() {
            use $pga::{Direction, Flector, Motor, Point, Position, Rotor};
            let mut random = Random(1);
            for _ in 0..50 {
                let [p, shift, turn] = [(); 3].map(|()| $vec::from(random.reals::<3>().map(|x| x as $t)));
                let quat = $quat::from_scaled_axis(turn * 3.0);
                let mirror = $vec::new(1.0, -1.0, 1.0);
                check!(Rotor $t p quat, mul_vec3);
                check!(Rotor $t p $mat3::from_quat(quat), mul_vec3);
                check!(Motor $t p $mat4::from_rotation_translation(quat, shift), transform_point3);
                check!(Motor $t p $affine::from_rotation_translation(quat, shift), transform_point3);
                check!(Flector $t p $mat4::from_scale_rotation_translation(mirror, quat, shift), transform_point3);
                check!(Flector $t p $affine::from_scale_rotation_translation(mirror, quat, shift), transform_point3);
                assert_eq!(Motor::from(quat), Rotor::from(quat).into());
                assert_eq!(Direction::from(p), Direction::new(p.x, p.y, p.z));
                assert_eq!([$vec::from(Direction::from(p)), Position::from(p).into()], [p; 2]);
                assert_eq!($vec::try_from(Point::from(p) * -2.0), Ok(p));
            }
            assert!(matches!($vec::try_from(Point::from(Direction::X)), Err(Error::Ideal { .. })));
            assert_eq!(Motor::try_from($mat4::from_scale($vec::splat(2.0))), Err(Error::Scale));
            assert_eq!(Motor::try_from($affine::from_scale($vec::NEG_ONE)), Err(Error::Reflection));
            assert!(matches!(Motor::try_from($mat4::NAN), Err(Error::NotFinite { .. })));
            assert!(!Rotor::from($quat::from_array([0.0; 4])).is_finite());
        }
    };
}

macro_rules! plane {
    ($test:ident $pga:ident $t:ident $vec:ident $mat2:ident $mat3:ident $affine:ident) => {
        #[test]
        fn $test() {
            use $pga::{Direction, Flector, Motor, Point, Position, Rotor};
            let mut random = Random(2);
            for _ in 0..50 {
                let [p, shift] = [(); 2].map(|()| $vec::from(random.reals::<2>().map(|x| x as $t)));
                let (angle, mirror) = (4.0 * random.real() as $t, $vec::new(1.0, -1.0));
                check!(Rotor $t p $mat2::from_angle(angle), mul_vec2);
                check!(Motor $t p $mat3::from_scale_angle_translation($vec::ONE, angle, shift), transform_point2);
                check!(Motor $t p $affine::from_angle_translation(angle, shift), transform_point2);
                check!(Flector $t p $mat3::from_scale_angle_translation(mirror, angle, shift), transform_point2);
                check!(Flector $t p $affine::from_scale_angle_translation(mirror, angle, shift), transform_point2);
                assert_eq!($vec::from(Motor::translation(shift).offset()), shift);
                assert_eq!(Direction::from(p), Direction::new(p.x, p.y));
                assert_eq!($vec::try_from(Point::from(p) * -2.0), Ok(p));
            }
        }
    };
}

space!(ready_made_space pga3d f32 Vec3 Quat Mat3 Mat4 Affine3A);
space!(ready_made_space_in_f64 pga3d f64 DVec3 DQuat DMat3 DMat4 DAffine3);
space!(own_space own3d f32 Vec3 Quat Mat3A Mat4 Affine3);
space!(own_space_in_f64 own3d f64 DVec3 DQuat DMat3 DMat4 DAffine3);
plane!(ready_made_plane pga2d f32 Vec2 Mat2 Mat3 Affine2);
plane!(ready_made_plane_in_f64 pga2d f64 DVec2 DMat2 DMat3 DAffine2);
plane!(own_plane own2d f32 Vec2 Mat2 Mat3A Affine2);
plane!(own_plane_in_f64 own2d f64 DVec2 DMat2 DMat3 DAffine2);

#[test]
fn aligned_vectors_convert_too() {
    let moved = own3d::Motor::translation(Vec3A::X).transform(own3d::Position::from(Vec3A::Y));
    assert_eq!(Vec3A::from(moved), Vec3A::new(1.0, 1.0, 0.0));
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "normalized()"]
fn a_rotor_far_from_unit_is_no_quaternion() {
    let _ = Quat::from(pga3d::Rotor::<f32>::IDENTITY * 2.0);
}
