//! Motors from an axis, from a rotor and an offset, and along a line.

use nalgebra::{Isometry2, Isometry3, Vector2, Vector3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, Line, Motor, Position, Rotor};

use crate::support::{assert_moves, assert_moves_plane, assert_says, turn};

pga_tests::in_both_precisions!(
    #[test]
    fn a_turn_about_the_origin_and_then_an_offset() {
        let (axis, vector) = (
            Direction::<F>::new(0.0, 3.0, 4.0),
            Vector3::new(0.0, 1.2, 1.6),
        );
        assert_moves(Motor::from_axis_angle(axis, 2.0), turn(vector), 8.0);
        assert_eq!(
            Motor::try_from_axis_angle(axis, 2.0),
            Ok(Motor::from_axis_angle(axis, 2.0))
        );
        let pose =
            Motor::from_rotor_translation(Rotor::from_axis_angle(axis, 2.0), [1.0, -2.0, 0.5]);
        assert_moves(
            pose,
            Isometry3::new(Vector3::new(1.0, -2.0, 0.5), vector),
            8.0,
        );

        assert_moves_plane(
            pga2d::Motor::<F>::from_angle(2.0),
            Isometry2::rotation(2.0),
            4.0,
        );
        let pose =
            pga2d::Motor::<F>::from_rotor_translation(pga2d::Rotor::from_angle(2.0), [1.0, -2.0]);
        assert_moves_plane(pose, Isometry2::new(Vector2::new(1.0, -2.0), 2.0), 8.0);
    }

    #[test]
    fn a_slide_goes_the_way_of_its_line_at_any_weight() {
        let line = Position::<F>::new(5.0, 1.0, 1.0) & Position::new(5.0, 4.0, 5.0);
        let flat = pga2d::Position::<F>::new(1.0, 1.0) & pga2d::Position::new(4.0, 5.0);
        for weight in [1e-30, 1.0, 1e30] {
            let slide = Motor::translation_along(line * weight, -2.0);
            assert_moves(slide, Isometry3::translation(0.0, -1.2, -1.6), 4.0);
            assert_eq!(Motor::try_translation_along(line * weight, -2.0), Ok(slide));
            assert_moves_plane(
                pga2d::Motor::translation_along(flat * weight, 2.0),
                Isometry2::translation(1.2, 1.6),
                4.0,
            );
        }
    }
);

#[test]
fn bad_input_names_its_cause() {
    assert_says(
        Motor::try_from_axis_angle([0.0; 3], 1.0),
        "the axis is zero",
    );
    assert!(!Motor::translation_along(Line::E01, 1.0).is_finite());
    assert_says(
        Motor::try_translation_along(Line::E01, 1.0),
        "the line is ideal",
    );
    assert_says(
        Motor::try_translation_along(
            Line {
                e01: f64::NAN,
                ..Line::E12
            },
            1.0,
        ),
        "the line is not finite",
    );
    assert_says(
        Motor::try_translation_along(Line::E12, f64::NAN),
        "the distance is not finite",
    );
}
