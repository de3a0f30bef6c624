//! Plain methods give nothing plausible for bad input, and their `try_` twins name the cause.

use pga_runtime::pga3d::{Direction, Line, Plane, Point, Position};
use pga_runtime::{Error, Flat, pga2d};

/// Asserts that a method's result is not finite, and that its twin's message has `cause` in it.
macro_rules! assert_refused {
    ($cause:expr, $a:ident.$plain:ident | $checked:ident($($argument:expr),*)) => {
        assert!(!$a.$plain($($argument),*).is_finite(), "{} of {:?}", stringify!($plain), $a);
        let message = $a.$checked($($argument),*).unwrap_err().to_string();
        assert!(message.contains($cause), "{}: {message}", stringify!($checked));
    };
}

pga_tests::in_both_precisions!(
    const P: Point<F> = Point::new(1.0, 2.0, 3.0);
    const FLOOR: Plane<F> = Plane::new(0.0, 0.0, 1.0, -1.0);
    const AXIS: Line<F> = Line::E12;
    const UP: Direction<F> = Direction::Z;

    #[test]
    fn bad_planes() {
        let nan = Plane::new(1.0, F::NAN, 0.0, 0.0);
        for (plane, cause) in [
            (Plane::ZERO, "is zero"),
            (Plane::E0, "ideal"),
            (nan, "not finite"),
        ] {
            assert_refused!(cause, plane.distance | try_distance(P));
            assert_refused!(cause, plane.distance | try_distance(AXIS));
            assert_refused!(cause, FLOOR.distance | try_distance(plane));
            assert_refused!(cause, plane.signed_distance | try_signed_distance(P));
            assert_refused!(cause, plane.angle | try_angle(FLOOR));
            assert_refused!(cause, UP.angle | try_angle(plane));
            assert_refused!(cause, plane.signed_angle | try_signed_angle(UP));
            assert_refused!(cause, P.project_onto | try_project_onto(plane));
            assert_refused!(cause, UP.project_onto | try_project_onto(plane));
            assert_refused!(cause, AXIS.reject_from | try_reject_from(plane));
            assert_refused!(
                cause,
                plane.perpendicular_plane_through | try_perpendicular_plane_through(AXIS)
            );
        }
    }

    #[test]
    fn bad_lines() {
        let nan = Line::E23 * F::NAN;
        for (line, cause) in [
            (Line::ZERO, "is zero"),
            (Line::E01, "ideal"),
            (nan, "not finite"),
        ] {
            assert_refused!(cause, line.distance | try_distance(P));
            assert_refused!(cause, line.distance | try_distance(AXIS));
            assert_refused!(cause, AXIS.distance | try_distance(line));
            assert_refused!(cause, line.distance | try_distance(FLOOR));
            assert_refused!(cause, line.angle | try_angle(AXIS));
            assert_refused!(cause, P.project_onto | try_project_onto(line));
            assert_refused!(cause, P.reject_from | try_reject_from(line));
            assert_refused!(cause, line.common_normal | try_common_normal(AXIS));
            assert_refused!(cause, AXIS.common_normal | try_common_normal(line));
            assert_refused!(
                cause,
                line.perpendicular_line_through | try_perpendicular_line_through(P)
            );
            assert_refused!(cause, line.pitch | try_pitch());
            assert!(!AXIS.closest_points(line).0.is_finite());
            assert!(
                AXIS.try_closest_points(line)
                    .unwrap_err()
                    .to_string()
                    .contains(cause)
            );
        }
        assert!(!nan.is_simple() && !Line::<F>::ZERO.axis().is_finite());
        assert!(matches!(
            Line::<F>::ZERO.try_axis(),
            Err(Error::Zero { .. })
        ));
    }

    #[test]
    fn bad_points() {
        let nan = Point::new(F::NAN, 0.0, 0.0);
        for (point, cause) in [
            (Point::ZERO, "is zero"),
            (UP.into(), "ideal"),
            (nan, "not finite"),
        ] {
            assert_refused!(cause, point.distance | try_distance(P));
            assert_refused!(cause, point.distance | try_distance(AXIS));
            assert_refused!(cause, FLOOR.signed_distance | try_signed_distance(point));
            assert_refused!(cause, FLOOR.project_onto | try_project_onto(point));
            assert_refused!(cause, AXIS.parallel_through | try_parallel_through(point));
            assert_refused!(
                cause,
                FLOOR.perpendicular_line_through | try_perpendicular_line_through(point)
            );
            assert_refused!(
                cause,
                AXIS.perpendicular_plane_through | try_perpendicular_plane_through(point)
            );
            assert_refused!(
                cause,
                P.triangle_area | try_triangle_area(Position::ORIGIN, point)
            );
            assert_refused!(
                cause,
                point.tetrahedron_volume | try_tetrahedron_volume(P, P, P)
            );
            assert!(
                Line::try_from_points(P, point)
                    .unwrap_err()
                    .to_string()
                    .contains(cause)
            );
            assert!(
                Plane::try_from_point_normal(point, UP)
                    .unwrap_err()
                    .to_string()
                    .contains(cause)
            );
        }
    }

    #[test]
    fn bad_directions() {
        let zero = Direction::<F>::ZERO;
        assert_refused!("is zero", zero.angle | try_angle(UP));
        assert_refused!("is zero", UP.project_onto | try_project_onto(zero));
        assert_refused!("only if it is ideal", P.angle | try_angle(FLOOR));
        let x = pga2d::Direction::<F>::X;
        assert_refused!("is zero", x.angle_to | try_angle_to(pga2d::Direction::ZERO));
        assert!(matches!(
            Line::try_from_point_direction(P, zero),
            Err(Error::Zero { .. })
        ));
    }

    #[test]
    fn nan_in_an_offset_spreads_to_crossing_flats() {
        let plane = Plane::new(1.0, 0.0, 1.0, F::NAN);
        assert_refused!("not finite", plane.distance | try_distance(FLOOR));
        assert_refused!("not finite", plane.distance | try_distance(AXIS));
    }

    #[test]
    fn constructions_with_many_answers_give_zero() {
        let is_degenerate = |error| matches!(error, Some(Error::Degenerate { .. }));
        let on_axis = Point::new(0.0, 0.0, 5.0);
        assert_eq!(Line::from_points(P, P * 2.0), Line::ZERO);
        assert!(is_degenerate(Line::try_from_points(P, P * 2.0).err()));
        assert_eq!(Plane::from_points(P, P + UP, P - UP), Plane::ZERO);
        assert!(is_degenerate(
            Plane::try_from_points(P, P + UP, P - UP).err()
        ));
        assert_eq!(AXIS.perpendicular_line_through(on_axis), Line::ZERO);
        assert!(is_degenerate(
            AXIS.try_perpendicular_line_through(on_axis).err()
        ));
        assert_eq!(FLOOR.perpendicular_plane_through(AXIS), Plane::ZERO);
        assert!(is_degenerate(
            FLOOR.try_perpendicular_plane_through(AXIS).err()
        ));
        assert_eq!(AXIS.project_onto(FLOOR), Line::ZERO);
    }

    #[test]
    fn an_infinite_direction_has_no_angle() {
        let (far, other) = (
            pga2d::Direction::new(F::INFINITY, 1.0),
            pga2d::Direction::new(1.0, 2.0),
        );
        assert_refused!("not finite", far.angle | try_angle(other));
        assert_refused!("not finite", other.angle_to | try_angle_to(far));
        let (far, other) = (
            Direction::new(F::INFINITY, 1.0, 1.0),
            Direction::new(1.0, 2.0, 3.0),
        );
        assert_refused!("not finite", far.angle | try_angle(other));
    }

    #[test]
    fn an_infinite_normal_gives_no_distance() {
        let wall = Plane::new(F::INFINITY, 1.0, 1.0, 1.0);
        assert_refused!("not finite", FLOOR.distance | try_distance(wall));
        assert_refused!("not finite", wall.distance | try_distance(FLOOR));
    }

    /// A checked call tests its result and few of its inputs, so each of the rest must reach the result.
    #[test]
    fn one_bad_coefficient_is_found_wherever_it_is() {
        fn spoiled<X: Flat<Scalar = F>>(x: X) -> impl Iterator<Item = X> {
            let fields = 0..x.as_slice().len();
            let cases = fields
                .flat_map(|field| [F::NAN, F::INFINITY, F::NEG_INFINITY].map(|bad| (field, bad)));
            cases.map(move |(field, bad)| {
                X::from_fn(|i| if i == field { bad } else { x.as_slice()[i] })
            })
        }
        macro_rules! assert_found {
            ($($method:ident)*: $pairs:tt) => { $(assert_found!($method $pairs);)* };
            ($method:ident [$(($a:expr, $b:expr))*]) => {$(
                for (a, b) in spoiled($a).map(|a| (a, $b)).chain(spoiled($b).map(|b| ($a, b))) {
                    assert!(a.$method(b).is_err(), "{} of {a:?} and {b:?}", stringify!($method));
                }
            )*};
        }
        let (place, slope) = (P.to_position(), Direction::new(1.0, 2.0, 2.0));
        let (slant, wall) = (place & slope, Plane::new(2.0, 1.0, 3.0, 1.0));
        assert_found!(try_distance try_project_onto try_reject_from: [
            (P, P * 2.0) (place, P) (P, place) (P, FLOOR) (place, wall) (P, AXIS) (place, slant)
            (slant, FLOOR) (Line::<F>::E23, FLOOR) (wall, AXIS) (wall, P) (slant, P) (slant, place)
        ]);
        assert_found!(try_distance try_angle: [(AXIS, AXIS) (AXIS, slant) (FLOOR, FLOOR) (FLOOR, wall) (AXIS, wall)]);
        assert_found!(try_angle try_project_onto try_reject_from: [(slope, UP) (slope, AXIS) (slope, FLOOR)]);
        assert_found!(try_parallel_through try_perpendicular_line_through: [(AXIS, P) (FLOOR, P)]);
        assert_found!(try_signed_angle: [(FLOOR, slope)]);
        assert_found!(try_closest_points try_common_normal: [(AXIS, slant) (AXIS, AXIS)]);
    }

    #[test]
    fn twins_agree_on_good_input() {
        let ideal = Point::from(UP + Direction::X);
        assert_eq!(P.try_distance(FLOOR), Ok(2.0));
        assert_eq!(ideal.try_angle(FLOOR), Ok(ideal.angle(FLOOR)));
        assert_eq!(ideal.try_project_onto(FLOOR), Ok(Direction::X.into()));
        assert_eq!(
            FLOOR.try_parallel_through(P),
            Ok(Plane::new(0.0, 0.0, 1.0, -3.0))
        );
        assert_eq!(AXIS.try_common_normal(Line::E23), Ok(Line::E31));
        assert_eq!(
            Line::try_from_points(Position::ORIGIN, [0.0, 0.0, 1.0]),
            Ok(AXIS)
        );
    }
);
