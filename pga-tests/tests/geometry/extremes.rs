//! Weights whose squares leave the range, and errors that name the true cause.

use pga_runtime::pga3d::{Direction, Flector, Line, Motor, Plane, Point, Position, Rotor};
use pga_runtime::{Error, EulerOrder, pga2d};

use crate::{assert_element, assert_number, own1d, own4d};

#[track_caller]
fn assert_overflows<X: std::fmt::Debug>(result: Result<X, Error>) {
    let error = result.unwrap_err();
    assert!(matches!(error, Error::Overflow { .. }), "{error}");
    assert!(error.to_string().contains("overflow"));
}

#[test]
fn a_mirror_whose_square_overflows() {
    let image = Plane::new(2e19f32, 0.0, 0.0, 0.0).transform(Point::new(1.0, 2.0, 3.0));
    assert_element(image, [-1.0, 2.0, 3.0, 1.0]);
}

#[test]
fn a_plane_too_far_away_to_normalise() {
    assert_overflows(Plane::new(1e-30f32, 0.0, 0.0, 1e10).try_normalized());
}

pga_tests::in_both_precisions!(
    /// Those whose squares are subnormal, zero or infinite, and the ends of the range.
    fn weights() -> [F; 7] {
        let (least, most) = (F::MIN_POSITIVE, F::MAX);
        let roots = [least.sqrt() * 1e-3, most.sqrt() * 1.1];
        [
            least * 64.0,
            least.powf(0.75),
            roots[0],
            0.3,
            roots[1],
            most.powf(0.75),
            most / 8.0,
        ]
    }

    #[test]
    fn mirrors() {
        let p = Position::<F>::new(1.0, 2.0, 3.0);
        for w in weights() {
            let wall = Plane::new(0.0, 0.0, 2.0, -2.0) * w;
            assert_element(wall.transform(p), [1.0, 2.0, -1.0]);
            assert_element(Flector::from(wall).transform(p), [1.0, 2.0, -1.0]);
            assert_element(Flector::reflection(wall).transform(p), [1.0, 2.0, -1.0]);
            assert_element(
                (Point::new(1.0, 1.0, 1.0) * w).transform(p),
                [1.0, 0.0, -1.0],
            );
            assert_element((Line::E12 * w).transform(p), [-1.0, -2.0, 3.0]);
            let mut many = [p; 20];
            wall.transform_slice(&mut many);
            assert_element(many[0], [1.0, 2.0, -1.0]);
        }
    }

    #[test]
    fn a_screw_at_any_weight() {
        let screw = |share: F| {
            Motor::screw(
                Position::new(1.0, 0.0, 0.0) & Direction::Z,
                share,
                2.0 * share,
            )
        };
        let half = screw(0.5).to_array().map(f64::from);
        for w in weights() {
            let motor = screw(1.0) * w;
            assert_element(motor.log(), [0.0, 0.0, -0.5, 0.0, 0.5, -1.0]);
            assert_element(motor.powf(0.5), half);
            assert_element(motor.sqrt(), half);
            assert_element(Motor::IDENTITY.interpolate(motor, 0.5), half);
            assert_element(motor.interpolate(Motor::IDENTITY * w, 0.5), half);
            assert_element(screw(1.5) * w / motor, half);
            assert_number(motor.rotor_part().to_euler(EulerOrder::ZYX)[0], 1.0);
            assert_number(motor.rotor_part().to_axis_angle().1, 1.0);
            assert_number(motor.rotor_part().to_rotation_vector()[2], 1.0);

            let turn = pga2d::Motor::<F>::rotation([2.0, 1.0], 1.0) * w;
            assert_element(turn.log(), [-1.0, -0.5, -0.5]);
            assert_number(turn.to_center_angle().1, 1.0);
            let slide = pga2d::Motor::<F>::translation([2.0, 1.0]) * -w;
            assert_element(slide.to_center_angle().0, [-1.0, 2.0, 0.0]);
        }
    }

    #[test]
    fn a_norm_beyond_the_range_still_normalises() {
        let big = F::MAX / 4.5;
        let plane = Plane::new(3.0, 4.0, 0.0, 1.0) * big;
        assert_element(plane.normalized(), [0.6, 0.8, 0.0, 0.2]);
        assert_element(plane.normal().normalized(), [0.6, 0.8, 0.0]);
        assert_element(
            Flector::reflection(plane).plane_part(),
            [0.6, 0.8, 0.0, 0.2],
        );
        assert_number(plane.distance(Plane::new(3.0, 4.0, 0.0, 6.0)), 1.0);
        let axis = Position::ORIGIN & plane.normal();
        assert_number(Motor::rotation(axis, 1.0).to_screw().1, 1.0);
        assert_element(
            pga2d::Rotor::from_array([3.0 * big, 4.0 * big]).normalized(),
            [0.6, 0.8],
        );
    }

    #[test]
    fn zero_has_no_angle() {
        let zero = Rotor::<F>::ZERO;
        assert!(
            zero.to_euler(EulerOrder::ZYX)
                .iter()
                .all(|angle| angle.is_nan())
        );
        assert!(zero.to_axis_angle().1.is_nan());
        assert!(pga2d::Rotor::<F>::ZERO.to_angle().is_nan());
    }

    #[test]
    fn an_overflow_is_named() {
        let (tiny, huge) = (F::MIN_POSITIVE.powf(0.75), F::MAX.powf(0.75));
        let far_plane = Plane::new(tiny, 0.0, 0.0, huge);
        let far_line = Line::E12 * tiny + Line::E01 * huge;
        let far_point = Point::from_array([huge, 0.0, 0.0, tiny]);
        assert_overflows(far_plane.try_normalized());
        assert_overflows(far_plane.try_inverse());
        assert_overflows(far_plane.try_distance(Position::ORIGIN));
        assert_overflows(far_plane.try_signed_distance(Position::ORIGIN));
        assert_overflows(Position::ORIGIN.try_project_onto(far_plane));
        assert_overflows(Flector::try_reflection(far_plane));
        assert_overflows(Motor::between(far_plane, Plane::E2));
        assert_overflows(far_line.try_axis());
        assert_overflows(Motor::from(far_line).try_normalized());
        assert_overflows(Motor::try_rotation(far_line, 1.0));
        assert_overflows(far_point.try_coords());
        assert_overflows(Line::try_from_points(far_point, Position::ORIGIN));
        assert_overflows(Plane::try_from_points(
            [0.0; 3],
            [huge, 0.0, 0.0],
            [0.0, huge, 0.0],
        ));
        assert_overflows((Plane::E1 * (F::MIN_POSITIVE / 64.0)).try_inverse());
        assert_overflows(Rotor::try_blend(&[Rotor::IDENTITY; 2], &[F::MAX; 2]));
        assert_overflows(own1d::Point { e0: huge, e1: tiny }.try_coords());
        let far_axis = own4d::Plane::E12 * tiny + own4d::Plane::E01 * huge;
        assert_overflows(own4d::Motor::try_rotation(far_axis, 1.0));
        assert_overflows(own4d::Motor::from(far_axis).try_normalized());
    }

    #[test]
    fn a_triangle_too_small_for_its_normal_is_not_called_collinear() {
        let tiny = F::MIN_POSITIVE.powf(0.75);
        let plane = Plane::try_from_points([0.0; 3], [tiny, 0.0, 0.0], [0.0, tiny, 0.0]);
        assert!(matches!(plane, Err(Error::OutOfRange { .. })), "{plane:?}");
    }
);
