//! The `try_` twins refuse what is degenerate but for rounding, and accept what is merely thin.

use pga_runtime::pga3d::{Direction, Line, Motor, Plane, Point, Position};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, assert_close};

use crate::own4d;

/// The size of a scene, and its distance from the origin in sizes.
const SCENES: [(f64, f64); 5] = [
    (1.0, 1.0),
    (1.0, 1e3),
    (1e-6, 30.0),
    (1e4, 1.0),
    (1e-15, 1.0),
];

/// A point of the scene, and three perpendicular steps of its size.
fn frames() -> impl Iterator<Item = (Position<f64>, [Direction<f64>; 3], f64)> {
    let mut random = Random(10);
    (0..1000).map(move |trial| {
        let (size, distance) = SCENES[trial % SCENES.len()];
        let u = Direction::from(random.reals()).normalized();
        let v = u.cross(random.reals().into()).normalized();
        let place = Direction::from(random.reals()).normalized() * (size * distance);
        let steps = [u, v, u.cross(v)].map(|step| step * size);
        (Position::ORIGIN + place, steps, size * (1.0 + distance))
    })
}

#[test]
fn decimals_on_one_line_span_no_plane() {
    let plane = Plane::<f64>::try_from_points([0.1, 0.2, 0.3], [0.4, 0.6, 0.8], [1.0, 1.4, 1.8]);
    assert_eq!(plane, Err(Error::Collinear));
    let sliver = Plane::<f64>::try_from_points([0.0; 3], [1.0, 0.0, 0.0], [0.5, 1e-9, 0.0]);
    assert_eq!(sliver, Ok(Plane::new(0.0, 0.0, 1e-9, 0.0)));
}

#[test]
fn the_caller_says_what_is_parallel() {
    let a = pga2d::Line::<f32>::from_points([100.2, 100.3], [100.8, 101.1]);
    let b = pga2d::Line::<f32>::from_points([108.5, 94.7], [109.1, 95.5]);
    assert_eq!(a.distance(b), 0.0);
    assert_close([a.distance_with_tolerance(b, 1e-4)], [10.0], 3e-3);
    assert_close([b.distance_with_tolerance(-a, 1e-4)], [10.0], 3e-3);
    assert_eq!(a.distance_with_tolerance(b, 1e-6), 0.0);
}

