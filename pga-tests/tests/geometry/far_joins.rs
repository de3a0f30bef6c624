//! Joins with a `Position`: accurate far from the origin, antisymmetric, and exact on integers.

use std::f64::consts::{PI, TAU};

use pga_runtime::pga3d::{DualNumber, Plane, Point, Position};
use pga_tests::{Random, assert_close};

const SAMPLES: usize = 300;

/// Three corners within `reach` of the origin, about 1 apart and not near one line.
fn triangle<const N: usize>(random: &mut Random, reach: f64) -> [[f64; N]; 3] {
    let dot = |a: [f64; N], b: [f64; N]| (0..N).map(|i| a[i] * b[i]).sum::<f64>();
    loop {
        let corner = random.reals::<N>().map(|x| x * reach);
        let [u, v] = [(); 2]
            .map(|()| random.reals())
            .map(|x| x.map(|y| y / dot(x, x).sqrt()));
        if dot(u, v).abs() < 0.7 {
            return [[0.0; N], u, v].map(|side| std::array::from_fn(|i| corner[i] + side[i]));
        }
    }
}

/// How far a flat is from a position, found in `f64` with the plain join of a `Point`.
macro_rules! miss {
    ($flat:expr, $position:expr) => {{
        let (flat, point) = ($flat.map(f64::from), Point::from($position.map(f64::from)));
        Multivector::<f64>::from(flat & point).norm() / flat.norm()
    }};
}

macro_rules! in_dimension {
    ($name:ident: $module:ident $(, and $planes:ident)?) => {
        mod $name {
            use super::{Random, SAMPLES, triangle};
            use crate::$module::{Motor, Multivector, Point, Position};

            pga_tests::in_both_precisions! {
                /// They round as `f32` does up to 1,000 from the origin.
                fn triangles() -> impl Iterator<Item = [Position<F>; 3]> {
                    let (mut random, reach) = (Random(1), 1e3 * f64::from(f32::EPSILON) / EPSILON);
                    let corners = std::iter::repeat_with(move || triangle(&mut random, reach));
                    corners.take(SAMPLES).map(|corners| corners.map(|x| Position::from_array(x).map(|x| x as F)))
                }

                #[test]
                fn a_line_passes_through_its_ends() {
                    for [a, b, _] in triangles() {
                        let heavy = Point::from(b) * 1.7;
                        for line in [a & b, a & heavy, heavy & a, a & (b - a), (b - a) & a] {
                            let miss = miss!(line, a).max(miss!(line, b));
                            assert!(miss < 1e-3, "{line:?} is {miss} from {a:?} or {b:?}");
                        }
                    }
                }

                #[test]
                fn swapping_the_operands_changes_only_the_sign() {
                    let mut random = Random(2);
                    for [a, b, c] in triangles() {
                        let heavy = Point::from(c) * 1.7;
                        assert_eq!(a & b, -(b & a));
                        assert_eq!(a & heavy, -(heavy & a));
                        assert_eq!(a & (b - c), -((b - c) & a));
                        // Vectors commute with even grades, and the dual of a position is one.
                        let any = Multivector::from_array(random.reals()).map(|x| x as F);
                        assert_eq!(a & any, any.dual().involute().undual() & a);
                    }
                }

                $(#[test]
                fn $planes() {
                    for [a, b, c] in triangles() {
                        assert_eq!(c & (a & b), a & b & c);
                        assert_eq!(b & a & c, -(a & b & c));
                        let mixed = (Multivector::from(a & b) & c).grade::<{ Position::<F>::BLADES.len() - 2 }>();
                        for plane in [a & b & c, mixed] {
                            let miss = miss!(plane, a).max(miss!(plane, b)).max(miss!(plane, c));
                            assert!(miss < 2e-3, "{plane:?} is {miss} from a corner");
                        }
                    }
                })?
            }

            /// Small integers are exact in both, and a `Point` has only the plain join.
            #[test]
            fn floats_and_integers_agree_with_the_join_of_a_point() {
                let mut random = Random(3);
                for _ in 0..20 {
                    let [a, b] = [(); 2].map(|()| Position::from_array(random.integers()));
                    macro_rules! agrees {
                        ($other:expr) => {
                            let (x, float) = ($other, |x: i64| x as f64);
                            let expected = [x & Point::from(a), Point::from(a) & x].map(Multivector::<i64>::from);
                            assert_eq!([x & a, a & x].map(Multivector::<i64>::from), expected);
                            let (x, a) = (x.map(float), a.map(float));
                            assert_eq!([x & a, a & x].map(Multivector::<f64>::from), expected.map(|x| x.map(float)));
                        };
                    }
                    agrees!(b);
                    agrees!(Point::from_array(random.integers()));
                    agrees!(Motor::from_array(random.integers()));
                    agrees!(Multivector::from_array(random.integers()));
                }
            }
        }
    };
}

