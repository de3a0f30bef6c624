//! The motion that carries one element onto another.

use nalgebra::{Isometry2, Isometry3, UnitQuaternion, Vector3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, Line, Motor, Plane, Point, Position, Rotor, Translator};
use pga_tests::{Random, assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

/// The turn by a rotation vector about an axis through `center`.
fn turn_about(center: Vector3<f64>, vector: Vector3<f64>) -> Isometry3<f64> {
    Isometry3::rotation_wrt_point(UnitQuaternion::new(vector), center.into())
}

in_both_precisions!(
    fn plane(point: Vector3<f64>, normal: Vector3<f64>) -> Plane<F> {
        Plane::from_array(narrow(normal.push(-normal.dot(&point))))
    }

    fn line(point: Vector3<f64>, direction: Vector3<f64>) -> Line<F> {
        Line::from_plucker(narrow(direction), narrow(point.cross(&direction)))
    }

    fn plane_line(point: Vector3<f64>, angle: f64) -> pga2d::Line<F> {
        let (sin, cos) = angle.sin_cos();
        pga2d::Line::from_array(narrow([cos, sin, -cos * point.x - sin * point.y]))
    }

    /// Asserts that unit elements agree, where the coefficients from `ideal` on are lengths.
    #[track_caller]
    fn assert_lands<const N: usize>(moved: [F; N], target: [F; N], ideal: usize, scale: f64) {
        let errors: [f64; N] = std::array::from_fn(|i| {
            let allowed = if i < ideal { 12.0 } else { 64.0 * scale };
            f64::from(moved[i] - target[i]) / allowed
        });
        assert_close(errors, [0.0; N], EPSILON);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn points_of_any_weight_give_a_translation(p in vectors(), q in vectors(), v in weights(), w in weights()) {
            let (a, b) = (Position::<F>::from(narrow(p)), Position::from(narrow(q)));
            let (heavy_a, heavy_b) = (Point::from(a) * v as F, Point::from(b) * w as F);
            assert_moves(Motor::between(a, b).unwrap(), (q - p).into(), 4.0);
            assert_moves(Motor::between(heavy_a, heavy_b).unwrap(), (q - p).into(), 4.0);
            assert_moves(Translator::between(heavy_a, heavy_b).unwrap(), (q - p).into(), 4.0);
            let (a, b) = (pga2d::Point::<F>::from(narrow(p.xy())), pga2d::Point::from(narrow(q.xy())));
            assert_moves_plane(pga2d::Motor::between(a * v as F, b * w as F).unwrap(), (q - p).xy().into(), 4.0);
        }

        #[test]
        fn directions_give_the_least_turn(p in vectors(), q in vectors(), weight in weights()) {
            let (a, b) = (Direction::<F>::from(narrow(p * weight)), Direction::from(narrow(q / weight)));
            let expected = turn(p.cross(&q).normalize() * p.cross(&q).norm().atan2(p.dot(&q)));
            let epsilons = 16.0 / (p.normalize() + q.normalize()).norm();
            assert_moves(Rotor::between(a, b).unwrap(), expected, epsilons);
            assert_moves(Motor::between(a, b).unwrap(), expected, epsilons);
            assert_moves(Motor::between(Point::from(a), Point::from(b)).unwrap(), expected, epsilons);
            let (a, b) = (pga2d::Direction::<F>::from(narrow(p.xy())), pga2d::Direction::from(narrow(q.xy())));
            let angle = p.xy().perp(&q.xy()).atan2(p.xy().dot(&q.xy()));
            assert_moves_plane(pga2d::Rotor::between(a, b).unwrap(), Isometry2::rotation(angle), 12.0);
        }

        #[test]
        fn planes_turn_about_their_meet_and_lines_screw_about_their_common_normal(
            pose in isometries(), angle in -2.8..2.8f64, slide in -1.0..1.0f64, weight in weights(),
        ) {
            let (center, from, axis) = (pose.translation.vector, pose * Vector3::x(), pose * Vector3::z());
            let hinge = turn_about(center, axis * angle);
            let (to, weight, epsilons) = (hinge * from, weight.abs(), 24.0 / (angle / 2.0).cos().powi(2));
            let motor = Motor::between(plane(center, from * weight), plane(center, to / weight));
            assert_moves(motor.unwrap(), hinge, epsilons);
            let motor = Motor::between(line(center, from * weight), line(center + axis * slide, to / weight));
            assert_moves(motor.unwrap(), Isometry3::from(axis * slide) * hinge, epsilons);

            let motor = pga2d::Motor::between(plane_line(center, slide) * weight as F, plane_line(center, slide + angle));
            let hinge = Isometry2::rotation_wrt_point(nalgebra::UnitComplex::new(angle), center.xy().into());
            assert_moves_plane(motor.unwrap(), hinge, epsilons);
        }

        #[test]
        fn parallels_give_the_shortest_translation_and_opposites_a_half_turn(p in vectors(), q in vectors(), way in vectors()) {
            let along = way * (q - p).dot(&way) / way.norm_squared();
            assert_moves(Motor::between(plane(p, way), plane(q, way * 3.0)).unwrap(), along.into(), 12.0);
            assert_moves(Motor::between(line(p, way), line(q, way * 3.0)).unwrap(), (q - p - along).into(), 12.0);
            for motor in [Motor::between(plane(p, way), plane(q, way * -3.0)), Motor::between(line(p, way), line(q, way * -3.0))] {
                assert_moves(motor.unwrap() * motor.unwrap(), Isometry3::identity(), 32.0);
            }
        }
    }

    #[test]
    fn every_angle_and_scale_carries_one_onto_the_other() {
        let mut random = Random(5);
        for angle in angles() {
            for scale in SCALES {
                let [from, axis, p, q] = [(); 4].map(|()| Vector3::from(random.reals()));
                let (from, p, q) = (from.normalize(), p * scale, q * scale);
                let to = turn(from.cross(&axis).normalize() * angle) * from;
                macro_rules! check {
                    ($motor:ty, $a:expr, $b:expr, $ideal:expr) => {{
                        let (a, b) = ($a, $b);
                        let motor = <$motor>::between(a * 0.3, b * 7.0).unwrap();
                        assert!(motor.is_normalized());
                        assert_lands(motor.transform(a).to_array(), b.to_array(), $ideal, scale);
                    }};
                }
                check!(Motor<F>, Direction::<F>::from(narrow(from)), Direction::<F>::from(narrow(to)), 3);
                check!(Motor<F>, plane(p, from), plane(q, to), 3);
                check!(Motor<F>, line(p, from), line(q, to), 3);
                check!(Motor<F>, line(p, from), line(p, to), 3);
                check!(pga2d::Motor<F>, plane_line(p, axis.x), plane_line(q, axis.x + angle), 2);
            }
        }
    }

    #[test]
    fn the_motor_has_no_step_as_the_meet_recedes() {
        let (near, far) = (Vector3::zeros(), Vector3::new(1.0, 0.0, 0.0));
        let offset = |step: i32| {
            let gap = 0.5 * 0.99f64.powi(step);
            let motor = pga2d::Motor::between(plane_line(near, 0.0), plane_line(far, std::f64::consts::PI - gap));
            motor.unwrap().offset()
        };
        for step in 0..1500 {
            assert!((offset(step + 1) - offset(step)).length() < 0.2);
        }
        assert_close(offset(1500).coords(), [1.0, 0.0], 1e-3);
    }

    #[test]
    fn an_element_and_itself_give_the_identity() {
        let (point, way) = (Vector3::new(1e3, 2e3, 3e3), Vector3::new(0.3, -0.4, 0.1));
        assert_eq!(Motor::between(line(point, way), line(point, way)), Ok(Motor::IDENTITY));
        let motor = Motor::between(plane(point, way), plane(point, way));
        assert_eq!(motor, Ok(Motor::IDENTITY));
    }

    #[test]
    fn bad_elements_are_named() {
        assert_says(Motor::<F>::between(Direction::ZERO, Direction::X), "first element is zero");
        assert_says(Motor::<F>::between(Point::ORIGIN, Direction::X.into()), "second element is ideal");
        assert_says(Motor::<F>::between(Point::ORIGIN, Point::ZERO), "second element is zero");
        assert_says(Motor::<F>::between(Plane::E0, Plane::E1), "first element is ideal");
        assert_says(Motor::<F>::between(Line::E12, Line::E01), "second element is ideal");
        assert_says(Motor::between(Line::E12 * F::NAN, Line::E12), "NaN");
        assert_says(Motor::between(Position::ORIGIN, Position::new(F::NAN, 0.0, 0.0)), "NaN");
        assert_says(pga2d::Motor::<F>::between(pga2d::Line::E1, pga2d::Line::ZERO), "zero");
    }
);

#[test]
fn bare_literals_infer() {
    let motor = Motor::between(Point::new(1.0, 0.0, 0.0), Point::new(1.0, 2.0, 0.0)).unwrap();
    assert_eq!(
        motor.transform(Point::new(0.0, 0.0, 3.0)).coords(),
        [0.0, 2.0, 3.0]
    );
}
