//! Each conversion that the manual gives for an engine, judged by where the engine moves a point.

use bevy_math::{Isometry2d, Isometry3d, Quat, Rot2, Vec2, Vec3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Line, Motor};
use rapier3d::prelude::{Pose, RigidBodyBuilder};

const MANUAL: &str = include_str!("../../docs/integrations.md");

/// The value of an expression that the manual has word for word.
macro_rules! documented {
    ($expression:expr) => {{
        let bare = |text: &str| text.replace(char::is_whitespace, "");
        let text = stringify!($expression);
        assert!(
            bare(MANUAL).contains(&bare(text)),
            "the manual lacks {text}"
        );
        $expression
    }};
}

const POINT: Vec3 = Vec3::new(0.3, -0.7, 1.5);

/// Turns up to and past a half turn, each with an offset.
fn parts() -> impl Iterator<Item = (f32, Quat, Vec3)> {
    [0.0, 0.4, -2.0, std::f32::consts::PI, 5.0]
        .into_iter()
        .map(|angle| {
            let axis = Vec3::new(1.0, angle, -2.0).normalize();
            (
                angle,
                Quat::from_axis_angle(axis, angle),
                Vec3::new(2.0, -1.0, angle),
            )
        })
}

#[track_caller]
fn assert_near(actual: impl Into<Vec3>, expected: impl Into<Vec3>) {
    let (actual, expected) = (actual.into(), expected.into());
    assert!(
        actual.abs_diff_eq(expected, 1e-5),
        "{actual} is not {expected}"
    );
}

#[test]
fn bevy_in_space() {
    for (_, rotation, translation) in parts() {
        let pose = Isometry3d::new(translation, rotation);
        let motor = documented!(Motor::from_rotor_translation(
            pose.rotation,
            pose.translation
        ));
        assert_near(motor.transform(POINT), pose.transform_point(POINT));
        let motor = motor * motor;
        let twice = documented!(Isometry3d::new(motor.offset(), motor.rotor_part().into()));
        assert_near(
            twice.transform_point(POINT),
            (pose * pose).transform_point(POINT),
        );
    }
}

#[test]
fn bevy_in_the_plane() {
    use pga2d::Motor;
    let point = POINT.truncate();
    for (angle, _, translation) in parts() {
        let pose = Isometry2d::new(translation.truncate(), Rot2::radians(angle));
        let motor = documented!(Motor::from_angle_translation(
            pose.rotation.as_radians(),
            pose.translation.into()
        ));
        assert_near(
            motor.transform(point).extend(0.0),
            (pose * point).extend(0.0),
        );
        let motor = motor * motor;
        let twice = documented!(Isometry2d::new(
            motor.offset().into(),
            Rot2::radians(motor.rotor_part().to_angle())
        ));
        assert_near(
            (twice * point).extend(0.0),
            (pose * pose * point).extend(0.0),
        );
        assert_eq!(twice.translation, Vec2::from(motor.offset()));
    }
}

#[test]
fn rapier() {
    for (_, rotation, translation) in parts() {
        let builder = RigidBodyBuilder::dynamic().pose(Pose::from_parts(translation, rotation));
        let mut body = builder.linvel(Vec3::X).angvel(POINT).build();
        let pose = *body.position();
        let motor = documented!(Motor::from_rotor_translation(
            pose.rotation,
            pose.translation
        ));
        assert_near(motor.transform(POINT), pose * POINT);

        let motor = motor * motor;
        body.set_position(
            documented!(Pose::from_parts(
                motor.offset().into(),
                motor.rotor_part().into()
            )),
            true,
        );
        assert_near(*body.position() * POINT, pose * pose * POINT);

        let state = documented!(Line::from_velocity_vectors_at(
            body.angvel(),
            body.linvel(),
            body.center_of_mass()
        ));
        assert_near(
            state.linear_velocity_vector(),
            body.velocity_at_point(Vec3::ZERO),
        );
    }
}
