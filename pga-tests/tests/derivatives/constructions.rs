//! Geometry with derivative-carrying scalars.

use pga_runtime::pga3d::{Direction, DualNumber, Line, Motor, Plane, Point, Position, Rotor};
use pga_runtime::{Gradient, Real, pga2d};
use pga_tests::{assert_close, in_both_precisions};

use crate::{Second, differences, orders};

/// Where a line through a screwed point and a fixed one meets a tilting plane, and how far that is.
fn construction<T: Real>(t: T) -> [T; 4] {
    let number = T::from_f64;
    let point = |coords: [f64; 3]| Point::from(coords.map(number));
    let axis = point([0.3, -0.2, 0.1]) & Point::new(t, number(1.0), number(2.0));
    let moved = Motor::screw(axis, t * number(1.5), t * t).transform(point([1.0, 0.5, -0.5]));
    let mirror = Plane::new(number(0.2), t * number(0.1), number(1.0), number(3.0));
    let hit = (moved & point([0.0, 0.0, 6.0])) ^ mirror;
    let [x, y, z] = mirror.transform(moved).coords();
    [x, y, z, (hit.normalized() & moved).norm()]
}

/// `log` and `sqrt` off the unit motors, where they must normalise.
fn off_the_unit_motors<T: Real>(t: T) -> [T; 4] {
    let rates = Motor::from_array([0.3, -0.5, 0.2, 0.4, 0.7, 0.1, -0.6, 0.2]);
    let motor = Motor::translation([0.5, 1.0, -1.0]).map(T::from_f64) + rates.map(T::from_f64) * t;
    let (log, root) = (motor.log(), motor.sqrt());
    [log.e23, log.e03, root.e31, root.e01]
}

in_both_precisions!(
    #[test]
    fn a_square_root_hides_no_derivative_at_zero_rotation() {
        let zero = DualNumber::<F>::constant(0.0);
        let w = [zero, zero, DualNumber::variable(0.0)];
        let point = Position::new(1.0, 0.0, 0.0).map(DualNumber::constant);
        let by_exp = (Line::from_plucker(w, [zero; 3]) * DualNumber::constant(-0.5)).exp();
        for motor in [by_exp, Rotor::from_rotation_vector(w).into()] {
            let velocity = motor.transform(point).coords().map(DualNumber::derivative);
            assert_eq!(velocity, [0.0, 1.0, 0.0]);
        }
    }

    #[test]
    fn the_jacobian_and_hessian_of_a_rotation_vector_at_zero() {
        let w = Gradient::variables(Gradient::<F, 3>::variables([0.0; 3]));
        let rotor = Rotor::from_rotation_vector(w);
        // To second order the image of p is p + w × p + w × (w × p) / 2.
        let [x, y, z] = rotor.transform(Direction::X).coords();
        let jacobian = [x, y, z].map(|part| part.value().derivatives());
        assert_eq!(jacobian, [[0.0; 3], [0.0, 0.0, 1.0], [0.0, -1.0, 0.0]]);
        let hessian = |part: Gradient<_, 3>| part.derivatives().map(Gradient::derivatives);
        assert_eq!(hessian(x), [[0.0; 3], [0.0, -1.0, 0.0], [0.0, 0.0, -1.0]]);
        assert_eq!(hessian(y), [[0.0, 0.5, 0.0], [0.5, 0.0, 0.0], [0.0; 3]]);
        assert_eq!(rotor.to_rotation_vector(), w);
    }

    #[test]
    fn a_point_on_a_wheel_has_its_velocity_and_acceleration() {
        use pga2d::{DualNumber, Motor, Position};
        let lift = |x: F| DualNumber::constant(DualNumber::constant(x));
        let time = DualNumber::variable(DualNumber::variable(0.0));
        let turn = Motor::rotation(Position::new(1.0, 2.0).map(lift), time * 3.0);
        let [x, y] = turn.transform(Position::new(3.0, 2.0).map(lift)).coords();
        assert_close(x.derivative().to_array(), [0.0, -18.0], 32.0 * EPSILON);
        assert_close(y.derivative().to_array(), [6.0, 0.0], 32.0 * EPSILON);
    }

    #[test]
    fn the_gradient_of_a_distance_is_a_unit_direction_at_any_scale() {
        for scale in [1e-25, 1.0, 1e25] {
            let point = Position::from(Gradient::<F, 3>::variables(
                [2.0, 3.0, 6.0].map(|x| x * scale),
            ));
            let slope = (point - Position::ORIGIN).ideal_norm().derivatives();
            assert_close(slope, [2.0 / 7.0, 3.0 / 7.0, 6.0 / 7.0], 4.0 * EPSILON);
        }
    }

    #[test]
    fn constructions_match_finite_differences() {
        type Pair = (fn(f64) -> [f64; 4], fn(Second<F>) -> [Second<F>; 4]);
        let pairs: [Pair; 2] = [
            (construction, construction),
            (off_the_unit_motors, off_the_unit_motors),
        ];
        for (plain, dual) in pairs {
            for t in [-0.75, 0.0, 0.5] {
                let actual = dual(DualNumber::variable(DualNumber::variable(t))).map(orders);
                let expected = differences(plain, f64::from(t), 0.01);
                for order in 0..3 {
                    let tolerance = 1e-9 + 256.0 * EPSILON;
                    assert_close(actual.map(|x| x[order]), expected[order], tolerance);
                }
            }
        }
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "normalized()")]
    fn a_motor_far_from_unit_is_still_caught() {
        let motor = (Motor::<F>::IDENTITY * 2.0)
            .map(|x| DualNumber::constant(Gradient::<F, 2>::constant(x)));
        let _ = motor.transform(Position::ORIGIN);
    }
);
