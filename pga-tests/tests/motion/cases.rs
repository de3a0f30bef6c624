//! Small inputs that other libraries got wrong. Those of `log`, `interpolate` and `normalized`
//! are in `exponential.rs`.

use pga_runtime::pga3d::{Direction, Line, Motor, Plane, Point, Position, Rotor, Translator};
use pga_runtime::{EulerOrder, pga2d};
use pga_tests::{assert_close, in_both_precisions};

use crate::support::{assert_says, widen};

in_both_precisions!(
    fn degrees(axis: Line<F>, angle: F) -> Motor<F> {
        Motor::rotation(axis, angle.to_radians())
    }

    fn plane_degrees(angle: F) -> pga2d::Motor<F> {
        pga2d::Motor::rotation(pga2d::Point::ORIGIN, angle.to_radians())
    }

    #[track_caller]
    fn assert_takes(motor: Motor<F>, from: [F; 3], to: [f64; 3]) {
        assert_close(
            motor.transform(Point::from(from)).coords(),
            to,
            8.0 * EPSILON,
        );
    }

    #[test]
    fn a_fixed_component_survives_a_conversion() {
        let motor = Motor::from(Translator::translation([6.0, 0.0, 0.0]));
        assert_takes(motor, [1.0, 2.0, 3.0], [7.0, 2.0, 3.0]);
        let motor = pga2d::Motor::<F>::from(pga2d::Translator::translation([6.0, 0.0]));
        assert_eq!(
            motor.transform(pga2d::Point::new(1.0, 2.0)).coords(),
            [7.0, 2.0]
        );
    }

    #[test]
    fn a_quarter_turn_about_y_takes_z_to_x() {
        let by_axis = Rotor::from_axis_angle(Direction::Y, F::to_radians(90.0));
        for motor in [degrees(Line::E31, 90.0), by_axis.into()] {
            assert_takes(motor, [0.0, 0.0, 1.0], [1.0, 0.0, 0.0]);
        }
    }

    #[test]
    fn the_right_factor_applies_first() {
        let (shift, turn) = (Motor::translation(Direction::X), degrees(Line::E12, 90.0));
        assert_takes(shift * turn, [1.0, 0.0, 0.0], [1.0, 1.0, 0.0]);
        assert_takes(turn * shift, [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]);
        let (shift, turn) = (pga2d::Motor::translation([1.0, 0.0]), plane_degrees(90.0));
        for (motor, to) in [(shift * turn, [1.0, 1.0]), (turn * shift, [0.0, 2.0])] {
            assert_close(
                motor.transform(pga2d::Point::new(1.0, 0.0)).coords(),
                to,
                8.0 * EPSILON,
            );
        }
    }

    #[test]
    fn the_motor_from_the_x_axis_to_the_y_axis_is_a_quarter_turn() {
        for motor in [
            Motor::<F>::between(Line::E23, Line::E31),
            Motor::between(Direction::X, Direction::Y),
            Motor::between(Plane::E1, Plane::E2),
        ] {
            assert_close(
                motor.unwrap().to_array(),
                widen(degrees(Line::E12, 90.0).to_array()),
                2.0 * EPSILON,
            );
        }
        let [x, y] =
            [pga2d::Direction::<F>::X, pga2d::Direction::Y].map(|axis| pga2d::Point::ORIGIN & axis);
        let motor = pga2d::Motor::between(x, y).unwrap();
        assert_close(
            motor.to_array(),
            widen(plane_degrees(90.0).to_array()),
            2.0 * EPSILON,
        );
    }

    #[test]
    fn opposites_give_a_half_turn_that_carries_one_onto_the_other() {
        macro_rules! check {
            ($motor:ty: $($element:expr),*) => {$({
                let (a, motor) = ($element, <$motor>::between($element, -$element).unwrap());
                assert_close(motor.transform(a).to_array(), widen((-a).to_array()), 32.0 * EPSILON);
                assert_close((motor * motor).to_array(), widen((-<$motor>::IDENTITY).to_array()), 8.0 * EPSILON);
            })*};
        }
        for way in [
            Direction::X,
            Direction::Y,
            Direction::Z,
            Direction::new(1.0, 1.0, 1.0),
        ] {
            let point = Position::new(1.0, 2.0, 3.0);
            check!(Motor<F>: way, point & way, (point & way) | point);
        }
        for way in [
            pga2d::Direction::X,
            pga2d::Direction::Y,
            pga2d::Direction::new(1.0, 1.0),
        ] {
            check!(pga2d::Motor<F>: way, pga2d::Position::new(1.0, 2.0) & way);
        }
    }

    #[test]
    fn every_path_to_a_negated_motor_goes_the_short_way() {
        let (start, end) = (Motor::IDENTITY, -degrees(Line::E12, 30.0));
        for halfway in [
            start.interpolate(end, 0.5),
            start.interpolate_straight(end, 0.5),
            Motor::blend(&[start, end], &[0.5, 0.5]),
        ] {
            assert_close(
                halfway.to_array(),
                widen(degrees(Line::E12, 15.0).to_array()),
                2.0 * EPSILON,
            );
        }
        let (start, end) = (pga2d::Motor::IDENTITY, -plane_degrees(30.0));
        for halfway in [
            start.interpolate(end, 0.5),
            start.interpolate_straight(end, 0.5),
            pga2d::Motor::blend(&[start, end], &[0.5, 0.5]),
        ] {
            assert_close(
                halfway.to_array(),
                widen(plane_degrees(15.0).to_array()),
                2.0 * EPSILON,
            );
        }
    }

    #[test]
    fn exp_of_a_rounded_join_turns_about_that_line() {
        let (p, q) = ([0.1, 0.2, 0.3], [0.7, -0.4, 1.1]);
        let motor = (Point::<F>::from(p) & Point::from(q)).exp();
        assert_takes(motor, p, widen(p));
        assert_takes(motor, q, widen(q));
        let (_, angle, distance) = motor.to_screw();
        assert_close(
            [angle, distance],
            [2.0 * 1.36f64.sqrt(), 0.0],
            8.0 * EPSILON,
        );
    }

    #[test]
    fn a_small_angle_reads_back() {
        let motor = Motor::<F>::rotation(Line::E12, 1e-4);
        let (rotor, by_rows) = (
            motor.rotor_part(),
            Motor::try_from_rows(motor.to_rows()).unwrap(),
        );
        let flat = pga2d::Rotor::<F>::from_angle(1e-4);
        let readings = [
            motor.log().e12 * -2.0,
            motor.to_screw().1,
            by_rows.to_screw().1,
            rotor.to_axis_angle().1,
            rotor.to_rotation_vector()[2],
            rotor.to_euler(EulerOrder::ZYX)[0],
            rotor.to_euler(EulerOrder::XZY)[1],
            rotor.to_euler(EulerOrder::XYZ)[2],
            flat.to_angle(),
            pga2d::Rotor::try_from_rows(flat.to_rows())
                .unwrap()
                .to_angle(),
            pga2d::Motor::from(flat).to_center_angle().1,
        ];
        assert_close(readings, [1e-4; 11], 4e-4 * EPSILON);
    }

    #[test]
    fn a_half_turn_converts() {
        let rotor =
            Rotor::try_from_rows([[0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, -1.0]]).unwrap();
        assert_takes(rotor.into(), [1.0, 2.0, 3.0], [2.0, 1.0, -3.0]);
        let rotor = pga2d::Rotor::<F>::try_from_rows([[-1.0, 0.0], [0.0, -1.0]]).unwrap();
        assert_eq!(
            rotor.transform(pga2d::Point::new(1.0, 2.0)).coords(),
            [-1.0, -2.0]
        );
    }

    #[test]
    fn a_matrix_that_is_not_rigid_says_why() {
        for (row, column, value, words) in [
            (0, 0, F::NAN, "NaN"),
            (1, 1, F::INFINITY, "not finite"),
            (0, 0, 2.0, "scale"),
            (1, 1, 1.01, "scale"),
            (1, 1, 0.0, "scale"),
            (0, 1, 0.5, "shear"),
            (1, 0, 0.01, "shear"),
            (1, 1, -1.0, "reflection"),
        ] {
            let (mut space, mut plane) =
                (Motor::IDENTITY.to_rows(), pga2d::Motor::IDENTITY.to_rows());
            (space[row][column], plane[row][column]) = (value, value);
            assert_says(Motor::try_from_rows(space), words);
            assert_says(pga2d::Motor::try_from_rows(plane), words);
        }
    }

    #[test]
    fn gimbal_lock_converts_and_comes_back() {
        let rotor = (degrees(Line::E31, 90.0) * degrees(Line::E23, 30.0)).rotor_part();
        for order in crate::angles::ORDERS {
            let again = Rotor::from_euler(order, rotor.to_euler(order));
            assert_takes(again.into(), [0.0, 1.0, 0.0], [0.5, 0.75f64.sqrt(), 0.0]);
        }
    }
);
