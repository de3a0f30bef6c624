//! Elliptic and hyperbolic space, against the trigonometry of each.

use std::f64::consts::{FRAC_PI_2, PI};

use pga_runtime::{Error, derive_algebra};
use pga_tests::{Random, assert_close, in_both_precisions};

#[derive_algebra(p = 3, geometry = elliptic)]
pub mod elliptic2d {}
#[derive_algebra(p = 4, geometry = elliptic)]
pub mod elliptic3d {}
#[derive_algebra(p = 2, q = 1, geometry = hyperbolic)]
pub mod hyperbolic2d {}
#[derive_algebra(p = 3, q = 1, geometry = hyperbolic)]
pub mod hyperbolic3d {}
#[derive_algebra(p = 4, q = 1, geometry = hyperbolic)]
pub mod hyperbolic4d {}

/// The circular functions for a curvature of 1, or the hyperbolic ones for -1.
struct Curvature(f64);

impl Curvature {
    fn cos(&self, x: f64) -> f64 {
        if self.0 > 0.0 { x.cos() } else { x.cosh() }
    }

    fn sin(&self, x: f64) -> f64 {
        if self.0 > 0.0 { x.sin() } else { x.sinh() }
    }

    fn tan(&self, x: f64) -> f64 {
        self.sin(x) / self.cos(x)
    }
}

/// What holds in every dimension.
macro_rules! space {
    ($module:ident $algebra:ident $curvature:literal $n:tt $hyperplane:ident) => {
        mod $module {
            use super::$algebra::{Motor, Point, $hyperplane as Hyperplane};
            use super::*;
            const K: Curvature = Curvature($curvature);

            in_both_precisions!(
                fn point(random: &mut Random) -> Point<F> {
                    Point::from(random.reals::<$n>().map(|x| 0.4 * x as F))
                }

                fn on_axis(axis: usize, distance: f64) -> Point<F> {
                    Point::from(std::array::from_fn::<F, $n, _>(|i| {
                        if i == axis { K.tan(distance) as F } else { 0.0 }
                    }))
                }

                /// The hyperplane across the x axis at this distance from the origin.
                fn wall(distance: f64) -> Hyperplane<F> {
                    let line = Point::ORIGIN & on_axis(0, 0.5);
                    Motor::translation_along(line, distance as F).transform(Hyperplane::E1)
                }

                #[test]
                fn points_keep_their_coordinates_and_lie_at_the_model_s_distance() {
                    let coords = std::array::from_fn::<F, $n, _>(|i| 0.125 * i as F);
                    assert_eq!((Point::from(coords) * -2.0).try_coords(), Ok(coords));
                    assert_eq!(Point::from([0.0; $n]), Point::<F>::ORIGIN);
                    let far = on_axis(1, 1.2) * -1e-20;
                    assert_close(
                        [(Point::ORIGIN * 1e15).distance(far)],
                        [1.2],
                        16.0 * EPSILON,
                    );
                }

                #[test]
                fn small_distances_keep_their_digits() {
                    let (x, step) = (0.3 as F, (0.3 + 1e-6) as F - 0.3);
                    let [a, b] = [0.0, step].map(|y| {
                        Point::from(std::array::from_fn::<F, $n, _>(|i| [x, x + y, 0.0, 0.0][i]))
                    });
                    let [x, step] = [x, step].map(f64::from);
                    // The sine or sinh of the distance, from the model's metric.
                    let norm = |y: f64| (1.0 + K.0 * (x * x + y * y)).sqrt();
                    let sine = step * (1.0 + K.0 * x * x).sqrt() / (norm(x) * norm(x + step));
                    assert_close([K.sin(a.distance(b).into()) / sine], [1.0], 8.0 * EPSILON);
                    assert_eq!(a.distance(a), 0.0);
                }

                #[test]
                fn translations_run_along_the_join() {
                    let mut random = Random(2);
                    for _ in 0..20 {
                        let (p, q, other) =
                            (point(&mut random), point(&mut random), point(&mut random));
                        let slide = Motor::try_translation_along(p & q, p.distance(q)).unwrap();
                        assert_close(
                            slide.transform(p).coords(),
                            q.coords().map(f64::from),
                            256.0 * EPSILON,
                        );
                        let between = Motor::between(p * 3.0, -q).unwrap();
                        assert_close(
                            between.to_array(),
                            slide.to_array().map(f64::from),
                            256.0 * EPSILON,
                        );
                        let moved = slide.transform(p).distance(slide.transform(other));
                        assert_close([moved], [p.distance(other).into()], 256.0 * EPSILON);
                    }
                }

                #[test]
                fn a_hyperplane_is_nearest_at_the_projection() {
                    let point = on_axis(0, 0.9) * -2.0;
                    assert_close(
                        [
                            wall(0.2).signed_distance(point),
                            (-wall(0.2)).signed_distance(point),
                        ],
                        [0.7, -0.7],
                        32.0 * EPSILON,
                    );
                    assert_close(
                        [point.distance(wall(0.2)), wall(0.2).distance(point)],
                        [0.7; 2],
                        32.0 * EPSILON,
                    );
                    let foot = on_axis(0, 0.2).normalized() * -point.norm();
                    assert_close(
                        point.project_onto(wall(0.2) * -3.0).to_array(),
                        foot.to_array().map(f64::from),
                        32.0 * EPSILON,
                    );
                    assert_close(
                        wall(0.2).project_onto(point).to_array(),
                        wall(0.9).to_array().map(f64::from),
                        32.0 * EPSILON,
                    );
                    // Walls across one line meet at its pole on a sphere, and never in hyperbolic space.
                    let expected = if K.0 > 0.0 { [0.0, 0.7] } else { [0.7, 0.0] };
                    assert_close(
                        [wall(0.2).distance(wall(0.9)), wall(0.2).angle(wall(0.9))],
                        expected,
                        32.0 * EPSILON,
                    );
                }

                #[test]
                fn between_carries_oriented_hyperplanes() {
                    let mut random = Random(4);
                    for _ in 0..20 {
                        let [a, b] = [(); 2].map(|()| {
                            let normal = Hyperplane::from_array(std::array::from_fn(|i| {
                                if i < $n { random.real() as F } else { 0.0 }
                            }));
                            Motor::between(Point::ORIGIN, point(&mut random))
                                .unwrap()
                                .transform(normal.normalized())
                        });
                        for b in [b, -b, a, -a, (b * 1e-5 - a).normalized()] {
                            let motor = Motor::between(a * 2.0, b).unwrap();
                            assert_close(
                                motor.transform(a).to_array(),
                                b.to_array().map(f64::from),
                                1024.0 * EPSILON,
                            );
                        }
                    }
                }
            );
        }
    };
}
space!(elliptic_plane elliptic2d 1.0 2 Line);
space!(elliptic_space elliptic3d 1.0 3 Plane);
space!(hyperbolic_plane hyperbolic2d -1.0 2 Line);
space!(hyperbolic_space hyperbolic3d -1.0 3 Plane);
space!(hyperbolic_four_space hyperbolic4d -1.0 4 Hyperplane);