in_dimension!(plane: own2d);
in_dimension!(space: own3d, and a_plane_passes_through_its_corners);
in_dimension!(four: own4d, and a_plane_passes_through_its_corners);
in_dimension!(five: own5d, and a_plane_passes_through_its_corners);

#[test]
fn integers_overflow_no_sooner_than_the_products_of_their_coordinates() {
    let (a, b) = (Position::<i8>::new(100, 0, 1), Position::new(100, 1, 0));
    assert_eq!((a & b).to_array(), [0, 1, -1, -1, 100, 100]);
    // The normal times this corner would be 100 times 100.
    let line = Position::<i8>::ORIGIN & Position::new(0, 0, 1);
    assert_eq!(
        line & Position::new(100, 100, 0),
        Plane::new(-100, 100, 0, 0)
    );
}

#[test]
fn dual_numbers_and_lanes_round_as_floats_do() {
    let [a, b, c] =
        triangle(&mut Random(4), 1e3).map(|x| Position::from_array(x).map(|x| x as f32));
    let [x, y, z] = [a, b, c].map(|p| p.map(DualNumber::constant));
    assert_eq!((x & y & z).map(DualNumber::value), a & b & c);
    #[cfg(feature = "wide")]
    {
        let [x, y, z] = [a, b, c].map(|p| p.map(wide::f32x4::splat));
        assert_eq!((x & y & z).map(|x| x.to_array()[3]), a & b & c);
    }
    #[cfg(feature = "num-dual")]
    {
        let [x, y, z] = [a, b, c].map(|p| p.map(num_dual::Dual32::from_re));
        assert_eq!((x & y & z).map(|x| x.re), a & b & c);
    }
}

/// A ray that is aimed at an edge is on its left for one of two triangles, or on it for both.
#[test]
fn no_ray_leaks_between_two_triangles() {
    let mut random = Random(5);
    for _ in 0..SAMPLES {
        let [a, b, eye] =
            triangle(&mut random, 1e3).map(|x| Position::from_array(x).map(|x| x as f32));
        let ray = eye & (a + (b - a) * random.real().abs() as f32);
        assert_eq!(ray & (a & b), -(ray & (b & a)));
        assert_eq!(eye & (a & b), -(eye & (b & a)));
    }
}

/// Cuts the edges that go round the tube, of a torus of radii 2 and 0.5 with 48 segments.
#[test]
fn a_far_torus_has_its_perimeter() {
    const SEGMENTS: usize = 48;
    let center = [10_000.0, 7_000.0, -4_000.0];
    let vertex = |segment: usize, tube: f64| {
        let (sin, cos) = (TAU * segment as f64 / SEGMENTS as f64).sin_cos();
        let radius = 2.0 + 0.5 * tube.cos();
        let offset = [radius * cos, radius * sin, 0.5 * tube.sin()];
        Position::from_array([0, 1, 2].map(|i| (center[i] + offset[i]) as f32))
    };
    let plane = Plane::new(0.0, 0.0, 1.0, -center[2] as f32);
    let mut perimeter = 0.0;
    for tube in [0.0, PI] {
        let cut = |segment| {
            let point: Point = (vertex(segment, tube - 0.1) & vertex(segment, tube + 0.2)) ^ plane;
            point.map(f64::from)
        };
        perimeter += (0..SEGMENTS)
            .map(|i| cut(i).distance(cut(i + 1)))
            .sum::<f64>();
    }
    // Two regular polygons, whose radii sum to 4.
    assert_close([perimeter], [25.11], 0.01);
}
