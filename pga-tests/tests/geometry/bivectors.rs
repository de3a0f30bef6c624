//! The axis, pitch and parts of a 3D bivector.

use pga_runtime::pga3d::{Direction, IdealLine, Line, Motor, Point, Position};
use pga_tests::{Random, assert_close};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    #[test]
    fn axis_and_pitch_of_a_twist() {
        let mut random = Random(4);
        for scale in [1e-6, 1.0, 1e6] {
            for weight in [1.0, -3.0, 1e-20, 1e20] {
                let unit = nalgebra::Vector3::from(random.reals()).normalize();
                let moment = nalgebra::Vector3::from(random.reals()).cross(&unit) * scale;
                let bivector = |pitch: f64| {
                    let m = moment + unit * pitch;
                    Line::from_array([unit.x, unit.y, unit.z, m.x, m.y, m.z])
                        .map(|x| (x * weight) as F)
                };
                let (line, twist) = (bivector(0.0), bivector(0.7 * scale));
                assert!(line.is_simple() && !twist.is_simple());
                assert_number(twist.pitch() / scale as F, 0.7);

                let axis = twist.axis() * weight.signum() as F;
                assert_element(axis.direction(), unit.into());
                assert_close(axis.moment().coords(), moment.into(), 8.0 * EPSILON * scale);

                let (turn, slide) = twist.decompose();
                assert_eq!(turn.direction(), twist.direction());
                assert_element(
                    turn.moment() / (weight * scale) as F,
                    (moment / scale).into(),
                );
                assert_element(slide / (weight * scale) as F, (unit * 0.7).into());
            }
        }
    }

    #[test]
    fn the_logarithm_of_a_screw_has_its_axis_and_pitch() {
        let axis = Position::<F>::new(2.0, 1.0, 0.0) & Direction::Z;
        let twist = Motor::screw(axis, 0.5, 1.5).log() * -2.0;
        assert_element(twist.axis(), [0.0, 0.0, 1.0, 1.0, -2.0, 0.0]);
        assert_number(twist.pitch(), 3.0);
    }

    #[test]
    fn the_sum_of_two_lines_is_simple_only_if_they_meet() {
        for scale in [1e-6, 1.0, 1e6] {
            let at = |x: F, y: F, z: F| Point::<F>::new(x * scale, y * scale, z * scale);
            let line = at(0.0, 0.0, 0.0) & at(1.0, 0.0, 0.0);
            assert!((line + (at(0.3, 0.0, 0.0) & at(0.3, 0.7, 0.1))).is_simple());
            assert!(!(line + (at(0.0, 0.0, 0.1) & at(0.0, 1.0, 0.1))).is_simple());
        }
    }

    #[test]
    fn an_axis_through_the_origin_is_simple() {
        let twist = Line::<F>::from_array([0.1, 0.2, 0.3, 70.7, 141.4, 212.1]);
        assert!(!twist.is_simple() && twist.axis().is_simple());
    }

    #[test]
    fn an_ideal_line_is_all_slide() {
        let slide = IdealLine::<F>::from_array([3.0, 0.0, 4.0]);
        let line = Line::from(slide);
        assert!(line.is_simple());
        assert_eq!(line.pitch(), F::INFINITY);
        assert_eq!(line.decompose(), (Line::ZERO, slide));
        assert_element(line.axis(), [0.0, 0.0, 0.0, 0.6, 0.0, 0.8]);
        assert_eq!(line.try_axis(), Ok(line.axis()));
    }
);