macro_rules! laws_of_cosines {
    ($($name:ident $algebra:ident $curvature:literal $n:tt),*) => {in_both_precisions!($(
        #[test]
        fn $name() {
            let (k, mut random) = (Curvature($curvature), Random(1));
            for _ in 0..100 {
                let [p, q, r] = [(); 3].map(|()| $algebra::Point::from(random.reals::<$n>().map(|x| 0.5 * x as F)));
                let [a, b, c] = [q.distance(r), r.distance(p), p.distance(q)].map(f64::from);
                let [alpha, beta, gamma] = [(p, q, r), (q, r, p), (r, p, q)].map(|(at, u, v)| f64::from((at & u).angle(at & v)));
                let side = k.cos(a) * k.cos(b) + k.0 * k.sin(a) * k.sin(b) * gamma.cos();
                let angle = alpha.sin() * beta.sin() * k.cos(c) - alpha.cos() * beta.cos();
                assert_close([k.cos(c), gamma.cos()], [side, angle], 128.0 * EPSILON);
            }
        }
    )*);};
}

mod laws {
    use super::*;
    laws_of_cosines!(
        spherical_in_the_plane elliptic2d 1.0 2, spherical_in_space elliptic3d 1.0 3,
        hyperbolic_in_the_plane hyperbolic2d -1.0 2, hyperbolic_in_space hyperbolic3d -1.0 3
    );
}

