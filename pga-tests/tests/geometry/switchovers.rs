//! Ladders of input that pass from each quick form to the general one behind it.
//!
//! The figures are built from their answers, in `f64` and with nalgebra's vectors.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use nalgebra::{Isometry3, UnitQuaternion, Vector3};
use pga_runtime::pga3d::{Line, Motor, Plane, Position, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, assert_close};

/// Three perpendicular unit vectors.
fn axes(random: &mut Random) -> [Vector3<f64>; 3] {
    let turn = UnitQuaternion::new(Vector3::from(random.reals()) * 2.0);
    [Vector3::x(), Vector3::y(), Vector3::z()].map(|axis| turn * axis)
}

/// From `first` down to `last`, in steps of a factor 1.3.
fn ladder(first: f64, last: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(first), |value| Some(value / 1.3)).take_while(move |&x| x > last)
}

pga_tests::in_both_precisions! {
    /// The first is moderate, and the second is not.
    const WEIGHTS: [f64; 2] = [3.0, EPSILON * EPSILON];

    fn line(point: Vector3<f64>, direction: Vector3<f64>, weight: f64) -> Line<F> {
        let (d, m) = (direction, point.cross(&direction));
        Line::from_array([d.x, d.y, d.z, m.x, m.y, m.z]).map(|x| (x * weight) as F)
    }

    fn plane(point: Vector3<f64>, n: Vector3<f64>, weight: f64) -> Plane<F> {
        Plane::new(n.x, n.y, n.z, -n.dot(&point)).map(|x| (x * weight) as F)
    }

    #[test]
    fn the_angle_of_a_vector_is_that_of_the_standard_library() {
        let angle = |x: F, y: F| pga2d::Direction::X.angle_to(pga2d::Direction::new(x, y));
        let mut random = Random(1);
        for step in 0..50_000 {
            let [x, y] = random.reals();
            let (x, y) = (x as F, (y * 0.3f64.powi(step % 7)) as F);
            for (x, y) in [(x, y), (y, x)] {
                let expected = f64::from(y).atan2(x.into());
                let roundings = if size_of::<F>() == 4 { 0.55 } else { 2.0 };
                assert_close([angle(x, y)], [expected], roundings * EPSILON * expected.abs());
            }
        }
        let exact = [(2.0, 0.0, 0.0), (3.0, 3.0, FRAC_PI_4), (0.0, -5.0, -FRAC_PI_2), (-7.0, 0.0, PI)];
        for (x, y, expected) in exact {
            assert_eq!(angle(x, y), expected as F);
        }
    }

    #[test]
    fn skew_lines_at_every_angle() {
        let mut random = Random(2);
        for angle in ladder(1.5, EPSILON.powf(0.6)) {
            let ([x, y, z], near) = (axes(&mut random), Vector3::from(random.reals()));
            let (far, tolerance) = (near + z * 0.5, 16.0 * EPSILON);
            for weight in WEIGHTS {
                let (a, b) = (line(near, x, weight), line(far, x * angle.cos() + y * angle.sin(), -2.0));
                // Rounding turns the common normal by about ε over the angle.
                let turn = tolerance / angle;
                assert_close([a.distance(b)], [0.5], tolerance + turn * turn);
                let (on_a, on_b) = a.closest_points(b);
                assert_close(on_a.coords(), near.into(), turn / angle);
                assert_close((on_b - on_a).coords(), (far - near).into(), turn);
                let normal = a.common_normal(b).direction();
                assert_close(normal.coords(), (-z).into(), turn);
                assert_close([normal.dot(a.direction().normalized())], [0.0], tolerance);
            }
        }
    }

    #[test]
    fn flats_are_parallel_up_to_the_angle_that_is_given() {
        let mut random = Random(3);
        for allowed in [1.2, 0.1, 1e-3] {
            for angle in ladder(1.5, allowed / 30.0) {
                let [x, y, z] = axes(&mut random);
                let (sin, cos) = angle.sin_cos();
                let expected = if angle < allowed { 2.0 } else { 0.0 };
                for weight in WEIGHTS {
                    let (origin, allowed) = (Vector3::zeros(), allowed as F);
                    let floor = plane(z * -2.0, z, weight);
                    let tilted = line(origin, x * cos + z * sin, 5.0);
                    let wall = pga2d::Line::new(weight as F, 0.0, 2.0 * weight as F);
                    let gaps = [
                        floor.distance_with_tolerance(plane(origin, z * cos + y * sin, -5.0), allowed),
                        floor.distance_with_tolerance(tilted, allowed),
                        tilted.distance_with_tolerance(floor, allowed),
                        line(z * -2.0, x, weight).distance_with_tolerance(tilted, allowed),
                        wall.distance_with_tolerance(pga2d::Line::new(cos as F, sin as F, 0.0), allowed),
                    ];
                    assert_close(gaps, [expected; 5], 64.0 * EPSILON / angle);
                }
            }
        }
    }

    #[test]
    fn flats_that_cross_still_show_a_place_that_is_not_finite() {
        let (floor, wall) = (Plane::<F>::new(0.0, 0.0, 1.0, F::NAN), Plane::new(1.0, 0.0, 0.0, 0.0));
        let lost = Line { e02: F::INFINITY, ..Line::E23 };
        for distance in [floor.distance(wall), Line::E12.distance(floor), lost.distance(wall), lost.distance(Line::E12)] {
            assert!(!distance.is_finite());
        }
        assert!(matches!(lost.try_angle(wall), Err(Error::NotFinite { .. })));
        assert!(matches!(floor.try_parallel_through(Position::ORIGIN), Err(Error::NotFinite { .. })));
    }

    #[test]
    fn the_root_of_a_motion_at_every_drift() {
        let mut random = Random(4);
        let motor = |pose: Isometry3<f64>| {
            let (quat, offset): ([f64; 4], [f64; 3]) = (pose.rotation.coords.into(), pose.translation.vector.into());
            Motor::from_quat_translation(quat, offset)
        };
        for drift in ladder(100.0, EPSILON / 4.0) {
            let half = Isometry3::new(random.reals().into(), Vector3::from(random.reals()) * 0.9);
            for sign in [1.0, -1.0] {
                let whole = motor(half * half).map(|x| (x * sign * (1.0 + drift)) as F);
                let expected = motor(half);
                assert_close(whole.sqrt().to_array(), expected.to_array(), 8.0 * EPSILON);
                let rotor = whole.rotor_part().sqrt();
                assert_close(rotor.to_array(), expected.rotor_part().to_array(), 8.0 * EPSILON);
            }
        }
    }

    #[test]
    fn a_blend_of_two_leans_to_the_heavier_at_every_scale() {
        let (a, b) = (Rotor::<F>::from_array([1.0, 0.0, 0.0, 0.0]), Rotor::from_array([-0.6, 0.8, 0.0, 0.0]));
        for scale in ladder(1.0 / (EPSILON * EPSILON * EPSILON), EPSILON * EPSILON * EPSILON) {
            let blend = |weights: [f64; 2]| Rotor::blend(&[a, b], &weights.map(|w| (w * scale) as F)).to_array();
            let unit = |s: f64, x: f64| [s / s.hypot(x), x / s.hypot(x), 0.0, 0.0];
            assert_close(blend([3.0, 1.0]), unit(3.6, -0.8), 4.0 * EPSILON);
            assert_close(blend([1.0, 3.0]), unit(-2.8, 2.4), 4.0 * EPSILON);
        }
    }

    #[test]
    fn coefficients_are_finite_though_their_sum_is_not() {
        let large = Plane::<F>::from_array([F::MAX; 4]);
        assert!(large.is_finite());
        assert_close(large.try_normalized().unwrap().to_array(), [3f64.sqrt().recip(); 4], 2.0 * EPSILON);
        assert!(!Plane::new(F::INFINITY, F::NEG_INFINITY, 0.0, 0.0).is_finite());
    }
}

/// Either sign is the same motion, but it decides which way an interpolation goes round.
#[test]
fn exact_half_turns_keep_their_sign() {
    for axis in 0..3 {
        let entry = |i: usize, j: usize| f64::from(i == j) * if i == axis { 1.0 } else { -1.0 };
        let rows = [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)));
        let expected = [0, 1, 2, 3].map(|i| f64::from(i == axis));
        assert_eq!(Rotor::try_from_rows(rows).unwrap().to_quat(), expected);
        assert_eq!(Rotor::from_rows(rows).to_quat(), expected);
    }
    let x = pga2d::Direction::<f64>::X;
    for (from, e12) in [(x, -1.0), (-x, 1.0)] {
        assert_eq!(
            pga2d::Rotor::between(from, -from).unwrap().to_array(),
            [0.0, e12]
        );
    }
}
