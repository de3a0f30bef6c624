//! glam, by moving points on both sides.

use pga_runtime::{Error, pga2d, pga3d};
use pga_tests::{Random, assert_close};

use super::glam::*;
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

/// Vectors are positions wherever arrays are.
macro_rules! positions {
    ($test:ident $pga:ident $vec:ident $affine:ident $apply:ident $theirs:expr) => {
        #[test]
        fn $test() {
            let theirs: $affine = $theirs;
            let motor = $pga::Motor::try_from(theirs).unwrap();
            let mut random = Random(3);
            // Enough for the matrix, and a rest.
            let input = [(); 67].map(|()| $vec::from_array(random.reals().map(|x| x as _)));
            let mut outputs = [input; 5];
            let [single, slice, into, pairwise, skinned] = &mut outputs;
            *single = input.map(|p| motor.transform(p));
            motor.transform_slice(slice);
            motor.transform_into(&input, into);
            $pga::Motor::transform_pairwise(&[motor; 67], &input, pairwise);
            $pga::Motor::skin(&[motor], &[[0]; 67], &[[1.0]; 67], &input, skinned);
            for (moved, p) in outputs.iter().flat_map(|output| output.iter().zip(input)) {
                assert!(moved.abs_diff_eq(theirs.$apply(p), 1e-5));
            }

            let (rotor, translator) = motor.to_rotor_translator();
            let p = translator.transform(rotor.transform(input[0]));
            assert!(p.abs_diff_eq(theirs.$apply(input[0]), 1e-5));
        }
    };
}

positions!(vectors_in_space pga3d Vec3 Affine3A transform_point3 Affine3A::from_rotation_translation(Quat::from_rotation_x(2.0), Vec3::ONE));
positions!(vectors_in_own_space own3d DVec3 DAffine3 transform_point3 DAffine3::from_rotation_translation(DQuat::from_rotation_y(2.0), DVec3::ONE));
positions!(vectors_in_the_plane own2d Vec2 Affine2 transform_point2 Affine2::from_angle_translation(2.0, Vec2::ONE));

#[test]
fn a_plane_is_the_coefficients_of_its_equation() {
    let (theirs, p) = (Vec4::new(0.0, 0.6, 0.8, -2.0), Vec3::new(1.0, 5.0, 10.0));
    let plane = pga3d::Plane::from(theirs);
    assert_eq!((plane.signed_distance(p), Vec4::from(plane)), (theirs.dot(p.extend(1.0)), theirs));
    assert_eq!(DVec4::from(own3d::Plane::from(theirs.as_dvec4())), theirs.as_dvec4());
    let floor = pga2d::Line::from(Vec3::new(0.0, 1.0, -2.0));
    assert_eq!((floor.signed_distance(Vec2::ONE), Vec3::from(floor).z), (-1.0, -2.0));

    assert_eq!(floor.transform(Vec2::ONE), Vec2::new(1.0, 3.0));
    assert_eq!(pga3d::Motor::translation([1.0, 0.0, 0.0]).transform(Vec3::Y), Vec3::new(1.0, 1.0, 0.0));
    let mirror = pga3d::Flector::reflection(Vec4::Z.into());
    assert_eq!(mirror.transform(Vec3A::ONE), Vec3A::new(1.0, 1.0, -1.0));
}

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
