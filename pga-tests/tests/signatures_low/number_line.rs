//! Velocities and forces in (1,0,1), where every motion is a slide.

use pga_runtime::prelude::*;

use crate::r101::algebra::{Direction, Motor, Position, Pseudoscalar, Space};

/// The velocity state of a slide at 3 along x.
fn slide() -> Pseudoscalar<f64> {
    Pseudoscalar::E01 * -1.5
}

#[test]
fn a_velocity_state_slides_every_point() {
    let (pose, point) = (Motor::translation([2.0]), Position::new(5.0));
    assert_eq!(slide().velocity_of(point).x(), 3.0);
    assert_eq!(pose.body_to_world(point).x(), 7.0);
    assert_eq!(pose.world_to_body(point).x(), 3.0);

    let later = Motor::translation([8.0]);
    assert_eq!(pose.step_body(slide(), 2.0), later);
    assert_eq!(pose.step_world(slide(), 2.0), later);
    assert_eq!(pose.body_velocity_to(later), slide() * 2.0);
    assert_eq!(pose.world_velocity_to(later), slide() * 2.0);
}

#[test]
fn power_is_force_times_velocity() {
    fn power<S: Euclidean>(at: S::Position, push: S::Direction, state: S::Bivector) -> S::Scalar {
        S::Line::force(at, push).power(state)
    }
    let (at, push) = (Position::new(5.0), Direction::new(-4.0));
    assert_eq!(power::<Space<f64>>(at, push, slide()), -12.0);
}
