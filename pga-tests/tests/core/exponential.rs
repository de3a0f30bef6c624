//! `exp`, `log`, `sqrt` and `normalized` against a 60-digit matrix exponential and plain trigonometry.

use pga_runtime::{pga2d, pga3d};
use pga_tests::reference;
use pga_tests::{Random, assert_close, in_both_precisions};

in_both_precisions!(
    use pga3d::{Direction, Line, Motor, Position};

    /// The largest error in a motor's matrix, in units of epsilon x (1 + angle) x (1 + translation).
    fn error(motor: Motor<F>, (_, angle, rows): &reference::Motion) -> f64 {
        let [x, y, z] =
            [Direction::X, Direction::Y, Direction::Z].map(|axis| motor.transform(axis).coords());
        let columns = [x, y, z, motor.transform(Position::ORIGIN).coords()];
        let translation = rows.iter().map(|row| row[3] * row[3]).sum::<f64>().sqrt();
        let errors = (0..12).map(|i| (f64::from(columns[i % 4][i / 4]) - rows[i / 4][i % 4]).abs());
        assert!(motor.is_finite());
        errors.fold(0.0, f64::max) / (EPSILON * (1.0 + angle) * (1.0 + translation))
    }

    #[test]
    fn exp_and_its_round_trips_match_the_reference() {
        for reference in reference::motions() {
            let motor = Line::from_array(reference.0.map(|x| x as F)).exp();
            let root = motor.sqrt();
            let errors =
                [motor, motor.log().exp(), root * root].map(|motor| error(motor, &reference));
            assert!(
                errors[0] <= 16.0 && errors[1] <= 64.0 && errors[2] <= 64.0,
                "{errors:?} for {reference:?}"
            );
        }
    }

    #[test]
    fn no_angle_or_scale_leaves_a_step() {
        let tiny = (0..300).map(|i| 10f64.powf(-30.0 + 0.1 * f64::from(i)));
        let whole = (0..=2000).map(|i| std::f64::consts::TAU * f64::from(i) / 2000.0);
        for angle in tiny.chain(whole).map(|angle| angle as F) {
            for scale in [1e-6, 1.0, 1e6] {
                // A screw about the vertical through (scale, 0, 0), which slides by scale.
                let twist =
                    Line::<F>::from_array([0.0, 0.0, -angle, 0.0, angle * scale, -scale]) / 2.0;
                let (angle, scale) = (f64::from(angle), f64::from(scale));
                let expected = [
                    2.0 * scale * (angle / 2.0).sin().powi(2),
                    -scale * angle.sin(),
                    scale,
                ];
                let (motor, allowed) = (twist.exp(), 16.0 * EPSILON * (1.0 + angle) * scale);
                assert_close(
                    motor.transform(Position::ORIGIN).coords(),
                    expected,
                    allowed,
                );
                for again in [
                    motor.log().exp(),
                    motor.sqrt() * motor.sqrt(),
                    motor.powf(1.0),
                ] {
                    assert_close(
                        again.transform(Position::ORIGIN).coords(),
                        expected,
                        4.0 * allowed,
                    );
                }
                if angle < std::f64::consts::PI - 1e-3 {
                    assert_close([motor.log().e12], [-angle / 2.0], 4.0 * EPSILON * angle);
                }
            }
        }
    }

    #[test]
    fn plane_motors_turn_anticlockwise_about_a_centre_of_any_weight() {
        let mut random = Random(1);
        for _ in 0..200 {
            let [x, y, turns, weight] = random.reals().map(|value| f64::from(value as F));
            let angle = f64::from((7.0 * turns) as F);
            let (sin, cos) = angle.sin_cos();
            let expected = [x - x * cos + y * sin, y - x * sin - y * cos];
            let center = pga2d::Point::new(x as F, y as F);
            let motor = pga2d::Motor::rotation(center * weight as F, angle as F);
            let by_exp = (center * (angle as F / -2.0)).exp();
            for motor in [
                motor,
                by_exp,
                motor.log().exp(),
                motor.sqrt() * motor.sqrt(),
            ] {
                assert_close(
                    motor.transform(pga2d::Position::ORIGIN).coords(),
                    expected,
                    32.0 * EPSILON,
                );
            }
        }
    }

    #[test]
    fn a_translation_is_no_special_case() {
        let motor = 1.0 - Line::<F>::E01 * 3.0;
        assert_eq!(motor.log(), Line::E01 * -3.0);
        let halfway = Motor::<F>::IDENTITY.interpolate(Motor::translation([4.0, 0.0, 0.0]), 0.5);
        assert_eq!(halfway, Motor::translation([2.0, 0.0, 0.0]));
        let halfway =
            pga2d::Motor::<F>::IDENTITY.interpolate(pga2d::Motor::translation([4.0, 6.0]), 0.5);
        assert_eq!(
            halfway.transform(pga2d::Position::ORIGIN).coords(),
            [2.0, 3.0]
        );
    }

    #[test]
    fn the_negative_of_a_motor_goes_the_same_short_way() {
        let turn = |degrees: F| Motor::rotation(Line::E12, degrees.to_radians());
        let expected = turn(15.0).to_array().map(f64::from);
        assert_close(
            Motor::IDENTITY.interpolate(-turn(30.0), 0.5).to_array(),
            expected,
            2.0 * EPSILON,
        );
        assert_close((-turn(30.0)).sqrt().to_array(), expected, 2.0 * EPSILON);
        assert_eq!((-Motor::<F>::IDENTITY).sqrt(), Motor::IDENTITY);
    }

    #[test]
    fn normalized_restores_both_constraints() {
        let motor = Motor::<F> {
            s: 2.0,
            e01: 2.0,
            e0123: 1.0,
            ..Motor::ZERO
        };
        assert_eq!(motor.normalized(), 1.0 + Line::<F>::E01);
        assert!(!(motor / 2.0).is_normalized());
        let mut random = Random(2);
        for _ in 0..100 {
            let values = random.reals::<8>().map(|value| value as F);
            let (motor, flector) = (
                Motor::from_array(values).normalized(),
                pga3d::Flector::from_array(values).normalized(),
            );
            assert!(motor.is_normalized() && flector.is_normalized());
            for square in [motor * motor.reverse(), flector * flector.reverse()] {
                assert_close(
                    square.to_array(),
                    Motor::IDENTITY.to_array(),
                    16.0 * EPSILON,
                );
            }
        }
        assert!(!Motor::<F>::E01.normalized().is_finite());
        assert!(Motor::<F>::E01.try_normalized().is_err());
    }
);
