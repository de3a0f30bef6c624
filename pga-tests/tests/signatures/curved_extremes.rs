//! Curved spaces near the boundary, at extreme weights, and on degenerate input.

use std::array::from_fn;
use std::fmt::Debug;

use pga_runtime::{Element, Error, Real};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::curved::{elliptic2d, elliptic3d, hyperbolic2d, hyperbolic3d, hyperbolic4d};

const WEIGHTS: [f64; 8] = [1e-30, 3e-20, 1e-10, 2e-7, 5e6, 1e10, 2e19, 1e30];

fn wide<T: Real, const N: usize>(x: impl Element<N, Scalar = T>) -> [f64; N] {
    x.to_array().map(T::to_f64)
}

/// Asserts that two elements are positive multiples of each other.
#[track_caller]
fn assert_alike<const N: usize>(actual: [f64; N], expected: [f64; N], tolerance: f64) {
    let [actual, expected] =
        [actual, expected].map(|x| nalgebra::SVector::from(x).normalize().into());
    assert_close::<f64, N>(actual, expected, tolerance);
}

#[track_caller]
fn assert_says<X: Debug>(result: Result<X, Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}

/// A vector of this length in a random direction.
fn toward<T: Real, const N: usize>(random: &mut Random, length: f64) -> [T; N] {
    let vector = nalgebra::SVector::from(random.reals::<N>()).normalize();
    from_fn(|i| T::from_f64(vector[i] * length))
}

/// How far inside the boundary elements lie. Rounding them moves them by an epsilon over this.
fn gaps(epsilon: f64) -> impl Iterator<Item = f64> {
    [1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-8, 1e-12]
        .into_iter()
        .filter(move |gap| *gap > 50.0 * epsilon)
}

/// Asserts that `Motor::between` carries one element onto the other, applying it in `f64`.
macro_rules! assert_carries {
    ($a:expr, $b:expr, $tolerance:expr) => {
        let (a, b) = ($a, $b);
        let motor = Motor::<F>::between(a, b).unwrap().map(f64::from);
        assert_alike(wide(motor >> a.map(f64::from)), wide(b), $tolerance);
    };
}

macro_rules! near_the_boundary {
    ($module:ident $algebra:ident $n:tt $hyperplane:ident) => {
        mod $module {
            use super::$algebra::{Motor, Point, $hyperplane as Hyperplane};
            use super::*;

            in_both_precisions!(
                /// The hyperplane `normal · x = offset`.
                fn wall(normal: [F; $n], offset: F) -> Hyperplane<F> {
                    let last = if $n % 2 == 1 { offset } else { -offset };
                    Hyperplane::from_array(from_fn(|i| *normal.get(i).unwrap_or(&last)))
                }

                #[test]
                fn a_long_slide_is_that_of_translation_along() {
                    let x_axis = |x: F| from_fn::<F, $n, _>(|i| if i == 0 { x } else { 0.0 });
                    for gap in gaps(EPSILON) {
                        let radius = (1.0 - gap) as F;
                        let [a, b] = [-radius, radius].map(|x| Point::from(x_axis(x)));
                        let half = f64::from(radius).atanh();
                        let slide = Motor::translation_along(a & b, 2.0 * half as F);
                        let [left, right] = [-radius, radius].map(|x| wall(x_axis(1.0), x));
                        for motor in [Motor::between(a, b), Motor::between(left, right)] {
                            let tolerance = EPSILON / gap * half.cosh();
                            assert_close([motor.unwrap().s], [half.cosh()], tolerance);
                            assert_close(wide(motor.unwrap()), wide(slide), 2.0 * tolerance);
                        }
                    }
                }

                #[test]
                fn far_points_and_hyperplanes_are_carried() {
                    let mut random = Random(1);
                    for gap in gaps(EPSILON).flat_map(|gap| [gap; 20]) {
                        let tolerance = 32.0 * EPSILON / gap;
                        let [a, b] = [(); 2].map(|()| toward::<F, $n>(&mut random, 1.0 - gap));
                        let step = toward::<F, $n>(&mut random, gap / 4.0);
                        for b in [a, b, from_fn(|i| a[i] + step[i]), step] {
                            assert_carries!(Point::from(a), Point::from(b), tolerance);
                            assert_carries!(Point::from(b), Point::from(a), tolerance);
                        }
                        let [a, b] =
                            [(); 2].map(|()| wall(toward(&mut random, 1.0), (1.0 - gap) as F));
                        for b in [a, -a, b, -b, Hyperplane::E1] {
                            assert_carries!(a, b, tolerance);
                        }
                    }
                }

                #[test]
                fn far_points_have_the_distance_of_the_model() {
                    let mut random = Random(2);
                    for gap in gaps(EPSILON).flat_map(|gap| [gap; 20]) {
                        let [a, b] = [(); 2].map(|()| toward::<F, $n>(&mut random, 1.0 - gap));
                        let form = |a: [F; $n], b: [F; $n]| {
                            1.0 - (0..$n)
                                .map(|i| f64::from(a[i]) * f64::from(b[i]))
                                .sum::<f64>()
                        };
                        let cosh = form(a, b) / (form(a, a) * form(b, b)).sqrt();
                        let distance = Point::from(a).try_distance(Point::from(b)).unwrap();
                        assert_close([distance], [cosh.acosh()], 16.0 * EPSILON / gap);
                    }
                }
            );
        }
    };
}
near_the_boundary!(boundary_of_the_plane hyperbolic2d 2 Line);
near_the_boundary!(boundary_of_space hyperbolic3d 3 Plane);
near_the_boundary!(boundary_of_four_space hyperbolic4d 4 Hyperplane);

