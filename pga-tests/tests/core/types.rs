//! Layouts, result types, conversions and standard traits.

use pga_runtime::pga3d::*;
use pga_runtime::{Error, pga2d};

#[test]
fn fields_are_named_by_blade_and_unpadded() {
    assert_eq!(<Plane>::BLADES, ["e1", "e2", "e3", "e0"]);
    assert_eq!(<Line>::BLADES, ["e23", "e31", "e12", "e01", "e02", "e03"]);
    assert_eq!(<Point>::BLADES, ["e032", "e013", "e021", "e123"]);
    assert_eq!(<Rotor>::BLADES, ["s", "e23", "e31", "e12"]);
    assert_eq!(
        <Motor>::BLADES,
        ["e23", "e31", "e12", "s", "e01", "e02", "e03", "e0123"]
    );
    assert_eq!(<pga2d::Line>::BLADES, ["e1", "e2", "e0"]);
    assert_eq!(<pga2d::Point>::BLADES, ["e20", "e01", "e12"]);
    assert_eq!(
        [
            size_of::<Position>(),
            size_of::<Line<f64>>(),
            size_of::<Motor>()
        ],
        [12, 48, 32]
    );
    assert_eq!(align_of::<Motor>(), 4);
}

#[test]
fn vector_algebra_falls_out_of_the_result_types() {
    let (p, q) = (Position::new(1, 2, 3), Position::new(4, 6, 8));
    let step: Direction<i32> = q - p;
    assert_eq!(step, Direction::new(3, 4, 5));
    assert_eq!(p + step, q);
    assert_eq!(p + q, Point::from_array([5, 8, 11, 2]));
    assert_eq!(
        !IdealLine::from_array([1, 2, 3]),
        Line::from_array([1, 2, 3, 0, 0, 0])
    );
    assert_eq!(Plane::new(1, 2, 3, 4) | Plane::new(1, 1, 1, 9), 6);
    assert_eq!(
        Translator::from_array([1, 0, 0]) * Translator::from_array([2, 5, 0]),
        Translator::from_array([3, 5, 0])
    );
}

#[test]
fn orientations_follow_the_conventions() {
    assert_eq!(Line::<i32>::E31 * Line::E23, Line::<i32>::E12.into());
    assert_eq!(Pseudoscalar::<i32>::E0123 & Plane::E1, Plane::E1);
    assert_eq!(
        Plane::new(1, 0, 0, -1) ^ Plane::new(0, 1, 0, -2) ^ Plane::new(0, 0, 1, -3),
        Point::new(1, 2, 3)
    );
    let [o, x, y, z] = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]].map(Point::from);
    assert_eq!((o & z, o & x & y, o & x & y & z), (Line::E12, Plane::E3, 1));
    assert_eq!(
        pga2d::Point::new(0, 0) & pga2d::Point::new(1, 0),
        pga2d::Line::new(0, 1, 0)
    );
}

#[test]
fn widening_keeps_fixed_components_and_narrowing_drops_the_rest() {
    let motor = Motor::from(Translator::translation([6.0, 0.0, 0.0]));
    assert_eq!(
        motor.transform(Point::new(1.0, 2.0, 3.0)),
        Point::new(7.0, 2.0, 3.0)
    );
    assert_eq!(
        Multivector::from(Position::new(1, 2, 3)).point_part(),
        Point::new(1, 2, 3)
    );
    let motor = Motor::from_array([1, 2, 3, 4, 5, 6, 7, 8]);
    assert_eq!(motor.rotor_part(), Rotor::from_array([4, 1, 2, 3]));
    assert_eq!(
        (motor.grade::<0>(), motor.grade::<2>()),
        (4, Line::from_array([1, 2, 3, 5, 6, 7]))
    );
}

#[test]
fn scalars_go_on_either_side_and_operators_assign() {
    let mut plane = Plane::new(3.0f32, 6.0, 9.0, 12.0);
    assert_eq!(2.0 * plane, plane * 2.0);
    assert_eq!(1.0 - Line::<f32>::E12, -Line::E12 + 1.0);
    assert_eq!(2.0 / (Plane::<f32>::E1 * 4.0), Plane::E1 / 2.0);
    plane /= 3.0;
    plane += Plane::E0;
    plane -= Plane::E1;
    plane *= 2.0;
    assert_eq!(plane, Plane::new(0.0, 4.0, 6.0, 10.0));
    let mut position = Position::new(1, 2, 3);
    position += Direction::Z;
    assert_eq!(position, Position::new(1, 2, 4));
    assert_eq!(
        [Direction::X, Direction::Y]
            .into_iter()
            .sum::<Direction<i32>>(),
        Direction::new(1, 1, 0)
    );
}

#[test]
fn defaults_are_neutral() {
    assert_eq!(<Motor>::default(), 1.0.into());
    assert_eq!(<Rotor>::default(), 1.0.into());
    assert_eq!(<Point>::default(), Point::new(0.0, 0.0, 0.0));
    assert_eq!(<Line>::default().to_array(), [0.0; 6]);
}

#[test]
fn display_reads_like_the_maths() {
    assert_eq!((1.0 - Line::<f64>::E01 * 3.0).to_string(), "1 - 3 e01");
    assert_eq!(
        Position::new(-1, 0, i32::MIN).to_string(),
        "-e032 - 2147483648 e021 + e123"
    );
    assert_eq!(
        format!("{:.2}", Plane::new(0.5, 0.0, -2.0, f32::NAN)),
        "0.50 e1 - 2.00 e3 + NaN e0"
    );
    assert_eq!(<Multivector>::ZERO.to_string(), "0");
}

#[test]
fn normalising_covers_every_part_at_every_scale() {
    for scale in [1.0f32, 2f32.powi(-100), 2f32.powi(100)] {
        let plane = (Plane::new(3.0, 4.0, 0.0, -10.0) * scale).normalized();
        assert_eq!(plane, Plane::new(0.6, 0.8, 0.0, -2.0));
        assert_eq!(plane.normalized(), plane);
        let ideal = Point::from(Direction::new(0.0, 3.0, 4.0) * scale);
        assert_eq!((ideal.norm(), ideal.ideal_norm()), (0.0, 5.0 * scale));
        assert_eq!(ideal.normalized(), Direction::new(0.0, 0.6, 0.8).into());
        assert!(
            plane.is_normalized() && ideal.normalized().is_normalized() && !ideal.is_normalized()
        );
    }
}

#[test]
fn what_cannot_be_done_is_not_finite_or_an_error() {
    assert!(!<Plane>::ZERO.normalized().is_finite());
    assert!(matches!(
        <Plane>::ZERO.try_normalized(),
        Err(Error::Zero { .. })
    ));
    assert!(matches!(
        Plane::new(f32::NAN, 1.0, 0.0, 0.0).try_normalized(),
        Err(Error::NotFinite { .. })
    ));
    assert!(matches!(
        <Point>::E032.try_coords(),
        Err(Error::Ideal { .. })
    ));
    assert_eq!(<Plane>::E0.try_inverse(), Err(Error::NotInvertible));
}
