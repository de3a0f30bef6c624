//! The twists of joints, and velocities as directions.

use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, Line, Position};
use pga_tests::assert_close;

use crate::{assert_refused, vector};

#[test]
fn a_joint_moves_at_a_rate_of_one() {
    let (place, unit) = ([1.0, 2.0, -1.0], [0.0, 0.6, 0.8]);
    for weight in [1e-200, 3.0, 1e200] {
        let along = Direction::from(unit) * weight;
        let hinge = Line::try_revolute_twist(Position::from(place) & along).unwrap();
        assert_close(hinge.angular_velocity(), unit, 1e-15);
        assert_close(
            hinge.linear_velocity(),
            vector(place).cross(&vector(unit)).into(),
            1e-15,
        );
        let slider = Line::try_prismatic_twist(along).unwrap();
        assert_close(
            (slider * 5.0).exp().offset().coords(),
            [0.0, 3.0, 4.0],
            1e-15,
        );
        assert_eq!(slider.angular_velocity(), [0.0; 3]);

        // In the plane it turns anticlockwise, whatever the sign of the centre's weight.
        let pin = pga2d::Point::try_revolute_twist(pga2d::Point::new(1.0, 2.0) * -weight).unwrap();
        assert_eq!(
            (pin.angular_velocity(), pin.linear_velocity()),
            (1.0, [2.0, -1.0])
        );
    }
    assert_close(
        pga2d::Point::prismatic_twist([3.0, 4.0]).linear_velocity(),
        [0.6, 0.8],
        1e-15,
    );
}

#[test]
fn a_joint_needs_an_axis() {
    assert!(!Line::<f64>::revolute_twist(Line::E01).is_finite());
    assert_refused(
        Line::<f64>::try_revolute_twist(Line::E01),
        "the axis is ideal",
    );
    assert_refused(
        pga2d::Point::<f64>::try_revolute_twist(pga2d::Direction::X),
        "the center is ideal",
    );
    assert_refused(Line::try_prismatic_twist([0.0; 3]), "the direction is zero");
}

#[test]
fn velocities_go_in_and_out_as_directions() {
    let (angular, linear) = (Direction::new(0.0, 0.0, 2.0), Direction::new(1.0, 2.0, 3.0));
    let state = Line::from_velocity_vectors(angular, linear);
    assert_eq!(
        (state.angular_velocity(), state.linear_velocity()),
        (angular.coords(), linear.coords())
    );
    let state = Line::from_velocity_vectors_at(angular, linear, [1.0, 0.0, 0.0]);
    assert_eq!(state.angular_velocity_vector(), angular);
    assert_eq!(
        state.linear_velocity_vector(),
        Direction::new(1.0, 0.0, 3.0)
    );
    let flat = pga2d::Point::from_velocity_vectors_at(2.0, pga2d::Direction::X, [1.0, 0.0]);
    assert_eq!(
        flat.linear_velocity_vector(),
        pga2d::Direction::new(1.0, -2.0)
    );
    // The methods of arrays must keep their exact types, or this would not compile.
    assert_eq!(
        Line::from_velocity(angular.into(), linear.into()).linear_velocity_vector(),
        linear
    );
}

#[test]
#[cfg(feature = "mechanics")]
fn a_body_takes_and_gives_directions() {
    use pga_runtime::pga3d::{Inertia, RigidBody};
    let (angular, linear) = (Direction::new(0.0, 0.0, 2.0), Direction::new(1.0, 2.0, 3.0));
    let mut body = RigidBody::new(Inertia::from_sphere(1.0, 1.0).unwrap());
    body.set_velocity_vectors(angular, linear);
    assert_refused(
        body.try_set_velocity_vectors(angular * f64::NAN, linear),
        "the angular velocity",
    );
    assert_close(
        body.angular_velocity_vector().coords(),
        angular.coords(),
        1e-15,
    );
    assert_eq!(body.linear_velocity_vector(), linear);

    let mut disk = pga2d::RigidBody::new(pga2d::Inertia::from_disk(2.0, 1.0).unwrap());
    disk.try_set_velocity_vectors(3.0, pga2d::Direction::Y)
        .unwrap();
    assert_eq!(
        (disk.angular_velocity(), disk.linear_velocity_vector()),
        (3.0, pga2d::Direction::Y)
    );
}