/// The last argument picks what a rotation is about: 0 for a point, and 1 for a line.
macro_rules! at_any_weight {
    ($module:ident $algebra:ident $n:tt $hyperplane:ident $axis:tt) => {
        mod $module {
            use super::$algebra::{Motor, Point, $hyperplane as Hyperplane};
            use super::*;

            in_both_precisions!(
                /// Every measure, motion and projection of one scene, with two weights.
                fn results(v: F, w: F) -> Vec<f64> {
                    let mut random = Random(3);
                    let [p, q, r] =
                        [(); 3].map(|()| Point::from(toward::<F, $n>(&mut random, 0.6)));
                    let [g, h] = [0.1, 0.3].map(|offset| {
                        let normal = toward::<F, $n>(&mut random, 1.0);
                        Hyperplane::from_array(from_fn(|i| *normal.get(i).unwrap_or(&offset)))
                    });
                    let (l, m) = (p & q, r & q);
                    let measures = [
                        (p * v).try_distance(q * w),
                        (p * v).try_distance(g * w),
                        (m * v).try_distance(p * w),
                        (g * v).try_angle(h * w),
                        (l * v).try_angle(m * w),
                        (l * v).try_angle(g * w),
                        Ok((g * v).signed_distance(p * w)),
                    ];
                    let motors = [
                        Motor::between(p * v, q * w),
                        Motor::between(g * v, h * w),
                        Motor::between(l * v, m * w),
                        Motor::try_translation_along(l * v, 0.7),
                        Motor::try_rotation((p, l).$axis * v, 0.7),
                    ];
                    let mut all: Vec<F> = measures.map(Result::unwrap).into();
                    all.extend(
                        motors
                            .into_iter()
                            .flat_map(|motor| motor.unwrap().to_array()),
                    );
                    all.extend((p * v).try_coords().unwrap());
                    all.extend(((p * v).try_project_onto(m * w).unwrap() / v).to_array());
                    all.extend(((g * v).try_project_onto(p * w).unwrap() / v).to_array());
                    all.into_iter().map(f64::from).collect()
                }

                #[test]
                fn weights_change_nothing() {
                    let expected = results(1.0, 1.0);
                    let power = if EPSILON < 1e-10 { 10 } else { 1 };
                    let weights = WEIGHTS.map(|weight| weight.powi(power) as F);
                    for (v, w) in weights.into_iter().flat_map(|v| weights.map(|w| (v, w))) {
                        for (index, actual) in results(v, w).into_iter().enumerate() {
                            let error = (actual - expected[index]).abs();
                            assert!(
                                error <= 32.0 * EPSILON,
                                "result {index} is off by {error:e} at {v:e}, {w:e}"
                            );
                        }
                    }
                }

                #[test]
                fn what_cancels_exactly_does_so_at_any_weight() {
                    for power in [-100, -40, 0, 40, 100] {
                        let weight = F::powi(2.0, power);
                        let point = Point::<F>::from_array(from_fn(|i| [11.0, 3.0, 5.0, 7.0][i]));
                        assert_eq!((point * weight).distance(point * 3.0), 0.0);
                        assert_eq!(
                            Motor::between(point * weight, point).unwrap().log().norm(),
                            0.0
                        );
                    }
                }
            );
        }
    };
}