macro_rules! lines_in_space {
    ($module:ident $algebra:ident $curvature:literal) => {
        mod $module {
            use super::$algebra::{Line, Motor, Plane, Point};
            use super::*;

            in_both_precisions!(
                fn axes() -> [Line<F>; 2] {
                    [[0.5, 0.0, 0.0], [0.0, 0.0, 0.5]]
                        .map(|end| (Point::ORIGIN & Point::from(end)).normalized())
                }

                #[test]
                fn orientation_is_as_in_euclidean_space() {
                    let ([x, z], k) = (axes(), Curvature($curvature));
                    assert_eq!(
                        z,
                        Plane::new(1.0, 0.0, 0.0, 0.0) ^ Plane::new(0.0, 1.0, 0.0, 0.0)
                    );
                    assert_eq!(
                        (z ^ Plane::new(0.0, 0.0, 1.0, -0.5)),
                        Point::new(0.0, 0.0, 0.5)
                    );
                    let turned = Motor::rotation(z * 2.0, FRAC_PI_2 as F)
                        .transform(Point::new(0.5, 0.0, 0.0));
                    assert_close(turned.coords(), [0.0, 0.5, 0.0], 4.0 * EPSILON);
                    let above = Point::new(0.0, 0.0, k.tan(0.4) as F);
                    assert_close(
                        [above.distance(x), x.distance(above)],
                        [0.4; 2],
                        8.0 * EPSILON,
                    );
                    assert_close(
                        [z.angle(Plane::new(1.0, 0.0, -1.0, 0.0))],
                        [PI / 4.0],
                        8.0 * EPSILON,
                    );
                    assert_close(above.project_onto(x).coords(), [0.0; 3], 8.0 * EPSILON);
                }

                #[test]
                fn a_screw_sets_the_angle_and_distance_between_lines() {
                    let ([x, z], mut random) = (axes(), Random(6));
                    let screws = [
                        (1.0, 0.3),
                        (2.5, 0.4),
                        (0.6, 0.6),
                        (1e-4, 1e-5),
                        (0.0, 0.0),
                        (PI, 0.0),
                        (PI - 0.5, 0.5),
                        (FRAC_PI_2, FRAC_PI_2),
                    ];
                    for (angle, distance) in screws {
                        let image = Motor::try_screw(z, angle as F, distance as F)
                            .unwrap()
                            .transform(x);
                        let elsewhere =
                            Line::from_array(random.reals().map(|x| 0.3 * x as F)).exp();
                        for place in [Motor::IDENTITY, elsewhere] {
                            let (a, b) = (place.transform(x), place.transform(image));
                            assert_close(
                                [a.angle(b * 3.0), a.distance(b * 3.0)],
                                [angle, distance],
                                64.0 * EPSILON,
                            );
                            for b in [b, -b] {
                                let carried = Motor::between(a, b).unwrap().transform(a);
                                assert_close(
                                    carried.to_array(),
                                    b.to_array().map(f64::from),
                                    256.0 * EPSILON,
                                );
                            }
                        }
                    }
                    let screw = Motor::screw(z, 2.5, 0.4);
                    let found = Motor::between(x, screw.transform(x)).unwrap();
                    assert_close((found / screw).log().to_array(), [0.0; 6], 64.0 * EPSILON);
                }
            );
        }
    };
}
lines_in_space!(elliptic_lines elliptic3d 1.0);
lines_in_space!(hyperbolic_lines hyperbolic3d -1.0);

#[test]
fn a_turn_in_the_plane_is_anticlockwise_whatever_the_weight() {
    use hyperbolic2d::{Motor, Point};
    let turned = Motor::rotation(Point::ORIGIN * -2.0, FRAC_PI_2).transform(Point::new(0.5, 0.0));
    assert_close(turned.coords(), [0.0, 0.5], 1e-15);
}

#[test]
fn antipodes_are_one_elliptic_point() {
    use elliptic2d::{Line, Point};
    let (a, b) = (
        Point::new(1.2f64.tan(), 0.0),
        Point::new(-1.2f64.tan(), 0.0),
    );
    assert_close([a.distance(b), a.distance(-a)], [PI - 2.4, 0.0], 1e-15);
    assert!(Point::<f64>::ORIGIN.try_project_onto(Line::E3).is_err());
}

#[test]
fn what_lies_outside_hyperbolic_space_is_refused() {
    use hyperbolic2d::{Line, Motor, Point};
    for outside in [Point::new(0.6f32, 0.8), Point::new(2.0, 0.0)] {
        assert!(Point::ORIGIN.distance(outside).is_nan());
        assert!(Point::ORIGIN.try_distance(outside).is_err());
        assert!(!Motor::rotation(outside, 1.0).is_finite());
        assert!(matches!(
            Motor::between(Point::ORIGIN, outside),
            Err(Error::Degenerate { .. })
        ));
    }
    assert!(Motor::try_translation_along(Line::new(1.0, 0.0, 2.0), 1.0).is_err());
    assert_eq!(
        Motor::try_rotation(Point::ZERO, 1.0),
        Err(Error::Zero { what: "the center" })
    );
}