pga_tests::in_both_precisions!(
    fn rounded(p: Position<f64>) -> Position<F> {
        p.map(|x| x as F)
    }

    #[test]
    fn a_tolerance_serves_every_pair_of_flats() {
        let tilted = Direction::<F>::new(1.0, 0.0, 0.01);
        let (floor, rail) = (Plane::E3, Line::<F>::E23);
        let wire = Position::new(0.0, 0.0, 2.0) & tilted;
        let roof = wire & Direction::Y;
        let gaps = |angle| {
            [
                floor.distance_with_tolerance(roof, angle),
                floor.distance_with_tolerance(wire, angle),
                rail.distance_with_tolerance(roof, angle),
                rail.distance_with_tolerance(wire, angle),
            ]
        };
        assert_close(gaps(0.009), [0.0; 4], 1e-4);
        assert_close(gaps(0.011), [2.0; 4], 1e-3);
        assert_close(gaps(4.0), [2.0; 4], 1e-3);
        assert!(
            gaps(-0.1)
                .iter()
                .chain(&gaps(F::NAN))
                .all(|gap| gap.is_nan())
        );
        let to_point = floor.try_distance_with_tolerance(Point::new(1.0, 1.0, 3.0), 0.1);
        assert_eq!(to_point, Ok(3.0));
        assert_eq!(
            floor.try_distance_with_tolerance(roof, -0.1),
            Err(Error::Negative { what: "the angle" })
        );

        let sheet = |z: F, slope: F| {
            own4d::Position::new(0.0, 0.0, z, 0.0)
                & own4d::Direction::new(1.0, 0.0, slope, 0.0)
                & own4d::Direction::Y
        };
        let (low, high) = (sheet(0.0, 0.0), sheet(2.0, 0.01));
        let gaps = [0.009, 0.011].map(|angle| low.distance_with_tolerance(high, angle));
        assert_close(gaps, [0.0, 2.0], 1e-3);
    }

    #[test]
    fn collinear_points_are_refused() {
        for (p, [u, ..], _) in frames() {
            for (s, t) in [(0.7, 1.9), (-0.6, 0.9), (0.01, 1.0), (1.0, 0.999)] {
                let [a, b, c] = [p, p + u * s, p + u * t].map(rounded);
                let message = Plane::try_from_points(a, b * 0.3, c)
                    .unwrap_err()
                    .to_string();
                assert!(message.contains("collinear"), "{message}");
            }
        }
    }

    #[test]
    fn a_sliver_is_a_plane_through_its_corners() {
        for (p, [u, v, _], reach) in frames() {
            let height = 64.0 * EPSILON * reach;
            let corners = [p, p + u, p + u * 0.4 + v.normalized() * height].map(rounded);
            let Ok(plane) = Plane::try_from_points(corners[0], corners[1], corners[2]) else {
                assert!(height * u.length() * reach < 8.0 * f64::from(F::MIN_POSITIVE));
                continue;
            };
            let misses = corners.map(|corner| plane.distance(corner));
            assert_close(misses, [0.0; 3], 4.0 * EPSILON * reach);
        }
    }

    #[test]
    fn one_point_at_two_weights_spans_no_line_and_gives_no_view() {
        for (p, [u, v, _], reach) in frames() {
            let (a, up) = (rounded(p), v.map(|x| x as F));
            let (same, near) = (
                a * 0.3,
                rounded(p + u.normalized() * (32.0 * EPSILON * reach)),
            );
            assert!(matches!(
                Line::try_from_points(a, same),
                Err(Error::Degenerate { .. })
            ));
            assert!(matches!(
                Motor::try_look_at(a, same, up),
                Err(Error::Zero { .. })
            ));
            assert!(Line::try_from_points(a, near).is_ok());
            assert!(Motor::try_look_at(a, near, up).is_ok());

            let a = pga2d::Position::new(a.x(), a.y());
            assert!(pga2d::Line::try_from_points(a, a * 0.3).is_err());
            assert!(pga2d::Motor::try_look_at(a, a * 0.3).is_err());
        }
    }

    #[test]
    fn a_direction_of_any_length_is_a_view_from_far_away() {
        let pose = pga2d::Motor::<F>::try_look_at([1e9, 0.0], pga2d::Direction::new(1e-20, 0.0));
        assert_eq!(pose, Ok(pga2d::Motor::translation([1e9, 0.0])));
    }

    #[test]
    fn a_point_on_a_line_has_no_perpendicular() {
        for (p, [u, v, _], reach) in frames() {
            let line = (p & u).map(|x| x as F);
            let (on, step) = (p + u * 0.3, v.normalized() * (64.0 * EPSILON * reach));
            let refused = line.try_perpendicular_line_through(rounded(on));
            assert!(
                matches!(refused, Err(Error::Degenerate { .. })),
                "{refused:?}"
            );
            let found = line.try_perpendicular_line_through(rounded(on + step));
            let angle = found.unwrap().angle(line);
            assert_close([angle], [std::f64::consts::FRAC_PI_2], 8.0 * EPSILON);
        }
    }

    #[test]
    fn rounding_is_no_projection_and_no_rejection() {
        for (p, [u, v, _], _) in frames().step_by(SCENES.len()) {
            let wall = Plane::from_point_normal(p, u * 0.3).map(|x| x as F);
            let [across, along] = [u, v].map(|ahead| ((p + u) & ahead).map(|x| x as F));
            assert_eq!(across.try_project_onto(wall), Ok(Line::ZERO));
            assert_eq!(wall.try_project_onto(across), Ok(Plane::ZERO));
            assert_eq!(across.try_project_onto(along), Ok(Line::ZERO));
            let gap = along.try_reject_from(wall).unwrap();
            assert!(gap.is_ideal());
            assert_close([gap.ideal_norm()], [1.0], 16.0 * EPSILON);

            let leaning = (p & (u + v * (8.0 * EPSILON.powf(0.75)))).map(|x| x as F);
            assert_eq!(
                leaning.try_project_onto(wall),
                Ok(leaning.project_onto(wall))
            );
        }
    }

    #[test]
    fn a_weight_that_is_negative_by_rounding_is_zero() {
        let motors = [0.0, 10.0, 50.0].map(|x| Motor::<F>::translation([x, 0.0, 0.0]));
        let blend = Motor::try_blend(&motors, &[0.7, 0.3, -F::EPSILON / 4.0]).unwrap();
        assert_close(blend.offset().coords(), [3.0, 0.0, 0.0], 32.0 * EPSILON);
        let refused = Motor::try_blend(&motors, &[0.7, 0.3, -1e-5]);
        assert_eq!(refused, Err(Error::Negative { what: "a weight" }));
    }

    #[test]
    fn a_line_along_the_normal_has_no_perpendicular_plane() {
        for (p, [u, v, _], reach) in frames() {
            let wall = Plane::from_point_normal(p, u * 0.3).map(|x| x as F);
            let refused = wall.try_perpendicular_plane_through((p & u).map(|x| x as F));
            assert!(
                matches!(refused, Err(Error::Degenerate { .. })),
                "{refused:?}"
            );

            let ahead = u + v * (4.0 * EPSILON.powf(0.75));
            let line = (p & ahead).map(|x| x as F);
            let plane = wall.try_perpendicular_plane_through(line).unwrap();
            let misses = [p, p + ahead].map(|point| plane.distance(rounded(point)));
            assert_close(misses, [0.0; 2], 8.0 * EPSILON * reach);
        }
    }
);