at_any_weight!(weights_on_the_sphere elliptic2d 2 Line 0);
at_any_weight!(weights_in_elliptic_space elliptic3d 3 Plane 1);
at_any_weight!(weights_in_the_hyperbolic_plane hyperbolic2d 2 Line 0);
at_any_weight!(weights_in_hyperbolic_space hyperbolic3d 3 Plane 1);

in_both_precisions!(
    #[test]
    fn far_lines_in_space_are_carried() {
        use hyperbolic3d::{Line, Motor};
        let mut random = Random(4);
        for gap in gaps(EPSILON).flat_map(|gap| [gap; 20]) {
            let [a, b] = [(); 2].map(|()| {
                let [foot, other] = [(); 2]
                    .map(|()| nalgebra::Vector3::from(toward::<f64, 3>(&mut random, 1.0 - gap)));
                let [p, q] = [foot, foot + foot.cross(&other)]
                    .map(|x| hyperbolic3d::Point::new(x.x, x.y, x.z));
                (p & q).map(|value| value as F)
            });
            for b in [a, -a, b, -b, Line::E12] {
                assert_carries!(a, b, 16.0 * EPSILON / gap);
            }
        }
    }

    #[test]
    fn lines_far_apart_give_the_screw_about_their_common_normal() {
        use hyperbolic3d::{Line, Motor};
        for (angle, distance) in [
            (2.5, 0.9),
            (3.0, 0.5),
            (2.0, 2.0),
            (3.1, 4.0),
            (1.0, 7.0),
            (-2.5, 7.0),
        ] {
            let slide = |part: F| Motor::translation_along(Line::E12, distance * part);
            let a = slide(-0.5).transform(Line::E23);
            let b = (slide(0.5) * Motor::rotation(Line::E12, angle)).transform(Line::E23);
            let (found, screw) = (
                Motor::between(a, b).unwrap(),
                Motor::screw(Line::E12, angle, distance),
            );
            assert_alike(
                wide(found * found.s),
                wide(screw),
                16.0 * EPSILON * f64::from(distance).cosh(),
            );
        }
    }

    #[test]
    fn a_projection_is_refused_only_if_rounding_decides_it() {
        let mut random = Random(5);
        for _ in 0..20 {
            use elliptic2d::{Line, Motor, Point};
            let turn = Motor::rotation(Point::from(toward::<F, 2>(&mut random, 0.8)), 1.0);
            let equator = turn.transform(Line::E3);
            assert_says(
                turn.transform(Point::ORIGIN).try_project_onto(equator),
                "not unique",
            );
            let foot = turn
                .transform(Point::new(1000.0 * F::EPSILON, 0.0))
                .try_project_onto(equator);
            assert_close(
                [foot.unwrap().distance(turn.transform(Line::E1.dual()))],
                [0.0],
                0.01,
            );
        }
        for distance in [0.0, 1.0, 3.0] {
            use hyperbolic3d::{Line, Motor, Plane, Point};
            let path = Point::ORIGIN & Point::from(toward::<F, 3>(&mut random, 0.5));
            let far = Motor::try_screw(path, 1.0, distance).unwrap();
            assert_says(
                far.transform(Line::E12)
                    .try_project_onto(far.transform(Plane::E3)),
                "not unique",
            );
        }
    }

    #[test]
    fn errors_name_their_cause() {
        use hyperbolic3d::{Line, Motor, Plane, Point};
        let (outside, beyond) = (
            Point::<F>::new(0.6, 0.8, 0.0),
            Plane::<F>::new(1.0, 0.0, 0.0, 2.0),
        );
        assert_says(outside.try_distance(Plane::E1), "boundary");
        assert_says(beyond.try_angle(Plane::E1), "boundary");
        assert_says(outside.try_project_onto(Plane::E1), "boundary");
        assert_says(Point::ORIGIN.try_project_onto(beyond), "boundary");
        assert_says(
            Point::<F>::ZERO.try_project_onto(Plane::E1),
            "the element is zero",
        );
        assert_says(Motor::between(outside * F::NAN, outside), "not finite");

        assert_says(
            Motor::<F>::try_translation_along(Line::E12, 2e3),
            "overflows",
        );
        assert_says(Motor::<F>::try_screw(Line::E12, 1.0, 2e3), "overflows");
        assert_says(Motor::try_rotation(Line::E12, F::MAX), "overflows");
        assert_says(
            (Plane::E1 * F::MAX).try_project_onto(Point::new(0.9, 0.0, 0.0)),
            "overflows",
        );
        assert_says(
            elliptic2d::Point::<F>::from_array([F::MIN_POSITIVE, 1e10, 0.0]).try_coords(),
            "overflows",
        );
    }
);
